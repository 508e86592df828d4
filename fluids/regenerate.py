"""Rewrites the bundled fluids, their index and their reference data from CoolProp. Run it with `make fluids`."""

import re
from collections import Counter
from pathlib import Path
from typing import Any

import CoolProp.CoolProp as coolprop
import numpy as np
import yaml
from coolprop_source import DATA_HEADER, format_cells, ideal_heat_capacity, saturation_row, saturation_rows
from names import ALIASES, FORMULAS, NAMES, REFRIGERANT_NUMBERS

from eoscli.constants import R
from eoscli.reading.specs.bundled import count_atoms, name_key
from eoscli.reading.specs.formula import parse_formula

FOLDER = Path(__file__).parent
CP_TOLERANCE = 1e-3


def about(fluid: str, key: str) -> str:
    return str(coolprop.get_fluid_param_string(fluid, key))


def everyday_name(fluid: str) -> str:
    is_code = re.match(r"(RC?|D|HFE)\d|M[MD]", fluid)
    return NAMES.get(fluid, fluid if is_code else fluid.lower().removeprefix("n-"))


def hill_formula(fluid: str) -> str:
    atoms = count_atoms(FORMULAS.get(fluid) or re.sub(r"[_{}=]| \(\w+\)", "", about(fluid, "formula")))
    order = sorted(atoms, key=lambda element: ("C" in atoms and element not in ("C", "H"), element))
    return "".join(element + (str(atoms[element]) if atoms[element] > 1 else "") for element in order)


def other_names(fluid: str, formula_is_unique: bool) -> tuple[list[str], str]:
    """Aliases, one for each spelling that differs by more than case and punctuation, and the refrigerant number."""
    formula, name = hill_formula(fluid), everyday_name(fluid)
    own = [fluid.lower(), *map(str, coolprop.get_aliases(fluid))]

    def is_formula_like(alias: str) -> bool:
        return alias.upper() == formula.upper() or bool(re.fullmatch(r"(n-|[NMOP])C\d+H\d+", alias))

    # CoolProp lets C2H6O mean ethanol alone; a formula that isomers share must find them all.
    candidates = [*ALIASES.get(fluid, []), *(alias for alias in own if not is_formula_like(alias))]
    numbers = [x for x in (name, *own) if re.fullmatch(r"R[CE]?\d.*", x) and not x.endswith("A")]
    refrigerant = REFRIGERANT_NUMBERS.get(fluid) or next(iter(numbers), "")
    spellings: dict[str, str] = {}
    for alias in ([formula] if formula_is_unique else []) + sorted(candidates, key=str.islower):
        is_shouted = alias.isupper() and len(alias) > 4 and not re.search(r"[A-Z]\d", alias)
        spellings.setdefault(name_key(alias), alias.lower() if is_shouted else alias)
    return [alias for key, alias in spellings.items() if key not in map(name_key, (name, refrigerant))], refrigerant


def heat_capacity_formula(fluid: str, T_min: float, T_max: float) -> str:
    """The shortest series, of powers or of Einstein terms, that reaches CP_TOLERANCE as it is written."""
    T = np.geomspace(T_min, T_max, 300)
    cp = np.array(ideal_heat_capacity(fluid, T))

    def evaluate(formula: str) -> Any:
        return parse_formula(formula).evaluate({"T": T, "R": R})

    for count in range(16):
        series = [[f"T^{power}".removesuffix("^1") for power in range(1, count + 1)]]
        for low, high in ((3, 6), (5, 3), (3, 2), (2, 4), (1, 4)):
            thetas = np.geomspace(low * T_min, high * T_max, count)
            series.append([f"einstein({float(f'{theta:.3g}'):g}/T)" for theta in thetas])
        for terms in series:
            basis = R * np.column_stack([np.ones_like(T), *map(evaluate, terms)]) / cp[:, None]
            sizes = basis.max(axis=0)
            constant, *weights = np.linalg.lstsq(basis / sizes, np.ones_like(T))[0] / sizes
            written = "".join(f" + {weight:.6g}*{term}" for weight, term in zip(weights, terms, strict=True))
            formula = f"R*({constant:.6g}{written})".replace("+ -", "- ")
            if np.abs(evaluate(formula) / cp - 1).max() < CP_TOLERANCE:
                return formula
    raise RuntimeError(f"no heat capacity fit for {fluid}")


def write_fluid(fluid: str, formula_is_unique: bool) -> list[str]:
    """Write the spec and the reference data, and return the index's row."""
    state = coolprop.AbstractState("HEOS", fluid)
    Tc, Pc, T_triple = (float(f"{x:.7g}") for x in (state.T_critical(), state.p_critical(), state.Ttriple()))
    T_max = max(state.Tmax(), np.ceil(Tc))
    name, formula, cas = everyday_name(fluid), hill_formula(fluid), about(fluid, "CAS")
    aliases, refrigerant = other_names(fluid, formula_is_unique)
    spec = {
        "name": name,
        "aliases": aliases,
        "formula": formula,
        "refrigerant": refrigerant,
        "cas": cas,
        "molar_mass": f"{state.molar_mass() * 1e3:.9g} g/mol",
        "Tc": f"{Tc:.7g} K",
        "Pc": f"{Pc / 1e5:.7g} bar",
        "Zc": round(Pc / (state.rhomolar_critical() * R * Tc), 6),
        # From its definition: the stored value is wrong for propylene glycol.
        "omega": round(float(-1 - np.log10(saturation_row(fluid, 0.7 * Tc)[1] / Pc)), 6),
        "T_triple": f"{T_triple:.7g} K",
        "cp_ideal": {
            "formula": heat_capacity_formula(fluid, T_triple, T_max),
            "T_min": f"{T_triple:.7g} K",
            "T_max": f"{T_max:.7g} K",
        },
        "source": f"CoolProp {coolprop.get_global_param_string('version')}, equation {about(fluid, 'BibTeX-EOS')}",
    }
    lines = [
        yaml.safe_dump({key: value}, sort_keys=False, width=90, default_flow_style=None if key == "aliases" else False)
        for key, value in spec.items()
        if value != [] and value != ""
    ]
    stem = re.sub(r"[()]", "", name.lower())
    (FOLDER / f"{stem}.yaml").write_text("".join(lines), encoding="utf-8")
    rows = saturation_rows(fluid, np.linspace(max(T_triple, 0.4 * Tc), 0.98 * Tc, 30))
    (FOLDER / "reference" / f"{stem}.csv").write_text("\n".join([DATA_HEADER, *map(format_cells, rows), ""]))
    return [stem, formula, *dict.fromkeys(filter(None, [name, cas, refrigerant, *aliases]))]


def main() -> None:
    fluids = [x for x in coolprop.get_global_param_string("FluidsList").split(",") if about(x, "pure") == "true"]
    isomers = Counter(map(hill_formula, fluids))
    rows = sorted(write_fluid(fluid, isomers[hill_formula(fluid)] == 1) for fluid in fluids)
    if shared := [key for key, n in Counter(k for row in rows for k in set(map(name_key, row[2:]))).items() if n > 1]:
        raise RuntimeError(f"names that fit several fluids: {shared}")
    lines = ["# file, formula, then every name; written by regenerate.py", *map("\t".join, rows), ""]
    (FOLDER / "index.tsv").write_text("\n".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
