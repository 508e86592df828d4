"""A table as an xlsx workbook, in which numbers are numbers and no text can become a formula."""

import io
from collections.abc import Iterator
from datetime import datetime
from math import isfinite
from tempfile import TemporaryDirectory
from typing import Any

import xlsxwriter

from eoscli.errors import InputError
from eoscli.output.table import Table
from eoscli.output.text import printable

_MOST_ROWS, _MOST_COLUMNS = 1_048_575, 16_384
_LIBRARY_DIGITS = 16


def check_size(rows: int, columns: int = 0) -> None:
    if rows > _MOST_ROWS or columns > _MOST_COLUMNS:
        raise InputError(f"a workbook holds at most {_MOST_ROWS} rows and {_MOST_COLUMNS} columns. Write CSV instead")


class _Digits(float):
    """The library formats every number with 16 digits. This one gives all that were asked for."""

    def __format__(self, _: str) -> str:
        return float.__repr__(self).upper()


def as_workbook(table: Table, digits: int) -> Iterator[bytes]:
    file = io.BytesIO()
    with TemporaryDirectory() as folder, xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": folder}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # so that the same command gives the same bytes
        sheet, bold, row = book.add_worksheet("eoscli"), book.add_format({"bold": True}), 0
        sheet.freeze_panes(1, 0)
        for column, heading in enumerate(table.headings):
            sheet.set_column(column, column, max(len(heading.key) + 2, 14))
            sheet.write_string(0, column, printable(heading.key), bold)
        for block in table.blocks:
            check_size(row + block.size, len(block.columns))
            columns = [[cells] * block.size if isinstance(cells, str) else cells.tolist() for cells in block.columns]
            for cells in zip(*columns, strict=True):
                row += 1
                for column, cell in enumerate(cells):
                    _write_cell(sheet, row, column, cell, digits)
    yield file.getvalue()


def _write_cell(sheet: Any, row: int, column: int, cell: bool | str | float, digits: int) -> None:
    """An empty text, or a number that is not finite, leaves the cell empty."""
    if isinstance(cell, bool):
        sheet.write_boolean(row, column, cell)
    elif isinstance(cell, str):
        if cell.endswith("</r>"):
            cell += " "  # or the library would pass text between <r> and </r> through as markup
        if cell:
            sheet.write_string(row, column, printable(cell))
    elif isinstance(cell, int):
        sheet.write_number(row, column, cell)
    elif isfinite(cell):
        rounded = float(f"{cell:.{digits}g}")
        sheet.write_number(row, column, _Digits(rounded) if digits > _LIBRARY_DIGITS else rounded)
