"""A grid from a file: a column of a table, or bare values on their own lines."""

import re
from collections.abc import Sequence

import numpy as np

from eoscli.errors import InputError, note, quoted
from eoscli.numerics.arrays import Array
from eoscli.reading import limits
from eoscli.reading.tables.captions import Captions
from eoscli.reading.tables.cells import Cells, check_row_lengths, columns_by_role, unused_columns
from eoscli.reading.tables.grid import Grid, Kind, out_of_range
from eoscli.reading.tables.header import Header
from eoscli.reading.tables.lines import EMPTY, WHOLE_LINE, Exact, Line, is_value
from eoscli.reading.tables.reader import NoTable, read_sheet
from eoscli.reading.tables.sheet import Request, Row, Sheet, without_totals
from eoscli.reading.tables.titles import MOLECULAR, REDUCED, Title, Vocabulary, parse_title, quantity, state_input
from eoscli.reading.text import as_text, display_name, is_workbook, read_bytes
from eoscli.units.amounts import MOLE
from eoscli.units.units import find_unit, parse_unit

_LINES_AT_ONCE = 4 * limits.MB  # in characters
_QUICK_FROM = 100_000  # bytes
_OUR_TABLES = ("T_", "P_", "phase", "rho_", "Z"), ("T_", "P_", "x1", "y1", "rho_l_")  # by how some titles start
_NEEDS = {
    Kind.REDUCED_T: "a column T_r",
    Kind.TEMPERATURE: "a temperature, such as T [K]",
    Kind.PRESSURE: "a pressure, such as P [bar]",
    Kind.DENSITY: "a density, such as rho [kg/m3]",
    Kind.FRACTION: "a column x1",
    Kind.ENTHALPY: "an enthalpy, such as h [kJ/kg]",
    Kind.ENTROPY: "an entropy, such as s [kJ/kg/K]",
    Kind.INTERNAL_ENERGY: "an internal energy, such as u [kJ/kg]",
    Kind.QUALITY: "a column quality",
}


def _vocabulary(kind: Kind) -> Vocabulary:
    return state_input if kind in (Kind.ENTROPY, Kind.INTERNAL_ENERGY, Kind.QUALITY) else quantity


def _is_for(title: Title | None, kind: Kind) -> bool:
    if title is None or title.role.partition("_")[0] != kind.role or title.unit == MOLECULAR:
        return False
    return (title.unit == REDUCED) == (kind is Kind.REDUCED_T) and title.subject in ("", "1")


def read_grid(path: str, kind: Kind, sheet_name: str | None) -> Grid:
    name, content = display_name(path), read_bytes(path, limits.GRID_BYTES)
    request = Request(
        lambda titles: any(_is_for(title, kind) for title in titles), _NEEDS[kind], limits.GRID_BYTES, sheet_name,
        vocabulary=_vocabulary(kind), takes_columns=False,
    )  # fmt: skip
    if not is_workbook(content) and (grid := _quickly(as_text(content, name), kind)):
        return grid._replace(path=path)
    try:
        sheet = read_sheet(content, name, request)
    except NoTable as error:
        sheet = _without_header(error, name, kind)
    return _column(sheet, kind)._replace(path=path)


def _quickly(text: str, kind: Kind) -> Grid | None:
    """The way through millions of clean lines, under a plain title or none."""
    first = text[: text.find("\n") + 1]
    title = (
        parse_title(first, _vocabulary(kind)) if len(text) > _QUICK_FROM and not re.search(r"[,;\t]", first) else None
    )
    if title and (
        not _is_for(title, kind)
        or title != Title(title.role, title.dimension, title.unit, is_specific=title.is_specific, basis=title.basis)
    ):
        return None
    chunks, start = [np.empty(0)], len(first) if title else 0
    while start < len(text):
        end = text.find("\n", start + _LINES_AT_ONCE) + 1 or len(text)
        try:
            chunks.append(np.array(list(map(float, text[start:end].removesuffix("\n").split("\n")))))
        except ValueError:
            return None
        start = end
    values: Array = np.concatenate(chunks)
    unit = parse_unit(title.unit, kind.dimension) if title and title.unit and kind.dimension else None
    values = unit.to_si(values, 1.0) if unit else values
    if not (len(values) and kind.allows(values).all()):
        return None
    return Grid(values, len(values), unit=unit, basis=title.basis if title else "")


