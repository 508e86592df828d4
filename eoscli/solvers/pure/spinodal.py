"""The limits of mechanical stability, where dP/d(rho) = 0."""

from typing import NamedTuple

import numpy as np

from eoscli.constants import R
from eoscli.helmholtz.equation import Equation
from eoscli.helmholtz.shape import DENSEST
from eoscli.numerics.arrays import SMALLEST, Array, logistic, logit, quiet
from eoscli.numerics.roots import increasing_root
from eoscli.solvers.failure import Failure
from eoscli.solvers.pure.saturation import Saturated

_ACROSS = np.linspace(0, 1, 26)[1:-1, None]


class Spinodal(NamedTuple):
    rho_l: Array
    rho_v: Array
    P_l: Array
    P_v: Array
    failure: Array


@quiet
def spinodal(equation: Equation, state: Saturated) -> Spinodal:
    """Each lies between a saturated phase and the steepest part of the loop."""
    shape = equation.shape
    theta = equation.critical.theta * np.exp(np.where(state.failure, np.nan, state.w))
    liquid, vapour = (logit(np.minimum(eta / shape.eta_max, DENSEST)) for eta in (state.eta_l, state.eta_v))
    # A cold vapour is many decades rarer than its spinodal, whose density falls only as 1/theta.
    rarest = np.maximum(vapour, logit(equation.critical.eta / shape.eta_max) - state.w - 5)
    across = rarest + (np.minimum(liquid, rarest + 20) - rarest) * _ACROSS
    slopes = shape.p_terms(logistic(across) * shape.eta_max, theta, 1)[1]
    steepest = across[np.nan_to_num(slopes).argmin(axis=0), np.arange(len(theta))]
    sign = np.array([[1.0], [-1.0]])

    def stiffness(u: Array) -> tuple[Array, Array]:
        x = logistic(u)
        _, slope, half_curvature = shape.p_terms(x * shape.eta_max, theta, 2)
        return sign * slope, sign * 2 * half_curvature * shape.eta_max * x * (1 - x)

    low, high = np.array([steepest, vapour]), np.array([liquid, steepest])
    start = np.array([steepest + np.minimum(1, (liquid - steepest) / 2), (rarest + steepest) / 2])
    eta = logistic(increasing_root(stiffness, low, high, start, longest_step=2)) * shape.eta_max
    p = shape.p_terms(eta, theta, 0)[0]
    b = equation.b_c * equation.covolume(state.Tr)
    rho, P = equation.density(eta, b), p * R * equation.Tc * state.Tr / b
    # With a Dieterici attraction the liquid's is positive, and falls as exp(-theta).
    underflows = (state.failure == 0) & ~(np.abs(p[0]) > SMALLEST * 1e30) & (state.w > 1)
    return Spinodal(rho[0], rho[1], P[0], P[1], np.where(underflows, Failure.SPINODAL_UNDERFLOW, state.failure))
