"""Standard errors of fitted parameters, and which of them the data cannot fix."""

import numpy as np

from eoscli.analysis.objective import Objective
from eoscli.numerics.arrays import Array

_STEP = 1e-5
_INVISIBLE = 1e-7  # of the deviations' change for a change of the parameters by their own size


def standard_errors(objective: Objective, x: Array, scale: Array) -> tuple[Array, list[str]]:
    """Linearized least-squares errors, which take the scatter about the fit for independent noise."""
    scale = np.maximum(scale, np.abs(x))
    logs, solved = objective.log_ratios(x)
    slopes = []
    for step in np.diag(_STEP * scale):
        (above, has_above), (below, has_below) = objective.log_ratios(x + step), objective.log_ratios(x - step)
        # At the edge of what the model allows, only one side exists.
        change = np.where(has_above, above, logs) - np.where(has_below, below, logs)
        slopes.append(change / (_STEP * np.maximum(1 * has_above + has_below, 1)))
    root_weights = np.sqrt(objective.weights / objective.weights.mean())[solved]
    jacobian = np.array(slopes).T[solved] * root_weights[:, None]
    # Rows of zeros make the decomposition whole when there are fewer data than parameters.
    _, strengths, directions = np.linalg.svd(np.vstack([jacobian, np.zeros((len(x), len(x)))]), full_matrices=False)
    seen = strengths > _INVISIBLE * max(strengths[0], 1)
    unfixed = (np.abs(directions[~seen]) > 1e-2).any(axis=0)
    spare = len(jacobian) - seen.sum()
    variance = ((np.expm1(logs[solved]) * root_weights) ** 2).sum() / spare if spare > 0 else np.nan
    errors = scale * np.sqrt(variance * ((directions[seen] / strengths[seen, None]) ** 2).sum(axis=0))
    return np.where(unfixed, np.nan, errors), [
        name for name, loose in zip(objective.names, unfixed, strict=True) if loose
    ]
