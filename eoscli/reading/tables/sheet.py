"""A table as the reader has found it: its header, its rows, and all the text around them."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from eoscli.errors import InputError, Notice
from eoscli.reading.tables.header import Header
from eoscli.reading.tables.hints import columns_hint
from eoscli.reading.tables.lines import Line
from eoscli.reading.tables.titles import Title, Vocabulary, quantity

_KIND_LETTERS = 12  # remarks that start alike are of one kind, of which a run shows only a few
_TOTAL = re.compile(r"(?i)\W*(?:(?:grand |sub-?)?totals?|sum|summe|mean|average|avg|median|gesamt|σ)(?: ?[(\[].*)?\W*")


class Request(NamedTuple):
    """What a caller looks for."""

    accepts: Callable[[Sequence[Title]], bool]  # whether a table with these titles is of use
    needs: str  # the same in words
    limit: int  # in bytes
    sheet: str | None = None
    columns: str | None = None  # titles from the command line
    vocabulary: Vocabulary = quantity
    takes_columns: bool = True  # whether --columns is a way through


class Row(NamedTuple):
    line: int
    cells: list[str]
    section: int

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


class Sheet(NamedTuple):
    name: str
    separator: str
    header: Header
    rows: list[Row]
    captions: list[list[Line]]  # for each section, the text before it. Text between rows starts a new one
    second_table: int | None  # the line on which the header is repeated
    remarks: list[str]
    takes_columns: bool
    closing: list[Line] = []  # the text after the last row

    @property
    def width(self) -> int:
        return max(len(self.header.texts), len(self.rows[0].cells))

    @property
    def text_lines(self) -> list[Line]:
        """Every line that is no row and no part of the header."""
        return [line for caption in self.captions for line in caption] + self.closing

    def title(self, index: int) -> Title | None:
        return self.header.titles[index] if index < len(self.header.titles) else None

    def heading(self, index: int) -> str:
        """A column's title as it is written."""
        return self.header.texts[index] if index < len(self.header.texts) else ""

    def error(self, line: int, message: str) -> InputError:
        return InputError(f"{self.name}:{line}: {message}")

    def hint(self) -> str:
        """A sentence for the end of an error, on how to say what the columns are."""
        return columns_hint(self.header, self.width) if self.takes_columns else ""

    def about_second_table(self) -> list[str]:
        if not self.second_table:
            return []
        return [f"a second table starts at line {self.second_table}, and its rows are joined to the first's"]

    def notices(self, remarks: Sequence[str] = ()) -> list[Notice]:
        return [Notice(f"table {text[:_KIND_LETTERS]}", f"{self.name}: {text}") for text in (*self.remarks, *remarks)]


def line_numbers(numbers: Sequence[int]) -> str:
    """The first ten, for a message."""
    return ", ".join(map(str, numbers[:10]))


def is_total(row: Row) -> bool:
    """A mean counts as a total, since neither is a measurement or a case."""
    return any(_TOTAL.fullmatch(cell) for cell in row.cells if cell[-1:] not in "0123456789")


def without_totals(sheet: Sheet) -> Sheet:
    """Such rows end a section."""
    rows, totals = list[Row](), list[Row]()
    is_at_end, section = True, -1
    for row in reversed(sheet.rows):
        is_at_end = (is_at_end or row.section != section) and is_total(row)
        section = row.section
        (totals if is_at_end else rows).append(row)
    if not (totals and rows):
        return sheet
    remark = f"totals and means are left out: line {line_numbers([row.line for row in reversed(totals)])}"
    return sheet._replace(rows=rows[::-1], remarks=[*sheet.remarks, remark])
