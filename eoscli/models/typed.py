"""Shapes from a user's formula for z, checked before a solver sees them."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from eoscli.errors import InputError
from eoscli.helmholtz.shape import DENSEST, CompressibilityShape, Shape
from eoscli.numerics.arrays import Number

Z: TypeAlias = Callable[[Number, Number], Number]
_FARTHEST_POLE = 100.0


def typed_shape(formula: Z, eta_max: float | None) -> Shape:
    """`eta_max` defaults to the pole of z."""

    def z(eta: Number, theta: Number) -> Number:
        return formula(eta, theta) + 0 * eta * theta  # a formula may leave out either variable

    dilute = z(np.float64(1e-14), np.array([0.5, 5.0, 50.0]))
    worst = dilute[np.argmax(np.abs(dilute - 1))]
    if not abs(worst - 1) < 1e-9:
        raise InputError(f"z has no ideal-gas limit: it must tend to 1 as eta tends to 0, but gives {worst:.10g}")
    if eta_max is not None and not 0 < eta_max <= 1e6:
        raise InputError(f"eta_max is {eta_max:g}. Give the positive eta at which z has its pole")
    pole = _first_pole(z, eta_max or _FARTHEST_POLE)
    if eta_max is None:
        if pole is None:
            raise InputError("z has no pole, so its densities have no limit. Give one as eta_max")
        eta_max = pole
    elif pole is not None:
        if pole < eta_max * (1 - 1e-3):
            raise InputError(f"z has a pole at eta = {pole:.6g}, below eta_max = {eta_max:g}. Set eta_max to the pole")
        eta_max = pole  # eta_max was the pole, rounded up
    return CompressibilityShape(z, eta_max, _diverges(z, eta_max))


def _hot(z: Z, eta: Number) -> Number:
    return z(eta, 1e-9)


def _diverges(z: Z, eta: float) -> bool:
    far, near, nearest = _hot(z, eta * np.array([1 - 2.0**-16, 1 - 2.0**-32, DENSEST]))
    return bool(nearest - near > max(0.0, (near - far) / 2))


def _first_pole(z: Z, limit: float) -> float | None:
    """Zoom in on the first place where z stops rising, and see whether it diverges there."""
    eta = np.geomspace(limit * 1e-4, limit, 4000)
    for zoom in range(9):
        values = _hot(z, eta)
        stops = np.flatnonzero(~(values[1:] >= values[:-1]) & (values[:-1] > 2))
        if not len(stops):
            if zoom == 0:
                return None
            break
        pole = eta[stops[0]]
        eta = np.linspace(eta[max(stops[0] - 1, 0)], eta[stops[0] + 1], 129)
    return float(pole) if _diverges(z, pole) else None
