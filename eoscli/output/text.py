"""Keeps users' text as text in every output."""

from collections.abc import Callable
from math import isfinite
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from eoscli.output.table import Cells

READABLE_DIGITS = 6
_SPREADSHEET_TRIGGERS = ("=", "+", "-", "@")


def printable(text: str) -> str:
    """Control and direction codes spelt out, so that they cannot act on a terminal or break a line."""
    return text if text.isprintable() else "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def exact_cell(cell: str | int | bool, escape: Callable[[str], str]) -> str:
    """Any cell but a float. Counts and booleans are spelt alike in every format."""
    return escape(cell) if isinstance(cell, str) else str(cell).lower()


def delimited_cell(text: str, separator: str) -> str:
    text = printable(text)
    if text.lstrip().startswith(_SPREADSHEET_TRIGGERS):
        text = "'" + text
    # A spreadsheet set up for decimal commas splits at semicolons, where a formula could start.
    if separator in text or '"' in text or ";" in text:
        return '"' + text.replace('"', '""') + '"'
    return text


def is_numeric(cells: "Cells") -> bool:
    return not isinstance(cells, str) and cells.dtype.kind in "fi"


def readable_cells(cells: "Cells", size: int, digits: int, escape: Callable[[str], str]) -> list[str]:
    if isinstance(cells, str):
        return [escape(cells)] * size
    if cells.dtype.kind == "f":
        return [_number(x + 0.0, digits) if isfinite(x) else "" for x in cells.tolist()]
    return [exact_cell(cell, escape) for cell in cells.tolist()]


def _number(x: float, digits: int) -> str:
    """Pressures of a few million pascals read better without an exponent."""
    text = f"{x:.{digits}g}"
    return f"{float(text):.0f}" if "e+" in text and abs(x) < 1e9 else text


def with_unit(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name
