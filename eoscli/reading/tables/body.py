"""Sorts the lines under a header into rows, comments, captions, repeated headers and closing text.

No line is dropped unread: each is a row, a caption that the caller sees, or the subject of a remark.
"""

import re
from collections.abc import Sequence

from eoscli.errors import InputError
from eoscli.reading.tables.header import Header, title_cells
from eoscli.reading.tables.lines import SPACES, WHOLE_LINE, Line, is_value
from eoscli.reading.tables.sheet import Request, Row, Sheet, line_numbers
from eoscli.reading.tables.titles import parse_title

LONGEST_LINE = 10_000  # that may be a header or a first row
_LINES_ABOVE = 3  # of the table, that may have been meant as a part of it
_ROW_LABEL = re.compile(r"#\w{1,3}")  # such as #1, which does not make a row a comment
_MEANT_AS_NUMBER = re.compile(r"[-+−–<>~(]? ?[.,]?\d|#[A-Z]")  # or a spreadsheet's error in place of one
_FOOTNOTE = re.compile(r"(?i)(?:sources?|notes?|ref\w*|data from)\b.*|[*†‡ᵃᵇ]|\(?[a-e]\)? [A-Za-z]")


def is_row(line: Line, separator: str) -> bool:
    """Judged before the header is known."""
    if len(line.text) > LONGEST_LINE:
        return False
    cells = line.split(separator)
    is_labelled = len(cells) > 1 and _ROW_LABEL.fullmatch(cells[0]) is not None
    return any(map(is_value, cells)) and (is_labelled or not line.is_comment)


def read_body(
    name: str, separator: str, header: Header, request: Request, above: Sequence[Line], lines: Sequence[Line]
) -> Sheet:
    """`lines` start with the first row."""
    body = _Body(separator, header, above)
    for line in lines:
        body.add(line)
    if not body.rows:
        raise InputError(f"{name}:{header.line}: no row of numbers follows this header. Add the data")
    remarks = [*header.remarks, *body.remarks(), *_about_lines_above(body.captions[0], separator, request)]
    sheet = Sheet(name, separator, header, body.rows, body.captions, body.second_table, remarks, request.takes_columns)
    sheet = sheet._replace(closing=body.text_since_last_row)
    _refuse_other_header(sheet, request)
    return sheet


class _Body:
    def __init__(self, separator: str, header: Header, above: Sequence[Line]) -> None:
        self._separator, self._numeric = separator, header.numeric_columns
        self._header_lines = {_squeezed(line) for line in header.lines or above}
        self.rows: list[Row] = []
        self.captions = [[line for line in above if line not in header.lines]]
        self.second_table: int | None = None
        self.text_since_last_row: list[Line] = []
        self._commented_rows = [line.number for line in above[-1:] if self._is_commented_row(line)]

    def add(self, line: Line) -> None:
        cells = line.split(self._separator)
        has_number = any(_MEANT_AS_NUMBER.match(cells[index]) for index in self._numeric if index < len(cells))
        is_comment = line.is_comment and not (has_number and 0 not in self._numeric and _ROW_LABEL.fullmatch(cells[0]))
        if is_comment and self._is_commented_row(line):
            self._commented_rows.append(line.number)
        elif is_comment or not has_number or self._is_footnote(cells):
            self.text_since_last_row.append(line)
        else:
            if self.text_since_last_row:
                self._start_section()
            self.rows.append(Row(line.number, cells, len(self.captions) - 1))

    def _start_section(self) -> None:
        caption = []
        for line in self.text_since_last_row:
            if _squeezed(line) in self._header_lines:
                self.second_table = self.second_table or line.number
            else:
                caption.append(line)
        self.captions.append(caption)
        self.text_since_last_row = []

    def _is_footnote(self, cells: Sequence[str]) -> bool:
        """Such as "Source: Smith, 1990", which a separator may cut into text and a number."""
        if not _FOOTNOTE.match(cells[0]):
            return False
        return 0 in self._numeric or not is_value(cells[min(self._numeric[0], len(cells) - 1)])

    def _is_commented_row(self, line: Line) -> bool:
        cells = line.uncommented().split(self._separator)
        return line.is_comment and all(index < len(cells) and is_value(cells[index]) for index in self._numeric[:2])

    def remarks(self) -> list[str]:
        remarks = []
        if closing := [line.number for line in self.text_since_last_row if not line.is_comment]:
            remarks.append(f"the text from line {closing[0]} on is not part of the table, and is not used")
        if self._commented_rows:
            numbers = line_numbers(self._commented_rows)
            remarks.append(f"rows of data that are marked as comments are not used: line {numbers}")
        return remarks


def _about_lines_above(caption: Sequence[Line], separator: str, request: Request) -> list[str]:
    """Those with several cells may have been meant as titles or rows. With --columns, titles are expected there."""
    if separator in (SPACES, WHOLE_LINE):
        return []
    return [
        f"line {line.number}, above the table, is not used"
        for line in caption[-_LINES_ABOVE:]
        if not line.is_comment and any(line.split(separator)[1:])
        if request.columns is None or is_row(line, separator)
    ]


def _refuse_other_header(sheet: Sheet, request: Request) -> None:
    """Text between rows may be a caption, but not a different header."""
    for caption in sheet.captions[1:]:
        for line in caption:
            cells = title_cells(line, sheet.separator, request.vocabulary, len(sheet.header.texts))
            titles = [title for cell in cells if (title := parse_title(cell, request.vocabulary))]
            if request.accepts(titles) and any(title.unit for title in titles):
                raise sheet.error(line.number, "a second table starts here, with other titles. Put it in its own file")


def _squeezed(line: Line) -> str:
    return re.sub(r'[\s"#,;]', "", line.text)
