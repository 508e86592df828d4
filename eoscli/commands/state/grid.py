"""The states that a run asks for, solved in blocks."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.commands.shared.subjects import index_blocks
from eoscli.commands.vle.columns import BY_PHASE, Source
from eoscli.numerics.arrays import Array
from eoscli.output.table import PRESSURE, TEMPERATURE, Column
from eoscli.properties.state import State
from eoscli.reading.tables.grid import Grid
from eoscli.solvers.pure.single_phase import METASTABLE, PHASES, Branch
from eoscli.units.units import Dimension, parse_unit

COLUMNS = (
    TEMPERATURE,
    PRESSURE,
    Column("phase"),
    Column("rho", Dimension.DENSITY),
    Column("Z"),
    Column("ln_phi"),
    Column("h_res", Dimension.ENERGY),
    Column("s_res", Dimension.ENTROPY),
    Column("cp_res", Dimension.ENTROPY),
    Column("cp", Dimension.ENTROPY),
)
EXTRAS = {name: Column(name, BY_PHASE[name]) for name in ("h", "u", "s", "v", "cv", "w")}
EXTRAS |= {"mu_JT": Column("mu_JT", Dimension.THROTTLING), "error": Column("error_rho", unit="%")}


class States(NamedTuple):
    source: Source
    T: Array
    asked: Array  # the pressures or densities
    state: State
    failure: Array
    branch: Branch | None

    def errors(self) -> Array:
        """Only a phase that can exist has a true density."""
        is_real = (self.failure == 0) & (self.state.P > 0) & ((self.state.phase.kind < METASTABLE) | bool(self.branch))
        return self.source.truth.density_errors(
            self.T, np.where(is_real, self.state.P, np.nan), self.state.rho, self.branch
        )

    def values(self, columns: Sequence[Column]) -> list[Array]:
        def column(name: str) -> Array:
            if name == "phase":
                return np.asarray(PHASES[self.state.phase.kind])
            return self.T if name == "T" else self.errors() if name == "error_rho" else getattr(self.state, name)

        return [column(own.name) for own in columns]


class StateGrid:
    """Every temperature with every pressure or density, the temperature changing slowest."""

    def __init__(self, T: Grid, other: Grid, by_density: bool, branch: Branch | None) -> None:
        self.T, self.other, self.by_density, self.branch = T, other, by_density, branch
        self.size = T.size * other.size

    def solve(self, source: Source) -> Iterator[States]:
        for indices in index_blocks(self.size):
            yield self.at(source, self.T.at(indices // self.other.size), self.others(source, indices % self.other.size))

    def others(self, source: Source, indices: Array) -> Array:
        values, is_by_mass = self.other.at(indices), self.other.unit and self.other.unit.mass_power
        return parse_unit("kg/m3").to_si(values, source.model.molar_mass) if is_by_mass else values

    def at(self, source: Source, T: Array, other: Array) -> States:
        phases = source.phases
        found = phases.at_density(T, other) if self.by_density else phases.at_pressure(T, other, self.branch)
        return States(source, T, other, *found, self.branch)
