"""Finds the family that a model spec belongs to, and has it build the equation for a fluid."""

import os
from collections.abc import Mapping, Sequence
from functools import lru_cache
from importlib import import_module
from typing import Any

from eoscli import models
from eoscli.helmholtz.shape import ShapeCritical
from eoscli.models.family import Built, Family
from eoscli.numerics.arrays import quiet
from eoscli.parameters.part import DEFAULT, Structure, choose, word
from eoscli.parameters.recipe import Recipe
from eoscli.parameters.values import Values
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.model_spec import Layer, ModelSpec
from eoscli.reading.specs.node import Node
from eoscli.solvers.pure.critical import critical_near, shape_critical


def _family(module: str) -> Family:
    family: Family = import_module(f"eoscli.models.{module}").FAMILY
    return family


def _all_theories() -> dict[str, str]:
    """With the activity models, each of which is a file of one folder."""
    folders = import_module(f"eoscli.models.{models.ACTIVITY}").__path__
    names = sorted(file.removesuffix(".py") for folder in folders for file in os.listdir(folder) if file[0] != "_")
    return models.THEORIES | {name.replace("_", "-"): f"{models.ACTIVITY}.{name}" for name in names}


def _structure(layers: Sequence[Layer]) -> tuple[Family, Structure]:
    family: Family | None = None
    choices: dict[str, Node] = {}
    for layer in reversed(layers):
        formulas = [key for key in models.FORMULAS if key in layer.parts]
        if "theory" in layer.parts:
            theories = models.THEORIES if word(layer.parts["theory"]) in models.THEORIES else _all_theories()
            family = _family(theories[choose(layer.parts["theory"], theories)])
        elif formulas:
            family = _family(models.FORMULAS[formulas[0]])
            choices = {key: node for key, node in choices.items() if key not in models.FORMULAS}
        family = family or _family(models.COMPOSED)
        for key, node in layer.parts.items():
            if key not in family.keys or key in formulas[1:]:
                raise node.error(f"does not apply to a model given by {family.noun}. Remove it")
        choices |= layer.parts
    assert family is not None
    choices = {
        kind: choices.get(kind) or Node(default or "", DEFAULT, key=kind)
        for kind, default in family.keys.items()
        if kind in choices or default
    }
    return family, Structure(choices, family.parts(choices), family.reserved, family.pair_rule)


@lru_cache(maxsize=64)
def structures(spec: ModelSpec) -> tuple[Family, list[Structure]]:
    """The model's family; and its structure, then that of each base on its own."""
    found = [_structure(spec.layers[start:]) for start in range(len(spec.layers))]
    return found[0][0], [structure for _, structure in found]


class Design:
    """A model for a fluid, which can be built with its own parameters or with trial ones."""

    def __init__(self, spec: ModelSpec, fluid: Fluid | None) -> None:
        self.family, layered = structures(spec)
        self.recipe = Recipe(spec, fluid, layered)
        self.has_scale = self.family.has_scale(self.recipe)

    @quiet
    def build(self, replaced: Mapping[str, Any] = {}, near: ShapeCritical | None = None) -> tuple[Built, Values]:
        """`near` is the critical point of a similar shape, which saves a search."""
        values = Values(self.recipe, replaced)
        built = self.family.build(values, (lambda shape: critical_near(shape, near)) if near else shape_critical)
        if "shift" in self.recipe.parts and (shift := float(values["shift"])):
            if not self.has_scale:
                raise self.recipe.settings["shift"].error("a volume shift needs a fluid with Tc and Pc. Name one")
            if not shift < 1 / built.equation.rho_c:
                raise self.recipe.settings["shift"].error("larger than the critical volume. Check its sign and unit")
            built = built._replace(equation=built.equation._replace(shift=shift))
        return built, values
