"""Writes the pairs and departure functions of the reference model, from CoolProp. Run it with `make fluids`."""

from typing import Any

import CoolProp.CoolProp as coolprop
import numpy as np
from coolprop_mixtures import BY_CAS
from coolprop_source import stem_of
from coolprop_tables import embedded_table
from tables import FLUIDS, MODELS, Rows, write_table

from eoscli.models.reference.functions import KINDS

COMMENT = f"From CoolProp {coolprop.get_global_param_string('version')}. Written by `make fluids`."
SOURCES = {
    "Bell-JCED-2016": "Bell and Lemmon (2016)",
    "Kunz-JCED-2012": "Kunz and Wagner (2012)",
    "Gernert-Thesis-2013": "Gernert (2013)",
    "Lemmon-JPCRD-2004": "Lemmon and Jacobsen (2004)",
    "McLinden-NISTIR-8570": "McLinden and others (NIST IR 8570)",
    "From REFPROP 9.1 with permission": "REFPROP 9.1",
}
REDUCING = ("betaT", "gammaT", "betaV", "gammaV")


def reducing_constants(cas: str) -> tuple[float, float]:
    state = coolprop.AbstractState("HEOS", BY_CAS[cas])
    return state.T_reducing(), 1 / state.rhomolar_reducing()


def gammas(entry: dict[str, Any], xi: float, zeta: float) -> tuple[float, float]:
    """Those that give Lemmon's reducing functions, which with no xi and zeta are linear."""
    (T1, v1), (T2, v2) = (reducing_constants(entry[key]) for key in ("CAS1", "CAS2"))
    return (T1 + T2 + xi) / (2 * np.sqrt(T1 * T2)), 4 * (v1 + v2 + zeta) / (np.cbrt(v1) + np.cbrt(v2)) ** 3


def pair_row(entry: dict[str, Any], function_names: dict[str, str]) -> dict[str, str]:
    if "xi" in entry:
        gammaT, gammaV = gammas(entry, entry["xi"], entry["zeta"])
        entry = entry | {"betaT": 1, "gammaT": gammaT, "betaV": 1, "gammaV": gammaV}
    state = coolprop.AbstractState("HEOS", f"{BY_CAS[entry['CAS1']]}&{BY_CAS[entry['CAS2']]}")
    values = [entry[name] for name in REDUCING]
    if not np.allclose(values, [state.get_binary_interaction_double(0, 1, name) for name in REDUCING], rtol=1e-12):
        raise RuntimeError(f"CoolProp itself uses other values than {entry}")
    linear = gammas(entry, 0, 0)
    is_rule = values == [1] * 4 or np.allclose(values, [1, linear[0], 1, linear[1]], rtol=2e-3)
    author, *_, year = entry["BibTeX"].split("-") * 2
    row = {name: repr(float(value)) for name, value in zip(REDUCING, values, strict=True)}
    row |= {"F": repr(entry["F"]), "function": function_names[entry["function"]]} if entry["F"] else {}
    is_fitted = bool(entry["F"]) or not (is_rule and (values == [1] * 4 or author == "Kunz"))
    return row | {"source": SOURCES.get(entry["BibTeX"], f"{author} and others ({year})"), "fitted": "yes" * is_fitted}


def function_row(entry: dict[str, Any]) -> dict[str, str]:
    count = entry.get("Npower", len(entry["n"]))
    entry = {"l": [0] * count} | entry
    kind = "gerg" if entry["type"] == "GERG-2008" else "gaussian"
    columns = {f"power.{name}": entry[name][:count] for name in ("n", "d", "t", "l")}
    columns |= {f"{kind}.{name}": entry.get(name, [])[count:] for name in ("n", "d", "t", *KINDS[kind])}
    return {title: " ".join(map(repr, values)) for title, values in columns.items() if values}


def main() -> None:
    functions = {entry["Name"]: entry for entry in embedded_table("Npower")}
    names = {alias: name for name, entry in functions.items() for alias in (name, *entry.get("aliases", ()))}
    # Some pairs are listed twice, and the later entry counts.
    entries = {frozenset((x["CAS1"], x["CAS2"])): x for x in embedded_table("betaT")}
    rows: Rows = {
        "/".join(stem_of(BY_CAS[entry[key]]) for key in ("CAS1", "CAS2")): pair_row(entry, names)
        for numbers, entry in entries.items()
        if numbers <= BY_CAS.keys()
    }
    write_table(MODELS / "pairs" / "reference.tsv", COMMENT, "pair", dict(sorted(rows.items())))
    used = sorted({row["function"] for row in rows.values() if "function" in row})
    write_table(
        FLUIDS / "departure" / "reference.tsv", COMMENT, "function", {x: function_row(functions[x]) for x in used}
    )
    print(f"{len(rows)} pairs, {sum(not row['fitted'] for row in rows.values())} not fitted; {len(used)} functions")


if __name__ == "__main__":
    main()
