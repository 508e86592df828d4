"""Tables for people. A table too wide for the terminal continues below; no number is ever cut."""

import io
import os
import shutil
from collections.abc import Iterator, Sequence
from itertools import groupby
from math import isfinite

import numpy as np
from rich.box import Box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table as RichTable
from rich.text import Text

from eoscli.numerics.arrays import Array
from eoscli.output.table import Block, Cells, Heading, Table
from eoscli.output.text import exact_cell, printable

_DIGITS, _PER_CENT_DIGITS = 6, 3
_RULE_UNDER_HEADER = Box("    \n    \n -- \n    \n    \n    \n    \n    \n", ascii=True)
_GAP = 2
_NARROWEST_PROSE = 20  # a column of longer text may wrap down to this
_RICH_ROWS = 500  # Rich needs a millisecond for each row, so longer tables are padded by hand
_UNLIMITED = 100_000


def as_text(table: Table, digits: int | None, is_terminal: bool, encoding: str) -> Iterator[bytes]:
    width = shutil.get_terminal_size().columns if is_terminal else _UNLIMITED
    styled = is_terminal and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    headings = table.headings[: len(table.headings) - table.in_title]
    for number, (title, blocks) in enumerate(groupby(table.blocks, lambda block: block.title)):
        if number:
            yield b"\n"
        for piece in _section(headings, title, blocks, digits, width, styled):
            yield piece.encode(encoding, "replace")


def _section(
    headings: Sequence[Heading], title: str, blocks: Iterator[Block], digits: int | None, width: int, styled: bool
) -> Iterator[str]:
    if title:
        yield _render(Text(printable(title), style="bold"), width, styled)
    footer = ""
    for number, block in enumerate(blocks):
        shown = block.columns[: len(headings)]
        precisions = [digits or _default_digits(heading) for heading in headings]
        if not digits and _is_numeric(shown[0]):
            precisions[0] = _distinguishing_digits(np.asarray(shown[0]))
        columns = [_texts(cells, block.size, n) for cells, n in zip(shown, precisions, strict=True)]
        if number == 0 and block.size <= _RICH_ROWS:
            yield from _rich_tables(headings, columns, list(map(_is_numeric, shown)), width, styled)
        else:
            yield _padded(headings, columns, digits or _DIGITS, with_header=number == 0)
        footer = block.footer
    if footer:
        yield _render(Text(printable(footer)), width, styled)


def _is_numeric(cells: Cells) -> bool:
    return not isinstance(cells, str) and cells.dtype.kind in "fi"


def _default_digits(heading: Heading) -> int:
    return _PER_CENT_DIGITS if heading.unit == "%" else _DIGITS


def _distinguishing_digits(cells: Array) -> int:
    """The leading column gets more digits if it needs them to tell its rows apart, or 0.9999999 from 1."""
    values = {1.0, *cells[np.isfinite(cells)].tolist()}
    return next((n for n in range(_DIGITS, 12) if len({f"{x:.{n}g}" for x in values}) == len(values)), 12)


def _header_lines(heading: Heading) -> tuple[str, str]:
    """With AAD on the second line, the columns of deviations fit across a terminal."""
    name = printable(heading.name)
    return (name.removeprefix("AAD_"), f"AAD {heading.unit}") if name.startswith("AAD_") else (name, heading.unit)


def _texts(cells: Cells, size: int, digits: int) -> list[str]:
    if isinstance(cells, str):
        return [printable(cells)] * size
    if cells.dtype.kind == "f":
        return [_number(x + 0.0, digits) if isfinite(x) else "" for x in cells.tolist()]
    return [exact_cell(cell, printable) for cell in cells.tolist()]


def _number(x: float, digits: int) -> str:
    """Pressures of a few million pascals read better without an exponent."""
    text = f"{x:.{digits}g}"
    return f"{float(text):.0f}" if "e+" in text and abs(x) < 1e9 else text


def _render(item: Text | RichTable, width: int, styled: bool) -> str:
    file = io.StringIO()
    console = Console(file=file, width=width, height=25, color_system="standard" if styled else None)
    console.print(item)
    return "".join(line.rstrip() + "\n" for line in file.getvalue().splitlines())


def _rich_tables(
    headings: Sequence[Heading], columns: list[list[str]], numeric: list[bool], width: int, styled: bool
) -> Iterator[str]:
    widths = [
        max(map(cell_len, [*_header_lines(heading), *texts])) for heading, texts in zip(headings, columns, strict=True)
    ]
    groups = _groups(widths, numeric, 2 if headings[1].name == "eos" else 1, width)
    for number, group in enumerate(groups):
        table = RichTable(box=_RULE_UNDER_HEADER, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
        has_units = any(headings[index].unit for index in group)
        for index in group:
            name, unit = _header_lines(headings[index])
            header = Text(name)
            if has_units:
                header.append("\n" + unit, style="not bold dim")
            table.add_column(
                header, justify="right" if numeric[index] else "left", width=widths[index], overflow="fold"
            )
        for row in zip(*(columns[index] for index in group), strict=True):
            table.add_row(*map(Text, row))
        yield "\n" * (number > 0) + _render(table, sum(widths[index] + _GAP for index in group), styled)


def _groups(widths: list[int], numeric: list[bool], repeated: int, room: int) -> list[list[int]]:
    """Narrow the columns of prose in `widths`, then share the columns among tables that each repeat the first few."""

    def fits(group: Sequence[int]) -> bool:
        return sum(widths[index] + _GAP for index in group) - _GAP <= room

    while not fits(range(len(widths))):
        prose = [index for index, width in enumerate(widths) if not numeric[index] and width > _NARROWEST_PROSE]
        if not prose:
            break
        widths[max(prose, key=widths.__getitem__)] -= 1
    groups: list[list[int]] = [[0]]
    for index in range(1, len(widths)):
        if fits([*groups[-1], index]):
            groups[-1].append(index)
        else:
            with_names = [*range(min(repeated, index)), index]
            groups.append(with_names if fits(with_names) else [index])
    return groups


def _padded(headings: Sequence[Heading], columns: list[list[str]], digits: int, with_header: bool) -> str:
    rows = [[heading.key for heading in headings]] * with_header + list(map(list, zip(*columns, strict=True)))
    widths = [max(len(heading.key), digits + 6) for heading in headings]
    return "".join("  ".join(map(str.rjust, row, widths)).rstrip() + "\n" for row in rows)
