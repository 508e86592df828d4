"""Polynomials through Chebyshev nodes, evaluated as one matrix product.

numpy.polynomial does the same more slowly, and its import would lengthen every run.
"""

import numpy as np

from eoscli.numerics.arrays import Array

DEGREE = 20
_EXPONENTS = np.arange(DEGREE + 1.0)[:, None]
_FEW = 4  # points, for which one slow power beats several quick products
_ANGLES = np.pi * np.arange(DEGREE, -1, -1) / DEGREE
NODES = (1 + np.cos(_ANGLES)) / 2  # on [0, 1], both ends included


def _values_to_series() -> Array:
    matrix: Array = np.cos(np.outer(_ANGLES, np.arange(DEGREE + 1))) * (2 / DEGREE)
    matrix[[0, -1]] /= 2
    matrix[:, [0, -1]] /= 2
    return matrix


def _series_to_powers() -> Array:
    matrix = np.eye(DEGREE + 1)
    for k in range(2, DEGREE + 1):
        matrix[k, 0] = 0
        matrix[k, 1:] = 2 * matrix[k - 1, :-1]
        matrix[k] -= matrix[k - 2]
    return matrix


_TO_SERIES, _TO_POWERS = _values_to_series(), _series_to_powers()


class Panel:
    """Several functions on one interval, from their values (a row each) at NODES."""

    def __init__(self, start: float, width: float, values: Array) -> None:
        self._middle, self._scale = start + width / 2, 2 / width
        offset = values[:, :1]
        series = (values - offset) @ _TO_SERIES
        self.errors: Array = np.abs(series[:, -2:]).max(axis=1)
        # Plain powers lose nothing here: a series that has converged falls faster than their coefficients grow.
        self._coefficients = series @ _TO_POWERS
        self._coefficients[:, :1] += offset

    def __call__(self, x: Array) -> Array:
        if len(x) < _FEW:
            return np.asarray(self._coefficients @ ((x - self._middle) * self._scale) ** _EXPONENTS)
        powers = np.empty((DEGREE + 1, len(x)))
        powers[0] = 1
        np.multiply(x - self._middle, self._scale, out=powers[1])
        known = 1
        while known < DEGREE:
            count = min(known, DEGREE - known)
            np.multiply(powers[1 : count + 1], powers[known], out=powers[known + 1 : known + count + 1])
            known += count
        values: Array = self._coefficients @ powers
        return values
