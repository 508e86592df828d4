"""The one reader of tables. It chooses a workbook's sheet, then finds the separator and the header.

Every separator is tried. A header is the text above the first row of numbers that has titles of use to the caller, and
the separator that gives rows of the header's width, and the most titles with units, wins. body.py reads on from there.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from eoscli.errors import InputError, quoted, suggestion
from eoscli.reading.tables.body import LONGEST_LINE, is_row, read_body
from eoscli.reading.tables.header import Header, read_header, title_cells
from eoscli.reading.tables.hints import given_header, no_table
from eoscli.reading.tables.lines import EMPTY, SEPARATORS, TAB_RUNS, Line, Worksheet, is_value, text_lines
from eoscli.reading.tables.sheet import Request, Sheet
from eoscli.reading.tables.titles import parse_title
from eoscli.reading.text import as_text, is_workbook, refuse_foreign

_FIRST_LINES = 1000  # within which the first row must lie
_HEADER_REACH = 40  # lines above the first row, comments included
_MOST_HEADER_LINES = 5
_SAMPLE_ROWS = 50
_LETTER = re.compile(r"[a-df-zA-DF-Z]")  # but not the e of a number


class NoTable(InputError):
    """No header of the kind that was asked for. `lines` are what the file has instead."""

    def __init__(self, message: str, lines: list[Line]) -> None:
        super().__init__(message)
        self.lines = lines


class _Layout(NamedTuple):
    separator: str
    header: Header
    first_row: int  # its index among the lines


def read_sheet(content: bytes, name: str, request: Request) -> Sheet:
    if is_workbook(content):
        from eoscli.reading.tables.workbook import read_worksheets

        worksheets = read_worksheets(content, name, request.limit)
        chosen = _chosen_worksheet(worksheets, name, request)
        return find_sheet(worksheets[chosen].lines, f"{name}[{chosen}]" if len(worksheets) > 1 else name, request)
    if request.sheet is not None and request.takes_columns:
        raise InputError(f"--sheet: {name} is text, not a workbook. Leave the option out")
    text = as_text(content, name)
    refuse_foreign(text, name)
    return find_sheet(text_lines(text, name), name, request)


def _chosen_worksheet(worksheets: Mapping[str, Worksheet], name: str, request: Request) -> str:
    """The one that is asked for, or else the only visible one that has a table."""
    if request.sheet is not None:
        for title in worksheets:
            if title.casefold() == request.sheet.casefold():
                return title
        raise InputError(
            f"--sheet: {name} has no sheet {quoted(request.sheet)}. {suggestion(request.sheet, worksheets)}"
        )
    rows = {title: _count_rows(sheet.lines) for title, sheet in worksheets.items() if sheet.is_visible}
    titles = [title for title, count in rows.items() if count]
    if len(titles) > 1:  # a single line with a number, such as a date, is no table unless it has a header
        titles = [title for title in titles if rows[title] > 1 or _layout(worksheets[title].lines, "\t", request)]
    if len(titles) != 1:
        problem = f"several sheets have data: {', '.join(titles)}" if titles else "no sheet has a table of numbers"
        raise InputError(f"{name}: {problem}. Choose one with --sheet NAME")
    return titles[0]


def _count_rows(lines: Sequence[Line]) -> int:
    return sum(any(map(is_value, line.split("\t"))) for line in lines[:_FIRST_LINES])


def find_sheet(lines: list[Line], name: str, request: Request) -> Sheet:
    has_cells = bool(lines) and lines[0].cells is not None
    separators = ["\t"] if has_cells else SEPARATORS
    layouts = [layout for separator in separators if (layout := _layout(lines, separator, request))]
    if not layouts:
        raise NoTable(f"{name}{no_table(lines[:_FIRST_LINES], request.needs, request.takes_columns)}", lines)
    layout = max(layouts, key=lambda layout: (_rows_fit_header(lines, layout), layout.header.score))
    if layout.separator == "\t" and not has_cells and _is_aligned_with_tabs(lines, layout, request):
        layout = _layout(lines, TAB_RUNS, request) or layout._replace(separator=TAB_RUNS)
    separator, header, first_row = layout
    return read_body(name, separator, header, request, above=lines[:first_row], lines=lines[first_row:])


def _rows(lines: Sequence[Line], layout: _Layout, count: int) -> list[list[str]]:
    """The cells of the rows among so many lines from the first."""
    sample = lines[layout.first_row : layout.first_row + count]
    return [line.split(layout.separator) for line in sample if is_row(line, layout.separator)]


def _rows_fit_header(lines: Sequence[Line], layout: _Layout) -> bool:
    return all(len(cells) == len(layout.header.texts) for cells in _rows(lines, layout, _SAMPLE_ROWS))


def _is_aligned_with_tabs(lines: Sequence[Line], layout: _Layout, request: Request) -> bool:
    """Extra tabs that only line the columns up shift the values from under their titles."""
    rows, texts = _rows(lines, layout, _FIRST_LINES), layout.header.texts
    has_cell_beyond_titles = any(any(row[len(texts) :]) for row in rows)
    has_cell_under_gap = any(cell and not text for row in rows for cell, text in zip(row, texts, strict=False))
    title_count = len(texts) if request.columns else sum(map(bool, texts))
    return (has_cell_beyond_titles or has_cell_under_gap) and all(sum(map(bool, row)) == title_count for row in rows)


def _layout(lines: Sequence[Line], separator: str, request: Request) -> _Layout | None:
    """With the first header that is of use."""
    rows_in_a_run = 0
    for index, row in enumerate(lines[:_FIRST_LINES]):
        rows_in_a_run = rows_in_a_run + 1 if is_row(row, separator) else 0
        if rows_in_a_run > _SAMPLE_ROWS:
            break
        if not rows_in_a_run:
            continue
        if request.columns is not None:
            headers = _given_headers(request.columns, row, separator, request)
        elif rows_in_a_run == 1 or _LETTER.search(lines[index - 1].text):  # a header may itself have a number in it
            headers = list(_headers_above(lines[max(index - _HEADER_REACH, 0) : index], row, separator, request))
        else:
            continue
        for header in sorted(headers, key=lambda header: -header.score):
            cells = row.split(separator)
            if any(is_value(cells[column]) for column in header.numeric_columns if column < len(cells)):
                return _Layout(separator, header, index)
    return None


def _given_headers(columns: str, row: Line, separator: str, request: Request) -> list[Header]:
    """That of --columns, if this row has a number or an empty cell wherever it needs one."""
    header, cells = given_header(columns, row.number, request.accepts, request.needs), row.split(separator)
    for column in header.numeric_columns:
        if column >= len(cells) or not (is_value(cells[column]) or cells[column].lower() in EMPTY):
            return []
    return [header]


def _headers_above(above: Sequence[Line], row: Line, separator: str, request: Request) -> Iterator[Header]:
    """One for each line that could be the header's main one, the nearest first."""
    width, lines_passed = len(row.split(separator)), 0
    for main, line in reversed(list(enumerate(above))):
        if len(line.text) < LONGEST_LINE:
            cells = title_cells(line, separator, request.vocabulary, width)
            if any(parse_title(cell, request.vocabulary) for cell in cells):
                header = read_header(above, main, row, separator, request.vocabulary)
                if request.accepts([title for title in header.titles if title]):
                    yield header
        if not line.is_comment:
            lines_passed += 1
        if lines_passed >= _MOST_HEADER_LINES or is_row(line, separator):
            return
