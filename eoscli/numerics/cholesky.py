"""Newton steps downhill, for many small symmetric systems at once."""

import numpy as np

from eoscli.numerics.arrays import Array

_SMALLEST_PIVOT = 1e-14


def descent(hessian: Array, gradient: Array) -> Array:
    """-hessian^-1 gradient, with any negative curvature turned positive. Points run along the last axis.

    NumPy's own factorization would refuse the whole batch for one indefinite matrix.
    """
    size = len(gradient)
    lower, pivots, step = np.empty_like(hessian), np.empty_like(gradient), -gradient
    for j in range(size):
        column = hessian[j:, j] - np.einsum("ikn,kn->in", lower[j:, :j], lower[j, :j] * pivots[:j])
        pivots[j] = np.maximum(np.abs(column[0]), _SMALLEST_PIVOT)
        lower[j:, j] = column / pivots[j]
        step[j + 1 :] -= lower[j + 1 :, j] * step[j]
    step /= pivots
    for j in range(size - 1, 0, -1):
        step[:j] -= lower[j, :j] * step[j]
    return step
