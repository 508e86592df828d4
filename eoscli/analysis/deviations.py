"""How far a model is from saturation data."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from eoscli.constants import R
from eoscli.helmholtz.equation import Equation
from eoscli.numerics.arrays import BLOCK, Array, quiet
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.tables.data import Data, critical_scale
from eoscli.solvers.pure.saturation import Saturated, at_temperature

_EDGE = 1e-8  # the bundled data end at 0.98 Tc only to nine digits


class Comparison(NamedTuple):
    """In SI units, or with each side reduced by its own critical values. NaN marks what is unknown or unsolved."""

    T: Array
    data: Mapping[str, Array]
    model: Mapping[str, Array]
    state: Saturated

    @property
    def missed(self) -> int:
        return int(np.count_nonzero(self.state.failure))

    @property
    def solved(self) -> int:
        return len(self.T) - self.missed

    def deviations(self, name: str) -> Array:
        """In per cent."""
        deviations: Array = 100 * (self.model[name] / self.data[name] - 1)
        return deviations

    def aad(self, name: str) -> float:
        """The average absolute deviation in per cent, over the points that have one."""
        sizes = np.abs(self.deviations(name)) if name in self.data else np.empty(0)
        sizes = sizes[np.isfinite(sizes)]
        return float(sizes.mean()) if len(sizes) else np.nan


def within(data: Data, limits: tuple[float, float]) -> Data:
    """The points in a range of T over the real fluid's Tc."""
    Tr = data.T / critical_scale(data.fluid, "T")
    return data.where((Tr >= limits[0] - _EDGE) & (Tr <= limits[1] + _EDGE))


def model_scale(equation: Equation, name: str) -> float:
    """The model's own critical value, by which a property is reduced."""
    return {"T": equation.Tc, "P_sat": equation.Pc, "dH_vap": R * equation.Tc, "cp_l": R}.get(name) or equation.rho_c


@quiet
def compare(equation: Equation, fluid: Fluid | None, data: Data, reduced: bool) -> Comparison:
    state = at_temperature(equation, data.T / (critical_scale(data.fluid, "T") if reduced else equation.Tc))
    found = {"P_sat": state.P, "rho_l": state.rho_l, "rho_v": state.rho_v, "dH_vap": state.dH_vap}
    if "cp_l" in data.values:
        parts = [
            Saturated(*(array[start : start + BLOCK] for array in state)) for start in range(0, len(data.T), BLOCK)
        ]
        found["cp_l"] = np.concatenate([saturated_cp(equation, fluid, part, liquid=True) for part in parts])
    model = {name: np.where(state.failure, np.nan, found[name]) for name in data.values}
    if not reduced:
        return Comparison(data.T, data.values, model, state)
    return Comparison(
        state.Tr,
        {name: column / critical_scale(data.fluid, name) for name, column in data.values.items()},
        {name: column / model_scale(equation, name) for name, column in model.items()},
        state,
    )


def saturated_cp(equation: Equation, fluid: Fluid | None, state: Saturated, liquid: bool) -> Array:
    """NaN where the ideal gas's is unknown, and at the critical point."""
    from eoscli.solvers.pure.single_phase import saturated_residuals

    if fluid is None or fluid.cp_ideal is None:
        return np.full(len(state.Tr), np.nan)
    cp = fluid.cp_ideal(state.Tr * equation.Tc) + saturated_residuals(equation, state, liquid).cp
    return np.where(np.isfinite(cp), cp, np.nan)
