"""A shape's coexistence curve, traced from the critical point and kept as polynomials in w = ln(theta/theta_c).

The four functions kept are analytic in w at the critical point itself, where their values are known exactly. So no
pair of phases is ever solved close to it, where Newton's method loses its digits.
"""

from bisect import bisect_left
from functools import lru_cache
from threading import Lock
from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.shape import Shape
from eoscli.numerics.arrays import Array, logit, quiet
from eoscli.numerics.chebyshev import NODES, Panel
from eoscli.solvers.failure import Failure
from eoscli.solvers.pure.critical import shape_critical
from eoscli.solvers.pure.loops import has_several_loops
from eoscli.solvers.pure.phase_pair import solve_pair

_FIRST_WIDTH = 0.6
_NARROWEST = 1e-4
_COLDEST = 300.0
_LOWEST_LN_P = -720.0
# Allowed size of a panel's last terms. Narrowing a panel cannot cure rounding noise, so narrow ones are allowed more.
_TOLERANCE, _NOISE_TOLERANCE = 1e-13, 2e-11
_PREDICTING_NODES = [0, 9, len(NODES) - 1]


class Coexistence(NamedTuple):
    eta_l: Array
    eta_v: Array
    ln_p: Array  # ln(p/p_c)
    slope: Array  # d(ln p)/dw


class Dome:
    """Grows towards the cold as far as it is asked to. Its panels do not depend on what was asked."""

    def __init__(self, shape: Shape) -> None:
        self._shape = shape
        self._critical = critical = shape_critical(shape)
        self._panels: list[Panel] = []
        self._edges = [0.0]
        self._width = _FIRST_WIDTH
        self._last_values = np.array([2 * critical.eta, 2 * critical.opening, 0.0, critical.slope])
        # (u - u_c)/sqrt(w) of both phases at the last panel's nodes, from which the next are predicted
        x_c = critical.eta / shape.eta_max
        self._u_c = logit(x_c)
        self._roots, self._spreads = np.zeros(1), np.array([[1.0], [-1.0]]) * critical.opening / (1 - x_c)
        self._growing = Lock()
        self.failure: Failure | None = None  # why there is nothing beyond `end`, once that is known

    @property
    def end(self) -> float:
        return self._edges[-1]

    def __call__(self, w: Array) -> Coexistence:
        """For w >= 0; NaN beyond the end of the curve."""
        coldest = w.max(initial=0)
        if coldest > self.end:
            self.reach(coldest)
        eta_sum, spread, ln_p, slope = self._values(w, coldest)
        ratio = np.exp(-spread * np.sqrt(w))
        eta_l = eta_sum / (1 + ratio)
        return Coexistence(eta_l, eta_l * ratio, ln_p, slope)

    def _values(self, w: Array, coldest: float) -> Array:
        first, last = (bisect_left(self._edges, x) - 1 for x in (w.min(initial=coldest), coldest))
        if 0 <= first == last < len(self._panels):
            return self._panels[first](w)
        values = np.full((4, len(w)), np.nan)
        if first < 0:
            values[:, w == 0] = [[2 * self._critical.eta], [0.0], [0.0], [self._critical.slope]]
        for index in range(max(first, 0), min(last + 1, len(self._panels))):
            rows = np.flatnonzero((w > self._edges[index]) & (w <= self._edges[index + 1]))
            if len(rows):
                contiguous = rows[-1] - rows[0] + 1 == len(rows)
                chosen = slice(rows[0], rows[-1] + 1) if contiguous else rows
                values[:, chosen] = self._panels[index](w[chosen])
        return values

    @quiet
    def reach(self, w: float) -> None:
        with self._growing:
            while self.end < w and self.failure is None:
                failure = self._add_panel()
                if failure:
                    self._width /= 2
                    if self._width < _NARROWEST:
                        self.failure = failure
                elif self._last_values[2] < _LOWEST_LN_P:
                    self.failure = Failure.UNDERFLOW
                elif self.end > _COLDEST:
                    self.failure = Failure.TOO_COLD

    def _add_panel(self) -> Failure | None:
        w = self.end + self._width * NODES
        roots, theta = np.sqrt(w), self._critical.theta * np.exp(w[1:])
        if has_several_loops(self._shape, theta):
            return Failure.SEVERAL_LOOPS
        pair = solve_pair(self._shape, theta, self._predict(roots[1:]))
        if pair is None:
            return Failure.NOT_CONVERGED
        solved = [pair.eta_sum, pair.ln_ratio / roots[1:], pair.ln_p - np.log(self._critical.p), pair.slope]
        values = np.column_stack([self._last_values, solved])
        panel = Panel(self.end, self._width, values)
        error = (panel.errors / np.abs(values).max(axis=1).clip([0, 0, 1, 1])).max()
        tolerance = min(_TOLERANCE * max(1, _FIRST_WIDTH / self._width) ** 2, _NOISE_TOLERANCE)
        if not error < tolerance:
            return Failure.NOT_CONVERGED
        self._spreads = np.column_stack([self._spreads[:, -1], (pair.u - self._u_c) / roots[1:]])[:, _PREDICTING_NODES]
        self._roots, self._last_values = roots[_PREDICTING_NODES], values[:, -1]
        self._panels.append(panel)
        self._edges.append(float(w[-1]))
        if error < tolerance / 10:
            self._width *= 1.4
        return None

    def _predict(self, roots: Array) -> Array:
        """Lagrange's polynomial through the spreads of the last panel."""
        weights = np.ones((len(self._roots), len(roots)))
        for row, node in zip(weights, self._roots, strict=True):
            for other in self._roots[self._roots != node]:
                row *= (roots - other) / (node - other)
        guess: Array = self._u_c + roots * (self._spreads @ weights)
        return guess


@lru_cache(maxsize=512)
def dome_of(shape: Shape) -> Dome:
    return Dome(shape)
