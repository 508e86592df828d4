"""Turns SI columns into a table, and counts the rows that were left out of it."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from eoscli.errors import Notice
from eoscli.numerics.arrays import Array, Number
from eoscli.output.destination import Destination
from eoscli.output.table import Block, Cells, Column, Heading, Table
from eoscli.solvers.failure import Failure
from eoscli.systems.model import Model
from eoscli.units.choice import Units


class Names(NamedTuple):
    """Of the subject of some rows."""

    fluid: str
    eos: str
    title: str


def names_of(model: Model) -> Names:
    equation, fluid, title = model.equation, model.fluid, model.title
    if model.has_scale:
        omega = (
            f", omega {fluid.constants['omega']:g}"
            if fluid and "omega" in model.values.found and "omega" in fluid.constants
            else ""
        )
        title += f" (Tc {equation.Tc:.7g} K, Pc {equation.Pc / 1e5:.7g} bar{omega})"
    return Names(model.label, model.spec.label, title)


class Layout:
    """`fluid` and `eos` are the last columns, if the run has several of either."""

    def __init__(
        self, columns: Sequence[Column], count: int, destination: Destination, identifying: Sequence[int] = (0,)
    ) -> None:
        self._columns, self._identifying = columns, identifying
        self._destination = destination
        self._labelled = count > 1

    def block(self, names: Names, values: Sequence[Cells], molar_masses: Number, footer: str = "") -> Block:
        """`molar_masses` is one for all columns, or a list with one for each."""
        masses = molar_masses if isinstance(molar_masses, list) else [molar_masses] * len(values)
        units = self._destination.units
        cells = [column.convert(x, units, mass) for column, x, mass in zip(self._columns, values, masses, strict=True)]
        return Block(cells + [names.fluid, names.eos] * self._labelled, names.title, footer)

    def table(self, blocks: Iterable[Block], one_footer: Callable[[], str] | None = None) -> Table:
        """`one_footer` says that each subject has a row or two, so that people get one table for all; and ends it."""
        headings = [column.heading(self._destination.units) for column in self._columns]
        labels = [Heading("fluid"), Heading("eos")] * self._labelled
        if not (labels and one_footer and self._destination.format == "table"):
            return Table(headings + labels, blocks, len(labels), self._identifying)
        identifying = (0, 1, *(index + 2 for index in self._identifying if len(self._identifying) > 1))
        return Table(labels + headings, _merged(blocks, one_footer), 0, identifying)


def _merged(blocks: Iterable[Block], footer: Callable[[], str]) -> Iterator[Block]:
    whole = [[np.full(x.size, own) if isinstance(own, str) else own for own in x.columns] for x in blocks]
    columns = [np.concatenate(pieces) for pieces in zip(*whole, strict=True)]
    if columns:
        yield Block(columns[-2:] + columns[:-2], "", footer())


class Failing(Protocol):
    """A model or a mixture."""

    @property
    def title(self) -> str: ...

    def reason(self, failure: int, units: Units) -> str: ...


class Skipped:
    """Counts the rows that were left out, to say how many and why."""

    def __init__(self, units: Units) -> None:
        self._units = units
        self._by_cause: dict[int, dict[Failing, int]] = {}

    def add(self, model: Failing, failure: Array) -> None:
        for cause, count in Counter(failure[failure != 0].tolist()).items():
            counts = self._by_cause.setdefault(cause, {})
            counts[model] = counts.get(model, 0) + count

    def notices(self, verb: str) -> list[Notice]:
        notices = []
        for cause, counts in self._by_cause.items():
            total, first = sum(counts.values()), next(iter(counts))
            if len(counts) <= 3:
                texts = [f"{rows(n)} of {x.title}: {x.reason(cause, self._units)}" for x, n in counts.items()]
            else:
                texts = [f"{rows(total)} of {first.title} and {len(counts) - 1} other pairs: {Failure(cause).reason}"]
            notices += [Notice(f"skipped {cause}", f"{verb} {text}") for text in texts]
        return notices


def rows(count: int) -> str:
    return f"{count} row{'s' * (count != 1)}"
