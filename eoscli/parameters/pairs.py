"""The parameters of each pair of a mixture's components, and where they come from."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, permutations
from math import nan
from typing import NamedTuple

from eoscli.errors import quoted
from eoscli.parameters.pair_rule import PairRule
from eoscli.parameters.recipe import Recipe
from eoscli.reading.specs import bundled
from eoscli.reading.specs.bundled_tables import pair_table
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.identity import is_name_of, original_of
from eoscli.reading.specs.model_spec import Layer
from eoscli.reading.specs.node import Node
from eoscli.units.numbers import parse_number
from eoscli.units.quantities import TEMPERATURE

# Where a pair that eoscli supplies comes from, by the word that the bundled tables have for it
ORIGINS = {
    "coolprop": "fitted to the mixture model of CoolProp 8.1.0, not to measurements",
    "thermoml": "fitted to measurements",
    "miscibility": "fitted to mix or split as the liquids really do",
    "predictive": "fitted to pr-predictive",
    "unifac-dortmund-2": "predicted by modified UNIFAC 2.0",
    "unifac-2": "predicted by UNIFAC 2.0",
    "vtpr": "predicted by VTPR",
    "psrk": "predicted by PSRK",
    "henry": "predicted from groups and a Henry constant",
    "family": "typical of their chemical families",
    "isotopes": "ideal, as isotopes are",
    "chemsep": "ChemSep's",
}
_RECORD_KEYS = ("T_min", "T_max", "n", "missed", "AAD_P_pct", "MAD_y1", "from", "varied", "to", "loss", "data")


class FitRecord(NamedTuple):
    """What a pair's parameters were fitted to, and how well."""

    T_min: float
    T_max: float
    aad: float  # in the bubble pressure, in per cent
    holds: bool = True  # or else the model has since been given another alpha function, or other parameters


class Pair(NamedTuple):
    first: int  # the component that is fluid 1
    second: int
    given: Mapping[str, Node] = {}
    source: str = ""
    record: FitRecord | None = None
    origin: str = ""  # a key of ORIGINS, unless the pair is the user's own or has no parameters

    @property
    def components(self) -> frozenset[int]:
        return frozenset((self.first, self.second))

    def swapped(self, rule: PairRule) -> "Pair":
        """The same pair, with the other fluid as fluid 1."""
        reverses = {name: parameter.reverse for name, parameter in rule.parameters.items()}
        given = {reverses.get(name) or name: node for name, node in self.given.items()}
        return self._replace(first=self.second, second=self.first, given=given)


def find_pairs(recipe: Recipe, fluids: Sequence[Fluid], known: Sequence[Fluid]) -> list[Pair]:
    """Each takes all its parameters from the first place that gives it any.

    `recipe` is the model's, for no fluid. `known` has the components whose amount is zero too.
    """
    pairs: dict[frozenset[int], Pair] = {}
    rule, has_same_shape, is_as_fitted = recipe.structure.pair_rule, True, True
    for layer in recipe.spec.layers:
        candidates = list(_named(layer, fluids, known, recipe))
        if has_same_shape and layer.pair_table and len(fluids) > 1:
            candidates += tabulated_pairs(layer.pair_table.parsed(pair_table), fluids, rule)
        for pair in [*candidates, *_general(layer, fluids, recipe)]:
            if pair.given:
                _check_form(pair, rule)
                record = pair.record and pair.record._replace(holds=is_as_fitted)
                pairs.setdefault(pair.components, pair._replace(record=record))
        is_as_fitted &= not (layer.parts or layer.parameters.keys() - {*rule.names, "shift"})
        if layer.sets_shape:
            has_same_shape = False  # so the fits that come with its base do not hold
    return [pairs.get(frozenset(both), Pair(*both)) for both in combinations(range(len(fluids)), 2)]


