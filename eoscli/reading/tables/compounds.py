"""A table of compounds, one a row, with the keys of a fluid's file as titles."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, Notice, quoted
from eoscli.numerics.arrays import Array
from eoscli.reading import limits
from eoscli.reading.specs.arguments import Argument
from eoscli.reading.specs.bundled import name_key
from eoscli.reading.specs.fluid import SYNONYMS, TEXT_KEYS, Fluid, make_fluid
from eoscli.reading.specs.node import Node, Source
from eoscli.reading.tables.amount_columns import AMOUNT, amount_title
from eoscli.reading.tables.cells import Cells, check_row_lengths, unused_columns
from eoscli.reading.tables.gas_sheet import amount_column, analysis_of
from eoscli.reading.tables.lines import EMPTY
from eoscli.reading.tables.reader import read_sheet
from eoscli.reading.tables.sheet import Request, Row, Sheet, is_total
from eoscli.reading.tables.titles import Title
from eoscli.units.quantities import FLUID_CONSTANTS, OTHER_CONSTANTS

_QUANTITIES = FLUID_CONSTANTS | OTHER_CONSTANTS
_TEXT_KEYS = (*TEXT_KEYS, "aliases")
_KEYS = {key: key for key in (*_QUANTITIES, *_TEXT_KEYS)} | SYNONYMS | {"M": "MW", "w": "omega"}
_KEYS |= dict.fromkeys(("fluid", "compound", "substance", "component", "chemical", "species", "chemical name"), "name")
_BY_SPELLING = {re.sub(r"[\W_]", "", spelling.lower()): key for spelling, key in _KEYS.items()}


def _key(name: str) -> Title | None:
    key = _BY_SPELLING.get(re.sub(r"[\s_.,-]", "", name.lower()))
    if key in _TEXT_KEYS:
        return Title("text", subject=key)
    return Title(key, _QUANTITIES[key].dimension) if key else amount_title(name)


def _is_of_use(titles: Sequence[Title]) -> bool:
    """A gas sheet may give molar masses beside its amounts."""
    roles = {title.role for title in titles}
    constants = roles & _QUANTITIES.keys() - ({"MW", "molar_mass", "Tb"} if AMOUNT in roles else set())
    return len(titles) > 1 and bool(constants)


class Compounds(NamedTuple):
    fluids: list[Fluid]
    amounts: Callable[[], tuple[Array, str, list[Notice]]] | None  # reads their fractions and basis, if there are any


def read_compounds(argument: Argument, content: bytes, sheet_name: str | None, skips_bad_rows: bool) -> Compounds:
    needs = "titles such as name, Tc [K], Pc [bar] and omega; or component and mol%"
    request = Request(_is_of_use, needs, limits.DATA_BYTES, sheet_name, vocabulary=_key, takes_columns=False)
    sheet = read_sheet(content, argument.head, request)
    check_row_lengths(sheet)
    amounts = [index for index, title in enumerate(sheet.header.titles) if title and title.role == AMOUNT]
    if amounts and is_total(sheet.rows[-1]):
        sheet = sheet._replace(rows=sheet.rows[:-1])
    for line in [line for caption in sheet.captions[1:] for line in caption if not line.is_comment]:
        raise sheet.error(line.number, "this row has no constants. Give them, or remove it")
    cells, columns = Cells(sheet), _columns(sheet)
    notices = tuple(sheet.notices(unused_columns(sheet, [*columns.values(), *amounts]) + cells.remarks()))
    fluids: dict[str, Fluid] = {}
    skipped: list[InputError] = []
    for row in sheet.rows:
        try:
            fields = _fields(sheet, cells, columns, row)
            fallback = next((fields[key].text() for key in ("formula", "cas") if key in fields), f"line {row.line}")
            fluid = make_fluid(argument, fields, fallback, None, argument.head)._replace(is_optional=skips_bad_rows)
        except InputError as error:
            if not skips_bad_rows or len(skipped) + 1 == len(sheet.rows):
                raise
            skipped.append(error)
            continue
        if fluid.name.lower().rstrip(":") in ("total", "sum", "mean", "average"):
            raise sheet.error(row.line, f"{quoted(fluid.name)} is no compound. Remove the row")
        if fluids.setdefault(name_key(fluid.name), fluid) is not fluid:
            raise sheet.error(row.line, f"{quoted(fluid.name)} has a row already. Give each its own name")

    notices += tuple(Notice("bad row", f"left out: {error}") for error in skipped)

    def read_amounts() -> tuple[Array, str, list[Notice]]:
        return analysis_of(sheet, amount_column(sheet), sheet.rows)

    return Compounds([fluid._replace(notices=notices) for fluid in fluids.values()], read_amounts if amounts else None)


def _columns(sheet: Sheet) -> dict[str, int]:
    """By the key of a fluid's file that each is."""
    columns: dict[str, int] = {}
    for index, title in enumerate(sheet.header.titles):
        if title and title.role != AMOUNT and columns.setdefault(title.subject or title.role, index) != index:
            raise sheet.error(sheet.header.line, f"{quoted(sheet.heading(index))} is given twice. Keep one of them")
    return columns


def _fields(sheet: Sheet, cells: Cells, columns: Mapping[str, int], row: Row) -> dict[str, Node]:
    """As a fluid's file would have them."""
    source, fields = Source(sheet.name), {}
    for key, index in columns.items():
        text = _constant(cells, key, index, row) if key in _QUANTITIES else row.cell(index)
        if key == "aliases" and text:
            fields[key] = Node([Node(alias.strip(), source, row.line) for alias in text.split(";")], source)
        elif text.lower() not in EMPTY or (text and key in ("name", "formula")):  # Na is a formula
            fields[key] = Node(text, source, row.line, key)
    return fields


def _constant(cells: Cells, key: str, index: int, row: Row) -> str:
    found, dimension = cells.column(index, [row], None, bare=True), _QUANTITIES[key].dimension
    value = found.values.item()
    return "" if np.isnan(value) else f"{value!r} {dimension.si if found.unit and dimension else ''}"
