"""A stretch of a shape's coexistence curve, traced panel by panel and kept as polynomials.

The four functions kept are eta_l + eta_v, ln(eta_l/eta_v)/sqrt(w), ln(p/p_c) and d(ln p)/dw, where
w = ln(theta/theta_c). Each panel shares a node with the last, and is kept only once it is smooth. So the trace stays on
the branch that it started on, however many loops the isotherms have.
"""

from bisect import bisect_left
from math import inf
from threading import Lock
from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.shape import Shape, ShapeCritical
from eoscli.numerics.arrays import Array, Number, extremes, logit, quiet
from eoscli.numerics.chebyshev import NODES, Panel
from eoscli.solvers.failure import Failure
from eoscli.solvers.pure.phase_pair import PhasePair, solve_close_pair, solve_pair

CLOSE = 0.003  # below this w, plain Newton steps lose digits
_COLDEST = 300.0
_LOWEST_LN_P = -720.0
# Allowed size of a panel's last terms. Narrowing a panel cannot cure rounding noise, so narrow ones are allowed more.
_TOLERANCE, _NOISE_TOLERANCE = 1e-13, 2e-11
_PREDICTING_NODES = [0, 9, len(NODES) - 1]


class Course(NamedTuple):
    """The variable x of a trace, which rises along it: w itself, or ln(w) times `direction`."""

    direction: int
    width: float  # of the first panel
    narrowest: float
    last_x: float = inf

    def w(self, x: Number) -> Number:
        return np.exp(self.direction * x) if self.direction else x

    def scale(self, w: Array) -> Array:
        """Roughly how the phases part, so that what is left can be extrapolated."""
        return np.cbrt(w) if self.direction else np.sqrt(w)

    def predictor(self, x: Array) -> Array:
        """The variable in which to extrapolate."""
        return x if self.direction < 0 else np.sqrt(self.w(x))


def kept_values(pair: PhasePair, critical: ShapeCritical, w: Array) -> Array:
    return np.array([pair.eta_sum, pair.ln_ratio / np.sqrt(w), pair.ln_p - np.log(critical.p), pair.slope])


def critical_u(shape: Shape, critical: ShapeCritical, theta: Number) -> Number:
    return logit(critical.eta / shape.limit(theta))


class Trace:
    """Grows as far as it is asked to. Its panels do not depend on what was asked."""

    def __init__(
        self, shape: Shape, critical: ShapeCritical, course: Course, x: float, values: Array, spreads: Array
    ) -> None:
        """It starts at x from the kept `values`, and the `spreads` (u - u_c)/scale of both phases."""
        self._shape, self._critical, self._course = shape, critical, course
        self._panels: list[Panel] = []
        self._edges = [x]
        self._width = course.width
        self._last_values = values
        self._nodes, self._spreads = course.predictor(np.array([x])), spreads
        self._growing = Lock()
        self._failure: Failure | None = None

    @quiet
    def reach(self, x: float) -> tuple[float, Failure | None]:
        """How far the trace now goes, and why, if that is short of x."""
        with self._growing:
            while self._edges[-1] < x and self._failure is None:
                self._failure = self._grow()
        return self._edges[-1], self._failure if self._edges[-1] < x else None

    def __call__(self, x: Array) -> Array:
        """The kept values, as rows; NaN outside the trace, whose start is not part of it."""
        nearest, farthest = extremes(x)
        if farthest > self._edges[-1]:
            self.reach(farthest)
        first, last = (bisect_left(self._edges, end) - 1 for end in (nearest, farthest))
        if 0 <= first == last < len(self._panels):
            return self._panels[first](x)
        values = np.full((4, len(x)), np.nan)
        for index in range(max(first, 0), min(last + 1, len(self._panels))):
            rows = np.flatnonzero((x > self._edges[index]) & (x <= self._edges[index + 1]))
            if len(rows):
                contiguous = rows[-1] - rows[0] + 1 == len(rows)
                chosen = slice(rows[0], rows[-1] + 1) if contiguous else rows
                values[:, chosen] = self._panels[index](x[chosen])
        return values

    def _grow(self) -> Failure | None:
        """One attempt at a panel. The result says why there can be no more."""
        if not self._add_panel():
            self._width /= 2
            return Failure.NOT_CONVERGED if self._width < self._course.narrowest else None
        if self._last_values[2] < _LOWEST_LN_P:
            return Failure.UNDERFLOW
        if self._edges[-1] >= self._course.last_x:
            return Failure.BELOW_RANGE
        return Failure.TOO_COLD if self._course.w(self._edges[-1]) > _COLDEST else None

    def _add_panel(self) -> bool:
        shape, critical, course, start = self._shape, self._critical, self._course, self._edges[-1]
        self._width = min(self._width, (course.last_x - start) * (1 + 1e-9))
        x = start + self._width * NODES
        w, nodes = course.w(x[1:]), course.predictor(x)
        theta, scale = critical.theta * np.exp(w), course.scale(w)
        u_c = critical_u(shape, critical, theta)
        guess = u_c + scale * self._extrapolated(nodes[1:])
        noise = 2e-16 * shape.magnitude * (10 + 1 / w.min()) if course.direction else 0.0
        is_close = course.direction and w.min() < CLOSE
        pair = solve_close_pair(shape, theta, guess, 10 * noise) if is_close else solve_pair(shape, theta, guess)
        if pair is None:
            return False
        values = np.column_stack([self._last_values, kept_values(pair, critical, w)])
        panel = Panel(start, self._width, values)
        error = (panel.errors / np.abs(values).max(axis=1).clip([0, 0, 1, 1])).max()
        tolerance = min(_TOLERANCE * max(1, course.width / self._width) ** 2, _NOISE_TOLERANCE) + 10 * noise
        if not error < tolerance:
            return False
        self._spreads = np.column_stack([self._spreads[:, -1], (pair.u - u_c) / scale])[:, _PREDICTING_NODES]
        self._nodes, self._last_values = nodes[_PREDICTING_NODES], values[:, -1]
        self._panels.append(panel)
        self._edges.append(float(x[-1]))
        if error < tolerance / 10:
            self._width *= 1.4
        return True

    def _extrapolated(self, nodes: Array) -> Array:
        """Lagrange's polynomial through the spreads of the last panel."""
        weights = np.ones((len(self._nodes), len(nodes)))
        for row, node in zip(weights, self._nodes, strict=True):
            for other in self._nodes[self._nodes != node]:
                row *= (nodes - other) / (node - other)
        spreads: Array = self._spreads @ weights
        return spreads
