"""The one reader of tables. It finds the separator, the header and the rows, and accounts for every other line."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from eoscli.errors import InputError, Notice, quoted, suggestion
from eoscli.reading.tables.header import Header, read_header, title_cells
from eoscli.reading.tables.hints import columns_hint, given_header, no_table
from eoscli.reading.tables.lines import EMPTY, SEPARATORS, SPACES, TAB_RUNS, WHOLE_LINE, Line, is_value, text_lines
from eoscli.reading.tables.titles import Title, Vocabulary, parse_title, quantity
from eoscli.reading.text import as_text, is_workbook, refuse_foreign

_LINES_ABOVE_HEADER, _HEADER_REACH, _SAMPLE_ROWS = 1000, 40, 50
_LONGEST_HEADER = 10_000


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

    def error(self, line: int, message: str) -> InputError:
        return InputError(f"{self.name}:{line}: {message}")

    def hint(self) -> str:
        width = max(len(self.header.texts), len(self.rows[0].cells))
        return columns_hint(self.header, width) if self.takes_columns else ""

    def about_second_table(self) -> list[str]:
        text = f"a second table starts at line {self.second_table}, and its rows are joined to the first's"
        return [text] if self.second_table else []

    def notices(self, remarks: Sequence[str] = ()) -> list[Notice]:
        return [Notice(f"table {text[:12]}", f"{self.name}: {text}") for text in (*self.remarks, *remarks)]


class NoTable(InputError):
    """No header of the kind that was asked for. `lines` are what the file has instead."""

    def __init__(self, message: str, lines: list[Line]) -> None:
        super().__init__(message)
        self.lines = lines


def read_sheet(content: bytes, name: str, request: Request) -> Sheet:
    if not is_workbook(content):
        if request.sheet is not None and request.takes_columns:
            raise InputError(f"--sheet: {name} is text, not a workbook. Leave the option out")
        text = as_text(content, name)
        refuse_foreign(text, name)
        return find_sheet(text_lines(text, name), name, request)
    from eoscli.reading.tables.workbook import read_sheets

    sheets = read_sheets(content, name, request.limit)
    if request.sheet is not None:
        chosen = [own for own in sheets if own.casefold() == request.sheet.casefold()]
        if not chosen:
            raise InputError(
                f"--sheet: {name} has no sheet {quoted(request.sheet)}. {suggestion(request.sheet, sheets)}"
            )
    else:
        chosen = [own for own, (lines, is_visible) in sheets.items() if is_visible and _count_rows(lines) > 0]
        if len(chosen) > 1:
            chosen = [
                own for own in chosen if _count_rows(sheets[own][0]) > 1 or _header(sheets[own][0], "\t", request)
            ]
        if len(chosen) != 1:
            problem = f"several sheets have data: {', '.join(chosen)}" if chosen else "no sheet has a table of numbers"
            raise InputError(f"{name}: {problem}. Choose one with --sheet NAME")
    return find_sheet(sheets[chosen[0]][0], f"{name}[{chosen[0]}]" if len(sheets) > 1 else name, request)


def _count_rows(lines: Sequence[Line]) -> int:
    return sum(any(map(is_value, line.split("\t"))) for line in lines[:_LINES_ABOVE_HEADER])


def find_sheet(lines: list[Line], name: str, request: Request) -> Sheet:
    separators = SEPARATORS[:1] if lines and lines[0].cells is not None else SEPARATORS
    found = [(separator, *own) for separator in separators if (own := _header(lines, separator, request))]
    if not found:
        raise NoTable(f"{name}{no_table(lines[:_LINES_ABOVE_HEADER], request.needs, request.takes_columns)}", lines)

    def merit(candidate: tuple[str, Header, int]) -> tuple[bool, int]:
        separator, header, start = candidate
        return _fits(lines[start : start + _SAMPLE_ROWS], separator, len(header.texts)), header.score

    separator, header, start = max(found, key=merit)
    if separator == "\t" and lines[start].cells is None and _is_aligned_with_tabs(lines[start:], header, request):
        separator, (header, start) = TAB_RUNS, _header(lines, TAB_RUNS, request) or (header, start)
    return _Body(name, separator, header, request).read(lines[:start], lines[start:])


def _is_row(line: Line, separator: str) -> bool:
    """A label such as #1 does not make a row a comment."""
    if len(line.text) > _LONGEST_HEADER:
        return False
    cells = line.split(separator)
    return any(map(is_value, cells)) and (not line.is_comment or (len(cells) > 1 and _is_label(cells[0])))


def _is_label(cell: str) -> bool:
    return re.fullmatch(r"#\w{1,3}", cell) is not None


def _fits(lines: Sequence[Line], separator: str, width: int) -> bool:
    return all(len(line.split(separator)) == width for line in lines if _is_row(line, separator))


def _header(lines: Sequence[Line], separator: str, request: Request) -> tuple[Header, int] | None:
    """The first header that is of use, and the index of its first row."""
    run = 0
    for start, row in enumerate(lines[:_LINES_ABOVE_HEADER]):
        run = run + 1 if _is_row(row, separator) else 0
        if run > _SAMPLE_ROWS:
            break
        if not run or (run > 1 and request.columns is None and not re.search(r"[a-df-zA-DF-Z]", lines[start - 1].text)):
            continue
        cells = row.split(separator)
        if request.columns is not None:
            headers = [given_header(request.columns, row.number, request.accepts, request.needs)]
            numeric = [index for index, title in enumerate(headers[0].titles) if title and title.is_numeric]
            if len(cells) <= numeric[-1] or not all(is_value(cells[i]) or cells[i].lower() in EMPTY for i in numeric):
                continue
        else:
            headers = list(_headers(lines[max(start - _HEADER_REACH, 0) : start], row, separator, request))
        for header in sorted(headers, key=lambda header: -header.score):
            if any(title and title.is_numeric and is_value(x) for title, x in zip(header.titles, cells, strict=False)):
                return header, start
    return None


