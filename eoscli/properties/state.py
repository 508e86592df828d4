"""Residual properties of one phase, as derivatives of ln(phi) in ln(T) at constant pressure.

Differentiating at constant pressure keeps every term small even for a liquid pressed against its pole.
"""

from typing import NamedTuple

import numpy as np

from eoscli.constants import R
from eoscli.helmholtz.equation import Equation
from eoscli.helmholtz.shape import DENSEST, Shape
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, quiet
from eoscli.numerics.gauss import gauss_rule

_DILUTE = 1e-3  # of eta (1 + theta): below it, z - 1 would lose digits to cancellation
_DILUTE_POINTS = 5
_ROUNDING = 1e-12


class Residual(NamedTuple):
    """Relative to the ideal gas at the same T and P. Not finite where undefined."""

    ln_phi: Array
    h: Array
    s: Array
    cp: Array


@quiet
def residual(equation: Equation, Tr: Array, eta: Array, p: Array) -> Residual:
    """For a phase whose reduced density and pressure are both known."""
    series = taylor.log_variable(Tr, 2)
    theta, theta_1, theta_2 = taylor.derivatives(equation.critical.theta * equation.coldness(series), 2)
    ln_b, ln_b_1, ln_p_2 = taylor.derivatives(taylor.log(equation.covolume(series)), 2)
    ln_p_1 = ln_b_1 - 1
    Z = p / eta
    excess, (a, a_1, a_2) = _excess_and_helmholtz(equation.shape, eta, theta, Z)
    z, z_eta = equation.shape.z_terms(eta, taylor.variable(theta, 1), 1)
    z_1 = taylor.terms(z, 1)[1]
    at_pole = eta >= equation.shape.eta_max * DENSEST * (1 - 1e-15)
    rise = np.where(at_pole, np.inf, eta * taylor.value(z_eta))  # dp/d(eta) - Z

    ln_phi = a + excess - np.where(np.abs(excess) < 0.5, np.log1p(excess), np.log(Z))
    slope = excess * ln_p_1 + a_1 * theta_1
    curvature = (
        excess * ln_p_2
        + a_1 * theta_2
        + a_2 * theta_1**2
        + Z * ln_p_1**2 / (1 + Z / rise)
        + z_1 * theta_1 * (2 * Z * ln_p_1 - z_1 * theta_1) / (Z + rise)
    )
    shift_work = p * equation.shift / (equation.b_c * np.exp(ln_b))  # P shift/(R T)
    at_critical_point = (Tr == 1) & (np.abs(eta / equation.critical.eta - 1) < 1e-11)
    cp = np.where(at_critical_point, np.inf, -R * (slope + curvature))
    return Residual(ln_phi - shift_work, -R * equation.Tc * Tr * (slope + shift_work), -R * (slope + ln_phi), cp)


def _excess_and_helmholtz(shape: Shape, eta: Array, theta: Array, Z: Array) -> tuple[Array, list[Array]]:
    """Z - 1, and A_res/(R T) with its first two derivatives in theta."""
    excess = Z - 1
    a = [term + np.zeros_like(eta) for term in taylor.derivatives(shape.helmholtz(eta, taylor.variable(theta, 2)), 2)]
    dilute = eta * (1 + np.abs(theta)) < _DILUTE
    if dilute.any():
        # Integrate dz/d(eta) instead: with the weight 1 for z - 1, and -ln(s) for a, where s runs from 0 to 1.
        rule = gauss_rule(_DILUTE_POINTS)
        k = np.arange(1, _DILUTE_POINTS)
        log_weights = rule.to_series @ np.concatenate([[1], (-1.0) ** k / (k * (k + 1))])
        rare = eta[dilute, None]
        slopes = shape.z_terms(rare * rule.nodes, theta[dilute, None], 1)[1] * rare
        for rough, weights in ((excess, rule.weights), (a[0], log_weights)):
            # So few nodes suit only a z that is smooth at eta = 0; for any other, the two results differ.
            fine = slopes @ weights
            rough[dilute] = np.where(np.abs(fine - rough[dilute]) < _ROUNDING, fine, rough[dilute])
    return excess, a
