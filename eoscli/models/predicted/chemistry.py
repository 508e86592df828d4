"""What a fluid's formula says about how it mixes."""

import re

from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.identity import original_of

FLUOROCARBONS = ("HFC", "PFC", "CFC")
# Rounded medians of kij, from fits to measured pairs
_FAMILY_KIJ = {
    "HFC": {"HC": 0.14, "ClS": 0.14, "HFC": 0.0, "PFC": 0.10, "CFC": 0.05},
    "PFC": {"HC": 0.14, "ClS": 0.14, "PFC": 0.0},
    "CFC": {"HC": 0.03, "CFC": 0.0},
    "CO2": {"HC": 0.10, "ClS": 0.07, "HFC": 0.0, "PFC": 0.06},
}
_BY_FORMULA = {"CO2": "CO2", "N2O": "CO2", "F6S": "PFC", "F3N": "PFC", "C6H5F": "ClS", "H2O": "water", "D2O": "water"}


def formula_of(fluid: Fluid) -> str:
    from eoscli.reading.specs.bundled import hill_formula

    return hill_formula((original_of(fluid) or fluid).text("formula"))


def family_of(fluid: Fluid) -> str:
    """HC, HFC, PFC, CFC, CO2 or water; ClS for another carbon compound with no O, N or Si; or nothing."""
    formula = formula_of(fluid)
    elements = set(re.findall(r"[A-Z][a-z]?", formula))
    if formula in _BY_FORMULA or "C" not in elements:
        return _BY_FORMULA.get(formula, "")
    if elements == {"C", "H"}:
        return "HC"
    if "F" in elements:
        return "CFC" if elements & {"Cl", "Br", "I"} else "HFC" if "H" in elements else "PFC"
    return "" if elements & {"O", "N", "Si"} else "ClS"


def family_kij(first: str, second: str) -> float | None:
    return _FAMILY_KIJ.get(first, {}).get(second, _FAMILY_KIJ.get(second, {}).get(first))
