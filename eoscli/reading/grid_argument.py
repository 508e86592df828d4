"""GRID arguments: a range, a list, or a file of values."""

from collections.abc import Sequence
from math import floor

import numpy as np

from eoscli.errors import InputError, quoted
from eoscli.reading.tables.grid import Grid, Kind, check_row_count, out_of_range
from eoscli.reading.text import STANDARD_INPUT
from eoscli.units.numbers import only_reading, parse_number, split_number
from eoscli.units.units import Unit, parse_unit


def parse_grid(text: str, option: str, kind: Kind, sheet: str | None = None) -> Grid:
    try:
        if text == STANDARD_INPUT or text.startswith("@"):
            from eoscli.reading.tables.grid_file import read_grid

            return read_grid(text.removeprefix("@"), kind, sheet)
        if ":" in text:
            return _from_range(text, kind)
        items = text.strip().removesuffix(",").split(",")
        if any(len(item) > 2 and item.startswith("00") and item[2].isdigit() for item in items[1:]):
            raise InputError(f"{quoted(text)}: commas separate the values of a list. Write numbers without them")
        return _from_list(items, kind)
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


def _read(text: str, kind: Kind) -> tuple[float, Unit | None]:
    parts = split_number(text)
    if parts is None:
        raise InputError(f"{quoted(text)} is not a number. Write START:STOP:COUNT, a list such as 1,2,5, or @FILE")
    if parts[1] == "%" and kind.is_share:
        return parts[0][0] / 100, None
    if parts[1] and kind.dimension is None:
        raise InputError(f"{quoted(text)} should be a plain number, since a reduced value or a fraction has no unit")
    value = only_reading(text, parts[0])
    if kind is Kind.TEMPERATURE and " " in text.strip() and value > 1e5:
        raise InputError(f"{quoted(text)}: separate the values of a list with commas")
    return value, parse_unit(parts[1], kind.dimension) if parts[1] else None


def _from_list(items: Sequence[str], kind: Kind) -> Grid:
    """Either all the values have a unit, or none has."""
    values, units = [], []
    for text in items:
        value, unit = _read(text, kind)
        units.append(unit)
        if (unit is None) != (units[0] is None) or (unit and units[0] and unit.mass_power != units[0].mass_power):
            mixture = "bare values with units" if None in units else "mass and molar units"
            raise InputError(
                f"this mixes {mixture}, at {quoted(text)}. Give every value its unit, as in 1bar,2bar,5bar"
            )
        values.append(unit.to_si(value, 1.0) if unit else value)
        if not kind.allows(np.array(values[-1])):
            raise InputError(out_of_range(text, kind, unit is not None))
    return Grid(np.array(values), len(values), unit=units[0])


def _from_range(text: str, kind: Kind) -> Grid:
    parts = text.split(":")
    if len(parts) != 3:
        raise InputError(f"{quoted(text)} is not START:STOP:COUNT. Write a range as in 0.5:0.9:5 or 0.5:0.9:step=0.1")
    ends = _from_list(parts[:2], kind)
    mode, _, amount = (part.strip() for part in parts[2].rpartition("="))
    if mode.lower() == "step":
        return _in_steps(text, ends, _step(amount, ends.unit, _read(parts[1], kind)[1], kind))
    if mode.lower() not in ("", "log"):
        raise InputError(f"{quoted(text)}: after the ends comes a COUNT, step=SIZE or log=COUNT")
    counted = split_number(amount)
    count = counted[0][-1] if counted and not counted[1] else 0
    if count < 1 or count != int(count):
        raise InputError(
            f"the COUNT in {quoted(text)} must be a whole number, 1 or more. It is the number of values; "
            f"for a step, write step={amount[:20]}"
        )
    if count == 1 and ends.values[0] != ends.values[1]:
        raise InputError(f"{quoted(text)} includes both ends, so its COUNT must be 2 or more")
    if mode and ends.values.prod() <= 0 and not (ends.values > 0).all():
        raise InputError(f"{quoted(text)}: a logarithmic range cannot reach zero")
    check_row_count(count)
    return ends._replace(size=int(count), spacing="log" if mode else "even")


def _step(text: str, start: Unit | None, stop: Unit | None, kind: Kind) -> float:
    """Its size in SI units, to which no offset applies."""
    value, unit = _read(text, kind)
    if unit is None and start and stop and start.factor != stop.factor:
        raise InputError(f"the ends have different units, so give the step its own, as in step={text[:20]}{stop.name}")
    if unit and unit.mass_power != (start.mass_power if start else 0):
        raise InputError("this mixes mass and molar units. Give the step in the unit of the ends")
    if value == 0:
        raise InputError("the step must not be zero")
    unit = unit or start
    return value * (unit.factor if unit else 1)


def _in_steps(text: str, ends: Grid, step: float) -> Grid:
    start, stop = ends.values.tolist()
    if step < 0 and stop > start:
        raise InputError(f"{quoted(text)} rises, so its step must be positive")
    steps = abs(stop - start) / abs(step) if abs(step) > 1e-300 else np.inf
    check_row_count(steps)
    count = floor(steps * (1 + 1e-12) + 1e-9)
    if abs(count - steps) > 1e-9 + 1e-12 * steps:
        stop = start + count * abs(step) * (1 if stop > start else -1)
    return ends._replace(values=np.array([start, stop]), size=count + 1, spacing="even")
