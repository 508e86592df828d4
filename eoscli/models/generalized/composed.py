"""Shapes composed of a repulsion, an attraction and a coupling (Román, Mulero and Cuadros 2004)."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from eoscli.errors import InputError
from eoscli.helmholtz.shape import CompressibilityShape, Shape
from eoscli.models.generalized.attraction import Coefficients
from eoscli.models.generalized.repulsion import REPULSIONS
from eoscli.numerics.arrays import Number
from eoscli.numerics.taylor import exp
from eoscli.parameters.part import Catalogue

COUPLINGS = Catalogue()


@COUPLINGS.part("additive")
def additive(repulsion: Number, attraction: Number) -> Number:
    return repulsion - attraction


@COUPLINGS.part("exponential")
def exponential(repulsion: Number, attraction: Number) -> Number:
    """Dieterici's form."""
    return repulsion * exp(-attraction)


@lru_cache(maxsize=512)
def composed_shape(
    repulsion: str, arguments: tuple[tuple[str, float], ...], k: Coefficients, couple: Callable[..., Number]
) -> Shape:
    """The same object for the same equation, so that fluids share its critical point and coexistence curve."""
    z_repulsive, eta_max = REPULSIONS[repulsion].function(**dict(arguments))
    _check_volume_function(k, eta_max)

    def z(eta: Number, theta: Number) -> Number:
        pi_minus_1 = 0.0
        for coefficient in reversed(k):
            pi_minus_1 = (pi_minus_1 + coefficient) * eta
        return couple(z_repulsive(eta), theta * (eta / (1 + pi_minus_1)))

    return CompressibilityShape(z, eta_max)


def _check_volume_function(k: Coefficients, eta_max: float) -> None:
    if not all(abs(coefficient) < 1e100 for coefficient in k):
        raise InputError("the volume function pi has a coefficient that is not finite. Check its parameters")
    if sum(min(coefficient, 0) * eta_max**n for n, coefficient in enumerate(k, 1)) > -1:
        return
    # Rounding moves a double root a little off the real axis.
    zeros = [root.real for root in np.roots([*reversed(k), 1]) if abs(root.imag) < 1e-7 and root.real > 0]
    if min(zeros, default=np.inf) < eta_max * (1 - 1e-7):
        raise InputError(
            f"the volume function pi vanishes at eta = {min(zeros):.6g}, below the pole at {eta_max:g}. "
            "Choose coefficients that keep it positive"
        )
