"""Runs fits of pure fluids, and tabulates them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.analysis.deviations import Comparison, mean_size
from eoscli.analysis.fitting import Fit, fit
from eoscli.analysis.pure_objective import Case, PureObjective
from eoscli.analysis.starts import check_names
from eoscli.commands.fit.model_file import fitted_spec
from eoscli.commands.fit.request import FitOptions, FitRequest
from eoscli.commands.fit.summary import Summary, trial_counter, unfixed_notices, write_fits
from eoscli.commands.shared.data_source import DataSource
from eoscli.errors import InputError, Notice
from eoscli.output.destination import Destination
from eoscli.output.table import Heading
from eoscli.parameters.recipe import MissingValue
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.model_spec import ModelSpec
from eoscli.reading.tables.data import MAIN_PROPERTIES, PROPERTIES
from eoscli.systems import best
from eoscli.systems.design import Design


class _Result(NamedTuple):
    cases: Sequence[Case]
    fit: Fit


def run(
    fluids: Sequence[Fluid], spec: ModelSpec, source: DataSource, options: FitOptions, destination: Destination
) -> None:
    request = FitRequest(options, list(PROPERTIES), MAIN_PROPERTIES)
    if best.is_best(spec):
        raise InputError("best is a choice among models, and has no parameters. Fit one of them, such as --eos soft")
    cases = [_case(spec, fluid, source, request, len({x.name for x in fluids}) > 1) for fluid in fluids]
    destination.warnings.add(spec.notices() + cases[0].design.recipe.notices())
    if request.prefer_consistent and "alpha" not in cases[0].design.recipe.parts:
        raise InputError(f"--prefer-consistent: {spec.label} has no alpha function. Leave the option out")
    destination.check()

    groups = [[case] for case in cases] if request.each else [cases]
    results = [_fit_group(group, request, destination, done, len(groups)) for done, group in enumerate(groups)]
    for result in results:
        destination.warnings.add(_notices(result))
    fitted = [(case, x.fit.values, after) for x in results for case, after in zip(x.cases, x.fit.after, strict=True)]
    charts = []
    if destination.plot:
        from eoscli.commands.fit.charts import fit_charts

        charts = fit_charts(results, request, destination)
    properties = [name for name in PROPERTIES if any(name in case.data.values for case in cases)]
    summaries = [_summary(result, spec.label, properties) for result in results]
    headings = [Heading(f"AAD_{name}", "%") for name in properties]
    write_fits(
        summaries,
        headings,
        request,
        fitted_spec(fitted, request, source.options.tr_range, destination.path),
        charts,
        destination,
    )


def _case(spec: ModelSpec, fluid: Fluid, source: DataSource, request: FitRequest, is_one_of_several: bool) -> Case:
    design = Design(spec, fluid)
    check_names(design.recipe, request.names)
    molecule = None
    if source.sheet and "epsilon_k" in design.recipe.settings:
        try:
            molecule = design.build()[0].molecule
        except MissingValue:
            molecule = None
    data = source.saturation(fluid, request.properties, molecule, is_one_of_several)
    if lacking := [name for name in request.required if name not in data.values]:
        raise InputError(f"{data.source}: has no values of {lacking[0]} for {fluid.label}. Fit to what it has")
    return Case(design, fluid, data)


def _fit_group(cases: Sequence[Case], request: FitRequest, destination: Destination, done: int, total: int) -> _Result:
    subject = cases[0].label if len(cases) == 1 else f"{len(cases)} fluids"
    on_trial = trial_counter(subject, request, destination, done, total)
    objective = PureObjective(cases, request.names, request.weights, request.reduced, on_trial)
    return _Result(cases, fit(objective, request.loss, request.prefer_consistent))


def _notices(result: _Result) -> list[Notice]:
    subject = (
        " + ".join(case.label for case in result.cases) if len(result.cases) <= 3 else f"{len(result.cases)} fluids"
    )
    notices = unfixed_notices(subject, result.fit.unfixed, sum(comparison.missed for comparison in result.fit.after))
    if result.fit.consistent is False:
        notices.append(Notice("inconsistent", f"{subject}: no set that passes 'alpha --check' fits nearly as well"))
    return notices


def _summary(result: _Result, eos: str, properties: Sequence[str]) -> Summary:
    def aads(comparisons: Sequence[Comparison | None]) -> list[float]:
        return [mean_size(np.array([own.aad(name) for own in comparisons if own])) for name in properties]

    found = result.fit
    counts = sum(own.solved for own in found.after), sum(own.missed for own in found.after)
    fluids, data = " + ".join(case.label for case in result.cases), result.cases[0].data.source
    return Summary(
        fluids, eos, data, found.values, found.errors, counts, aads(found.before), aads(found.after), found.consistent
    )
