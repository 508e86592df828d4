"""What the tables of mixtures share: compositions by moles or by mass, and the title and the lines under each."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from eoscli.calculations.run import Run
from eoscli.commands.shared.layout import Layout, Names
from eoscli.numerics.arrays import Array, Number
from eoscli.numerics.fractions import reweighted
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart
from eoscli.output.table import Block, Cells, Column
from eoscli.parameters.pairs import Pair
from eoscli.reading.specs.fluid import molar_masses
from eoscli.systems.mixture import Mixture
from eoscli.units.units import Dimension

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
        return [Column(f"{letter}{self._basis}_{label}") for label in self.labels]

    def ratio_columns(self, name: str) -> list[Column]:
        return [Column(f"{name}_{label}") for label in self.labels]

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


def describe_pairs(mixture: Mixture) -> str:
    """A line for each, under its source; but one for all that have the same values from the same place."""
    by_source: dict[str, dict[str, list[str]]] = {}
    for pair in mixture.pairs:
        by_source.setdefault(pair.source, {}).setdefault(_describe(pair), []).append(mixture.pair_name(pair))
    lines = []
    for source, by_text in by_source.items():
        own = [
            f"{'every pair' if len(names) == len(mixture.pairs) > 1 else ', '.join(names)}: {text}"
            for text, names in by_text.items()
        ]
        if len(own) > 1:
            lines += [f"Pairs ({source}):", *(f"  {line}" for line in own)]
        else:
            lines.append(f"{own[0]} ({source})" if source else own[0])
    return "\n".join(lines)


def _describe(pair: Pair) -> str:
    details, record = [", ".join(f"{name} = {node.text()}" for name, node in pair.given.items())], pair.record
    if record and np.isfinite(record.T_min + record.T_max):
        details.append(f"{record.T_min:.0f}-{record.T_max:.0f} K")
    if record and np.isfinite(record.aad):
        details.append(f"AAD {record.aad:.2g}%")
    return "; ".join(details) if pair.given else "kij = 0, since nothing gives it"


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

    def add_states(self, mixture: Mixture, rows: Any) -> None:
        pass

    def add_coexisting(self, mixture: Mixture, rows: Any) -> None:
        pass

    def block(self, mixture: Mixture, values: Sequence[Cells], molar_masses: Number, footer: str = "") -> Block:
        title = mixture.title
        if mixture.has_amounts and 1 < len(mixture.z) <= _MOST_AMOUNTS_IN_TITLE:
            amounts = ", ".join(f"{x:.4g} {fluid.label}" for x, fluid in zip(mixture.z, mixture.fluids, strict=True))
            title += f" (by moles, {amounts})"
        lines = [footer, describe_pairs(mixture)] if self._destination.format == "table" else []
        names = Names(mixture.label, mixture.spec.label, title)
        return self._layout.block(names, values, molar_masses, "\n".join(filter(None, lines)))

    def write(self, blocks: Iterable[Block], charts: Sequence[Chart] = ()) -> None:
        def with_notices() -> Iterator[Block]:
            yield from blocks
            self._run.finish()

        self._destination.write_table(self._layout.table(with_notices()), charts)
