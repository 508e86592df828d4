"""The tables of deviations from saturation data."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.analysis.deviations import Comparison, compare
from eoscli.calculations.run import Skipped
from eoscli.commands.shared.charting import Curve, column_label, panel
from eoscli.commands.shared.data_source import DataSource
from eoscli.commands.shared.source import Source
from eoscli.commands.shared.subjects import Subject, bind
from eoscli.commands.vle.charts import Stretch, looks_of, saturation_charts
from eoscli.commands.vle.columns import reduced_column
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart, Look
from eoscli.output.table import TEMPERATURE, Block, Column, Heading, Table, block_of_rows
from eoscli.reading.tables.data import PROPERTIES, Data
from eoscli.systems import cautions
from eoscli.systems.model import Model
from eoscli.units.choice import Units


class _Result(NamedTuple):
    model: Model
    data: Data
    found: Comparison


def run(
    subjects: Sequence[Subject],
    eos: Sequence[str],
    source: DataSource,
    points: bool,
    reduced: bool,
    destination: Destination,
) -> None:
    models = bind(subjects, eos, destination)
    several = len({model.fluid.name for model in models if model.fluid}) > 1
    results, missed = list[_Result](), Skipped(destination.units)
    for model in destination.progress.over(models, "comparing"):
        assert model.fluid is not None
        model.require_scale()
        is_read = (
            results
            and results[-1].model.fluid is model.fluid
            and results[-1].model.built.molecule == model.built.molecule
        )
        data = (
            results[-1].data if is_read else source.saturation(model.fluid, PROPERTIES, model.built.molecule, several)
        )
        results.append(_Result(model, data, compare(model.built, model.fluid, data, reduced)))
        missed.add(model, results[-1].found.state.failure)
        if "cp_l" in data.values:
            destination.warnings.add(cautions.about_heat_capacity(model, data.T[~np.isnan(data.values["cp_l"])]))
    destination.warnings.add(missed.notices("missed"))

    sources = " and ".join(list(dict.fromkeys(result.data.source for result in results))[:3])
    title = f"Deviations from {sources}" + (", each side reduced by its critical values" if reduced else "")
    units, charts = destination.units, []
    if destination.plot and points and not destination.axes:
        looks = looks_of(models)
        charts = deviation_charts(
            [(looks.line(x.model.label, x.model.spec.label), x.found) for x in results], reduced, units
        )
    elif destination.plot:
        stretches = [
            Stretch(Source(x.model, "default"), min(x.found.state.Tr.min(), 0.99), 1.0, x.data) for x in results
        ]
        charts = saturation_charts(stretches, "reduced" if reduced else "si", units, destination.axes)
    destination.write_table(_points(results, reduced, units, title) if points else _summary(results, title), charts)


def _summary(results: Sequence[_Result], title: str) -> Table:
    counts = np.array([[x.found.solved, x.found.missed] for x in results])
    aads = np.array([list(map(x.found.aad, PROPERTIES)) for x in results])
    rows = [[x.model.label, x.model.spec.label, *n, *own] for x, n, own in zip(results, counts, aads, strict=True)]
    specs = list(dict.fromkeys(x.model.asked for x in results))
    if len(results) == len(specs):  # one fluid has no averages
        specs = []
    for spec in specs:
        own = np.array([x.model.asked is spec for x in results])
        known = [column[~np.isnan(column)] for column in aads[own].T]
        for name, average in (("mean", np.mean), ("median", np.median)):
            rows.append(
                [name, spec.label, *counts[own].sum(axis=0), *(average(x) if len(x) else np.nan for x in known)]
            )
    headings = [*map(Heading, ("fluid", "eos", "n", "missed")), *(Heading(f"AAD_{name}", "%") for name in PROPERTIES)]
    return Table(headings, [block_of_rows(rows, title)], identifying=(0, 1))


def _points(results: Sequence[_Result], reduced: bool, units: Units, title: str) -> Table:
    """A point that the model missed has empty cells for the model and the deviation."""
    blocks = []
    for model, data, found in results:
        pieces = []
        for name in found.data:
            column, given = Column(name, PROPERTIES[name]), ~np.isnan(found.data[name])
            column = reduced_column(column) if reduced else column
            values = [column.convert(side[name][given], units, model.molar_mass) for side in (found.data, found.model)]
            labels = [np.full(given.sum(), text) for text in (name, column.heading(units).unit or "reduced")]
            pieces.append([TEMPERATURE.convert(data.T[given], units), *labels, *values, found.deviations(name)[given]])
        columns = [np.concatenate(parts) for parts in zip(*pieces, strict=True)]
        blocks.append(Block([model.label, model.spec.label, *columns], f"{title}: {model.title}"))
    names = ("property", "unit", "data", "model")
    headings = [
        Heading("fluid"),
        Heading("eos"),
        TEMPERATURE.heading(units),
        *map(Heading, names),
        Heading("deviation", "%"),
    ]
    return Table(headings, blocks, identifying=(2, 3), dimensions=list(PROPERTIES.values()))


def deviation_charts(comparisons: Sequence[tuple[Look, Comparison]], reduced: bool, units: Units) -> list[Chart]:
    x, y, charts = Column("T_r") if reduced else TEMPERATURE, Column("deviation"), []
    for name in PROPERTIES:
        curves = [
            Curve(look._replace(kind="points"), {x.name: found.T, y.name: found.deviations(name)})
            for look, found in comparisons
            if name in found.data
        ]
        label = f"deviation in {column_label(Column(name), units)} (%)"
        charts += [panel(y, x, curves, units)._replace(y_label=label)] if curves else []
    return charts
