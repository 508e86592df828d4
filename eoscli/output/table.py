"""The one table type that every command produces."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from eoscli.numerics.arrays import Array, Number
from eoscli.units.choice import Units
from eoscli.units.units import Dimension, Unit

# Floats (anything not finite is an empty cell), counts (never rounded), booleans, strings, or one string for every row
Cells: TypeAlias = Array | str


class Heading(NamedTuple):
    name: str
    unit: str = ""
    dimension: Dimension | None = None
    component: str = ""  # with which the name ends, if there is such a column for each

    @property
    def key(self) -> str:
        return f"{self.name}_{self.unit.replace('/', '_').replace('%', 'pct')}" if self.unit else self.name


class Block(NamedTuple):
    """Consecutive rows. On a terminal, a new title starts a new table, and the last footer ends it."""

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
    identifying: Sequence[int] = (0,)  # the columns that tell the rows apart
    dimensions: Sequence[Dimension] = ()  # of values whose unit is in a cell, not in a heading
    asked: Sequence[int] = ()  # the columns that --with added, which a terminal shows first


def block_of_rows(rows: Sequence[Sequence[object]], title: str = "", footer: str = "") -> Block:
    return Block([np.array(cells) for cells in zip(*rows, strict=True)], title, footer)


class Column(NamedTuple):
    """A heading whose unit is not yet chosen."""

    name: str
    dimension: Dimension | None = None
    per: str = ""  # a further unit below the line, which is never converted
    unit: str = ""  # for a column without a dimension
    component: str = ""

    def _unit(self, units: Units) -> Unit | None:
        unit = self.dimension and units[self.dimension]
        return unit.absolute() if unit and self.per else unit

    def heading(self, units: Units) -> Heading:
        name = unit.name if (unit := self._unit(units)) else self.unit
        return Heading(self.name, f"{name}/{self.per}" if self.per else name, self.dimension, self.component)

    def convert(self, si: Number, units: Units, molar_mass: Number = None) -> Number:
        return unit.from_si(si, molar_mass) if (unit := self._unit(units)) else si


TEMPERATURE, PRESSURE = Column("T", Dimension.TEMPERATURE), Column("P", Dimension.PRESSURE)
