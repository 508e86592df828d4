"""The cases of a run: every combination of some grids, or the rows of a table. They are taken a block at a time."""

from collections.abc import Callable, Iterator, Mapping
from math import prod
from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import BLOCK, Array, Number
from eoscli.reading.tables.grid import Grid
from eoscli.units.choice import Units
from eoscli.units.units import Dimension, Unit

DIMENSIONS = {
    "T": Dimension.TEMPERATURE,
    "P": Dimension.PRESSURE,
    "h": Dimension.ENERGY,
    "s": Dimension.ENTROPY,
    "u": Dimension.ENERGY,
    "rho": Dimension.DENSITY,
}


class CaseBlock(NamedTuple):
    indices: Array  # among all the cases
    inputs: dict[str, Array]  # molar SI values, by name. NaN where a row of a table does not give one
    z: Array | None = None  # each case's own feed

    def where(self, rows: Array) -> "CaseBlock":
        inputs = {name: values[rows] for name, values in self.inputs.items()}
        return CaseBlock(self.indices[rows], inputs, None if self.z is None else self.z[:, rows])


class Cases:
    size: int
    units: Mapping[str, Unit | None]  # of each input, as it was written
    z: Array | None = None  # mole fractions, with a column for each case, if each has its own feed
    place: Callable[[int], str] | None = None  # of a case in its file

    def as_written(self, indices: Array) -> dict[str, Array]:
        """In SI units, but per kilogram where the unit is by mass."""
        raise NotImplementedError

    def block(self, indices: Array, molar_mass: Number = None) -> CaseBlock:
        """`molar_mass` is that of the feed, or has one for every case."""
        inputs = self.as_written(indices)
        for name, unit in self.units.items():
            if unit and unit.mass_power:
                per_kilogram = unit._replace(factor=1.0)
                inputs[name] = per_kilogram.to_si(inputs[name], _of_cases(molar_mass, indices))
        return CaseBlock(indices, inputs, None if self.z is None else self.z[:, indices])

    def describe(self, index: int, units: Units) -> str:
        """One case, for a message. Each value is in its own unit, unless `units` has chosen another."""
        parts = []
        for name, (value,) in self.as_written(np.array([index])).items():
            if name in DIMENSIONS and not np.isnan(value):
                own = self.units.get(name)
                shown = Units().falling_back_on([own]) if own and own.mass_power else units.falling_back_on([own])
                parts.append(f"{name} = {shown.show(value, DIMENSIONS[name], 1.0 if own and own.mass_power else None)}")
            elif not np.isnan(value):
                parts.append(f"{name} = {value:.12g}")
        return (", ".join(parts) or "any T and P") + (f" ({self.place(index)})" if self.place else "")


class GridCases(Cases):
    """Every combination. An earlier grid varies more slowly, and with no grid there is one case."""

    def __init__(self, grids: Mapping[str, Grid]) -> None:
        self.grids = grids
        self.size = prod(grid.size for grid in grids.values())
        self.units = {name: grid.unit for name, grid in grids.items()}

    def as_written(self, indices: Array) -> dict[str, Array]:
        if len(self.grids) < 2:
            return {name: grid.at(indices) for name, grid in self.grids.items()}
        places = np.unravel_index(indices, [grid.size for grid in self.grids.values()])
        return {name: grid.at(own) for (name, grid), own in zip(self.grids.items(), places, strict=True)}

    def whole_grid(self, name: str, molar_mass: Number = None) -> Array:
        """Its values in molar SI units."""
        grid = self.grids[name]
        return GridCases({name: grid}).block(np.arange(grid.size), molar_mass).inputs[name]


class ListedCases(Cases):
    """A case for each entry of some arrays."""

    def __init__(
        self, inputs: Mapping[str, Array], units: Mapping[str, Unit | None] = {}, z: Array | None = None
    ) -> None:
        self.inputs, self.units, self.z = inputs, units, z
        self.size = len(next(iter(inputs.values())) if z is None else z[0])

    def as_written(self, indices: Array) -> dict[str, Array]:
        return {name: values[indices] for name, values in self.inputs.items()}


def index_blocks(size: int, block: int = BLOCK) -> Iterator[Array]:
    for start in range(0, size, block):
        yield np.arange(start, min(start + block, size))


def _of_cases(values: Number, indices: Array) -> Number:
    return values[indices] if np.ndim(values) else values


def distinct_feeds(z: Array) -> Iterator[tuple[Array, Array]]:
    """The columns of z that have each feed, and that feed."""
    if z.shape[1] == 1:
        yield np.zeros(1, int), z[:, 0]
        return
    cases: dict[bytes, list[int]] = {}
    for index, feed in enumerate(z.T):
        cases.setdefault(feed.tobytes(), []).append(index)
    for indices in cases.values():
        yield np.array(indices), z[:, indices[0]]
