"""Writes the blends that CoolProp defines and whose components are all bundled. Run it with `make fluids`."""

from contextlib import suppress

import CoolProp.CoolProp as coolprop
from coolprop_source import FOLDER, everyday_name


def main() -> None:
    lines = []
    spellings = sorted(coolprop.get_global_param_string("predefined_mixtures").split(","))
    for file in [name for name in spellings if name.endswith(".mix")]:
        with suppress(ValueError):  # CoolProp lacks a component or a pair
            state = coolprop.AbstractState("HEOS", file)
            amounts = zip(state.fluid_names(), state.get_mole_fractions(), strict=True)
            components = ", ".join(f"{everyday_name(fluid)}: {x:.12g}" for fluid, x in amounts if x)
            lines.append(f"  {file.removesuffix('.mix').replace('Air', 'air')}: {{components: {{{components}}}}}")
    head = f"# Mole fractions, from CoolProp {coolprop.get_global_param_string('version')}. Written by `make fluids`."
    (FOLDER / "blends" / "blends.yaml").write_text("\n".join([head, "blends:", *sorted(lines, key=str.lower), ""]))


if __name__ == "__main__":
    main()
