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
from eoscli.output.table import TEMPERATURE, Heading
from eoscli.parameters.pair_values import pair_value
from eoscli.parameters.pairs import Pair
from eoscli.parameters.values import Values
from eoscli.properties.volatility import activity_coefficients
from eoscli.reading.feed import alone, combined
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.model_spec import ModelSpec
from eoscli.reading.specs.node import FORMAT_VERSION
from eoscli.systems.binding import bind_mixture
from eoscli.systems.mixture import Mixture
from eoscli.systems.solution import Solution
from eoscli.units.units import Dimension, parse_unit


@quiet
def run(
    fluids: Sequence[Fluid], spec: ModelSpec, source: DataSource, options: FitOptions, destination: Destination
) -> None:
    data = source.binary(fluids)
    request = FitRequest(options, PROPERTIES, PROPERTIES[1:] if data.lacks else PROPERTIES[:1])
    if data.lacks and "P" in request.properties:
        raise InputError(f"{data.source}: has only x and y. Fit to y1")
    if request.each or request.reduced or request.prefer_consistent:
        raise InputError("--each, --reduced and --prefer-consistent are for pure fluids. Leave them out")
    mixture = bind_mixture(
        spec, combined(list(map(alone, fluids)), np.full(2, 0.5), by_mass=False), has_amounts=False, is_for_fit=True
    )
    pair = pair_to_fit(mixture, request.names)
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
    texts = {name: written(name, value) for name, value in zip(request.names, values, strict=True)}
    if not after.equations.equation.has_critical_points:
        summary = _for_a_simulator(summary, stages[0][1], pair, request.names, after, destination)
        for name, value in zip(request.names, summary.shown(request.names, values), strict=True):
            texts[name] = f"{value:.12g} {summary.units[name].name}" if name in summary.units else texts[name]
        destination.warnings.add(mixture.model_notices() + mixture.about_pressures(after.data.P))
    model = _fitted_spec(mixture, pair, texts, after, request, destination.path)
    write_fits(
        [summary],
        DEVIATIONS,
        request,
        model,
        comparison_charts(stages, destination) if destination.plot else [],
        destination,
    )


def _for_a_simulator(
    summary: Summary, fitted: Mixture, pair: Pair, names: Sequence[str], after: BubblePoints, destination: Destination
) -> Summary:
    """An activity model's energies get their unit. The parameters that were held follow, and both gammas at infinite
    dilution, by which a slip in typing them shows."""
    assert isinstance(fitted, Solution)
    rule, chosen = fitted.recipe.structure.pair_rule, destination.units[Dimension.ENERGY]
    energy = parse_unit("J/mol") if chosen.mass_power else chosen
    T, values, further = np.array([np.median(after.temperatures)]), Values(fitted.recipe), []
    for parameter in rule.form_with(pair.given) or ():
        if parameter.name not in names and not (set(names) - rule.parameters.keys()):
            node = pair.given.get(parameter.name)
            value = parameter.default if node is None else pair_value(parameter, node, values)
            if parameter.needs_unit:
                further.append((Heading(parameter.name, energy.name), energy.from_si(value)))
            elif not callable(value):
                further.append((Heading(parameter.name), value))
    for number, solute in enumerate(fitted.solutes, 1):
        for name, value in solute.used.items():
            further.append(
                (Heading(f"V{number}", "cm3/mol"), value * 1e6) if name == "V" else (Heading(f"{name}{number}"), value)
            )
    dilute = fitted.state(T.repeat(2), np.ones(2), 1 - np.eye(2), np.full(2, fitted.equation.liquid_packing))
    gammas = np.diagonal(activity_coefficients(dilute))
    further += [(Heading(f"gamma{number}_inf"), gamma) for number, gamma in enumerate(gammas, 1)]
    further.append(
        (TEMPERATURE._replace(name="T_inf").heading(destination.units), TEMPERATURE.convert(T[0], destination.units))
    )
    units = {name: energy for name in names if name in rule.parameters and rule.parameters[name].needs_unit}
    return summary._replace(units=units, further=further)


def _fitted_spec(
    mixture: Mixture, pair: Pair, texts: dict[str, str], after: BubblePoints, request: FitRequest, path: str
) -> dict[str, Any]:
    """It needs no file but a bundled one, and keeps the model's other pairs."""
    data, key = after.data, "/".join(fluid_keys(mixture.fluids))
    if key.count("/") > 1:
        raise InputError(f"a pair is written with / between its fluids, so their names cannot have one: {key}")
    spec, found = merged_layers(mixture.recipe, mixture.fluids), dict(texts)
    record: dict[str, Any] = {
        "T_min": f"{after.temperatures.min():.7g} K",
        "T_max": f"{after.temperatures.max():.7g} K",
    }
    record |= {"n": after.solved, "missed": after.missed}
    record |= {x.key: f"{size:.3g}" for x, size in zip(DEVIATIONS, after.deviations, strict=True) if isfinite(size)}
    entry: dict[str, Any] = {name: found.pop(name, node.text()) for name, node in pair.given.items()}
    spec["pairs"] = {name: own for name, own in spec["pairs"].items() if not mixture.is_own_pair(name)}
    spec["pairs"][key] = entry | {"source": f"fitted to {data.source}", "fit": record}
    spec["parameters"] |= found
    head = {
        "format": FORMAT_VERSION,
        "name": model_name(path, mixture.recipes),
        "description": f"{mixture.spec.label} with {', '.join(request.names)} fitted for {key}",
    }
    return {name: value for name, value in (head | spec).items() if value}
