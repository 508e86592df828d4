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
    stable = flash(mixture.equation, mixture.z[:, None], block.inputs["T"], block.inputs["P"])
    points, slots = stable.phases()
    state = mixture.state(stable.T[points], stable.P[points], stable.x[slots, :, points].T, stable.eta[slots, points])
    stable.failure[points[state.rho < 0]] = Failure.SHIFT_TOO_LARGE
    is_liquid = (slots > 0) | ~stable.has_vapour[points]
    notices = mixture.about_temperatures(state.T) + mixture.about_freezing(state.T[is_liquid], state.x[:, is_liquid])
    if (stable.liquid_count > 1).any():
        notices += mixture.about_two_liquids()
    rows = Flashes(
        block.indices[points], np.where(is_liquid, "liquid", "vapour"), stable.fraction[slots, points], state
    )
    return Outcome(rows, stable.failure, notices)
