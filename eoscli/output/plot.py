"""Draws charts with Matplotlib, which needs no display here."""

import io
import os
import textwrap
import warnings
from collections.abc import Sequence
from math import ceil
from typing import Any

import numpy as np

from eoscli.output.figure import GREY, Chart, Look, Series
from eoscli.output.text import printable

# No backend is used, and Matplotlib would not even load with one that it lacks, such as Jupyter's.
os.environ.pop("MPLBACKEND", None)

import matplotlib
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import LogLocator, MaxNLocator, NullFormatter

# Okabe and Ito's palette for colour-blind readers, less its yellow, which vanishes on white
_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
_DASHES = ("-", "--", "-.", ":", (0, (6, 1.5, 1, 1.5, 1, 1.5)), (0, (9, 3)), (0, (2, 2)), (0, (4, 1, 4, 4)))
_MARKERS = "os^vDP<>"
_STYLE = {
    "font.size": 10,
    "xtick.direction": "in",
    "ytick.direction": "in",
    "xtick.top": True,
    "ytick.right": True,
    "axes.formatter.useoffset": False,
    "axes.formatter.use_mathtext": True,
    "axes.formatter.limits": (-3, 5),
    "figure.constrained_layout.w_pad": 0.1,
    "svg.fonttype": "none",
    "svg.hashsalt": "eoscli",
    "pdf.fonttype": 42,
}
_NO_DATES: dict[str, dict[str, Any]] = {"png": {}, "svg": {"Date": None}, "pdf": {"CreationDate": None}}
_LEGEND_ORDER = ("line", "thin", "points", "critical", "azeotrope")
_CHART_INCHES = (3.7, 3.3)
_LONGEST_LABEL = 70
_MOST_LABELS = 40
_LETTER_WIDTH, _LINE_HEIGHT = 0.013, 0.035  # of a tag, as shares of the axes


def draw(charts: Sequence[Chart], file_format: str) -> bytes:
    # A glyph that the font lacks is drawn as a box, which says enough.
    with matplotlib.rc_context(), warnings.catch_warnings(action="ignore"):
        matplotlib.rcdefaults()  # a user's own settings must not change the bytes, or hand names to TeX
        matplotlib.rcParams.update(_STYLE)  # type: ignore[arg-type]
        file = io.BytesIO()
        _figure(charts).savefig(file, format=file_format, dpi=200, metadata=_NO_DATES[file_format])
    return file.getvalue()


def _style(look: Look) -> dict[str, Any]:
    colour = "#777777" if look.colour == GREY else _COLOURS[look.colour % len(_COLOURS)]
    if look.kind == "line":
        return {"color": colour, "linestyle": _DASHES[look.pattern % len(_DASHES)], "linewidth": 1.4}
    if look.kind == "thin":
        return {"color": colour, "linestyle": _DASHES[look.pattern % len(_DASHES)], "linewidth": 0.7}
    if look.kind in ("critical", "azeotrope"):
        return {
            "color": colour,
            "linestyle": "",
            "marker": "*" if look.kind == "critical" else "o",
            "markersize": 10 if look.kind == "critical" else 6,
            "mec": "black",
            "mew": 0.5,
            "zorder": 4,
        }
    return {"color": colour, "linestyle": "", "marker": _MARKERS[look.pattern % len(_MARKERS)], "ms": 4, "mfc": "none"}


