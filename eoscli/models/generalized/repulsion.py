"""Repulsive terms z_rep(eta)."""

from collections.abc import Callable
from typing import NamedTuple

from eoscli.numerics.arrays import Number
from eoscli.numerics.taylor import log1p
from eoscli.parameters.part import Catalogue

REPULSIONS = Catalogue()


class Repulsion(NamedTuple):
    z: Callable[[Number], Number]
    pole: float
    energy: Callable[[Number], Number] | None = None  # the integral of (z - 1)/eta, which saves a quadrature


@REPULSIONS.part("vdw")
def van_der_waals() -> Repulsion:
    return Repulsion(lambda eta: 1 / (1 - eta), 1.0, lambda eta: -log1p(-eta))


@REPULSIONS.part("carnahan-starling")
def carnahan_starling() -> Repulsion:
    """Hard spheres at the packing fraction y = eta/4 (Carnahan and Starling 1969)."""

    def z(eta: Number) -> Number:
        y = eta / 4
        return (1 + y * (1 + y * (1 - y))) / (1 - y) ** 3

    return Repulsion(z, 4.0, lambda eta: eta * (16 - 3 * eta) / (4 - eta) ** 2)


@REPULSIONS.part("guggenheim")
def guggenheim() -> Repulsion:
    """Guggenheim's (1965) approximation for hard spheres."""
    return Repulsion(lambda eta: 1 / (1 - eta / 4) ** 4, 4.0)
