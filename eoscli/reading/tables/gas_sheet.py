"""A mixture from a table that has a column of names and one of amounts, as a laboratory sends it."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, Notice, note, quoted
from eoscli.numerics.arrays import Array
from eoscli.reading import limits
from eoscli.reading.specs.lab_names import component_name
from eoscli.reading.tables.amount_columns import AMOUNT, amount_title, means_none, read_amounts
from eoscli.reading.tables.captions import Captions
from eoscli.reading.tables.cells import Cells, check_row_lengths, unused_columns
from eoscli.reading.tables.lines import is_value
from eoscli.reading.tables.reader import read_sheet
from eoscli.reading.tables.sheet import Request, Row, Sheet, is_total
from eoscli.reading.tables.titles import Title
from eoscli.units.amounts import MASS, MOLE, Amount, AmountUnit, amount_unit, fractions_of, one_basis

_NAME_TITLES = re.compile(
    r"(?i)(?:(?:chemical|component|compound|gas) )?(?:names?|components?|compounds?|comp\.?|species|substances?|"
    r"fluids?|chemicals?|constituents?|analytes?|gas|formula|symbol|komponente)"
)


class Analysis(NamedTuple):
    names: list[tuple[int, str]]  # with the line of each
    fractions: Array
    basis: str
    notices: list[Notice]


def _vocabulary(text: str) -> Title | None:
    return Title("name") if _NAME_TITLES.fullmatch(text) else amount_title(text)


def _is_of_use(titles: Sequence[Title]) -> bool:
    return {"name", AMOUNT} <= {title.role for title in titles}


def read_gas_sheet(content: bytes, name: str, sheet_name: str | None) -> Analysis:
    needs = "a column of names and one of amounts, such as component and mol%"
    request = Request(_is_of_use, needs, limits.DATA_BYTES, sheet_name, vocabulary=_vocabulary, takes_columns=False)
    sheet = read_sheet(content, name, request)
    check_row_lengths(sheet)
    names = max(_columns(sheet, "name"), key=lambda x: sum(bool(component_name(row.cell(x))) for row in sheet.rows))
    column = amount_column(sheet)
    rows, remarks = _component_rows(sheet, names, column)
    units = [x for x in range(sheet.width) if re.fullmatch(r"(?i)units?|uom", sheet.heading(x))]
    fractions, basis, notices = analysis_of(sheet, column, rows, units[0] if units else None)
    remarks += unused_columns(sheet, [*_columns(sheet, "name"), *_columns(sheet, AMOUNT), *units])
    labels = [(row.line, component_name(row.cell(names)) or row.cell(names)) for row in rows]
    return Analysis(labels, fractions, basis, sheet.notices(remarks) + notices)


def _columns(sheet: Sheet, role: str) -> list[int]:
    return [index for index, title in enumerate(sheet.header.titles) if title and title.role == role]


def amount_column(sheet: Sheet) -> int:
    """A sheet often gives the same analysis by moles and by mass."""
    columns = _columns(sheet, AMOUNT)
    by_moles = [index for index in columns if (title := sheet.title(index)) and title.basis == MOLE]
    by_moles = [index for index in by_moles if "vol" not in sheet.heading(index).lower()] or by_moles
    if len(by_moles or columns) > 1:
        titles = " and ".join(quoted(sheet.heading(index)) for index in (by_moles or columns)[:2])
        raise sheet.error(sheet.header.line, f"{titles} are both amounts. Keep one of them")
    return (by_moles or columns)[0]


def _component_rows(sheet: Sheet, names: int, column: int) -> tuple[list[Row], list[str]]:
    """Up to any total. A line with no number is a row too, if it names a fluid."""
    rows, remarks = list(sheet.rows), []
    for line in sheet.text_lines:
        row = Row(line.number, line.split(sheet.separator), 0)
        if line.number > sheet.header.line and not line.is_comment and component_name(row.cell(names)):
            if not (means_none(row.cell(column)) or is_value(row.cell(column))):
                raise sheet.error(row.line, f"{quoted(row.cell(column))} is not an amount. Give a number")
            rows.append(row)
    rows.sort()
    totals = [place for place, row in enumerate(rows) if is_total(row)]
    if not totals and not rows[-1].cell(names):
        totals = [len(rows) - 1]
    if totals and totals[0] < len(rows) - 1:
        remarks.append(f"the rows after the total, from line {rows[totals[0] + 1].line}, are not used")
    return rows[: totals[0]] if totals else rows, remarks


def analysis_of(
    sheet: Sheet, column: int, rows: Sequence[Row], unit_column: int | None = None
) -> tuple[Array, str, list[Notice]]:
    """The fractions in a column, and their basis, from its title, its cells and the text round the table."""
    cells = Cells(sheet)
    values, scales, bases, remarks = read_amounts(sheet, cells, column, rows)
    remarks += cells.remarks()
    if unit_column is not None:
        for place, row in enumerate(rows):
            text = row.cell(unit_column)
            if (unit := amount_unit(text)) is None:
                raise sheet.error(row.line, f"{quoted(text)} is no unit of an amount. Use mol% or ppm")
            scales[place] = scales[place] if np.isnan(unit.scale) else unit.scale
            bases.add(unit.basis)
    captions = Captions(sheet)
    try:
        fractions = fractions_of([Amount(x, AmountUnit(y)) for x, y in zip(values, scales, strict=True)], len(rows))
        basis = one_basis(list(bases))
    except InputError as error:
        raise sheet.error(sheet.header.line, f"column {quoted(sheet.heading(column))}: {error}") from None
    notices = sheet._replace(remarks=[]).notices(remarks)
    if len(_columns(sheet, AMOUNT)) == 1:
        captions.check_basis_of_amounts(basis)
    if not basis and (basis := captions.basis()) == MASS:
        notices.append(note(f"{sheet.name}: the amounts are taken as by mass, as its text says"))
    return fractions, basis, notices
