"""The table of a binary's bubble points."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.calculations.diagram import Diagram
from eoscli.calculations.envelope import Coexisting, about_boundary, cause_of_no_rows
from eoscli.commands.shared.mixture_table import DENSITIES, DIMENSIONS, Fractions, MixtureTable
from eoscli.commands.shared.subjects import index_blocks
from eoscli.errors import InputError, Notice, note
from eoscli.numerics.arrays import BLOCK
from eoscli.output.destination import Destination
from eoscli.output.table import PRESSURE, TEMPERATURE, Block
from eoscli.reading import limits
from eoscli.reading.specs.feed import molar_masses
from eoscli.reading.tables.grid import Grid, check_row_count
from eoscli.solvers.failure import Failure
from eoscli.systems.mixture import Mixture
from eoscli.units.choice import Units


class Options(NamedTuple):
    given: str  # T or P
    grid: Grid
    x: Grid | None
    azeotropes: bool
    by_mass: bool
    skip_missing: bool


def run(mixtures: Sequence[Mixture], options: Options, destination: Destination) -> None:
    given, grid, x, *_ = options
    fractions, count = Fractions(mixtures, options.by_mass), len(mixtures) * grid.size
    check_row_count(count * (x.size if x else 1))
    columns = [TEMPERATURE, PRESSURE, *fractions.of_the_first(), *DENSITIES]
    table = MixtureTable(mixtures, columns, (int(given == "P"), 2), options.skip_missing, destination, [grid])

    def diagrams() -> Iterator[Diagram]:
        for number, mixture in enumerate(mixtures):
            masses = molar_masses(mixture.fluids) if options.by_mass else None
            for index in range(grid.size):
                destination.progress(mixture.title, (number * grid.size + index) / count)
                yield Diagram(mixture, given, float(grid.at(np.array([index]))[0]), masses)

    def solved(diagram: Diagram) -> Iterator[Coexisting]:
        mixture, place = diagram.mixture, {given: diagram.value}
        splits = split_notes(diagram, fractions, table.units)
        remark = "".join(f" ({notice.text.partition(': ')[2]})" for notice in splits[:1])
        if x is not None:
            for indices in index_blocks(x.size, BLOCK // 2):
                rows, failure = diagram.at(x1 := x.at(indices))
                table.check(mixture, failure, place | {"x1": x1}, count * x.size > 1, remark)
                yield rows
        elif options.azeotropes:
            rows = diagram.azeotropes()
            cause = cause_of_no_rows(diagram.boundary, Failure.NO_AZEOTROPE)
            table.check(mixture, np.array([cause * (not len(rows.points))]), place, count > 1, remark)
            yield rows
        else:
            rows, failure = diagram.whole()
            table.check(mixture, failure if len(rows.points) else failure[:1], place, count > 1)
            yield rows
        destination.warnings.add(splits + about_boundary(mixture, diagram.boundary) + diagram.about_gaps())

    def blocks(diagrams: Iterator[Diagram]) -> Iterator[Block]:
        for diagram in diagrams:
            mixture = diagram.mixture
            for rows in solved(diagram):
                _, liquid, vapour = rows
                destination.warnings.add(mixture.about_two_liquids(rows.are_two_liquids))
                x1, y1 = (fractions.shown(mixture, phase.x)[0] for phase in (liquid, vapour))
                masses = [None] * 4 + [mixture.molar_masses(phase.x) for phase in (liquid, vapour)]
                yield table.block(mixture, [liquid.T, liquid.P, x1, y1, liquid.rho, vapour.rho], masses, liquid.T)

    if destination.plot:
        from eoscli.commands.binary.charts import diagram_charts

        if count > limits.PLOT_CURVES:
            raise InputError(f"--plot: more than the limit of {limits.PLOT_CURVES} curves. Use fewer values")
        drawn = list(diagrams())
        table.write(blocks(iter(drawn)), diagram_charts(drawn, fractions, destination))
    else:
        table.write(blocks(diagrams()))


def split_notes(diagram: Diagram, fractions: Fractions, units: Units) -> list[Notice]:
    mixture, found = diagram.mixture, []
    title = f"{mixture.title.replace(': ', ':')} at {units.show(diagram.value, DIMENSIONS[diagram.given])}"
    for level, x1 in diagram.three_phase_lines:
        dimension = DIMENSIONS["P" if diagram.given == "T" else "T"]
        low, *_, high = sorted(fractions.shown(mixture, np.array([x1, 1 - x1]))[0, [-2, -1]])
        number, unit = units.show(level, dimension).split(" ", 1)
        text = (
            f"the liquid splits in two from x1 = {low:.4g} to {high:.4g}, and both boil at {float(number):.5g} {unit}"
        )
        found.append(note(f"{title}: {text}", "split"))
    if not found and diagram.hides_liquids:
        text = "away from its boiling points the liquid splits in two; a grid of -x gives those points too"
        found.append(note(f"{title}: {text}", "split"))
    return found
