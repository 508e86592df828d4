"""The deviations of one or more fluids from their saturation data, for trial parameters."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.analysis.deviations import Comparison, compare
from eoscli.analysis.objective import MISSED, NO_MODEL, PRIOR, Objective, scaled_up
from eoscli.errors import InputError
from eoscli.helmholtz.equation import Equation
from eoscli.models.family import Built
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.tables.data import Data
from eoscli.solvers.pure.dome import Coexistence, nearby_pairs
from eoscli.systems.design import Design

_HOTTEST = 0.98  # of the highest temperature in the data
# A parameter that is one spread from its usual value costs as much as a deviation of 0.01 % in a property.
_PULL, _PULL_WEIGHT = 0.01, 0.01


class Case(NamedTuple):
    design: Design
    fluid: Fluid
    data: Data

    @property
    def label(self) -> str:
        return self.fluid.label


class _Trial(NamedTuple):
    equation: Equation
    w: Array
    phases: Coexistence
    has_new_shape: bool


def _hottest(T: Array) -> Array:
    """The points that may lie at the critical point or next to it; never more than half of them."""
    hottest: Array = T > max(_HOTTEST * T.max(), np.median(T))
    return hottest


class PureObjective(Objective):
    """Where the parameters change the shape, each trial starts from the last one's phases instead of tracing anew."""

    def __init__(
        self,
        cases: Sequence[Case],
        names: Sequence[str],
        weights: Mapping[str, float],
        reduced: bool,
        on_trial: Callable[[], None],
    ) -> None:
        super().__init__(names, on_trial)
        self.cases, self._reduced = cases, reduced
        self._given = [~np.isnan(list(case.data.values.values())) for case in cases]
        self.traces_anew = False
        self._last: list[_Trial | None] = [None] * len(cases)
        parts = cases[0].design.recipe.parts.values()
        self.changes = [
            ([list(names).index(name) for name in part.parameters], part.coordinates)
            for part in parts
            if part.coordinates and set(part.parameters) <= set(names)
        ]
        # Without the vapour's density, the data say little about a shape.
        is_sparse = not any("rho_v" in case.data.values for case in cases)
        self._usual = [
            (list(names).index(name), float(part.starts[name][0]), spread)
            for part in parts
            for name, spread in part.spreads.items()
            if is_sparse and name in names
        ]
        series = [
            (name, own, _hottest(case.data.T))
            for case, given in zip(cases, self._given, strict=True)
            for name, own in zip(case.data.values, given, strict=True)
        ]
        counts, pulls = [int(own.sum()) for _, own, _ in series], len(self._usual)
        # Each property of each fluid counts as its mean deviation, however many points it has.
        weights = scaled_up({name: weights.get(name, 1.0) for name, _, _ in series})
        shares = [weights[name] / max(own.sum(), 1) / len(cases) for name, own, _ in series]
        self.weights = np.repeat([*shares, _PULL_WEIGHT, 1.0], [*counts, pulls, 1])  # the last is for any strain
        self.groups = np.repeat([*range(len(series)), PRIOR], [*counts, pulls + 1])
        self.is_deferred = np.concatenate([*(hottest[own] for _, own, hottest in series), np.zeros(pulls + 1, bool)])

    def scale(self, start: Array) -> Array:
        """A shift is measured against the critical volume."""
        equation = self.built(self.cases[0], start).equation
        scale = np.where(np.array(self.names) == "shift", 0.25 / equation.rho_c, super().scale(start))
        for place, _, spread in self._usual:
            scale[place] = min(scale[place], 10 * spread)
        return scale

    def built(self, case: Case, x: Array) -> Built:
        return case.design.build(dict(zip(self.names, x, strict=True)))[0]

    def comparison(self, case: Case, built: Built) -> Comparison:
        return compare(built, case.fluid, case.data, self._reduced)

    def _trial(self, index: int, x: Array) -> tuple[Comparison, float]:
        case, last = self.cases[index], None if self.traces_anew else self._last[index]
        near = last.equation.critical if last and last.has_new_shape else None
        built, _ = case.design.build(dict(zip(self.names, x, strict=True)), near)
        equation = built.equation
        has_new_shape = last is not None and (last.has_new_shape or equation.shape is not last.equation.shape)

        def curve(w: Array) -> Coexistence:
            known = (last.equation.critical, last.w, last.phases) if last and has_new_shape else None
            phases = nearby_pairs(equation.shape, equation.critical, w, known)
            if np.isfinite(phases.ln_p).all():
                self._last[index] = _Trial(equation, w, phases, has_new_shape)
            return phases

        return compare(built, case.fluid, case.data, self._reduced, curve), built.strain() if built.strain else 0.0

    @quiet
    def log_ratios(self, x: Array) -> tuple[Array, Array]:
        self._on_trial()
        ratios, solved, strain = [], [], 0.0
        for index, given in enumerate(self._given):
            try:
                found, own_strain = self._trial(index, x)
            except InputError:
                ratios.append(np.full(given.sum(), NO_MODEL))
                solved.append(np.zeros(given.sum(), bool))
                continue
            strain += own_strain
            logs = np.log([found.model[name] / found.data[name] for name in found.data])
            is_solved = np.isfinite(logs)
            if not is_solved.all():
                # It grows with the distance from having two phases, which leads a hopeless start back towards them.
                logs = np.where(is_solved, logs, MISSED + np.fmin(np.abs(found.state.w), NO_MODEL - MISSED))
            ratios.append(logs[given])
            solved.append(is_solved[given])
        pulls = np.array([*(_PULL * (x[place] - usual) / spread for place, usual, spread in self._usual), strain**2])
        return np.concatenate([*ratios, pulls]), np.concatenate([*solved, np.ones(len(pulls), bool)])

    def is_confirmed(self, x: Array) -> bool:
        """Whether the model, solved afresh, gives what the trials saw."""
        followed = self.log_ratios(x)[0]
        last, self._last = self._last, [None] * len(self.cases)
        afresh, self._last = self.log_ratios(x)[0], last
        return bool(np.allclose(followed, afresh, rtol=0, atol=1e-6))
