"""The critical point of a shape: the lowest theta at which an isotherm has a loop."""

from functools import lru_cache

import numpy as np

from eoscli.errors import InputError
from eoscli.helmholtz.equation import ShapeCritical
from eoscli.helmholtz.shape import Shape
from eoscli.numerics import taylor
from eoscli.numerics.arrays import quiet
from eoscli.solvers.pure.loops import SCAN, stiffness

_THETAS = 4.0 ** np.arange(-7, 11)
_ZOOM = np.linspace(0, 1, 13)


@lru_cache(maxsize=512)
@quiet
def shape_critical(shape: Shape) -> ShapeCritical:
    """Solve dp/d(eta) = d2p/d(eta)2 = 0 by Newton's method, from the first loop that a scan finds."""
    eta, theta = _first_loop(shape)
    for _ in range(40):
        series = shape.p_terms(eta, taylor.log_variable(theta, 1), 3)
        (p, p_w), (p1, p1_w), (p2, p2_w), (p3, _) = (taylor.terms(term, 1) for term in series)
        determinant = 2 * p2 * p2_w - 3 * p3 * p1_w
        d_eta, d_w = (p2 * p1_w - p1 * p2_w) / determinant, (3 * p3 * p1 - 2 * p2 * p2) / determinant
        if abs(d_eta / eta) + abs(d_w) < 1e-13 and 0 < eta < shape.eta_max and p > 0 and p3 > 0 > p1_w:
            eta, theta, z = eta + d_eta, theta * (1 + d_w), (p + p_w * d_w) / (eta + d_eta)
            return ShapeCritical(*map(float, (eta, theta, z, np.sqrt(-p1_w / p3) / eta, p_w / p)))
        eta, theta = eta + np.clip(d_eta, -eta / 5, eta / 5), theta * np.exp(np.clip(d_w, -0.2, 0.2))
    raise InputError("the equation has no critical point: its first loop does not close at a positive pressure")


def _first_loop(shape: Shape) -> tuple[np.float64, np.float64]:
    thetas = _THETAS
    for zoom in range(2):
        slopes = stiffness(shape, thetas)
        looped = (slopes < 0).any(axis=1)
        if not looped.any():
            raise InputError("the equation has no critical point: no isotherm has a loop. Check the attraction's sign")
        first = int(looped.argmax())
        if first == 0:
            raise InputError("the equation has no critical point: its isotherms have a loop however hot the fluid")
        if zoom == 0:
            thetas = thetas[first - 1] + (thetas[first] - thetas[first - 1]) * _ZOOM
    # Where the slope, taken as linear in theta, vanishes first.
    hot, cold = slopes[first - 1], slopes[first]
    share = np.where(cold < 0, hot / (hot - cold), np.inf)
    place = int(np.nan_to_num(share, nan=np.inf).argmin())
    return SCAN[place] * shape.eta_max, thetas[first - 1] + share[place] * (thetas[first] - thetas[first - 1])