def _check_form(pair: Pair, rule: PairRule) -> None:
    given = {name: node for name, node in pair.given.items() if name not in rule.foreign}
    if not given:
        return
    form, node = rule.form_with(given), next(iter(given.values()))
    if form is None:
        raise node.error(f"{rule.describe_forms()}. Keep one kind")
    if all(rule.parameters[name].is_auxiliary for name in given):
        raise node.error(f"belongs with {' and '.join(x.name for x in form if not x.is_auxiliary)}. Give them too")


def _from_entry(first: int, second: int, entry: Node, source: str, rule: PairRule) -> Pair:
    if isinstance(entry.value, str):
        raise entry.error(f"expected the pair's parameters, as in {{{next(iter(rule.names), 'kij')}: 0.1}}")
    fields = entry.fields((*rule.names, "source", "fit"))
    record = None
    if "fit" in fields and (fit := fields.pop("fit").fields(_RECORD_KEYS)):
        T_min, T_max = (fit[key].parsed(TEMPERATURE.parse) if key in fit else nan for key in ("T_min", "T_max"))
        record = FitRecord(T_min, T_max, fit["AAD_P_pct"].parsed(parse_number) if "AAD_P_pct" in fit else nan)
    if "source" in fields:
        source = fields.pop("source").text()
    return Pair(first, second, fields, source, record)


def _named(layer: Layer, fluids: Sequence[Fluid], known: Sequence[Fluid], recipe: Recipe) -> Iterator[Pair]:
    """The pairs under a layer's own key `pairs`."""
    layers = recipe.spec.layers
    seen: dict[frozenset[int], str] = {}
    for key, entry in layer.pairs.items():
        names = [name.strip() for name in key.split("/")]
        if len(names) != 2:
            raise entry.error("a pair is two fluids with / between them, as in methane/ethane")
        pair = _from_entry(0, 0, entry, entry.place, recipe.structure.pair_rule)
        places = [places_of(name, fluids) for name in names]
        for name in names:
            # The model's own tables, and a fit, vouch for a user's fluid that is not in this mixture.
            is_listed = pair.record or any(
                bundled.name_key(name) in table for x in layers for table in (x.fluids, x.fitted_to)
            )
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


def bundled_stems(fluids: Sequence[Fluid]) -> list[str]:
    """Of the bundled fluid that each is; empty for any other."""
    return [original.stem or "" if original else "" for original in map(original_of, fluids)]


def tabulated_pairs(table: Mapping[str, Node], fluids: Sequence[Fluid], rule: PairRule) -> Iterator[Pair]:
    stems = bundled_stems(fluids)
    for first, second in permutations(range(len(fluids)), 2):
        if row := table.get(f"{stems[first]}/{stems[second]}"):
            cells = row.mapping()
            T_min, T_max, aad = (float(cells[x].text()) if x in cells else nan for x in ("T_min", "T_max", "AAD_P_pct"))
            given, origin = {name: cells[name] for name in rule.parameters if name in cells}, cells["origin"].text()
            yield Pair(first, second, given, ORIGINS[origin], FitRecord(T_min, T_max, aad), origin)


def _general(layer: Layer, fluids: Sequence[Fluid], recipe: Recipe) -> Iterator[Pair]:
    """Pair parameters among a layer's `parameters` serve every pair, unless the model's own formulas use the name."""
    rule = recipe.structure.pair_rule
    given = {name: node for name, node in layer.parameters.items() if name in rule.names}
    given = {name: node for name, node in given.items() if name not in recipe.used_names()}
    if not given:
        return
    for name, node in given.items():
        if len(fluids) > 2 and name in rule.parameters and rule.parameters[name].reverse:
            raise node.error("is for two fluids only. For more, name each pair under pairs in a model file")
    source = next(iter(given.values())).place if layer.name else "the command line"
    for first, second in combinations(range(len(fluids)), 2):
        yield Pair(first, second, given, source)


def measurements(fluids: Sequence[Fluid]) -> dict[str, str]:
    """What is recorded of a pair of bundled fluids: each model's error, and whether the liquids mix."""
    return pair_table("measured").cells("/".join(sorted(bundled_stems(fluids))))
