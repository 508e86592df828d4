"""The values of a recipe's parameters, and its parts as functions of their variables alone."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from math import isfinite
from typing import Any, NamedTuple

import numpy as np

from eoscli.errors import InputError, quoted
from eoscli.numerics.arrays import Number, quiet
from eoscli.parameters.part import choose, plain_name, word
from eoscli.parameters.recipe import AUTO, BUILT_IN, Recipe, is_number
from eoscli.reading.limits import PARAMETER_CHAIN
from eoscli.reading.specs.formula import Formula
from eoscli.reading.specs.node import Node
from eoscli.units.numbers import only_reading, split_number
from eoscli.units.quantities import FLUID_CONSTANTS, PARAMETER_QUANTITIES


class Expression(NamedTuple):
    """A formula with everything but its variables filled in. Equal ones are the same function."""

    formula: Formula
    variables: tuple[str, ...]
    steps: tuple[tuple[str, Formula], ...]  # named sub-expressions, each after those that it uses
    constants: tuple[tuple[str, Any], ...]

    def scope(self, *arguments: Number) -> dict[str, Number]:
        """Arguments beyond the variables replace the constants, in order."""
        names = (*self.variables, *(name for name, _ in self.constants))
        scope = dict(self.constants) | dict(zip(names, arguments, strict=False))
        for name, formula in self.steps:
            scope[name] = formula.evaluate(scope)
        return scope

    def __call__(self, *arguments: Number) -> Number:
        return self.formula.evaluate(self.scope(*arguments))


class Values:
    """Each is worked out when it is first asked for. `replaced` values stand in for the recipe's own."""

    def __init__(self, recipe: Recipe, replaced: Mapping[str, Any] = {}) -> None:
        self.recipe = recipe
        self._replaced = frozenset(replaced)
        self._known = dict(replaced)

    def __getitem__(self, name: str) -> Any:
        return self._value(name, ())

    @property
    def found(self) -> Mapping[str, Any]:
        """Those that have been needed so far."""
        return self._known

    def of(self, name: str, node: Node) -> float:
        """Of a number or a formula that is not one of the recipe's own."""
        if is_number(node):
            return number_of(name, node)
        return float(node.formula().evaluate({other: self[other] for other in node.formula().names}))

    def solved(self, name: str, value: float) -> None:
        """Record the value that a family has found for an automatic parameter."""
        self._known[name] = value

    def arguments(self, kind: str) -> dict[str, Any]:
        return {plain_name(name): self[name] for name in self.recipe.parts[kind].parameters}

    def function(self, kind: str) -> Any:
        """A part as a function of its variables: an Expression, if it was typed."""
        part = self.recipe.parts[kind]
        if part.formula:
            return self.expression(part.formula, part.variables)
        varying = {
            plain_name(name): self.expression(self.recipe.settings[name].formula(), part.variables, (name,))
            for name in part.parameters
            if self._varies(name, part.variables)
        }
        fixed = {plain_name(name): self[name] for name in part.parameters if plain_name(name) not in varying}
        if not varying:
            return partial(part.function, **fixed)
        return lambda *x: part.function(*x, **fixed, **{name: found(*x) for name, found in varying.items()})

    def expression(self, formula: Formula, variables: tuple[str, ...], chain: tuple[str, ...] = ()) -> Expression:
        steps: dict[str, Formula] = {}
        constants: dict[str, Any] = {}

        def gather(formula: Formula, chain: tuple[str, ...]) -> None:
            for name in formula.names:
                if name in variables or name in steps:
                    continue
                if self._varies(name, variables):
                    step = self._formula(name, chain)
                    gather(step, (*chain, name))
                    steps[name] = step
                else:
                    constants[name] = self._value(name, chain)

        gather(formula, chain)
        return Expression(formula, variables, tuple(steps.items()), tuple(constants.items()))

    @contextmanager
    def blaming(self, kind: str) -> Iterator[None]:
        """Name the spec in any complaint about this part."""
        try:
            yield
        except InputError as error:
            recipe = self.recipe
            fluid = f" for {recipe.fluid.label}" if recipe.fluid else ""
            is_typed = recipe.parts[kind].formula is not None
            place = recipe.structure.choices[kind].place if is_typed else quoted(recipe.spec.argument) + fluid
            raise InputError(f"{place}: {error}") from None

    def _varies(self, name: str, variables: tuple[str, ...]) -> bool:
        return name not in self._replaced and any(x in variables for x in self.recipe.names_behind([name]))

    @quiet
    def _value(self, name: str, chain: tuple[str, ...]) -> Any:
        if name not in self._known:
            self._known[name] = self._work_out(name, chain)
        return self._known[name]

    def _work_out(self, name: str, chain: tuple[str, ...]) -> Any:
        recipe = self.recipe
        node = recipe.settings.get(name)
        if node is None:
            if name not in recipe.constants and name not in BUILT_IN:
                raise recipe.missing(name, chain)
            return np.float64(recipe.constants.get(name, BUILT_IN.get(name)))
        if name in recipe.words:
            return choose(node, recipe.words[name])
        if word(node) == AUTO:
            raise node.error("only beta of the power law can be auto, and no formula can use it then. Give a number")
        if is_number(node):
            return number_of(name, node, recipe.constants.get("molar_mass"))
        formula = self._formula(name, chain)
        result = formula.evaluate({other: self._value(other, (*chain, name)) for other in formula.names})
        if not isfinite(result):
            raise node.error(f"{quoted(node.text())} is not a finite number here. Check the formula")
        return result

    def _formula(self, name: str, chain: tuple[str, ...]) -> Formula:
        node = self.recipe.settings[name]
        if name in chain or len(chain) > PARAMETER_CHAIN:
            cause = "in a loop" if name in chain else f"deeper than the limit of {PARAMETER_CHAIN}"
            raise node.error(f"parameters define each other {cause}: {' -> '.join([*chain[-5:], name])}. Give a number")
        if words := [other for other in node.formula().names if other in self.recipe.words]:
            raise node.error(f"{words[0]} is a choice, not a number. Remove it from the formula")
        return node.formula()


def number_of(name: str, node: Node, molar_mass: float | None = None) -> np.float64:
    def parse(text: str) -> float:
        if quantity := PARAMETER_QUANTITIES.get(name) or FLUID_CONSTANTS.get(name):
            return quantity.parse(text, node.source.decimal_comma, molar_mass)
        readings, unit = split_number(text) or ((), "")
        if unit and not (unit == "K" and name in ("g12", "g21", "epsilon_k_ab")):
            raise InputError(f"{quoted(text)} should be a plain number. Remove {quoted(unit)}")
        return only_reading(text, readings, node.source.decimal_comma)

    return np.float64(node.parsed(parse))
