"""A model bound to a fluid: its states, and why a point has none."""

from functools import cached_property, partial

import numpy as np

from eoscli.errors import InputError
from eoscli.models.family import Built
from eoscli.properties.ideal_gas import Anchor, ContinuedGas, IdealGas, IntegratedGas
from eoscli.reading.specs import bundled
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.identity import original_of
from eoscli.reading.specs.model_spec import ModelSpec
from eoscli.reading.specs.node import Node
from eoscli.solvers.failure import Failure
from eoscli.solvers.search.answers import TemperatureRange
from eoscli.systems import best
from eoscli.systems.design import Design
from eoscli.systems.system import SI, System
from eoscli.units.choice import Units
from eoscli.units.units import Dimension

# How far a state is sought, for an equation that states no range; and beyond the range of one that does
_COLDEST_TR, _HOTTEST_TR, HOTTEST_SOUGHT = 0.1, 20, 5000.0
_BEYOND_T_MAX = 1.5


class Model(System):
    """What `eoscli.load` returns. Pass it to the other functions; its attributes are not a public interface."""

    def __init__(self, spec: ModelSpec, fluid: Fluid | None) -> None:
        self.asked = spec
        self.spec = best.for_fluid(spec, fluid)
        self.fluid = fluid
        self.design = Design(self.spec, fluid)
        self.built, self.values = self.design.build()
        self.recipe, self.has_scale, self.equation = self.design.recipe, self.design.has_scale, self.built.equation

    def __reduce__(self) -> tuple[type["Model"], tuple[ModelSpec, Fluid | None]]:
        """A copy is built anew from the same specs."""
        return Model, (self.asked, self.fluid)

    @property
    def label(self) -> str:
        return self.fluid.label if self.fluid else ""

    @property
    def molar_mass(self) -> float | None:
        return self.built.molar_mass or self.recipe.constants.get("molar_mass")

    @cached_property
    def fit_record(self) -> Node | None:
        """What the spec says of its fit to this fluid."""
        entries = (self.fluid.find_in(layer.fitted_to) for layer in self.spec.layers if self.fluid)
        return next(filter(None, entries), None)

    @cached_property
    def ideal_gas(self) -> IdealGas:
        return ideal_gas_of(self.built, self.fluid)

    def require_scale(self) -> None:
        """Raise the error that names the missing constant, unless results can be given in SI units."""
        if not self.has_scale:
            for name in self.design.family.scales:
                self.values[name]

    def search_range(self, needs_ideal_gas: bool) -> TemperatureRange:
        equation, validity = self.equation, self.built.validity
        T_max = _BEYOND_T_MAX * validity.T_max if validity else max(_HOTTEST_TR * equation.Tc, HOTTEST_SOUGHT)
        temperatures = TemperatureRange(equation.lowest_T or _COLDEST_TR * equation.Tc, T_max)
        return (
            temperatures.within_cp_ideal(*known_range(self.ideal_gas, self.title)) if needs_ideal_gas else temperatures
        )

    def stated_range(self, name: str) -> tuple[float, float] | None:
        return next((layer.ranges[name] for layer in self.spec.layers if name in layer.ranges), None)

    def reason(self, failure: int, units: Units = SI) -> str:
        equation, reason = self.equation, super().reason(failure, units)
        if failure == Failure.ABOVE_TC and self.has_scale:
            return f"{reason}, Tc = {units.show(equation.Tc, Dimension.TEMPERATURE, inwards=-1)}"
        if failure == Failure.ABOVE_PC:
            return f"{reason}, Pc = {units.show(equation.Pc, Dimension.PRESSURE, inwards=-1)}"
        if failure == Failure.BELOW_RANGE:
            lowest = units.show(equation.lowest_T, Dimension.TEMPERATURE, inwards=1)
            return f"{reason}, {lowest} (--eos soft can be extrapolated below it)"
        return reason


def ideal_gas_of(built: Built | None, fluid: Fluid | None) -> IdealGas:
    if built and built.ideal_gas:
        return built.ideal_gas
    if fluid is None or fluid.cp_ideal is None:
        return IdealGas()
    gas = IntegratedGas(fluid.cp_ideal.__call__, fluid.cp_ideal.holds, lambda: _anchor(fluid))
    gas.T_min, gas.T_max = fluid.cp_ideal.T_min, fluid.cp_ideal.T_max
    return gas


def known_range(gas: IdealGas, title: str) -> tuple[float, float]:
    """Of the temperatures at which h, s and u are known."""
    if type(gas) is IdealGas:
        raise InputError(f"{title} has no h, s or u, since the fluid has no cp_ideal. Add that, or give other inputs")
    return gas.T_min, gas.T_max


def with_reference_equation(fluid: Fluid | None) -> Fluid | None:
    """The bundled fluid behind this one, if it has a reference equation."""
    original = original_of(fluid)
    return original if original and original.stem in bundled.fluid_stems() else None


def reference_gas(stem: str) -> IdealGas:
    from eoscli.models.reference.family import bundled_coefficients

    return bundled_coefficients(stem).gas


def gas_in_mixture(gas: IdealGas, fluid: Fluid) -> IdealGas:
    """A mixture stays fluid where a component's cp_ideal has ended, as air does below argon's triple point."""
    original, cp_ideal = with_reference_equation(fluid), fluid.cp_ideal
    if not (isinstance(gas, IntegratedGas) and cp_ideal and original and original.stem):
        return gas
    return ContinuedGas(gas, cp_ideal.T_min, cp_ideal.T_max, partial(reference_gas, original.stem))


def _anchor(fluid: Fluid) -> Anchor:
    """The reference equation's ideal gas at Tc, so that all tables of one fluid can be laid side by side."""
    original = with_reference_equation(fluid)
    if original is None or original.stem is None:
        return Anchor()
    gas, T = reference_gas(original.stem), np.array([original.constants["Tc"]])
    return Anchor(float(T[0]), float(gas.h(T)[0]), float(gas.s(T)[0]))
