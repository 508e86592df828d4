"""Predicts each pair from the first source that covers it."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from eoscli.constants import IS_A_GAS_BELOW
from eoscli.helmholtz.equation import Equation
from eoscli.models.activity.groups import GroupTable, MissingGroups
from eoscli.models.predicted import conversion
from eoscli.models.predicted.chemistry import FLUOROCARBONS, family_kij, family_of, formula_of
from eoscli.models.predicted.conversion import HENRY_T, X1, X2, Targets
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.specs.bundled_tables import data_table
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.identity import original_of

FAMILY, HENRY, ISOTOPES = "family", "henry", "isotopes"
_HENRY_PASSES = 2


class Member(NamedTuple):
    fluid: Fluid
    equation: Equation


class Prediction(NamedTuple):
    origin: str  # a table of groups, FAMILY, HENRY or ISOTOPES; or nothing, if no source covers the pair
    is_reversed: bool = False  # whether the parameters take the second member as fluid 1
    parameters: dict[str, str] = {}
    unknowns: Array | None = None  # those of conversion.py,
    T0: float = 0.0  # and the temperature that they refer to


def ln_henry_constant(solute: Fluid, solvent: Fluid) -> float | None:
    """ln(H/Pa) at 25 degC, for a hydrocarbon or a common gas in water."""
    original = original_of(solute) if family_of(solvent) == "water" else None
    cells = data_table("groups/henry").cells(original.stem or "") if original else {}
    return float(cells["A"]) + float(cells["B"]) / HENRY_T if cells else None


def _sources(first: Member, second: Member) -> list[str]:
    """In order of their accuracy for this kind of pair."""
    families, sources = {family_of(first.fluid), family_of(second.fluid)}, []
    if families & set(FLUOROCARBONS):
        sources += ["vtpr", FAMILY]
    if min(first.equation.Tc, second.equation.Tc) < IS_A_GAS_BELOW:
        sources += ["vtpr", "psrk"]
    if families != {"water", "HC"}:
        sources.append("unifac-dortmund-2")
    return [*sources, "vtpr", "unifac-2", "psrk", FAMILY]


def _are_isotopes(first: Fluid, second: Fluid) -> bool:
    """Spin isomers count too, since both kinds mix ideally."""
    formulas = {formula_of(fluid).replace("D", "H") for fluid in (first, second)}
    return formulas in ({"H2"}, {"H2O"})


def _first_source(first: Member, second: Member) -> tuple[Prediction, Targets | None]:
    if _are_isotopes(first.fluid, second.fluid):
        return Prediction(ISOTOPES, parameters={"kij": "0"}), None
    b_ratio = np.array(first.equation.b_c / second.equation.b_c)
    for source in _sources(first, second):
        if source == FAMILY:
            if (kij := family_kij(family_of(first.fluid), family_of(second.fluid))) is not None:
                return Prediction(FAMILY, parameters={"kij": f"{kij:g}"}), None
            continue
        with suppress(MissingGroups):
            excess = GroupTable.named(source).excess([first.fluid, second.fluid])
            T = conversion.temperatures(source, first.equation, second.equation)
            g = excess.energy(np.tile([X1, X2], len(T)), excess.coefficients(T.repeat(len(X1)))).reshape(len(T), -1)
            Y = conversion.target(source, g, T, first.equation, second.equation)
            if np.isfinite(Y).all():
                return Prediction(source), Targets(Y, T, b_ratio)
    if ln_henry_constant(first.fluid, second.fluid) is not None:
        T = conversion.temperatures("vtpr", first.equation, second.equation)
        return Prediction(HENRY), Targets(np.zeros((len(T), len(X1))), T, b_ratio)
    return Prediction(""), None


def _is_reversed(first: Member, second: Member) -> bool:
    """Water is fluid 2, and other pairs are put in one order too, so that not even rounding depends on the user's."""
    first_key, second_key = ((family_of(own.fluid) == "water", own.equation.Tc) for own in (first, second))
    return first_key > second_key


@quiet
def predict(pairs: Sequence[tuple[Member, Member]]) -> list[Prediction]:
    reversals = [_is_reversed(*pair) for pair in pairs]
    pairs = [(pair[1], pair[0]) if is_reversed else pair for pair, is_reversed in zip(pairs, reversals, strict=True)]
    found = [_first_source(*pair) for pair in pairs]
    predictions = [own._replace(is_reversed=reverse) for (own, _), reverse in zip(found, reversals, strict=True)]
    places = [place for place, (_, targets) in enumerate(found) if targets]
    if not places:
        return predictions
    targets = Targets(*map(np.array, zip(*(own for _, own in found if own), strict=True)))
    unknowns = conversion.fitted(targets)
    constants = [ln_henry_constant(pairs[place][0].fluid, pairs[place][1].fluid) for place in places]
    with_henry = [row for row, constant in enumerate(constants) if constant is not None]
    for _ in range(_HENRY_PASSES if with_henry else 0):
        for row in with_henry:
            solute, water = pairs[places[row]]
            ln_H, per_unit = conversion.ln_henry(unknowns[:, row], targets.T[row, 1], solute.equation, water.equation)
            targets.Y[row] += ((constants[row] or 0) - ln_H) * per_unit * X2**4
        unknowns[:, with_henry] = conversion.fitted(Targets(*(own[with_henry] for own in targets)))
    for row, place in enumerate(places):
        own, T0 = unknowns[:, row], float(targets.T[row, 1])
        origin = HENRY if row in with_henry else predictions[place].origin
        predictions[place] = Prediction(origin, reversals[place], conversion.written(own, T0), own, T0)
    return predictions
