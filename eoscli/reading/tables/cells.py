"""The numbers in a sheet's columns, in SI units."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, quoted
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.tables.lines import EMPTY, REMARK, SPACES, TAB_RUNS, UNSAVED, Blank, Exact, Unstyled
from eoscli.reading.tables.sheet import Row, Sheet, line_numbers
from eoscli.reading.tables.titles import MOLECULAR, REDUCED, Title
from eoscli.units.numbers import Notation, decimal_marks, split_number
from eoscli.units.units import Dimension, Unit, find_unit, parse_unit

_WEBBOOK_TITLE = re.compile(r"(?:Density|Volume|Enthalpy|Cp) \([lv], |Internal Energy \(|Joule-Thomson \(")
_MOST_NAMED = 12  # columns in one remark
_SAME_SERIES = 5e-3  # two columns that agree this well are one quantity in two units
_THERMOCHEMICAL_BTU = 4184 / 1.8 / 2326  # over the International Table's


class Numbers(NamedTuple):
    values: Array  # NaN for an empty cell
    written: Array  # before any conversion
    unit: Unit | None  # that of the title, or of the first cell that has one


def check_row_lengths(sheet: Sheet, may_be_short: bool = False) -> None:
    """Cells that have slipped into a neighbouring column would be misread in silence."""
    texts = sheet.header.texts
    width = len(texts) if sheet.header.lines else max(len(texts), len(sheet.rows[0].cells))
    gaps = [index for index, text in enumerate(texts[1:-1], 1) if not text and sheet.separator == "\t"]
    for row in sheet.rows:
        is_short = len(row.cells) < width
        if any(row.cells[width:]):
            is_comma = sheet.separator == ","
            remedy = "A decimal comma needs semicolons between columns" if is_comma else "Title every column"
        elif is_short and (any(map(row.cell, gaps)) or (sheet.separator in (SPACES, TAB_RUNS) and not may_be_short)):
            remedy = "Mark each empty cell with -, or separate the columns with single tabs or commas"
        else:
            continue
        raise sheet.error(row.line, f"{len(row.cells)} cells under {width} titles. {remedy}")


def columns_by_role(sheet: Sheet) -> dict[str, list[int]]:
    """Of several columns for one quantity, those with the most telling titles."""
    titles = sheet.header.titles
    roles = {title.role for title in titles if title}
    by_role: dict[str, dict[int, tuple[bool, ...]]] = {}
    for index, title in enumerate(titles):
        if title:
            # "h_vap" is the enthalpy of vaporization, except beside the liquid's enthalpy.
            role = ("h_v" if "h_l" in roles else "dH_vap") if title.role == "h_vap" else title.role
            # Beside T [K], a column t [s] is something else, and T_r adds nothing.
            has_unit = title.unit not in (REDUCED, MOLECULAR)
            is_usable = has_unit and title.has_usable_unit
            is_plain = not (title.log_base or title.doubt)
            rank = (is_usable, has_unit, not title.is_fallback, title.is_specific and is_usable, is_plain)
            by_role.setdefault(role, {})[index] = rank
    return {role: [x for x, rank in ranks.items() if rank == max(ranks.values())] for role, ranks in by_role.items()}


def check_one_model(sheet: Sheet, columns: Mapping[str, list[int]], rows: Sequence[Row]) -> None:
    """For a table that eoscli wrote."""
    if "eos" in columns and len({row.cell(columns["eos"][0]) for row in rows}) > 1:
        raise InputError(f"{sheet.name}: has rows from several models. Keep those of one")


def unused_columns(sheet: Sheet, used: Collection[int], routine: tuple[str, ...] = ()) -> list[str]:
    """A remark that names them, if there are any. Titles that start as the `routine` ones are expected."""
    names = []
    for index in range(sheet.width):
        text = sheet.heading(index)
        if index in used or text == "-" or text.lower().startswith(routine):
            continue
        if text:
            names.append(quoted(text))
        elif any(row.cell(index) for row in sheet.rows):
            names.append(f"column {index + 1}, which has no title")
    if not names:
        return []
    remark = f"columns not used: {', '.join(names[:_MOST_NAMED])}"
    if len(names) > _MOST_NAMED:
        remark += " and more"
    return [f"{remark}. To use one, title it with --columns" if sheet.takes_columns else remark]


class Cells:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        numeric = [index for index, title in enumerate(sheet.header.titles) if title and title.is_numeric]
        texts = {i: [x[:100] for row in sheet.rows if not isinstance(x := row.cell(i), Exact)] for i in numeric}
        marks = set().union(*map(decimal_marks, texts.values()))
        self._is_plain = {index: _are_plain(own, marks, sheet.separator) for index, own in texts.items()}
        self._notations = {index: Notation(own, marks, sheet.separator == ";") for index, own in texts.items()}
        self._is_old_workbook = any(isinstance(cell, Unstyled | Blank) for cell in sheet.rows[0].cells)
        self._is_webbook = any(map(_WEBBOOK_TITLE.match, sheet.header.texts))

    def remarks(self) -> list[str]:
        def has_remark(text: str) -> bool:
            rest = re.sub(r"^[-+−]?[\d.,]+(?:[eE][-+]?\d+)?", "", text)
            return rest not in ("", text) and not find_unit(rest) and REMARK.search(rest) is not None

        texts, rows = self._sheet.header.texts, self._sheet.rows
        doubtful = [index for index, is_plain in self._is_plain.items() if not is_plain]
        marked = [quoted(texts[index]) for index in doubtful if any(has_remark(row.cell(index)) for row in rows)]
        remarks = [f"uncertainties and footnote marks are not used, in {', '.join(marked)}"] if marked else []
        cells = (row.cell(index) for row in (rows if self._is_old_workbook else ()) for index in self._is_plain)
        if blanks := [cell.name for cell in cells if isinstance(cell, Blank)]:
            remarks.append(f"cells that are empty, or hold an error, are skipped: {', '.join(blanks[:_MOST_NAMED])}")
        if errors := [row.line for index in doubtful for row in rows if row.cell(index) == "#N/A"]:
            remarks.append(f"cells that hold #N/A are skipped, on line {line_numbers(errors)}")
        return remarks

    def only(
        self, indices: Sequence[int], rows: Sequence[Row], molar_mass: float | None, bare: bool = False
    ) -> Numbers:
        """One quantity in two units is ordinary; two different series under one name are not."""
        first, *others = (self.column(index, rows, molar_mass, bare) for index in indices)
        for other in others:
            if (np.abs(other.values - first.values) > _SAME_SERIES * np.abs(first.values)).any() or (
                np.isnan(first.values) > np.isnan(other.values)
            ).any():
                titles = " and ".join(quoted(self._sheet.header.texts[index]) for index in indices[:3])
                raise self._sheet.error(
                    self._sheet.header.line, f"{titles} disagree. Keep one of them.{self._sheet.hint()}"
                )
        return first

    def plain(self, index: int, rows: Sequence[Row]) -> Array | None:
        """The quick way through a long column, if it has only numbers that Python reads as they are meant."""
        if not self._is_plain[index]:
            return None
        try:
            values = np.array([float(row.cell(index) or "nan") for row in rows])
        except ValueError:
            return None
        return None if np.isinf(values).any() else values

    @quiet
    def column(self, index: int, rows: Sequence[Row], molar_mass: float | None, bare: bool = False) -> Numbers:
        """`bare` allows numbers that have no unit, and leaves them as they are."""
        sheet, title = self._sheet, self._sheet.header.titles[index]
        assert title is not None
        written, line = np.full(len(rows), np.nan), sheet.header.line
        try:
            if title.doubt:
                raise InputError(f"{title.doubt}.{sheet.hint()}")
            has_unit = title.dimension and title.unit not in ("", REDUCED, MOLECULAR)
            own = self._unit(title.unit, title, sheet.hint()) if has_unit else None
            by_unit: dict[Unit | None, list[int]] = {}
            plain = self.plain(index, rows)
            if plain is not None and not np.isnan(plain).all():
                written, by_unit[own] = plain, list(range(len(rows)))
            for place, row in enumerate(rows if plain is None else ()):
                text, line = row.cell(index), row.line
                if text.lower() not in EMPTY:
                    written[place], suffix = self.number(text, index, own is not None)
                    if suffix == "%" and title.dimension is None and not title.is_per_cent:
                        written[place], suffix = written[place] / 100, ""
                    by_unit.setdefault(self._unit(suffix, title) if suffix else own, []).append(place)
            line = sheet.header.line
            if None in by_unit and title.dimension and not title.unit and not (bare and len(by_unit) == 1):
                raise InputError(_no_unit(sheet.header.texts[index], title.dimension) + sheet.hint())
            if bare and len({unit.mass_power for unit in by_unit if unit}) > 1:
                raise InputError("this mixes mass and molar units. Use one kind")
            values = (title.log_base**written if title.log_base else written) * title.factor
            if title.is_per_cent and self._is_old_workbook and np.nanmax(values, initial=0) <= 1:
                raise InputError(
                    "its cells may be formatted as per cent, which an xls file does not show to eoscli. Save it as xlsx"
                )
            if title.is_per_cent:
                values /= 100
            for unit, places in by_unit.items():
                values[places] = unit.to_si(values[places], molar_mass) if unit else values[places]
        except InputError as error:
            raise sheet.error(line, f"column {quoted(sheet.header.texts[index])}: {error}") from None
        return Numbers(values, written, next(iter(by_unit), own))

    def _unit(self, text: str, title: Title, hint: str = "") -> Unit | None:
        if title.dimension is None or title.unit in (REDUCED, MOLECULAR):
            if text == "%" and title.is_per_cent:
                return None
            raise InputError(f"its cells should be plain numbers. Remove {quoted(text)}")
        try:
            unit = parse_unit(text, title.dimension)
        except InputError as error:
            raise InputError(f"{error}.{hint}" if hint else str(error)) from None
        if self._is_webbook and unit.name.startswith("Btu"):
            return unit._replace(factor=unit.factor * _THERMOCHEMICAL_BTU)
        return unit.gauge() if title.is_gauge else unit

    def number(self, text: str, index: int, has_unit: bool = False, is_small: bool = False) -> tuple[float, str]:
        """The number in a cell, and any unit after it. `is_small` says that it cannot reach a thousand."""
        if isinstance(text, Exact):
            return float(text), ""
        parts = split_number(text)
        if text.startswith(UNSAVED):
            cell = text.removeprefix(UNSAVED)
            raise InputError(f"cell {cell} has a formula whose value was never saved. Open the workbook, and save it")
        if parts is None:
            raise InputError(f"{quoted(text)} is not a number. Correct it, or leave the cell empty")
        readings, rest = parts
        # Under a title with a unit, a small letter that touches the number is a footnote, not a degree.
        if rest and not (find_unit(rest) and not (has_unit and re.search(r"\d[a-e]$", text))):
            rest = REMARK.sub("", re.sub(r"^\^\d$", "", rest) if re.search(r"[.,]", text) else rest).strip()
        return readings[0] if is_small else self._notations[index].read(text, readings), rest


def _are_plain(texts: Sequence[str], decimal_marks: set[str], separator: str) -> bool:
    """Whether a column has nothing but digits, signs, exponents and points that are surely decimal."""
    return "," not in decimal_marks and separator != ";" and not re.search(r"[^0-9.eE+\n-]", "\n".join(texts))


def _no_unit(title: str, dimension: Dimension) -> str:
    return (
        f"no unit is given, and none is assumed. Write the header as '{title[:40]} [{dimension.si}]', "
        f"with one such as {dimension.examples}."
    )
