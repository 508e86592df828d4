"""The parameters of each pair of a mixture's components, and where they come from."""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from eoscli.constants import PAIR_PARAMETERS
from eoscli.errors import InputError, quoted
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number
from eoscli.parameters.recipe import Recipe, is_number
from eoscli.parameters.values import Values, number_of
from eoscli.reading.specs import bundled
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.identity import is_name_of, original_of
from eoscli.reading.specs.model_spec import Layer
from eoscli.reading.specs.node import Node
from eoscli.reading.specs.yaml_reader import read_bundled
from eoscli.units.numbers import parse_number
from eoscli.units.quantities import TEMPERATURE

POLAR = ("g12", "g21", "alpha12")
DEFAULT_ALPHA12 = 0.3
_RECORD_KEYS = ("T_min", "T_max", "n", "missed", "AAD_P_pct", "MAD_y1", "from", "varied", "to", "loss", "data")
_OF_THE_SHAPE = ("theory", "repulsion", "attraction", "coupling", "z")


class Record(NamedTuple):
    """Of a pair's fit."""

    T_min: float
    T_max: float
    aad: float  # in the bubble pressure, in per cent


class Pair(NamedTuple):
    first: int  # the component that is fluid 1
    second: int
    given: Mapping[str, Node] = {}
    source: str = ""
    record: Record | None = None

    @property
    def is_polar(self) -> bool:
        return any(name in POLAR for name in self.given)


class Pairs:
    """Their values as matrices. `replaced` stands in for parameters that the pairs' formulas use, or for their own."""

    def __init__(self, pairs: Sequence[Pair], size: int, recipe: Recipe, replaced: Mapping[str, Any] = {}) -> None:
        self._pairs, self._size, values = pairs, size, Values(recipe, replaced)
        self._numbers = {name: np.zeros((size, size, 1)) for name in ("kij", "lij", "g12", "alpha12")}
        self._formulas: dict[str, dict[tuple[int, int], Callable[[Number], Number]]] = {x: {} for x in self._numbers}
        self.is_polar: Array = np.zeros((size, size, 1), bool)
        for pair in pairs:
            forth, back = (pair.first, pair.second), (pair.second, pair.first)
            self.is_polar[forth] = self.is_polar[back] = pair.is_polar
            self._numbers["alpha12"][forth] = self._numbers["alpha12"][back] = DEFAULT_ALPHA12 * pair.is_polar
            for name, node in pair.given.items():
                value = replaced[name] if name in replaced else _value(name, node, values)
                for place in {"g12": [forth], "g21": [back]}.get(name, [forth, back]):
                    table = self._formulas if callable(value) else self._numbers
                    table[name.replace("g21", "g12")][place] = value

    def has(self, name: str) -> bool:
        return bool(self._formulas[name]) or bool(self._numbers[name].any())

    def allow_only(self, name: str) -> None:
        for other, node in (item for pair in self._pairs for item in pair.given.items()):
            if other != name and node.text() != "0":
                raise InputError(
                    f"has no {other}, since {name} is its only pair parameter. Remove it from {node.place}"
                )

    def matrix(self, name: str, T: Number) -> Number:
        """Indexed by i, j and point. That of g12 holds g21 too."""
        numbers, formulas = self._numbers[name], self._formulas[name]
        if not formulas:
            return numbers
        found = {formula: formula(T) for formula in set(formulas.values())}
        rows, columns = zip(*formulas, strict=True)

        def placed(values: Array) -> Array:
            matrix = np.zeros((self._size, self._size, values.shape[-1]))
            matrix[rows, columns] = values
            return matrix

        return taylor.each(placed, taylor.stack([found[formula] for formula in formulas.values()])) + numbers


def _value(name: str, node: Node, values: Values) -> Number:
    """A number, or a function of T."""
    if is_number(node):
        value = number_of(name, node)
    else:
        for other in values.recipe.names_behind(node.formula().names):
            if other not in ("T", "R", "pi", *values.recipe.settings, *values.found):
                raise node.error(f"unknown name {quoted(other)}. Write it in T (in K), or give it under parameters")
        expression = values.expression(node.formula(), ("T",))
        if "T" in values.recipe.names_behind(node.formula().names):
            return lambda T: expression(T)
        value = expression(np.nan)
    if not (np.isfinite(value) and (name not in ("kij", "lij") or abs(value) <= 10) and (name != "lij" or value < 1)):
        raise node.error(f"{value:g} is implausible. Check it")
    return value


def find_pairs(recipe: Recipe, fluids: Sequence[Fluid], known: Sequence[Fluid]) -> list[Pair]:
    """Each takes all its parameters from the first place that gives it any.

    `recipe` is the model's, for no fluid. `known` has the components whose amount is zero too.
    """
    found: dict[frozenset[int], Pair] = {}
    is_same_shape = True
    for layer in recipe.spec.layers:
        named = _named(layer, fluids, known, recipe.spec.layers)
        for pair in [*named, *(_bundled(layer, fluids) if is_same_shape else ()), *_general(layer, fluids, recipe)]:
            if pair.given:
                found.setdefault(frozenset(pair[:2]), _checked(pair))
        is_same_shape &= not any(key in layer.parts for key in _OF_THE_SHAPE)  # or a base's fits do not hold
    return [found.get(frozenset(both), Pair(*both)) for both in combinations(range(len(fluids)), 2)]