def _without_header(error: NoTable, name: str, kind: Kind) -> Sheet:
    """Values on their own lines, or all on one. Any text but a comment or a caption may be a title that says more."""
    lines = [line for line in error.lines if not line.is_comment]
    for line in error.lines:
        words = line.uncommented().text
        if not is_value(line.split(WHOLE_LINE)[0]) and (other := parse_title(words)) and other.dimension:
            raise InputError(f"{name}:{line.number}: {quoted(words.strip())} is not {_NEEDS[kind]}. Check the option")
    remarks = [
        f"the comment on line {line.number} is not used"
        for line in error.lines[:3]
        if line.is_comment and any(find_unit(word) for word in re.findall(r"[^\s()\[\],]{2,}", line.text))
    ]
    if len(lines) > 1 and _is_caption(lines[0]):
        remarks.append(f"line {lines.pop(0).number} is taken as a caption, so bare values are in SI units")
    if not lines:
        raise InputError(f"{name} has no values. Give one on each line")
    if re.match(r"\s*[^\W\d]", lines[0].text):
        raise error
    cells = [(line.number, cell) for line in lines for cell in _values_on(line, name, kind, len(lines) == 1)]
    title = Title(kind.role, kind.dimension, REDUCED if kind is Kind.REDUCED_T else "")
    rows = [Row(number, [cell], 0) for number, cell in cells]
    return Sheet(
        name, WHOLE_LINE, Header(lines[0].number, ["values"], [title], [], []), rows, [[]], None, remarks, False
    )


def _is_caption(line: Line) -> bool:
    words = re.findall(r"[^\s,;]+", line.text)
    return (
        len(words) > 1
        and words[0].isalpha()
        and not re.search(r"[(\[/°]", line.text)
        and not any(map(find_unit, words))
    )


def _values_on(line: Line, name: str, kind: Kind, is_only_line: bool) -> Sequence[str]:
    cells = [cell for cell in line.split(WHOLE_LINE) if cell]
    if len(cells) == 1 and not isinstance(cells[0], Exact):
        # Groups of three digits make one number only where that is likelier than several.
        groups = re.fullmatch(r"\d{1,3}(?:([ ,])[1-9]\d\d)+", cells[0])
        several = (
            groups
            and (len(cells[0]) > 7 or groups[1] == " ")
            and (kind is not Kind.PRESSURE or (len(cells[0]) > 10 and is_only_line))
        )
        if several and kind is Kind.PRESSURE:
            raise InputError(
                f"{name}:{line.number}: {quoted(cells[0])} could be one value or several. Put each on its own line"
            )
        if several or not is_value(cells[0]):
            split = re.split(r"\s*[;\t]\s*|,\s+|\s+(?=[-+\d])" if re.search(r"[;\s]", cells[0]) else ",", cells[0])
            cells = split if all(map(is_value, split)) else cells
    if len(cells) > 1 and not is_only_line:
        raise InputError(
            f"{name}:{line.number}: this line has several values. Put a title over each column, as in T [K]"
        )
    return cells


def _column(sheet: Sheet, kind: Kind) -> Grid:
    header = sheet.header
    is_our_own = any(all(any(x.startswith(start) for x in header.texts) for start in own) for own in _OUR_TABLES)
    titles = [title if _is_for(title, kind) else None for title in header.titles]
    sheet = without_totals(sheet._replace(header=header._replace(titles=titles)))
    check_row_lengths(sheet)
    if sheet.second_table:
        sheet = sheet._replace(
            remarks=[*sheet.remarks, f"a second table starts at line {sheet.second_table}, and is joined to the first"]
        )
    indices = [index for own in columns_by_role(sheet).values() for index in own]
    stray = [
        Row(x.number, x.split(sheet.separator), 0)
        for caption in sheet.captions
        for x in caption
        if x.number > header.line and not (x.is_comment and x.text[1:2] in " #")
    ]
    for row in [*stray, *sheet.rows]:
        if (text := row.cell(indices[0])) and (row in stray[:1] or text.lower() in EMPTY):
            raise sheet.error(row.line, f"{quoted(text)} is not a number. Correct it, or remove the row")
    cells = Cells(sheet)
    found, title = cells.only(indices, sheet.rows, 1.0, bare=True), header.titles[indices[0]]
    values = found.values
    is_empty = np.isnan(values)
    if (wrong := ~(kind.allows(values) | is_empty)).any():
        row = sheet.rows[int(wrong.argmax())]
        raise sheet.error(row.line, out_of_range(row.cell(indices[0]), kind, found.unit is not None))
    if is_empty.all():
        raise sheet.error(header.line, f"{quoted(header.texts[indices[0]])} has no values. Add some")
    remarks = ([] if is_our_own else unused_columns(sheet, indices)) + cells.remarks()
    if is_empty.any():
        remarks.append(f"empty cells are skipped, the first on line {sheet.rows[int(is_empty.argmax())].line}")
    notices = sheet.notices(remarks)
    if not header.lines:
        for pattern, text in (
            (r"^[-+]?\d+,(?!\d{3}\b)", "commas are taken as decimal"),
            (r"\d [1-9]\d\d\b", "spaces are taken to group digits"),
        ):
            row_found = next((row for row in sheet.rows if re.search(pattern, row.cells[0])), None)
            notices += [note(f"{sheet.name}: {text}, as in {quoted(row_found.cells[0])}")] if row_found else []
    basis = (title.basis if title else "") or (Captions(sheet).basis() if kind.is_share else "")
    if is_our_own and kind.is_share:
        basis = basis or MOLE
    return Grid(values[~is_empty], int((~is_empty).sum()), unit=found.unit, notices=notices, basis=basis)
