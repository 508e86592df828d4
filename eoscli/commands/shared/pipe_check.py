"""Whether a pure fluid's rows are so far from the truth that even a pipe should be told.

Every run that is not watched pays for this, so a few rows of each block are kept, and judged by the bundled data.
"""

import numpy as np

from eoscli.constants import LARGE_ERROR, LARGE_ERROR_OF_DEFAULT
from eoscli.errors import Notice
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.specs.identity import unchanged_stem
from eoscli.reading.tables.data import MAIN_PROPERTIES, Data, reference_data
from eoscli.solvers.pure.saturation import at_temperature, main_properties
from eoscli.systems import best
from eoscli.systems.model import Model, with_reference_equation

_SAMPLES = 24  # of each block
_NEARLY_IDEAL = 0.05  # in Z


def _sample(T: Array) -> Array | slice:
    if len(T) <= _SAMPLES:
        return slice(None)
    return np.append(np.arange(0, len(T), len(T) // _SAMPLES), [T.argmin(), T.argmax()])


class PipeCheck:
    def __init__(self, model: Model, is_default: bool) -> None:
        self.model, self._is_default = model, is_default
        self._limit = LARGE_ERROR_OF_DEFAULT if is_default else LARGE_ERROR
        self._saturated, self._liquids = [np.empty(0)], [np.empty(0)]  # temperatures
        self._dense = [np.empty((3, 0))]  # T, P and rho of other states that are far from ideal

    def add_saturation(self, T: Array) -> None:
        self._saturated.append(T[_sample(T)])

    def add_phases(self, T: Array, P: Array, rho: Array, is_liquid: Array) -> None:
        """For stable phases."""
        liquids = T[is_liquid]
        self._liquids.append(liquids[_sample(liquids)])
        is_dense = ~is_liquid & (np.abs(P / (rho * self.model.equation.R * T) - 1) > _NEARLY_IDEAL)
        self._dense.append(np.array([T, P, rho])[:, is_dense][:, _sample(T[is_dense])])

    @quiet
    def notices(self) -> list[Notice]:
        model = self.model
        if model.built.validity or not model.has_scale or not (data := reference_data(model.fluid, MAIN_PROPERTIES)):
            return []
        errors = self._against(data, np.concatenate(self._liquids), ["rho_l"])
        errors |= self._against(data, np.concatenate(self._saturated), list(data.values))
        if not any(size > self._limit for size in errors.values()):
            errors = self._against_equation(data)
        large = [f"{size:.0f} % in {name}" for name, size in errors.items() if size > self._limit]
        if not large:
            return []
        text = f"{model.title} is off by up to {', '.join(large)}"
        if self._is_default or (model.fluid and unchanged_stem(model.fluid) and not best.is_best(model.asked)):
            text += ". Use --eos best"
        return [Notice("accuracy", text)]

    def _against(self, data: Data, T: Array, names: list[str]) -> dict[str, float]:
        T = T[(data.T[0] <= T) & (data.T[-1] >= T)]
        if not len(T):
            return {}
        found = at_temperature(self.model.equation, T / self.model.equation.Tc)
        values = main_properties(found)
        return {
            name: _largest(100 * (values[name] / data.interpolated(name, T) - 1)[found.failure == 0]) for name in names
        }

    def _against_equation(self, data: Data) -> dict[str, float]:
        """For the rows that the data do not reach. Those beside the critical point count only if they are all."""
        T, (dense_T, P, rho) = np.concatenate(self._saturated), np.hstack(self._dense)
        T = T if (data.T[-1] < T).all() else T[data.T[0] > T]
        if not (len(T) or len(P)) or not with_reference_equation(self.model.fluid):
            return {}
        from eoscli.analysis.truth import Truth

        truth, errors = Truth(self.model), {}
        if len(T):
            errors = truth.saturation_errors(at_temperature(self.model.equation, T / self.model.equation.Tc))
        if len(P):
            errors["rho"] = truth.density_errors(dense_T, P, rho, None)
        return {name: _largest(own) for name, own in errors.items()}


def _largest(errors: Array) -> float:
    return float(np.fmax.reduce(np.abs(errors), initial=0))
