"""The properties of an activity model's phases. What needs a liquid's volume is NaN, since the model has none."""

from functools import cached_property

import numpy as np

from eoscli.models.activity.equation import GammaPhi, is_liquid_label
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number, quiet
from eoscli.properties.ideal_gas import STANDARD_PRESSURE
from eoscli.properties.mixture import MixtureState
from eoscli.properties.state import state_property


class GammaPhiState(MixtureState):
    equation: GammaPhi

    @cached_property
    def _if_vapour(self) -> Array:
        """1 for a vapour, and NaN for anything else."""
        return np.where(is_liquid_label(self.eta) | np.isnan(self.eta), np.nan, 1)

    @quiet
    def _ln_phi_terms(self, order: int) -> list[Array]:
        """Returns ln(phi) of each phase as a whole, and its derivatives in ln(T)."""
        g = self.equation.liquid_gibbs(taylor.log_variable(self.T, order), self.P, self.x)
        return [np.where(is_liquid_label(self.eta), term, 0 * self.eta) for term in taylor.derivatives(g, order)]

    @state_property
    def ln_phi(self) -> Number:
        return self._ln_phi_terms(0)[0]

    @state_property
    def h_res(self) -> Number:
        return -self._R * self.T * self._ln_phi_terms(1)[1]

    @state_property
    def s_res(self) -> Number:
        return self.h_res / self.T - self._R * self.ln_phi

    @state_property
    def cp_res(self) -> Number:
        return -self._R * sum(self._ln_phi_terms(2)[1:])

    @state_property
    def s(self) -> Number:
        return self._ideal_gas.s(self.T) - self._R * np.log(self.P / STANDARD_PRESSURE) + self.s_res

    @state_property
    def rho(self) -> Number:
        return self._if_vapour * self.P / (self._R * self.T)

    @state_property
    def cv(self) -> Number:
        return self._if_vapour * (self._ideal_cp - self._R)

    @state_property
    def w(self) -> Number:
        molar_mass = np.nan if self.molar_mass is None else self.molar_mass
        return np.sqrt(self._ideal_cp / self.cv * self._R * self.T / molar_mass)

    @state_property
    def mu_JT(self) -> Number:
        return 0 * self._if_vapour
