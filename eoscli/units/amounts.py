"""The amounts of a mixture's components: fractions, or values in %, mol%, wt% or ppm."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, quoted
from eoscli.numerics.arrays import Array
from eoscli.units.numbers import split_number

MOLE, MASS = "mole", "mass"
_SUM_TOLERANCE = 0.005 * (1 + 1e-9)
# A gas's analysis by volume is one by moles.
_BASIS_WORDS = {
    MOLE: r"mol/mol|k?mol(?:e|es|ar)?|vol(?:ume)?|v/v|(?<=pp[mb])v",
    MASS: r"mass|w(?:eigh)?t|w/w|m/m|kg/kg|g/g|(?<=pp[mb])w",
}
_SCALE_WORDS = {1e-2: r"%|pct|per ?cent(?:age)?", 1e-6: r"ppm", 1e-9: r"ppb", 1.0: r"frac(?:tions?)?"}


class AmountUnit(NamedTuple):
    scale: float = np.nan  # the fraction that 1 stands for, unless the amount is bare
    basis: str = ""  # MOLE or MASS, if it says which


class Amount(NamedTuple):
    value: float
    unit: AmountUnit = AmountUnit()


def amount_unit(text: str) -> AmountUnit | None:
    """None unless every word is understood."""
    rest, found = text.lower(), {}
    for field, words in (("basis", _BASIS_WORDS), ("scale", _SCALE_WORDS)):
        for meaning, pattern in words.items():
            rest, count = re.subn(pattern, " ", rest, count=1)
            if count and field in found:
                return None
            if count:
                found[field] = meaning
    return None if re.sub(r"\b(?:by|in)\b|[\s()\[\]/_.,-]", "", rest) else AmountUnit(**found)  # type: ignore[arg-type]


def parse_amount(text: str) -> Amount:
    parts = split_number(text)
    unit = parts and amount_unit(parts[1])
    if parts is None or unit is None:
        raise InputError(f"{quoted(text)} is not an amount. Give a fraction, or a value in %, mol%, wt% or ppm")
    readings = parts[0]
    if len(readings) > 1 and unit.scale < 1e-2:
        raise InputError(f"{quoted(text)} could mean {readings[0]:g} or {readings[1]:g}. Write it as one of those")
    return Amount(readings[0], unit)  # no other amount reaches a thousand, so a comma is a decimal one


def one_basis(bases: Sequence[str]) -> str:
    """The basis that these state, if any does."""
    stated = set(filter(None, bases))
    if len(stated) > 1:
        raise InputError("some amounts are said to be by moles, and some by mass. Give them all on one basis")
    return stated.pop() if stated else ""


def totals(values: Array, scales: Array) -> tuple[Array, Array]:
    """For feeds in columns: their amounts as fractions, and whether they sum to 1.

    Bare amounts are fractions or per cents, whichever fits. So are amounts that are all in per cent.
    """
    scales = scales + np.zeros_like(values)
    is_bare = np.isnan(scales) | ((scales == 1e-2) | (values == 0)).all(axis=0) | (scales == 1).all(axis=0)
    as_fractions, as_per_cents = (values * np.where(is_bare, scale, scales) for scale in (1, 1e-2))
    are_fractions = np.abs(as_fractions.sum(axis=0) - 1) <= _SUM_TOLERANCE
    is_whole = are_fractions | (np.abs(as_per_cents.sum(axis=0) - 1) <= _SUM_TOLERANCE)
    return np.where(are_fractions | is_bare.all(axis=0), as_fractions, as_per_cents), is_whole


def wrong_total(values: Array, scales: Array) -> str:
    """The complaint about one feed."""
    if (values < 0).any() or not np.isfinite(values).all():
        return "an amount is negative or not a number. Each must be zero or more"
    is_small = scales < 1e-2
    total = values[~is_small].sum() + (100 if values[~is_small].sum() > 2 else 1) * values[is_small] @ scales[is_small]
    return f"the amounts sum to {total:.6g}. They must sum to 1 or to 100"


def fractions_of(amounts: Sequence[Amount], count: int) -> Array:
    if len(amounts) != count:
        raise InputError(f"there are {len(amounts)} amounts for {count} components. Give one for each, in order")
    values, scales = np.array([x.value for x in amounts], float), np.array([x.unit.scale for x in amounts], float)
    fractions, is_whole = totals(values, scales)
    if not (is_whole and (values >= 0).all()):
        raise InputError(wrong_total(values, scales))
    return np.asarray(fractions / sum(fractions.tolist()))
