"""Axis labels, the colours and patterns that tell fluids and models apart, and the one panel of --axes."""

import os
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, quoted, suggestion
from eoscli.numerics.arrays import Array, Number
from eoscli.output.figure import BLACK, Chart, Look, Series
from eoscli.output.table import Column
from eoscli.output.text import with_unit
from eoscli.units.choice import Units
from eoscli.units.units import Dimension

_GREEK = {
    "rho": r"\rho",
    "dH": r"\Delta H",
    "dS": r"\Delta S",
    "mu": r"\mu",
    "alpha": r"\alpha",
    "cp": "c_p",
    "cv": "c_v",
}
_WHOLE_SYMBOLS = {
    "ln_phi": r"\ln\varphi",
    "dP_dT": "dP/dT",
    "a_bRT": "a/(bRT)",
    "h_a_b": "h_a/b",
    "C_a_b": "C_a/b",
    "x1": "x_1",
    "y1": "y_1",
    "h_alpha": r"h_\alpha",
    "C_alpha": r"C_\alpha",
}
_LOGARITHMIC_SPAN = 100.0


def unit_label(unit: str) -> str:
    unit = unit.replace("deg", "°").replace("3", "³")
    return re.sub(r"/(.+)/(.+)", r"/(\1 \2)", unit)


def axis_label(symbol: str, unit: str = "") -> str:
    return f"${symbol}$ ({unit_label(unit)})" if unit else f"${symbol}$"


def column_label(column: Column, units: Units) -> str:
    """A name that holds a user's text stays plain."""
    first, _, rest = column.name.partition("_")
    unit = column.heading(units).unit
    if column.name in _WHOLE_SYMBOLS:
        return axis_label(_WHOLE_SYMBOLS[column.name], unit)
    if not re.fullmatch(r"[A-Za-z_]*", rest) or not (first in _GREEK or (len(first) == 1 and first not in "xy")):
        return with_unit(column.name.replace("$", r"\$"), unit_label(unit))
    subscript = rf"_\mathrm{{{rest.replace('_', ',')}}}" if rest else ""
    return axis_label(f"{{{_GREEK.get(first, first)}}}{subscript}", unit)


class Looks:
    """With several fluids, colour shows the fluid and dashes the model. Otherwise both show the model.

    `universal` says that each model has one curve for all the fluids, as in a reduced plot of corresponding states.
    """

    def __init__(self, subjects: Sequence[tuple[str, str]], universal: bool = False) -> None:
        self._fluids, self._specs = (list(dict.fromkeys(labels)) for labels in zip(*subjects, strict=True))
        self._universal = universal
        self._colour_by_fluid = len(self._fluids) > 1 and not universal

    def line(self, fluid: str, spec: str) -> Look:
        first, second = self._fluids.index(fluid), self._specs.index(spec)
        label = f"{fluid}, {spec}" if fluid and not self._universal else spec
        if not self._colour_by_fluid:
            return Look(label, second, second)
        return Look(label, first, second if len(self._specs) > 1 else first)

    def critical(self, fluid: str, spec: str) -> Look:
        return self.line(fluid, spec)._replace(label="critical point", kind="critical")

    def data(self, fluid: str, source: str) -> Look:
        index, label = self._fluids.index(fluid), f"{fluid}, {os.path.basename(source).removeprefix('bundled ')}"
        return Look(label, index if self._colour_by_fluid else BLACK, index, "points")


class Curve(NamedTuple):
    """SI values by the name of their column. A curve that lacks an axis is not drawn."""

    look: Look
    values: Mapping[str, Array]
    molar_mass: Number = None  # or a mapping with one for each column that needs it


def parse_axes(
    text: str, columns: Sequence[Column], units: Units, synonyms: Mapping[str, str] = {}
) -> tuple[Column, Column]:
    """Y:X, by name or by a table's whole title."""
    known = {column.heading(units).key: column for column in columns} | {column.name: column for column in columns}
    known |= {name: known[other] for name, other in synonyms.items() if other in known and name not in known}
    known = {name.lower(): column for name, column in known.items()} | known
    names = [name.strip() for name in text.split(":")]
    if len(names) != 2:
        raise InputError(f"--axes: {quoted(text)} is not Y:X. Give two names, as in P:T")
    for name in names:
        if name not in known and name.lower() not in known:
            raise InputError(f"--axes: there is no {quoted(name)} here. {suggestion(name, [x.name for x in columns])}")
    y, x = (known.get(name) or known[name.lower()] for name in names)
    return y, x


def panel(y: Column, x: Column, curves: Sequence[Curve], units: Units) -> Chart:
    """Pressures and volumes that span decades get a logarithmic axis, as on the usual charts."""
    series = [
        Series(
            look,
            *(
                column.convert(values[column.name], units, mass.get(column.name) if isinstance(mass, dict) else mass)
                for column in (x, y)
            ),
        )
        for look, values, mass in curves
        if x.name in values and y.name in values
    ]

    def is_logarithmic(column: Column, other: Column, arrays: list[Array]) -> bool:
        shown = np.concatenate([np.empty(0), *arrays])
        shown = shown[np.isfinite(shown)]
        is_usual = column.dimension in (Dimension.PRESSURE, Dimension.VOLUME) and other.dimension is not None
        least = _LOGARITHMIC_SPAN ** (0.5 if column.dimension is Dimension.VOLUME else 1 if other.name[0] != "T" else 2)
        return bool(is_usual and len(shown) and shown.min() > 0 and shown.max() > least * shown.min())

    log_x, log_y = is_logarithmic(x, y, [own.x for own in series]), is_logarithmic(y, x, [own.y for own in series])
    return Chart(
        column_label(x, units), column_label(y, units), series, log_x, log_y, y.name.startswith(("error", "deviation"))
    )


def joined(pieces: Sequence[Array]) -> Array:
    """One curve with a gap between its pieces."""
    return np.concatenate([np.append(piece, np.nan) for piece in pieces] or [np.empty(0)])
