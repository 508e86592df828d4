"""The one table type that every command produces, and the units that it is shown in."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from eoscli.errors import InputError
from eoscli.numerics.arrays import Array, Number
from eoscli.units.units import Dimension, Unit, parse_unit

# Floats (anything not finite is an empty cell), counts (never rounded), booleans, strings, or one string for every row
Cells: TypeAlias = Array | str


class Heading(NamedTuple):
    name: str
    unit: str = ""

    @property
    def key(self) -> str:
        return f"{self.name}_{self.unit.replace('/', '_').replace('%', 'pct')}" if self.unit else self.name


class Block(NamedTuple):
    """Consecutive rows. On a terminal, a new title starts a new table."""

    columns: Sequence[Cells]
    title: str = ""
    footer: str = ""

    @property
    def size(self) -> int:
        return next(len(cells) for cells in self.columns if not isinstance(cells, str))


class Table(NamedTuple):
    headings: Sequence[Heading]
    blocks: Iterable[Block]  # may be worked out as they are written, so that memory stays flat
    in_title: int = 0  # how many of the last columns only repeat a block's title


def block_of_rows(rows: Sequence[Sequence[object]], title: str = "", footer: str = "") -> Block:
    return Block([np.array(cells) for cells in zip(*rows, strict=True)], title, footer)


class Units:
    """The user's choice of unit for each dimension, SI by default."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        self._chosen: dict[Dimension, Unit] = {}
        for name in names:
            try:
                unit = parse_unit(name)
            except InputError as error:
                raise InputError(f"--units: {error}") from None
            if unit.dimension is Dimension.LENGTH:
                raise InputError(f"--units: {name} is a length, and no column is one. Remove it")
            if (other := self._chosen.setdefault(unit.dimension, unit)) != unit:
                raise InputError(f"--units: {other.name} and {unit.name} are both for {unit.dimension.noun}. Keep one")
        if Dimension.ENERGY in self._chosen:
            self._chosen.setdefault(Dimension.ENTROPY, parse_unit(f"{self._chosen[Dimension.ENERGY].name}/K"))

    def __getitem__(self, dimension: Dimension) -> Unit:
        return self._chosen.get(dimension) or Unit(dimension.si, dimension, 1.0)


class Column(NamedTuple):
    """A heading whose unit is not yet chosen."""

    name: str
    dimension: Dimension | None = None
    per: str = ""  # a further unit below the line, which is never converted

    def heading(self, units: Units) -> Heading:
        unit = units[self.dimension].name if self.dimension else ""
        return Heading(self.name, f"{unit}/{self.per}" if self.per else unit)

    def convert(self, si: Number, units: Units, molar_mass: float | None) -> Number:
        return units[self.dimension].from_si(si, molar_mass) if self.dimension else si
