"""A shape's whole coexistence curve, as a function of w = ln(theta/theta_c)."""

from functools import lru_cache
from math import exp, inf, log
from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.shape import Shape, ShapeCritical
from eoscli.numerics.arrays import Array, least, logit, quiet
from eoscli.solvers.failure import Failure
from eoscli.solvers.pure.critical import shape_critical
from eoscli.solvers.pure.loops import denser_liquid
from eoscli.solvers.pure.phase_pair import solve_pair
from eoscli.solvers.pure.trace import CLOSE, Course, Trace, critical_u, kept_values

_SEED = 0.02  # the w from which an empirical equation is traced both ways
_CLOSEST = 1e-10  # nearer than this to its critical point, the square-root law takes over
_NEARBY_STEPS = 12
_GIVE_UP = 1e-6  # a trace that ends farther out than this has failed


class Coexistence(NamedTuple):
    eta_l: Array
    eta_v: Array
    ln_p: Array  # ln(p/p_c)
    slope: Array  # d(ln p)/dw

    @classmethod
    def from_kept(cls, values: Array, w: Array) -> "Coexistence":
        eta_sum, spread, ln_p, slope = values
        ratio = np.exp(-spread * np.sqrt(w))
        eta_l = eta_sum / (1 + ratio)
        return cls(eta_l, eta_l * ratio, ln_p, slope)


class Dome:
    def __init__(self, critical: ShapeCritical) -> None:
        self._at_critical = np.array([2 * critical.eta, 2 * critical.opening, 0.0, critical.slope])

    def __call__(self, w: Array) -> Coexistence:
        """For w >= 0; NaN beyond the end of the curve."""
        values = self._values(w)
        if least(w) == 0:
            values[:, w == 0] = self._at_critical[:, None]
        return Coexistence.from_kept(values, w)

    def reach(self, w: float) -> tuple[float, Failure | None]:
        """How far towards the cold the curve is known, and why, if that is short of w."""
        raise NotImplementedError

    def _values(self, w: Array) -> Array:
        raise NotImplementedError


class _AnalyticDome(Dome):
    """The kept functions are analytic in w at the critical point itself, where their values are known exactly.

    So no pair of phases is ever solved close to it, where Newton's method loses its digits.
    """

    def __init__(self, shape: Shape, critical: ShapeCritical) -> None:
        super().__init__(critical)
        spreads = np.array([[1.0], [-1.0]]) * critical.opening / (1 - critical.eta / shape.limit(critical.theta))
        self._trace = Trace(shape, critical, Course(0, 0.6, 1e-4), 0.0, self._at_critical, spreads)

    def reach(self, w: float) -> tuple[float, Failure | None]:
        return self._trace.reach(w)

    def _values(self, w: Array) -> Array:
        return self._trace(w)


class _SteepDome(Dome):
    """For a critical point that is not analytic, or very flat: two traces in ln(w), back to back."""

    def __init__(self, shape: Shape, critical: ShapeCritical, seed: Array, u: Array) -> None:
        super().__init__(critical)
        self._seed = seed
        spreads = (u - critical_u(shape, critical, critical.theta * exp(_SEED))) / np.cbrt(_SEED)
        coldest = log(log(shape.coldest_theta / critical.theta)) if shape.coldest_theta < inf else inf
        self._cold = Trace(shape, critical, Course(1, 1.0, 1e-3, coldest), log(_SEED), seed, spreads)
        self._hot = Trace(shape, critical, Course(-1, 1.5, 1e-2, -log(_CLOSEST)), -log(_SEED), seed, spreads)

    def reach(self, w: float) -> tuple[float, Failure | None]:
        end, failure = self._cold.reach(log(max(w, _SEED)))
        return exp(end) * (1 - 1e-14) if failure else max(exp(end), w), failure

    def _values(self, w: Array) -> Array:
        x = np.log(w)
        if x.min(initial=inf) > log(_SEED):
            return self._cold(x)
        values = np.repeat(self._seed[:, None], len(w), axis=1)
        cold, hot = x > log(_SEED), (x < log(_SEED)) & (w > 0)
        values[:, cold] = self._cold(x[cold])
        if hot.any():
            end, _ = self._hot.reach(-x[hot].min())
            near = self._hot(np.minimum(-x[hot], end))
            share = np.minimum(w[hot] / exp(-end), 1)
            if (beyond := share < 1).any():
                # The spread stays as it is, and the others run straight to their critical values.
                straight = self._at_critical[:, None] + (near - self._at_critical[:, None]) * share
                straight[1] = near[1]
                near = np.where(beyond, straight if exp(-end) < _GIVE_UP else np.nan, near)
            values[:, hot] = near
        return values


