"""The columns of a saturation table: their names, in SI and reduced, and how each is worked out."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from eoscli.commands.shared.columns import PROPERTY_COLUMNS
from eoscli.commands.shared.source import Source
from eoscli.errors import InputError
from eoscli.models.family import Molecule
from eoscli.numerics.arrays import Array, quiet
from eoscli.output.table import TEMPERATURE, Column
from eoscli.solvers.pure.saturation import Saturated
from eoscli.systems.model import Model
from eoscli.units.units import Dimension

if TYPE_CHECKING:
    from eoscli.properties.state import State
    from eoscli.solvers.pure.spinodal import Spinodal

_P, _RHO, _H, _S = Dimension.PRESSURE, Dimension.DENSITY, Dimension.ENERGY, Dimension.ENTROPY
BY_PHASE = ("Z", "v", "h", "u", "s", "cp", "cv", "w")  # the properties that each phase has its own of


class Rows:
    """Some saturation states, and what follows from them."""

    def __init__(self, source: Source, state: Saturated) -> None:
        self.source, self.model, self.state = source, source.model, state
        self.T = state.Tr * source.model.equation.Tc

    @cached_property
    def phases(self) -> tuple["State", "State"]:
        return self.source.phases.saturated(self.state, "liquid"), self.source.phases.saturated(self.state, "vapour")

    @cached_property
    def spinodal(self) -> "Spinodal":
        from eoscli.solvers.pure.spinodal import spinodal

        return spinodal(self.model.equation, self.state)


class Group(NamedTuple):
    columns: tuple[Column, ...]
    compute: Callable[[Rows], Sequence[Array]]  # in SI units


def molecule_of(model: Model) -> Molecule:
    if model.built.molecule is None:
        raise InputError(f"--with molecular needs a molecular theory such as kihara, and {model.spec.label} is not one")
    return model.built.molecule


def _molecular(rows: Rows) -> list[Array]:
    from eoscli.reading.tables.data import molecular_scale

    columns = {"T": rows.T, "rho_l": rows.state.rho_l, "rho_v": rows.state.rho_v, "P_sat": rows.state.P}
    return [values / molecular_scale(molecule_of(rows.model), name) for name, values in columns.items()]


def _of_both_phases(name: str) -> Group:
    columns = tuple(PROPERTY_COLUMNS[name]._replace(name=f"{name}_{phase}") for phase in "lv")
    return Group(columns, lambda rows: [getattr(phase, name) for phase in rows.phases])


MAIN = Group(
    (
        Column("T_r"),
        TEMPERATURE,
        Column("P_sat", _P),
        Column("rho_l", _RHO),
        Column("rho_v", _RHO),
        Column("dH_vap", _H),
    ),
    lambda rows: [rows.state.Tr, rows.T, rows.state.P, rows.state.rho_l, rows.state.rho_v, rows.state.dH_vap],
)
EXTRAS = {name: _of_both_phases(name) for name in BY_PHASE} | {
    "dS_vap": Group((Column("dS_vap", _S),), lambda rows: [rows.state.dH_vap / rows.T]),
    "dP_dT": Group((Column("dP_dT", _P, per="K"),), lambda rows: [rows.state.dP_dT(rows.model.equation)]),
    "spinodal": Group(
        (Column("rho_spin_l", _RHO), Column("rho_spin_v", _RHO), Column("P_spin_l", _P), Column("P_spin_v", _P)),
        lambda rows: rows.spinodal[:4],
    ),
    "molecular": Group(tuple(map(Column, ("T_star", "n_l_star", "n_v_star", "P_star"))), _molecular),
    "error": Group(
        tuple(Column(f"error_{column.name}", unit="%") for column in MAIN.columns[2:]),
        lambda rows: list(rows.source.truth.saturation_errors(rows.state).values()),
    ),
}


def reduced_column(column: Column) -> Column:
    if column.dimension is None:
        return column
    suffix = {_H: "RTc", _S: "R"}.get(column.dimension, "r")
    return Column(f"{column.name.removesuffix('_sat')}_{suffix}")


def critical_value(column: Column, model: Model) -> float:
    """By which the column is reduced."""
    equation = model.equation
    RTc = equation.R * equation.Tc
    scales = {_P: equation.Pc, _RHO: equation.rho_c, _H: RTc, _S: equation.R, Dimension.TEMPERATURE: equation.Tc}
    scales |= {Dimension.VOLUME: 1 / equation.rho_c, Dimension.SPEED: (RTc / (model.molar_mass or np.nan)) ** 0.5}
    return scales[column.dimension] / (equation.Tc if column.per else 1) if column.dimension else 1.0


class SaturationColumns:
    def __init__(self, extras: Sequence[str], reduced: bool) -> None:
        self._reduced = reduced
        self._groups = [MAIN, *(EXTRAS[name] for name in extras)]
        self._si = [column for group in self._groups for column in group.columns]
        self.columns = [reduced_column(c) for c in self._si if c.name != "T"] if reduced else self._si

    @quiet
    def values(self, rows: Rows) -> list[Array]:
        values = [array for group in self._groups for array in group.compute(rows)]
        if self._reduced:
            pairs = zip(self._si, values, strict=True)
            values = [array / critical_value(column, rows.model) for column, array in pairs if column.name != "T"]
        return values
