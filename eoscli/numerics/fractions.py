"""Sums over components, which run along the first axis. Fractions that may be tiny are kept as logarithms."""

import numpy as np

from eoscli.numerics.arrays import Array

TRACE = 1e-50  # a smaller mole fraction stands for none


def dot(a: Array, b: Array) -> Array:
    """The sum of a_i b_i at each point."""
    total: Array = np.einsum("in,in->n", a, b)
    return total


def ln_sum(logs: Array) -> Array:
    """The logarithm of a sum, from those of its terms."""
    largest = logs.max(axis=0)
    total: Array = largest + np.log(np.exp(logs - largest).sum(axis=0))
    return total


def normalized(ln_amounts: Array) -> Array:
    """ln(x), from the logarithms of amounts."""
    ln_x: Array = ln_amounts - ln_sum(ln_amounts)
    return ln_x


def ln_midway(ln_x: Array, ln_y: Array) -> Array:
    """ln((x + y)/2)."""
    ln_mean: Array = np.maximum(ln_x, ln_y) + np.log(0.5 + 0.5 * np.exp(-np.abs(ln_x - ln_y)))
    return ln_mean


def reweighted(fractions: Array, weights: Array) -> Array:
    """Mass fractions from mole fractions, given the molar masses; and the reverse, given their inverses."""
    amounts = (fractions.T * weights).T
    shares: Array = amounts / amounts.sum(axis=0)
    return shares
