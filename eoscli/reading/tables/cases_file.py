"""A table with a case in each row: its inputs, perhaps its own feed, and any other columns as text."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, Notice, note
from eoscli.numerics.arrays import Array
from eoscli.reading import limits
from eoscli.reading.inputs import OPTIONS
from eoscli.reading.specs import bundled
from eoscli.reading.specs.lab_names import component_name
from eoscli.reading.tables.amount_columns import AMOUNT, amount_title, read_amounts
from eoscli.reading.tables.captions import Captions
from eoscli.reading.tables.cells import Cells, check_row_lengths, columns_by_role
from eoscli.reading.tables.grid import KINDS, out_of_range
from eoscli.reading.tables.lines import is_value
from eoscli.reading.tables.reader import read_sheet
from eoscli.reading.tables.sheet import Request, Row, Sheet, without_totals
from eoscli.reading.tables.titles import Title, state_input
from eoscli.reading.text import display_name, read_bytes
from eoscli.units.amounts import MASS, one_basis, totals, wrong_total
from eoscli.units.units import Unit

_FEED_PREFIX = re.compile(r"(?i)z(_mass)?[_ ](.+)|z[(\[](.+?)[)\]](.*)")


class CaseTable(NamedTuple):
    sheet: Sheet
    inputs: dict[str, Array]  # in SI units, but per kilogram where the unit is by mass. NaN for an empty cell
    units: dict[str, Unit | None]
    quality_basis: str
    components: list[str]  # none, if the rows have no feeds of their own
    fractions: Array  # by component and row
    basis: str
    others: dict[int, str]  # the titles of the other columns, by their indices
    notices: list[Notice]

    def error(self, case: int, message: str) -> InputError:
        return self.sheet.error(self.sheet.rows[case].line, message)


def _feed_title(text: str) -> Title | None:
    """z_NAME, or the name of a bundled fluid; either may be followed by the amounts' unit."""
    prefixed = _FEED_PREFIX.fullmatch(text)
    rest = (prefixed[2] or prefixed[3] + prefixed[4]) if prefixed else text
    ends = [match.start() for match in re.finditer(r"[\s_(\[/,%]", rest)]
    for end in [*ends, len(rest)]:
        name = rest[:end].strip()
        if name and (title := amount_title(rest[end:], name)):
            if prefixed:
                basis = MASS if prefixed[1] else title.basis
                return title._replace(subject=component_name(name) or name, basis=basis, is_specific=True)
            # No is not nitric oxide, nor Co carbon monoxide.
            is_a_word = len(name) == 2 and name.isalpha() and name.lower() in ("no", "co") and not name.isupper()
            if not is_a_word and not is_value(name) and (known := component_name(name)):
                return title._replace(subject=known)
    return None


def _with_feeds(text: str) -> Title | None:
    return state_input(text) or _feed_title(text)


def _with_titled_feeds(text: str) -> Title | None:
    return state_input(text) or (_feed_title(text) if _FEED_PREFIX.fullmatch(text) else None)


