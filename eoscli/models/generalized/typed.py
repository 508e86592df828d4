"""Equations from a user's formula for z(eta, theta), checked before a solver sees them."""

from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from eoscli.errors import InputError
from eoscli.helmholtz.shape import CompressibilityShape
from eoscli.models.generalized.family import Generalized, formula_part
from eoscli.models.generalized.form import Form
from eoscli.models.poles import Poles
from eoscli.numerics.arrays import Number
from eoscli.parameters.part import Part
from eoscli.parameters.values import Expression, Values
from eoscli.reading.specs.node import Node

_FARTHEST_POLE = 100.0
_USUAL_THETAS = np.array([0.5, 2.0, 5.0])


class Typed(Generalized):
    noun = "a formula z"
    keys = {"z": None, "eta_max": None, "alpha": "power", "covolume": "constant"}
    shape_key = "z"

    def shape_parts(self, choices: Mapping[str, Node]) -> dict[str, Part]:
        variables = {"z": ("eta", "theta"), "eta_max": ()}
        return {kind: formula_part(choices[kind], own) for kind, own in variables.items() if kind in choices}

    def form(self, values: Values) -> Form:
        formula = values.function("z")
        eta_max = float(values.function("eta_max")()) if "eta_max" in values.recipe.parts else None
        with values.blaming("z"):
            return _form(formula, eta_max)


class _TypedShape(CompressibilityShape):
    is_trusted = False
    stride = 0.25

    def __init__(self, formula: Expression, eta_max: float | None) -> None:
        def z(eta: Number, theta: Number, *constants: Number) -> Number:
            return formula(eta, theta, *constants) + 0 * eta * theta  # a formula may leave out either variable

        dilute = z(np.array([[1e-14], [1e-40]]), _USUAL_THETAS)
        if not (np.abs(dilute - 1) < 1e-9).all(axis=1).any():
            worst = dilute[0, np.argmax(np.abs(dilute[0] - 1))]
            raise InputError(f"z has no ideal-gas limit: it must tend to 1 as eta tends to 0, but gives {worst:.10g}")
        if eta_max is not None and not 0 < eta_max <= 1e6:
            raise InputError(f"eta_max is {eta_max:g}. Give the positive eta at which z has its pole")
        poles = Poles(formula, formula.scope, z, eta_max or _FARTHEST_POLE)
        if eta_max is None and not poles.exist:
            raise InputError("z has no pole, so its densities have no limit. Give one as eta_max")
        if eta_max and poles.is_repulsive and poles.fixed and poles.fixed < eta_max * (1 - 1e-3):
            raise InputError(
                f"z has a pole at eta = {poles.fixed:.6g}, below eta_max = {eta_max:g}. Set eta_max to the pole"
            )
        super().__init__(z, poles.fixed or poles.farthest)
        self.has_pole, self._poles = poles.is_repulsive, poles

    def limit(self, theta: Number) -> Number:
        return self._poles.at(theta)


@lru_cache(maxsize=1024)
def _form(formula: Expression, eta_max: float | None) -> Form:
    shape = _TypedShape(formula, eta_max)
    return Form(shape, tuple(value for _, value in formula.constants), shape.z, None)


FAMILY = Typed()
