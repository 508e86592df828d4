"""The properties of one phase, pure or mixed. Each is worked out when it is first asked for, and is NaN if undefined.

Residual properties are relative to the ideal gas at the same T, P and composition. They are derivatives of ln(phi) in
ln(T) at constant pressure, which keeps every term small even for a liquid pressed against its pole. The notation is
that of residual.py.
"""

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np

from eoscli.numerics.arrays import Array, Number, quiet
from eoscli.properties.ideal_gas import STANDARD_PRESSURE, IdealGas
from eoscli.properties.residual import Residual


def state_property(compute: Callable[[Any], Number]) -> "cached_property[Array]":
    """Cached, and with NaN for anything that is not finite."""

    @quiet
    def finite(state: "State") -> Array:
        values = compute(state)
        return np.where(np.isfinite(values), values, np.nan)

    return cached_property(finite)


class State:
    def __init__(self, residual: Residual, ideal_gas: IdealGas, molar_mass: Number, rho: Array | None = None) -> None:
        """`rho` keeps a density exactly as it was asked for."""
        self._residual, self._ideal_gas, self._given_rho = residual, ideal_gas, rho
        self._R = residual.R
        self.T, self.P, self.eta, self.molar_mass = residual.T, residual.P, residual.eta, molar_mass

    @state_property
    def _unshifted_v(self) -> Number:
        return self._residual.b / self.eta

    @state_property
    def rho(self) -> Number:
        return 1 / (self._unshifted_v - self._residual.shift) if self._given_rho is None else self._given_rho

    @state_property
    def v(self) -> Number:
        return 1 / self.rho

    @state_property
    def Z(self) -> Number:
        return self.P / (self.rho * (self._R * self.T))

    @state_property
    def _unshifted_ln_phi(self) -> Number:
        a, _, _, z, z_minus_1 = self._residual.first
        return a + z_minus_1 - np.where(np.abs(z_minus_1) < 0.5, np.log1p(z_minus_1), np.log(z))

    @state_property
    def _ln_phi_t(self) -> Number:
        """Its derivative in ln(T) at constant pressure."""
        _, a_t, b_t, _, z_minus_1 = self._residual.first
        return z_minus_1 * (b_t - 1) + a_t

    @state_property
    def ln_phi(self) -> Number:
        return self._unshifted_ln_phi - self.P * self._residual.shift / (self._R * self.T)

    @state_property
    def h_res(self) -> Number:
        return -self._R * self.T * self._ln_phi_t - self.P * self._residual.shift

    @state_property
    def s_res(self) -> Number:
        return -self._R * (self._ln_phi_t + self._unshifted_ln_phi)

    @state_property
    def cp_res(self) -> Number:
        (_, _, b_t, z, z_minus_1), (a_tt, b_tt, z_t, z_eta) = self._residual.first, self._residual.second
        p_t = b_t - 1  # of the reduced pressure P b/(R T)
        ln_phi_tt = z_minus_1 * b_tt + a_tt + z * p_t**2 / (1 + z / z_eta) + z_t * (2 * z * p_t - z_t) / (z + z_eta)
        return np.where(self._residual.cp_diverges, np.nan, -self._R * (self._ln_phi_t + ln_phi_tt))

    @state_property
    def _ideal_cp(self) -> Number:
        return self._ideal_gas.cp(self.T)

    @state_property
    def cp(self) -> Number:
        return self._ideal_cp + self.cp_res

    @state_property
    def cv(self) -> Number:
        (_, a_t, b_t, _, z_minus_1), (a_tt, b_tt, z_t, z_eta) = self._residual.first, self._residual.second
        # At constant volume, the packing changes with b.
        through_b = z_minus_1 * (b_t + b_tt) + np.where(b_t, b_t * (b_t * z_eta + 2 * z_t), 0)
        return np.where(self._residual.cv_diverges, np.nan, self._ideal_cp - self._R * (1 + a_t + a_tt + through_b))

    @state_property
    def h(self) -> Number:
        return self._ideal_gas.h(self.T) + self.h_res

    @state_property
    def u(self) -> Number:
        return self.h - self.P / self.rho

    @state_property
    def s(self) -> Number:
        """From the ideal gas of the same density, so that a liquid under tension has one too."""
        a, a_t, b_t, _, z_minus_1 = self._residual.first
        compression = np.log(self._R * self.T / (self._unshifted_v * STANDARD_PRESSURE))
        return self._ideal_gas.s(self.T) - self._R * (compression + a + a_t + z_minus_1 * b_t)

    @state_property
    def _thermal_pressure(self) -> Number:
        """dP/dT at constant volume, over R/v."""
        first, second = self._residual.first, self._residual.second
        return first.z + second.z_eta * first.b_t + second.z_t

    @state_property
    def _dp_drho(self) -> Number:
        """dP/d(rho) at constant T, over R T."""
        return self._residual.first.z + self._residual.second.z_eta

    @state_property
    def dP_dT(self) -> Number:
        """At constant volume."""
        return self._thermal_pressure * self._R / self._unshifted_v

    @state_property
    def dP_dv(self) -> Number:
        """At constant temperature."""
        return -self._dp_drho * self._R * self.T / self._unshifted_v**2

    @state_property
    def _isentropic_dp_drho(self) -> Number:
        return self._dp_drho + self._R * self._thermal_pressure**2 / self.cv

    @state_property
    def w(self) -> Number:
        """The speed of sound."""
        molar_mass = np.nan if self.molar_mass is None else self.molar_mass
        return np.sqrt(self._isentropic_dp_drho * self._R * self.T / molar_mass) / (self.rho * self._unshifted_v)

    @state_property
    def mu_JT(self) -> Number:
        """(T dv/dT - v)/cp, multiplied through by dP/d(rho), so that it holds at the critical point too."""
        first, second = self._residual.first, self._residual.second
        expansion = self._unshifted_v * (second.z_eta * (first.b_t - 1) + second.z_t)
        return (expansion + self._residual.shift * self._dp_drho) / (self.cv * self._isentropic_dp_drho)
