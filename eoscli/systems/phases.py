"""A pure fluid's phases with all their properties, on the zero of enthalpy and entropy that the user chose."""

from contextlib import suppress

import numpy as np

from eoscli.constants import AT_TRIPLE_POINT, ATMOSPHERE
from eoscli.errors import InputError, quoted
from eoscli.properties.datum import DATUMS, DEFAULT_DATUM, NoDatum, datum_offsets
from eoscli.properties.ideal_gas import STANDARD_PRESSURE, IdealGas, OffsetGas
from eoscli.properties.residual import PureResidual
from eoscli.properties.state import State
from eoscli.solvers.failure import Failure
from eoscli.solvers.pure import saturation
from eoscli.solvers.pure.single_phase import Branch, Phase, saturated_phase
from eoscli.systems.model import Model, with_reference_equation

_IDEAL_GAS_DATUM = "h = s = 0 for the ideal gas at 298.15 K and {}"
# Equations give their offsets to few digits.
_SAME_H = 1.0  # J/mol
_SAME_S = 0.005  # J/(mol K)


def parse_branch(text: str | None) -> Branch | None:
    branches: dict[str, Branch] = {"liquid": "liquid", "vapour": "vapour", "vapor": "vapour", "gas": "vapour"}
    if text is not None and text.lower() not in branches:
        raise InputError(f"unknown phase {quoted(text)}. Choose liquid, vapour or stable")
    return None if text is None else branches[text.lower()]


class Phases:
    def __init__(self, model: Model, datum: str = DEFAULT_DATUM) -> None:
        self.model, self._datum = model, datum
        self.ideal_gas: IdealGas = model.ideal_gas
        if datum != DEFAULT_DATUM:
            self.ideal_gas = OffsetGas(model.ideal_gas, *datum_offsets(datum, model.title, self._saturated_liquid))

    def state(self, phase: Phase) -> State:
        residual = PureResidual(self.model.equation, phase.Tr, phase.eta, phase.P)
        return State(residual, self.ideal_gas, self.model.molar_mass, phase.rho)

    def saturated(self, coexistence: saturation.Saturated, branch: Branch) -> State:
        return self.state(saturated_phase(self.model.equation, coexistence, branch))

    def _saturated_liquid(self, given: str, value: float) -> State | str:
        """Returns the liquid at this T or P, or else the reason why there is none."""
        model = self.model
        point = saturation.at_given(model.equation, given, np.array([value]))
        if point.failure[0]:
            return f"its liquid would be {Failure(point.failure[0]).reason}"
        if point.Tr[0] * model.equation.Tc < model.recipe.constants.get("T_triple", 0) * AT_TRIPLE_POINT:
            return "its liquid would be below the triple point"
        return self.saturated(point, "liquid")

    def describe_datum(self) -> str:
        if self._datum != DEFAULT_DATUM:
            return DATUMS[self._datum].description
        if self.model.built.ideal_gas:
            return self._recognized_datum() or "the reference equation's own"
        if with_reference_equation(self.model.fluid):
            return "the ideal gas has the reference equation's h and s at Tc"
        return _IDEAL_GAS_DATUM.format("1 bar")

    def _recognized_datum(self) -> str:
        """The labels that come with reference equations are unreliable, so the usual datums are tried."""

        def is_zero(h: float, s: float) -> bool:
            return bool(abs(h) < _SAME_H and abs(s) < _SAME_S)

        equation, gas, room = self.model.equation, self.ideal_gas, np.array([298.15])
        coldest = self.saturated(saturation.at_given(equation, "T", np.array([equation.lowest_T])), "liquid")
        if is_zero(coldest.u[0], coldest.s[0]):
            return f"u = s = 0 for the saturated liquid at {equation.lowest_T:g} K"
        for name, pressure in (("1 bar", STANDARD_PRESSURE), ("1 atm", ATMOSPHERE)):
            if is_zero(gas.h(room)[0], gas.s(room)[0] - equation.R * np.log(pressure / STANDARD_PRESSURE)):
                return _IDEAL_GAS_DATUM.format(name)
        for name, datum in DATUMS.items():
            with suppress(NoDatum):
                if is_zero(*datum_offsets(name, self.model.title, self._saturated_liquid)):
                    return datum.description
        return ""
