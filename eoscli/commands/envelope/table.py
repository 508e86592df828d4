"""The table of a feed's bubble and dew points."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from eoscli.calculations.cases import GridCases
from eoscli.calculations.coexistence import Coexisting
from eoscli.calculations.envelope import Envelope, points_of_cases
from eoscli.commands.shared.case_source import CaseSource
from eoscli.commands.shared.columns import extra_names
from eoscli.commands.shared.layout import start_run
from eoscli.commands.shared.mixture_table import DENSITIES, RATIOS, Fractions, MixtureTable
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
from eoscli.output.table import PRESSURE, TEMPERATURE, Block, Column
from eoscli.solvers.mixture.flash import block_size
from eoscli.systems.mixture import Mixture

_FEEDS_AT_ONCE = 50  # so that the progress shows


def run(source: CaseSource, extra_texts: Sequence[str], destination: Destination) -> None:
    mixtures, cases, extras = source.mixtures(), source.cases, extra_names(extra_texts, RATIOS)
    if destination.plot and cases.z is not None:
        raise InputError("--plot draws the envelope of one feed, and each case has its own. Leave it out")
    fractions = Fractions(mixtures, source.options.by_mass)
    columns = [Column("point"), TEMPERATURE, PRESSURE, *DENSITIES, *fractions.columns("x"), *fractions.columns("y")]
    columns += [column for name in extras for column in fractions.ratio_columns(name)]
    solving = start_run(destination, len(mixtures) * cases.size, source.options.skip_missing, cases.units.values())
    identifying = ("case", "point") if source.table else ("point", "T", "P")
    table = MixtureTable(mixtures, [*source.columns(columns), *columns], identifying, solving, destination, extras)
    whole = {mixture: Envelope(mixture) for mixture in mixtures if destination.plot}

    def cells(mixture: Mixture, rows: Coexisting) -> list[Array]:
        names, liquid, vapour = rows
        values = [names, liquid.T, liquid.P, liquid.rho, vapour.rho]
        values += fractions.cells(mixture, liquid.x) + fractions.cells(mixture, vapour.x)
        return values + [own for name in extras for own in fractions.by_component(mixture, rows.ratios(name), np.nan)]

    def solved(mixture: Mixture) -> Iterator[tuple[Array, Coexisting]]:
        """Rows, with the case of each."""
        size = block_size(mixture.equation) // 2
        if not isinstance(cases, GridCases):
            size = size if cases.z is None else _FEEDS_AT_ONCE
            return solving.solve(mixture, cases, partial(points_of_cases, mixture), size)
        if cases.grids:
            ((given, grid),) = cases.grids.items()
            return solving.solve(mixture, cases, Envelope(mixture, given, grid.ends).at, size)
        curves = solving.solve(mixture, cases, lambda _: (whole.get(mixture) or Envelope(mixture)).whole())
        return ((np.zeros(len(rows.names), int), rows) for rows in curves)

    def blocks() -> Iterator[Block]:
        for mixture in mixtures:
            for indices, rows in solved(mixture):
                masses = {"rho_l": rows.liquid.molar_mass, "rho_v": rows.vapour.molar_mass}
                table.add_liquids(mixture, rows.liquid.T, rows.liquid.x)
                yield table.block(mixture, [*source.cells(indices), *cells(mixture, rows)], masses)

    charts = []
    if destination.plot:
        from eoscli.commands.envelope.chart import envelope_chart

        charts = [envelope_chart(list(whole.values()), columns, cells, destination)]
    table.write(blocks(), charts)
