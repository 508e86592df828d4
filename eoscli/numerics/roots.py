"""One root finder, for whole arrays of bracketed problems."""

from collections.abc import Callable, Sequence

import numpy as np

from eoscli.numerics.arrays import Array, Number

_TOLERANCE = 1e-13
_NEWTON_ONLY = 25  # after this many steps, every other one bisects, so that rounding noise cannot stall a root
_MOST_STEPS = 250
_FEW = 100  # points, which cost no more than one


def increasing_root(
    function: Callable[..., tuple[Number, Number]],
    low: Number,
    high: Number,
    start: Array,
    longest_step: float = np.inf,
    data: Sequence[Array] = (),
    tolerance: float = _TOLERANCE,
) -> Array:
    """Where `function` (value, slope) rises through zero, by Newton's method kept inside a bracket.

    A NaN value counts as positive. Without a root the result is an end of the bracket, so callers check it.
    `data` are further arguments with an entry for each point. Given them, points are dropped as they are solved.
    """
    x, roots, points = start, start.copy(), None
    moving = np.isfinite(x)
    for count in range(_MOST_STEPS):
        value, slope = function(x, *data)
        below = value < 0
        low, high = np.where(below, x, low), np.where(below, high, x)
        newton = x - value / slope
        trusted = (newton >= low) & (newton <= high) & (slope > 0) & (slope < np.inf)
        if count > _NEWTON_ONLY and count % 2:
            trusted = False
        step = np.clip(np.where(trusted, newton, (low + high) / 2) - x, -longest_step, longest_step)
        x = np.where(moving, x + step, x)
        moving &= np.abs(step) > tolerance * (1 + np.abs(x))
        if not moving.any():
            break
        if data and np.count_nonzero(moving) < 0.7 * len(x) > _FEW:
            points = np.arange(len(x)) if points is None else points
            roots[points] = x
            points, x, low, high, moving, *data = (own[moving] for own in (points, x, low, high, moving, *data))
    if points is None:
        return x
    roots[points] = x
    return roots


def secant_root(function: Callable[[Array], Array], x: Array, other: Array, low: float, high: float) -> Array:
    """Roughly, for a function that is nearly linear. NaN where the root lies outside the bounds."""
    value, other_value = function(x), function(other)
    for _ in range(10):
        step = np.nan_to_num(value * (x - other) / (other_value - value), posinf=0, neginf=0)
        x, other, other_value = (x + step).clip(low, high), x, value
        if not (np.abs(x / other - 1) > 1e-7).any():
            break
        value = function(x)
    return np.where((x > low) & (x < high), x, np.nan)
