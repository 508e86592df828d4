"""The critical point of a shape: the least dense summit of its spinodal."""

from functools import lru_cache

import numpy as np

from eoscli.errors import InputError
from eoscli.helmholtz.shape import Shape, ShapeCritical
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, quiet
from eoscli.solvers.pure.loops import SCAN, dp_deta

_ROUNDING, _NOISE = 1e-13, 1e-7  # sizes of a last step: where Newton's method ends, and where it may stall
_NEAR_REDUCING = np.linspace(0.8, 1.25, 46)
_BISECTIONS = 6


@lru_cache(maxsize=1024)
@quiet
def shape_critical(shape: Shape) -> ShapeCritical:
    found = _refine(shape, *(_highest_summit if shape.is_empirical else _first_summit)(shape), _ROUNDING)
    if found is None:
        raise InputError("the equation has no critical point: its first loop does not close at a positive pressure")
    return found


@quiet
def critical_near(shape: Shape, near: ShapeCritical) -> ShapeCritical:
    """From that of a similar shape, such as the last trial of a fit."""
    return _refine(shape, np.float64(near.eta), np.float64(near.theta), _NOISE) or shape_critical(shape)


def _refine(shape: Shape, eta: np.float64, theta: np.float64, tolerance: float) -> ShapeCritical | None:
    """Solve dp/d(eta) = d2p/d(eta)2 = 0 by Newton's method."""
    last_step = np.inf
    for _ in range(40):
        series = shape.p_terms(eta, taylor.log_variable(theta, 1), 3)
        (p, p_w), (p1, p1_w), (p2, p2_w), (p3, _) = (taylor.terms(term, 1) for term in series)
        determinant = 2 * p2 * p2_w - 3 * p3 * p1_w
        d_eta, d_w = (p2 * p1_w - p1 * p2_w) / determinant, (3 * p3 * p1 - 2 * p2 * p2) / determinant
        step = abs(d_eta / eta) + abs(d_w)
        if step < tolerance or last_step / 2 < step < _NOISE:
            if not (0 < eta < shape.limit(theta) and p > 0 and p3 > 0 > p1_w):
                return None
            eta, theta, z = eta + d_eta, theta * (1 + d_w), (p + p_w * d_w) / (eta + d_eta)
            return ShapeCritical(*map(float, (eta, theta, z, np.sqrt(-p1_w / p3) / eta, p_w / p)))
        last_step = step
        eta, theta = eta + min(max(d_eta, -eta / 5), eta / 5), theta * np.exp(min(max(d_w, -0.2), 0.2))
    return None


def _first_summit(shape: Shape) -> tuple[np.float64, np.float64]:
    """Follow the spinodal up from the rarest gas until it turns, so that no false loop beyond it counts."""
    theta = _spinodal(shape)
    rising = np.flatnonzero((theta[1:] > theta[:-1]) | (theta[:-1] == 0))
    if not np.isfinite(theta).any():
        raise InputError("the equation has no critical point: no isotherm has a loop. Check the attraction's sign")
    place = rising[0] if len(rising) else len(theta) - 1
    if theta[place] == 0:
        raise InputError("the equation has no critical point: its isotherms have a loop however hot the fluid")
    return SCAN[place] * np.float64(shape.limit(theta[place])), theta[place]


def _spinodal(shape: Shape) -> Array:
    """For each density of the scan, the theta at which cooling first makes it unstable: 0 if always, inf if never."""
    thetas, columns = shape.search_thetas, np.arange(len(SCAN))
    slopes = dp_deta(shape, thetas[:, None])
    first = (slopes < 0).argmax(axis=0)
    hot, cold = thetas[first - 1], thetas[first]
    hot_slope, cold_slope = slopes[first - 1, columns], slopes[first, columns]
    for _ in range(_BISECTIONS):
        middle = np.sqrt(hot * cold)
        slope = dp_deta(shape, middle)
        unstable = slope < 0
        hot, hot_slope = np.where(unstable, hot, middle), np.where(unstable, hot_slope, slope)
        cold, cold_slope = np.where(unstable, middle, cold), np.where(unstable, slope, cold_slope)
    crossing = hot + (cold - hot) * np.nan_to_num(hot_slope / (hot_slope - cold_slope))
    return np.where(first > 0, crossing, np.where(slopes[0] < 0, 0.0, np.inf))


def _highest_summit(shape: Shape) -> tuple[np.float64, np.float64]:
    """Near the reducing point. Far from it an empirical equation has false loops, and near it, maybe two summits."""
    theta = np.ones(len(_NEAR_REDUCING))
    for _ in range(8):
        slope, slope_w = taylor.terms(shape.p_terms(_NEAR_REDUCING, taylor.log_variable(theta, 1), 1)[1], 1)
        step = np.clip(-slope / slope_w, -0.02, 0.02)
        theta = theta * np.exp(step)
        place = np.nan_to_num(theta, nan=np.inf).argmin()
        if np.abs(step[max(place - 5, 0) : place + 6]).max() < 1e-5:
            break
    return _NEAR_REDUCING[place], theta[place]
