"""Writes the blends whose components are all bundled. Run it with `make fluids`."""

from contextlib import suppress

import CoolProp.CoolProp as coolprop
from coolprop_source import everyday_name
from tables import FLUIDS, Rows, write_table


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
    comment = f"Mole fractions, from CoolProp {coolprop.get_global_param_string('version')}. Written by `make fluids`."
    write_table(FLUIDS / "blends.tsv", comment, "blend", {name: rows[name] for name in sorted(rows, key=str.lower)})


if __name__ == "__main__":
    main()
