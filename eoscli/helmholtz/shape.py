"""The dimensionless core of an equation of state, which is all that the pure solvers know of a model."""

from collections.abc import Callable
from math import inf
from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.quadrature import residual_helmholtz
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number

# Densities stop this short of the limit. A cold Dieterici liquid lies closer still, and is placed here.
DENSEST = 1 - 2.0**-48


class ShapeCritical(NamedTuple):
    """A shape's critical point, and how coexistence leaves it."""

    eta: float
    theta: float
    z: float
    opening: float  # the densities are eta (1 +- opening sqrt(w)), where w = ln(theta/theta_c) is small
    slope: float  # d(ln p)/dw

    @property
    def p(self) -> float:
        return self.eta * self.z


class Shape:
    """A residual Helmholtz energy in a reduced density eta and a theta that rises as the fluid cools.

    The reduced pressure is p = eta z. One shape may serve many fluids, and is then solved only once.
    `theta` may be a Taylor series in every method but `limit`, and the results then carry its derivatives.
    """

    eta_max: float
    has_pole = True  # whether the pressure diverges at the limit
    stride = 1.0  # the longest safe step in a liquid's ln(eta); short where false loops lie in wait
    is_trusted = True  # whether the phases joined to the critical point are known to be the right ones
    search_thetas: Array = 4.0 ** np.arange(-7, 11)  # where to look for the critical point, the hottest first
    coldest_theta = inf
    # An empirical equation may be very flat or not analytic at its critical point, which lies near eta = theta = 1.
    is_empirical = False
    magnitude = 10.0  # of the terms that cancel in z, which sets its rounding error

    def helmholtz(self, eta: Array, theta: Number) -> Number:
        """A_res/(R T)."""
        raise NotImplementedError

    def z_terms(self, eta: Number, theta: Number, order: int) -> list[Number]:
        """The Taylor terms of z in eta."""
        series = self.helmholtz(taylor.variable(eta, order + 1, taylor.OUTER), theta)
        a = taylor.terms(series, order + 1, taylor.OUTER)
        return [1 + eta * a[1], *((k + 1) * eta * a[k + 1] + k * a[k] for k in range(1, order + 1))]

    def p_terms(self, eta: Number, theta: Number, order: int) -> list[Number]:
        """The Taylor terms of the reduced pressure in eta."""
        z = self.z_terms(eta, theta, order)
        return [eta * z[0], *(eta * z[k] + z[k - 1] for k in range(1, order + 1))]

    def energy_and_z(self, eta: Array, theta: Array) -> tuple[Array, Array, Array]:
        """A_res/(R T), z and dz/d(eta), in one evaluation where the shape allows."""
        series = self.helmholtz(taylor.variable(eta, 2, taylor.OUTER), theta)
        a, first, second = taylor.terms(series, 2, taylor.OUTER)
        return a, 1 + eta * first, first + 2 * eta * second

    def limit(self, theta: Number) -> Number:
        """The highest eta."""
        return self.eta_max

    def split(self) -> tuple["Shape", "Shape | None"]:
        """Two shapes whose energies add up to this one's: a smooth one, and any that has a kink."""
        return self, None


class CompressibilityShape(Shape):
    """A shape whose closed form is z. Its energy is integrated, unless that has a closed form too."""

    def __init__(
        self,
        z: Callable[[Number, Number], Number],
        eta_max: float,
        energy: Callable[[Number, Number], Number] | None = None,
    ) -> None:
        self.z = z
        self.eta_max = eta_max
        self._energy = energy

    def helmholtz(self, eta: Array, theta: Number) -> Number:
        if self._energy:
            return self._energy(eta, theta)
        return residual_helmholtz(self.z, self.limit(taylor.value(theta)), eta, theta)

    def z_terms(self, eta: Number, theta: Number, order: int) -> list[Number]:
        return taylor.terms(self.z(taylor.variable(eta, order, taylor.OUTER), theta), order, taylor.OUTER)

    def energy_and_z(self, eta: Array, theta: Array) -> tuple[Array, Array, Array]:
        z, slope = self.z_terms(eta, theta, 1)
        return self.helmholtz(eta, theta), z, slope
