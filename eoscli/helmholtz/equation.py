"""A shape with its scales: how temperature, density and pressure in SI units map onto it."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from eoscli.constants import R
from eoscli.helmholtz.shape import Shape, ShapeCritical
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number, greatest

OfTr: TypeAlias = Callable[[Number], Number]
# A critical value that went through a unit conversion, or was printed with 12 digits, is still the critical value.
_JUST_BELOW, _JUST_ABOVE = 1 - 5e-16, 1 + 1e-11


def inverse(Tr: Number) -> Number:
    return 1 / Tr


def constant(Tr: Number) -> Number:
    return 1.0


class Equation(NamedTuple):
    """P = (R T/b) p(eta, theta), with eta = b/(v + shift). Solvers reach b and the shift through Isotherms alone."""

    shape: Shape
    critical: ShapeCritical
    Tc: float
    Pc: float
    theta_ratio: OfTr = inverse  # theta/theta_c
    covolume: OfTr = constant  # b/b_c
    shift: float = 0.0  # m3/mol
    R: float = R
    lowest_T: float = 0.0
    stated: tuple[float, float] | None = None  # a published Tc and Pc, which differ from these by rounding

    @classmethod
    def predicted(
        cls, shape: Shape, critical: ShapeCritical, T_unit: float, b_c: float, gas_constant: float = R
    ) -> "Equation":
        """For a shape with theta = T_unit/T and the molar volume b_c/eta, whose critical point is its own."""
        Tc = float(T_unit / critical.theta)
        return cls(shape, critical, Tc, float(critical.p * gas_constant * Tc / b_c), R=gas_constant)

    @property
    def b_c(self) -> float:
        return self.critical.p * self.R * self.Tc / self.Pc

    @property
    def rho_c(self) -> float:
        return self.critical.eta / (self.b_c - self.shift * self.critical.eta)

    @property
    def Z_c(self) -> float:
        return self.Pc / (self.rho_c * self.R * self.Tc)

    def reduced_T(self, T: Array) -> Array:
        return _reduced(T, self.Tc, self.stated and self.stated[0])

    def reduced_P(self, P: Array) -> Array:
        return _reduced(P, self.Pc, self.stated and self.stated[1])


def snapped(reduced: Array) -> Array:
    """Reduced temperatures or pressures, with those that mean 1 made exactly 1."""
    if greatest(reduced) < _JUST_BELOW:
        return reduced
    return np.where((reduced >= _JUST_BELOW) & (reduced <= _JUST_ABOVE), 1.0, reduced)


def _reduced(values: Array, critical: float, stated: float | None) -> Array:
    """The critical value as a heading prints it, or as it is published, is the critical value too."""
    reduced: Array = values / critical
    if greatest(reduced) < 1 - 1e-5:
        return reduced
    printed, published = float(f"{critical:.7g}") / critical, (stated or critical) / critical
    is_rounded = (reduced >= _JUST_BELOW) & (reduced <= max(printed, published, 1) * _JUST_ABOVE)
    is_published = np.abs(reduced - published) < (1e-13 if stated else 0)
    return np.where(is_rounded | is_published, 1.0, reduced)


class Isotherms:
    """What each point's temperature fixes. `order` is how many derivatives in ln(T) will be asked for."""

    def __init__(self, equation: Equation, Tr: Array, order: int = 0) -> None:
        self.equation = equation
        self.Tr = Tr
        self._order = order
        series = taylor.log_variable(Tr, order) if order else Tr
        self._theta_ratio, self._covolume = equation.theta_ratio(series), equation.covolume(series)
        self._b = equation.b_c * taylor.value(self._covolume)

    @property
    def w(self) -> Array:
        """ln(theta/theta_c): positive where the isotherm has a loop."""
        w: Array = np.log(taylor.value(self._theta_ratio))
        return w

    @property
    def theta(self) -> Array:
        theta: Array = self.equation.critical.theta * np.where(self.Tr == 1, 1.0, taylor.value(self._theta_ratio))
        return theta

    @property
    def RT(self) -> Array:
        return self.equation.R * self.equation.Tc * self.Tr

    @property
    def is_defined(self) -> Array:
        defined: Array = np.isfinite(self.theta + self._b) & (self._b > 0)
        return defined

    @property
    def is_too_cold(self) -> Array:
        return self.Tr < self.equation.lowest_T / self.equation.Tc * (1 - 1e-11)

    def density(self, eta: Number) -> Number:
        shift = self.equation.shift
        return eta / (self._b - shift * eta) if shift else eta / self._b

    def packing(self, rho: Number) -> Number:
        return self._b * rho / (1 + self.equation.shift * rho)

    def pressure(self, p: Number) -> Number:
        return p * self.RT / self._b

    def reduced_pressure(self, P: Number) -> Number:
        return P * self._b / self.RT

    def pressure_from_log(self, ln_p: Array) -> Array:
        """From ln(p/p_c)."""
        P: Array = np.exp(ln_p) * self.Tr * (self.equation.Pc / taylor.value(self._covolume))
        return P

    def log_pressure(self, ln_p: Array) -> Array:
        """ln(P/Pc), from ln(p/p_c)."""
        ln_Pr: Array = ln_p + np.log(self.Tr / taylor.value(self._covolume))
        return ln_Pr

    def log_slope(self, slope: Array) -> Array:
        """d(ln P)/d(ln T) along a curve, from its d(ln p)/dw."""
        theta_ratio, theta_ratio_slope = taylor.terms(self._theta_ratio, 1)
        covolume, covolume_slope = taylor.terms(self._covolume, 1)
        found: Array = slope * theta_ratio_slope / theta_ratio + (1 - covolume_slope / covolume)
        return found

    def expansion_work(self, P: Array, eta_from: Array, eta_to: Array) -> Array:
        """P times the change of molar volume, in which a shift cancels."""
        work: Array = (P / eta_to - P / eta_from) * self._b
        return work

    def theta_rates(self) -> list[Number]:
        """The derivatives of theta in ln(T)."""
        return taylor.derivatives(self.equation.critical.theta * self._theta_ratio, self._order)[1:]

    def covolume_rates(self) -> list[Number]:
        """The derivatives of ln(b) in ln(T)."""
        return taylor.derivatives(taylor.log(self._covolume), self._order)[1:]

    def unshifted_volume(self, eta: Array) -> Array:
        volume: Array = self._b / eta
        return volume
