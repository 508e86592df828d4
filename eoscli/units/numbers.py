"""Numbers as people write them: decimal commas, grouped digits, Unicode signs, and a unit after them."""

import re
from functools import lru_cache
from math import isfinite

from eoscli.errors import InputError, quoted

_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_SIGNS = str.maketrans("−–‑‐\xa0\u202f\u2009’⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "----   '-+0123456789") | _FULL_WIDTH
_SUPERSCRIPT = "[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]+"
_LEADING_NUMBER = re.compile(
    r"([-+]?) ?((?:\d|[.,]\d)(?:[\d.,]|[ '_](?=\d{3}(?!\d)))*)(?:(?:[eEdD]| ?[x×*·] ?10(?:\^|\*\*))([-+]?\d+))?",
    re.ASCII,
)


def plain_signs(text: str) -> str:
    """Unicode minus signs, spaces and full-width forms as ASCII, and superscripts as powers."""
    return text if text.isascii() else re.sub(_SUPERSCRIPT, r"^\g<0>", text).translate(_SIGNS)


@lru_cache(maxsize=4096)
def split_number(text: str) -> tuple[tuple[float, ...], str] | None:
    """The readings of the number that starts `text`, and the rest; None if there is no number.

    "1,234" has two readings: 1.234, then 1234. Any other number has one.
    """
    text = plain_signs(text).strip()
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


def parse_number(text: str) -> float:
    """A number with no unit."""
    parts = split_number(text)
    if parts is None or parts[1]:
        raise InputError(f"{quoted(text)} is not a plain, finite number")
    return only_reading(text, parts[0])
