"""The numbers of a sheet's columns, with one reading of commas and points for the whole file."""

import re

import numpy as np

from eoscli.errors import InputError, quoted
from eoscli.numerics.arrays import Array
from eoscli.reading.tables.headers import REDUCED
from eoscli.reading.tables.sheet import SPACES, Row, Sheet
from eoscli.units.numbers import only_reading, split_number
from eoscli.units.units import Dimension, parse_unit

_EMPTY = {"", "undefined", "na", "n/a", "#n/a", "n.a.", "nan", "null", "none", "-", "--", "---", "–", "—", "−", "?"}
_SURELY_DECIMAL = r"0?M\d+|\d{4,}M\d+|\d+M(?:\d{1,2}|\d{4,})|\d+(?:(?:O| )\d{3})+M\d+|\d+M\d+[eE][-+−]?\d+"
_SURELY_GROUPING = r"\d{1,3}(?:M\d{3})+(?:M\d{3}|O\d+)"
_GROUPED_OR_DECIMAL = re.compile(r"[-+−]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,]|[eE][-+−]?\d)")


def check_row_lengths(sheet: Sheet, may_be_short: bool) -> None:
    """Cells that have slipped into a neighbouring column would be misread in silence."""
    width = len(sheet.titles)
    for row in sheet.rows:
        if any(row.cells[width:]):
            remedy = (
                "A decimal comma needs semicolons between columns" if sheet.separator == "," else "Title every column"
            )
        elif sheet.separator == SPACES and len(row.cells) < width and not may_be_short:
            remedy = "Mark each empty cell with -, or separate the columns with tabs or commas"
        else:
            continue
        raise InputError(f"{sheet.name}:{row.line}: {len(row.cells)} cells under {width} titles. {remedy}")


class Cells:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        numeric = [index for index, header in enumerate(sheet.headers) if header and header.dimension]
        texts = {index: "\n".join(cell(row, index)[:100] for row in sheet.rows) for index in numeric}
        self._marks = {index: _marks_shown(_SURELY_DECIMAL, text) for index, text in texts.items()}
        self._grouping = {index: _marks_shown(_SURELY_GROUPING, text) for index, text in texts.items()}
        self._file_marks: set[str] = set().union(*self._marks.values())

    def column(self, index: int, rows: list[Row], molar_mass: float | None) -> Array:
        """SI values (or reduced ones, for such a column), with NaN for empty cells."""
        sheet, header = self._sheet, self._sheet.headers[index]
        assert header is not None and header.dimension is not None
        values = np.full(len(rows), np.nan)
        line = sheet.header_line
        try:
            unit = parse_unit(header.unit, header.dimension) if header.unit not in ("", REDUCED) else None
            for place, row in enumerate(rows):
                text, line = cell(row, index), row.line
                if text.lower() in _EMPTY:
                    continue
                number, own_unit = self._number(text, index)
                cell_unit = parse_unit(own_unit, header.dimension) if own_unit else unit
                if cell_unit is None and header.unit != REDUCED:
                    line = sheet.header_line
                    raise InputError(_no_unit(sheet.titles[index], header.dimension))
                values[place] = cell_unit.to_si(number, molar_mass) if cell_unit else number
        except InputError as error:
            raise InputError(f"{sheet.name}:{line}: column {quoted(sheet.titles[index])}: {error}") from None
        return values

    def _number(self, text: str, index: int) -> tuple[float, str]:
        parts = split_number(text)
        if parts is None:
            raise InputError(f"{quoted(text)} is not a number. Correct it, or leave the cell empty")
        readings, unit = parts
        doubtful = _GROUPED_OR_DECIMAL.match(text)
        if not doubtful:
            return readings[0], unit
        mark, as_decimal, as_grouped = doubtful[1], readings[0], float(round(readings[0] * 1000))
        usual = mark if self._sheet.separator == ";" else "."
        if (self._marks[index] or self._file_marks or {usual}) == {mark}:
            return as_decimal, unit
        # Only the column's own cells can show that the mark groups digits, since files are pieced together.
        if mark in self._grouping[index] and mark not in self._marks[index]:
            return as_grouped, unit
        return only_reading(text, (as_decimal, as_grouped)), unit


def cell(row: Row, index: int) -> str:
    return row.cells[index] if index < len(row.cells) else ""


def _marks_shown(pattern: str, text: str) -> set[str]:
    """Which of the comma and the point some line of the text uses as the pattern's M; O is the other one."""
    shown = set()
    for mark, other in (",.", ".,"):
        exact = pattern.replace("M", f"[{mark}]").replace("O", f"[{other}]")
        if mark in text and re.search(rf"(?m)^[-+−]?(?:{exact})(?![\d.,])", text):
            shown.add(mark)
    return shown


def _no_unit(title: str, dimension: Dimension) -> str:
    return (
        f"no unit is given, and none is assumed. Write the header as '{title[:40]} [{dimension.si}]', "
        f"with one such as {dimension.examples}, or put a row of units under it"
    )
