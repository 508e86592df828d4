"""The way through for a file that cannot be worked out: --columns, and what to tell the user about it."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice, product
from typing import NamedTuple

from eoscli.errors import InputError, quoted
from eoscli.reading.tables.header import Header, title_cells
from eoscli.reading.tables.lines import SEPARATORS, Line, is_value
from eoscli.reading.tables.titles import MOLECULAR, PARTIAL, REDUCED, Title, bare_unit, parse_title, quantity
from eoscli.units.units import USUAL_UNITS, Dimension, find_unit

_LINES_ABOVE = 3  # of the first row, that may be a header
_MOST_ATTEMPTS = 30
_COMMA_OUTSIDE_BRACKETS = re.compile(r",(?![^(\[]*[)\]])")
_SKIPPED = ("-", "")
_USUAL_NAMES = {
    "P": "P_sat",
    "rho": "rho_l",
    "v": "v_l",
    "h": "h_l",
    "cp": "cp_l",
    "h_vap": "dH_vap",
    "x": "x1",
    "y": "y1",
}
COLUMNS_ADVICE = " Say what the columns are, with - for one to skip: --columns"
_BY_UNIT = {Dimension.TEMPERATURE: "T", Dimension.PRESSURE: "P"}
_EXAMPLE = "T [K], P_sat [kPa], rho_l [kg/m3], rho_v [kg/m3], dH_vap [kJ/mol]"


def given_header(columns: str, line: int, accepts: Callable[[Sequence[Title]], bool], needs: str) -> Header:
    texts = [text.strip() for text in _COMMA_OUTSIDE_BRACKETS.split(columns)]
    titles = [None if text in _SKIPPED else parse_title(text) for text in texts]
    for text, title in zip(texts, titles, strict=True):
        if title is None and text not in _SKIPPED:
            raise InputError(
                f"--columns: {quoted(text)} is not understood. Use titles such as {_EXAMPLE}, or - to skip"
            )
    if not accepts([title for title in titles if title]):
        raise InputError(f"--columns: {needs} must be among the titles, as in 'T [K],-,P_sat [kPa]'")
    return Header(line, [text or "-" for text in texts], titles, [], [])


def _guess(text: str, title: Title | None) -> str:
    """From any word of a title that is not understood as a whole."""
    if title is None and (alone := find_unit(bare_unit(text))) and alone.dimension in _BY_UNIT:
        return f"{_BY_UNIT[alone.dimension]} [{bare_unit(text)}]"
    if not (title and title.has_usable_unit) and re.search(r"(?i)err|unc|std|dev|pm$|±", text):
        return "-"
    if title is None:
        words = [parse_title(word) for word in re.split(r"[\W_]+", text)]
        title = next((word._replace(unit="") for word in words if word and word.dimension), None)
        bracket = re.search(r"[(\[](.*)[)\]]", text)
        title = title and title._replace(unit=bracket[1] if bracket else "")
    if title is None:
        return "-"
    if title.role == PARTIAL:
        return text if "," not in text else "-"
    if not title.dimension or title.unit in (REDUCED, MOLECULAR):
        return text if "," not in text else _USUAL_NAMES.get(title.role, title.role)
    unit = title.unit if title.unit and title.has_usable_unit and not title.doubt else "UNIT"
    return f"{_USUAL_NAMES.get(title.role, title.role)} [{unit}]"


def columns_hint(header: Header, width: int) -> str:
    guesses = [_guess(text, title) for text, title in zip(header.texts, header.titles, strict=True)]
    for noun in ("rho", "v", "h"):  # of two such columns, the second is usually the vapour's
        same = [index for index, guess in enumerate(guesses) if guess.startswith(f"{noun}_l ")]
        if len(same) == 2 and not any(guess.startswith(f"{noun}_v ") for guess in guesses):
            guesses[same[1]] = guesses[same[1]].replace("_l ", "_v ", 1)
    guesses += ["-"] * (width - len(guesses))
    if set(guesses) == {"-"}:
        guesses[:2] = "T [UNIT]", "P_sat [UNIT]"
    return f"{COLUMNS_ADVICE} '{','.join(guesses[:30])}'"


class _Candidate(NamedTuple):
    """What looks most like a table with one separator. Its header has no texts if there is none."""

    header: Header
    width: int
    numbers: int  # in its fullest row


def _candidate(lines: Sequence[Line], separator: str) -> _Candidate | None:
    counts = [0 if line.is_comment else sum(map(is_value, line.split(separator))) for line in lines]
    if not any(counts):
        return None
    first_row = counts.index(max(counts))
    width, texts, line = len(lines[first_row].split(separator)), list[str](), lines[first_row]
    if above := lines[max(first_row - _LINES_ABOVE, 0) : first_row]:
        cells = {line.number: title_cells(line, separator, quantity, width) for line in above}

        def merit(line: Line) -> tuple[bool, int]:
            return len(cells[line.number]) == width, sum(bool(parse_title(cell)) for cell in cells[line.number])

        line = max(reversed(above), key=merit)
        if len(cells[line.number]) == width and not any(map(is_value, cells[line.number])):
            texts = cells[line.number]
    return _Candidate(Header(line.number, texts, list(map(parse_title, texts)), [], []), width, max(counts))


def no_table(lines: Sequence[Line], needs: str, takes_columns: bool) -> str:
    """The rest of a message that starts with the file's name."""
    candidates = [candidate for separator in SEPARATORS if (candidate := _candidate(lines, separator))]
    if not candidates:
        return f": found no header with {needs}, followed by a row of numbers. Add the data"
    header, width, _ = max(candidates, key=lambda own: (bool(own.header.texts) and own.width > 1, own.numbers))
    hint = columns_hint(header, width) if takes_columns else ""
    if not header.texts:
        return f": found no header with {needs}. Start the table with a line of titles.{hint}"
    problem = f"the table needs {needs}"
    if unknown := [quoted(text) for text, title in zip(header.texts, header.titles, strict=True) if text and not title]:
        problem = f"{', '.join(unknown[:6])} {'is' if len(unknown) == 1 else 'are'} not understood, and {problem}"
    return f":{header.line}: {problem}.{hint}"


def with_usual_units(columns: str) -> Iterator[str]:
    """The advice with each UNIT filled in, in the likeliest ways."""
    choices = []
    for text in _COMMA_OUTSIDE_BRACKETS.split(columns):
        title = parse_title(text.replace("[UNIT]", "")) if "[UNIT]" in text else None
        units = USUAL_UNITS.get(title.dimension, "") if title and title.dimension else ""
        choices.append([text.replace("UNIT", unit) for unit in units.split()] or [text])
    return map(",".join, islice(product(*choices), _MOST_ATTEMPTS))
