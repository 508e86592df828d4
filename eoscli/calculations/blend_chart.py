"""A blend's pressure-temperature chart: its liquid at the bubble point, and its vapour at the dew point."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from eoscli.calculations.cases import CaseBlock
from eoscli.calculations.coexistence import about_saturated_liquids
from eoscli.calculations.critical import critical_points
from eoscli.calculations.envelope import Envelope
from eoscli.calculations.run import Outcome
from eoscli.numerics.arrays import Array
from eoscli.properties.datum import DEFAULT_DATUM, datum_offsets
from eoscli.properties.mixture import MixtureState
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.whole_envelope import point_names
from eoscli.systems.mixture import Mixture

_AT_CRITICAL = 3e-9  # in ln(T) or ln(P), which is as well as a critical point is known
_BESIDE_CRITICAL = 1e-3  # a separation of the phases
_NO_GLIDE = 1e-11  # relative, in T


class CriticalPoint(NamedTuple):
    T: float
    P: float
    eta: float


class ChartRows(NamedTuple):
    given: Array  # T or P
    liquid: MixtureState
    vapour: MixtureState

    @property
    def dH_vap(self) -> Array:
        """At one temperature it needs no heat capacity."""
        liquid, vapour = self.liquid, self.vapour
        dH_vap = vapour.h_res - liquid.h_res
        if (glides := np.abs(vapour.T - liquid.T) > _NO_GLIDE * liquid.T).any():
            dH_vap[glides] = (vapour.h - liquid.h)[glides]
        return np.asarray(dH_vap)


class BlendChart:
    def __init__(self, mixture: Mixture, datum: str = DEFAULT_DATUM) -> None:
        self.mixture, self._datum = mixture, datum

    @cached_property
    def critical(self) -> CriticalPoint | None:
        """The hottest."""
        if not self.mixture.equation.has_critical_points:
            return None
        points = critical_points(self.mixture)
        return CriticalPoint(points.T[0], points.P[0], points.eta[0]) if len(points.T) else None

    @cached_property
    def _offsets(self) -> tuple[float, float]:
        return feed_offsets(self.mixture, self._datum)

    def at(self, envelope: Envelope, block: CaseBlock) -> Outcome[ChartRows]:
        """A case has a row if it has exactly one bubble point and one dew point, or is the critical point."""
        values, boundary = block.inputs[envelope.given], envelope.boundary
        indices, points, _ = crossings = boundary.at(envelope.given, values)
        rows, count = envelope.rows(points, values[indices]), len(values)
        is_critical = np.zeros(count, bool)
        if self.critical:
            is_critical = np.abs(np.log(values / getattr(self.critical, envelope.given))) < _AT_CRITICAL
        is_used = ~(is_critical[indices] & (boundary.equations.separation(points) < _BESIDE_CRITICAL))
        # A further boundary with a second liquid does not belong on the chart.
        is_used &= ~(rows.are_two_liquids & (np.bincount(indices, is_used, count)[indices] > 2))

        failure, sides = np.where(is_critical, 0, boundary.failures(crossings, Failure.NO_BOUNDARY)), []
        for name, phase in (("bubble", rows.liquid), ("dew", rows.vapour)):
            own = np.flatnonzero(is_used & (point_names(points) == name))
            counts = np.bincount(indices[own], minlength=count)
            is_clear = (counts == 1) | ((counts == 0) & is_critical)
            failure[(failure == 0) & ~is_clear] = Failure.NOT_ONE_OF_EACH
            side = np.full((3, count), np.nan)  # T, P and eta
            if self.critical:
                side[:, is_critical] = np.array(self.critical)[:, None]
            side[:, indices[own]] = phase.T[own], phase.P[own], phase.eta[own]
            sides.append(side)
        liquid, vapour = (self._feed_state(*side[:, failure == 0]) for side in sides)
        notices = about_saturated_liquids(self.mixture, boundary, liquid)
        return Outcome(ChartRows(values[failure == 0], liquid, vapour), failure, notices)

    def _feed_state(self, T: Array, P: Array, eta: Array) -> MixtureState:
        return self.mixture.state(T, P, self.mixture.z[:, None] + np.zeros(len(T)), eta, self._offsets)


def feed_offsets(mixture: Mixture, datum: str) -> tuple[float, float]:
    """What a datum adds to the h and s of a mole of the feed. It is set on the feed's bubble point."""

    def saturated_liquid(given: str, value: float) -> MixtureState | str:
        block = CaseBlock(np.arange(1), {given: np.array([value])})
        outcome = BlendChart(mixture).at(Envelope(mixture, given, (value, value)), block)
        return "it has no bubble point there" if outcome.failure[0] else outcome.rows.liquid

    return datum_offsets(datum, mixture.title, saturated_liquid)
