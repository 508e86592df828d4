"""Finds the table in a data file: its separator, its header, a row of units, and the rows of values."""

import csv
import re
from collections.abc import Iterator
from typing import NamedTuple

from eoscli.errors import InputError
from eoscli.reading.tables.headers import Header, bare_unit, parse_header
from eoscli.units.numbers import split_number
from eoscli.units.units import Dimension, find_unit

SPACES = " "
_SEPARATORS = ("\t", ";", ",", "|", SPACES)
_COMMENT = re.compile(r'\s*(?:"?#(?!N/A|[A-Z/0]+[!?])|%|!|//)')  # but not a spreadsheet's #DIV/0!
_LINES_ABOVE_HEADER = 1000
_LONGEST_HEADER = 10_000


class Row(NamedTuple):
    line: int
    cells: list[str]


class Sheet(NamedTuple):
    name: str
    separator: str
    header_line: int
    titles: list[str]
    headers: list[Header | None]
    rows: list[Row]
    footer_line: int | None  # where text below the last row of numbers starts


def find_sheet(text: str, name: str) -> Sheet:
    lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip(' \t,;|"-=:+_')]
    candidates = list(_candidates(lines[:_LINES_ABOVE_HEADER]))
    for index, separator, titles in candidates:
        below = _rows(lines[index + 1 :], separator, name)
        headers, first = [parse_header(title) for title in titles], next(below, None)
        if first and (with_units := _with_units(headers, first.cells, separator)):
            headers, first = with_units, next(below, None)
        if first and _has_number(first, headers):
            rows = [first, *(row for row in below if row.cells != titles)]
            last = max(place for place, row in enumerate(rows) if _has_number(row, headers))
            footer = rows[last + 1].line if last + 1 < len(rows) else None
            return Sheet(name, separator, lines[index][0], titles, headers, rows[: last + 1], footer)
    if candidates:
        raise InputError(f"{name}:{lines[candidates[0][0]][0]}: no row of numbers follows this header. Add the data")
    raise InputError(
        f"{name}: found no header with a temperature and a property. "
        "Start the table with one such as: T [K], P_sat [kPa], rho_l [kg/m3], rho_v [kg/m3], dH_vap [kJ/mol]"
    )


def _candidates(lines: list[tuple[int, str]]) -> Iterator[tuple[int, str, list[str]]]:
    """Lines that could be the header, each with the separator that makes most sense of it."""
    numeric = 0
    for index, (_, line) in enumerate(lines):
        numeric = numeric + 1 if not re.search(r"[a-df-zA-DF-Z]", line) else 0
        if numeric > 20:
            return
        if numeric or len(line) > _LONGEST_HEADER:
            continue
        line = line.lstrip("#%!/")
        splits = [(separator, _split(line, separator)) for separator in _SEPARATORS[:-1] if separator in line]
        scored = [split for split in splits if _score(split[1])]
        if not scored:
            splits = [(SPACES, re.split(r"\s{2,}", line.strip())), (SPACES, _split_titles(line))]
            scored = [split for split in splits if _score(split[1])]
        for separator, titles in sorted(scored, key=lambda split: -_score(split[1])):
            yield index, separator, titles


def _score(titles: list[str]) -> int:
    """How many columns are known, provided that the temperature is one and is not alone."""
    known = [header for header in map(parse_header, titles) if header and header.dimension]
    understood = [header for header in known if not header.unit or header.has_usable_unit]
    return len(known) + len(understood) if len(known) > 1 and any(header.role == "T" for header in known) else 0


def _split_titles(line: str) -> list[str]:
    """Titles between single spaces, each keeping the unit that follows it."""
    titles: list[str] = []
    for word in re.findall(r'"[^"]*"|\[[^\]]*\]|(?:[^\s(\[]|\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])+', line):
        joined = f"{titles[-1]} {word}" if titles else ""
        if titles and (word[0] in "([/" or titles[-1].endswith("/") or _is_one_title(joined)):
            titles[-1] = joined
        else:
            titles.append(word.strip('"'))
    return titles


def _is_one_title(joined: str) -> bool:
    header = parse_header(joined)
    return header is not None and (find_unit(header.unit) is not None or not header.unit)


def _split(line: str, separator: str) -> list[str]:
    if separator == SPACES:
        return [cell.strip('"') for cell in re.findall(r'"[^"]*"|\S+', line)]
    if '"' not in line:
        return [cell.strip() for cell in line.split(separator)]
    try:
        return [cell.strip() for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True))]
    except csv.Error:
        return [line]


def _rows(lines: list[tuple[int, str]], separator: str, name: str) -> Iterator[Row]:
    remaining = iter(lines)
    for number, line in remaining:
        if _COMMENT.match(line):
            continue
        # A quoted cell may hold line breaks.
        while separator != SPACES and line.count('"') % 2 and re.search(f'(?:^|{re.escape(separator)})"[^"]*$', line):
            following = next(remaining, None)
            if following is None or len(line) > _LONGEST_HEADER:
                raise InputError(f"{name}:{number}: a quoted cell never ends. Add the closing quote")
            line += " " + following[1]
        yield Row(number, _split(line if '"' in line else line.partition(" # ")[0], separator))


def _with_units(headers: list[Header | None], cells: list[str], separator: str) -> list[Header | None] | None:
    """The headers completed by a row of units, if that is what the cells are."""
    units = [bare_unit(cell) for cell in cells]
    found = [find_unit(unit) for unit in units]
    if not any(unit and unit.dimension is not Dimension.LENGTH for unit in found) or any(map(split_number, cells)):
        return None
    if separator == SPACES and len(units) != len(headers):
        return headers  # the units cannot be matched to columns, so any that is needed will be asked for
    units += [""] * len(headers)
    return [
        header._replace(unit=unit) if header and not header.unit else header
        for header, unit in zip(headers, units, strict=False)
    ]


def _has_number(row: Row, headers: list[Header | None]) -> bool:
    return any(
        header and header.dimension and re.match(r"[-+−]?[.,]?\d", cell)
        for header, cell in zip(headers, row.cells, strict=False)
    )
