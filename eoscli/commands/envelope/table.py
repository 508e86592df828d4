"""The table of a feed's bubble and dew points."""

from collections.abc import Iterator, Sequence

from eoscli.calculations.cases import GridCases
from eoscli.calculations.coexistence import Coexisting
from eoscli.calculations.envelope import Envelope
from eoscli.commands.shared.layout import start_run
from eoscli.commands.shared.mixture_table import DENSITIES, Fractions, MixtureTable
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
from eoscli.output.table import PRESSURE, TEMPERATURE, Block, Column
from eoscli.reading.tables.grid import Grid
from eoscli.solvers.mixture.flash import block_size
from eoscli.systems.mixture import Mixture


def run(
    mixtures: Sequence[Mixture],
    given: str,
    grid: Grid | None,
    by_mass: bool,
    skip_missing: bool,
    destination: Destination,
) -> None:
    """`given` says whether the grid is of T or of P."""
    fractions, cases = Fractions(mixtures, by_mass), GridCases({given: grid} if grid else {})
    columns = [Column("point"), TEMPERATURE, PRESSURE, *DENSITIES, *fractions.columns("x"), *fractions.columns("y")]
    solving = start_run(destination, len(mixtures) * cases.size, skip_missing, cases.units.values())
    table = MixtureTable(mixtures, columns, ("point", "T", "P"), solving, destination)
    whole = {mixture: Envelope(mixture) for mixture in mixtures if destination.plot}

    def cells(mixture: Mixture, rows: Coexisting) -> list[Array]:
        names, liquid, vapour = rows
        compositions = fractions.cells(mixture, liquid.x) + fractions.cells(mixture, vapour.x)
        return [names, liquid.T, liquid.P, liquid.rho, vapour.rho, *compositions]

    def solved(mixture: Mixture) -> Iterator[Coexisting]:
        if grid:
            return solving.solve(
                mixture, cases, Envelope(mixture, given, grid.ends).at, block_size(mixture.equation) // 2
            )
        return solving.solve(mixture, cases, lambda _: (whole.get(mixture) or Envelope(mixture)).whole())

    def blocks() -> Iterator[Block]:
        for mixture in mixtures:
            for rows in solved(mixture):
                masses = {"rho_l": rows.liquid.molar_mass, "rho_v": rows.vapour.molar_mass}
                yield table.block(mixture, cells(mixture, rows), masses)

    charts = []
    if destination.plot:
        from eoscli.commands.envelope.chart import envelope_chart

        charts = [envelope_chart(list(whole.values()), columns, cells, destination)]
    table.write(blocks(), charts)
