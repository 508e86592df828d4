"""Columns of amounts, as gas sheets and tables of cases have them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, quoted
from eoscli.numerics.arrays import Array
from eoscli.reading.tables.cells import Cells
from eoscli.reading.tables.lines import EMPTY
from eoscli.reading.tables.sheet import Row, Sheet
from eoscli.reading.tables.titles import Title
from eoscli.units.amounts import AmountUnit, amount_unit

AMOUNT = "amount"  # the role of such a column
_NOT_DETECTED = re.compile(r"(?i)n\.?/?d\.?|b?dl|nil|trace|tr\.?|not detected|[<≤] ?[\d.,]+\D*")
_NOUNS = (
    r"(?i)\b(?:amounts?|compositions?|concentrations?|conc|content|results?|values?|feed|gas|normali[sz]ed|[zxy]_?i?)\b"
)


class Amounts(NamedTuple):
    values: Array
    scales: Array  # NaN for a bare number
    bases: set[str]
    remarks: list[str]


def amount_title(text: str, subject: str = "") -> Title | None:
    """From what is left of a title without the name of its `subject`, such as `Mol %` or `amount (wt%)`."""
    unit = amount_unit(re.sub(_NOUNS, "", text))
    if unit is None or not (subject or re.search(r"[^\W_]|%", text)):
        return None
    return Title(AMOUNT, subject=subject, basis=unit.basis, factor=unit.scale)


def means_none(cell: str) -> bool:
    return cell.lower() in EMPTY or _NOT_DETECTED.fullmatch(cell) is not None


def read_amounts(sheet: Sheet, cells: Cells, index: int, rows: Sequence[Row]) -> Amounts:
    title = sheet.title(index)
    assert title is not None
    if (plain := cells.plain(index, rows)) is not None:
        return Amounts(np.nan_to_num(plain), np.full(len(rows), title.factor), {title.basis}, [])
    values, scales, bases, remarks = np.zeros(len(rows)), np.full(len(rows), title.factor), {title.basis}, list[str]()
    for place, row in enumerate(rows):
        text = row.cell(index)
        if means_none(text):
            if text.lower() not in EMPTY and not remarks:
                remarks.append(f"{quoted(text)} on line {row.line}, and any like it, is taken as zero")
            continue
        try:
            values[place], suffix = cells.number(text, index, is_small=not title.factor < 1e-2 and "pp" not in text)
            unit = amount_unit(suffix) if suffix else AmountUnit(title.factor)
            if unit is None:
                raise InputError(f"{quoted(text)} is not an amount. Give a fraction, or a value in %, mol%, wt% or ppm")
        except InputError as error:
            raise sheet.error(row.line, f"column {quoted(sheet.heading(index))}: {error}") from None
        scales[place] = unit.scale
        bases.add(unit.basis)
    return Amounts(values, scales, bases, remarks)
