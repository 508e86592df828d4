"""A mixture's critical points."""

import numpy as np

from eoscli.properties.mixture import MixtureState
from eoscli.solvers.mixture import critical
from eoscli.systems.mixture import Mixture


def critical_points(mixture: Mixture) -> MixtureState:
    """The stable ones, the hottest first. There may be none."""
    mixture.require_critical_points()
    T, P, eta = critical.critical_points(mixture.equation, mixture.z, mixture.window)
    return mixture.state(T, P, mixture.z[:, None] + np.zeros(len(T)), eta)
