"""Equations composed of a repulsion, an attraction and a coupling (Román, Mulero and Cuadros 2004)."""

from collections.abc import Callable, Mapping
from functools import lru_cache

import numpy as np

from eoscli.errors import InputError
from eoscli.helmholtz.shape import CompressibilityShape
from eoscli.models.family import Derived
from eoscli.models.generalized.alpha import TWU_TABLES
from eoscli.models.generalized.attraction import (
    ATTRACTIONS,
    Coefficients,
    VolumeFunction,
    attraction_integral,
    volume_function,
)
from eoscli.models.generalized.family import Generalized
from eoscli.models.generalized.form import Form
from eoscli.models.generalized.repulsion import REPULSIONS
from eoscli.numerics.arrays import Number
from eoscli.numerics.taylor import exp
from eoscli.parameters.part import Catalogue, Part, choose, word
from eoscli.parameters.values import Values
from eoscli.reading.specs.node import Node

COUPLINGS = Catalogue()
_CATALOGUES = {"repulsion": REPULSIONS, "attraction": ATTRACTIONS, "coupling": COUPLINGS}


@COUPLINGS.part("additive")
def additive(repulsion: Number, attraction: Number) -> Number:
    return repulsion - attraction


@COUPLINGS.part("exponential")
def exponential(repulsion: Number, attraction: Number) -> Number:
    """Dieterici's form."""
    return repulsion * exp(-attraction)


class Composed(Generalized):
    noun = "parts; it belongs with a formula"
    keys = {"repulsion": "vdw", "attraction": "vdw", "coupling": "additive", "alpha": "power", "covolume": "constant"}
    shape_key = "attraction"

    def shape_parts(self, choices: Mapping[str, Node]) -> dict[str, Part]:
        return {kind: catalogue[choose(choices[kind], catalogue)] for kind, catalogue in _CATALOGUES.items()}

    def parts(self, choices: Mapping[str, Node]) -> dict[str, Part]:
        parts, attraction = super().parts(choices), word(choices["attraction"])
        if "twu_table" in parts["alpha"].parameters and attraction in TWU_TABLES:
            parts["alpha"] = parts["alpha"]._replace(defaults={"twu_table": attraction})
        return parts

    def form(self, values: Values) -> Form:
        parts = values.recipe.parts
        repulsion, attraction = tuple(values.arguments("repulsion").items()), values.arguments("attraction")
        with values.blaming("attraction"):
            pi = parts["attraction"].function(**attraction)
            return _form(values.recipe.structure.word("repulsion"), repulsion, pi, parts["coupling"].function)


@lru_cache(maxsize=1024)
def _form(
    name: str, arguments: tuple[tuple[str, float], ...], pi: VolumeFunction, couple: Callable[..., Number]
) -> Form:
    """The same object for the same equation, so that fluids share its critical point and coexistence curve."""
    repulsion, k = REPULSIONS[name].function(**dict(arguments)), pi.coefficients(*pi.ratios)
    _check_volume_function(k, repulsion.pole)

    def z(eta: Number, theta: Number, *ratios: Number) -> Number:
        return couple(repulsion.z(eta), theta * (eta / volume_function(eta, pi.coefficients(*ratios or pi.ratios))))

    def integral(eta: Number, *ratios: Number) -> Number:
        return attraction_integral(eta, *coefficients(*ratios))

    def coefficients(*ratios: Number) -> Coefficients:
        return (*pi.coefficients(*ratios or pi.ratios), 0.0, 0.0)[:2]

    def energy(eta: Number, theta: Number, *ratios: Number) -> Number:
        return repulsion.energy(eta) - theta * integral(eta, *ratios)

    # Beyond eta = -2/k1 the closed form would pass onto another branch.
    has_integral = couple is additive and not any(k[2:]) and min((*k[:1], 0)) * repulsion.pole > -1.5
    closed = energy if has_integral and repulsion.energy else None
    at_pole = (lambda *ratios: integral(1.0, *ratios)) if closed and name == "vdw" else None
    derived = {f"k{n}": Derived(float(x), "", "the attraction's pi") for n, x in enumerate([*k, 0, 0, 0, 0][:4], 1)}
    shape = CompressibilityShape(z, repulsion.pole, closed)
    return Form(shape, pi.ratios, z, closed, at_pole, derived, cubic=coefficients if at_pole else None)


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


FAMILY = Composed()
