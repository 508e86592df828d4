"""The table of a mixture's stable phases, and its picture."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from eoscli.calculations.cases import GridCases
from eoscli.calculations.flash import Flashes, flashes
from eoscli.commands.shared.charting import Curve, panel, parse_axes
from eoscli.commands.shared.layout import start_run
from eoscli.commands.shared.mixture_table import Fractions, MixtureTable
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart, Look
from eoscli.output.table import PRESSURE, TEMPERATURE, Block, Column
from eoscli.reading import limits
from eoscli.reading.specs.fluid import molar_masses
from eoscli.reading.tables.grid import Grid
from eoscli.solvers.mixture.flash import block_size
from eoscli.systems.mixture import Mixture
from eoscli.units.units import Dimension

_PROPERTIES = Column("rho", Dimension.DENSITY), Column("Z"), Column("h_res", Dimension.ENERGY)


def run(
    mixtures: Sequence[Mixture], T: Grid, P: Grid, by_mass: bool, skip_missing: bool, destination: Destination
) -> None:
    fractions, cases = Fractions(mixtures, by_mass), GridCases({"T": T, "P": P})
    solving = start_run(destination, cases.size * len(mixtures), skip_missing, cases.units.values())
    if destination.plot and cases.size * len(mixtures) > limits.PLOT_ROWS:
        raise InputError(f"--plot: more than the limit of {limits.PLOT_ROWS} states. Use a coarser grid")
    share = Column("mass_fraction" if by_mass else "fraction")
    columns = [TEMPERATURE, PRESSURE, Column("phase"), share, *_PROPERTIES, *fractions.columns("x")]
    table = MixtureTable(mixtures, columns, ("T", "P", "phase"), solving, destination)
    curves = list[tuple[Mixture, Flashes, list[Array]]]()

    def blocks() -> Iterator[Block]:
        for mixture in mixtures:
            for rows in solving.solve(mixture, cases, partial(flashes, mixture), block_size(mixture.equation)):
                state, amount = rows.state, rows.fraction
                if by_mass:
                    masses = molar_masses(mixture.fluids)
                    amount = amount * (masses @ state.x) / (masses @ mixture.z)
                values = [state.T, state.P, rows.phase, amount, state.rho, state.Z, state.h_res]
                values += fractions.cells(mixture, state.x)
                if destination.plot:
                    curves.append((mixture, rows, values))
                yield table.block(mixture, values, state.molar_mass)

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
            counts, is_first = np.bincount(found.cases)[found.cases], np.diff(found.cases, prepend=-1) > 0
            names = np.where(is_first, np.char.add(names, np.array(["", " + liquid", " + 2 liquids"])[counts - 1]), "")
        for name in filter(None, dict.fromkeys(names.tolist())):
            label, rows = f"{mixture.title}: " * is_labelled + name, names == name
            look = looks.setdefault(label, Look(label, len(looks), len(looks), "points"))
            cells = {column.name: own[rows] for column, own in zip(columns, values, strict=True)}
            curves.append(Curve(look, cells, mixture.molar_mass_of(found.state.x[:, rows])))
    return panel(y, x, curves, destination.units)
