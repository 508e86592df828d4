"""How far a model is from saturation data."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.equation import Equation
from eoscli.models.family import Built
from eoscli.numerics.arrays import BLOCK, Array, quiet
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.tables.data import Data, critical_scale
from eoscli.solvers.pure.dome import Coexistence
from eoscli.solvers.pure.saturation import Saturated, at_temperature, main_properties
from eoscli.systems.model import ideal_gas_of

_EDGE = 1e-8  # the bundled data end at 0.98 Tc only to nine digits


def mean_size(deviations: Array) -> float:
    """Over those that are known."""
    sizes = np.abs(deviations[np.isfinite(deviations)])
    return float(sizes.mean()) if len(sizes) else np.nan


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
        return mean_size(self.deviations(name)) if name in self.data else np.nan


def within(data: Data, limits: tuple[float, float]) -> Data:
    """The points in a range of T over the real fluid's Tc."""
    Tr = data.T / critical_scale(data.fluid, "T")
    return data.where((Tr >= limits[0] - _EDGE) & (Tr <= limits[1] + _EDGE))


def model_scale(equation: Equation, name: str) -> float:
    """The model's own critical value, by which a property is reduced."""
    scales = {"T": equation.Tc, "P_sat": equation.Pc, "dH_vap": equation.R * equation.Tc, "cp_l": equation.R}
    return scales.get(name) or equation.rho_c


@quiet
def compare(
    built: Built, fluid: Fluid | None, data: Data, reduced: bool, curve: Callable[[Array], Coexistence] | None = None
) -> Comparison:
    equation = built.equation
    Tr = data.T / critical_scale(data.fluid, "T") if reduced else equation.reduced_T(data.T)
    state = at_temperature(equation, Tr, curve)
    found = main_properties(state)
    if "cp_l" in data.values:
        found["cp_l"] = _liquid_cp(built, fluid, state)
    if not reduced:
        return Comparison(data.T, data.values, {name: found[name] for name in data.values}, state)
    return Comparison(
        state.Tr,
        {name: column / critical_scale(data.fluid, name) for name, column in data.values.items()},
        {name: found[name] / model_scale(equation, name) for name in data.values},
        state,
    )


def _liquid_cp(built: Built, fluid: Fluid | None, state: Saturated) -> Array:
    from eoscli.properties.residual import PureResidual
    from eoscli.properties.state import State
    from eoscli.solvers.pure.single_phase import saturated_phase

    equation, gas = built.equation, ideal_gas_of(built, fluid)
    cp = []
    for start in range(0, len(state.Tr), BLOCK):
        liquid = saturated_phase(equation, state.where(slice(start, start + BLOCK)), "liquid")
        cp.append(State(PureResidual(equation, liquid.Tr, liquid.eta, liquid.P), gas, None).cp)
    return np.concatenate(cp)
