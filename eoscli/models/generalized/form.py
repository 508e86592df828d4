"""One fluid's z(eta, theta), in the forms that a pure fluid and a mixture need."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from eoscli.helmholtz.shape import Shape
from eoscli.models.family import Derived
from eoscli.numerics.arrays import Number


class Form(NamedTuple):
    """One fluid's shape, and the same as functions of eta, theta and the parameters, which a mixture averages."""

    shape: Shape
    parameters: tuple[float, ...]
    z: Callable[..., Number] | None
    energy: Callable[..., Number] | None  # A_res/(R T), where it has a closed form
    at_pole: Callable[..., Number] | None = None  # for a cubic: the integral of 1/pi up to eta = 1
    derived: Mapping[str, Derived] = {}
    cubic: Callable[..., Sequence[Number]] | None = None  # k1 and k2 from the parameters, if it is one
