"""GRID arguments: a range, a list, or a file of values."""

from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, quoted
from eoscli.numerics.arrays import Array
from eoscli.reading import limits
from eoscli.reading.text import STANDARD_INPUT, display_name, read_text
from eoscli.units.numbers import only_reading, parse_number, split_number
from eoscli.units.units import Dimension, Unit, parse_unit

_LINES_AT_ONCE = 4 * limits.MB  # in characters


class Grid(NamedTuple):
    """Positive SI values. A range holds only its ends, so its size costs no memory."""

    values: Array
    size: int
    is_range: bool = False
    per_mass: bool = False  # the values are kg/m3, which only a fluid's molar mass turns into mol/m3

    def at(self, indices: Array) -> Array:
        if self.is_range:
            # Counting from the nearer end makes both ends exact.
            start, stop = self.values.tolist()
            step = (stop - start) / max(self.size - 1, 1)
            from_start, from_stop = start + indices * step, stop - (self.size - 1 - indices) * step
            return np.asarray(np.where(2 * indices < self.size, from_start, from_stop))
        chosen: Array = self.values[indices]
        return chosen

    @property
    def ends(self) -> tuple[float, float]:
        return float(self.values.min()), float(self.values.max())


def listed(values: Array) -> Grid:
    return Grid(values, len(values))


def parse_grid(text: str, option: str, dimension: Dimension | None) -> Grid:
    """`dimension` is None for a reduced quantity."""
    try:
        if text == STANDARD_INPUT or text.startswith("@"):
            return _from_file(text.removeprefix("@"), dimension)
        if ":" not in text:
            reader = _Reader(dimension)
            items = text.strip().removesuffix(",").split(",")
            if any(len(item) > 2 and item.startswith("00") and item[2].isdigit() for item in items[1:]):
                raise InputError(f"{quoted(text)}: commas separate the values of a list. Write numbers without them")
            return reader.grid(np.array([reader.read(item) for item in items]))
        return _from_range(text, dimension)
    except InputError as error:
        raise InputError(f"{option}: {error}") from None


def parse_interval(text: str, option: str) -> tuple[float, float]:
    try:
        ends = [parse_number(part) for part in text.split(":")]
    except InputError:
        ends = []
    if len(ends) != 2 or not 0 <= ends[0] <= ends[1]:
        raise InputError(f"{option}: {quoted(text)} is not LO:HI. Give two rising values of T_r, as in 0.55:0.98")
    return ends[0], ends[1]


def check_row_count(count: float) -> None:
    if count > limits.ROWS:
        raise InputError(f"{count:.0f} rows are more than the limit of {limits.ROWS} in one run. Split the run")


def _from_range(text: str, dimension: Dimension | None) -> Grid:
    parts = text.split(":")
    if len(parts) != 3:
        raise InputError(f"{quoted(text)} is not START:STOP:COUNT. Write a range as in 0.5:0.9:5")
    reader = _Reader(dimension)
    ends = np.array([reader.read(part) for part in parts[:2]])
    counted = split_number(parts[2])
    count = counted[0][-1] if counted and not counted[1] else 0
    if count < 1 or count != int(count):
        raise InputError(
            f"the COUNT in {quoted(text)} must be a whole number, 1 or more. It is the number of values, not the step"
        )
    if count == 1 and ends[0] != ends[1]:
        raise InputError(f"{quoted(text)} includes both ends, so its COUNT must be 2 or more")
    check_row_count(count)
    return reader.grid(ends)._replace(size=int(count), is_range=True)


def _from_file(path: str, dimension: Dimension | None) -> Grid:
    text = read_text(path, limits.GRID_BYTES)
    reader = _Reader(dimension)
    chunks, start, first_line = [np.empty(0)], 0, 1
    while start < len(text):
        end = text.find("\n", start + _LINES_AT_ONCE) + 1 or len(text)
        lines = text[start:end].removesuffix("\n").split("\n")
        chunks.append(reader.read_lines(lines, display_name(path), first_line))
        start, first_line = end, first_line + len(lines)
    values = np.concatenate(chunks)
    if not len(values):
        raise InputError(f"{display_name(path)} has no values. Give one on each line")
    return reader.grid(values)


class _Reader:
    """Reads values in turn, and sees to it that all have a unit or none has."""

    def __init__(self, dimension: Dimension | None) -> None:
        self._dimension = dimension
        self._header_unit: Unit | None = None
        self._decimal_comma = False
        self._kinds: set[str] = set()

    def grid(self, values: Array) -> Grid:
        return listed(values)._replace(per_mass="mass" in self._kinds)

    def read(self, text: str) -> float:
        parts = split_number(text)
        if parts is None:
            raise InputError(f"{quoted(text)} is not a number. Write START:STOP:COUNT, a list such as 1,2,5, or @FILE")
        value, unit = only_reading(text, parts[0], self._decimal_comma), self._header_unit
        if parts[1]:
            if self._dimension is None:
                raise InputError(f"{quoted(text)} should be a plain number, since a reduced value has no unit")
            unit = parse_unit(parts[1], self._dimension)
        self._kinds.add("bare" if unit is None else "mass" if unit.mass_power else "molar")
        if len(self._kinds) > 1:
            mixture = "bare values with units" if "bare" in self._kinds else "mass and molar units"
            raise InputError(
                f"this mixes {mixture}, at {quoted(text)}. Give every value its unit, as in 1bar,2bar,5bar"
            )
        value = unit.to_si(value, 1.0) if unit else value
        if not 0 < value < np.inf:
            raise InputError(f"{quoted(text)} must be finite and above zero{' in SI units' if unit else ''}")
        return value

    def read_lines(self, lines: list[str], name: str, first_line: int) -> Array:
        if self._kinds <= {"bare"} and self._header_unit is None and (values := _plain_values(lines)) is not None:
            self._kinds.add("bare")
            return values
        cells = [line.partition("#")[0].strip(' \t",;') for line in lines]
        self._decimal_comma |= any("," in cell and len((split_number(cell) or ((),))[0]) == 1 for cell in cells)
        found = []
        for number, cell in enumerate(cells, first_line):
            try:
                if cell and (self._kinds or not self._read_header(cell)):
                    found.append(self.read(cell))
            except InputError as error:
                raise InputError(f"{name}:{number}: {error}") from None
        return np.array(found)

    def _read_header(self, cell: str) -> bool:
        """A first line such as T_K or 'p [bar]' gives the unit of the values below it."""
        from eoscli.reading.tables.headers import REDUCED, Header, parse_header

        header = parse_header(cell)
        if self._dimension is None:
            return header == Header("T", REDUCED)
        if header is None or header.dimension is not self._dimension or header.unit == REDUCED:
            return False
        self._header_unit = parse_unit(header.unit, self._dimension) if header.unit else None
        return True


def _plain_values(lines: list[str]) -> Array | None:
    """The quick way through millions of clean lines."""
    try:
        values = np.array(list(map(float, lines)))
    except ValueError:
        return None
    return values if ((values > 0) & (values < np.inf)).all() else None
