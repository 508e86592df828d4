"""Writes the blends whose components are all bundled. Run it with `make fluids`."""

from contextlib import suppress

import CoolProp.CoolProp as coolprop
from coolprop_source import everyday_name
from coolprop_tables import embedded_table
from tables import FLUIDS, Rows, write_table

from eoscli.reading.specs.bundled import known_stem
from eoscli.reading.specs.bundled_fluids import bundled_fluid

OTHER_SPELLINGS = {"ISOBUTAN": "isobutane", "IPENTANE": "isopentane"}
# ASHRAE 34's compositions of blends that CoolProp lacks
BY_MASS = {
    "R513B": {"R1234yf": 58.5, "R134a": 41.5},
    "R515A": {"R1234ze(E)": 88.0, "R227ea": 12.0},
    "R515B": {"R1234ze(E)": 91.1, "R227ea": 8.9},
    "R516A": {"R1234yf": 77.5, "R134a": 8.5, "R152a": 14.0},
}


def row(amounts: dict[str, float]) -> dict[str, str]:
    return {"components": "; ".join(f"{name}={x:.12g}" for name, x in amounts.items() if x)}


def main() -> None:
    rows: Rows = {}
    spellings = sorted(coolprop.get_global_param_string("predefined_mixtures").split(","))
    for file in [name for name in spellings if name.endswith(".mix")]:
        with suppress(ValueError):  # CoolProp lacks a component or a pair
            state = coolprop.AbstractState("HEOS", file)
            amounts = dict(zip(map(everyday_name, state.fluid_names()), state.get_mole_fractions(), strict=True))
            rows[file.removesuffix(".mix").replace("Air", "air")] = row(amounts)
    for blend in embedded_table("mole_fractions"):  # those that CoolProp defines and cannot run
        stems = [known_stem(OTHER_SPELLINGS.get(name, name)) for name in blend["fluids"]]
        if all(stems) and blend["name"].lower() not in map(str.lower, rows):
            names = [bundled_fluid(stem or "").name for stem in stems]
            rows[blend["name"]] = row(dict(zip(names, blend["mole_fractions"], strict=True)))
    rows |= {name: row(amounts) | {"basis": "mass"} for name, amounts in BY_MASS.items() if name not in rows}
    source = f"From CoolProp {coolprop.get_global_param_string('version')} and ASHRAE 34"
    comment = f"{source}, by moles unless a basis is given. Written by `make fluids`."
    write_table(FLUIDS / "blends.tsv", comment, "blend", {name: rows[name] for name in sorted(rows, key=str.lower)})


if __name__ == "__main__":
    main()