def read_cases(path: str, sheet_name: str | None, has_mixture: bool, content: bytes | None = None) -> CaseTable:
    """`has_mixture` says that the command names the fluids, so that only z_NAME can be a feed."""
    request = Request(
        accepts=lambda titles: any(title.role in (*OPTIONS, AMOUNT) for title in titles),
        needs="titles such as T [K] and P [bar], or z_methane",
        limit=limits.GRID_BYTES,
        sheet=sheet_name,
        vocabulary=_with_titled_feeds if has_mixture else _with_feeds,
        takes_columns=False,
    )
    content = read_bytes(path, limits.GRID_BYTES) if content is None else content
    sheet = without_totals(read_sheet(content, display_name(path), request))
    check_row_lengths(sheet)
    _refuse_rows_without_numbers(sheet)
    cells, columns = Cells(sheet), columns_by_role(sheet)
    inputs, units, notices, used = {}, {}, [], []
    for name in OPTIONS:
        if name in columns:
            inputs[name], units[name] = _input(sheet, cells, name, columns[name])
            used += columns[name]
            dimension = KINDS[OPTIONS[name]].dimension
            if dimension and not units[name] and not np.isnan(inputs[name]).all():
                notices.append(note(f"{sheet.name}: {name} has no unit, so it is taken to be in {dimension.si}"))
    feed_columns, fractions, basis, remarks = _feeds(sheet, cells)
    titles = [title for index in feed_columns if (title := sheet.title(index))]
    others = {x: sheet.heading(x) or f"column {x + 1}" for x in range(sheet.width) if x not in (*used, *feed_columns)}
    others = {x: text for x, text in others.items() if sheet.heading(x) or any(row.cell(x) for row in sheet.rows)}
    quality = sheet.title(columns["quality"][0]) if "quality" in columns else None
    notices += sheet.notices(remarks + sheet.about_second_table() + cells.remarks())
    components = [title.subject for title in titles]
    return CaseTable(
        sheet, inputs, units, quality.basis if quality else "", components, fractions, basis, others, notices
    )


def _refuse_rows_without_numbers(sheet: Sheet) -> None:
    """Such a line would be taken for a caption, and its case would vanish."""
    for line in sheet.text_lines:
        row = Row(line.number, line.split(sheet.separator), 0)
        is_filled = sum(map(bool, row.cells)) > 1 and len(row.cells) == len(sheet.header.texts)
        is_statement = any(Captions(sheet._replace(captions=[[line]], closing=[])).stated(name) for name in "TP")
        if line.number > sheet.header.line and is_filled and not (line.is_comment or is_statement):
            raise sheet.error(line.number, "this row has no numbers for its inputs. Give them, or remove it")


def _input(sheet: Sheet, cells: Cells, name: str, indices: Sequence[int]) -> tuple[Array, Unit | None]:
    found, kind = cells.only(indices, sheet.rows, 1.0, bare=True), KINDS[OPTIONS[name]]
    if (is_wrong := ~(kind.allows(found.values) | np.isnan(found.values))).any():
        row = sheet.rows[int(is_wrong.argmax())]
        raise sheet.error(row.line, f"{name}: {out_of_range(row.cell(indices[0]), kind, found.unit is not None)}")
    return found.values, found.unit


def _feeds(sheet: Sheet, cells: Cells) -> tuple[list[int], Array, str, list[str]]:
    """The columns of the feeds, their fractions, their basis, and remarks."""
    titles = {index: title for index, title in enumerate(sheet.header.titles) if title and title.role == AMOUNT}
    titled = {index: title for index, title in titles.items() if title.is_specific}
    amounts = {index: read_amounts(sheet, cells, index, sheet.rows) for index in titled or titles}
    if not titled:  # NO may count the rows
        counting = np.arange(1, len(sheet.rows) + 1)
        amounts = {x: own for x, own in amounts.items() if sheet.heading(x) != "NO" or (own.values != counting).any()}
    if not amounts:
        return [], np.empty((0, len(sheet.rows))), "", []
    values, scales = (np.array([own[field] for own in amounts.values()]) for field in range(2))
    fractions, is_whole = totals(values, scales)
    if (is_wrong := ~is_whole | (values < 0).any(axis=0)).any():
        case = int(is_wrong.argmax())
        names = bundled.listing([sheet.heading(index) for index in amounts])
        raise sheet.error(
            sheet.rows[case].line, f"the feed of {names}: {wrong_total(values[:, case], scales[:, case])}"
        )
    try:
        basis = one_basis([basis for own in amounts.values() for basis in own.bases])
    except InputError as error:
        raise sheet.error(sheet.header.line, str(error)) from None
    captions = Captions(sheet)
    captions.check_basis_of_amounts(basis)
    remarks = [remark for own in amounts.values() for remark in own.remarks][:1]
    return list(amounts), fractions / fractions.sum(axis=0), basis or captions.basis(), remarks
