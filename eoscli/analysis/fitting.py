"""A whole fit: from the starts to the parameters, their errors and the deviations."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from eoscli.analysis.deviations import Comparison
from eoscli.analysis.minimizer import Minimizer, Trial
from eoscli.analysis.pure_objective import Case, PureObjective
from eoscli.analysis.starts import starting_points
from eoscli.analysis.uncertainty import standard_errors
from eoscli.errors import InputError, NoSolutionError
from eoscli.helmholtz.equation import OfTr
from eoscli.models.generalized.alpha_check import WHOLE_RANGE, is_consistent, margins
from eoscli.numerics.arrays import Array, quiet

_CONSISTENCY_TR = np.geomspace(*WHOLE_RANGE, 1500)
_CONSISTENCY_MARGIN = 1e-3  # keeps the conditions true between those temperatures
_CONSISTENCY_PRICE = 1.25  # a consistent set is preferred while its loss is at most this many times the best
_HOPELESS, _HOPELESS_IF_SUSPECTED = 75.0, 20.0  # per cent


class Fit(NamedTuple):
    values: Array
    errors: Array  # NaN where there are no spare data, or the parameter is not fixed by them
    unfixed: list[str]
    before: list[Comparison | None]  # for each case; None where the start gives no model
    after: list[Comparison]
    consistent: bool | None  # whether alpha passes the check, if that was asked for


@quiet
def fit(objective: PureObjective, loss: str, prefer_consistent: bool) -> Fit:
    starts = starting_points(objective.cases, objective.names)
    minimizer = Minimizer(objective, _usable(objective, starts), loss)
    # Following the last trial's phases can lead to a shape with a second loop, whose own trace finds other phases.
    for objective.traces_anew in (False, True):
        best, consistent = minimizer.best_of(starts), None
        if prefer_consistent:
            best, consistent = _prefer_consistent(objective, minimizer, best, starts[0])
        if objective.traces_anew or objective.is_confirmed(best.x):
            break
    after = [objective.comparison(case, objective.built(case, best.x)) for case in objective.cases]
    subject = " and ".join(case.label for case in objective.cases[:3])
    if not all(comparison.solved for comparison in after):
        raise NoSolutionError(
            f"the fit to {subject} found no parameters that give two phases at the data's temperatures"
        )
    suspicion = next((case.data.suspicion for case in objective.cases if case.data.suspicion), "")
    require_plausible([comparison.aad(name) for comparison in after for name in comparison.data], subject, suspicion)
    best.require_convergence(objective.names, subject)
    errors, unfixed = standard_errors(objective, best.x, minimizer.scale, minimizer.smoothing)
    return Fit(
        best.x, errors, unfixed, [_before(objective, case, starts[0]) for case in objective.cases], after, consistent
    )


def require_plausible(aads: Sequence[float], subject: str, suspicion: str = "") -> None:
    """A poor model may be far off in some properties. A fit is not, in all of them, unless the data are amiss."""
    off = np.nanmax(aads) if suspicion else np.nanmin(aads)
    if off > (_HOPELESS_IF_SUSPECTED if suspicion else _HOPELESS):
        remedy = f"In the data, {suspicion}" if suspicion else "Check the data's units"
        raise NoSolutionError(f"the fit to {subject} ends {off:.0f} % from the data, so it describes nothing. {remedy}")


def _usable(objective: PureObjective, starts: list[Array]) -> Array:
    """The first start that gives a model. If none does, the fault is in the spec, and is raised."""
    complaints = []
    for start in starts:
        try:
            for case in objective.cases:
                objective.built(case, start)
        except InputError as error:
            complaints.append(error)
        else:
            return start
    raise complaints[0]


def _before(objective: PureObjective, case: Case, start: Array) -> Comparison | None:
    """The model as it was given; where that lacks values, the first start."""
    for replaced in ({}, dict(zip(objective.names, start, strict=True))):
        with suppress(InputError):
            return objective.comparison(case, case.design.build(replaced)[0])
    return None


def _prefer_consistent(objective: PureObjective, minimizer: Minimizer, best: Trial, start: Array) -> tuple[Trial, bool]:
    def alphas(x: Array) -> list[OfTr]:
        return [alpha for case in objective.cases if (alpha := objective.built(case, x).alpha)]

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