class _BranchedDome(Dome):
    """Where a further loop puts an end to the liquid, the curve goes on with the most stable of the denser ones."""

    def __init__(self, shape: Shape, critical: ShapeCritical, first: Dome) -> None:
        super().__init__(critical)
        self._shape, self._critical, self._first = shape, critical, first
        self._branches: dict[float, Trace | None] = {}  # by the w at which each starts

    def reach(self, w: float) -> tuple[float, Failure | None]:
        end, failure = self._first.reach(w)
        branch: Trace | None = None
        while failure is Failure.NOT_CONVERGED and end > CLOSE:
            if end not in self._branches:
                self._branches[end] = self._branch(np.array([end]), (branch or self._first._values)(np.array([end])))
            if (branch := self._branches[end]) is None or (found := branch.reach(w))[0] == end:
                break
            end, failure = found
        return end, failure

    def _branch(self, w: Array, last: Array) -> Trace | None:
        shape, critical, ending = self._shape, self._critical, Coexistence.from_kept(last, w)
        theta = critical.theta * np.exp(w)
        liquid = denser_liquid(shape, theta, ending.eta_l[0], critical.p * exp(ending.ln_p[0]))
        pair = liquid and solve_pair(shape, theta, logit(np.array([[liquid], ending.eta_v]) / shape.limit(theta)))
        if not pair:
            return None
        spreads = (pair.u - critical_u(shape, critical, theta)) / np.sqrt(w)
        return Trace(shape, critical, Course(0, 0.05, 1e-4), w[0], kept_values(pair, critical, w)[:, 0], spreads)

    def _values(self, w: Array) -> Array:
        self.reach(w.max(initial=0))
        values = self._first._values(w)
        for start, branch in list(self._branches.items()):
            if branch:
                values[:, w > start] = branch(w[w > start])
        return values


def _steep_dome(shape: Shape, critical: ShapeCritical) -> Dome | None:
    w = np.array([_SEED])
    theta = critical.theta * np.exp(w)
    for spread in (2.1 * np.cbrt(w), critical.opening * np.sqrt(w)):
        eta = critical.eta * (1 + w + np.array([spread, -spread]))
        if pair := solve_pair(shape, theta, logit(eta / shape.limit(theta))):
            return _SteepDome(shape, critical, kept_values(pair, critical, w)[:, 0], pair.u)
    return None


@lru_cache(maxsize=1024)
@quiet
def dome_of(shape: Shape) -> Dome:
    critical = shape_critical(shape)
    dome: Dome = _AnalyticDome(shape, critical)
    if shape.is_empirical or dome.reach(CLOSE)[1]:
        dome = _steep_dome(shape, critical) or dome
    return dome if shape.is_trusted else _BranchedDome(shape, critical, dome)


def nearby_pairs(
    shape: Shape, critical: ShapeCritical, w: Array, known: tuple[ShapeCritical, Array, Coexistence] | None
) -> Coexistence:
    """Straight from the phases that a similar shape has at similar w, if that works; and else from the dome."""
    if known and min(w.min(), known[1].min()) > CLOSE and np.abs(np.log(w / known[1])).max() < 0.7:
        other, other_w, phases = known
        theta = critical.theta * np.exp(w)
        limit = shape.limit(theta)
        spreads = logit(np.array(phases[:2]) / limit) - logit(other.eta / limit)
        spreads *= (w / other_w) ** np.array([[0.35], [0.7]])
        pair = solve_pair(shape, theta, logit(critical.eta / limit) + spreads, _NEARBY_STEPS)
        if pair and (pair.ln_ratio > critical.opening * np.sqrt(w) / 10).all():
            return Coexistence.from_kept(kept_values(pair, critical, w), w)
    return dome_of(shape)(w)
