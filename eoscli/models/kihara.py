"""The simple perturbation theory of Kihara fluids (Lago, López-Martín, Garzón and Vega 1994), with its errata mended.

Lengths are in units of sigma. eta is the hard bodies' packing fraction, and theta is 1/T* = epsilon/(k T).
"""

from functools import lru_cache
from math import pi, sqrt
from typing import NamedTuple

from eoscli.errors import InputError
from eoscli.helmholtz.shape import HelmholtzShape
from eoscli.numerics.arrays import Number
from eoscli.numerics.taylor import log1p, value, where
from eoscli.parameters.part import Catalogue

_WELL = 2 ** (1 / 6)  # the distance between cores at the potential's minimum


class Body(NamedTuple):
    """The three measures of a convex body."""

    radius: Number  # the integral of mean curvature, over 4 pi
    area: Number
    volume: Number

    def thickened(self, h: Number) -> "Body":
        """Steiner's formulas for the parallel body at the distance h."""
        return Body(
            self.radius + h,
            self.area + 4 * pi * h * (2 * self.radius + h),
            self.volume + h * (self.area + 4 * pi * h * (self.radius + h / 3)),
        )


CORES = Catalogue()
_ELONGATION_STARTS = {"elongation": ("0.5",)}


@CORES.part("point")
def point() -> Body:
    return Body(0.0, 0.0, 0.0)


@CORES.part("rod", defaults={"elongation": "0"}, starts=_ELONGATION_STARTS)
def rod(*, elongation: float) -> Body:
    return Body(elongation / 4, 0.0, 0.0)


@CORES.part("hexagon", starts=_ELONGATION_STARTS)
def hexagon(*, elongation: float) -> Body:
    """The elongation is the length of a side; both faces count towards the area."""
    return Body(3 * elongation / 4, 3 * sqrt(3) * elongation**2, 0.0)


@CORES.part("convex", starts={"R_c": ("0.3",), "S_c": ("0",), "V_c": ("0",)})
def convex(*, R_c: float, S_c: float, V_c: float) -> Body:
    slack = 1.01  # a sphere typed with three digits is still a sphere
    if S_c > slack * 4 * pi * R_c**2 or 12 * pi * R_c * V_c > slack * S_c**2 or V_c > slack * 4 / 3 * pi * R_c**3:
        raise InputError(
            "no convex body has these R_c, S_c and V_c, which must obey S_c <= 4 pi R_c^2 and "
            "12 pi R_c V_c <= S_c^2. Give them in units of sigma"
        )
    return Body(R_c, S_c, V_c)


def _hard_diameter(theta: Number) -> Number:
    """Verlet and Weis's closed form, which is the one that gives the paper's Table 2."""
    return (0.3837 + 1.068 * theta) / (0.4293 + theta)


def _tail_moments(y: Number) -> list[Number]:
    """U_k: the integrals of y^k times the perturbing potential, from y outwards, for k = 0, 1, 2."""
    inverse_6 = (1 / y) ** 6
    moments, power = [], y
    for k in range(3):
        outside = power * inverse_6 * (inverse_6 / (11 - k) - 2 / (5 - k))
        inside = 1 / (11 - k) - 2 / (5 - k) - (1 - power) / (k + 1)
        moments.append(where(value(y) >= 1, outside, inside))
        power = power * y
    return moments


class KiharaShape(HelmholtzShape):
    eta_max = 1.0

    def __init__(self, core: Body) -> None:
        self.core = core

    def hard_body(self, theta: Number) -> Body:
        return self.core.thickened(_hard_diameter(theta) / 2)

    def helmholtz(self, eta: Number, theta: Number) -> Number:
        body = self.hard_body(theta)
        asphericity = body.radius * body.area / (3 * body.volume)
        crowding = eta / (1 - eta)
        hard = (asphericity**2 - 1) * log1p(-eta) + asphericity * crowding * (3 + asphericity * (1 + crowding))
        return hard + eta * (theta * _WELL / (2 * body.volume)) * self._attraction_integral(body, crowding, theta)

    @staticmethod
    def _attraction_integral(body: Body, crowding: Number, theta: Number) -> Number:
        """J, for a pair correlation function that falls from its contact value g to 1 across the gap b."""
        d = _hard_diameter(theta)
        R, S = 2 * body.radius, 2 * body.area + 8 * pi * body.radius**2
        weight = body.area**2 / (S * body.volume)
        linear = weight * (body.radius + 4 * pi * body.radius**3 / body.area)
        quadratic = weight * 2 * body.radius**2 * body.area / (9 * body.volume)
        g = (1 + crowding) * (1 + crowding * (linear + quadratic * crowding))
        b = R / g
        A = (1 - g) * (S + 4 * pi * R * b) / (4 * pi * b * (R + b))
        B = g - 1 - A
        area_terms = (S - 8 * pi * R * d + 4 * pi * d * d, 8 * pi * _WELL * (R - d), 4 * pi * _WELL**2)
        line_terms = (S - 4 * pi * R * d, 4 * pi * _WELL * R, 0.0)
        near, far = _tail_moments(d / _WELL), _tail_moments((d + b) / _WELL)
        gap = [inner - outer for inner, outer in zip(near, far, strict=True)]
        return _dot(area_terms, near) + A * _dot(area_terms, gap) + B * _dot(line_terms, gap)


def _dot(coefficients: tuple[Number, ...], moments: list[Number]) -> Number:
    return sum(coefficient * moment for coefficient, moment in zip(coefficients, moments, strict=True))


@lru_cache(maxsize=512)
def kihara_shape(core: Body) -> KiharaShape:
    if not all(0 <= measure < 1e6 for measure in core):
        raise InputError("the core's size is negative or huge. Give it in units of sigma, such as elongation=0.6")
    return KiharaShape(core)
