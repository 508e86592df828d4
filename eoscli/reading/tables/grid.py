"""The values of one input, and the kinds of input that there are."""

from collections.abc import Iterator, Sequence
from enum import Enum
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, Notice, quoted
from eoscli.numerics.arrays import Array
from eoscli.reading import limits
from eoscli.units.units import Dimension, Unit


class Kind(Enum):
    """What a grid holds: the role of a table's column for it, and its dimension."""

    REDUCED_T = "T", None
    TEMPERATURE = "T", Dimension.TEMPERATURE
    PRESSURE = "P", Dimension.PRESSURE
    DENSITY = "rho", Dimension.DENSITY
    FRACTION = "x", None

    def __init__(self, role: str, dimension: Dimension | None) -> None:
        self.role, self.dimension = role, dimension

    def allows(self, values: Array) -> Array:
        return (values >= 0) & (values <= 1) if self is Kind.FRACTION else (values > 0) & (values < np.inf)


KINDS = {
    "--tr": Kind.REDUCED_T,
    "-T": Kind.TEMPERATURE,
    "-P": Kind.PRESSURE,
    "--rho": Kind.DENSITY,
    "-x": Kind.FRACTION,
}


class Grid(NamedTuple):
    """SI values. A range holds only its ends, so its size costs no memory."""

    values: Array
    size: int
    spacing: str = ""  # of a range: "even" or "log"
    unit: Unit | None = None  # as written. With one by mass the values are kg/m3, which a molar mass must convert
    path: str = ""
    notices: Sequence[Notice] = ()

    def at(self, indices: Array) -> Array:
        if not self.spacing:
            return np.asarray(self.values[indices])
        # Counting from the nearer end makes both ends exact.
        (start, stop), back = self.values.tolist(), self.size - 1 - indices
        is_early = 2 * indices < self.size
        if self.spacing == "log":
            step = (np.log10(stop) - np.log10(start)) / max(self.size - 1, 1)
            return np.asarray(np.where(is_early, start * 10 ** (indices * step), stop / 10 ** (back * step)))
        step = (stop - start) / max(self.size - 1, 1)
        return np.asarray(np.where(is_early, start + indices * step, stop - back * step))

    def each(self) -> Iterator[float]:
        return (float(self.at(np.array([index]))[0]) for index in range(self.size))

    def sample(self, count: int) -> Array:
        return self.at(np.linspace(0, self.size - 1, min(count, self.size)).round().astype(int))

    @property
    def ends(self) -> tuple[float, float]:
        return float(self.values.min()), float(self.values.max())


def listed(values: Array) -> Grid:
    return Grid(values, len(values))


def check_row_count(count: float) -> None:
    if count > limits.ROWS:
        raise InputError(f"{count:.0f} rows are more than the limit of {limits.ROWS} in one run. Split the run")


def out_of_range(text: str, kind: Kind, has_unit: bool) -> str:
    if kind is Kind.FRACTION:
        return f"{quoted(text)} must lie from 0 to 1"
    hint = ". A bare value is in K; for Celsius write 0degC, as in 0degC:100degC:step=10"
    return f"{quoted(text)} must be finite and above zero" + (
        " in SI units" if has_unit else hint if kind is Kind.TEMPERATURE else ""
    )
