"""Newton's method for the two phases of equal pressure and chemical potential, at many theta at once."""

from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.shape import DENSEST, Shape
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, logistic, logit

DENSEST_U = float(logit(DENSEST))
_MOST_STEPS = 40
_CONVERGED = 3e-8  # the step after one this small would be lost in rounding
_RAREST_U = -690.0  # a rarer vapour is ideal to the last digit, and its density would underflow


class PhasePair(NamedTuple):
    u: Array  # logit(eta/eta_max): the liquid's row, then the vapour's
    eta_sum: Array
    ln_ratio: Array  # ln(eta_l/eta_v)
    ln_p: Array
    slope: Array  # d(ln p)/d(ln theta), by Clapeyron's equation


def solve_pair(shape: Shape, theta: Array, u: Array) -> PhasePair | None:
    """Refine the guess `u`; None if it does not lead to two distinct, mechanically stable phases.

    The pressure is the vapour's, since a cold liquid's cancels to noise. The liquid's chemical potential is taken
    as a + p/eta at that pressure, which is stationary in eta and so survives the rounding of a liquid at its pole.
    """
    both = np.concatenate([theta, theta])
    for _ in range(_MOST_STEPS):
        u = np.minimum(u, DENSEST_U)
        x, eta, ln_eta = _densities(shape, u)
        z, z_eta = shape.z_terms(eta, theta, 1)
        stiffness = z + eta * z_eta
        a = shape.helmholtz(eta.ravel(), both).reshape(2, -1)
        p = eta[1] * z[1]
        delta_z = z[1] - p / eta[0]
        d_ln_p = (a[0] - a[1] + ln_eta[0] - ln_eta[1]) / delta_z - 1
        lacking = p * np.exp(np.minimum(d_ln_p, 1)) - eta[0] * z[0]
        step = np.array([lacking / eta[0], d_ln_p * z[1]]) / (stiffness * (1 - x))
        # Only a rare vapour is linear enough for a long step. Inside the loop, move outwards.
        longest = np.array([np.ones_like(p), np.maximum(0.5, -u[1] / 4)])
        step = np.where(stiffness > 0, np.clip(step, -longest, longest), [[0.3], [-0.3]])
        if shape.has_pole:
            step[0, (u[0] >= DENSEST_U) & (lacking >= 0)] = 0
        if not (np.isfinite(step + a).all() and (u[0] > u[1]).all()):
            return None
        u = u + step
        if (np.abs(step) < _CONVERGED + 3e-16 / (1 - x)).all():
            return _describe(shape, both, np.minimum(u, DENSEST_U))
    return None


def _densities(shape: Shape, u: Array) -> tuple[Array, Array, Array]:
    x = logistic(np.maximum(u, _RAREST_U))
    eta = x * shape.eta_max
    return x, eta, np.log(eta) + np.minimum(u - _RAREST_U, 0)


def _describe(shape: Shape, both: Array, u: Array) -> PhasePair:
    _, eta, ln_eta = _densities(shape, u)
    a_w = taylor.terms(shape.helmholtz(eta.ravel(), taylor.log_variable(both, 1)), 1)[1].reshape(2, -1)
    z_v = shape.z_terms(eta[1], both[: len(eta[1])], 0)[0]
    ln_ratio = ln_eta[0] - ln_eta[1]
    delta_z = -z_v * np.expm1(-ln_ratio)
    return PhasePair(u, eta[0] + eta[1], ln_ratio, ln_eta[1] + np.log(z_v), (a_w[0] - a_w[1]) / delta_z)
