"""A fit as a complete model spec, which needs no other file and records what it was fitted to."""

import os
from collections import Counter
from collections.abc import Sequence
from itertools import takewhile
from math import isfinite
from typing import Any

from eoscli.analysis.deviations import Comparison
from eoscli.analysis.pure_objective import Case
from eoscli.commands.fit.request import FitRequest
from eoscli.numerics.arrays import Array
from eoscli.parameters.recipe import Recipe, is_number
from eoscli.parameters.values import Values
from eoscli.reading.limits import NAME_LENGTH
from eoscli.reading.specs.bundled import name_key
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.node import FORMAT_VERSION


def fitted_spec(
    fitted: Sequence[tuple[Case, Array, Comparison]], request: FitRequest, tr_range: str | None, path: str
) -> dict[str, Any]:
    cases = [case for case, _, _ in fitted]
    recipe, keys = cases[0].design.recipe, fluid_keys([case.fluid for case in cases])
    # What all the fluids were given alike stays general, so that other fluids fall back on it.
    given = [given_parameters(case.design.recipe) for case in cases]
    shared = {name: text for name, text in given[0].items() if all(own.get(name) == text for own in given)}
    by_fluid = {}
    for key, own, (_, values, _) in zip(keys, given, fitted, strict=True):
        found = {name: written(name, value) for name, value in zip(request.names, values, strict=True)}
        by_fluid[key] = {name: text for name, text in own.items() if name not in shared and name not in found}
        (by_fluid[key] if request.each else shared).update(found)
    description = f"{recipe.spec.label} with {', '.join(request.names)} fitted"
    spec = {
        "format": FORMAT_VERSION,
        "name": model_name(path, [case.design.recipe for case in cases]),
        "description": f"{description} for each fluid" if request.each else description,
        **{kind: node.text() for kind, node in recipe.structure.choices.items()},
        "parameters": shared,
        "fluids": {key: own for key, own in by_fluid.items() if own},
        "fit": {
            "from": recipe.spec.label,
            "varied": list(request.names),
            "to": {name: request.weights.get(name, 1.0) for case in cases for name in case.data.values},
            "loss": request.loss,
            "reduced": request.reduced,
            "data": cases[0].data.source,
            **({"tr_range": tr_range} if tr_range else {}),
            "fluids": {key: _record(case, after) for key, (case, _, after) in zip(keys, fitted, strict=True)},
        },
    }
    return {key: value for key, value in spec.items() if value}


def merged_layers(recipe: Recipe, fluids: Sequence[Fluid]) -> dict[str, Any]:
    """The user's own files and overrides as one spec, on the bundled model that they are built on."""
    layers, pair_names = recipe.spec.layers, recipe.structure.pair_rule.names
    users = list(takewhile(lambda layer: not layer.is_bundled, layers))
    merged: dict[str, Any] = {"base": layers[len(users)].name if len(users) < len(layers) else ""}
    parameters: dict[str, str] = {}
    by_fluid: dict[str, dict[str, str]] = {}
    pairs: dict[frozenset[str], tuple[str, Any]] = {}
    has_same_shape = True
    for layer in users:  # the outermost first, so whatever is there already stays
        merged = {kind: node.text() for kind, node in layer.parts.items()} | merged
        tables = [(fluid.name, fluid.parameters_for(layer.name)) for fluid in fluids]
        for name, table in [*tables, *((entry.key, entry.mapping()) for entry in layer.fluids.values())]:
            kept = {key: node.text() for key, node in table.items() if key not in parameters}
            key = next((other for other in by_fluid if name_key(other) == name_key(name)), name)
            by_fluid[key] = kept | by_fluid.get(key, {})
        # Pair parameters for every pair hide all the pairs of the layers under them.
        are_pairs_hidden = any(name in parameters for name in pair_names)
        if not are_pairs_hidden:
            if layer.pair_table and has_same_shape:
                merged.setdefault("pair_table", layer.pair_table.text())
            if layer.predict_pairs and has_same_shape:
                merged.setdefault("predict_pairs", layer.predict_pairs.text())
            for key, entry in layer.pairs.items():
                pairs.setdefault(frozenset(map(name_key, key.split("/"))), (key, entry.plain()))
        visible = {
            name: node for name, node in layer.parameters.items() if not (are_pairs_hidden and name in pair_names)
        }
        parameters = {name: node.text() for name, node in visible.items()} | parameters
        has_same_shape &= not layer.sets_shape
    by_fluid = {key: table for key, table in by_fluid.items() if table}
    return merged | {"parameters": parameters, "fluids": by_fluid, "pairs": dict(pairs.values())}


def fluid_keys(fluids: Sequence[Fluid]) -> list[str]:
    """A fluid's name, unless it takes its overrides to tell it from another."""
    counts = Counter(name_key(fluid.name) for fluid in fluids)
    return [fluid.name if counts[name_key(fluid.name)] == 1 else fluid.label for fluid in fluids]


def model_name(path: str, recipes: Sequence[Recipe]) -> str:
    """The file's own name, unless a fluid's file has parameters under it, which would hide the fitted ones."""
    stem, extension = os.path.splitext(os.path.basename(path))
    name = (stem if extension else f"{recipes[0].spec.name}-fit")[: NAME_LENGTH - 20].strip()
    while any(recipe.fluid and recipe.fluid.parameters_for(name) for recipe in recipes):
        name += "-fit"
    return name


def given_parameters(recipe: Recipe) -> dict[str, str]:
    """`y` is the same in every formula, and no spec may give it."""
    nodes = {
        x: recipe.settings[x]
        for x in recipe.used_names()
        if x in recipe.settings and x not in recipe.structure.reserved
    }
    return {
        name: written(name, Values(recipe)[name]) if name not in recipe.words and is_number(node) else node.text()
        for name, node in nodes.items()
    }


def written(name: str, value: float) -> str:
    return f"{value * 1e6:.12g} cm3/mol" if name == "shift" else f"{value:.12g}"


def _record(case: Case, after: Comparison) -> dict[str, Any]:
    record: dict[str, Any] = {"as": case.label} if case.label != case.fluid.name else {}
    record |= {"T_min": f"{case.data.T.min():.7g} K", "T_max": f"{case.data.T.max():.7g} K"}
    record |= {"n": after.solved, "missed": after.missed}
    return record | {f"AAD_{name}_pct": f"{aad:.3g}" for name in after.data if isfinite(aad := after.aad(name))}
