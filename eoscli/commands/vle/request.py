"""The temperatures or pressures that a saturation table was asked for."""

from math import ceil

import numpy as np

from eoscli.commands.shared.subjects import read_grid
from eoscli.numerics.arrays import Array, quiet
from eoscli.output.destination import Destination
from eoscli.reading.tables.grid import KINDS, Grid, listed
from eoscli.solvers.pure import saturation
from eoscli.systems.model import Model

_STEPS_IN_TC = 20


def round_steps(lowest_Tr: float) -> Array:
    first = min(max(ceil(lowest_Tr * _STEPS_IN_TC - 1e-9), 1), _STEPS_IN_TC)
    return np.arange(first, _STEPS_IN_TC + 1) / _STEPS_IN_TC


class Request:
    def __init__(self, option: str, text: str | None, destination: Destination, sheet: str | None) -> None:
        self.option, self.kind = option, KINDS[option]
        self.given = None if text is None else read_grid(text, option, destination, sheet)
        self.units = destination.units.falling_back_on([self.given and self.given.unit])  # for messages

    def grid(self, model: Model) -> Grid:
        if self.given:
            return self.given
        T_min = max(model.fluid.T_min or 0 if model.fluid and model.has_scale else 0, model.equation.lowest_T)
        return listed(round_steps(max(T_min / model.equation.Tc or 0.5, (model.stated_range("Tr") or (0, 1))[0])))

    @quiet
    def solve(self, model: Model, values: Array) -> saturation.Saturated:
        return saturation.at_given(model.equation, self.kind.role if self.kind.dimension else "Tr", values)

    def point(self, value: float) -> str:
        if self.kind.dimension is None:
            return f"T_r = {value:.12g}"
        return f"{self.kind.role} = {self.units.show(value, self.kind.dimension)}"