def _checked(pair: Pair) -> Pair:
    for name, node in pair.given.items() if pair.is_polar else ():
        if name not in POLAR:
            raise node.error("a pair has either kij and lij, or Huron and Vidal's g12 and g21. Keep one kind")
        if name == "alpha12" and len(pair.given) == 1:
            raise node.error("belongs with g12 and g21. Give them too")
    return pair


def _from_entry(first: int, second: int, entry: Node, source: str) -> Pair:
    if isinstance(entry.value, str):
        raise entry.error("expected the pair's parameters, as in {kij: 0.1}")
    fields = entry.fields((*PAIR_PARAMETERS, "source", "fit"))
    fit = fields.pop("fit").fields(_RECORD_KEYS) if "fit" in fields else {}
    T_min, T_max = (fit[key].parsed(TEMPERATURE.parse) if key in fit else np.nan for key in _RECORD_KEYS[:2])
    record = Record(T_min, T_max, fit["AAD_P_pct"].parsed(parse_number) if "AAD_P_pct" in fit else np.nan)
    source = fields.pop("source").text() if "source" in fields else source
    return Pair(first, second, fields, source, record if fit else None)


def _named(layer: Layer, fluids: Sequence[Fluid], known: Sequence[Fluid], layers: Sequence[Layer]) -> Iterator[Pair]:
    seen: dict[frozenset[int], str] = {}
    for key, entry in layer.pairs.items():
        names = [name.strip() for name in key.split("/")]
        if len(names) != 2:
            raise entry.error("a pair is two fluids with / between them, as in methane/ethane")
        pair = _from_entry(0, 0, entry, entry.place)
        places = [places_of(name, fluids) for name in names]
        for name in names:
            # The model's own tables, and a fit, vouch for a user's fluid that is not in this mixture.
            is_listed = pair.record or any(bundled.name_key(name) in {*x.fluids, *x.fitted_to} for x in layers)
            if not (places_of(name, known) or is_listed or bundled.find_fluid(name)):
                raise entry.error(str(bundled.unknown_fluid(name)))
        if bundled.name_key(names[0]) == bundled.name_key(names[1]) or (places[0] == places[1] and len(places[0]) == 1):
            raise entry.error("names the same fluid twice. A pair is two different ones")
        for first, second in ((i, j) for i in places[0] for j in places[1] if i != j):
            if seen.setdefault(frozenset((first, second)), key) != key:
                raise entry.error(f"duplicate of {quoted(seen[frozenset((first, second))])}. Keep one of them")
            yield pair._replace(first=first, second=second)


def places_of(name: str, fluids: Sequence[Fluid]) -> list[int]:
    """A component's very label comes before the other names that it may share."""
    exact = [i for i, fluid in enumerate(fluids) if fluid.label == name]
    return exact or [
        i for i, fluid in enumerate(fluids) if is_name_of(name, fluid) or (fluid.stem and fluid.stem == _stem(name))
    ]


def _stem(name: str) -> str | None:
    return bundled.find_fluid(name) if bundled.hill_formula(name.upper()) else None


@cache
def bundled_pairs(name: str) -> dict[str, Node]:
    path = os.path.join(bundled.MODELS, "pairs", f"{name}.yaml")
    if name not in bundled.model_names() or not os.path.exists(path):
        raise InputError(f"{quoted(name)} is no bundled table of pairs. Write lines such as 'a/b: {{kij: 0.1}}'")
    return read_bundled(path, f"pairs/{name}.yaml").mapping()


def _bundled(layer: Layer, fluids: Sequence[Fluid]) -> Iterator[Pair]:
    if layer.bundled_pairs and fluids[1:]:
        table = layer.bundled_pairs.parsed(bundled_pairs)
        stems = [original and original.stem for original in map(original_of, fluids)]
        for first, one in enumerate(stems):
            for second, other in enumerate(stems):
                if entry := table["pairs"].mapping().get(f"{one}/{other}"):
                    yield _from_entry(first, second, entry, table["source"].text())


def _general(layer: Layer, fluids: Sequence[Fluid], recipe: Recipe) -> Iterator[Pair]:
    """A name that the model's own formulas use stays their parameter."""
    given = {x: node for x, node in layer.parameters.items() if x in PAIR_PARAMETERS and x not in recipe.used_names()}
    for name in ("g12", "g21"):
        if name in given and len(fluids) > 2:
            raise given[name].error("is for two fluids only. For more, name each pair under pairs in a model file")
    for both in combinations(range(len(fluids)), 2) if given else ():
        yield Pair(*both, given, next(iter(given.values())).place if layer.name else "the command line")
