"""The properties of a whole feed, summed over its phases."""

from functools import cached_property

import numpy as np

from eoscli.numerics.arrays import Array
from eoscli.properties.state import State

_ADDITIVE = ("v", "Z", "h", "u", "s", "h_res")


class Bulk:
    """`phases` has every phase of `count` states. `points` says which state each is of, and `fraction` its moles."""

    def __init__(self, phases: State, points: Array, fraction: Array, count: int) -> None:
        self.phases, self.points, self.fraction, self._count = phases, points, fraction, count

    def __getitem__(self, name: str) -> Array:
        """A State's property. One that is not a sum over the phases, such as cp, is NaN inside a split."""
        if name == "rho":
            return np.where(np.isnan(self._lone("rho")), 1 / self["v"], self._lone("rho"))
        return self.total(getattr(self.phases, name)) if name in _ADDITIVE else self._lone(name)

    def total(self, values: Array) -> Array:
        """An incipient phase adds nothing, even if its value is unknown."""
        return np.bincount(self.points, np.where(self.fraction > 0, self.fraction * values, 0), self._count)

    def _lone(self, name: str) -> Array:
        values, is_whole = np.full(self._count, np.nan), self.fraction == 1
        values[self.points[is_whole]] = getattr(self.phases, name)[is_whole]
        return values

    @cached_property
    def molar_mass(self) -> Array | None:
        return None if self.phases.molar_mass is None else self.total(self.phases.molar_mass)
