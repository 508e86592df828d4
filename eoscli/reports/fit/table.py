"""Runs fits, and tabulates them."""

from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

import numpy as np

from eoscli.analysis.deviations import Comparison
from eoscli.analysis.fitting import Fit, fit
from eoscli.analysis.objective import Case, Objective
from eoscli.analysis.starts import check_names
from eoscli.errors import InputError, Notice
from eoscli.output.destination import Destination
from eoscli.output.messages import Progress
from eoscli.output.table import Heading, Table, block_of_rows
from eoscli.output.yaml_writer import as_yaml
from eoscli.parameters.recipe import Recipe
from eoscli.reading.tables.data import PROPERTIES
from eoscli.reports.data_source import read_data
from eoscli.reports.fit.model_file import fitted_spec
from eoscli.reports.fit.request import FitRequest
from eoscli.reports.subjects import read_fluids, read_specs

_COUNTS = ("n_points", "missed")  # not n, which is a natural name for a parameter


class _Result(NamedTuple):
    cases: Sequence[Case]
    fit: Fit

    @property
    def fluids(self) -> str:
        return " + ".join(case.label for case in self.cases)


def run(fluids: Sequence[str], eos: str, request: FitRequest, destination: Destination) -> None:
    subjects, (spec,) = read_fluids(fluids), read_specs([eos])
    destination.warnings.add(spec.notices())
    data_sets = read_data(subjects, request.data, request.tr_range, request.properties, destination.warnings)
    cases = [Case(Recipe(spec, fluid), fluid, data) for fluid, data in zip(subjects, data_sets, strict=True)]
    for case in cases:
        check_names(case.recipe, request.names)
        if lacking := [name for name in request.required if name not in case.data.values]:
            raise InputError(f"{case.data.source}: has no values of {lacking[0]} for {case.label}. Fit to what it has")
    if request.prefer_consistent and "alpha" not in cases[0].recipe.parts:
        raise InputError(f"--prefer-consistent: {spec.label} has no alpha function. Leave the option out")
    if taken := [name for name in request.names if name in ("fluid", "eos", "consistent", *_COUNTS)]:
        raise InputError(f"--vary: the table of a fit has its own column {taken[0]}. Give the parameter another name")
    destination.check()

    groups = [[case] for case in cases] if request.each else [cases]
    with Progress(destination.quiet) as progress:
        results = [_fit_group(group, request, progress, f"{n} of {len(groups)}") for n, group in enumerate(groups, 1)]
    for result in results:
        destination.warnings.add(_notices(result))

    if destination.format == "yaml":
        fitted = [
            (case, result.fit.values, after)
            for result in results
            for case, after in zip(result.cases, result.fit.after, strict=True)
        ]
        destination.write([as_yaml(fitted_spec(fitted, request, destination.path))])
        if destination.quiet or not destination.is_file:
            return
        destination = Destination(None, None, digits=destination.digits)
    if destination.format == "table" and len(results) == 1:
        for table in _tables_for_people(results[0], spec.label, request.names):
            destination.write_table(table)
    else:
        destination.write_table(_table(results, spec.label, request))


def _fit_group(cases: Sequence[Case], request: FitRequest, progress: Progress, position: str) -> _Result:
    subject, trials = cases[0].label if len(cases) == 1 else f"{len(cases)} fluids", count(1)

    def on_trial() -> None:
        progress(f"fit {position}: {subject}, trial {next(trials)}")

    objective = Objective(cases, request.names, request.weights, request.reduced, on_trial)
    return _Result(cases, fit(objective, request.loss, request.prefer_consistent))


def _notices(result: _Result) -> list[Notice]:
    subject = result.fluids if len(result.cases) <= 3 else f"{len(result.cases)} fluids"
    notices = []
    if result.fit.unfixed:
        text = (
            f"{subject}: the data cannot fix {', '.join(result.fit.unfixed)}. Vary fewer parameters, or add properties"
        )
        notices.append(Notice("unfixed", text))
    if missed := sum(comparison.missed for comparison in result.fit.after):
        notices.append(Notice("missed", f"{subject}: the fitted model has no answer at {missed} of the data's points"))
    if result.fit.consistent is False:
        notices.append(Notice("inconsistent", f"{subject}: no set that passes 'alpha --check' fits nearly as well"))
    return notices


def _mean_aad(comparisons: Sequence[Comparison | None], name: str) -> float:
    aads = [aad for comparison in comparisons if comparison and not np.isnan(aad := comparison.aad(name))]
    return float(np.mean(aads)) if aads else np.nan


def _properties(results: Sequence[_Result]) -> list[str]:
    return [name for name in PROPERTIES if any(name in case.data.values for x in results for case in x.cases)]


def _counts(result: _Result) -> list[int]:
    return [sum(x.solved for x in result.fit.after), sum(x.missed for x in result.fit.after)]


def _table(results: Sequence[_Result], eos: str, request: FitRequest) -> Table:
    """A row for each fit."""
    properties = _properties(results)
    headings = [
        *map(Heading, ("fluid", "eos", *request.names, *(f"{name}_stderr" for name in request.names), *_COUNTS)),
        *(Heading(f"AAD_{name}{stage}", "%") for stage in ("_before", "") for name in properties),
        *([Heading("consistent")] if request.prefer_consistent else []),
    ]
    rows = [
        [
            result.fluids,
            eos,
            *result.fit.values,
            *result.fit.errors,
            *_counts(result),
            *(_mean_aad(stage, name) for stage in (result.fit.before, result.fit.after) for name in properties),
            *([bool(result.fit.consistent)] if request.prefer_consistent else []),
        ]
        for result in results
    ]
    return Table(headings, [block_of_rows(rows)])


def _tables_for_people(result: _Result, eos: str, names: Sequence[str]) -> list[Table]:
    found, (points, missed) = result.fit, _counts(result)
    title = f"{eos} fitted to {result.fluids} ({result.cases[0].data.source}; {points} points, {missed} missed)"
    labels = [f"{name} (m3/mol)" if name == "shift" else name for name in names]
    parameters = list(zip(labels, found.values, found.errors, strict=True))
    deviations = [[name, _mean_aad(found.before, name), _mean_aad(found.after, name)] for name in _properties([result])]
    return [
        Table([*map(Heading, ("parameter", "value", "standard error"))], [block_of_rows(parameters, title, " ")]),
        Table(
            [Heading("property"), Heading("AAD before", "%"), Heading("AAD after", "%")], [block_of_rows(deviations)]
        ),
    ]
