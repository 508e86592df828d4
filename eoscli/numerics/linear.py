"""Newton steps for many small systems at once, one of which may be singular or indefinite without harm to the rest."""

import numpy as np

from eoscli.numerics.arrays import Array

_LEAST_CURVATURE = 1e-14


def descent(hessian: Array, gradient: Array) -> Array:
    """-hessian^-1 gradient, with any negative curvature turned positive. Points come last.

    It is Cholesky's method, written out since NumPy's would refuse the whole batch for one indefinite matrix.
    """
    size = len(gradient)
    lower, pivots, step = np.empty_like(hessian), np.empty_like(gradient), -gradient
    is_indefinite = np.zeros(gradient.shape[1], bool)
    for j in range(size):
        column = hessian[j:, j] - np.einsum("ikn,kn->in", lower[j:, :j], lower[j, :j] * pivots[:j])
        if j < size - 1:  # a negative pivot before the last would spoil all that follow it
            is_indefinite |= column[0] < 0
        pivots[j] = np.maximum(np.abs(column[0]), _LEAST_CURVATURE)
        lower[j:, j] = column / pivots[j]
        step[j + 1 :] -= lower[j + 1 :, j] * step[j]
    step /= pivots
    for j in range(size - 1, 0, -1):
        step[:j] -= lower[j, :j] * step[j]
    if is_indefinite.any():
        points = np.flatnonzero(is_indefinite & np.isfinite(hessian).all(axis=(0, 1)))
        step[:, points] = _descent_by_eigenvectors(hessian[..., points], gradient[:, points])
    return step


def _descent_by_eigenvectors(hessian: Array, gradient: Array) -> Array:
    curvatures, vectors = np.linalg.eigh(hessian.transpose(2, 0, 1))
    is_negative = curvatures < 0
    # Only the negative curvatures are changed, so that the step of a variable with a tiny scale keeps its digits.
    correction = np.einsum("nik,nk,njk->nij", vectors, -2 * curvatures * is_negative, vectors)
    matrices = hessian.transpose(2, 0, 1) + correction + _LEAST_CURVATURE * np.eye(len(gradient))
    return np.asarray(-solve_or_nan(matrices, gradient.T[:, :, None])[:, :, 0].T)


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
