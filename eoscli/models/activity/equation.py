"""The modified Raoult's law, as a mixture model: ln(phi_i) = ln(gamma_i P_sat_i/P) in a liquid, and 0 in the vapour.

The solvers tell phases apart by their packings, and the boundary trace has those among its unknowns. This model has no
densities, so a packing is only a label: one value for the vapour, and for a liquid another, which rises a little with
its likely density so that two liquids have an order. The term (ln(eta/label))^2/2 is added to g to make each label a
root. That term and its slope vanish there, so no result depends on it.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from eoscli.helmholtz.mixture import Composition, GibbsDerivatives, MixtureEquation, WilsonConstants
from eoscli.models.activity.excess import Excess, mean
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number

_VAPOUR, _BETWEEN, _LIQUID = 0.01, 0.1, 0.5  # packings
_USUAL_TR = 0.65  # at which rough K-values are made exact
_LEAST_SLOPE = 0.5  # of ln(P_sat) in -Tc/T. A Henry constant may have any


class Volatile(NamedTuple):
    """A component."""

    ln_P_sat: Callable[[Number], Number]
    Tc: float  # or a rough stand-in for it
    mass_density: float  # a rough one, in kg/m3


class _Terms(NamedTuple):
    T: Array
    ln_P_sat: Array
    coefficients: list[Array]


class GammaPhi(MixtureEquation):
    limit, liquid_packing = 1.0, _LIQUID
    has_critical_points = False

    def __init__(self, components: Sequence[Volatile], excess: Excess) -> None:
        super().__init__([])
        self.size, self.components, self.excess = len(components), components, excess
        self.shifts, self.critical_packings = np.zeros(self.size), np.full(self.size, _BETWEEN)
        self.ln_labels = np.log(_LIQUID) + np.log([own.mass_density / 1000 for own in components]) / 10

    def ln_P_sat(self, T: Number) -> Number:
        return taylor.stack([own.ln_P_sat(T) + 0 * T for own in self.components])

    def temperature_terms(self, T: Array) -> Any:
        return _Terms(T, self.ln_P_sat(T), self.excess.coefficients(T))

    def composition(self, temperature_terms: Any, x: Array) -> Composition:
        return _Phase(self, temperature_terms, x)

    def liquid_gibbs(self, T: Number, P: Array, x: Array) -> Number:
        """sum x_i ln(phi_i)."""
        return mean(x, self.ln_P_sat(T)) - np.log(P) + self.excess.energy(x, self.excess.coefficients(T))

    def pure_liquid_ln_phi(self, T: Array, P: Array) -> Array:
        return np.asarray(self.ln_P_sat(T) - np.log(P))

    def pseudo_critical_T(self, x: Array) -> Number:
        return np.inf

    def _rough_volatilities(self) -> WilsonConstants:
        rows = []
        for own in self.components:
            ln_P, log_slope = taylor.terms(own.ln_P_sat(taylor.log_variable(np.array([_USUAL_TR * own.Tc]), 1)), 1)
            slope = max(float(np.squeeze(log_slope)) * _USUAL_TR, _LEAST_SLOPE)
            rows.append([own.Tc, np.exp(float(np.squeeze(ln_P)) + slope * (1 / _USUAL_TR - 1)), slope])
        return WilsonConstants(*np.array(rows).T[:, :, None])


def is_liquid_label(eta: Array) -> Array:
    return np.asarray(eta > _BETWEEN)


class _Phase(Composition):
    def __init__(self, equation: GammaPhi, terms: _Terms, x: Array) -> None:
        self._equation, self._terms, self._x = equation, terms, x + np.zeros(len(terms.T))
        self._ln_label = equation.ln_labels @ self._x

    def packing(self, rho_ideal: Array, start: Number, tolerance: float) -> Array:
        return np.where(start > _BETWEEN, np.exp(self._ln_label), _VAPOUR)

    def compressibility(self, eta: Array) -> Array:
        """The model has no equation of state, so it has no z of its own."""
        return np.full(len(self._terms.T), np.nan)

    def _ln_phi(self, ln_gamma: Array, eta: Array, rho_ideal: Array) -> Array:
        ln_P = np.log(rho_ideal * self._equation.R * self._terms.T)
        return np.where(is_liquid_label(eta), ln_gamma + self._terms.ln_P_sat - ln_P, 0 * eta)

    def ln_phi(self, eta: Array, rho_ideal: Array) -> Array:
        if not is_liquid_label(eta).any():
            return self._x * eta * 0
        return self._ln_phi(self._equation.excess.ln_gamma(self._x, self._terms.coefficients), eta, rho_ideal)

    def ln_phi_and_derivatives(self, eta: Array, rho_ideal: Array) -> tuple[Array, GibbsDerivatives]:
        ln_gamma, slopes = self._equation.excess.ln_gamma_and_slopes(self._x, self._terms.coefficients)
        is_liquid = is_liquid_label(eta)
        off_label = np.log(eta) - np.where(is_liquid, self._ln_label, np.log(_VAPOUR))
        doff_dn = (self._ln_label - self._equation.ln_labels[:, None]) * is_liquid
        dlnphi_dn = np.where(is_liquid, slopes, 0) + doff_dn[:, None] * doff_dn
        ln_phi = self._ln_phi(ln_gamma, eta, rho_ideal) + off_label * doff_dn
        return ln_phi, GibbsDerivatives(off_label, np.ones(len(off_label)), doff_dn, dlnphi_dn)

    def slopes_in_ln_P(self, eta: Array, rho_ideal: Array) -> tuple[Array, Array]:
        return np.zeros(self._x.shape) - is_liquid_label(eta), np.zeros(len(eta))
