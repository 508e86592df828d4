"""The dimensionless core of an equation of state."""

from collections.abc import Callable

from eoscli.helmholtz.quadrature import residual_helmholtz
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number

# Densities stop this short of eta_max. A cold Dieterici liquid lies closer still, and is placed here.
DENSEST = 1 - 2.0**-48


class Shape:
    """z(eta, theta), for a reduced density eta = b rho and a theta that rises as the fluid cools.

    The reduced pressure is p = P b/(R T) = eta z. One shape serves every fluid and alpha function.
    `theta` may be a Taylor series in every method, and the results then carry its derivatives.
    """

    eta_max: float
    has_pole = True  # whether the pressure diverges at eta_max

    def z_terms(self, eta: Number, theta: Number, order: int) -> list[Number]:
        """The Taylor terms of z in eta."""
        raise NotImplementedError

    def helmholtz(self, eta: Array, theta: Number) -> Number:
        """A_res/(R T)."""
        raise NotImplementedError

    def p_terms(self, eta: Number, theta: Number, order: int) -> list[Number]:
        """The Taylor terms of the reduced pressure in eta."""
        z = self.z_terms(eta, theta, order)
        return [eta * z[0], *(eta * z[k] + z[k - 1] for k in range(1, order + 1))]


class HelmholtzShape(Shape):
    """A shape whose closed form is the Helmholtz energy."""

    def z_terms(self, eta: Number, theta: Number, order: int) -> list[Number]:
        series = self.helmholtz(taylor.variable(eta, order + 1, taylor.OUTER), theta)
        a = taylor.terms(series, order + 1, taylor.OUTER)
        return [1 + eta * a[1], *((k + 1) * eta * a[k + 1] + k * a[k] for k in range(1, order + 1))]


class CompressibilityShape(Shape):
    """A shape whose closed form is z."""

    def __init__(self, z: Callable[[Number, Number], Number], eta_max: float, has_pole: bool = True) -> None:
        self.z = z
        self.eta_max = eta_max
        self.has_pole = has_pole

    def z_terms(self, eta: Number, theta: Number, order: int) -> list[Number]:
        return taylor.terms(self.z(taylor.variable(eta, order, taylor.OUTER), theta), order, taylor.OUTER)

    def helmholtz(self, eta: Array, theta: Number) -> Number:
        return residual_helmholtz(self.z, self.eta_max, eta, theta)
