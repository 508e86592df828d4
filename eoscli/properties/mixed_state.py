"""The properties of one phase of a mixture, with its volume shift applied."""

from functools import cached_property

import numpy as np

from eoscli.constants import R
from eoscli.helmholtz.means import residual_gibbs
from eoscli.helmholtz.mixture import MixedEquation, mean_of
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, quiet


class MixedState:
    """Residual properties are relative to the ideal gas at the same T, P and composition."""

    def __init__(self, equation: MixedEquation, T: Array, P: Array, x: Array, eta: Array) -> None:
        self._equation = equation
        self.T, self.P, self.x, self.eta = T, P, x, eta
        self._shift = equation.shifts @ x

    def where(self, rows: Array) -> "MixedState":
        if rows.dtype == bool and rows.all():
            return self
        return MixedState(self._equation, self.T[rows], self.P[rows], self.x[:, rows], self.eta[rows])

    @cached_property
    @quiet
    def rho(self) -> Array:
        rho: Array = 1 / (mean_of(self._equation.conditions(self.T).averages[0], self.x) / self.eta - self._shift)
        return rho

    @property
    def Z(self) -> Array:
        Z: Array = self.P / (self.rho * R * self.T)
        return Z

    @property
    def crowding(self) -> Array:
        """The packing over the critical packing."""
        ratio: Array = self.eta / (self._equation.critical_packings @ self.x)
        return ratio

    @property
    def is_surely_liquid(self) -> Array:
        """Even if it is the loosest phase of a split."""
        return self.crowding > 2

    @cached_property
    @quiet
    def _gibbs(self) -> list[Array]:
        """g, and its derivative in ln(T)."""
        T = taylor.log_variable(self.T, 1)
        averages, constants = self._equation.conditions(T)
        means = [mean_of(average, self.x) + np.zeros(len(self.T)) for average in averages]
        return taylor.terms(residual_gibbs(self._equation, self.eta, means, constants, self.P / R / T), 1)

    @property
    def h_res(self) -> Array:
        h: Array = -R * self.T * self._gibbs[1] - self.P * self._shift
        return h

    @property
    def s_res(self) -> Array:
        s: Array = -R * (self._gibbs[0] + self._gibbs[1])
        return s
