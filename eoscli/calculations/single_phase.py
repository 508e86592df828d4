"""One phase of a pure fluid at each T and P, or the equation's own isotherm at each T and density."""

from typing import NamedTuple

import numpy as np

from eoscli.calculations.cases import CaseBlock
from eoscli.calculations.run import Outcome
from eoscli.numerics.arrays import Array
from eoscli.properties.state import State
from eoscli.solvers.failure import Failure
from eoscli.solvers.pure import single_phase
from eoscli.solvers.pure.single_phase import METASTABLE, PHASES, UNSTABLE, Branch
from eoscli.systems import cautions
from eoscli.systems.phases import Phases


class SinglePhases(NamedTuple):
    cases: Array  # the index of each row's case
    T: Array  # exactly as it was asked for
    kind: Array  # indices into PHASES
    state: State

    def column(self, name: str) -> Array:
        if name == "phase":
            return np.asarray(PHASES[self.kind])
        if name == "quality":
            return np.full(len(self.T), np.nan)
        return self.T if name == "T" else np.asarray(getattr(self.state, name))


def single_phases(phases: Phases, branch: Branch | None, block: CaseBlock) -> Outcome[SinglePhases]:
    model, T = phases.model, block.inputs["T"]
    if "rho" in block.inputs:
        phase = single_phase.at_density(model.equation, T, block.inputs["rho"])
    else:
        phase = single_phase.at_pressure(model.equation, T, block.inputs["P"], branch)
    state, kind = phases.state(phase), phase.kind
    is_unresolved = (phase.failure == 0) & np.isnan(state.ln_phi) & (state.P > 0)
    failure = np.where(is_unresolved, Failure.NOT_CONVERGED, phase.failure)
    if model.built.validity:  # an empirical equation may have a negative cv far from its data
        if "rho" in block.inputs:
            kind = np.where((kind == METASTABLE) & (state.cv <= 0), UNSTABLE, kind)
        failure = np.where((failure == 0) & (kind != UNSTABLE) & (state.cv <= 0), Failure.NEGATIVE_CV, failure)
    phase, is_solved = phase._replace(kind=kind), failure == 0
    if not is_solved.all():
        phase = phase.where(is_solved)
        state = phases.state(phase)
    rows = SinglePhases(block.indices[is_solved], T[is_solved], phase.kind, state)
    return Outcome(rows, failure, cautions.about_phases(model, phase))
