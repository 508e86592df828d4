"""The tables and charts of a binary model's deviations from data."""

import os
from collections.abc import Sequence

import numpy as np

from eoscli.analysis.binary import BubblePoints
from eoscli.calculations.diagram import Diagram
from eoscli.commands.binary.charts import diagram_charts
from eoscli.commands.shared.charting import Curve, panel
from eoscli.commands.shared.data_source import DataSource
from eoscli.commands.shared.layout import rows
from eoscli.commands.shared.mixture_table import Fractions, describe_pairs
from eoscli.commands.shared.mixtures import bind_binary
from eoscli.errors import InputError, Notice
from eoscli.numerics.arrays import Array, quiet
from eoscli.output.destination import Destination
from eoscli.output.figure import BLACK, Chart, Look
from eoscli.output.table import PRESSURE, TEMPERATURE, Block, Column, Heading, Table, block_of_rows
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.tables.binary_file import BinaryData
from eoscli.solvers.mixture.boundary import verdict_on
from eoscli.systems.mixture import Mixture

DEVIATIONS = Heading("AAD_P", "%"), Heading("MAD_y1")
_MOST_CURVES = 6


def run(
    fluids: Sequence[Fluid],
    eos: Sequence[str],
    source: DataSource,
    points: bool,
    reduced: bool,
    destination: Destination,
) -> None:
    if reduced:
        raise InputError("--reduced is for pure fluids. Leave it out")
    mixtures, data = bind_binary([list(fluids)], eos, destination), source.binary(fluids)
    results = [
        (x, BubblePoints.of(x.equation, data).completed()) for x in destination.progress.over(mixtures, "comparing")
    ]
    for mixture, found in results:
        missed = f"missed {rows(found.counts[1])} of {mixture.title}: it has no bubble point there"
        destination.warnings.add([Notice("missed", missed)] * bool(found.counts[1]))
        destination.warnings.add(mixture.about_temperatures(data.T) + about_splits(mixture.title, found))
    title = f"Deviations of the bubble points from {data.source}"
    charts = (
        comparison_charts([(x.spec.label, x, found) for x, found in results], destination) if destination.plot else []
    )
    if points:
        destination.write_table(_points(results, title, destination), charts)
        return
    cells = [[x.label, x.spec.label, *found.counts, *found.deviations] for x, found in results]
    footer = "\n".join(f"{mixture.spec.label}, {describe_pairs(mixture)}" for mixture in mixtures)
    headings = [*map(Heading, ("fluid", "eos", "n", "missed")), *DEVIATIONS]
    block = block_of_rows(cells, title, footer if destination.format == "table" else "")
    destination.write_table(Table(headings, [block], identifying=(0, 1)), charts)


@quiet
def about_splits(title: str, found: BubblePoints) -> list[Notice]:
    count = int(verdict_on(found.system, found.states[:, np.isfinite(found.P)]).is_unstable.sum())
    return [Notice("split", f"{title}: at {rows(count)} the model's liquid would split in two")] * bool(count)


def _points(results: Sequence[tuple[Mixture, BubblePoints]], title: str, destination: Destination) -> Table:
    columns = [TEMPERATURE, Column("x1"), PRESSURE._replace(name="P_data"), PRESSURE._replace(name="P_model")]
    columns += [Column("deviation", unit="%"), Column("y1_data"), Column("y1_model")]
    blocks = []
    for mixture, found in results:
        _, T, P, x1, y1, _ = found.data
        values = zip(columns, (T, x1, P, found.P, 100 * (found.P / P - 1), y1, found.y1), strict=True)
        cells = [column.convert(own, destination.units) for column, own in values]
        blocks.append(Block([*cells, mixture.label, mixture.spec.label], f"{title}: {mixture.title}"))
    headings = [*(column.heading(destination.units) for column in columns), Heading("fluid"), Heading("eos")]
    return Table(headings, blocks, 2, (0, 1))


def _series(data: BinaryData) -> tuple[str, list[Array]]:
    """Whether the data are isotherms or isobars, and the rows of the fullest of them."""
    found = {}
    for name, values, spread in (("T", data.T, 3e-4), ("P", data.P, 5e-3)):
        order = values.argsort()
        found[name] = np.split(order, np.flatnonzero(np.diff(np.log(values[order])) > spread) + 1)
    widths = {name: sum(np.ptp(data.x1[own]) * len(own) for own in groups) for name, groups in found.items()}
    if np.ptp(np.log(data.P)) < 5e-3 and np.ptp(data.T):
        widths["T"] = 0
    given = max(widths, key=widths.__getitem__)
    fullest = sorted(sorted(range(len(found[given])), key=lambda n: -len(found[given][n]))[:_MOST_CURVES])
    return given, [found[given][number] for number in fullest]


def comparison_charts(results: Sequence[tuple[str, Mixture, BubblePoints]], destination: Destination) -> list[Chart]:
    """The data on each labelled model's diagram, and the deviations."""
    data, units = results[0][2].data, destination.units
    (given, series), diagrams, looks, marks = _series(data), [], [], []
    column, is_one = TEMPERATURE if given == "T" else PRESSURE, len(series) == 1
    for number, own in enumerate(series):
        value = float(f"{np.median(getattr(data, given)[own]):.6g}")
        assert column.dimension is not None
        place = units.show(value, column.dimension)
        for order, (label, mixture, _) in enumerate(results):
            diagrams.append(Diagram(mixture, given, value))
            looks.append(
                Look(
                    f"{label}, {place}",
                    order if is_one else number,
                    0 if is_one else 2 * order,
                    "thin" if order and not is_one else "line",
                )
            )
        values = {"T": data.T[own], "P": data.P[own], "x1": data.x1[own], "y1": data.y1[own]}
        marks.append(
            Curve(Look(os.path.basename(data.source) * (not number), BLACK if is_one else number, 0, "points"), values)
        )
    charts = diagram_charts(diagrams, Fractions([results[0][1]], by_mass=False), destination, looks, marks)
    for name, axis in (("P", "deviation in $P$ (%)"), ("y1", "deviation in $y_1$")):
        curves = [
            Curve(
                Look("" if is_one else label, order, 2 + order, "points"),
                {"x1": data.x1, "deviation": 100 * (found.P / data.P - 1) if name == "P" else found.y1 - data.y1},
            )
            for order, (label, _, found) in enumerate(results)
        ]
        if not destination.axes and np.isfinite(getattr(data, name)).any():
            charts.append(
                panel(Column("deviation"), Column("x1"), curves, units)._replace(y_label=axis, x_limits=(0, 1))
            )
    return charts
