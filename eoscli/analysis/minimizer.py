"""Minimizes an objective with SciPy's trust-region least squares."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares, minimize

from eoscli.analysis.objective import Objective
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


class Minimizer:
    def __init__(self, objective: Objective, start: Array, loss: str) -> None:
        self._objective = objective
        self._smoothings = _SMOOTHINGS if loss == "aad" else (None,)
        names, case = list(objective.names), objective.cases[0]
        self._changes = [
            ([names.index(name) for name in part.parameters], part.coordinates)
            for part in case.recipe.parts.values()
            if part.coordinates and set(part.parameters) <= set(names)
        ]
        # The size of a change that matters. A shift is measured against the covolume.
        typical = np.where(start == 0, 1, np.abs(start).clip(1e-3))
        self.scale: Array = np.where(np.array(names) == "shift", objective.equation(case, start).b_c, typical)
        for places, _ in self._changes:
            self.scale[places] = 1

    def scout(self, start: Array) -> Trial:
        """A rough fit of logarithms, which are mild however far off the start is.

        The hottest points wait for the refinement: a critical point that moves with the parameters would stick at them.
        """

        def residuals(x: Array) -> Array:
            return np.where(self._objective.is_hottest, 0, self._objective.log_ratios(x)[0])

        return self._solve(residuals, start, None, 1e-4, _SCOUTING_STEPS)

    def refine(self, x: Array) -> Trial:
        steps = _STEPS_FOR_EACH_PARAMETER * len(x)
        for smoothing in self._smoothings[:-1]:
            x = self._solve(self._objective.deviations, x, smoothing, 1e-4, steps).x
        return self._solve(self._objective.deviations, x, self._smoothings[-1], 1e-10, steps)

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
