"""What a fit minimizes: the deviations of one or more fluids from their data, for trial parameters."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.analysis.deviations import Comparison, compare
from eoscli.assembly.build import build_equation
from eoscli.errors import InputError
from eoscli.helmholtz.equation import Equation
from eoscli.numerics.arrays import Array, quiet
from eoscli.parameters.recipe import Recipe
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.tables.data import Data

# What a point with no answer counts as, in ln(model/data). It grows with the distance from having two phases, which
# leads a hopeless start back towards them.
_MISSED = 5.0
_NO_MODEL = 50.0
_HOTTEST = 0.98  # of the highest temperature in the data


class Case(NamedTuple):
    recipe: Recipe
    fluid: Fluid
    data: Data

    @property
    def label(self) -> str:
        return self.fluid.label


def _hottest(T: Array) -> Array:
    """The points that may lie at the critical point or next to it; never more than half of them."""
    hottest: Array = T > max(_HOTTEST * T.max(), np.median(T))
    return hottest


class Objective:
    def __init__(
        self,
        cases: Sequence[Case],
        names: Sequence[str],
        weights: Mapping[str, float],
        reduced: bool,
        on_trial: Callable[[], None],
    ) -> None:
        self.cases = cases
        self.names = names
        self._reduced = reduced
        self._on_trial = on_trial
        self._given = [~np.isnan(list(case.data.values.values())) for case in cases]
        # Each property of each fluid counts as its mean deviation, however many points it has.
        self.weights: Array = np.concatenate(
            [
                np.full(count, weights.get(name, 1.0) / max(count, 1) / len(cases))
                for case, given in zip(cases, self._given, strict=True)
                for name, count in zip(case.data.values, given.sum(axis=1), strict=True)
            ]
        )
        self.is_hottest: Array = np.concatenate(
            [(given & _hottest(case.data.T))[given] for case, given in zip(cases, self._given, strict=True)]
        )

    def equation(self, case: Case, x: Array) -> Equation:
        return build_equation(case.recipe, dict(zip(self.names, x, strict=True)))

    def comparison(self, case: Case, equation: Equation) -> Comparison:
        return compare(equation, case.fluid, case.data, self._reduced)

    @quiet
    def log_ratios(self, x: Array) -> tuple[Array, Array]:
        """ln(model/data) of every datum, and which of them the model really gave."""
        self._on_trial()
        ratios, solved = [], []
        for case, given in zip(self.cases, self._given, strict=True):
            try:
                found = self.comparison(case, self.equation(case, x))
            except InputError:
                ratios.append(np.full(given.sum(), _NO_MODEL))
                solved.append(np.zeros(given.sum(), bool))
                continue
            logs = np.log([found.model[name] / found.data[name] for name in found.data])
            is_solved = np.isfinite(logs)
            if not is_solved.all():
                logs = np.where(is_solved, logs, _MISSED + np.fmin(np.abs(found.state.w), _NO_MODEL - _MISSED))
            ratios.append(logs[given])
            solved.append(is_solved[given])
        return np.concatenate(ratios), np.concatenate(solved)

    def deviations(self, x: Array) -> Array:
        """model/data - 1."""
        logs, solved = self.log_ratios(x)
        return np.where(solved, np.expm1(logs.clip(max=100)), logs)
