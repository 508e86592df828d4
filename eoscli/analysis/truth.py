"""The truth about a row: its error against the fluid's reference equation, or else against its bundled data."""

from functools import cached_property

import numpy as np

from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.specs.identity import original_of
from eoscli.reading.specs.model_spec import load_model_spec
from eoscli.reading.tables.data import MAIN_PROPERTIES, Data, reference_data
from eoscli.solvers.pure import saturation, single_phase
from eoscli.solvers.pure.saturation import main_properties
from eoscli.solvers.pure.single_phase import Branch
from eoscli.systems.model import Model, with_reference_equation


@quiet
def _per_cent(found: Array, known: Array) -> Array:
    errors: Array = 100 * (found / known - 1)
    return np.where(np.isfinite(errors), errors, np.nan)


def _saturation(model: Model, T: Array) -> dict[str, Array]:
    return main_properties(saturation.at_temperature(model.equation, model.equation.reduced_T(T)))


class Truth:
    """Errors are in per cent, and NaN where nothing is known."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.original = original_of(model.fluid) if model.has_scale else None
        self.has_equation = with_reference_equation(self.original) is not None

    @cached_property
    def best(self) -> Model:
        return Model(load_model_spec("best"), self.original)

    @property
    def is_best(self) -> bool:
        return self.model.spec.label == self.best.spec.label and self.model.equation.Tc == self.best.equation.Tc

    @cached_property
    def _data(self) -> Data | None:
        return reference_data(self.original)

    def _known(self, T: Array) -> dict[str, Array]:
        if self.has_equation:
            return _saturation(self.best, T)
        data = self._data
        return {name: data.interpolated(name, T) if data else np.full(len(T), np.nan) for name in MAIN_PROPERTIES}

    def saturation_errors(self, state: saturation.Saturated, of_best: bool = False) -> dict[str, Array]:
        T = state.Tr * self.model.equation.Tc
        found = _saturation(self.best, T) if of_best else main_properties(state)
        return {name: _per_cent(found[name], known) for name, known in self._known(T).items()}

    def density_errors(self, T: Array, P: Array, rho: Array, branch: Branch | None) -> Array:
        validity = self.best.built.validity if self.has_equation else None
        if validity is None:
            return np.full(len(T), np.nan)
        known = single_phase.at_pressure(self.best.equation, T, P, branch)
        holds = (known.failure == 0) & (T <= validity.T_max) & (P <= validity.P_max) & ~validity.is_solid(T, P)
        return _per_cent(rho, np.where(holds, known.rho, np.nan))
