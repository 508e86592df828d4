"""Writes whole arrays of floats exactly as '%.12g' would, several times faster.

Each number becomes a few 8-byte words of text, padded anywhere with zero bytes that the caller deletes.
"""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array, quiet

WORD = np.dtype("<u8")
_MOST_DIGITS = 12  # three groups of four
_REACH = 290  # of the exponents handled here; beyond it the scaling would overflow
_NEAR_TIE = 0.499  # the scaled number is off by up to 4e-4, so closer ties are left to Python


def words_of(texts: Iterable[bytes], count: int = 1) -> Array:
    """A row of at least `count` words for each text."""
    strings = np.array(list(texts), dtype=bytes)
    count = max(count, -(-strings.itemsize // WORD.itemsize))
    return strings.astype(f"S{count * WORD.itemsize}").view(WORD).reshape(len(strings), count)


@cache
def _groups() -> Array:
    """0000 to 9999 as text; then again with trailing zeros left out."""
    characters = np.indices((10, 10, 10, 10), dtype=np.uint8).reshape(4, -1)
    kept = np.logical_or.accumulate(characters[::-1] > 0)[::-1]
    characters += ord("0")
    return np.hstack([characters, characters * kept]).T.copy().view("<u4").ravel().astype(WORD)


class _Layouts(NamedTuple):
    """By exponent. Those of the digits have two rows: the first eight bytes, and the rest."""

    scale: Array
    prefix: Array  # such as 0.00, after a byte for the sign
    whole: Array  # a mask of the digits before the point
    point: Array
    suffix: Array  # such as e-05


@cache
def _layouts(digits: int) -> _Layouts:
    exponents = np.arange(-_REACH, _REACH + 1)
    is_plain = (exponents >= -4) & (exponents < digits)
    whole_digits = np.where(is_plain, exponents + 1, 1).clip(0)
    counts = range(digits + 1)
    prefixes = words_of([b"", *(b"\0" + b"0." + b"0" * zeros for zeros in range(4))])
    return _Layouts(
        10.0 ** (digits - 1 - exponents),
        prefixes[np.where(is_plain, -exponents, 0).clip(0), 0],
        words_of((b"\xff" * count for count in counts), 2)[whole_digits].T.copy(),
        words_of((b"\0" * count + b"." if count else b"" for count in counts), 2)[whole_digits].T.copy(),
        words_of(b"e%+03d" % exponent for exponent in exponents.tolist())[:, 0] * ~is_plain,
    )


@quiet
def decimal_words(values: Array, digits: int, empty: bytes) -> list[Array]:
    """Columns of words. `empty` stands for anything that is not finite."""
    if digits > _MOST_DIGITS:
        return list(_by_python(values, digits, empty, 3).T)
    layouts, size = _layouts(digits), np.abs(values)
    index = np.fmin(np.fmax(np.log10(size) + _REACH, 0), 2 * _REACH).astype(np.intp)
    scaled = size * layouts.scale.take(index)
    rounded = np.rint(scaled)
    sure = (np.abs(scaled - rounded) < _NEAR_TIE) & (scaled >= 10 ** (digits - 1)) & (rounded < 10**digits)
    mantissa = np.where(sure, rounded, 0).astype(np.int64) * 10 ** (_MOST_DIGITS - digits)

    first = mantissa // 10**8
    rest = mantissa - first * 10**8
    second = rest // 10**4
    third = rest - second * 10**4
    groups = _groups()
    text = groups.take(first + 10**4 * (rest == 0)) | groups.take(second + 10**4 * (third == 0)) << 32
    text = np.array([text, groups.take(third + 10**4)])
    whole = layouts.whole.take(index, axis=1)
    fraction = text & ~whole
    # The zeros of the whole part are put back, and the fraction moves up a byte to make room for the point.
    body = (text | 0x3030303030303030) & whole | fraction << 8
    body[1] |= fraction[0] >> 56
    body |= layouts.point.take(index, axis=1) * ((fraction[0] | fraction[1]) != 0)
    columns = [layouts.prefix.take(index) | (values < 0) * WORD.type(ord("-")), *body, layouts.suffix.take(index)]

    if not sure.all():
        rows = np.flatnonzero(~sure)
        for column, replacement in zip(columns, _by_python(values[rows], digits, empty, 4).T, strict=True):
            column[rows] = replacement
    return [column for column in columns if column.any()]


def _by_python(values: Array, digits: int, empty: bytes, count: int) -> Array:
    finite = np.isfinite(values)
    words = np.repeat(words_of([empty], count), len(values), axis=0)
    words[finite] = words_of((b"%.*g" % (digits, value) for value in (values[finite] + 0.0).tolist()), count)
    return words
