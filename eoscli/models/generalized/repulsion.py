"""Repulsive terms z_rep(eta). Each returns the term and the eta of its pole."""

from collections.abc import Callable
from typing import TypeAlias

from eoscli.numerics.arrays import Number
from eoscli.parameters.part import Catalogue

Repulsion: TypeAlias = tuple[Callable[[Number], Number], float]
REPULSIONS = Catalogue()


@REPULSIONS.part("vdw")
def van_der_waals() -> Repulsion:
    return lambda eta: 1 / (1 - eta), 1.0


@REPULSIONS.part("carnahan-starling")
def carnahan_starling() -> Repulsion:
    """Hard spheres at the packing fraction y = eta/4 (Carnahan and Starling 1969)."""

    def z(eta: Number) -> Number:
        y = eta / 4
        return (1 + y * (1 + y * (1 - y))) / (1 - y) ** 3

    return z, 4.0


@REPULSIONS.part("guggenheim")
def guggenheim() -> Repulsion:
    """Guggenheim's (1965) approximation for hard spheres."""
    return lambda eta: 1 / (1 - eta / 4) ** 4, 4.0
