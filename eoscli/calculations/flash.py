"""A mixture's stable phases."""

from typing import NamedTuple

import numpy as np

from eoscli.calculations.cases import CaseBlock
from eoscli.calculations.run import Outcome
from eoscli.numerics.arrays import Array
from eoscli.properties.mixture import MixtureState
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.flash import flash
from eoscli.systems.mixture import Mixture


class Flashes(NamedTuple):
    """A row for each phase, the least dense of each state first."""

    cases: Array  # the index of the row's case
    phase: Array
    fraction: Array
    state: MixtureState


def flashes(mixture: Mixture, block: CaseBlock) -> Outcome[Flashes]:
    z, T, P = mixture.z[:, None], block.inputs["T"], block.inputs["P"]
    points, fraction, ln_x, eta, failure = flash(mixture.equation, z, T, P)
    is_alone, is_first = np.bincount(points, minlength=len(T))[points] == 1, np.diff(points, prepend=-1) > 0
    state = mixture.state(T[points], P[points], np.where(is_alone, z, np.exp(ln_x)), eta)
    is_liquid = np.where(is_alone, state.reduced_density > 1, ~is_first | (state.reduced_density > 2))
    failure[points[state.rho < 0]] = Failure.SHIFT_TOO_LARGE
    kept = failure[points] == 0
    if not kept.all():
        state = mixture.state(state.T[kept], state.P[kept], state.x[:, kept], eta[kept])
    notices = mixture.about_temperatures(state.T)
    if (np.bincount(points[is_liquid]) > 1).any():
        notices += mixture.about_two_liquids()
    rows = Flashes(block.indices[points[kept]], np.where(is_liquid[kept], "liquid", "vapour"), fraction[kept], state)
    return Outcome(rows, failure, notices)
