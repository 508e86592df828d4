"""A pure fluid's coexisting phases at each T, T_r or P."""

import numpy as np

from eoscli.calculations.cases import CaseBlock
from eoscli.calculations.run import Outcome
from eoscli.errors import Notice, note
from eoscli.numerics.arrays import Array
from eoscli.solvers.pure.saturation import Saturated, at_given
from eoscli.systems import cautions
from eoscli.systems.model import Model

_AS_PUBLISHED = 1e-9  # relative, for the rounding of a value that was given in another unit


def saturation(model: Model, block: CaseBlock, needs_spinodal: bool = False) -> Outcome[Saturated]:
    """With `needs_spinodal`, a row whose spinodal cannot be found has no answer either."""
    ((given, values),) = block.inputs.items()
    values, notices = _with_published_critical_point(model, given, values)
    rows = at_given(model.equation, given, values)
    failure = rows.failure
    if needs_spinodal:
        from eoscli.solvers.pure.spinodal import spinodal

        failure = spinodal(model.equation, rows).failure
    if np.count_nonzero(failure):
        rows = rows.where(failure == 0)
    return Outcome(rows, failure, notices + cautions.about_saturation(model, rows))


def _with_published_critical_point(model: Model, given: str, values: Array) -> tuple[Array, list[Notice]]:
    """A reference equation's own critical point may lie a little below the one that its authors state."""
    if not model.built.validity:
        return values, []
    published = model.built.validity.published.get(given, 0)
    own, unit = (model.equation.Tc, "K") if given == "T" else (model.equation.Pc, "Pa")
    if published <= own or not (is_published := np.abs(values / published - 1) < _AS_PUBLISHED).any():
        return values, []
    text = f"{published:.9g} {unit} is the published {given}c of {model.label}, so its row is the equation's own"
    return np.where(is_published, own, values), [note(f"{text} critical point, at {own:.9g} {unit}")]
