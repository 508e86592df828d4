"""Turns a group method's gE into the g12, g21 and alpha12 of Huron and Vidal's rule, for Peng and Robinson's equation.

Each source says by how much the mixture's theta = a/(b R T) lies below its components' mean: D = <theta> - theta.
Over three temperatures and nine compositions, Y = Lambda D/(x1 x2) is then fitted by the rule's own

    Y = tau12 G12/(x2 + x1 G12) + tau21 G21/(x1 + x2 G21)
    G12 = (b1/b2) exp(-alpha tau12),    G21 = (b2/b1) exp(-alpha tau21),    tau_ij = u_ij + v_ij (T0/T - 1)

A pair so depends on nothing else in the mixture. Arrays are indexed by pair, temperature and composition.
"""

from typing import NamedTuple

import numpy as np

from eoscli.constants import R
from eoscli.helmholtz.equation import Equation
from eoscli.numerics.arrays import Array, Number

X1 = ((1 - np.cos(np.arange(9) * np.pi / 8)) / 2).clip(1e-6, 1 - 1e-6)
X2 = 1 - X1
HENRY_T = 298.15
_SQRT2 = np.sqrt(2)
LAMBDA = float(np.log((2 + _SQRT2) / (2 - _SQRT2)) / (2 * _SQRT2))
_LOWEST_THETA = 8.0  # below which q is continued as a straight line, since there is soon no liquid at zero pressure
_SLOPES = {"vtpr": 0.53087, "psrk": 0.53}  # of q, as those methods take it

_WEIGHTS = np.array([2, 1, 1, 1, 1, 1, 1, 1, 2])
# The unknowns are u12, u21, v12, v21 and alpha. Each is pulled this gently towards its usual value.
USUAL, _PULL = np.array([0, 0, 0, 0, 0.3]), np.array([0.05, 0.05, 0.03, 0.03, 0.3])
ALPHA_RANGE = 0.0, 0.6
_STEPS, _DIFFERENCE = 15, 1e-6


def theta_of(equation: Equation, T: Number) -> Number:
    return equation.critical.theta * equation.theta_ratio(T / equation.Tc)


def zero_pressure_q(theta: Number) -> tuple[Number, Number]:
    """ln(f b/(R T)) of the liquid at zero pressure, and its slope in theta."""
    held = np.maximum(theta, _LOWEST_THETA)
    u = (held - 2 - np.sqrt(held * held - 8 * held + 8)) / 2
    slope = -np.log((u + 1 + _SQRT2) / (u + 1 - _SQRT2)) / (2 * _SQRT2)
    return -1 - np.log(u - 1) + theta * slope, slope


def temperatures(table: str, first: Equation, second: Equation) -> Array:
    """T_low, T0 and T_high."""
    if table in _SLOPES:
        high = min(450, 0.9 * max(first.Tc, second.Tc))
        return np.linspace(min(285, 0.6 * high), high, 3)
    high = min(400, 0.75 * min(first.Tc, second.Tc))
    return np.linspace(min(285, 0.72 * high), high, 3)


def target(table: str, g: Array, T: Array, first: Equation, second: Equation) -> Array:
    """Y, from the table's gE/(R T)."""
    L = np.log(X1 * first.b_c + X2 * second.b_c) - X1 * np.log(first.b_c) - X2 * np.log(second.b_c)
    if table in _SLOPES:
        return np.asarray(LAMBDA * (g if table == "vtpr" else g + L) / _SLOPES[table] / (X1 * X2))
    theta1, theta2 = theta_of(first, T[:, None]), theta_of(second, T[:, None])
    wanted = X1 * zero_pressure_q(theta1)[0] + X2 * zero_pressure_q(theta2)[0] + g + L
    theta = mean_theta = X1 * theta1 + X2 * theta2
    for _ in range(5):
        q, slope = zero_pressure_q(theta)
        theta = theta - (q - wanted) / slope
    return np.asarray(LAMBDA * (mean_theta - theta) / (X1 * X2))


class Targets(NamedTuple):
    Y: Array
    T: Array
    b_ratio: Array  # b1/b2


