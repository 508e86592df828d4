"""Puts each column's title together from the lines of a header, and accounts for every word in them.

The main line names the quantities. Lines under it may give units, and lines above it words that span several columns.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from eoscli.errors import quoted
from eoscli.reading.tables.lines import SPACES, Line
from eoscli.reading.tables.titles import BY_PHASE, Title, Vocabulary, bare_unit, is_phase, parse_title
from eoscli.units.units import Dimension, find_unit

_LINES_ABOVE_MAIN = 3
# Words that change what the numbers under them mean
_QUALIFIER = re.compile(
    r"(?i)ga[u]?ge|vacuum|[x×*/]\s*1[0e]|10\s*[\^⁻³*-]|^[\d.e+-]+$|[±%]|thousand|million|"
    r"\b(?:ln|log\w*|lg|uncert\w*|err\w*|dev\w*|std|diff\w*|delta|calc\w*|reduced|inverse|relative|partial|excess)\b"
)
_NOT_A_MEASUREMENT = re.compile(r"(?i)uncert|err|dev|std|±|calc")
_WIDE_GAP = re.compile(r"\s{2,}|\t")
# In quotes, in square brackets, or up to a space that is outside any brackets
_WORD = re.compile(r'"[^"]*"|\[[^\]]*\]|(?:[^\s(\[]|\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])+')
_VALUE_WITH_UNIT = re.compile(r"[\d.,\s]+\D{0,6}")
_LONGEST_INDEX = 2  # characters. A fraction's longer subject is a name, which any word may be mistaken for

Parts = tuple[str, ...]  # of one column's title, one from each line of the header


class Header(NamedTuple):
    line: int  # the number of its main line
    texts: list[str]  # of each column, with its lines joined
    titles: list[Title | None]
    lines: list[Line]
    remarks: list[str]  # about words that were not used

    @property
    def numeric_columns(self) -> list[int]:
        return [index for index, title in enumerate(self.titles) if title and title.is_numeric]

    @property
    def score(self) -> int:
        """A point for each column of numbers that is understood, and another if nothing is amiss with its unit."""
        known = [title for title in self.titles if title and title.is_numeric and len(title.subject) <= _LONGEST_INDEX]
        return len(known) + sum(not title.unit or title.has_usable_unit for title in known)


def title_cells(line: Line, separator: str, vocabulary: Vocabulary, width: int) -> list[str]:
    """`width` is the number of cells in a row. Where blanks separate the columns, a title may have some within it."""
    line = line.uncommented()
    if separator != SPACES or line.cells is not None:
        return line.split(separator)
    splits = [_WIDE_GAP.split(line.text.strip()), _single_spaced(line.text, vocabulary), line.split(",")]
    return max(splits, key=lambda cells: (len(cells) == width, sum(bool(parse_title(x, vocabulary)) for x in cells)))


def _single_spaced(text: str, vocabulary: Vocabulary) -> list[str]:
    """Titles between single spaces, each keeping the unit that follows it."""
    titles: list[str] = []
    for word in _WORD.findall(text):
        if titles and _continues(titles[-1], word, vocabulary):
            titles[-1] += f" {word}"
        else:
            titles.append(word.strip('"'))
    return titles


def _continues(text: str, word: str, vocabulary: Vocabulary) -> bool:
    """Whether the next word belongs to the same title."""
    alone, joined = parse_title(text, vocabulary), parse_title(f"{text} {word}", vocabulary)
    if not alone and _is_unit(text) and _is_unit(word):
        return False  # a line of units
    if word[0] in "([/" or text.endswith("/"):
        return True
    if (alone and alone.unit) or not (joined and joined.dimension):
        return False
    return not joined.unit or find_unit(joined.unit) is not None


def _is_unit(cell: str) -> bool:
    unit = find_unit(re.sub(r"^1[0e][-^+\d]*[ *]", "", bare_unit(cell)))
    return unit is not None and unit.dimension is not Dimension.LENGTH


def _is_meaningful(cell: str, vocabulary: Vocabulary) -> bool:
    title = parse_title(cell, vocabulary)
    return bool(title and title.dimension) or is_phase(cell) or _is_unit(cell) or bool(_QUALIFIER.search(cell))


def read_header(above: Sequence[Line], main: int, row: Line, separator: str, vocabulary: Vocabulary) -> Header:
    """`above` are the lines before the first row, of which `main` names the quantities."""
    block = _HeaderBlock(above, main, row, separator, vocabulary)
    indices = sorted(block.cells)
    width = max(map(len, block.cells.values()))
    texts, titles, remarks, previous = [], [], block.remarks, ("",) * len(indices)
    for column in range(width):
        parts = tuple(block.cells[index][column] if column < len(block.cells[index]) else "" for index in indices)
        parts = _with_spanning_parts(parts, previous, vocabulary)
        title, unused = _title(parts, indices.index(main), vocabulary)
        texts.append(" ".join(filter(None, parts)))
        titles.append(title)
        remarks += [f"{quoted(part)} in the header is not used" for part in unused]
        previous = parts
    return Header(above[main].number, texts, titles, [above[index] for index in indices], remarks)


class _HeaderBlock:
    """Finds which lines around the main one belong to the header. `cells` has theirs, by the index of the line."""

    def __init__(self, above: Sequence[Line], main: int, row: Line, separator: str, vocabulary: Vocabulary) -> None:
        self._row, self._separator, self._vocabulary = row, separator, vocabulary
        self._width = len(row.split(separator))
        self._is_spaced = separator == SPACES and row.cells is None
        self.remarks: list[str] = []
        self.cells = {main: title_cells(above[main], separator, vocabulary, self._width)}
        if self._is_spaced and len(self.cells[main]) < self._width and main + 1 < len(above):
            self.cells[main] = self._by_position(above[main])
        for index in range(main + 1, len(above)):
            if self._belongs_under_main(above[index]):
                self.cells[index] = self._split(above[index])
            elif not above[index].is_comment:
                self.remarks.append(f"line {above[index].number} is not used")
        for index in reversed(range(max(main - _LINES_ABOVE_MAIN, 0), main)):
            if not self._belongs_above_main(above[index], above[main]):
                break
            self.cells[index] = self._split(above[index])

    def _split(self, line: Line) -> list[str]:
        line = line.uncommented()
        if not self._is_spaced:
            return line.split(self._separator)
        for cells in (_WIDE_GAP.split(line.text.strip()), line.split(SPACES)):
            if len(cells) == self._width:
                return cells
        return self._by_position(line)

    def _by_position(self, line: Line) -> list[str]:
        """Where blanks separate the columns and a line has fewer words, each stands over the values that it is for."""
        spans = [match.span() for match in re.finditer(r"\S+", self._row.text.expandtabs())]
        cells = [""] * len(spans)
        for phrase in re.finditer(r"\S+(?: \S+)*", line.uncommented().text.expandtabs()):
            gaps = [max(start - phrase.end(), phrase.start() - end) for start, end in spans]
            overlapping = [index for index, gap in enumerate(gaps) if gap < 0]
            nearest = [index for index, gap in enumerate(gaps) if gap <= min(gaps) + 1]
            for index in overlapping or nearest:
                cells[index] = f"{cells[index]} {phrase[0]}".strip()
        return cells

    def _belongs_under_main(self, line: Line) -> bool:
        cells = self._split(line)
        is_prose = len(set(filter(None, cells))) < 2 and cells[0] and not _is_unit(cells[0])
        return not is_prose and (not line.is_comment or any(map(_is_unit, cells)))

    def _belongs_above_main(self, line: Line, main: Line) -> bool:
        first, *others = self._split(line)
        others = [cell for cell in others if cell]
        if not others or (line.is_comment and not main.is_comment):
            return False
        if self._is_spaced and not _WIDE_GAP.search(line.text) and not all(map(is_phase, line.text.split())):
            return False  # a sentence
        if not first:
            return True
        if any(map(_VALUE_WITH_UNIT.fullmatch, [first, *others])):
            return False  # a setting, such as "Pressure, 101.3 kPa"
        return _is_meaningful(first, self._vocabulary) or all(_is_meaningful(x, self._vocabulary) for x in others)


def _joined(parts: Sequence[str], vocabulary: Vocabulary) -> Title | None:
    """The last part that is a unit goes into brackets. Failing that it is a word: K is a unit, and also a symbol."""
    filled = [part for part in parts if part and bare_unit(part)]
    if units := [part for part in filled[1:] if _is_unit(part)]:
        unit, name = bare_unit(units[-1]), " ".join(part for part in filled if part != units[-1])
        without_unit, with_unit = parse_title(name, vocabulary), parse_title(f"{name} [{unit}]", vocabulary)
        if without_unit and without_unit.unit and find_unit(without_unit.unit) == find_unit(unit):
            return without_unit  # the unit is given twice
        if with_unit and (with_unit.has_usable_unit or not with_unit.unit or (without_unit and not without_unit.unit)):
            return with_unit
    title = parse_title(" ".join(filled), vocabulary)
    return title if title and (title.has_usable_unit or not title.unit or len(filled) == 1) else None


def _completeness(title: Title | None) -> int:
    """A point each for being understood, for a unit, and for lacking no phase."""
    if title is None:
        return 0
    if not title.dimension:
        return 3
    return 1 + bool(title.unit and title.has_usable_unit) + (title.role not in BY_PHASE)


def _with_spanning_parts(parts: Parts, previous: Parts, vocabulary: Vocabulary) -> Parts:
    """A merged cell leaves gaps in the columns after its first. They are filled where that makes a better title."""
    if not any(parts):
        return parts
    gaps = [index for index, part in enumerate(parts) if not part and previous[index]]
    for chosen in (gaps, *([gap] for gap in gaps)):
        filled = tuple(previous[index] if index in chosen else part for index, part in enumerate(parts))
        if _completeness(_joined(filled, vocabulary)) > _completeness(_joined(parts, vocabulary)):
            parts = filled
    return parts


def _title(parts: Parts, main: int, vocabulary: Vocabulary) -> tuple[Title | None, list[str]]:
    """The meaning of a column's parts, and those that had to be left out to find one."""
    whole = _joined(parts, vocabulary)
    if whole and not whole.subject:
        return whole, []
    others = [part for index, part in enumerate(parts) if part and index != main]
    unknown = [part for part in others if not (_is_unit(part) or is_phase(part))]
    plain = _joined([part for part in parts if part not in unknown], vocabulary)
    if plain is None:
        return whole, []
    if qualifiers := [part for part in others if _QUALIFIER.search(part) and not _is_unit(part)]:
        if whole or _NOT_A_MEASUREMENT.search(qualifiers[0]):
            return whole, []
        return plain._replace(doubt=f"what {quoted(qualifiers[0])} does to it is not understood"), []
    if whole and not plain.subject:
        return whole, []
    return plain, unknown
