"""Newton steps for many small systems at once, one of which may be singular or indefinite without harm to the rest."""

import numpy as np

from eoscli.numerics.arrays import Array

_SMALLEST_PIVOT = 1e-14


def descent(hessian: Array, gradient: Array) -> Array:
    """-hessian^-1 gradient, by Cholesky's method with any negative curvature turned positive. Points come last."""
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


def solve_or_nan(matrices: Array, right_sides: Array) -> Array:
    """Points come first. The solution is NaN where the matrix is singular or not finite."""
    is_bad = np.asarray(~np.isfinite(matrices).all(axis=(1, 2)))
    if is_bad.any():
        matrices[is_bad] = np.eye(matrices.shape[1])
    try:
        solutions = np.linalg.solve(matrices, right_sides)
    except np.linalg.LinAlgError:
        is_bad |= np.linalg.slogdet(matrices)[0] == 0
        matrices[is_bad] = np.eye(matrices.shape[1])
        solutions = np.linalg.solve(matrices, right_sides)
    solutions[is_bad] = np.nan
    return solutions


def damped_step(jacobians: Array, residuals: Array) -> Array:
    """Levenberg and Marquardt's step, with a damping that vanishes with the residuals. Points come last."""
    matrices = np.where(np.isfinite(jacobians), jacobians, 0).transpose(2, 0, 1)
    left, singular_values, right = np.linalg.svd(matrices, full_matrices=False)
    gains = singular_values / (singular_values**2 + (residuals**2).sum(axis=0)[:, None])
    step: Array = -np.einsum("nkj,nk->jn", right, gains * np.einsum("nik,in->nk", left, residuals))
    return step
