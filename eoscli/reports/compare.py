"""The tables of deviations from data."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.analysis.deviations import Comparison, compare
from eoscli.assembly.model import Model
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart, Series
from eoscli.output.table import Block, Column, Heading, Table, Units, block_of_rows
from eoscli.reading.tables.data import PROPERTIES, Data
from eoscli.reports.charting import Looks, axis_label
from eoscli.reports.data_source import read_data
from eoscli.reports.subjects import Skipped, heat_capacity_notices, read_models
from eoscli.reports.vle.charts import Curve, saturation_charts
from eoscli.reports.vle.columns import reduced_column
from eoscli.units.units import Dimension

_SYMBOLS = {
    "P_sat": r"P_\mathrm{sat}",
    "rho_l": r"\rho_\mathrm{l}",
    "rho_v": r"\rho_\mathrm{v}",
    "dH_vap": r"\Delta H_\mathrm{vap}",
    "cp_l": r"c_{p,\mathrm{l}}",
}


class _Result(NamedTuple):
    model: Model
    fluid: str
    data: Data
    found: Comparison


def run(
    fluids: Sequence[str],
    eos: Sequence[str],
    data_path: str | None,
    tr_range: str | None,
    points: bool,
    reduced: bool,
    destination: Destination,
) -> None:
    models = read_models(fluids, eos, destination)
    model_count = len(eos) or 1
    subjects = [model.fluid for model in models[::model_count] if model.fluid]
    data_sets = read_data(subjects, data_path, tr_range, PROPERTIES, destination.warnings)
    results, missed = [], Skipped()
    for index, model in enumerate(models):
        model.require_scale()
        data = data_sets[index // model_count]
        found = compare(model.equation, model.fluid, data, reduced)
        results.append(_Result(model, subjects[index // model_count].label, data, found))
        missed.add(model, found.state.failure)
        if "cp_l" in data.values:
            destination.warnings.add(heat_capacity_notices(model, data.T[~np.isnan(data.values["cp_l"])]))
    destination.warnings.add(missed.notices("missed"))

    title = f"Deviations from {data_sets[0].source}" + (", each side reduced by its critical values" if reduced else "")
    units, charts = destination.units, []
    if destination.plot:
        charts = _deviation_charts(results, reduced, units) if points else _curve_charts(results, reduced, units)
    table = _points(results, reduced, units, title) if points else _summary(results, model_count, title)
    destination.write_table(table, charts)


def _summary(results: Sequence[_Result], model_count: int, title: str) -> Table:
    counts = np.array([[x.found.solved, x.found.missed] for x in results])
    aads = np.array([list(map(x.found.aad, PROPERTIES)) for x in results])
    rows = [[x.fluid, x.model.spec.label, *n, *own] for x, n, own in zip(results, counts, aads, strict=True)]
    for index in range(model_count if len(results) > model_count else 0):
        known = [column[~np.isnan(column)] for column in aads[index::model_count].T]
        for name, average in (("mean", np.mean), ("median", np.median)):
            averages = [average(column) if len(column) else np.nan for column in known]
            rows.append([name, results[index].model.spec.label, *counts[index::model_count].sum(axis=0), *averages])
    headings = [*map(Heading, ("fluid", "eos", "n", "missed")), *(Heading(f"AAD_{name}", "%") for name in PROPERTIES)]
    return Table(headings, [block_of_rows(rows, title)])


def _temperature_column(reduced: bool) -> Column:
    return Column("T_r") if reduced else Column("T", Dimension.TEMPERATURE)


def _points(results: Sequence[_Result], reduced: bool, units: Units, title: str) -> Table:
    """A point that the model missed has empty cells for the model and the deviation."""
    T_column = Column("T", Dimension.TEMPERATURE)
    blocks = []
    for model, fluid, data, found in results:
        pieces = []
        for name in found.data:
            column, given = Column(name, PROPERTIES[name]), ~np.isnan(found.data[name])
            column = reduced_column(column) if reduced else column
            values = [column.convert(side[name][given], units, model.molar_mass) for side in (found.data, found.model)]
            labels = [np.full(given.sum(), text) for text in (name, column.heading(units).unit or "reduced")]
            pieces.append(
                [T_column.convert(data.T[given], units, None), *labels, *values, found.deviations(name)[given]]
            )
        columns = [np.concatenate(parts) for parts in zip(*pieces, strict=True)]
        blocks.append(Block([fluid, model.spec.label, *columns], f"{title}: {model.title}"))
    names = ("property", "unit", "data", "model")
    headings = [
        Heading("fluid"),
        Heading("eos"),
        T_column.heading(units),
        *map(Heading, names),
        Heading("deviation", "%"),
    ]
    return Table(headings, blocks)


def _curve_charts(results: Sequence[_Result], reduced: bool, units: Units) -> list[Chart]:
    curves = [Curve(x.model, min(x.found.state.Tr.min(), 0.99), 1.0, x.data) for x in results]
    return saturation_charts(curves, "reduced" if reduced else "si", units)


def _deviation_charts(results: Sequence[_Result], reduced: bool, units: Units) -> list[Chart]:
    T_column, looks = _temperature_column(reduced), Looks([result.model for result in results])
    x_label = axis_label(r"T/T_\mathrm{c}" if reduced else "T", T_column.heading(units).unit)
    charts = {name: Chart(x_label, f"deviation in ${symbol}$ (%)", []) for name, symbol in _SYMBOLS.items()}
    for model, _, _, found in results:
        for name in found.data:
            T = T_column.convert(found.T, units, None)
            charts[name].series.append(Series(looks.line(model)._replace(kind="points"), T, found.deviations(name)))
    return [chart for chart in charts.values() if chart.series]
