"""The properties of one phase. Each is worked out when it is first asked for, and is NaN where undefined.

Residual properties are relative to the ideal gas at the same T and P. They are derivatives of ln(phi) in ln(T) at
constant pressure, which keeps every term small even for a liquid pressed against its pole.
"""

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.equation import Equation, Isotherms
from eoscli.helmholtz.shape import DENSEST, Shape
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, quiet
from eoscli.numerics.gauss import gauss_rule
from eoscli.properties.ideal_gas import STANDARD_PRESSURE, IdealGas
from eoscli.solvers.pure.single_phase import Phase

_DILUTE = 1e-3  # of eta (1 + theta): below it, z - 1 would lose digits to cancellation
_DILUTE_POINTS = 5
_ROUNDING = 1e-12


class _Derivatives(NamedTuple):
    """Of a = A_res/(R T) and of z. A subscript t is a derivative in ln(T) that acts through theta alone."""

    a: Array
    a_t: Array
    a_tt: Array
    z: Array
    excess: Array  # z - 1
    z_t: Array
    rise: Array  # dz/d(ln eta); infinite at the pole
    eta_t: Array  # d(ln eta)/d(ln T) at constant volume
    eta_tt: Array


def _property(compute: Callable[["State"], Array]) -> "cached_property[Array]":
    @quiet
    def finite(state: "State") -> Array:
        values = compute(state)
        return np.where(np.isfinite(values), values, np.nan)

    return cached_property(finite)


class State:
    def __init__(self, equation: Equation, phase: Phase, ideal_gas: IdealGas, molar_mass: float | None) -> None:
        self._equation, self._ideal_gas, self._molar_mass = equation, ideal_gas, molar_mass
        self._R = equation.R
        self.phase = phase
        self.T, self.P, self.rho = phase.Tr * equation.Tc, phase.P, phase.rho

    @cached_property
    @quiet
    def _isotherms(self) -> Isotherms:
        return Isotherms(self._equation, self.phase.Tr, 2)

    @cached_property
    @quiet
    def _d(self) -> _Derivatives:
        shape, isotherms, eta = self._equation.shape, self._isotherms, self.phase.eta
        theta, (theta_t, theta_tt) = isotherms.theta, isotherms.theta_rates()
        z = isotherms.reduced_pressure(self.P) / eta
        excess, (a, a_1, a_2) = _excess_and_helmholtz(shape, eta, theta, z)
        z_series, z_eta = shape.z_terms(eta, taylor.variable(theta, 1), 1)
        at_pole = eta >= shape.limit(theta) * DENSEST * (1 - 1e-15)
        rise = np.where(at_pole, np.inf, eta * taylor.value(z_eta))
        z_t = taylor.terms(z_series, 1)[1] * theta_t
        a_tt = a_1 * theta_tt + a_2 * theta_t**2
        return _Derivatives(a, a_1 * theta_t, a_tt, z, excess, z_t, rise, *isotherms.packing_rates())

    @property
    def _is_critical(self) -> Array:
        is_critical: Array = (self.phase.Tr == 1) & (np.abs(self.phase.eta / self._equation.critical.eta - 1) < 1e-11)
        return is_critical

    @_property
    def v(self) -> Array:
        return 1 / self.rho

    @_property
    def Z(self) -> Array:
        """From the pressure, since z itself is noise in a cold liquid."""
        return np.asarray(self.P / (self.rho * self._isotherms.RT))

    @_property
    def _unshifted_ln_phi(self) -> Array:
        d = self._d
        return np.asarray(d.a + d.excess - np.where(np.abs(d.excess) < 0.5, np.log1p(d.excess), np.log(d.z)))

    @_property
    def _ln_phi_t(self) -> Array:
        d = self._d
        return np.asarray(d.excess * (d.eta_t - 1) + d.a_t)

    @_property
    def ln_phi(self) -> Array:
        return np.asarray(self._unshifted_ln_phi - self._isotherms.shift_work(self.P) / self._isotherms.RT)

    @_property
    def h_res(self) -> Array:
        return np.asarray(-self._isotherms.RT * self._ln_phi_t - self._isotherms.shift_work(self.P))

    @_property
    def s_res(self) -> Array:
        return np.asarray(-self._R * (self._ln_phi_t + self._unshifted_ln_phi))

    @_property
    def cp_res(self) -> Array:
        d = self._d
        p_t = d.eta_t - 1
        curvature = (
            d.excess * d.eta_tt
            + d.a_tt
            + d.z * p_t**2 / (1 + d.z / d.rise)
            + d.z_t * (2 * d.z * p_t - d.z_t) / (d.z + d.rise)
        )
        return np.where(self._is_critical, np.nan, -self._R * (self._ln_phi_t + curvature))

    @_property
    def cp(self) -> Array:
        return np.asarray(self._ideal_cp + self.cp_res)

    @_property
    def _ideal_cp(self) -> Array:
        return self._ideal_gas.cp(self.T)

    @_property
    def cv(self) -> Array:
        d = self._d
        through_eta = d.excess * (d.eta_t + d.eta_tt) + np.where(d.eta_t, d.eta_t * (d.eta_t * d.rise + 2 * d.z_t), 0)
        diverges = self._is_critical & (self._equation.shape.split()[1] is not None)
        return np.where(diverges, np.nan, self._ideal_cp - self._R * (1 + d.a_t + d.a_tt + through_eta))

    @_property
    def h(self) -> Array:
        return np.asarray(self._ideal_gas.h(self.T) + self.h_res)

    @_property
    def u(self) -> Array:
        return np.asarray(self.h - self.P / self.rho)

    @_property
    def s(self) -> Array:
        """From the ideal gas of the same density, so that a liquid under tension has one too."""
        d, isotherms = self._d, self._isotherms
        compression = np.log(isotherms.pressure(self.phase.eta) / STANDARD_PRESSURE)
        return np.asarray(self._ideal_gas.s(self.T) - self._R * (compression + d.a + d.a_t + d.excess * d.eta_t))

    @_property
    def _isentropic_stiffness(self) -> Array:
        """(dP/d(rho)) at constant s, over R T, for the unshifted density."""
        d = self._d
        return np.asarray(d.z + d.rise + self._R * (d.z + d.rise * d.eta_t + d.z_t) ** 2 / self.cv)

    @_property
    def w(self) -> Array:
        """The speed of sound."""
        squared = self._isentropic_stiffness * self._isotherms.RT / (self._molar_mass or np.nan)
        return np.asarray(np.sqrt(squared) / (self.rho * self._isotherms.unshifted_volume(self.phase.eta)))

    @_property
    def mu_JT(self) -> Array:
        """(T dv/dT - v)/cp, multiplied through by dP/d(rho), so that it holds at the critical point too."""
        d, isotherms = self._d, self._isotherms
        expansion = isotherms.unshifted_volume(self.phase.eta) * (d.rise * (d.eta_t - 1) + d.z_t)
        return np.asarray((expansion + isotherms.shift_work(d.z + d.rise)) / (self.cv * self._isentropic_stiffness))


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
