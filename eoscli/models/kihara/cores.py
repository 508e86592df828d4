"""The convex cores of molecules, in units of sigma."""

from math import pi, sqrt
from typing import NamedTuple

from eoscli.errors import InputError
from eoscli.numerics.arrays import Number
from eoscli.parameters.part import Catalogue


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
