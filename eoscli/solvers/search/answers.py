"""What every search for a state is given, and what it returns."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array, Number
from eoscli.solvers.equilibria import Equilibria
from eoscli.solvers.failure import Failure

LOWEST_SEARCHED_P, HIGHEST_SEARCHED_P = 1e-30, 1e10  # Pa


class TemperatureRange(NamedTuple):
    """Within which a state is sought, and the failure of one that would lie beyond each end."""

    T_min: Number
    T_max: Number
    if_colder: Number = Failure.COLDER
    if_hotter: Number = Failure.HOTTER

    def within_cp_ideal(self, T_min: Number, T_max: Number) -> "TemperatureRange":
        """Narrowed to where the ideal gas's heat capacity is known, as h, s and u need."""
        return TemperatureRange(
            np.maximum(self.T_min, T_min),
            np.minimum(self.T_max, T_max),
            np.where(T_min > self.T_min, Failure.COLDER_THAN_CP, self.if_colder),
            np.where(T_max < self.T_max, Failure.HOTTER_THAN_CP, self.if_hotter),
        )

    def failure_at(self, T: Array) -> Array:
        """Of temperatures that are given: 0 for those within the range."""
        is_beyond = [T < self.T_min * (1 - 1e-6), T > self.T_max * (1 + 1e-6)]
        return np.asarray(np.select(is_beyond, [self.if_colder, self.if_hotter]))


class Answers(NamedTuple):
    """A case may have no state, or several."""

    cases: Array  # the index of each state's case
    states: Equilibria
    failure: Array  # for each case, why it has no state, or 0

    @classmethod
    def one_each(cls, states: Equilibria) -> "Answers":
        cases = np.flatnonzero(states.failure == 0)
        return cls(cases, states.at(cases) if states.failure.any() else states, states.failure)

    @classmethod
    def gathered(cls, count: int, parts: Sequence[tuple[Array, "Answers"]]) -> "Answers":
        """From the answers to some of `count` cases each. A case that has none keeps the first failure."""
        failure = np.zeros(count, np.int8)
        for cases, answers in reversed(parts):
            failure[cases] = answers.failure
        cases = np.concatenate([cases[answers.cases] for cases, answers in parts])
        failure[cases] = 0
        states = Equilibria.joined([answers.states for _, answers in parts])
        order = np.lexsort([states.P, states.T, cases])
        return cls(cases[order], states.at(order), failure)

    def without(self, failure: Array) -> "Answers":
        """`failure` has, for each state, why it is no answer after all, or 0."""
        if not failure.any():
            return self
        is_kept, by_case = failure == 0, self.failure.copy()
        by_case[self.cases] = failure
        by_case[self.cases[is_kept]] = 0
        return Answers(self.cases[is_kept], self.states.at(is_kept), by_case)
