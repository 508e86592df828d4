"""Attractive terms theta eta/pi(eta), with the volume function pi = 1 + k1 eta + ... (Yun, Shi and Shi 2000)."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from eoscli.errors import InputError
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Number
from eoscli.parameters.part import Catalogue

Coefficients: TypeAlias = tuple[Number, ...]
ATTRACTIONS = Catalogue()
_SERIES_TERMS, _SERIES_REACH = 9, 0.01


def _as_they_are(*k: Number) -> Coefficients:
    return k


class VolumeFunction(NamedTuple):
    ratios: tuple[float, ...]  # of volumes to b, which a mixture averages
    coefficients: Callable[..., Coefficients] = _as_they_are  # k1, k2, ... from those


def volume_function(eta: Number, k: Coefficients) -> Number:
    pi_minus_1 = 0.0
    for coefficient in reversed(k):
        pi_minus_1 = (pi_minus_1 + coefficient) * eta
    return 1 + pi_minus_1


def attraction_integral(eta: Number, k1: Number = 0.0, k2: Number = 0.0) -> Number:
    """The integral of 1/pi from 0 to eta, for a pi of the second degree at most."""
    discriminant = k1 * k1 - 4 * k2
    if isinstance(discriminant, float) and discriminant > 0:
        root = discriminant**0.5
        return taylor.log1p(eta * root / (1 + eta * ((k1 - root) / 2))) / root
    t = eta / (2 + k1 * eta)
    if isinstance(discriminant, float) and discriminant == 0:
        return 2 * t
    # artanh(sqrt(y))/sqrt(y), which passes smoothly through y = 0 into an arctangent
    y, series = discriminant * t * t, 0.0
    for n in reversed(range(_SERIES_TERMS)):
        series = series * y + 1 / (2 * n + 1)
    is_real = taylor.value(y) > 0
    root = taylor.sqrt(taylor.where(is_real, y, -y))
    closed = taylor.where(is_real, taylor.log1p(2 * root / (1 - root)) / 2, taylor.atan(root)) / root
    return 2 * t * taylor.where(np.abs(taylor.value(y)) < _SERIES_REACH, series, closed)


@ATTRACTIONS.part("vdw")
def van_der_waals() -> VolumeFunction:
    return VolumeFunction(())


@ATTRACTIONS.part("rk")
def redlich_kwong() -> VolumeFunction:
    return VolumeFunction((1.0,))


@ATTRACTIONS.part("pr")
def peng_robinson() -> VolumeFunction:
    return VolumeFunction((2.0, -1.0))


def _squared(r: Number) -> Coefficients:
    return 2 * r, r * r


@ATTRACTIONS.part("martin", defaults={"r": "(1/8 - B)/B", "B": "0.857*Zc - 0.1674"})
def martin(*, r: float) -> VolumeFunction:
    """pi = (1 + r eta)^2 (Martin 1979)."""
    return VolumeFunction((r,), _squared)


def _patel_teja(r: Number) -> Coefficients:
    return 1 + r, -r


@ATTRACTIONS.part("patel-teja", defaults={"zeta_c": "0.329032 - 0.076799*omega + 0.0211947*omega^2"})
def patel_teja(*, zeta_c: float) -> VolumeFunction:
    """pi = 1 + (1 + r) eta - r eta^2 (Patel and Teja 1982). zeta_c is the equation's Z_c, not the measured one."""
    if not 0 < zeta_c < 1:
        raise InputError(f"zeta_c is {zeta_c:g}, but a critical compressibility factor lies between 0 and 1")
    roots = np.roots([1, 2 - 3 * zeta_c, 3 * zeta_c**2, -(zeta_c**3)])
    B = min(root.real for root in roots if root.imag == 0 and root.real > 0)
    return VolumeFunction((float((1 - 3 * zeta_c) / B),), _patel_teja)


def _two_factors(below: Number, above: Number) -> Coefficients:
    return above - below, -below * above


@ATTRACTIONS.part(
    "als",
    defaults={
        "B1": "0.08974 - 0.03452*omega + 0.00330*omega^2",
        "B2": "0.03686 + 0.00405*omega - 0.01073*omega^2 + 0.00157*omega^3",
        "B3": "0.15400 + 0.14122*omega - 0.00272*omega^2 - 0.00484*omega^3",
    },
)
def adachi_lu_sugie(*, B1: float, B2: float, B3: float) -> VolumeFunction:
    """pi = (1 - eta B2/B1)(1 + eta B3/B1) (Adachi, Lu and Sugie 1983). Only the ratios matter."""
    return VolumeFunction((B2 / B1, B3 / B1), _two_factors)


@ATTRACTIONS.part("pi", defaults={"k1": "0", "k2": "0", "k3": "0", "k4": "0"})
def general(*, k1: float, k2: float, k3: float, k4: float) -> VolumeFunction:
    return VolumeFunction((k1, k2, k3, k4))
