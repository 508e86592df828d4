"""Brackets for the density of a mixture of reference equations, on one of the two outer branches of its isotherm.

Inside their domes these equations have false loops, whose roots have a very low Gibbs energy. So the isotherm is
sampled at fixed nodes. The vapour's branch runs from zero to the first fall of the pressure, and the liquid's from the
last minimum to the next fall. Whatever lies between is never used.
"""

from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array, Number

LIMIT = 8.0  # of delta
_CELL = 0.05
NODES = np.concatenate([[1e-200], np.geomspace(1e-4, 0.03, 6), np.arange(1, 81) * _CELL, np.arange(4.3, LIMIT, 0.3)])
_LAST_MINIMUM = int(np.searchsorted(NODES, 4 - _CELL / 2))  # is at this node at most
_NARROW_LOOP = 4  # cells. One so narrow has no false loop within it, and its ends may lie between the nodes
_FLAT, _CELLS_OUT = 0.15, 3  # where dp/d(delta) is below this share of z, a loop may hide, so the search starts wide


class Brackets(NamedTuple):
    low: Array
    high: Array
    start: Array
    has_root: Array  # if not, `start` is the end of a branch; or NaN, if the pressure is beyond the liquid's


def outer_branch(isotherms: Array, p: Array, wanted: Number) -> Brackets:
    """`isotherms` has a row for each point, with delta z at the nodes. `wanted` is a packing on the branch to take."""
    points, last = np.arange(len(p)), len(NODES) - 1
    falls = np.ones(isotherms.shape, bool)  # from each node to the next
    np.less_equal(isotherms[:, 1:], isotherms[:, :-1], out=falls[:, :-1])
    vapour_end = falls.argmax(axis=1)
    has_loop = vapour_end < _LAST_MINIMUM
    liquid_start = np.where(has_loop, _LAST_MINIMUM - falls[:, _LAST_MINIMUM - 1 :: -1].argmax(axis=1), 0)
    liquid_end = _LAST_MINIMUM + falls[:, _LAST_MINIMUM:].argmax(axis=1)

    # The cells in which the pressure first reaches p, and last lies below it
    is_below = isotherms < p[:, None]
    first_cell = np.maximum(is_below.argmin(axis=1) - 1, 0)
    is_below[:, _LAST_MINIMUM:] &= np.arange(_LAST_MINIMUM, last + 1) <= liquid_end[:, None]
    last_cell = last - is_below[:, ::-1].argmax(axis=1)
    is_beyond = last_cell >= liquid_end
    is_wide = has_loop & (liquid_start - vapour_end > _NARROW_LOOP)
    has_vapour = np.where(is_wide, isotherms[points, vapour_end] >= p, ~is_beyond)
    has_liquid = ~is_beyond & (~is_wide | (last_cell >= liquid_start))

    wants_liquid = wanted > np.where(has_loop, (NODES[vapour_end] + NODES[liquid_start]) / 2, NODES[first_cell])
    is_liquid = has_liquid & (wants_liquid | ~has_vapour)
    cell = np.minimum(np.where(is_liquid, last_cell, first_cell), last - 1)
    below, above = isotherms[points, cell], isotherms[points, cell + 1]
    start = NODES[cell] + (NODES[cell + 1] - NODES[cell]) * (p - below) / (above - below)

    # One more cell allows for the terms that are not analytic, which the nodes lack.
    is_flat = ~is_wide & (above - below < _FLAT * p / start * _CELL) & (start > 0.3)
    margin = np.where(is_flat, _CELLS_OUT + 1, 1)
    low = np.where(is_wide, cell, first_cell) - margin
    high = np.where(is_wide, cell, last_cell) + 1 + margin
    low = np.maximum(low, np.where(is_wide & is_liquid, liquid_start, 0))
    high = np.minimum(high, np.where(is_wide & ~is_liquid, vapour_end, liquid_end))
    start = np.where(is_flat, NODES[np.where(wants_liquid, high - 1, low + 1)], start)
    has_root = has_vapour | has_liquid
    start = np.where(has_root, start, np.where(is_beyond, np.nan, NODES[vapour_end - 1]))
    return Brackets(np.where(low > 0, NODES[low], 0), NODES[high], start, has_root)
