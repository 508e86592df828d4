"""The limits of mechanical stability: where dP/d(rho) first vanishes, going inwards from each saturated phase."""

from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.equation import Equation, Isotherms
from eoscli.helmholtz.shape import DENSEST, Shape
from eoscli.numerics.arrays import SMALLEST, Array, logistic, logit, quiet
from eoscli.numerics.roots import increasing_root
from eoscli.solvers.failure import Failure
from eoscli.solvers.pure.saturation import Saturated

_STEPS = 48
_RAREST = 22.0  # a cold vapour may be far rarer than its spinodal, which is within e^-22/theta of the middle


class Spinodal(NamedTuple):
    rho_l: Array
    rho_v: Array
    P_l: Array
    P_v: Array
    failure: Array


@quiet
def spinodal(equation: Equation, state: Saturated) -> Spinodal:
    isotherms = Isotherms(equation, state.Tr)
    theta = np.where(state.failure, np.nan, isotherms.theta)
    eta = spinodal_densities(equation.shape, theta, state.eta_l, state.eta_v)
    p = equation.shape.p_terms(eta, theta, 0)[0]
    rho, P = isotherms.density(eta), isotherms.pressure(p)
    # With a Dieterici attraction the liquid's is positive, and falls as exp(-theta).
    underflows = (state.failure == 0) & ~(np.abs(p[0]) > SMALLEST * 1e30) & (state.w > 1)
    return Spinodal(rho[0], rho[1], P[0], P[1], np.where(underflows, Failure.SPINODAL_UNDERFLOW, state.failure))


@quiet
def spinodal_densities(shape: Shape, theta: Array, eta_l: Array, eta_v: Array) -> Array:
    """A row for the liquid's and one for the vapour's."""
    limit = shape.limit(theta) + np.zeros_like(theta)
    x_l, x_v = np.minimum(eta_l / limit, DENSEST), eta_v / limit
    middle = logit((x_l + x_v) / 2)
    rarest = np.maximum(logit(x_v), middle - _RAREST - np.log1p(theta))
    stable, unstable = logit(np.array([x_l, x_v])), np.full((2, len(theta)), np.nan)
    sides, rows = np.nonzero(np.isfinite(stable + theta))
    for share in np.arange(1, _STEPS + 1) / _STEPS:
        inwards = logit(x_l[rows] + (x_v[rows] - x_l[rows]) * share * 0.99)
        u = np.where(sides, rarest[rows] + (middle[rows] - rarest[rows]) * share, inwards)
        holds = (shape.p_terms(logistic(u) * limit[rows], theta[rows], 1)[1] > 0) & (share < 1)
        unstable[sides, rows] = u
        sides, rows = sides[holds], rows[holds]
        stable[sides, rows] = u[holds]
        if not len(rows):
            break
    sign = np.array([[1.0], [-1.0]])

    def dp_deta(u: Array) -> tuple[Array, Array]:
        x = logistic(u)
        _, slope, half_curvature = shape.p_terms(x * limit, theta, 2)
        return sign * slope, sign * 2 * half_curvature * limit * x * (1 - x)

    low, high = np.minimum(stable, unstable), np.maximum(stable, unstable)
    start = unstable + sign * np.minimum(1, (high - low) / 2)
    eta: Array = logistic(increasing_root(dp_deta, low, high, start, longest_step=2)) * limit
    return eta
