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
    ENTHALPY = "h", Dimension.ENERGY
    ENTROPY = "s", Dimension.ENTROPY
    INTERNAL_ENERGY = "u", Dimension.ENERGY
    QUALITY = "quality", None

    def __init__(self, role: str, dimension: Dimension | None) -> None:
        self.role, self.dimension = role, dimension

    @property
    def is_share(self) -> bool:
        return self in (Kind.FRACTION, Kind.QUALITY)

    @property
    def may_be_negative(self) -> bool:
        return self.dimension in (Dimension.ENERGY, Dimension.ENTROPY)

    def allows(self, values: Array) -> Array:
        if self.is_share:
            return (values >= 0) & (values <= 1)
        return np.isfinite(values) & ((values > 0) | self.may_be_negative)


KINDS = {
    "--tr": Kind.REDUCED_T,
    "-T": Kind.TEMPERATURE,
    "-P": Kind.PRESSURE,
    "--rho": Kind.DENSITY,
    "-x": Kind.FRACTION,
    "-H": Kind.ENTHALPY,
    "-S": Kind.ENTROPY,
    "-U": Kind.INTERNAL_ENERGY,
    "-Q": Kind.QUALITY,
}


class Grid(NamedTuple):
    """SI values. A range holds only its ends, so its size costs no memory."""

    values: Array
    size: int
    spacing: str = ""  # of a range: "even" or "log"
    unit: Unit | None = None  # as written. With one by mass the values are kg/m3, which a molar mass must convert
    path: str = ""
    notices: Sequence[Notice] = ()
    basis: str = ""  # of fractions, if their file says whether they are by moles or by mass

    def at(self, indices: Array) -> Array:
        if not self.spacing:
            return np.asarray(self.values[indices])
        # Counting from the nearer end makes both ends exact.
        (start, stop), back = self.values.tolist(), self.size - 1 - indices
        is_early = 2 * indices < self.size
        if self.spacing == "log":
            step = (np.log10(abs(stop)) - np.log10(abs(start))) / max(self.size - 1, 1)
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
    if kind.is_share:
        return f"{quoted(text)} must lie from 0 to 1"
    hint = ". A bare value is in K; for Celsius write 0degC, as in 0degC:100degC:step=10"
    return f"{quoted(text)} must be finite and above zero" + (
        " in SI units" if has_unit else hint if kind is Kind.TEMPERATURE else ""
    )
