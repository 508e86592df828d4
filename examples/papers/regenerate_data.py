"""Rewrites the data files for the papers' own temperature ranges, from CoolProp. `make fluids` runs it."""

from pathlib import Path

import CoolProp.CoolProp as coolprop
import numpy as np
from coolprop_source import DATA_HEADER, saturation_rows
from writing import format_cells

from eoscli.reading.subject import load_fluid

FOLDER = Path(__file__).parent
NOTE = "# From the reference equations of state in CoolProp, not the paper's own points. See regenerate_data.py."

# The ranges in K of Neau's Tables 4 (P_sat), 5 (dH_vap) and 6 (cp_l)
NEAU = {
    "methane": ((120, 188), (112, 185), (115, 187)),
    "pentane": ((208, 310), (260, 428), (149, 303)),
    "hexane": ((286, 342), (183, 493), (340, 480)),
    "heptane": ((299, 372), (298, 371), (360, 500)),
    "decane": ((244, 490), (298, 444), (247, 460)),
    "cyclohexane": ((291, 355), (292, 422), (340, 540)),
    "benzene": ((286, 383), (293, 478), (281, 490)),
    "acetone": ((241, 351), (293, 345), (320, 440)),
    "methanol": ((288, 357), (298, 477), (360, 480)),
    "ethanol": ((273, 370), (298, 469), (360, 500)),
    "water": ((273, 643), (273, 633), (283, 623)),
}
CHECONI = (
    *("methane", "ethane", "propane", "butane", "pentane", "hexane", "heptane", "octane", "nonane", "decane"),
    *("ethylene", "propylene", "nitrogen", "carbon-dioxide", "sulfur-dioxide"),
)


def rows(name: str, low: float, high: float, count: int) -> list[tuple[float, ...]]:
    """At even temperatures, none below the triple point."""
    cas = load_fluid(name).text("cas")
    return saturation_rows(cas, np.linspace(max(low, coolprop.PropsSI("Ttriple", cas)), high, count))


def write(path: str, header: str, lines: list[str]) -> None:
    (FOLDER / path).write_text("\n".join([NOTE, f"fluid,{header}", *lines, ""]))


def main() -> None:
    lines = []
    for name, ranges in NEAU.items():
        for place, (column, (low, high)) in enumerate(zip((1, 4, 5), ranges, strict=True)):
            before, after = "," * place, "," * (2 - place)
            lines += [f"{name},{row[0]:.9g},{before}{row[column]:.9g}{after}" for row in rows(name, low, high, 30)]
    write("neau/data.csv", "T_K,P_sat_Pa,dH_vap_J_mol,cp_l_J_mol_K", lines)

    lines = []
    for name in CHECONI:
        Tc = load_fluid(name).constants["Tc"]
        lines += [f"{name},{format_cells(row[:5])}" for row in rows(name, 0.3 * Tc, 0.99 * Tc, 40)]
    write("checoni/data.csv", DATA_HEADER.rpartition(",")[0], lines)


if __name__ == "__main__":
    main()
