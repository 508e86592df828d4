"""Writes the tables of the group methods and each fluid's groups, from thermo. Run it with `make groups`."""

import json
from copy import deepcopy
from pathlib import Path
from typing import Any

import thermo
from molecules import molecule, stems_by_inchi
from tables import FLUIDS, Rows, write_table
from thermo import unifac
from thermo.group_contribution.group_contribution_base import smarts_fragment_priority

from eoscli.models.predicted.chemistry import family_of
from eoscli.reading.specs.bundled import catalogue_stems, known_stem
from eoscli.reading.specs.bundled_fluids import bundled_fluid

FOLDER = FLUIDS / "groups"
COMMENT = f"From thermo {thermo.__version__}; NOTICE names each table's authors. Written by `make groups`."
SCHEMES = {
    "unifac": (unifac.UFSG, unifac.UNIFAC_SUBGROUPS),
    "unifac-dortmund": (unifac.DOUFSG, unifac.DOUFSG_SUBGROUPS),
    "psrk": (unifac.PSRKSG, unifac.PSRK_SUBGROUPS),
    "vtpr": (unifac.VTPRSG, unifac.VTPRSG_SUBGROUPS),
}
INTERACTIONS = {
    "unifac": "UFIP",
    "unifac-2": "UF2IP",
    "unifac-dortmund": "DOUFIP2016",
    "unifac-dortmund-2": "DOUF2IP",
    "psrk": "PSRKIP",
    "vtpr": "VTPRIP",
}
# The patterns for these subgroups match inside other molecules, and miss the gases themselves.
HYDROGENS = {"hydrogen": {"psrk": 113, "vtpr": 302}, "deuterium": {"psrk": 120, "vtpr": 309}}
# Where thermo's patterns differ from the assignments of the Dortmund Data Bank
DORTMUND = {
    "tetrahydrofuran": {27: 1, 78: 2},
    "1,4-dioxane": {27: 2},
    "n-methylacetamide": {1: 1, 92: 1},
    "paraldehyde": {1: 3, 84: 3},
    "tetralin": {9: 4, 10: 2, 78: 4},
}
HALOGENS = ("bromine", "iodine")  # which the patterns take for two alkyl halides
COMMON_GASES = [
    "nitrogen",
    "oxygen",
    "argon",
    "helium",
    "neon",
    "krypton",
    "xenon",
    "hydrogen",
    "carbon-monoxide",
    "carbon-dioxide",
    "hydrogen-sulfide",
    "nitrous-oxide",
    "nitric-oxide",
    "sulfur-hexafluoride",
    "carbonyl-sulfide",
]
WRONG_HENRY = ("biphenyl", "2-methylnaphthalene")
FIRST_OWN_VTPR_SUBGROUP = 90  # below it, VTPR's numbers are Dortmund's


def fragments(stem: str, scheme: str) -> dict[int, int]:
    if molecule(stem) is None:
        return {}
    misleading = [numbers.get(scheme) for numbers in HYDROGENS.values()]
    catalogue = [subgroup for subgroup in SCHEMES[scheme][1] if subgroup.group_id not in misleading]
    counts, _, _, is_whole, _ = smarts_fragment_priority(catalog=catalogue, rdkitmol=molecule(stem))
    has_surface = any(SCHEMES[scheme][0][number].Q for number in counts)
    return dict(counts) if is_whole and has_surface else {}


def groups(stem: str) -> dict[str, dict[int, int]]:
    if gas := HYDROGENS.get(stem.removeprefix("ortho").removeprefix("para")):
        return {scheme: {number: 1} for scheme, number in gas.items()}
    found = {scheme: fragments("water" if stem == "heavy-water" else stem, scheme) for scheme in SCHEMES}
    dortmund = found["unifac-dortmund"] = DORTMUND.get(stem, found["unifac-dortmund"])
    if dortmund and all(number in unifac.VTPRSG and number < FIRST_OWN_VTPR_SUBGROUP for number in dortmund):
        found["vtpr"] = dortmund
    if stem == "r14":
        found["psrk"] = {147: 1}
    return {"psrk": found["psrk"]} if stem in HALOGENS else found


def interactions(name: str) -> Any:
    table = deepcopy(getattr(unifac, INTERACTIONS[name]))
    if name == "vtpr":
        # thermo has c = 0.59 for alkanes with water, which keeps all water out of them. 0 gives the solubilities.
        table[1][7] = (*table[1][7][:2], 0)
        # For cycloalkanes with CO2 and hydrogen, its values have slipped a column.
        for gas, reverse in ((151, (56.062, -0.6271, 0)), (157, (47.413, -0.0272, 0))):
            table[42][gas], table[gas][42] = (*table[42][gas][:2], 0), reverse
    return table


def written(entry: Any) -> str:
    """a; or a, b and c."""
    return " ".join(f"{value:.12g}" for value in (entry if isinstance(entry, tuple | list) else [entry]))


def henry_constants() -> Rows:
    """Sander's, for the hydrocarbons and the common gases. For others they are often far from the measured values."""
    data = json.loads((Path(thermo.__file__).parent / "Interaction Parameters" / "Sander_henry_T_dep.json").read_text())
    rows = {}
    for key, values in data["data"].items():
        stem = known_stem(key.split()[0])
        if stem and stem not in WRONG_HENRY and (stem in COMMON_GASES or family_of(bundled_fluid(stem)) == "HC"):
            rows[stem] = {name: f"{values[name]:.10g}" for name in "AB"}
    return dict(sorted(rows.items()))


def main() -> None:
    for scheme, (subgroups, _) in SCHEMES.items():
        rows: Rows = {
            str(number): {"name": x.group, "main": x.main_group_id, "main_name": x.main_group, "R": x.R, "Q": x.Q}
            for number, x in sorted(subgroups.items())
        }
        write_table(FOLDER / f"{scheme}-subgroups.tsv", COMMENT, "number", rows)
    for name in INTERACTIONS:
        table = sorted(interactions(name).items())
        rows = {str(m): {str(n): written(x) for n, x in sorted(row.items()) if n != m} for m, row in table}
        write_table(
            FOLDER / f"{name}.tsv", f"a, b and c, from the row's main group to the column's.\n{COMMENT}", "m", rows
        )
    rows = {
        stem: {scheme: " ".join(f"{k}:{n}" for k, n in sorted(own.items())) for scheme, own in groups(stem).items()}
        for stem in catalogue_stems()
    }
    write_table(FOLDER / "fluids.tsv", f"Each subgroup's number and count.\n{COMMENT}", "fluid", rows)
    write_table(FOLDER / "henry.tsv", f"ln(H/Pa) = A + B/T in water.\n{COMMENT}", "fluid", henry_constants())
    inchis = {inchi.removeprefix("InChI="): {"fluid": stem} for inchi, stem in stems_by_inchi().items()}
    write_table(FLUIDS / "inchi.tsv", "By which ThermoML files name fluids. Written by `make groups`.", "inchi", inchis)
    print("no structure:", [stem for stem in catalogue_stems() if molecule(stem) is None])


if __name__ == "__main__":
    main()
