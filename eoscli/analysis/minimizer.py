"""Minimizes an objective with SciPy's trust-region least squares."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares, minimize

from eoscli.analysis.objective import Objective
from eoscli.errors import NoSolutionError
from eoscli.numerics.arrays import Array

# |r| is smoothed to sqrt(r^2 + s^2) - s. Each s starts from the solution for the last.
_SMOOTHINGS = (1e-2, 1e-3, 1e-4)
_STEPS_FOR_EACH_PARAMETER = 150
_SCOUTING_STEPS = 30
_CAUTION = 0.03  # SLSQP has no trust region, so its first steps are shortened
_OfParameters = Callable[[Array], Array]


class Trial(NamedTuple):
    x: Array
    cost: float
    converged: bool

    def require_convergence(self, names: Sequence[str], subject: str) -> None:
        if not self.converged:
            reached = ",".join(f"{name}={value:.6g}" for name, value in zip(names, self.x, strict=True))
            raise NoSolutionError(
                f"the fit to {subject} did not converge; it stopped at {reached}. Vary fewer parameters, or start there"
            )


class Minimizer:
    def __init__(self, objective: Objective, start: Array, loss: str) -> None:
        self._objective = objective
        self._smoothings = _SMOOTHINGS if loss == "aad" else (None,)
        self.smoothing = self._smoothings[-1]
        self._changes = objective.changes
        self.scale = objective.scale(start)
        for places, _ in self._changes:
            self.scale[places] = 1

    def best_of(self, starts: Sequence[Array]) -> Trial:
        """Scout from every start, and refine the first that is as good as any."""
        scouts = [self.scout(start) for start in starts]
        lowest = min(trial.cost for trial in scouts)
        return self.refine(next(trial.x for trial in scouts if trial.cost <= lowest * (1 + 1e-4) + 1e-24))

    def scout(self, start: Array) -> Trial:
        """A rough fit of logarithms, which are mild however far off the start is.

        The hottest points wait for the refinement: a critical point that moves with the parameters would stick at them.
        """

        def residuals(x: Array) -> Array:
            return np.where(self._objective.is_deferred, 0, self._objective.log_ratios(x)[0])

        return self._solve(residuals, start, None, 1e-4, _SCOUTING_STEPS)

    def rough(self, x: Array) -> Array:
        """To about three digits of the loss."""
        for smoothing in self._smoothings[:-1]:
            x = self._solve(self._objective.deviations, x, smoothing, 1e-4, _STEPS_FOR_EACH_PARAMETER * len(x)).x
        return x

    def refine(self, x: Array) -> Trial:
        steps = _STEPS_FOR_EACH_PARAMETER * len(x)
        return self._solve(self._objective.deviations, self.rough(x), self._smoothings[-1], 1e-10, steps)

    def constrained(self, x: Array, margins: _OfParameters) -> Trial:
        """The best fit that keeps every margin positive, by sequential quadratic programming."""
        parameters = self._variables(x, _CAUTION)

        def cost(y: Array) -> float:
            squares = self._objective.deviations(parameters(y)) ** 2
            return float(self._losses(squares, self._smoothings[-1])[0].sum() / 2)

        result = minimize(
            lambda y: np.log(cost(y) + 1e-30),
            np.ones(len(x)),
            method="SLSQP",
            constraints={"type": "ineq", "fun": lambda y: margins(parameters(y))},
            options={"ftol": 1e-8, "maxiter": 200, "eps": 1e-6},
        )
        return Trial(parameters(result.x), cost(result.x), bool(result.success))

    def _solve(
        self, residuals: _OfParameters, x: Array, smoothing: float | None, tolerance: float, steps: int
    ) -> Trial:
        parameters = self._variables(x)
        result = least_squares(
            lambda y: residuals(parameters(y)),
            np.ones(len(x)),
            loss=lambda squares: self._losses(squares, smoothing),
            ftol=tolerance,
            xtol=1e-12,
            gtol=1e-15,
            max_nfev=steps,
        )
        return Trial(parameters(result.x), float(result.cost), result.status > 0)

    def _losses(self, squares: Array, smoothing: float | None) -> Array:
        """The weighted loss of each squared residual, with its two derivatives."""
        if smoothing is None:
            rows = [squares, np.ones_like(squares), np.zeros_like(squares)]
        else:
            root = np.sqrt(squares + smoothing**2)
            rows = [2 * squares / (root + smoothing), 1 / root, -0.5 / root**3]
        return np.array([self._objective.weights * row for row in rows])

    def _variables(self, start: Array, step: float = 1.0) -> _OfParameters:
        """From SciPy's variables to parameters. Its first step is as long as its start, so that is all ones."""
        origin = start.copy()
        for places, coordinates in self._changes:
            origin[places] = coordinates.forward(*start[places])

        def parameters(y: Array) -> Array:
            x: Array = origin + (y - 1) * step * self.scale
            for places, coordinates in self._changes:
                x[places] = coordinates.backward(*x[places])
            return x

        return parameters
