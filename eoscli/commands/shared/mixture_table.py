"""What the tables of mixtures share: compositions by moles or by mass, and the title and the lines under each."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

import numpy as np

from eoscli.calculations.run import Run
from eoscli.commands.shared.layout import Layout, Names
from eoscli.constants import LARGE_ERROR, LARGE_ERROR_OF_DEFAULT
from eoscli.numerics.arrays import Array, Number
from eoscli.numerics.fractions import reweighted
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart
from eoscli.output.table import Block, Cells, Column
from eoscli.reading.specs.fluid import molar_masses
from eoscli.systems.mixture import Mixture
from eoscli.systems.mixture_accuracy import MixtureAccuracy
from eoscli.units.units import Dimension

if TYPE_CHECKING:
    from eoscli.calculations.states import States

DENSITIES = Column("rho_l", Dimension.DENSITY), Column("rho_v", Dimension.DENSITY)
RATIOS = ("K", "gamma")
_MOST_AMOUNTS_IN_TITLE = 10


class Fractions:
    """Compositions as a run shows them, over the components of all its mixtures."""

    def __init__(self, mixtures: Sequence[Mixture], by_mass: bool) -> None:
        self.by_mass = by_mass
        self.labels = list(dict.fromkeys(fluid.label for mixture in mixtures for fluid in mixture.feed.fluids))
        self._basis = "_mass" if by_mass else ""

    def columns(self, letter: str) -> list[Column]:
        return [Column(f"{letter}{self._basis}_{label}", component=label) for label in self.labels]

    def ratio_columns(self, name: str) -> list[Column]:
        return [Column(f"{name}_{label}", component=label) for label in self.labels]

    def of_the_first(self) -> list[Column]:
        return [Column(f"x1{self._basis}"), Column(f"y1{self._basis}")]

    def shown(self, mixture: Mixture, x: Array) -> Array:
        return reweighted(x, molar_masses(mixture.fluids)) if self.by_mass else x

    def cells(self, mixture: Mixture, x: Array) -> list[Array]:
        return self.by_component(mixture, self.shown(mixture, x), 0.0)

    def by_component(self, mixture: Mixture, values: Array, if_absent: float) -> list[Array]:
        """A column for each component of the run, from a row for each that this mixture has."""
        by_label = dict(zip((fluid.label for fluid in mixture.fluids), values, strict=True))
        return [by_label.get(label, np.full(values.shape[1], if_absent)) for label in self.labels]


class MixtureTable:
    def __init__(
        self,
        mixtures: Sequence[Mixture],
        columns: Sequence[Column],
        identifying: Sequence[str],
        run: Run,
        destination: Destination,
        extras: Sequence[str] = (),
    ) -> None:
        self._layout = Layout(columns, len(mixtures), destination, identifying, extras)
        self._run, self._destination = run, destination
        self._accuracies = {mixture: MixtureAccuracy(mixture) for mixture in mixtures}

    def add_states(self, mixture: Mixture, rows: "States") -> None:
        phases, is_liquid = rows.bulk.phases, rows.is_liquid
        self.add_liquids(mixture, phases.T[is_liquid], rows.compositions[:, is_liquid])
        self._accuracies[mixture].add_gases(phases.Z[~is_liquid])

    def add_liquids(self, mixture: Mixture, T: Array, x: Array) -> None:
        """How far to trust the rows depends on whether they have a liquid."""
        self._accuracies[mixture].add_liquids(T, x)

    def block(self, mixture: Mixture, values: Sequence[Cells], molar_masses: Number, footer: str = "") -> Block:
        title = mixture.title
        if mixture.has_amounts and 1 < len(mixture.z) <= _MOST_AMOUNTS_IN_TITLE:
            amounts = ", ".join(f"{x:.4g} {fluid.label}" for x, fluid in zip(mixture.z, mixture.fluids, strict=True))
            title += f" (by moles, {amounts})"
        lines = [footer, *self._accuracies[mixture].lines()] if self._destination.format == "table" else []
        names = Names(mixture.label, mixture.spec.label, title)
        return self._layout.block(names, values, molar_masses, "\n".join(filter(None, lines)))

    def write(self, blocks: Iterable[Block], charts: Sequence[Chart] = ()) -> None:
        def with_notices() -> Iterator[Block]:
            yield from blocks
            self._run.finish()
            if not (self._destination.is_watched or self._destination.quiet):
                limit = LARGE_ERROR_OF_DEFAULT if self._destination.has_default_model else LARGE_ERROR
                notices = (accuracy.notices(limit) for accuracy in self._accuracies.values())
                self._run.warn(next(filter(None, notices), []))

        self._destination.write_table(self._layout.table(with_notices()), charts)
