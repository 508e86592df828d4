"""A model's phases with all their properties, on the zero of enthalpy and entropy that the user chose."""

import numpy as np

from eoscli.constants import ATMOSPHERE
from eoscli.errors import InputError, quoted, suggestion
from eoscli.numerics.arrays import Array
from eoscli.properties.ideal_gas import STANDARD_PRESSURE, IdealGas, OffsetGas
from eoscli.properties.state import State
from eoscli.solvers.failure import Failure
from eoscli.solvers.pure import saturation, single_phase
from eoscli.solvers.pure.single_phase import Branch, Phase
from eoscli.systems.model import Model, with_reference_equation

DATUMS = {
    "iir": "IIR: h = 200 kJ/kg and s = 1 kJ/(kg K) for the saturated liquid at 0 degC",
    "ashrae": "ASHRAE: h = s = 0 for the saturated liquid at -40 degC",
    "nbp": "NBP: h = s = 0 for the saturated liquid at 1 atm",
}
DATUM_TEMPERATURES = {"iir": 273.15, "ashrae": 233.15}
_IDEAL_GAS_DATUM = "h = s = 0 for the ideal gas at 298.15 K and {}"
_SAME_H, _SAME_S = 1.0, 0.005  # J/mol and J/(mol K): equations give their offsets to few digits


def parse_datum(text: str | None) -> str:
    name = (text or "default").lower()
    if name != "default" and name not in DATUMS:
        raise InputError(f"unknown datum {quoted(name)}. {suggestion(name, ['default', *DATUMS])}")
    return name


def datum_values(datum: str, molar_mass: float) -> tuple[float, float]:
    """The molar h and s that it gives its liquid."""
    return (200e3 * molar_mass, 1e3 * molar_mass) if datum == "iir" else (0.0, 0.0)


def parse_branch(text: str | None) -> Branch | None:
    branches: dict[str, Branch] = {"liquid": "liquid", "vapour": "vapour", "vapor": "vapour", "gas": "vapour"}
    if text is not None and text.lower() not in branches:
        raise InputError(f"unknown phase {quoted(text)}. Choose liquid or vapour")
    return None if text is None else branches[text.lower()]


class Phases:
    def __init__(self, model: Model, datum: str = "default") -> None:
        self.model, self._datum = model, datum
        self._gas: IdealGas = model.ideal_gas
        if datum != "default":
            offsets = self._offsets(datum)
            if isinstance(offsets, str):
                raise InputError(f"the datum {datum} does not exist for {model.title}: {offsets}. Choose another")
            self._gas = OffsetGas(model.ideal_gas, *offsets)

    def saturated(self, state: saturation.Saturated, branch: Branch) -> State:
        return self._state(single_phase.saturated_phase(self.model.equation, state, branch))

    def at_pressure(self, T: Array, P: Array, branch: Branch | None = None) -> tuple[State, Array]:
        """The states, and why any has failed."""
        return self._checked(single_phase.at_pressure(self.model.equation, T, P, branch))

    def at_density(self, T: Array, rho: Array) -> tuple[State, Array]:
        phase = single_phase.at_density(self.model.equation, T, rho)
        if self.model.built.validity and (metastable := phase.kind == single_phase.METASTABLE).any():
            is_unstable = metastable & (self._state(phase).cv <= 0)
            phase = phase._replace(kind=np.where(is_unstable, single_phase.UNSTABLE, phase.kind))
        return self._checked(phase)

    def _state(self, phase: Phase) -> State:
        return State(self.model.equation, phase, self._gas, self.model.molar_mass)

    def _checked(self, phase: Phase) -> tuple[State, Array]:
        state, failure = self._state(phase), phase.failure
        unresolved = (failure == 0) & np.isnan(state.ln_phi) & (state.P > 0)
        failure = np.where(unresolved, Failure.NOT_CONVERGED, failure)
        if self.model.built.validity:
            is_real = (failure == 0) & (phase.kind != single_phase.UNSTABLE)
            failure = np.where(is_real & (state.cv <= 0), Failure.NEGATIVE_CV, failure)
        return state, failure

    def _offsets(self, datum: str) -> tuple[float, float] | str:
        """What the datum adds to the default h and s; or why it does not exist."""
        model, equation = self.model, self.model.equation
        if datum in DATUM_TEMPERATURES:
            point = saturation.at_temperature(equation, np.array([DATUM_TEMPERATURES[datum] / equation.Tc]))
        else:
            point = saturation.at_pressure(equation, np.array([ATMOSPHERE]))
        if point.failure[0]:
            return f"its liquid would be {Failure(point.failure[0]).reason}"
        if point.Tr[0] * equation.Tc < model.recipe.constants.get("T_triple", 0) * (1 - 1e-6):
            return "its liquid would be below the triple point"
        if datum == "iir" and not model.molar_mass:
            return "it needs the molar mass"
        liquid = self.saturated(point, "liquid")
        if np.isnan(liquid.h[0]):
            return "the fluid has no ideal-gas heat capacity at its temperature"
        h, s = datum_values(datum, model.molar_mass or np.nan)
        return h - liquid.h[0], s - liquid.s[0]

    def describe_datum(self) -> str:
        if self._datum != "default":
            return DATUMS[self._datum]
        if self.model.built.ideal_gas:
            return self._recognized_datum() or "the reference equation's own"
        if with_reference_equation(self.model.fluid):
            return "the ideal gas has the reference equation's h and s at Tc"
        return _IDEAL_GAS_DATUM.format("1 bar")

    def _recognized_datum(self) -> str:
        """The labels that come with reference equations are unreliable, so the usual datums are tried."""

        def is_zero(h: float, s: float) -> bool:
            return bool(abs(h) < _SAME_H and abs(s) < _SAME_S)

        equation, room = self.model.equation, np.array([298.15])
        lowest = self.saturated(
            saturation.at_temperature(equation, np.array([equation.lowest_T / equation.Tc])), "liquid"
        )
        if is_zero(lowest.u[0], lowest.s[0]):
            return f"u = s = 0 for the saturated liquid at {equation.lowest_T:g} K"
        for name, pressure in (("1 bar", STANDARD_PRESSURE), ("1 atm", ATMOSPHERE)):
            if is_zero(self._gas.h(room)[0], self._gas.s(room)[0] - equation.R * np.log(pressure / STANDARD_PRESSURE)):
                return _IDEAL_GAS_DATUM.format(name)
        offsets = {datum: self._offsets(datum) for datum in DATUMS}
        return next((DATUMS[x] for x, own in offsets.items() if not isinstance(own, str) and is_zero(*own)), "")
