"""Fits parameters with SciPy's trust-region least squares."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares

from eoscli.analysis.alpha_check import WHOLE_RANGE, is_consistent, margins
from eoscli.analysis.deviations import Comparison
from eoscli.analysis.objective import Case, Objective
from eoscli.analysis.starts import starting_points
from eoscli.analysis.uncertainty import standard_errors
from eoscli.assembly.build import build_equation
from eoscli.errors import InputError, NoSolutionError
from eoscli.models.equation import OfTr
from eoscli.numerics.arrays import Array, quiet

# |r| is smoothed to sqrt(r^2 + s^2) - s. Each s starts from the solution for the last.
_SMOOTHINGS = (1e-2, 1e-3, 1e-4)
_STEPS_FOR_EACH_PARAMETER = 150
_SCOUTING_STEPS = 30
_CONSISTENCY_TR = np.geomspace(*WHOLE_RANGE, 200)
_CONSISTENCY_MARGIN = 2e-3  # keeps the conditions true between those temperatures
CONSISTENCY_PRICE = 1.1  # a consistent set is preferred while its loss is at most this many times the best


class Fit(NamedTuple):
    values: Array
    errors: Array  # NaN where there are no spare data, or the parameter is not fixed by them
    unfixed: list[str]
    before: list[Comparison | None]  # for each case; None where the start gives no model
    after: list[Comparison]
    consistent: bool | None  # whether alpha passes the check, if that was asked for


class _Trial(NamedTuple):
    x: Array
    cost: float
    converged: bool


@quiet
def fit(objective: Objective, loss: str, prefer_consistent: bool) -> Fit:
    starts = starting_points(objective.cases, objective.names)
    minimizer = _Minimizer(objective, _usable(objective, starts), loss)
    # Logarithms are mild however far off a start is, so they choose among the starts.
    scouts = [minimizer.scout(start) for start in starts]
    lowest = min(trial.cost for trial in scouts)
    best = minimizer.refine(next(trial.x for trial in scouts if trial.cost <= lowest * (1 + 1e-4) + 1e-24))
    consistent = None
    if prefer_consistent:
        best, consistent = _prefer_consistent(objective, minimizer, best, starts)
    after = [objective.comparison(case, objective.equation(case, best.x)) for case in objective.cases]
    subject = " and ".join(case.label for case in objective.cases[:3])
    if any(comparison.missed == len(comparison.T) for comparison in after):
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


class _Minimizer:
    def __init__(self, objective: Objective, start: Array, loss: str) -> None:
        self._objective = objective
        self._loss = loss
        equation = objective.equation(objective.cases[0], start)
        # The size of a change that matters: a shift is measured against the covolume.
        typical = np.where(start == 0, 1, np.abs(start).clip(1e-3))
        self.scale: Array = np.where(np.array(objective.names) == "shift", equation.b_c, typical)

    def scout(self, start: Array) -> _Trial:
        weights = self._objective.weights
        return self._solve(lambda x: self._objective.log_ratios(x)[0], weights, start, None, 1e-6, _SCOUTING_STEPS)

    def refine(self, x: Array, penalties: Callable[[Array], Array] | None = None) -> _Trial:
        objective, weights = self._objective, self._objective.weights
        if penalties:
            weights = np.concatenate([weights, np.full(len(penalties(x)), weights.sum())])

        def residuals(x: Array) -> Array:
            return np.concatenate([objective.deviations(x), penalties(x)]) if penalties else objective.deviations(x)

        steps = _STEPS_FOR_EACH_PARAMETER * len(x)
        for smoothing in _SMOOTHINGS[:-1] if self._loss == "aad" else ():
            x = self._solve(residuals, weights, x, smoothing, 1e-5, steps).x
        return self._solve(residuals, weights, x, _SMOOTHINGS[-1] if self._loss == "aad" else None, 1e-10, steps)

    def _solve(
        self,
        residuals: Callable[[Array], Array],
        weights: Array,
        x: Array,
        smoothing: float | None,
        tolerance: float,
        steps: int,
    ) -> _Trial:
        def loss(squares: Array) -> Array:
            """The weighted loss of each squared residual, with its two derivatives."""
            if smoothing is None:
                return weights * np.array([squares, np.ones_like(squares), np.zeros_like(squares)])
            root = np.sqrt(squares + smoothing**2)
            return weights * np.array([2 * squares / (root + smoothing), 1 / root, -0.5 / root**3])

        # SciPy's first trust region is as wide as its start is long, so every parameter starts at 1.
        result = least_squares(
            lambda y: residuals(x + (y - 1) * self.scale),
            np.ones(len(x)),
            loss=loss,
            ftol=tolerance,
            xtol=1e-12,
            gtol=1e-15,
            max_nfev=steps,
        )
        return _Trial(x + (result.x - 1) * self.scale, float(result.cost), result.status > 0)


def _prefer_consistent(
    objective: Objective, minimizer: _Minimizer, best: _Trial, starts: list[Array]
) -> tuple[_Trial, bool]:
    def alphas(x: Array) -> list[OfTr]:
        return [alpha for case in objective.cases if (alpha := objective.equation(case, x).alpha)]

    def shortfalls(x: Array) -> Array:
        try:
            least = np.min([np.fmin.reduce(_live_margins(alpha), axis=1, initial=1) for alpha in alphas(x)], axis=0)
        except InputError:
            return np.ones(4)
        return np.array(_CONSISTENCY_MARGIN - least).clip(0, 1e3)

    if all(map(is_consistent, alphas(best.x))):
        return best, True
    for start in (best.x, starts[0]):
        trial = minimizer.refine(start, shortfalls)
        if trial.converged and trial.cost <= CONSISTENCY_PRICE * best.cost and all(map(is_consistent, alphas(trial.x))):
            return trial, True
    return best, False


def _live_margins(alpha: OfTr) -> Array:
    """Where alpha has underflowed, its margins are zero and say nothing."""
    found = margins(alpha, _CONSISTENCY_TR)
    return found[:, np.abs(found[0]) > 0.999]
