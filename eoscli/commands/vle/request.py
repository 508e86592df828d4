"""The temperatures or pressures that a saturation table was asked for."""

from math import ceil

import numpy as np

from eoscli.commands.shared.subjects import read_grid
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
from eoscli.reading.tables.grid import Grid, listed
from eoscli.systems.model import Model

_STEPS_IN_TC = 20
_LOWEST_TR = 0.5  # where nothing is known of the triple point


def round_steps(lowest_Tr: float) -> Array:
    first = min(max(ceil(lowest_Tr * _STEPS_IN_TC - 1e-9), 1), _STEPS_IN_TC)
    return np.arange(first, _STEPS_IN_TC + 1) / _STEPS_IN_TC


class Request:
    def __init__(self, option: str, text: str | None, destination: Destination, sheet: str | None) -> None:
        self.option = option
        self.quantity = {"--tr": "T_r", "-T": "T", "-P": "P"}[option]
        self.given = None if text is None else read_grid(text, option, destination, sheet)
        self.unit = self.given.unit if self.given else None

    def grid(self, model: Model) -> Grid:
        """By default, from the coldest that the fluid and the model have."""
        if self.given:
            return self.given
        T_min = model.equation.lowest_T
        if model.fluid and model.fluid.T_min and model.has_scale:
            T_min = max(T_min, model.fluid.T_min)
        lowest_Tr = T_min / model.equation.Tc or _LOWEST_TR
        if limits := model.stated_range("Tr"):
            lowest_Tr = max(lowest_Tr, limits[0])
        return listed(round_steps(lowest_Tr))
