"""Runs the fit of a pair's parameters, and writes it as a table and as a model."""

from collections.abc import Sequence
from contextlib import suppress
from math import isfinite
from typing import Any

import numpy as np

from eoscli.analysis.binary import PROPERTIES, BinaryObjective, BubblePoints, pair_to_fit
from eoscli.analysis.fitting import require_plausible
from eoscli.analysis.minimizer import Minimizer
from eoscli.analysis.uncertainty import standard_errors
from eoscli.commands.compare.binary import DEVIATIONS, about_splits, comparison_charts
from eoscli.commands.fit.model_file import fluid_keys, merged_layers, model_name, written
from eoscli.commands.fit.request import FitOptions, FitRequest
from eoscli.commands.fit.summary import Summary, trial_counter, unfixed_notices, write_fits
from eoscli.commands.shared.data_source import DataSource
from eoscli.errors import InputError, NoSolutionError
from eoscli.numerics.arrays import quiet
from eoscli.output.destination import Destination
from eoscli.parameters.pairs import Pair
from eoscli.reading.specs.feed import alone, combined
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
    starts = objective.starts()
    objective.equation(starts[0])  # a fault in the spec is raised here, and not taken for a bad trial
    minimizer = Minimizer(objective, starts[0], request.loss)
    best = minimizer.best_of(starts)
    quick = objective.points(best.x)
    after = quick.completed()
    if after.counts != quick.counts:
        objective.guesses = after.states
        best = minimizer.refine(best.x)
        after = objective.points(best.x).completed()
    if not after.counts[0]:
        raise NoSolutionError(f"the fit to {mixture.label} found no parameters that give the data's bubble points")
    require_plausible(after.deviations[:1], mixture.label)
    best.require_convergence(request.names, mixture.label)
    errors, unfixed = standard_errors(objective, best.x, minimizer.scale, minimizer.smoothing)
    destination.warnings.add(unfixed_notices(mixture.label, unfixed, after.counts[1]) + about_splits("the fit", after))

    stages = [("after", mixture.with_equation(after.system.equation), after)]
    with suppress(InputError):  # the model as it was given may lack values
        stages.append(("before", mixture, BubblePoints.of(mixture.equation, data).completed()))
    before = stages[1][2].deviations if stages[1:] else [np.nan] * 2
    summary = Summary(
        mixture.label, mixture.spec.label, data.source, best.x, errors, after.counts, before, after.deviations
    )
    model = _fitted_spec(mixture, pair, dict(zip(request.names, best.x, strict=True)), after, request, destination.path)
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
    spec, found = merged_layers(mixture.spec, mixture.fluids), {name: written(name, x) for name, x in values.items()}
    record: dict[str, Any] = {"T_min": f"{data.T.min():.7g} K", "T_max": f"{data.T.max():.7g} K"}
    record |= {"n": after.counts[0], "missed": after.counts[1]}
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
