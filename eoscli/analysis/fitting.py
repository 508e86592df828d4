"""A whole fit: from the starts to the parameters, their errors and the deviations."""

from contextlib import suppress
from typing import NamedTuple

import numpy as np

from eoscli.analysis.alpha_check import WHOLE_RANGE, is_consistent, margins
from eoscli.analysis.deviations import Comparison
from eoscli.analysis.minimizer import Minimizer, Trial
from eoscli.analysis.objective import Case, Objective
from eoscli.analysis.starts import starting_points
from eoscli.analysis.uncertainty import standard_errors
from eoscli.assembly.build import build_equation
from eoscli.errors import InputError, NoSolutionError
from eoscli.helmholtz.equation import OfTr
from eoscli.numerics.arrays import Array, quiet

_CONSISTENCY_TR = np.geomspace(*WHOLE_RANGE, 1500)
_CONSISTENCY_MARGIN = 1e-3  # keeps the conditions true between those temperatures
_CONSISTENCY_PRICE = 1.25  # a consistent set is preferred while its loss is at most this many times the best


class Fit(NamedTuple):
    values: Array
    errors: Array  # NaN where there are no spare data, or the parameter is not fixed by them
    unfixed: list[str]
    before: list[Comparison | None]  # for each case; None where the start gives no model
    after: list[Comparison]
    consistent: bool | None  # whether alpha passes the check, if that was asked for


@quiet
def fit(objective: Objective, loss: str, prefer_consistent: bool) -> Fit:
    starts = starting_points(objective.cases, objective.names)
    minimizer = Minimizer(objective, _usable(objective, starts), loss)
    scouts = [minimizer.scout(start) for start in starts]
    lowest = min(trial.cost for trial in scouts)
    best = minimizer.refine(next(trial.x for trial in scouts if trial.cost <= lowest * (1 + 1e-4) + 1e-24))
    consistent = None
    if prefer_consistent:
        best, consistent = _prefer_consistent(objective, minimizer, best, starts[0])
    after = [objective.comparison(case, objective.equation(case, best.x)) for case in objective.cases]
    subject = " and ".join(case.label for case in objective.cases[:3])
    if not all(comparison.solved for comparison in after):
        raise NoSolutionError(
            f"the fit to {subject} found no parameters that give two phases at the data's temperatures"
        )
    if not best.converged:
        reached = ",".join(f"{name}={value:.6g}" for name, value in zip(objective.names, best.x, strict=True))
        raise NoSolutionError(
            f"the fit to {subject} did not converge; it stopped at {reached}. Vary fewer parameters, or start there"
        )
    errors, unfixed = standard_errors(objective, best.x, minimizer.scale)
    return Fit(
        best.x, errors, unfixed, [_before(objective, case, starts[0]) for case in objective.cases], after, consistent
    )


def _usable(objective: Objective, starts: list[Array]) -> Array:
    """The first start that gives a model. If none does, the fault is in the spec, and is raised."""
    complaints = []
    for start in starts:
        try:
            for case in objective.cases:
                objective.equation(case, start)
        except InputError as error:
            complaints.append(error)
        else:
            return start
    raise complaints[0]


def _before(objective: Objective, case: Case, start: Array) -> Comparison | None:
    """The model as it was given; where that lacks values, the first start."""
    for replaced in ({}, dict(zip(objective.names, start, strict=True))):
        with suppress(InputError):
            return objective.comparison(case, build_equation(case.recipe, replaced))
    return None


def _prefer_consistent(objective: Objective, minimizer: Minimizer, best: Trial, start: Array) -> tuple[Trial, bool]:
    def alphas(x: Array) -> list[OfTr]:
        return [alpha for case in objective.cases if (alpha := objective.equation(case, x).alpha)]

    def spare_margins(x: Array) -> Array:
        try:
            found = np.array([margins(alpha, _CONSISTENCY_TR) for alpha in alphas(x)])
        except InputError:
            found = np.full((len(objective.cases), 4, len(_CONSISTENCY_TR)), -1.0)
        # Where alpha has underflowed, its margins say nothing.
        spare = np.where(np.abs(found[:, :1]) > 0.999, np.arcsinh(found), 1) - _CONSISTENCY_MARGIN
        return np.asarray(np.nan_to_num(spare).min(axis=2)).ravel()

    if all(map(is_consistent, alphas(best.x))):
        return best, True
    # From far outside the consistent sets, the way in may be uphill; the model's own start is usually inside.
    for x in (start, best.x):
        trial = minimizer.constrained(x, spare_margins)
        if (
            trial.converged
            and trial.cost <= _CONSISTENCY_PRICE * best.cost
            and all(map(is_consistent, alphas(trial.x)))
        ):
            return trial, True
    return best, False
