"""Tables for people. A table too wide for the terminal continues below; no number or word is ever cut."""

import os
import shutil
import textwrap
from collections.abc import Iterator, Sequence
from itertools import chain, groupby, zip_longest

import numpy as np
from rich.cells import cell_len

from eoscli.numerics.arrays import Array
from eoscli.output.table import Block, Heading, Table
from eoscli.output.text import READABLE_DIGITS, is_numeric, printable, readable_cells

_PER_CENT_DIGITS = 3
_GAP = 2
_NARROWEST_PROSE = 20  # a column of longer text may wrap down to this
_MOST_TURNED_COLUMNS = 12
_UNLIMITED = 100_000
_BOLD, _DIM = "\x1b[1m{}\x1b[0m", "\x1b[2m{}\x1b[0m"


def as_text(table: Table, digits: int | None, is_terminal: bool, encoding: str) -> Iterator[bytes]:
    width = shutil.get_terminal_size().columns if is_terminal else _UNLIMITED
    styled = is_terminal and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    page = _Page(table, digits, width, styled)
    for number, (title, blocks) in enumerate(groupby(table.blocks, lambda block: block.title)):
        if number:
            yield b"\n"
        for piece in page.section(title, blocks):
            yield piece.encode(encoding, "replace")


def _wrapped(text: str, width: int) -> list[str]:
    if cell_len(text) <= width:
        return [text]
    return textwrap.wrap(text, width, break_long_words=False, break_on_hyphens=False)


def _distinguishing_digits(cells: Array) -> int:
    """The leading column gets more digits if it needs them to tell its rows apart, or 0.9999999 from 1."""
    values = {1.0, *(float(f"{x:.12g}") for x in cells[np.isfinite(cells)].tolist())}
    return next((n for n in range(READABLE_DIGITS, 12) if len({f"{x:.{n}g}" for x in values}) == len(values)), 12)


def _header_lines(heading: Heading) -> tuple[str, str]:
    """With AAD or error on the second line, the columns of deviations fit across a terminal."""
    name = printable(heading.name)
    kind, _, rest = name.partition("_")
    return (rest, f"{kind} {heading.unit}") if kind in ("AAD", "error") and heading.unit else (name, heading.unit)


def _series_of(heading: Heading) -> str:
    """Such as x, of x_methane."""
    return heading.name.removesuffix(f"_{heading.component}")


