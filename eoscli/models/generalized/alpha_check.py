"""The consistency conditions for alpha functions (Le Guennec and others 2016)."""

from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.equation import OfTr
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, quiet

WHOLE_RANGE = (0.01, 1e4)  # Soave's minimum lies beyond Tr = 1000 for hydrogen
_NAMES = ("alpha", "alpha'", "alpha''", "alpha'''")
_SIGNS = np.array([[1.0], [-1.0], [1.0], [-1.0]])
_ABOVE_TC = float(np.nextafter(1, 2))
_SAMPLES = 4000
_ROUNDING = 1e-12
_SMALLEST_JUMP = 1e-9


class Finding(NamedTuple):
    condition: str
    holds: bool
    Tr_from: float = np.nan
    Tr_to: float = np.nan
    worst: float = np.nan  # the most wrong value, or the jump from below Tc to above


@quiet
def alpha_derivatives(alpha: OfTr, Tr: Array, order: int = 3) -> Array:
    """A row for alpha and each derivative."""
    return np.array(np.broadcast_arrays(*taylor.derivatives(alpha(taylor.variable(Tr, order)), order), Tr)[:-1])


@quiet
def margins(alpha: OfTr, Tr: Array) -> Array:
    """Tr^k times each derivative over the size of alpha, signed so that a consistent function makes it positive."""
    values = alpha_derivatives(alpha, Tr)
    scaled: Array = _SIGNS * values * Tr ** np.arange(4)[:, None] / (np.abs(values[0]) + 1e-100)
    return scaled


@quiet
def check_alpha(alpha: OfTr, low: float, high: float) -> list[Finding]:
    """One finding for each stretch on which a condition fails, and one for each condition that holds throughout."""
    spans_tc = low <= 1 < high or low < 1 <= high
    Tr = np.geomspace(low, high, _SAMPLES)
    if spans_tc:
        Tr = np.unique(np.concatenate([Tr, [1.0, _ABOVE_TC][: 1 + (high > 1)]]))
    values, failing = alpha_derivatives(alpha, Tr), fails(alpha, Tr)
    findings = []
    for order, name in enumerate(_NAMES):
        condition = f"{name} {'<=' if order % 2 else '>='} 0"
        edges = np.flatnonzero(np.diff(failing[order], prepend=False, append=False))
        for first, end in edges.reshape(-1, 2):
            wrong = values[order, first:end]
            worst = wrong[np.nan_to_num(np.abs(wrong), nan=-1).argmax()]
            start = _boundary(alpha, order, Tr[first], Tr[max(first - 1, 0)])
            stop = _boundary(alpha, order, Tr[end - 1], Tr[min(end, len(Tr) - 1)])
            findings.append(Finding(condition, False, start, stop, float(worst)))
        if not len(edges):
            findings.append(Finding(condition, True))
    return findings + (_jumps(alpha) if spans_tc else [])


def is_consistent(alpha: OfTr) -> bool:
    return all(finding.holds for finding in check_alpha(alpha, *WHOLE_RANGE))


@quiet
def fails(alpha: OfTr, Tr: Array) -> Array:
    """An undefined value fails too, unless alpha has merely underflowed."""
    margin, vanished = margins(alpha, Tr), alpha(Tr) == 0
    found: Array = (margin < -_ROUNDING) | (np.isnan(margin) & np.logical_not(vanished))
    return found


def _boundary(alpha: OfTr, order: int, failing: float, holding: float) -> float:
    for _ in range(7):
        Tr = np.linspace(failing, holding, 65)
        step = max(int(fails(alpha, Tr)[order].argmin()), 1)
        failing, holding = Tr[step - 1], Tr[step]
    return float(failing)


def _jumps(alpha: OfTr) -> list[Finding]:
    below, above = alpha_derivatives(alpha, np.array([1.0, _ABOVE_TC]), 2).T
    return [
        Finding(f"{name} continuous at Tc", True)
        if abs(jump) <= _SMALLEST_JUMP
        else Finding(f"{name} continuous at Tc", False, 1.0, 1.0, float(jump))
        for name, jump in zip(_NAMES, above - below, strict=False)
    ]