def _figure(charts: Sequence[Chart]) -> Figure:
    has_deviations_below = charts[-1].zero_line and not charts[0].zero_line and len(charts) % 2 == 0
    across = (
        len(charts) // 2 if has_deviations_below and len(charts) > 2 else 2 if len(charts) == 4 else min(len(charts), 3)
    )
    down = ceil(len(charts) / across)
    width = max(_CHART_INCHES[0] * across, 5.5)
    entries = _legend_entries(charts)
    legend_columns = max(1, min(len(entries), int(width / (0.9 + 0.075 * max(map(len, entries), default=0)))))
    height = (_CHART_INCHES[1] * down if len(charts) > 1 else 4.2) + 0.22 * ceil(len(entries) / legend_columns) + 0.15
    height += 0.25 * bool(charts[0].title)
    figure = Figure(figsize=(width, height), layout="constrained")
    for number, chart in enumerate(charts, 1):
        axes = figure.add_subplot(down, across, number)
        for series in chart.series:
            lone: dict[str, Any] = {"marker": "."} if len(series.x) == 1 else {}
            axes.plot(series.x, series.y, **lone | _style(series.look))
        axes.set(xlabel=chart.x_label, ylabel=chart.y_label)
        axes.set(xscale="log" if chart.log_x else "linear", yscale="log" if chart.log_y else "linear")
        axes.set(**{name: ends for name, ends in (("xlim", chart.x_limits), ("ylim", chart.y_limits)) if ends})
        if chart.zero_line:
            axes.axhline(0, color="grey", linewidth=0.7, zorder=0)
        if not chart.log_x:  # fewer ticks than Matplotlib's own, whose labels collide in a narrow panel
            axes.xaxis.set_major_locator(MaxNLocator(5 if len(charts) > 1 else 7, steps=[1, 2, 5, 10]))
        for axis in (axes.xaxis, axes.yaxis):
            _label_plainly(axis)
        if tagged := [series for series in chart.series if series.look.tag]:
            _write_tags(axes, tagged, chart)
    if charts[0].title:
        figure.suptitle(
            "\n".join(textwrap.wrap(printable(charts[0].title), 12 * int(width))[:3]), size=10, parse_math=False
        )
    # The labels are set afterwards: Matplotlib would hide one that starts with _, and typeset one with $.
    legend = figure.legend(
        entries.values(), ["-"] * len(entries), loc="outside lower center", ncols=legend_columns, frameon=False,
        handlelength=3,
    )  # fmt: skip
    for text, label in zip(legend.get_texts(), entries, strict=True):
        text.set(text=label, parse_math=False)
    return figure


def _label_plainly(axis: Any) -> None:
    """A logarithmic axis of a few decades is easier to read as 1, 2, 5 and 10 than in powers."""
    low, high = axis.get_data_interval()
    if axis.get_scale() == "log" and low > 1e-4 and high < min(1e6, 2e3 * low):
        axis.set_major_locator(LogLocator(subs=(1, 2, 5) if axis.axis_name == "y" or high < 100 * low else (1,)))
        axis.set_major_formatter("{x:g}")
        axis.set_minor_formatter(NullFormatter())


def _write_tags(axes: Any, tagged: Sequence[Series], chart: Chart) -> None:
    """Each beside its series' last point, or as near to that as leaves it clear of the others."""
    if not (chart.x_limits or chart.y_limits):
        axes.margins(0.09)
    axes.autoscale_view()
    to_axes, taken = axes.transScale + axes.transLimits, list[Any]()
    for series in tagged:
        points = np.column_stack([series.x, series.y])[np.isfinite(series.x + series.y)][::-1]
        reach = np.array([_LETTER_WIDTH * len(series.look.tag), _LINE_HEIGHT])
        for point, place in zip(points, to_axes.transform(points), strict=True):
            if len(points) == 1 or not any((np.abs(place - other) < reach).all() for other in taken):
                taken.append(place)
                is_lower_end = len(points) > 1 and points[0, 1] < points[-1, 1]
                offset = (6, 5) if len(points) == 1 else (0, -7 if is_lower_end else 2)
                size, colour = 9 if len(points) == 1 else 7, _style(series.look)["color"]
                axes.annotate(
                    series.look.tag, point, offset, textcoords="offset points", ha="center", size=size, color=colour
                )
                break


def _legend_entries(charts: Sequence[Chart]) -> dict[str, Line2D]:
    entries: dict[str, Line2D] = {}
    for look in sorted(
        (series.look for chart in charts for series in chart.series), key=lambda x: _LEGEND_ORDER.index(x.kind)
    ):
        label = printable(look.label)
        label = label if len(label) <= _LONGEST_LABEL else f"{label[: _LONGEST_LABEL - 18]}...{label[-15:]}"
        neutral: dict[str, Any] = {"color": "white"} if look.kind in ("critical", "azeotrope") else {}
        if label:
            entries.setdefault(label, Line2D([], [], **_style(look) | neutral))
    if len(entries) > _MOST_LABELS:
        rest = f"and {len(entries) - _MOST_LABELS + 1} more"
        entries = dict(list(entries.items())[: _MOST_LABELS - 1]) | {rest: Line2D([], [], linestyle="")}
    return entries
