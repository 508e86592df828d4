"""The table of a mixture's stable phases, and its picture."""

from collections.abc import Iterator, Sequence

import numpy as np

from eoscli.calculations.flash import Flashes, flashes
from eoscli.commands.shared.charting import Curve, panel, parse_axes
from eoscli.commands.shared.mixture_table import Fractions, MixtureTable
from eoscli.commands.shared.subjects import index_blocks
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart, Look
from eoscli.output.table import PRESSURE, TEMPERATURE, Block, Column
from eoscli.reading import limits
from eoscli.reading.specs.feed import molar_masses
from eoscli.reading.tables.grid import Grid, check_row_count
from eoscli.solvers.mixture.flash import block_size
from eoscli.systems.mixture import Mixture
from eoscli.units.units import Dimension

_PROPERTIES = Column("rho", Dimension.DENSITY), Column("Z"), Column("h_res", Dimension.ENERGY)


def run(
    mixtures: Sequence[Mixture], T: Grid, P: Grid, by_mass: bool, skip_missing: bool, destination: Destination
) -> None:
    fractions, size = Fractions(mixtures, by_mass), T.size * P.size
    check_row_count(size * len(mixtures))
    if destination.plot and size * len(mixtures) > limits.PLOT_ROWS:
        raise InputError(f"--plot: more than the limit of {limits.PLOT_ROWS} states. Use a coarser grid")
    share = Column("mass_fraction" if by_mass else "fraction")
    columns = [TEMPERATURE, PRESSURE, Column("phase"), share, *_PROPERTIES, *fractions.columns("x")]
    table = MixtureTable(mixtures, columns, (0, 1, 2), skip_missing, destination, [T, P])
    curves = list[tuple[Mixture, Flashes, list[Array]]]()

    def blocks() -> Iterator[Block]:
        for done, mixture in enumerate(mixtures):
            for indices in index_blocks(size, block_size(mixture.equation)):
                destination.progress(mixture.title, (done + indices[0] / size) / len(mixtures))
                asked = T.at(indices // P.size), P.at(indices % P.size)
                found, failure = flashes(mixture, *asked)
                table.check(mixture, failure, {"T": asked[0], "P": asked[1]}, size > 1)
                destination.warnings.add(mixture.about_two_liquids(found.is_second_liquid))
                state, amount = found.state, found.fraction
                if by_mass:
                    masses = molar_masses(mixture.fluids)
                    amount = amount * (masses @ state.x) / (masses @ mixture.z)
                values = [state.T, state.P, found.phase, amount, state.rho, state.Z, state.h_res]
                values += fractions.cells(mixture, state.x)
                curves.extend([(mixture, found, values)] if destination.plot else [])
                yield table.block(mixture, values, mixture.molar_masses(state.x), state.T)

    if destination.plot:
        solved = list(blocks())
        axes = destination.axes or ("P:T" if min(T.size, P.size) > 1 else f"{share.name}:{'P' if P.size > 1 else 'T'}")
        table.write(solved, [_chart(curves, columns, axes, len(mixtures) > 1, destination)])
    else:
        table.write(blocks())


def _chart(
    blocks: Sequence[tuple[Mixture, Flashes, list[Array]]],
    columns: Sequence[Column],
    axes: str,
    is_labelled: bool,
    destination: Destination,
) -> Chart:
    """In the plane of T and P, a mark shows which phases a state has. Anywhere else it is one phase."""
    y, x = parse_axes(axes, [column for column in columns if column.name != "phase"], destination.units)
    curves, looks = [], dict[str, Look]()
    for mixture, found, values in blocks:
        names = found.phase.astype("U30")
        if {x.name, y.name} == {"T", "P"}:
            counts, is_first = np.bincount(found.points)[found.points], np.diff(found.points, prepend=-1) > 0
            names = np.where(is_first, np.char.add(names, np.array(["", " + liquid", " + 2 liquids"])[counts - 1]), "")
        for name in filter(None, dict.fromkeys(names.tolist())):
            label, rows = f"{mixture.title}: " * is_labelled + name, names == name
            look = looks.setdefault(label, Look(label, len(looks), len(looks), "points"))
            cells = {column.name: own[rows] for column, own in zip(columns, values, strict=True)}
            curves.append(Curve(look, cells, mixture.molar_masses(found.state.x[:, rows])))
    return panel(y, x, curves, destination.units)
