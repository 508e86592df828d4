"""A pure fluid's stable state from any two inputs."""

import numpy as np

from eoscli.calculations.cases import CaseBlock
from eoscli.calculations.run import Outcome
from eoscli.calculations.states import States, needs_ideal_gas, solved_by_pair
from eoscli.helmholtz.equation import Isotherms, snapped
from eoscli.numerics.arrays import BLOCK, quiet
from eoscli.properties.bulk import Bulk
from eoscli.solvers.equilibria import Equilibria
from eoscli.solvers.failure import Failure
from eoscli.solvers.pure.single_phase import LIQUID, Phase
from eoscli.solvers.search.answers import Answers
from eoscli.solvers.search.pure import PureSearch
from eoscli.systems import cautions
from eoscli.systems.phases import Phases

_PUBLISHED_TC = 1e-6  # relative: how far a reference equation's stated Tc may be from its own


class PureStates:
    block_size = BLOCK

    def __init__(self, phases: Phases) -> None:
        self.phases, self.system = phases, phases.model

    @quiet
    def at(self, block: CaseBlock) -> Outcome[States]:
        model = self.system
        answers = solved_by_pair(block, 1, self._answers)
        phase, bulk = self._bulk(answers.states)
        if model.built.validity:  # an empirical equation may have a negative cv far from its data
            failure = np.where(
                np.bincount(bulk.points, bulk.phases.cv <= 0, len(answers.cases)), Failure.NEGATIVE_CV, 0
            )
            if failure.any():
                answers = answers.without(failure)
                phase, bulk = self._bulk(answers.states)
        states = answers.states
        is_supercritical = (snapped(states.T / model.equation.Tc) >= 1) & (model.equation.reduced_P(states.P) >= 1)
        rows = States(block.where(answers.cases), states, bulk, is_supercritical)
        return Outcome(rows, answers.failure, cautions.about_phases(model, phase))

    def _answers(self, block: CaseBlock) -> Answers:
        temperatures = self.system.search_range(needs_ideal_gas(block.inputs))
        return PureSearch(self.system.equation, self.phases.ideal_gas, temperatures).answers(block.inputs)

    def _bulk(self, states: Equilibria) -> tuple[Phase, Bulk]:
        equation, (points, slots) = self.system.equation, states.phases()
        Tr, eta, count = snapped(states.T[points] / equation.Tc), states.eta[slots, points], len(points)
        Tr[(np.abs(Tr - 1) < _PUBLISHED_TC) & (eta == equation.critical.eta)] = 1  # as its published constants name it
        rho = Isotherms(equation, Tr).density(eta)
        phase = Phase(Tr, eta, states.P[points], rho, np.full(count, LIQUID), np.zeros(count, np.int8))
        return phase, Bulk(self.phases.state(phase), points, states.fraction[slots, points], len(states.T))