class _Page:
    def __init__(self, table: Table, digits: int | None, width: int, styled: bool) -> None:
        self._headings = table.headings[: len(table.headings) - table.in_title]
        self._asked = table.asked
        self._identifying, self._digits, self._width, self._styled = table.identifying, digits, width, styled

    def section(self, title: str, blocks: Iterator[Block]) -> Iterator[str]:
        yield self._prose(title, _BOLD)
        first, second = next(blocks), next(blocks, None)
        last = first
        if second is None and self._is_better_by_component(first):
            yield from self._by_component(first)
        elif second is None:
            yield from self._tables(first)
        else:
            for last in chain([first, second], blocks):
                yield self._streamed(last, with_header=last is first)
        yield "".join(self._prose(line) for line in last.footer.split("\n"))

    def _prose(self, text: str, style: str = "{}") -> str:
        lines = _wrapped(printable(text), self._width) if text else []
        return "".join(self._style(line.rstrip(), style) + "\n" for line in lines)

    def _style(self, text: str, style: str) -> str:
        return style.format(text) if self._styled else text

    def _texts(self, block: Block) -> list[list[str]]:
        columns = []
        for index, (heading, cells) in enumerate(zip(self._headings, block.columns, strict=False)):
            digits = self._digits or (_PER_CENT_DIGITS if heading.unit == "%" else READABLE_DIGITS)
            if (
                not self._digits
                and index in self._identifying
                and is_numeric(cells)
                and (not index or heading.name in ("T", "P"))
            ):
                digits = _distinguishing_digits(np.asarray(cells))
            columns.append(readable_cells(cells, block.size, digits, printable))
        return columns

    def _is_better_by_component(self, block: Block) -> bool:
        """For a few states of so many components that their columns do not fit across the page."""
        series = {_series_of(heading) for heading in self._headings if heading.component}
        if not series or not 0 < block.size * len(series) <= _MOST_TURNED_COLUMNS:
            return False
        texts = zip(map(_header_lines, self._headings), self._texts(block), strict=True)
        return sum(max(map(cell_len, [*header, *own])) + _GAP for header, own in texts) - _GAP > self._width

    def _by_component(self, block: Block) -> Iterator[str]:
        """The other columns as they are, and then a row for each component."""
        kept = [index for index, heading in enumerate(self._headings) if not heading.component]
        identifying, asked = ([kept.index(x) for x in own if x in kept] for own in (self._identifying, self._asked))
        table = Table([self._headings[index] for index in kept], [], identifying=identifying, asked=asked)
        yield from _Page(table, self._digits, self._width, self._styled)._tables(
            Block([block.columns[x] for x in kept])
        )

        names = next(
            np.asarray(block.columns[index]).tolist()
            for index in reversed(self._identifying)
            if not is_numeric(block.columns[index])
        )
        if len(set(names)) < len(names):
            names = [f"{number}: {name}" for number, name in enumerate(names, 1)]
        by_series: dict[str, list[int]] = {}
        for index, heading in enumerate(self._headings):
            if heading.component:
                by_series.setdefault(_series_of(heading), []).append(index)
        headings = [Heading("component")]
        columns = [np.array([self._headings[index].component for index in next(iter(by_series.values()))])]
        for series, indices in by_series.items():
            for name, values in zip(names, np.array([block.columns[index] for index in indices]).T, strict=True):
                if not np.isnan(values).all():
                    headings.append(Heading(series, name))
                    columns.append(values)
        yield "\n"
        yield from _Page(Table(headings, []), self._digits, self._width, self._styled)._tables(Block(columns))

    def _tables(self, block: Block) -> Iterator[str]:
        columns, numeric = self._texts(block), list(map(is_numeric, block.columns))
        headers = list(map(_header_lines, self._headings))
        widths = [max(map(cell_len, [*header, *texts])) for header, texts in zip(headers, columns, strict=True)]
        words = [
            max(map(cell_len, " ".join([*header, *texts]).split()))
            for header, texts in zip(headers, columns, strict=True)
        ]
        floors = [
            own if is_number else max(word, _NARROWEST_PROSE)
            for own, word, is_number in zip(widths, words, numeric, strict=False)
        ]

        def line(cells: Sequence[str], group: Sequence[int]) -> str:
            pads = [" " * (widths[index] - cell_len(cell)) for index, cell in zip(group, cells, strict=True)]
            padded = (pad + x if numeric[index] else x + pad for index, x, pad in zip(group, cells, pads, strict=True))
            return (" " * _GAP).join(padded).rstrip()

        for number, group in enumerate(self._groups(widths, floors)):
            names, units = ([headers[index][level] for index in group] for level in range(2))
            lines = [self._style(line(names, group), _BOLD)]
            if any(units):
                lines.append(self._style(line(units, group), _DIM))
            lines.append("-" * (sum(widths[index] + _GAP for index in group) - _GAP))
            for row in zip(*(columns[index] for index in group), strict=True):
                wrapped = (_wrapped(cell, widths[index]) for index, cell in zip(group, row, strict=True))
                lines += [line(cells, group) for cells in zip_longest(*wrapped, fillvalue="")]
            if number:
                yield "\n"
            yield "\n".join(lines) + "\n"

    def _groups(self, widths: list[int], floors: list[int]) -> list[list[int]]:
        """Narrow the prose in `widths`, then share the columns among tables that each repeat the identifying ones."""

        def fits(group: Sequence[int]) -> bool:
            return sum(widths[index] + _GAP for index in group) - _GAP <= self._width

        everything = range(len(widths))
        while not fits(everything) and (prose := [index for index in everything if widths[index] > floors[index]]):
            widths[max(prose, key=widths.__getitem__)] -= 1
        if fits(everything):
            return [list(everything)]
        others = [index for index in everything if index not in self._identifying]
        others.sort(key=lambda index: index not in self._asked)
        keys = list(self._identifying)
        if not (others and all(fits([*keys, index]) for index in others)):
            keys, others = [], list(everything)
        groups = [keys]
        for index in others:
            if fits([*groups[-1], index]) or not groups[-1]:
                groups[-1] = sorted([*groups[-1], index])
            else:
                groups.append(sorted([*keys, index]))
        return groups

    def _streamed(self, block: Block, with_header: bool) -> str:
        """A table of many thousand rows is written as it comes, so its widths are fixed beforehand."""
        rows = list(zip(*self._texts(block), strict=True))
        if with_header:
            rows.insert(0, tuple(heading.key for heading in self._headings))
        widths = [max(len(heading.key), (self._digits or READABLE_DIGITS) + 7) for heading in self._headings]
        return "".join("  ".join(map(str.rjust, row, widths)).rstrip() + "\n" for row in rows)
