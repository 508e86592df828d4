"""The states that a run asks for, solved in blocks."""

from collections.abc import Iterator

from eoscli.assembly.model import Model
from eoscli.numerics.arrays import Array
from eoscli.output.table import Column
from eoscli.reading.tables.grid import Grid
from eoscli.reports.subjects import index_blocks
from eoscli.solvers.pure import single_phase
from eoscli.units.units import Dimension, parse_unit

COLUMNS = (
    Column("T", Dimension.TEMPERATURE),
    Column("P", Dimension.PRESSURE),
    Column("phase"),
    Column("rho", Dimension.DENSITY),
    Column("Z"),
    Column("ln_phi"),
    Column("h_res", Dimension.ENERGY),
    Column("s_res", Dimension.ENTROPY),
    Column("cp_res", Dimension.ENTROPY),
    Column("cp", Dimension.ENTROPY),
)


class StateGrid:
    """Every temperature with every pressure or density, the temperature changing slowest."""

    def __init__(self, T: Grid, other: Grid, by_density: bool) -> None:
        self.T, self.other, self.by_density = T, other, by_density
        self.size = T.size * other.size

    def solve(self, model: Model) -> Iterator[tuple[list[Array], Array, Array]]:
        """Blocks of SI columns, each with its failures and the pressures or densities that were asked for."""
        solver = single_phase.at_density if self.by_density else single_phase.at_pressure
        for indices in index_blocks(self.size):
            T, other = self.T.at(indices // self.other.size), self.other.at(indices % self.other.size)
            if self.other.per_mass:
                other = parse_unit("kg/m3").to_si(other, model.molar_mass)
            state = solver(model.equation, T, other)
            yield state.columns(T, model.ideal_cp(T)), state.failure, other
