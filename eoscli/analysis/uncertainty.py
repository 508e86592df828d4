"""Standard errors of fitted parameters, and which of them the data cannot fix."""

import numpy as np
from scipy.special import stdtrit

from eoscli.analysis.objective import PRIOR, Objective
from eoscli.numerics.arrays import Array

_STEP = 1e-5
_INVISIBLE = 1e-7  # of the deviations' change for a change of the parameters by their own size
_TWO_SIGMA = 0.97725
_FEWEST_SPARE = 0.75  # data in a series, for its own scatter to say anything
# Evenly spaced in the logarithm, which resolves the loss's smoothed corner whatever the noise
_NORMAL = np.geomspace(1e-9, 8, 400)
_NORMAL_WEIGHTS = _NORMAL * np.exp(-(_NORMAL**2) / 2) / (_NORMAL * np.exp(-(_NORMAL**2) / 2)).sum()


def standard_errors(objective: Objective, x: Array, scale: Array, smoothing: float | None) -> tuple[Array, list[str]]:
    """A sandwich estimate, which takes each series' scatter for independent normal noise of its own size."""
    scale = np.maximum(scale, np.abs(x))
    logs, solved = objective.log_ratios(x)
    slopes = []
    for step in np.diag(_STEP * scale):
        (above, has_above), (below, has_below) = objective.log_ratios(x + step), objective.log_ratios(x - step)
        # At the edge of what the model allows, only one side exists.
        change = np.where(has_above, above, logs) - np.where(has_below, below, logs)
        slopes.append(change / (_STEP * np.maximum(1 * has_above + has_below, 1)))
    used = solved & (objective.groups != PRIOR)
    jacobian, weights = np.array(slopes).T[used], objective.weights[used] / objective.weights[used].mean()
    # Rows of zeros make the decomposition whole when there are fewer data than parameters.
    padded = np.vstack([jacobian * np.sqrt(weights)[:, None], np.zeros((len(x), len(x)))])
    _, strengths, directions = np.linalg.svd(padded, full_matrices=False)
    seen = strengths > _INVISIBLE * max(strengths[0], 1)
    is_unfixed = (np.abs(directions[~seen]) > 1e-2).any(axis=0)
    unfixed = [name for name, loose in zip(objective.names, is_unfixed, strict=True) if loose]
    if len(jacobian) <= seen.sum() or not seen.any():
        return np.full(len(x), np.nan), unfixed
    basis = directions[seen].T / strengths[seen]
    jacobian = jacobian @ basis
    groups = np.unique(objective.groups[used], return_inverse=True)[1]
    noise, widening = _noise(jacobian, np.expm1(logs[used]), groups)
    curvature, spread = _loss_moments(noise, smoothing)
    bread = np.linalg.pinv((jacobian.T * (weights * curvature[groups])) @ jacobian, rcond=1e-14)
    influence = basis @ bread @ (jacobian.T * (weights * (spread * widening)[groups]))
    return np.where(is_unfixed, np.nan, scale * np.sqrt((influence**2).sum(axis=1))), unfixed


def _noise(jacobian: Array, deviations: Array, groups: Array) -> tuple[Array, Array]:
    """Each series' standard deviation, by restricted maximum likelihood on the linearized fit.

    A series with few spare data knows its own noise badly, so it also gets a widening: Student's t for its degrees of
    freedom, over that for the whole fit's.
    """
    noise, all_spare = np.ones(groups.max() + 1), len(jacobian) - jacobian.shape[1]
    for _ in range(12):
        scaled = jacobian / noise[groups, None]
        leverages = (np.linalg.qr(scaled)[0] ** 2).sum(axis=1)
        span = np.linalg.qr(scaled * (1 + deviations[:, None]))[0]
        residuals = deviations - noise[groups] * (span @ (span.T @ (deviations / noise[groups])))
        squares, spare = np.bincount(groups, residuals**2), np.bincount(groups, 1 - leverages)
        has_own = spare > _FEWEST_SPARE
        variances = np.where(has_own, squares / np.maximum(spare, _FEWEST_SPARE), squares.sum() / all_spare)
        noise = np.sqrt(variances).clip(1e-15)
    freedom = np.where(has_own, np.maximum(spare, 1), all_spare)
    return noise, stdtrit(freedom, _TWO_SIGMA) / stdtrit(all_spare, _TWO_SIGMA)


def _loss_moments(noise: Array, smoothing: float | None) -> tuple[Array, Array]:
    """Under normal noise, the mean curvature of the loss and the root mean square of its slope."""
    if smoothing is None:
        return np.ones_like(noise), noise
    squares = (noise[:, None] * _NORMAL) ** 2
    totals = squares + smoothing**2
    return (smoothing**2 / totals**1.5) @ _NORMAL_WEIGHTS, np.sqrt((squares / totals) @ _NORMAL_WEIGHTS)
