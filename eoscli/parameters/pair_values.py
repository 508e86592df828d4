"""The values of the pairs' parameters, as matrices over the components."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from eoscli.constants import R
from eoscli.errors import InputError, quoted
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number
from eoscli.parameters.pair_rule import PairParameter
from eoscli.parameters.pairs import Pair
from eoscli.parameters.recipe import BUILT_IN, Recipe, is_number
from eoscli.parameters.values import Values, number_of
from eoscli.reading.specs.node import Node
from eoscli.units.numbers import only_reading, split_number
from eoscli.units.units import Dimension, find_unit

Place = tuple[int, int]


class PairValues:
    """`replaced` stands in for parameters that the pairs' formulas use, or for the pairs' own.

    The matrix of a parameter such as g12 holds its reverse too: entry (i, j) is g12 with i as fluid 1.
    """

    def __init__(self, pairs: Sequence[Pair], size: int, recipe: Recipe, replaced: Mapping[str, Any] = {}) -> None:
        self._size = size
        rule, values = recipe.structure.pair_rule, Values(recipe, replaced)
        self._numbers = {name: np.zeros((size, size, 1)) for name in rule.parameters}
        self._formulas: dict[str, dict[Place, Callable[[Number], Number]]] = {name: {} for name in rule.parameters}
        self._is_used = {name: np.zeros((size, size, 1), bool) for name in rule.parameters}
        for pair in pairs:
            for parameter in rule.form_with(pair.given.keys() - rule.foreign.keys()) or ():
                value = parameter.default
                if parameter.name in replaced and parameter.name in pair.given:
                    value = replaced[parameter.name]
                elif parameter.name in pair.given:
                    value = pair_value(parameter, pair.given[parameter.name], values)
                self._set(parameter.name, (pair.first, pair.second), value)
                self._set(parameter.reverse or parameter.name, (pair.second, pair.first), value)

    def _set(self, name: str, place: Place, value: Number) -> None:
        self._is_used[name][place] = True
        if callable(value):
            self._formulas[name][place] = value
        else:
            self._numbers[name][place] = value

    def is_used(self, name: str) -> Array:
        """For each i and j, whether that pair has the form that this parameter belongs to."""
        return self._is_used[name]

    def is_nonzero(self, name: str) -> bool:
        """For any pair."""
        return bool(self._formulas[name]) or bool(self._numbers[name].any())

    def matrix(self, name: str, T: Number) -> Number:
        """Indexed by i, j and point. It is zero for pairs of another form."""
        numbers, formulas = self._numbers[name], self._formulas[name]
        if not formulas:
            return numbers
        evaluated = {formula: formula(T) for formula in set(formulas.values())}
        rows, columns = zip(*formulas, strict=True)

        def placed(values: Array) -> Array:
            matrix = np.zeros((self._size, self._size, values.shape[-1]))
            matrix[rows, columns] = values
            return matrix

        return taylor.each(placed, taylor.stack([evaluated[formula] for formula in formulas.values()])) + numbers


def pair_value(parameter: PairParameter, node: Node, values: Values) -> Number:
    """A number, or a function of T."""
    if parameter.needs_unit:
        value = node.parsed(lambda text: _energy(text, node.source.decimal_comma))
    elif is_number(node):
        value = number_of(parameter.name, node)
    else:
        names = values.recipe.names_behind(node.formula().names)
        for name in names:
            if name not in ("T", *BUILT_IN, *values.recipe.settings, *values.found):
                raise node.error(f"unknown name {quoted(name)}. Write it in T (in K), or give it under parameters")
        expression = values.expression(node.formula(), ("T",))
        if "T" in names:
            return expression.__call__
        value = expression(np.nan)
    if not (np.isfinite(value) and parameter.plausible[0] <= value <= parameter.plausible[1]):
        raise node.error(f"{value:g} is implausible. Check it")
    return value


def _energy(text: str, decimal_comma: bool) -> Number:
    """In J/mol. In K it is over R."""
    readings, suffix = split_number(text) or ((), "")
    unit = find_unit(suffix) if suffix else None
    if readings == (0,) and not suffix:
        return 0.0
    if unit is None or unit.mass_power or not (unit.dimension is Dimension.ENERGY or unit.name == "K"):
        raise InputError(
            f"{quoted(text)} needs to be a number with its unit, since publications differ: cal/mol, J/mol or K. "
            "A formula in T goes under tau or Lambda"
        )
    return only_reading(text, readings, decimal_comma) * (R if unit.name == "K" else unit.factor)


def refuse_foreign_parameters(pair: Pair, recipe: Recipe) -> None:
    foreign = recipe.structure.pair_rule.foreign
    for name, node in pair.given.items():
        if name in foreign and not (is_number(node) and number_of(name, node) == 0):
            raise InputError(f"{recipe.spec.label} has no {name}, {foreign[name]}. Remove it from {node.place}")
