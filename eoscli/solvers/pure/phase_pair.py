"""Newton's method for the two phases of equal pressure and chemical potential, at many theta at once."""

from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.shape import DENSEST, Shape
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number, logistic, logit
from eoscli.numerics.gauss import gauss_rule

DENSEST_U = float(logit(DENSEST))
_MOST_STEPS = 40
_CONVERGED = 3e-8  # the step after one this small would be lost in rounding
_RAREST_U = -690.0  # a rarer vapour is ideal to the last digit, and its density would underflow
_GAUSS_POINTS = 16


class PhasePair(NamedTuple):
    u: Array  # logit(eta/limit): the liquid's row, then the vapour's
    eta_sum: Array
    ln_ratio: Array  # ln(eta_l/eta_v)
    ln_p: Array
    slope: Array  # d(ln p)/d(ln theta), by Clapeyron's equation


def solve_pair(shape: Shape, theta: Array, u: Array, most_steps: int = _MOST_STEPS) -> PhasePair | None:
    """Refine the guess `u`; None if it does not lead to two distinct, mechanically stable phases.

    The pressure is the vapour's, since a cold liquid's cancels to noise. The liquid's chemical potential is taken
    as a + p/eta at that pressure, which is stationary in eta and so survives the rounding of a liquid at its pole.
    """
    both, limit = np.concatenate([theta, theta]), shape.limit(theta)
    longest = np.full((2, len(theta)), shape.stride)
    for _ in range(most_steps):
        u = np.minimum(u, DENSEST_U)
        x, eta, ln_eta = _densities(limit, u)
        a, z, z_eta = (row.reshape(2, -1) for row in shape.energy_and_z(eta.ravel(), both))
        dp_deta = z + eta * z_eta
        p = eta[1] * z[1]
        delta_z = z[1] - p / eta[0]
        d_ln_p = (a[0] - a[1] + ln_eta[0] - ln_eta[1]) / delta_z - 1
        lacking = p * np.exp(np.minimum(d_ln_p, 1)) - eta[0] * z[0]
        step = np.array([lacking / eta[0], d_ln_p * z[1]]) / (dp_deta * (1 - x))
        # Only a rare vapour is linear enough for a long step. Inside the loop, move outwards.
        longest[1] = np.maximum(0.5, -u[1] / 4)
        outwards = [[min(0.3, shape.stride)], [-0.3]]
        step = np.where(dp_deta > 0, np.minimum(np.maximum(step, -longest), longest), outwards)
        if shape.has_pole:
            step[0, (u[0] >= DENSEST_U) & (lacking >= 0)] = 0
        if not (np.isfinite(step + a).all() and (u[0] > u[1]).all()):
            return None
        u = u + step
        if (np.abs(step) < _CONVERGED + 3e-16 / (1 - x)).all():
            return _describe(shape, theta, np.minimum(u, DENSEST_U))
    return None


def solve_close_pair(shape: Shape, theta: Array, u: Array, noise: float) -> PhasePair | None:
    """The same near the critical point, where the two phases' values differ by little more than their rounding.

    The differences are taken as integrals of dp/d(eta) instead. A kink would spoil the quadrature, so a kinked part
    of the energy, which is small there, enters as plain differences. `noise` is relative to the gap between the phases.
    """
    rule, (smooth, kinked), limit = gauss_rule(_GAUSS_POINTS), shape.split(), shape.limit(theta)
    nodes = np.concatenate([[1.0, 0.0], rule.nodes])[:, None]
    eta = logistic(u) * limit
    for _ in range(_MOST_STEPS):
        gap = eta[0] - eta[1]
        between = eta[1] + gap * nodes
        slopes = smooth.p_terms(between, theta, 1)[1]
        dp_deta = slopes[:2]
        # Each phase's mu_residual, as the difference in mu less the difference in p over the other phase's density
        mu_residual = np.array([rule.weights @ (slopes[2:] * (other / between[2:] - 1)) for other in eta[::-1]])
        mu_residual *= gap / eta[::-1]
        if kinked:
            series = kinked.helmholtz(taylor.variable(eta, 2, taylor.OUTER), theta)
            a, first, second = taylor.terms(series, 2, taylor.OUTER)
            mu, p = a + eta * first, eta * eta * first
            mu_residual += mu[0] - mu[1] - (p[0] - p[1]) / eta[::-1]
            dp_deta = dp_deta + 2 * eta * (first + eta * second)
        step = mu_residual * (eta[0] * eta[1] / gap) / dp_deta
        step = np.where(dp_deta > 0, np.clip(step, -gap / 6, gap / 6), gap * np.array([[0.15], [-0.15]]))
        if not np.isfinite(step).all():
            return None
        eta = eta + step
        if (np.abs(step) < gap * max(_CONVERGED, noise)).all():
            return _describe(shape, theta, logit(eta / limit))
    return None


def _densities(limit: Number, u: Array) -> tuple[Array, Array, Array]:
    x = logistic(np.maximum(u, _RAREST_U))
    eta = x * limit
    return x, eta, np.log(eta) + np.minimum(u - _RAREST_U, 0)


def _describe(shape: Shape, theta: Array, u: Array) -> PhasePair:
    _, eta, ln_eta = _densities(shape.limit(theta), u)
    both = taylor.log_variable(np.concatenate([theta, theta]), 1)
    a_w = taylor.terms(shape.helmholtz(eta.ravel(), both), 1)[1].reshape(2, -1)
    z_v = shape.z_terms(eta[1], theta, 0)[0]
    ln_ratio = ln_eta[0] - ln_eta[1]
    delta_z = -z_v * np.expm1(-ln_ratio)
    return PhasePair(u, eta[0] + eta[1], ln_ratio, ln_eta[1] + np.log(z_v), (a_w[0] - a_w[1]) / delta_z)
