"""The table of a mixture's critical points."""

from collections.abc import Iterator, Sequence

from eoscli.calculations.critical import critical_points
from eoscli.commands.critical.pure import POINT_COLUMNS
from eoscli.commands.shared.layout import start_run
from eoscli.commands.shared.mixture_table import MixtureTable
from eoscli.errors import NoSolutionError, Notice
from eoscli.output.destination import Destination
from eoscli.output.table import Block
from eoscli.systems.mixture import Mixture


def run(mixtures: Sequence[Mixture], skip_missing: bool, destination: Destination) -> None:
    table = MixtureTable(mixtures, POINT_COLUMNS, (), start_run(destination, len(mixtures), skip_missing), destination)

    def blocks() -> Iterator[Block]:
        for mixture in destination.progress.over(mixtures, "solving"):
            state = critical_points(mixture)
            if not len(state.T):
                text = f"{mixture.title} has no stable critical point above {mixture.lowest_T:g} K and up to 200 MPa"
                if not skip_missing:
                    raise NoSolutionError(text)
                destination.warnings.add([Notice("skipped", text)])
            destination.warnings.add(mixture.about_temperatures(state.T))
            table.add_liquids(mixture, state.T, state.x)
            yield table.block(mixture, [state.T, state.P, state.rho, state.Z], state.molar_mass)

    table.write(blocks())
