"""Which rows of a table are about a fluid: by a column of names, CAS numbers or formulas, or by captions."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from eoscli.errors import InputError, quoted
from eoscli.reading.specs import bundled
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.identity import is_name_of
from eoscli.reading.tables.lines import EMPTY, Line, is_value
from eoscli.reading.tables.sheet import Row, Sheet, line_numbers

_LONGEST_NAME = 4  # words
_MOST_WORDS = 60  # of a line of a caption
_MOST_NAMES = 2000  # of a column's distinct cells that are looked up
_CAS_NUMBER = re.compile(r"\d{2,7}-\d\d-\d")


class Selection(NamedTuple):
    rows: list[Row]
    columns: list[int]  # that chose them
    is_by_name: bool
    remarks: list[str]


def select_rows(sheet: Sheet, fluid: Fluid, taken: Collection[int]) -> Selection:
    """`taken` are the columns that have some other meaning."""
    labels = {index: _labels(sheet, index) for index in range(sheet.width) if _may_have_names(sheet, index, taken)}
    matches = {index: names for index, column in labels.items() if (names := _names_of(fluid, column))}
    if matches:
        rows = [
            row
            for place, row in enumerate(sheet.rows)
            if all(labels[index][place] in names for index, names in matches.items())
        ]
        if rows:
            return Selection(rows, list(matches), True, _about_sections(sheet, {row.section for row in rows}))
    for index in matches or labels:
        if matches or _names_other_fluids(sheet, index, labels[index], fluid):
            column = quoted(sheet.heading(index))
            raise InputError(
                f"{sheet.name}: no row of its column {column} is for {quoted(fluid.label)}. Check the name"
            )
    return _by_captions(sheet, fluid)


def _role(sheet: Sheet, index: int) -> str:
    title = sheet.title(index)
    return title.role if title else ""


def _may_have_names(sheet: Sheet, index: int, taken: Collection[int]) -> bool:
    if index in taken or sheet.heading(index) == "-":
        return False
    return _role(sheet, index) in ("fluid", "name") or not is_value(sheet.rows[0].cell(index))


def _labels(sheet: Sheet, index: int) -> list[str]:
    """Often only a group's first row is labelled."""
    labels, label = [], ""
    for row in sheet.rows:
        if row.cell(index).lower() not in EMPTY:
            label = row.cell(index)
        labels.append(label)
    return labels


def _names_of(fluid: Fluid, labels: Sequence[str]) -> set[str]:
    """Rows under the fluid's own label, overrides and all, come before those under its other names."""
    if fluid.label != fluid.name and fluid.label in labels:
        return {fluid.label}
    return {label for label in set(labels) if label and is_name_of(label, fluid)}


def _names_other_fluids(sheet: Sheet, index: int, labels: Sequence[str], fluid: Fluid) -> bool:
    """For a column that does not name this fluid. A user's own fluid may be the one substance under any name."""
    distinct, role = [label for label in dict.fromkeys(labels) if label], _role(sheet, index)
    if role == "fluid" and len(distinct) > 1:
        return True
    substances = sum(map(_is_substance, distinct[:_MOST_NAMES]))
    if not substances or 2 * substances < len(distinct):
        return False
    return len(distinct) > 1 or (role in ("fluid", "name") and fluid.stem is not None)


def _is_substance(text: str) -> bool:
    return bool(_CAS_NUMBER.fullmatch(text) or bundled.known_stem(text) or bundled.with_formula(text))


def substances_in(line: Line, fluids: Sequence[Fluid]) -> Iterator[str]:
    """The names of bundled fluids, or of these, in a line of text. The longest phrase that is a name counts."""
    words = [word.strip("#%!,;:.\"'") for word in re.split(r"[\s;]+|,(?!\d)", line.text)][:_MOST_WORDS]

    def is_name(phrase: str) -> bool:
        # Short words such as "no" and "he" count only as they are written in a formula.
        if len(phrase) <= 3 and phrase == phrase.lower():
            return False
        return any(is_name_of(phrase, fluid) for fluid in fluids) or bundled.known_stem(phrase) is not None

    start = 0
    while start < len(words):
        phrases = (" ".join(words[start : start + count]).strip() for count in range(_LONGEST_NAME, 0, -1))
        name = next(filter(is_name, phrases), "")
        # Within a sentence, "He" is no formula either.
        if len(name) > 2 or (name and len(words) < 3):
            yield name
        start += name.count(" ") + 1


def _by_captions(sheet: Sheet, fluid: Fluid) -> Selection:
    """A section belongs to the fluid that its caption names, or else to the same as the last."""
    if len(sheet.captions) == 1:
        return Selection(sheet.rows, [], False, [])
    # For each caption, and each substance that it names, whether that is this fluid
    mentions = [
        {is_name_of(name, fluid) for line in caption for name in substances_in(line, [fluid])}
        for caption in sheet.captions
    ]
    if {False} not in mentions:
        return Selection(sheet.rows, [], False, _about_sections(sheet, range(len(mentions))))
    sections, is_ours = set(), True
    for section, mentioned in enumerate(mentions):
        if mentioned:
            is_ours = mentioned == {True}
        if is_ours:
            sections.add(section)
    if not sections:
        raise InputError(f"{sheet.name}: its captions name other fluids, and not {quoted(fluid.label)}. Check the name")
    rows = [row for row in sheet.rows if row.section in sections]
    lines = f"lines {rows[0].line} to {rows[-1].line}"
    return Selection(
        rows, [], True, [f"only {lines} are used for {fluid.label}; captions give the rest to other fluids"]
    )


def _about_sections(sheet: Sheet, sections: Collection[int]) -> list[str]:
    """For rows of several sections that are taken as one table."""
    if len(sections) < 2:
        return []
    if sheet.second_table:
        return sheet.about_second_table()
    captions = [sheet.captions[section] for section in sections if section]
    between = sorted(line.number for caption in captions for line in caption if not line.is_comment)
    return [f"text between the rows is not used: line {line_numbers(between)}"] if between else []
