"""A shape with its scales and its dependence on temperature: all that a solver sees of a model."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from eoscli.constants import R
from eoscli.helmholtz.shape import Shape
from eoscli.numerics.arrays import Number

OfTr: TypeAlias = Callable[[Number], Number]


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


class Equation(NamedTuple):
    """P = (R T/b) p(eta, theta), with eta = b/(v + shift)."""

    shape: Shape
    critical: ShapeCritical
    Tc: float
    Pc: float
    coldness: OfTr  # theta/theta_c
    covolume: OfTr  # b/b_c
    shift: float  # m3/mol
    alpha: OfTr | None = None  # a/a_c, for the equations that have one
    molecule: tuple[float, float] | None = None  # epsilon/k in K and N_A sigma^3 in m3/mol, for molecular theories

    @property
    def b_c(self) -> float:
        return self.critical.p * R * self.Tc / self.Pc

    @property
    def a_c(self) -> float:
        return self.critical.theta * self.b_c * R * self.Tc

    @property
    def rho_c(self) -> float:
        return float(self.density(self.critical.eta, self.b_c))

    def density(self, eta: Number, b: Number) -> Number:
        return eta / (b - self.shift * eta) if self.shift else eta / b
