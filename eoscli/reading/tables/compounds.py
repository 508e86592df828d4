"""A table of compounds, one a row, with the keys of a fluid's file as titles."""

import re
from collections.abc import Sequence

import numpy as np

from eoscli.errors import quoted
from eoscli.reading import limits
from eoscli.reading.specs.arguments import Argument
from eoscli.reading.specs.bundled import name_key
from eoscli.reading.specs.fluid import SYNONYMS, TEXT_KEYS, Fluid, make_fluid
from eoscli.reading.specs.node import Node, Source
from eoscli.reading.tables.cells import Cells, check_row_lengths, unused_columns
from eoscli.reading.tables.lines import EMPTY
from eoscli.reading.tables.reader import read_sheet
from eoscli.reading.tables.sheet import Request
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
    return Title(key, _QUANTITIES[key].dimension) if key else None


def _is_of_use(titles: Sequence[Title]) -> bool:
    return len(titles) > 1 and any(title.role in _QUANTITIES for title in titles)


def read_compounds(argument: Argument, content: bytes, sheet_name: str | None) -> list[Fluid]:
    needs = "titles such as name, Tc [K], Pc [bar] and omega"
    request = Request(_is_of_use, needs, limits.DATA_BYTES, sheet_name, vocabulary=_key, takes_columns=False)
    sheet = read_sheet(content, argument.head, request)
    check_row_lengths(sheet)
    cells, source, header = Cells(sheet), Source(sheet.name), sheet.header
    columns: dict[str, int] = {}
    for index, title in enumerate(header.titles):
        if title and columns.setdefault(title.subject or title.role, index) != index:
            raise sheet.error(header.line, f"{quoted(header.texts[index])} is given twice. Keep one of them")
    for line in [line for caption in sheet.captions[1:] for line in caption if not line.is_comment]:
        raise sheet.error(line.number, "this row has no constants. Give them, or remove it")
    fields: list[dict[str, Node]] = [{} for _ in sheet.rows]
    for key, index in columns.items():
        found = cells.column(index, sheet.rows, None, bare=True) if key in _QUANTITIES else None
        for place, (own, row) in enumerate(zip(fields, sheet.rows, strict=True)):
            if found and not np.isnan(value := float(found.values[place])):
                dimension = _QUANTITIES[key].dimension
                own[key] = Node(f"{value!r} {dimension.si if found.unit and dimension else ''}", source, row.line, key)
            elif key == "aliases" and row.cell(index):
                own[key] = Node([Node(alias.strip(), source, row.line) for alias in row.cell(index).split(";")], source)
            elif not found and (
                row.cell(index) if key in ("name", "formula") else row.cell(index).lower() not in EMPTY
            ):
                own[key] = Node(row.cell(index), source, row.line, key)
    notices = tuple(sheet.notices(unused_columns(sheet, columns.values()) + cells.remarks()))
    fluids: dict[str, Fluid] = {}
    for own, row in zip(fields, sheet.rows, strict=True):
        fallback = next((own[key].text() for key in ("formula", "cas") if key in own), f"line {row.line}")
        fluid = make_fluid(argument, own, fallback, None, argument.head)._replace(notices=notices)
        if fluid.name.lower().rstrip(":") in ("total", "sum", "mean", "average"):
            raise sheet.error(row.line, f"{quoted(fluid.name)} is no compound. Remove the row")
        if fluids.setdefault(name_key(fluid.name), fluid) is not fluid:
            raise sheet.error(row.line, f"{quoted(fluid.name)} has a row already. Give each its own name")
    return list(fluids.values())
