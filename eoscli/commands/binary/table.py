"""The table of a binary's bubble points."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.calculations.diagram import Diagram
from eoscli.commands.shared.columns import extra_names
from eoscli.commands.shared.layout import start_run
from eoscli.commands.shared.mixture_table import DENSITIES, RATIOS, Fractions, MixtureTable
from eoscli.errors import InputError
from eoscli.numerics.fractions import reweighted
from eoscli.output.destination import Destination
from eoscli.output.table import PRESSURE, TEMPERATURE, Block, Column
from eoscli.reading import limits
from eoscli.reading.specs.fluid import molar_masses
from eoscli.reading.tables.grid import Grid
from eoscli.systems.mixture import Mixture
from eoscli.units.amounts import MASS

_RATIO_TITLES = {"K": ("K1", "K2", "volatility"), "gamma": ("gamma1", "gamma2")}


class Options(NamedTuple):
    given: str  # T or P
    grid: Grid
    x: Grid | None
    azeotropes: bool
    extras: Sequence[str]
    by_mass: bool
    skip_missing: bool


def run(mixtures: Sequence[Mixture], options: Options, destination: Destination) -> None:
    grid, fractions = options.grid, Fractions(mixtures, options.by_mass)
    if options.x and options.x.basis and (options.x.basis == MASS) != options.by_mass:  # the file's title decides
        masses, given = molar_masses(mixtures[0].fluids), options.x.values
        converted = reweighted(np.array([given, 1 - given]), masses if options.by_mass else 1 / masses)[0]
        options = options._replace(x=options.x._replace(values=converted))
    count = len(mixtures) * grid.size
    solving = start_run(destination, count * (options.x.size if options.x else 1), options.skip_missing, [grid.unit])
    x1, y1 = fractions.of_the_first()
    columns = [TEMPERATURE, PRESSURE, x1, y1, *DENSITIES]
    extras = extra_names(options.extras, RATIOS)
    added = [title for name in extras for title in _RATIO_TITLES[name]]
    table = MixtureTable(
        mixtures, [*columns, *map(Column, added)], (options.given, x1.name), solving, destination, added
    )

    def diagrams() -> Iterator[Diagram]:
        for mixture in mixtures:
            by_mass = molar_masses(mixture.fluids) if options.by_mass else None
            for value in grid.each():
                yield Diagram(mixture, options.given, value, by_mass, solving.units)

    def blocks(diagrams: Iterable[Diagram]) -> Iterator[Block]:
        for diagram in diagrams:
            mixture = diagram.mixture
            for rows in diagram.solve(solving, options.x, options.azeotropes):
                _, liquid, vapour = rows
                compositions = [fractions.shown(mixture, phase.x)[0] for phase in (liquid, vapour)]
                values = [liquid.T, liquid.P, *compositions, liquid.rho, vapour.rho]
                for name in extras:
                    first, second = rows.ratios(name)
                    values += [first, second, first / second] if name == "K" else [first, second]
                table.add_liquids(mixture, rows.liquid.T, rows.liquid.x)
                yield table.block(mixture, values, {"rho_l": liquid.molar_mass, "rho_v": vapour.molar_mass})

    if destination.plot:
        from eoscli.commands.binary.charts import diagram_charts

        if count > limits.PLOT_CURVES:
            raise InputError(f"--plot: more than the limit of {limits.PLOT_CURVES} curves. Use fewer values")
        drawn = list(diagrams())
        table.write(blocks(drawn), diagram_charts(drawn, fractions, destination))
    else:
        table.write(blocks(diagrams()))
