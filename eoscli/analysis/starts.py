"""Which parameters a fit can vary, and where it starts them."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from eoscli.analysis.pure_objective import Case
from eoscli.errors import InputError, quoted, suggestion
from eoscli.numerics.arrays import Array
from eoscli.parameters.part import DEFAULT
from eoscli.parameters.recipe import BUILT_IN, MissingValue, Recipe
from eoscli.parameters.values import Values
from eoscli.reading.specs.formula import parse_formula
from eoscli.units.quantities import FLUID_CONSTANTS

_BLIND_STARTS = ("1", "0.3", "0", "3")  # for a formula's parameter that has no value at all
_TYPICAL_FLUID = {"omega": 0.2, "Pc": 4e6}


def check_names(recipe: Recipe, names: Sequence[str]) -> None:
    variable = [
        name for name in recipe.used_names() if name not in FLUID_CONSTANTS and name not in recipe.words and name != "y"
    ]
    for name in names:
        if name in recipe.structure.pair_rule.names and name not in variable:
            raise InputError(f"--vary: {name} belongs to a pair. Name two fluids, and give --data with a column x1")
        if name not in variable:
            problem = f"{quoted(name)} is not a numerical parameter of {recipe.spec.label}"
            raise InputError(f"--vary: {problem}. {suggestion(name, variable)}")


def starting_points(cases: Sequence[Case], names: Sequence[str]) -> list[Array]:
    """The model's own values first, then the parts' suggestions. Fluids that share a set start from their mean."""
    by_case = [_starts_for(case, names) for case in cases]
    means = [tuple(np.mean(points, axis=0)) for points in zip(*by_case, strict=False)]
    return [np.array(point) for point in dict.fromkeys(means)]


def _starts_for(case: Case, names: Sequence[str]) -> list[list[float]]:
    recipe = case.design.recipe
    constants = {**BUILT_IN, **_TYPICAL_FLUID, "Tc": float(case.data.T.max()) / 0.8, **recipe.constants}
    suggested = {name: texts for part in recipe.parts.values() for name, texts in part.starts.items()}
    for name in names:
        if name not in recipe.settings:
            suggested.setdefault(name, _BLIND_STARTS)

    def suggestions(round_: int, wanted: Sequence[str]) -> dict[str, Any]:
        texts = {name: suggested[name][min(round_, len(suggested[name]) - 1)] for name in wanted if name in suggested}
        return {name: parse_formula(text).evaluate(constants) for name, text in texts.items()}

    own = suggestions(0, [name for name in names if not _has_value(recipe, name)])
    is_auto = any(name not in own and recipe.is_auto(name) for name in names)
    values = case.design.build(own)[1] if is_auto else Values(recipe, own)
    first = {name: float(values[name]) for name in names}
    rounds = max(len(suggested.get(name, ())) for name in names)
    return [list(start.values()) for start in (first, *(first | suggestions(n, names) for n in range(rounds)))]


def _has_value(recipe: Recipe, name: str) -> bool:
    try:
        Values(recipe)["omega" if name in recipe.settings and recipe.is_auto(name) else name]
    except MissingValue:
        return name in recipe.settings and not any(name in part.starts for part in recipe.parts.values())
    # A default is no more than a last resort where the part knows better starts.
    return not (name == "shift" and recipe.settings[name].source is DEFAULT and recipe.parts["shift"].starts)
