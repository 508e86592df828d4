"""Turns the SI columns of a run's rows into a table."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.calculations.run import Run
from eoscli.numerics.arrays import Number
from eoscli.output.destination import Destination
from eoscli.output.table import Block, Cells, Column, Heading, Table
from eoscli.reading.tables.grid import check_row_count
from eoscli.systems.model import Model
from eoscli.units.units import Unit

_LABELS = [Heading("fluid"), Heading("eos")]


class Names(NamedTuple):
    """Of the subject of some rows."""

    fluid: str
    eos: str
    title: str


def names_of(model: Model) -> Names:
    equation, fluid, title = model.equation, model.fluid, model.title
    if model.has_scale:
        constants = f"Tc {equation.Tc:.7g} K, Pc {equation.Pc / 1e5:.7g} bar"
        if fluid and "omega" in model.values.found and "omega" in fluid.constants:
            constants += f", omega {fluid.constants['omega']:g}"
        title += f" ({constants})"
    return Names(model.label, model.spec.label, title)


def start_run(destination: Destination, total: int, skip_missing: bool, input_units: Iterable[Unit | None] = ()) -> Run:
    """Of so many cases in all. Its messages are in the units of the input, unless others are chosen."""
    check_row_count(total)
    destination.expect_rows(total)
    return Run(
        destination.warnings.add,
        units=destination.units.falling_back_on(input_units),
        skip_missing=skip_missing,
        remedy=". Use --skip-missing to leave such rows out" if total > 1 else "",
        progress=destination.progress,
        total=total,
    )


class Layout:
    """`fluid` and `eos` are the last columns, if the run has several systems."""

    def __init__(
        self,
        columns: Sequence[Column],
        systems: int,
        destination: Destination,
        identifying: Sequence[str] = (),
        extras: Sequence[str] = (),
    ) -> None:
        """The `identifying` columns tell the rows apart; by default, the first does."""
        self._columns, self._destination = columns, destination
        self._identifying = [index for index, column in enumerate(columns) if column.name in identifying] or [0]
        self._is_labelled = systems > 1
        self._asked = [index for index, column in enumerate(columns) if _is_asked_for(column, extras)]

    def block(self, names: Names, values: Sequence[Cells], molar_masses: Number, footer: str = "") -> Block:
        """`molar_masses` is one for all columns, or a dict by the names of the columns that need one."""
        cells = []
        for column, si in zip(self._columns, values, strict=True):
            molar_mass = molar_masses.get(column.name) if isinstance(molar_masses, dict) else molar_masses
            cells.append(column.convert(si, self._destination.units, molar_mass))
        if self._is_labelled:
            cells += [names.fluid, names.eos]
        return Block(cells, names.title, footer)

    def table(self, blocks: Iterable[Block], one_footer: Callable[[], str] | None = None) -> Table:
        """`one_footer` says that each system has a row or two, so that people get one table for all; and ends it."""
        headings = [column.heading(self._destination.units) for column in self._columns]
        if not self._is_labelled:
            return Table(headings, blocks, 0, self._identifying, asked=self._asked)
        if not (one_footer and self._destination.format == "table"):
            return Table(headings + _LABELS, blocks, len(_LABELS), self._identifying, asked=self._asked)
        identifying = list(range(len(_LABELS)))
        if len(self._identifying) > 1:
            identifying += [index + len(_LABELS) for index in self._identifying]
        return Table(
            _LABELS + headings,
            _merged(blocks, one_footer),
            0,
            identifying,
            asked=[index + len(_LABELS) for index in self._asked],
        )


def _is_asked_for(column: Column, extras: Sequence[str]) -> bool:
    name = column.name.removesuffix(f"_{column.component}").removesuffix("_l").removesuffix("_v")
    return column.name in extras or name in extras or (name == "error_rho" and "error" in extras)


def _merged(blocks: Iterable[Block], footer: Callable[[], str]) -> Iterator[Block]:
    """One block, with the labels first."""
    by_block = [
        [np.full(block.size, cells) if isinstance(cells, str) else cells for cells in block.columns] for block in blocks
    ]
    if by_block:
        *columns, fluids, models = (np.concatenate(pieces) for pieces in zip(*by_block, strict=True))
        yield Block([fluids, models, *columns], "", footer())
