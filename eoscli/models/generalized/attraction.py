"""Attractive terms theta eta/pi(eta), as volume functions (Yun, Shi and Shi 2000).

Each returns k1, k2, ... of pi = 1 + k1 eta + k2 eta^2 + ...
"""

from typing import TypeAlias

import numpy as np

from eoscli.errors import InputError
from eoscli.parameters.part import Catalogue

Coefficients: TypeAlias = tuple[float, ...]
ATTRACTIONS = Catalogue()


@ATTRACTIONS.part("vdw")
def van_der_waals() -> Coefficients:
    return ()


@ATTRACTIONS.part("rk")
def redlich_kwong() -> Coefficients:
    return (1.0,)


@ATTRACTIONS.part("pr")
def peng_robinson() -> Coefficients:
    return 2.0, -1.0


@ATTRACTIONS.part("martin", defaults={"r": "(1/8 - B)/B", "B": "0.857*Zc - 0.1674"})
def martin(*, r: float) -> Coefficients:
    """pi = (1 + r eta)^2 (Martin 1979)."""
    return 2 * r, r * r


@ATTRACTIONS.part("patel-teja", defaults={"zeta_c": "0.329032 - 0.076799*omega + 0.0211947*omega^2"})
def patel_teja(*, zeta_c: float) -> Coefficients:
    """pi = 1 + (1 + r) eta - r eta^2 (Patel and Teja 1982). zeta_c is the equation's Z_c, not the measured one."""
    if not 0 < zeta_c < 1:
        raise InputError(f"zeta_c is {zeta_c:g}, but a critical compressibility factor lies between 0 and 1")
    roots = np.roots([1, 2 - 3 * zeta_c, 3 * zeta_c**2, -(zeta_c**3)])
    B = min(root.real for root in roots if root.imag == 0 and root.real > 0)
    r = float((1 - 3 * zeta_c) / B)
    return 1 + r, -r


@ATTRACTIONS.part(
    "als",
    defaults={
        "B1": "0.08974 - 0.03452*omega + 0.00330*omega^2",
        "B2": "0.03686 + 0.00405*omega - 0.01073*omega^2 + 0.00157*omega^3",
        "B3": "0.15400 + 0.14122*omega - 0.00272*omega^2 - 0.00484*omega^3",
    },
)
def adachi_lu_sugie(*, B1: float, B2: float, B3: float) -> Coefficients:
    """pi = (1 - eta B2/B1)(1 + eta B3/B1) (Adachi, Lu and Sugie 1983). Only the ratios matter."""
    return (B3 - B2) / B1, -B2 * B3 / B1**2


@ATTRACTIONS.part("pi", defaults={"k1": "0", "k2": "0", "k3": "0", "k4": "0"})
def general(*, k1: float, k2: float, k3: float, k4: float) -> Coefficients:
    return k1, k2, k3, k4