def _taus_and_Gs(unknowns: Array, coldness: Number, b_ratio: Number) -> tuple[Array, Array, Array, Array]:
    """`coldness` is T0/T - 1."""
    u12, u21, v12, v21, alpha = unknowns
    tau12, tau21 = u12 + v12 * coldness, u21 + v21 * coldness
    return tau12, tau21, b_ratio * np.exp(-alpha * tau12), np.exp(-alpha * tau21) / b_ratio


def _residuals(unknowns: Array, targets: Targets) -> Array:
    """`unknowns` are indexed by unknown, by variant and by pair."""
    coldness = (targets.T[:, [1]] / targets.T - 1)[..., None]
    tau12, tau21, G12, G21 = _taus_and_Gs(unknowns[..., None, None], coldness, targets.b_ratio[:, None, None])
    misses = (tau12 * G12 / (X2 + X1 * G12) + tau21 * G21 / (X1 + X2 * G21) - targets.Y) * _WEIGHTS
    pulls = (unknowns.transpose(1, 2, 0) - USUAL) * _PULL
    return np.concatenate([misses.reshape(*pulls.shape[:2], -1), pulls], axis=-1)


def fitted(targets: Targets) -> Array:
    """The unknowns of each pair, by Levenberg and Marquardt's method for all at once."""
    count = len(targets.Y)
    unknowns, damping = USUAL[:, None] + np.zeros(count), np.full(count, 1e-2)
    unknowns[0], unknowns[1] = targets.Y[:, 1, -1] / 2, targets.Y[:, 1, 0] / 2
    variants = _DIFFERENCE * np.eye(5, 6, 1)[:, :, None]
    residuals = _residuals(unknowns[:, None] + variants, targets)
    for _ in range(_STEPS):
        jacobian = ((residuals[1:] - residuals[0]) / _DIFFERENCE).swapaxes(0, 1)
        gradient = np.einsum("puk,pk->pu", jacobian, residuals[0])
        is_held = np.where(gradient[:, 4] > 0, unknowns[4] <= ALPHA_RANGE[0], unknowns[4] >= ALPHA_RANGE[1])
        jacobian[is_held, 4], gradient[is_held, 4] = 0, 0
        matrix = jacobian @ jacobian.swapaxes(1, 2)
        matrix += np.eye(5) * (damping[:, None, None] * matrix + 1e-12)
        tried = unknowns - np.linalg.solve(matrix, gradient[..., None])[..., 0].T
        tried[4] = tried[4].clip(*ALPHA_RANGE)
        tried_residuals = _residuals(tried[:, None] + variants, targets)
        is_better = (tried_residuals[0] ** 2).sum(axis=-1) < (residuals[0] ** 2).sum(axis=-1)
        unknowns, residuals = (
            np.where(is_better, tried, unknowns),
            np.where(is_better[:, None], tried_residuals, residuals),
        )
        damping = np.where(is_better, damping / 4, damping * 5)
    return np.asarray(unknowns)


def ln_henry(unknowns: Array, T0: float, solute: Equation, water: Equation) -> tuple[float, float]:
    """ln(H/Pa) at HENRY_T, with the solute as fluid 1; and the change of Y at x1 = 0 that would raise it by 1."""
    b_ratio, theta = solute.b_c / water.b_c, theta_of(water, np.float64(HENRY_T))
    tau12, tau21, G12, _ = _taus_and_Gs(unknowns, T0 / HENRY_T - 1, b_ratio)
    q, slope = zero_pressure_q(theta)
    change = theta_of(solute, np.float64(HENRY_T)) - theta - (tau21 + G12 * tau12) / LAMBDA
    return float(q + slope * change + 1 - b_ratio + np.log(R * HENRY_T / water.b_c)), float(-LAMBDA / slope)


def written(unknowns: Array, T0: float) -> dict[str, str]:
    """As a model file has them."""
    u12, u21, v12, v21, alpha = unknowns.tolist()
    energies = {"g12": (v12 * T0, u12 - v12), "g21": (v21 * T0, u21 - v21)}
    texts = {
        name: f"{constant:.6g} + {slope:.6g}*T".replace("+ -", "- ") for name, (constant, slope) in energies.items()
    }
    return texts | {"alpha12": f"{alpha:.5g}"}
