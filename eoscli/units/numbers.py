"""Numbers as people write them: decimal commas, grouped digits, Unicode signs, and a unit after them.

This is the one place that decides what a comma means. Only other numbers are evidence about it.
"""

import re
from collections.abc import Iterable
from functools import cached_property, lru_cache
from math import isfinite

from eoscli.errors import InputError, quoted

_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_SIGNS = str.maketrans("−–‑‐\xa0\u202f\u2009’⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "----   '-+0123456789") | _FULL_WIDTH
_SUPERSCRIPT = "[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]+"
_LEADING_NUMBER = re.compile(
    r"([-+]?) ?((?:\d|[.,]\d)(?:[\d.,]|[ '_](?=\d{3}(?!\d)))*)(?:(?:[eEdD]| ?[x×*·] ?10(?:\^|\*\*))([-+]?\d+))?",
    re.ASCII,
)
# M is the mark in question, and O the other one.
_SURELY_DECIMAL = r"0?M\d+|\d{4,}M\d+|\d+M(?:\d{1,2}|\d{4,})|\d+(?:(?:O| )\d{3})+M\d+|\d+M\d+[eE][-+−]?\d+"
_SURELY_GROUPING = r"\d{1,3}(?:M\d{3})+(?:M\d{3}|O\d+)"
_GROUPED_OR_DECIMAL = re.compile(r"[-+−]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,]| \d|[eE][-+−]?\d)")
_FRACTION_GROUPS = re.compile(r"\d*[.,]\d{3}(?: \d{3})* \d{1,4}(?![\d.,])")  # 1.012 14, as the SI prints it


def plain_signs(text: str) -> str:
    """Unicode minus signs, spaces and full-width forms as ASCII, and superscripts as powers."""
    return text if text.isascii() else re.sub(_SUPERSCRIPT, r"^\g<0>", text).translate(_SIGNS)


@lru_cache(maxsize=4096)
def split_number(text: str) -> tuple[tuple[float, ...], str] | None:
    """The readings of the number that starts `text`, and the rest; None if there is no number.

    "1,234" has two readings: 1.234, then 1234. Any other number has one.
    """
    text = plain_signs(text).strip()
    if " " in text and (spaced := _FRACTION_GROUPS.match(text, text[0] in "+-")):
        text = text[: spaced.start()] + spaced[0].replace(" ", "") + text[spaced.end() :]
    match = _LEADING_NUMBER.match(text)
    if not match:
        return None
    sign, digits, exponent = match.groups()
    readings = tuple([float(f"{sign}{spelling}e{exponent or 0}") for spelling in _spellings(digits)])
    if not readings:
        return None
    readings = readings[:1] if exponent else readings
    if not isfinite(readings[0]):
        raise InputError(f"{quoted(text)} is too large for a double-precision number")
    return readings, text[match.end() :].strip()


def _spellings(digits: str) -> list[str]:
    if digits.replace(".", "", 1).isdigit():
        return [digits]
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        return [digits.replace(",", "."), digits.replace(",", "")]
    if re.fullmatch(r"\d*,\d+", digits):
        return [digits.replace(",", ".")]
    grouped = re.fullmatch(r"([1-9]\d{0,2}([., '_])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?", digits)
    return [f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"] if grouped else []


def only_reading(text: str, readings: tuple[float, ...], decimal_comma: bool = False) -> float:
    """`decimal_comma` says that the same source has used one beyond doubt."""
    if len(readings) > 1 and not decimal_comma:
        raise InputError(f"{quoted(text)} could mean {readings[0]:g} or {readings[1]:g}. Write it as one of those")
    return readings[0]


def parse_number(text: str, decimal_comma: bool = False) -> float:
    """A number with no unit."""
    parts = split_number(text)
    if parts is None or parts[1]:
        raise InputError(f"{quoted(text)} is not a plain, finite number")
    return only_reading(text, parts[0], decimal_comma)


def _marks_shown(pattern: str, numbers: Iterable[str]) -> set[str]:
    text, shown = "\n".join(numbers), set()
    for mark, other in (",.", ".,"):
        exact = pattern.replace("M", f"[{mark}]").replace("O", f"[{other}]")
        if mark in text and re.search(rf"(?m)^[-+−]?(?:{exact})(?![\d.,])", text):
            shown.add(mark)
    return shown


def decimal_marks(numbers: Iterable[str]) -> set[str]:
    """Which of the comma and the point these numbers use, beyond doubt, before their decimals."""
    return _marks_shown(_SURELY_DECIMAL, numbers)


class Notation:
    """How one column writes its numbers, which settles whether 1,234 and 1.234 are grouped or decimal.

    `elsewhere` are the decimal marks of the whole file. A semicolon between columns lets either mark be decimal.
    """

    def __init__(self, numbers: list[str], elsewhere: set[str], has_semicolons: bool) -> None:
        self._decimal, self._grouping = decimal_marks(numbers), _marks_shown(_SURELY_GROUPING, numbers)
        self._numbers = numbers
        self._elsewhere, self._has_semicolons = elsewhere, has_semicolons

    def read(self, text: str, readings: tuple[float, ...]) -> float:
        doubtful = _GROUPED_OR_DECIMAL.match(text)
        if not doubtful:
            return readings[0]
        mark, as_decimal, as_grouped = doubtful[1], readings[0], float(round(readings[0] * 1000))
        # Only the column's own cells can show that the mark groups digits, since files are pieced together.
        if mark in self._grouping and mark not in self._decimal:
            return as_grouped
        usual = mark if self._has_semicolons else "."
        if (self._decimal or self._elsewhere or {usual}) == {mark} and mark not in self._grouping:
            return as_decimal
        if self._decimal and mark not in self._decimal and self._is_among_the_others(as_grouped):
            return as_grouped
        return only_reading(text, (as_decimal, as_grouped))

    def _is_among_the_others(self, value: float) -> bool:
        """As 11,284 is after 9865.0. Only the cells that leave no doubt count."""
        return any(abs(value) / 10 < size < 10 * abs(value) for size in self._sure_sizes)

    @cached_property
    def _sure_sizes(self) -> list[float]:
        sure = [text for text in self._numbers if not _GROUPED_OR_DECIMAL.match(text)]
        return [abs(parts[0][0]) for parts in map(split_number, sure) if parts]
