"""What a fit minimizes, whatever the kind of data."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from eoscli.numerics.arrays import Array
from eoscli.parameters.part import Coordinates

# What a point with no answer counts as, in ln(model/data), and one for which the parameters give no model at all
MISSED, NO_MODEL = 5.0, 50.0
PRIOR = -1  # the group of residuals that only pull parameters towards their usual values


def scaled_up(weights: Mapping[str, float]) -> dict[str, float]:
    """Only their ratios matter, but the minimizer's tolerance on the gradient is absolute."""
    largest = max(weights.values(), default=0.0)
    if not 0 < largest < 1:
        return dict(weights)
    return {name: weight / largest for name, weight in weights.items()}


class Objective:
    names: Sequence[str]
    # For each residual: its weight, which series of data it belongs to, and whether a rough first fit leaves it out
    weights: Array
    groups: Array
    is_deferred: Array
    changes: Sequence[tuple[list[int], Coordinates]] = ()  # better variables for some of the parameters

    def __init__(self, names: Sequence[str], on_trial: Callable[[], None]) -> None:
        self.names = names
        self._on_trial = on_trial

    def scale(self, start: Array) -> Array:
        """For each parameter, the size of a change that matters."""
        return np.where(start == 0, 1, np.abs(start).clip(1e-3))

    def log_ratios(self, x: Array) -> tuple[Array, Array]:
        """ln(model/data) of every datum, and which of them the model really gave."""
        raise NotImplementedError

    def deviations(self, x: Array) -> Array:
        """model/data - 1."""
        logs, solved = self.log_ratios(x)
        return np.where(solved, np.expm1(logs.clip(max=100)), logs)
