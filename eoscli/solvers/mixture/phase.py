"""One phase of a mixture at given T, P and composition."""

from typing import Any, NamedTuple

import numpy as np

from eoscli.helmholtz.mixture import AS_VAPOUR, Composition, MixtureEquation, select_points
from eoscli.numerics.arrays import Array, Number
from eoscli.numerics.fractions import dot

# The last Newton step of a density. It leaves an error of its square, and one of its fourth power in G.
ROUGH, EXACT = 1e-2, 1e-8


class Phase(NamedTuple):
    ln_x: Array
    eta: Array
    ln_phi: Array

    @property
    def ln_f(self) -> Array:
        """ln(f_i/P), the logarithm of each fugacity over the pressure."""
        ln_f: Array = self.ln_x + self.ln_phi
        return ln_f

    def at(self, points: Array) -> "Phase":
        return Phase(*(array.take(points, axis=-1) for array in self))

    def replaced_where(self, condition: Array, other: "Phase") -> "Phase":
        return Phase(*(np.where(condition, theirs, ours) for ours, theirs in zip(self, other, strict=True)))


class FixedTP(NamedTuple):
    """A model at a temperature and a pressure for each point."""

    equation: MixtureEquation
    temperature_terms: Any
    T: Array
    rho_ideal: Array  # P/(R T)

    @classmethod
    def of(cls, equation: MixtureEquation, T: Array, P: Array) -> "FixedTP":
        return cls(equation, equation.temperature_terms(T), T, P / (equation.R * T))

    @property
    def P(self) -> Array:
        P: Array = self.rho_ideal * self.equation.R * self.T
        return P

    def at(self, points: Array) -> "FixedTP":
        terms = select_points(self.temperature_terms, points)
        return FixedTP(self.equation, terms, self.T[points], self.rho_ideal[points])

    def composition(self, ln_x: Array) -> Composition:
        return self.equation.composition(self.temperature_terms, np.exp(ln_x))

    def phase(self, ln_x: Array, start: Number, tolerance: float = EXACT) -> Phase:
        """On the same branch as the packing `start`, or on another if that has no root."""
        composition = self.composition(ln_x)
        eta = composition.packing(self.rho_ideal, start, tolerance)
        return Phase(ln_x, eta, composition.ln_phi(eta, self.rho_ideal))

    def phase_at_packing(self, ln_x: Array, eta: Array) -> Phase:
        return Phase(ln_x, eta, self.composition(ln_x).ln_phi(eta, self.rho_ideal))

    def phase_and_dlnphi_dn(self, ln_x: Array, start: Number) -> tuple[Phase, Array]:
        composition = self.composition(ln_x)
        eta = composition.packing(self.rho_ideal, start, EXACT)
        ln_phi, derivatives = composition.ln_phi_and_derivatives(eta, self.rho_ideal)
        return Phase(ln_x, eta, ln_phi), derivatives.dlnphi_dn_at_pressure

    def phase_of_least_gibbs(self, ln_x: Array) -> Phase:
        """The vapour's root or the liquid's, whichever is the more stable."""
        vapour, liquid = self.phase(ln_x, AS_VAPOUR), self.phase(ln_x, self.equation.liquid_packing)
        is_liquid = (dot(np.exp(ln_x), liquid.ln_phi - vapour.ln_phi) < 0) | np.isnan(vapour.eta)
        return vapour.replaced_where(is_liquid, liquid)
