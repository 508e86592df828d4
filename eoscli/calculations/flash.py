"""A mixture's stable phases as rows in SI units."""

from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array
from eoscli.properties.mixed_state import MixedState
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.flash import flash
from eoscli.systems.mixture import Mixture

_PHASES = np.array(["vapour", "liquid"])


class Flashes(NamedTuple):
    """A row for each phase, the loosest of each state first."""

    points: Array  # the index of the row's state
    phase: Array
    fraction: Array
    state: MixedState

    @property
    def is_second_liquid(self) -> Array:
        is_liquid = self.phase == "liquid"
        return np.asarray(is_liquid[1:] & is_liquid[:-1] & (np.diff(self.points) == 0))


def flashes(mixture: Mixture, T: Array, P: Array) -> tuple[Flashes, Array]:
    """The rows, and why any state has none."""
    z = mixture.z[:, None]
    points, fraction, ln_x, eta, failure = flash(mixture.equation, z, T, P)
    is_alone, is_first = np.bincount(points, minlength=len(T))[points] == 1, np.diff(points, prepend=-1) > 0
    state = MixedState(mixture.equation, T[points], P[points], np.where(is_alone, z, np.exp(ln_x)), eta)
    is_liquid = np.where(is_alone, state.crowding > 1, ~is_first | state.is_surely_liquid)
    if (state.rho < 0).any():
        failure[points[state.rho < 0]] = Failure.SHIFT_TOO_LARGE
    kept = failure[points] == 0
    return Flashes(points[kept], _PHASES[1 * is_liquid[kept]], fraction[kept], state.where(kept)), failure