def _headers(above: Sequence[Line], row: Line, separator: str, request: Request) -> Iterator[Header]:
    """One for each line that could be the main one, the nearest first."""
    width, passed = len(row.split(separator)), 0
    for main in reversed(range(len(above))):
        line = above[main]
        if passed > 4 or (main < len(above) - 1 and _is_row(above[main + 1], separator)):
            return
        passed += not line.is_comment
        if len(line.text) < _LONGEST_HEADER and any(
            parse_title(cell, request.vocabulary) for cell in title_cells(line, separator, request.vocabulary, width)
        ):
            header = read_header(above, main, row, separator, request.vocabulary)
            if request.accepts([title for title in header.titles if title]):
                yield header


def _is_aligned_with_tabs(lines: Sequence[Line], header: Header, request: Request) -> bool:
    """Extra tabs that only line the columns up shift the values from under their titles."""
    rows = [line.split("\t") for line in lines[:_LINES_ABOVE_HEADER] if _is_row(line, "\t")]
    count = len(header.texts) if request.columns else sum(map(bool, header.texts))
    is_shifted = any(any(row[len(header.texts) :]) for row in rows) or any(
        cell and not text for row in rows for cell, text in zip(row, header.texts, strict=False)
    )
    return is_shifted and all(sum(map(bool, row)) == count for row in rows)


class _Body:
    """Sorts the lines under a header into rows, comments, captions, repeated headers and closing text."""

    def __init__(self, name: str, separator: str, header: Header, request: Request) -> None:
        self._name, self._separator, self._header, self._request = name, separator, header, request
        self._numeric = [index for index, title in enumerate(header.titles) if title and title.is_numeric]

    def _has_number(self, cells: Sequence[str]) -> bool:
        return any(re.match(r"[-+−–<>~(]? ?[.,]?\d|#[A-Z]", cells[i]) for i in self._numeric if i < len(cells))

    def _is_closing(self, cells: Sequence[str]) -> bool:
        return re.match(
            r"(?i)(?:sources?|notes?|ref\w*|data from)\b.*|[*†‡ᵃᵇ]|\(?[a-e]\)? [A-Za-z]", cells[0]
        ) is not None and (0 in self._numeric or not is_value(cells[min(self._numeric[0], len(cells) - 1)]))

    def read(self, above: Sequence[Line], lines: Sequence[Line]) -> Sheet:
        header, separator = self._header, self._separator
        repeats = {_squeezed(line) for line in header.lines or above}
        captions: list[list[Line]] = [[line for line in above if line not in header.lines]]
        rows: list[Row] = []
        text: list[Line] = []
        commented_rows = [line.number for line in above[-1:] if self._is_commented_row(line)]
        second_table, remarks = None, list(header.remarks)
        for line in lines:
            cells = line.split(separator)
            is_comment = line.is_comment and not (
                _is_label(cells[0]) and 0 not in self._numeric and self._has_number(cells)
            )
            if is_comment and self._is_commented_row(line):
                commented_rows.append(line.number)
            elif is_comment or not self._has_number(cells) or self._is_closing(cells):
                text.append(line)
            else:
                if text:
                    repeated = next((own.number for own in text if _squeezed(own) in repeats), None)
                    second_table = second_table or repeated
                    captions.append([own for own in text if _squeezed(own) not in repeats])
                    text = []
                rows.append(Row(line.number, cells, len(captions) - 1))
        if closing := [line.number for line in text if not line.is_comment]:
            remarks.append(f"the text from line {closing[0]} on is not part of the table, and is not used")
        if commented_rows:
            numbers = ", ".join(map(str, commented_rows[:10]))
            remarks.append(f"rows of data that are marked as comments are not used: line {numbers}")
        remarks += [
            f"line {line.number}, above the table, is not used"
            for line in captions[0][-3:]
            if not line.is_comment and separator not in (SPACES, WHOLE_LINE) and any(line.split(separator)[1:])
            if self._request.columns is None or _is_row(line, separator)
        ]
        if not rows:
            raise InputError(f"{self._name}:{header.line}: no row of numbers follows this header. Add the data")
        sheet = Sheet(self._name, separator, header, rows, captions, second_table, remarks, self._request.takes_columns)
        self._check_text_between_rows(sheet)
        return sheet

    def _is_commented_row(self, line: Line) -> bool:
        cells = line.uncommented().split(self._separator)
        return line.is_comment and all(index < len(cells) and is_value(cells[index]) for index in self._numeric[:2])

    def _check_text_between_rows(self, sheet: Sheet) -> None:
        """It may be a caption, but not a different header."""
        for line in [line for caption in sheet.captions[1:] for line in caption]:
            cells = title_cells(line, self._separator, self._request.vocabulary, len(self._header.texts))
            titles = [title for cell in cells if (title := parse_title(cell, self._request.vocabulary))]
            if self._request.accepts(titles) and any(title.unit for title in titles):
                raise sheet.error(line.number, "a second table starts here, with other titles. Put it in its own file")


def _squeezed(line: Line) -> str:
    return re.sub(r'[\s"#,;]', "", line.text)
