"""Puts each column's title together from the lines of a header, and accounts for every word in them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from eoscli.errors import quoted
from eoscli.reading.tables.lines import SPACES, Line
from eoscli.reading.tables.titles import Title, Vocabulary, bare_unit, is_phase, parse_title
from eoscli.units.units import Dimension, find_unit

_LINES_ABOVE = 3
# Words that change what the numbers under them mean
_QUALIFIER = re.compile(
    r"(?i)ga[u]?ge|vacuum|[x×*/]\s*1[0e]|10\s*[\^⁻³*-]|^[\d.e+-]+$|[±%]|thousand|million|"
    r"\b(?:ln|log\w*|lg|uncert\w*|err\w*|dev\w*|std|diff\w*|delta|calc\w*|reduced|inverse|relative|partial|excess)\b"
)


class Header(NamedTuple):
    line: int  # the number of its main line
    texts: list[str]  # of each column, with its lines joined
    titles: list[Title | None]
    lines: list[Line]
    remarks: list[str]  # about words that were not used

    @property
    def score(self) -> int:
        known = [title for title in self.titles if title and title.is_numeric and not title.subject[2:]]
        return len(known) + sum(not title.unit or title.has_usable_unit for title in known)


def title_cells(line: Line, separator: str, vocabulary: Vocabulary, width: int) -> list[str]:
    """`width` is the number of cells in a row."""
    line = line.uncommented()
    if separator != SPACES or line.cells is not None:
        return line.split(separator)
    splits = [re.split(r"\s{2,}|\t", line.text.strip()), _single_spaced(line.text, vocabulary), line.split(",")]
    return max(splits, key=lambda cells: (len(cells) == width, sum(bool(parse_title(x, vocabulary)) for x in cells)))


def _single_spaced(text: str, vocabulary: Vocabulary) -> list[str]:
    """Titles between single spaces, each keeping the unit that follows it."""
    titles: list[str] = []
    for word in re.findall(r'"[^"]*"|\[[^\]]*\]|(?:[^\s(\[]|\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])+', text):
        first, joined = (
            (parse_title(x, vocabulary) for x in (titles[-1], f"{titles[-1]} {word}")) if titles else (None, None)
        )
        is_one = (
            joined and joined.dimension and (not joined.unit or find_unit(joined.unit)) and not (first and first.unit)
        )
        is_unit_row = titles and _is_unit(titles[-1]) and _is_unit(word) and not first
        if titles and not is_unit_row and (word[0] in "([/" or titles[-1].endswith("/") or is_one):
            titles[-1] += f" {word}"
        else:
            titles.append(word.strip('"'))
    return titles


def _is_unit(cell: str) -> bool:
    unit = find_unit(re.sub(r"^1[0e][-^+\d]*[ *]", "", bare_unit(cell)))
    return unit is not None and unit.dimension is not Dimension.LENGTH


def _is_meaningful(cell: str, vocabulary: Vocabulary) -> bool:
    title = parse_title(cell, vocabulary)
    return bool(title and title.dimension) or is_phase(cell) or _is_unit(cell) or bool(_QUALIFIER.search(cell))


def _by_position(line: Line, row: Line) -> list[str]:
    """Where blanks separate the columns and a line has fewer words, each stands over the values that it is for."""
    spans = [match.span() for match in re.finditer(r"\S+", row.text.expandtabs())]
    cells = [""] * len(spans)
    for match in re.finditer(r"\S+(?: \S+)*", line.uncommented().text.expandtabs()):
        gaps = [max(start - match.end(), match.start() - end) for start, end in spans]
        under = [index for index, gap in enumerate(gaps) if gap < 0]
        for index in under or [index for index, gap in enumerate(gaps) if gap <= min(gaps) + 1]:
            cells[index] = f"{cells[index]} {match[0]}".strip()
    return cells


def read_header(above: Sequence[Line], main: int, row: Line, separator: str, vocabulary: Vocabulary) -> Header:
    """`above` are the lines before the first row, of which `main` names the quantities."""
    width = len(row.split(separator))
    names = title_cells(above[main], separator, vocabulary, width)
    is_spaced = separator == SPACES and row.cells is None

    def cells_of(line: Line) -> list[str]:
        if not is_spaced:
            return line.uncommented().split(separator)
        splits = [re.split(r"\s{2,}|\t", line.uncommented().text.strip()), line.uncommented().split(SPACES)]
        return next((cells for cells in splits if len(cells) == width), None) or _by_position(line, row)

    if is_spaced and len(names) < width and len(above) > main + 1:
        names = _by_position(above[main], row)
    block, remarks = {main: names}, []
    for index in range(main + 1, len(above)):
        cells = cells_of(above[index])
        is_prose = len(set(filter(None, cells))) < 2 and cells[0] and not _is_unit(cells[0])
        if not (above[index].is_comment or is_prose) or (not is_prose and any(map(_is_unit, cells))):
            block[index] = cells
        elif not above[index].is_comment:
            remarks.append(f"line {above[index].number} is not used")
    for index in range(main - 1, max(main - 1 - _LINES_ABOVE, -1), -1):
        line, cells = above[index], cells_of(above[index])
        filled = [cell for cell in cells if cell]
        is_sentence = is_spaced and not re.search(r"\s{2,}|\t", line.text) and not all(map(is_phase, line.text.split()))
        if not any(cells[1:]) or is_sentence or (line.is_comment and not above[main].is_comment):
            break
        if cells[0] and not (
            _is_meaningful(cells[0], vocabulary) or all(_is_meaningful(x, vocabulary) for x in filled[1:])
        ):
            break
        if cells[0] and any(re.fullmatch(r"[\d.,\s]+\D{0,6}", cell) for cell in filled):
            break  # a setting, such as "Pressure, 101.3 kPa"
        block[index] = cells
    order = sorted(block)
    count = max(map(len, block.values()))
    columns = list(zip(*([*block[index], *[""] * count][:count] for index in order), strict=True))
    texts, titles, previous = [], [], ("",) * len(order)
    for parts in columns:
        parts, title, unused = _title(parts, previous, order.index(main), vocabulary)
        texts.append(" ".join(filter(None, parts)))
        titles.append(title)
        remarks += [f"{quoted(part)} in the header is not used" for part in unused]
        previous = parts
    return Header(above[main].number, texts, titles, [above[index] for index in order], remarks)


def _joined(parts: Sequence[str], vocabulary: Vocabulary) -> Title | None:
    """A part that is a unit goes last, in brackets. A one-letter symbol under a name is tried both ways."""
    filled = [part for part in parts if part and bare_unit(part)]
    for units in ([x for x in filled[1:] if _is_unit(x)][-1:], []):
        words = [part for part in filled if part not in units]
        own = parse_title(" ".join(words), vocabulary)
        title = parse_title(" ".join([*words, *(f"[{bare_unit(unit)}]" for unit in units)]), vocabulary)
        if own and units and own.unit and find_unit(own.unit) == find_unit(bare_unit(units[0])):
            return own
        if title and (title.has_usable_unit or not title.unit or len(filled) == 1 or (units and own and not own.unit)):
            return title
    return None


def _title(
    parts: tuple[str, ...], previous: tuple[str, ...], main: int, vocabulary: Vocabulary
) -> tuple[tuple[str, ...], Title | None, list[str]]:
    """The parts with any that span from the column before, their meaning, and those that were left out."""

    def completeness(title: Title | None) -> int:
        if title is None or not title.dimension:
            return 3 if title else 0
        return 1 + bool(title.unit and title.has_usable_unit) + (title.role not in ("rho", "v", "h", "cp"))

    title = _joined(parts, vocabulary)
    gaps = [index for index, part in enumerate(parts) if not part and previous[index]] if any(parts) else []
    for chosen in (gaps, *([gap] for gap in gaps)):
        filled = tuple(previous[index] if index in chosen else part for index, part in enumerate(parts))
        if completeness(spanned := _joined(filled, vocabulary)) > completeness(title):
            parts, title = filled, spanned
    if title and not title.subject:
        return parts, title, []
    others = [part for index, part in enumerate(parts) if part and index != main]
    plain = _joined([x for x in parts if x not in others or _is_unit(x) or is_phase(x)], vocabulary)
    if plain and (qualifier := next((x for x in others if _QUALIFIER.search(x) and not _is_unit(x)), None)):
        is_remark = re.search(r"(?i)uncert|err|dev|std|±|calc", qualifier)
        doubt = f"what {quoted(qualifier)} does to it is not understood"
        return parts, title or (None if is_remark else plain._replace(doubt=doubt)), []
    if title and (plain is None or not plain.subject):
        return parts, title, []
    return parts, plain, [x for x in others if not (_is_unit(x) or is_phase(x))] if plain else []
