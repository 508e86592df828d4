"""What the tables of mixtures share: compositions by moles or by mass, the pairs under them, and rows that fail."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from eoscli.commands.shared.layout import Layout, Names, Skipped
from eoscli.numerics.arrays import Array, Number
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart
from eoscli.output.table import Block, Cells, Column
from eoscli.parameters.pairs import Pair
from eoscli.reading.specs.feed import molar_masses, reweighted
from eoscli.reading.tables.grid import Grid
from eoscli.systems.mixture import Mixture
from eoscli.systems.model import first_failure
from eoscli.units.units import Dimension

DIMENSIONS = {"T": Dimension.TEMPERATURE, "P": Dimension.PRESSURE}
DENSITIES = Column("rho_l", Dimension.DENSITY), Column("rho_v", Dimension.DENSITY)


class Fractions:
    """Compositions as a run shows them, over the components of all its mixtures."""

    def __init__(self, mixtures: Sequence[Mixture], by_mass: bool) -> None:
        self.by_mass = by_mass
        self._labels = list(dict.fromkeys(fluid.label for mixture in mixtures for fluid in mixture.feed.fluids))

    def columns(self, letter: str) -> list[Column]:
        return [Column(f"{letter}_{'mass_' * self.by_mass}{label}") for label in self._labels]

    def of_the_first(self) -> list[Column]:
        return [Column(name + "_mass" * self.by_mass) for name in ("x1", "y1")]

    def shown(self, mixture: Mixture, x: Array) -> Array:
        return reweighted(x, molar_masses(mixture.fluids)) if self.by_mass else x

    def cells(self, mixture: Mixture, x: Array) -> list[Array]:
        own = dict(zip((fluid.label for fluid in mixture.fluids), self.shown(mixture, x), strict=True))
        return [own.get(label, np.zeros(x.shape[1])) for label in self._labels]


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
        lines += (
            [f"Pairs ({source}):", *(f"  {line}" for line in own)]
            if own[1:]
            else [own[0] + f" ({source})" * bool(source)]
        )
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
        identifying: Sequence[int],
        skip_missing: bool,
        destination: Destination,
        grids: Iterable[Grid | None] = (),
    ) -> None:
        self.units = destination.units.falling_back_on(grid and grid.unit for grid in grids)  # for messages
        self._layout = Layout(columns, len(mixtures), destination, identifying)
        self._skip_missing, self._destination = skip_missing, destination
        self.skipped = Skipped(self.units)

    def check(
        self, mixture: Mixture, failure: Array, asked: Mapping[str, Number], is_one_of_several: bool, remark: str = ""
    ) -> None:
        """`asked` has the values that each failure is for, by name."""
        if failure.any() and not self._skip_missing:
            row, remedy = first_failure(failure), ". Use --skip-missing to leave such rows out" * is_one_of_several
            values = {name: np.broadcast_to(own, failure.shape)[row] for name, own in asked.items()}
            point = ", ".join(
                f"{name} = " + (self.units.show(x, DIMENSIONS[name]) if name in DIMENSIONS else f"{x:.10g}")
                for name, x in values.items()
            )
            raise mixture.no_solution(point or "any T and P", failure[row], remark + remedy)
        self.skipped.add(mixture, failure)

    def block(self, mixture: Mixture, values: Sequence[Cells], masses: Number, T: Array, footer: str = "") -> Block:
        self._destination.warnings.add(mixture.about_temperatures(T))
        is_shown = mixture.has_amounts and 1 < len(mixture.z) <= 10
        amounts = ", ".join(f"{x:.4g} {own.label}" for x, own in zip(mixture.z, mixture.fluids, strict=True))
        names = Names(mixture.label, mixture.spec.label, mixture.title + f" (by moles, {amounts})" * is_shown)
        footer = (
            "\n".join(filter(None, [footer, describe_pairs(mixture)])) if self._destination.format == "table" else ""
        )
        return self._layout.block(names, values, masses, footer)

    def write(self, blocks: Iterable[Block], charts: Sequence[Chart] = ()) -> None:
        def with_notices() -> Iterable[Block]:
            yield from blocks
            self._destination.warnings.add(self.skipped.notices("left out"))

        self._destination.write_table(self._layout.table(with_notices()), charts)
