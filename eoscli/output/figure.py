"""What a plot shows, apart from how it is drawn."""

from typing import Literal, NamedTuple

from eoscli.numerics.arrays import Array

PLOT_FORMATS = ("png", "svg", "pdf")
COLOURS = 6  # in the palette, beside black
BLACK, GREY = -1, -2  # which are not in the palette
SOLID, DASHED, DASH_DOTTED, DOTTED = range(4)  # the first patterns


class Look(NamedTuple):
    """Series with the same label share an entry in the legend, and one without a label has none."""

    label: str
    colour: int
    pattern: int  # of dashes, or the marker's shape
    kind: Literal["line", "thin", "points", "critical", "azeotrope"] = "line"
    tag: str = ""  # is written beside the series' last point


class Series(NamedTuple):
    look: Look
    x: Array
    y: Array


class Chart(NamedTuple):
    """The axes' labels are our own, and may use Matplotlib's math."""

    x_label: str
    y_label: str
    series: list[Series]
    log_x: bool = False
    log_y: bool = False
    zero_line: bool = False
    x_limits: tuple[float, float] | None = None
    y_limits: tuple[float, float] | None = None
    title: str = ""  # of the whole figure, which the first chart gives
