"""A pure fluid's coexisting phases at each T, T_r or P."""

from eoscli.calculations.cases import CaseBlock
from eoscli.calculations.run import Outcome
from eoscli.solvers.pure.saturation import Saturated, at_given
from eoscli.systems import cautions
from eoscli.systems.model import Model


def saturation(model: Model, block: CaseBlock, needs_spinodal: bool = False) -> Outcome[Saturated]:
    """With `needs_spinodal`, a row whose spinodal cannot be found has no answer either."""
    ((given, values),) = block.inputs.items()
    rows = at_given(model.equation, given, values)
    failure = rows.failure
    if needs_spinodal:
        from eoscli.solvers.pure.spinodal import spinodal

        failure = spinodal(model.equation, rows).failure
    if failure.any():
        rows = rows.where(failure == 0)
    return Outcome(rows, failure, cautions.about_saturation(model, rows))
