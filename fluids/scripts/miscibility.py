"""Which common solvents mix in all proportions at room temperature, as charts of solvent miscibility give it."""

from functools import cache
from itertools import combinations

import numpy as np

from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.subject import load_fluid
from eoscli.solvers.mixture.phase import FixedTP

ALKANES = ["pentane", "hexane", "heptane", "octane", "isooctane", "cyclohexane"]
POLAR = [
    "acetic-acid",
    "acetone",
    "acetonitrile",
    "DMF",
    "DMSO",
    "1,4-dioxane",
    "ethanol",
    "methanol",
    "1-propanol",
    "isopropanol",
    "THF",
]
POLAR += ["tert-butanol", "pyridine", "NMP"]
APOLAR = [
    "benzene",
    "toluene",
    "p-xylene",
    "m-xylene",
    "o-xylene",
    "chloroform",
    "DCM",
    "carbon-tetrachloride",
    "1,2-dichloroethane",
]
APOLAR += [
    "trichloroethylene",
    "diethyl-ether",
    "diisopropyl-ether",
    "MTBE",
    "ethyl-acetate",
    "butyl-acetate",
    "MEK",
    "1-butanol",
]
APOLAR += ["isobutanol"]
MIXING_WITH_WATER = [
    "ethylene-glycol",
    "propylene-glycol",
    "glycerol",
    "DEG",
    "TEG",
    "MEA",
    "formic-acid",
    "propionic-acid",
]
MIXING_WITH_WATER += ["dimethylacetamide", "allyl-alcohol", "morpholine", "acetaldehyde", "formamide"]
SPLITTING = [("water", name) for name in ALKANES + APOLAR]
SPLITTING += [(name, alkane) for name in ("methanol", "acetonitrile", "DMF", "DMSO", "NMP") for alkane in ALKANES]
SPLITTING += [("DMSO", "diethyl-ether")]
# Their critical solution temperature is near room temperature, or the charts disagree.
DOUBTFUL = [("methanol", "pentane"), ("DMF", "diisopropyl-ether"), *(("acetic-acid", name) for name in ALKANES[2:5])]
DOUBTFUL += [("DMSO", name) for name in ("MTBE", "diisopropyl-ether", "p-xylene", "m-xylene", "o-xylene")]
DOUBTFUL += [("NMP", "cyclohexane")]

ROOM_T = 298.15
X1 = np.linspace(0.02, 0.98, 49)
_LIQUID_P = 5e5  # Pa


def key_of(names: tuple[str, str]) -> tuple[str, str]:
    first, second = sorted(load_fluid(name).stem or "" for name in names)
    return first, second


@cache
def known_liquids() -> dict[tuple[str, str], str]:
    """ "mix" or "split", by the two stems in alphabetical order."""
    pairs = [*combinations(["water", *ALKANES, *POLAR, *APOLAR], 2), *(("water", name) for name in MIXING_WITH_WATER)]
    known = dict.fromkeys(map(key_of, pairs), "mix") | dict.fromkeys(map(key_of, SPLITTING), "split")
    return {key: value for key, value in known.items() if key not in set(map(key_of, DOUBTFUL))}


@quiet
def curvatures(equation: MixtureEquation, temperatures: list[float]) -> Array:
    """d(mu1 - mu2)/dx1 of the liquid, over R T, by temperature and composition. It splits if any is negative."""
    x1, T = np.tile(X1, len(temperatures)), np.repeat(temperatures, len(X1))
    fixed = FixedTP.of(equation, T, np.full(len(T), _LIQUID_P))
    slopes = fixed.phase_and_dlnphi_dn(np.log([x1, 1 - x1]), equation.liquid_packing)[1]
    return np.asarray(1 / (x1 * (1 - x1)) + slopes[0, 0] - 2 * slopes[0, 1] + slopes[1, 1]).reshape(-1, len(X1))


def behaves_as(equation: MixtureEquation, liquids: str) -> bool:
    """With a margin of a few kelvins."""
    least = curvatures(equation, [ROOM_T - 5, ROOM_T + 2]).min(axis=1)
    return bool((least > 0).all() if liquids == "mix" else (least < 0).all())
