"""Gauss-Legendre quadrature on [0, 1]."""

from functools import cache
from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array


class Rule(NamedTuple):
    nodes: Array
    weights: Array
    to_series: Array  # values at the nodes @ to_series = coefficients of the Legendre polynomials


@cache
def gauss_rule(count: int) -> Rule:
    """By Newton's method on the Legendre polynomial, in less time than importing numpy.polynomial takes."""
    x = -np.cos(np.pi * (np.arange(count) + 0.75) / (count + 0.5))
    for _ in range(4):
        legendre = [np.ones(count), x]
        for k in range(1, count):
            legendre.append(((2 * k + 1) * x * legendre[k] - k * legendre[k - 1]) / (k + 1))
        slope = count * (legendre[-2] - x * legendre[-1]) / (1 - x * x)
        x = x - legendre[-1] / slope
    weights = 1 / ((1 - x * x) * slope**2)
    to_series = (np.array(legendre[:-1]) * weights).T * (2 * np.arange(count) + 1)
    return Rule((1 + x) / 2, weights / weights.sum(), to_series)
