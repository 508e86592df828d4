"""Runs the fit of a pair's parameters, and writes it as a table and as a model."""

from collections.abc import Sequence
from contextlib import suppress
from math import isfinite
from typing import Any

import numpy as np

from eoscli.analysis.binary import BubblePoints
from eoscli.analysis.binary_fit import PROPERTIES, BinaryObjective, fit_pair, pair_to_fit
from eoscli.commands.compare.binary import DEVIATIONS, about_splits
from eoscli.commands.compare.binary_charts import comparison_charts
from eoscli.commands.fit.model_file import fluid_keys, merged_layers, model_name, written
from eoscli.commands.fit.request import FitOptions, FitRequest
from eoscli.commands.fit.summary import Summary, trial_counter, unfixed_notices, write_fits
from eoscli.commands.shared.data_source import DataSource
from eoscli.errors import InputError
from eoscli.numerics.arrays import quiet
from eoscli.output.destination import Destination
from eoscli.parameters.pairs import Pair
from eoscli.reading.feed import alone, combined
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.model_spec import ModelSpec
from eoscli.reading.specs.node import FORMAT_VERSION
from eoscli.systems.mixture import Mixture


@quiet
def run(
    fluids: Sequence[Fluid], spec: ModelSpec, source: DataSource, options: FitOptions, destination: Destination
) -> None:
    request = FitRequest(options, PROPERTIES, PROPERTIES[:1])
    if request.each or request.reduced or request.prefer_consistent:
        raise InputError("--each, --reduced and --prefer-consistent are for pure fluids. Leave them out")
    mixture = Mixture(spec, combined(list(map(alone, fluids)), np.full(2, 0.5), by_mass=False), has_amounts=False)
    data, pair = source.binary(fluids), pair_to_fit(mixture, request.names)
    if "y1" in request.properties and np.isnan(data.y1).all():
        raise InputError(f"{data.source}: has no values of y1. Fit to P")
    destination.warnings.add(mixture.model_notices())
    destination.check()

    weights = {name: request.weights.get(name, 1.0) for name in request.properties}
    objective = BinaryObjective(
        mixture, pair, data, request.names, weights, trial_counter(mixture.label, request, destination)
    )
    values, errors, unfixed, after = fit_pair(objective, request.loss)
    destination.warnings.add(unfixed_notices(mixture.label, unfixed, after.missed) + about_splits("the fit", after))

    stages, before = [("after", mixture.with_equation(after.equations.equation), after)], [np.nan, np.nan]
    with suppress(InputError):  # the model as it was given may lack values
        bubbles = BubblePoints.of(mixture.equation, data).completed()
        stages.append(("before", mixture, bubbles))
        before = bubbles.deviations
    counts = after.solved, after.missed
    summary = Summary(mixture.label, mixture.spec.label, data.source, values, errors, counts, before, after.deviations)
    model = _fitted_spec(mixture, pair, dict(zip(request.names, values, strict=True)), after, request, destination.path)
    write_fits(
        [summary],
        DEVIATIONS,
        request,
        model,
        comparison_charts(stages, destination) if destination.plot else [],
        destination,
    )


def _fitted_spec(
    mixture: Mixture, pair: Pair, values: dict[str, float], after: BubblePoints, request: FitRequest, path: str
) -> dict[str, Any]:
    """It needs no file but a bundled one, and keeps the model's other pairs."""
    data, key = after.data, "/".join(fluid_keys(mixture.fluids))
    if key.count("/") > 1:
        raise InputError(f"a pair is written with / between its fluids, so their names cannot have one: {key}")
    spec, found = merged_layers(mixture.recipe, mixture.fluids), {name: written(name, x) for name, x in values.items()}
    record: dict[str, Any] = {"T_min": f"{data.T.min():.7g} K", "T_max": f"{data.T.max():.7g} K"}
    record |= {"n": after.solved, "missed": after.missed}
    record |= {x.key: f"{size:.3g}" for x, size in zip(DEVIATIONS, after.deviations, strict=True) if isfinite(size)}
    entry: dict[str, Any] = {name: found.pop(name, node.text()) for name, node in pair.given.items()}
    spec["pairs"] = {name: own for name, own in spec["pairs"].items() if not mixture.is_own_pair(name)}
    spec["pairs"][key] = entry | {"source": f"fitted to {data.source}", "fit": record}
    spec["parameters"] |= found
    head = {
        "format": FORMAT_VERSION,
        "name": model_name(path, [model.recipe for model in mixture.models]),
        "description": f"{mixture.spec.label} with {', '.join(request.names)} fitted for {key}",
    }
    return {name: value for name, value in (head | spec).items() if value}
