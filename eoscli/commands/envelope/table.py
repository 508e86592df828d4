"""The table of a feed's bubble and dew points, and its picture."""

from collections.abc import Iterator, Sequence

import numpy as np

from eoscli.calculations.envelope import Coexisting, Envelope, about_boundary, cause_of_no_rows
from eoscli.commands.shared.charting import Curve, Looks, panel, parse_axes
from eoscli.commands.shared.mixture_table import DENSITIES, Fractions, MixtureTable
from eoscli.commands.shared.subjects import index_blocks
from eoscli.errors import note
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart
from eoscli.output.table import PRESSURE, TEMPERATURE, Block, Column
from eoscli.reading.tables.grid import Grid, check_row_count
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.flash import block_size
from eoscli.systems.mixture import Mixture
from eoscli.units.units import Dimension

SMOOTH = 4  # a plot's points for each row of a whole curve
_RHO = Column("rho", Dimension.DENSITY)


def run(
    mixtures: Sequence[Mixture],
    given: str,
    grid: Grid | None,
    by_mass: bool,
    skip_missing: bool,
    destination: Destination,
) -> None:
    """`given` says whether the grid is of T or of P."""
    fractions = Fractions(mixtures, by_mass)
    columns = [Column("point"), TEMPERATURE, PRESSURE, *DENSITIES, *fractions.columns("x"), *fractions.columns("y")]
    table = MixtureTable(mixtures, columns, (0, 1, 2), skip_missing, destination, [grid])
    check_row_count(len(mixtures) * (grid.size if grid else 1))
    whole = dict[Mixture, Envelope]()

    def cells(mixture: Mixture, rows: Coexisting) -> list[Array]:
        points, liquid, vapour = rows
        compositions = fractions.cells(mixture, liquid.x) + fractions.cells(mixture, vapour.x)
        return [points, liquid.T, liquid.P, liquid.rho, vapour.rho, *compositions]

    def solved(mixture: Mixture) -> Iterator[Coexisting]:
        envelope = Envelope(mixture, given, grid.ends) if grid else whole.get(mixture) or Envelope(mixture)
        for indices in index_blocks(grid.size, block_size(mixture.equation) // 2) if grid else ():
            assert grid is not None
            rows, failure = envelope.at(values := grid.at(indices))
            table.check(mixture, failure, {given: values}, grid.size > 1)
            yield rows
        if grid is None:
            rows, has_more = envelope.whole()
            cause = cause_of_no_rows(envelope.boundary, Failure.NO_BOUNDARY)
            table.check(mixture, np.array([cause * (not len(rows.points))]), {}, len(mixtures) > 1)
            text = f"{mixture.title} has a further boundary, which is not joined to this one. -T or -P gives its points"
            destination.warnings.add([note(text)] * has_more)
            yield rows
        destination.warnings.add(about_boundary(mixture, envelope.boundary))

    def blocks() -> Iterator[Block]:
        for mixture in destination.progress.over(mixtures, "tracing"):
            for rows in solved(mixture):
                destination.warnings.add(mixture.about_two_liquids(rows.are_two_liquids))
                masses = (
                    [None] * 3 + [mixture.molar_masses(phase.x) for phase in rows[1:]] + [None] * (len(columns) - 5)
                )
                yield table.block(mixture, cells(mixture, rows), masses, rows.liquid.T)

    charts = []
    if destination.plot:
        whole = {mixture: Envelope(mixture) for mixture in mixtures}
        curves = {mixture: envelope.whole(SMOOTH)[0] for mixture, envelope in whole.items()}
        charts = [_chart({x: (rows, cells(x, rows)) for x, rows in curves.items()}, columns, destination)]
    table.write(blocks(), charts)


def _chart(
    curves: dict[Mixture, tuple[Coexisting, list[Array]]], columns: Sequence[Column], destination: Destination
) -> Chart:
    """The dew curve is dashed. rho is the feed's own density."""
    y, x = parse_axes(destination.axes or "P:T", [*columns[1:], _RHO], destination.units)
    looks, drawn = Looks([(mixture.label, mixture.spec.label) for mixture in curves]), []
    for number, (mixture, (rows, cells)) in enumerate(curves.items()):
        values = {column.name: own for column, own in zip(columns[1:], cells[1:], strict=True)}
        is_bubble, is_critical = feed_is_liquid(mixture, rows), rows.points == "critical"
        values["rho"] = np.where(is_bubble, rows.liquid.rho, rows.vapour.rho)
        # Two liquids may part all the way up to the window's edge, which would dwarf the rest.
        top = 1.3 * rows.liquid.P[rows.points == "cricondenbar"].max(initial=0) or np.inf
        values = {name: np.where(rows.liquid.P <= top, own, np.nan) for name, own in values.items()}
        phase = next((own for own, column in zip(rows[1:], DENSITIES, strict=True) if column in (x, y)), None)
        mass = mixture.molar_masses(phase.x) if phase else mixture.feed.molar_mass
        look = looks.line(mixture.label, mixture.spec.label)._replace(colour=number)
        for pattern, (name, is_own) in enumerate((("bubble", is_bubble), ("dew", ~is_bubble))):
            is_shown = is_own | np.append(is_own[1:], False) | is_critical
            label = (
                f"{look.label}: {name} points"
                if len(curves) == 1
                else look.label * (name == "bubble" or not is_bubble.any())
            )
            shown = {key: np.where(is_shown, own, np.nan) for key, own in values.items()}
            drawn += [Curve(look._replace(label=label, pattern=pattern), shown, mass)] if is_own.any() else []
        if is_critical.any():
            marked = {key: np.where(is_critical, own, np.nan) for key, own in values.items()}
            drawn.append(Curve(look._replace(label="critical point", kind="critical"), marked, mass))
    return panel(y, x, drawn, destination.units)


def feed_is_liquid(mixture: Mixture, rows: Coexisting) -> Array:
    is_feed: Array = (rows.liquid.x == mixture.z[:, None]).all(axis=0) & (rows.points != "dew")
    return is_feed
