"""The structure of each bundled fluid, from the chemicals package, checked against its formula."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import Any

from chemicals import search_chemical
from rdkit import Chem, RDLogger
from rdkit.Chem.rdMolDescriptors import CalcMolFormula

from eoscli.reading.specs import bundled
from eoscli.reading.specs.bundled_fluids import bundled_fluid

RDLogger.DisableLog("rdApp.*")
# Those that chemicals lacks, or has another isomer for
TYPED = {
    "r1123": "FC=C(F)F",
    "r1130e": r"Cl/C=C/Cl",
    "r1132e": r"F/C=C/F",
    "r1132a": "C=C(F)F",
    "r1224ydz": r"Cl/C=C(\F)C(F)(F)F",
    "r1233zde": r"Cl/C=C/C(F)(F)F",
    "r1234yf": "C=C(F)C(F)(F)F",
    "r1234zee": r"F/C=C/C(F)(F)F",
    "r1234zez": r"F/C=C\C(F)(F)F",
    "r1243zf": "C=CC(F)(F)F",
    "r1336mzze": r"FC(F)(F)/C=C/C(F)(F)F",
    "r1336mzzz": r"FC(F)(F)/C=C\C(F)(F)F",
}


def candidates(stem: str) -> Iterator[str]:
    fluid = bundled_fluid(stem)
    if typed := TYPED.get(bundled.name_key(fluid.name)):
        yield typed
    for identifier in (fluid.text("cas"), fluid.name):
        with suppress(ValueError):
            yield search_chemical(identifier).smiles


@cache
def molecule(stem: str) -> Any:
    """RDKit's, or None."""
    formula = bundled.hill_formula(bundled_fluid(stem).text("formula"))
    for smiles in candidates(stem):
        found = Chem.MolFromSmiles(smiles)
        if found and bundled.hill_formula(CalcMolFormula(found, separateIsotopes=True)) == formula:
            return found
    return None


@cache
def stems_by_inchi() -> dict[str, str]:
    """Hydrogen's spin isomers share an InChI, which means the ordinary gas."""
    stems: dict[str, str] = {}
    for stem in bundled.catalogue_stems():
        if molecule(stem) and not (stem.startswith(("ortho", "para")) and stem.endswith(("hydrogen", "deuterium"))):
            stems.setdefault(Chem.MolToInchi(molecule(stem)), stem)
    return stems
