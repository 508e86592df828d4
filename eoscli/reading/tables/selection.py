"""Which rows of a table are about a fluid: by a column of names, CAS numbers or formulas, or by captions."""

import re
from collections.abc import Collection
from typing import NamedTuple

from eoscli.errors import InputError, quoted
from eoscli.reading.specs import bundled
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.identity import is_name_of
from eoscli.reading.tables.lines import EMPTY, Line, is_value
from eoscli.reading.tables.sheet import Row, Sheet

_LONGEST_NAME = 4  # words
_MOST_NAMES = 2000  # of a column's distinct cells that are looked up


class Selection(NamedTuple):
    rows: list[Row]
    columns: list[int]  # that chose them
    is_by_name: bool
    remarks: list[str]


def _is_substance(text: str) -> bool:
    return bool(re.fullmatch(r"\d{2,7}-\d\d-\d", text) or bundled.known_stem(text) or bundled.with_formula(text))


def _labels(sheet: Sheet, index: int) -> list[str]:
    """Often only a group's first row is labelled."""
    labels, label = [], ""
    for row in sheet.rows:
        label = label if row.cell(index).lower() in EMPTY else row.cell(index)
        labels.append(label)
    return labels


def select_rows(sheet: Sheet, fluid: Fluid, taken: Collection[int]) -> Selection:
    """`taken` are the columns that have some other meaning."""
    keep, columns, strangers = [True] * len(sheet.rows), list[int](), list[int]()
    for index in range(max(len(sheet.header.texts), len(sheet.rows[0].cells))):
        title = sheet.header.titles[index] if index < len(sheet.header.titles) else None
        is_titled = title is not None and title.role in ("fluid", "name")
        if (
            index in taken
            or sheet.header.texts[index:][:1] == ["-"]
            or (is_value(sheet.rows[0].cell(index)) and not is_titled)
        ):
            continue
        labels = _labels(sheet, index)
        distinct = [label for label in dict.fromkeys(labels) if label]
        # Rows under the fluid's own label, overrides and all, come before those under its other names.
        own = {x for x in distinct if x == fluid.label != fluid.name} or {x for x in distinct if is_name_of(x, fluid)}
        others = [x for x in distinct[:_MOST_NAMES] if x not in own and _is_substance(x)]
        if own:
            keep, columns = [kept and label in own for kept, label in zip(keep, labels, strict=True)], [*columns, index]
        elif (title and title.role == "fluid" and len(distinct) > 1) or (
            others and 2 * len(others) >= len(distinct) and (len(distinct) > 1 or (is_titled and fluid.stem))
        ):
            strangers.append(index)
    if columns and any(keep):
        rows = [row for row, kept in zip(sheet.rows, keep, strict=True) if kept]
        return Selection(rows, columns, True, _joined_remarks(sheet, {row.section for row in rows}))
    if columns or strangers:
        text = [*sheet.header.texts, *[""] * len(sheet.rows[0].cells)][(columns or strangers)[0]]
        raise InputError(
            f"{sheet.name}: no row of its column {quoted(text)} is for {quoted(fluid.label)}. Check the name"
        )
    return _by_captions(sheet, fluid)


def _named_in(caption: list[Line], fluid: Fluid) -> set[bool]:
    """For each substance that the text names, whether it is this fluid."""
    found = set()
    for line in caption:
        words = [word.strip("#%!,;:.\"'") for word in re.split(r"[\s;]+|,(?!\d)", line.text)][:60]
        start = 0
        while start < len(words):
            phrases = [" ".join(words[start : start + count]).strip() for count in range(_LONGEST_NAME, 0, -1)]
            # Short words such as "no" and "he" count only as they are written in a formula.
            name = next(
                (
                    x
                    for x in phrases
                    if (len(x) > 3 or x != x.lower()) and (is_name_of(x, fluid) or bundled.known_stem(x))
                ),
                "",
            )
            found |= {is_name_of(name, fluid)} if name and (len(name) > 2 or len(words) < 3) else set()
            start += name.count(" ") + 1
    return found


def _by_captions(sheet: Sheet, fluid: Fluid) -> Selection:
    named = [_named_in(caption, fluid) for caption in sheet.captions] if len(sheet.captions) > 1 else [set()]
    if {False} not in named:
        return Selection(sheet.rows, [], False, _joined_remarks(sheet, range(len(named))))
    sections, is_own = set(), False
    for section, own in enumerate(named):
        is_own = own == {True} if own else is_own or section == 0
        sections |= {section} if is_own else set()
    if not sections:
        raise InputError(f"{sheet.name}: its captions name other fluids, and not {quoted(fluid.label)}. Check the name")
    rows = [row for row in sheet.rows if row.section in sections]
    lines = f"lines {rows[0].line} to {rows[-1].line}"
    remark = f"only {lines} are used for {fluid.label}; captions give the rest to other fluids"
    return Selection(rows, [], True, [remark])


def _joined_remarks(sheet: Sheet, sections: Collection[int]) -> list[str]:
    if len(sections) < 2:
        return []
    if sheet.second_table:
        return sheet.about_second_table()
    between = [
        line.number for section in sections for line in sheet.captions[section] if section and not line.is_comment
    ]
    return [f"text between the rows is not used: line {', '.join(map(str, sorted(between)[:10]))}"] if between else []
