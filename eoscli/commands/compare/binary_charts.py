"""The picture of binary data on the models' diagrams, and of their deviations."""

import os
from collections.abc import Sequence

import numpy as np

from eoscli.analysis.binary import BubblePoints
from eoscli.calculations.cases import DIMENSIONS
from eoscli.calculations.diagram import Diagram
from eoscli.commands.binary.charts import diagram_charts
from eoscli.commands.shared.charting import Curve, panel
from eoscli.commands.shared.mixture_table import Fractions
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
from eoscli.output.figure import BLACK, Chart, Look
from eoscli.output.table import Column
from eoscli.reading.tables.binary_file import BinaryData
from eoscli.systems.mixture import Mixture

_MOST_CURVES = 6
_SCATTER = {"T": 3e-4, "P": 5e-3}  # relative, within one isotherm or isobar
_FIRST_DEVIATION_MARKER = 2  # those before it are the data's own

Result = tuple[str, Mixture, BubblePoints]  # with its label


def _series(data: BinaryData) -> tuple[str, list[Array]]:
    """Whether the data are isotherms (T) or isobars (P), and the rows of the fullest of them."""
    series, coverage = {}, {}
    for name, values in (("T", data.T), ("P", data.P)):
        order = values.argsort()
        series[name] = np.split(order, np.flatnonzero(np.diff(np.log(values[order])) > _SCATTER[name]) + 1)
        coverage[name] = sum(np.ptp(data.x1[rows]) * len(rows) for rows in series[name])
    is_one_isobar = np.ptp(np.log(data.P)) < _SCATTER["P"] and np.ptp(data.T) > 0
    given = "P" if is_one_isobar or coverage["P"] > coverage["T"] else "T"
    if data.lacks:
        given = "P" if data.lacks == "T" else "T"
    by_size = sorted(range(len(series[given])), key=lambda index: -len(series[given][index]))
    return given, [series[given][index] for index in sorted(by_size[:_MOST_CURVES])]


def comparison_charts(results: Sequence[Result], destination: Destination) -> list[Chart]:
    """With one series of data, colour shows the model. With several it shows the series."""
    _, first_mixture, first_bubbles = results[0]
    data = first_bubbles.data
    given, series = _series(data)
    is_one, diagrams, looks, marks = len(series) == 1, [], [], []
    for number, rows in enumerate(series):
        value = float(f"{np.median(getattr(data, given)[rows]):.6g}")
        for order, (model, mixture, _) in enumerate(results):
            diagrams.append(Diagram(mixture, given, value))
            label = f"{model}, {destination.units.show(value, DIMENSIONS[given])}"
            looks.append(
                Look(label, order, 0) if is_one else Look(label, number, 2 * order, "thin" if order else "line")
            )
        look = Look("" if number else os.path.basename(data.source), BLACK if is_one else number, 0, "points")
        marks.append(Curve(look, {"T": data.T[rows], "P": data.P[rows], "x1": data.x1[rows], "y1": data.y1[rows]}))
    charts = diagram_charts(diagrams, Fractions([first_mixture], by_mass=False), destination, looks, marks)
    return charts if destination.axes else charts + _deviation_charts(results, not is_one, destination)


def _deviation_charts(results: Sequence[Result], are_labelled: bool, destination: Destination) -> list[Chart]:
    charts = []
    for name, axis in (("P", "deviation in $P$ (%)"), ("y1", "deviation in $y_1$")):
        curves = []
        for order, (label, _, bubbles) in enumerate(results):
            data = bubbles.data
            deviations = 100 * (bubbles.P_ratio - 1) if name == "P" else bubbles.y1 - data.y1
            look = Look(label if are_labelled else "", order, _FIRST_DEVIATION_MARKER + order, "points")
            if np.isfinite(deviations).any():
                curves.append(Curve(look, {"x1": data.x1, "deviation": deviations}))
        if curves:
            chart = panel(Column("deviation"), Column("x1"), curves, destination.units)
            charts.append(chart._replace(y_label=axis, x_limits=(0, 1)))
    return charts
