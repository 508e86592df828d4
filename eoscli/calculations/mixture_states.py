"""A mixture's stable phases from any two inputs."""

import numpy as np

from eoscli.calculations.cases import CaseBlock, distinct_feeds
from eoscli.calculations.run import Outcome
from eoscli.calculations.states import States, needs_ideal_gas, solved_by_pair
from eoscli.errors import Notice
from eoscli.numerics.arrays import Array, Number, quiet
from eoscli.properties.bulk import Bulk
from eoscli.properties.datum import DEFAULT_DATUM
from eoscli.properties.mixture import MixtureState
from eoscli.properties.volatility import K_values, activity_coefficients
from eoscli.reading.specs.fluid import molar_masses
from eoscli.solvers.equilibria import Equilibria
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.flash import block_size, flash
from eoscli.solvers.search.answers import Answers
from eoscli.systems.mixture import ABSENT, Mixture


class MixtureStates:
    """With `by_mass`, a quality is the vapour's share of the mass."""

    def __init__(self, mixture: Mixture, datum: str = DEFAULT_DATUM, by_mass: bool = False) -> None:
        self.system, self._datum = mixture, datum
        self._weights = molar_masses(mixture.fluids) if by_mass else np.ones(len(mixture.z))
        self._known_offsets: dict[bytes, tuple[float, float]] = {}
        self._notices: list[Notice] = []

    @property
    def block_size(self) -> int:
        return block_size(self.system.equation)

    @quiet
    def at(self, block: CaseBlock) -> Outcome[States]:
        mixture, self._notices = self.system, []
        answers = solved_by_pair(block, len(mixture.z), self._answers)
        rows = self._rows(block, answers)
        by_phase = mixture.why_unphysical(rows.bulk.phases)
        if by_phase.any():
            failure = np.zeros(len(answers.cases), np.int8)
            failure[rows.bulk.points[by_phase != 0]] = by_phase[by_phase != 0]
            answers = answers.without(failure)
            rows = self._rows(block, answers)
        notices = self._notices + mixture.about_phases(rows.bulk.phases, rows.is_liquid)
        if (rows.equilibria.liquid_count > 1).any():
            notices += mixture.about_two_liquids()
        failure = answers.failure
        if "T" in block.inputs and (failure == Failure.UNSOLVED).any():
            failure = np.where(failure == Failure.UNSOLVED, mixture.why_unsolved(block.inputs["T"]), failure)
        return Outcome(rows, failure, notices)

    def _rows(self, block: CaseBlock, answers: Answers) -> States:
        own, states = block.where(answers.cases), answers.states
        if own.z is not None:
            states = states._replace(x=np.where(self.system.feeds_of(own.z) > ABSENT, states.x, 0))
        return States(own, states, self._bulk(states, own), np.zeros(len(states.T), bool))

    def _bulk(self, states: Equilibria, block: CaseBlock | None = None) -> Bulk:
        """On the datum of the feeds of `block`, or else on the default one."""
        points, slots = states.phases()
        feeds = None if block is None or block.z is None else block.z[:, points]
        x, eta = states.x[slots, :, points].T, states.eta[slots, points]
        if block is None:
            phases = self.system.state(states.T[points], states.P[points], x, eta)
        else:
            phases = self.phase_state(states.T[points], states.P[points], x, eta, feeds)
        return Bulk(phases, points, states.fraction[slots, points], len(states.T))

    def phase_state(self, T: Array, P: Array, x: Array, eta: Array, feeds: Array | None = None) -> MixtureState:
        """Every phase takes the same offsets per kilogram as its feed."""
        mixture = self.system
        if self._datum == DEFAULT_DATUM:
            return mixture.state(T, P, x, eta)
        z, masses = mixture.feeds_of(feeds), molar_masses(mixture.fluids)
        h, s = self._offsets(z)
        mass_ratio = (masses @ x) / (masses @ z)
        return mixture.state(T, P, x, eta, (h * mass_ratio, s * mass_ratio))

    def _offsets(self, z: Array) -> tuple[Number, Number]:
        """What the datum adds to the molar h and s of each feed."""
        from eoscli.calculations.blend_chart import feed_offsets

        offsets = np.zeros((2, z.shape[1]))
        for cases, feed in distinct_feeds(z):
            if feed.tobytes() not in self._known_offsets:
                self._known_offsets[feed.tobytes()] = feed_offsets(self.system.with_feed(feed), self._datum)
            offsets[:, cases] = np.array(self._known_offsets[feed.tobytes()])[:, None]
        return offsets[0], offsets[1]

    def _answers(self, block: CaseBlock) -> Answers:
        mixture, inputs = self.system, dict(block.inputs)
        z = mixture.feeds_of(block.z)
        if "T" in inputs and "P" in inputs:
            return Answers.one_each(flash(mixture.equation, z, inputs["T"], inputs["P"]))
        if "quality" in inputs:
            from eoscli.calculations.quality import states_of_quality

            answers, notices = states_of_quality(mixture, z, inputs, self._weights)
            self._notices += notices
            return answers
        from eoscli.solvers.search.mixture import MixtureSearch

        if "rho" in inputs:
            mixture.require_densities()
        if self._datum != DEFAULT_DATUM:
            h, s = self._offsets(z)
            inputs |= {name: inputs[name] - offset for name, offset in (("h", h), ("u", h), ("s", s)) if name in inputs}
        temperatures = mixture.search_range(needs_ideal_gas(inputs), z)
        return Answers.one_each(MixtureSearch(mixture.equation, z, self._bulk, temperatures).states(inputs))


def liquid_ratios(mixture: Mixture, rows: States, name: str) -> Array:
    """K or gamma, for each phase that is a liquid. K needs a vapour beside it."""
    states, phases, (points, _) = rows.equilibria, rows.bulk.phases, rows.equilibria.phases()
    liquid = mixture.state(phases.T, phases.P, rows.compositions, phases.eta)
    if name == "gamma":
        return np.where(rows.is_liquid, activity_coefficients(liquid), np.nan)
    vapour = mixture.state(phases.T, phases.P, states.x[0][:, points], states.eta[0, points])
    return np.where(rows.is_liquid & states.has_vapour[points], K_values(liquid, vapour), np.nan)
