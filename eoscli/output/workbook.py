"""A table as an xlsx workbook, in which numbers are numbers and no text can become a formula."""

import io
from collections.abc import Iterator
from datetime import datetime
from math import isfinite
from tempfile import TemporaryDirectory

import xlsxwriter

from eoscli.errors import InputError
from eoscli.output.table import Table
from eoscli.output.text import printable

_MOST_ROWS, _MOST_COLUMNS = 1_048_575, 16_384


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
            if row + block.size > _MOST_ROWS or len(block.columns) > _MOST_COLUMNS:
                raise InputError(f"a workbook holds at most {_MOST_ROWS} rows. Write CSV instead")
            columns = [[cells] * block.size if isinstance(cells, str) else cells.tolist() for cells in block.columns]
            for cells in zip(*columns, strict=True):
                row += 1
                for column, cell in enumerate(cells):
                    if isinstance(cell, bool):
                        sheet.write_boolean(row, column, cell)
                    elif isinstance(cell, str):
                        # The library would pass text between <r> and </r> through as markup.
                        text = printable(cell) + " " * cell.endswith("</r>")
                        sheet.write_string(row, column, text) if cell else None
                    elif isfinite(cell):
                        sheet.write_number(
                            row, column, float(f"{cell:.{digits}g}") if isinstance(cell, float) else cell
                        )
    yield file.getvalue()
