"""The columns of a saturation table: their names, in SI and reduced, and how each is worked out."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from eoscli.assembly.model import Model
from eoscli.constants import R
from eoscli.errors import InputError, quoted, suggestion
from eoscli.helmholtz.equation import Equation
from eoscli.numerics.arrays import Array, quiet
from eoscli.output.table import Column
from eoscli.solvers.pure.saturation import Saturated
from eoscli.units.units import Dimension

_P, _RHO, _S = Dimension.PRESSURE, Dimension.DENSITY, Dimension.ENTROPY
# Each group's function gives SI columns, and may mark more rows as failed in state.failure.
_Compute = Callable[[Model, Saturated], list[Array]]


class Group(NamedTuple):
    columns: tuple[Column, ...]
    compute: _Compute


def _main(model: Model, state: Saturated) -> list[Array]:
    return [state.Tr, state.Tr * model.equation.Tc, state.P, state.rho_l, state.rho_v, state.dH_vap]


def _compressibilities(model: Model, state: Saturated) -> list[Array]:
    """From the pressure, since z itself is noise in a cold liquid."""
    return [state.P / (rho * state.Tr * (R * model.equation.Tc)) for rho in (state.rho_l, state.rho_v)]


def _entropy(model: Model, state: Saturated) -> list[Array]:
    return [state.dH_vap / (state.Tr * model.equation.Tc)]


def _slope(model: Model, state: Saturated) -> list[Array]:
    return [state.dP_dT(model.equation)]


def _heat_capacities(model: Model, state: Saturated) -> list[Array]:
    from eoscli.analysis.deviations import saturated_cp

    return [saturated_cp(model.equation, model.fluid, state, liquid) for liquid in (True, False)]


def _spinodals(model: Model, state: Saturated) -> list[Array]:
    from eoscli.solvers.pure.spinodal import spinodal

    *columns, state.failure[:] = spinodal(model.equation, state)
    return columns


def molecule_of(model: Model) -> tuple[float, float]:
    if model.equation.molecule is None:
        raise InputError(f"--with molecular needs a molecular theory such as kihara, and {model.spec.label} is not one")
    return model.equation.molecule


def _molecular(model: Model, state: Saturated) -> list[Array]:
    epsilon_k, volume = molecule_of(model)
    T_star = state.Tr * model.equation.Tc / epsilon_k
    return [T_star, state.rho_l * volume, state.rho_v * volume, state.P * volume / (R * epsilon_k)]


MAIN = Group(
    (
        Column("T_r"),
        Column("T", Dimension.TEMPERATURE),
        Column("P_sat", _P),
        Column("rho_l", _RHO),
        Column("rho_v", _RHO),
        Column("dH_vap", Dimension.ENERGY),
    ),
    _main,
)
EXTRAS = {
    "Z": Group((Column("Z_l"), Column("Z_v")), _compressibilities),
    "dS_vap": Group((Column("dS_vap", _S),), _entropy),
    "dP_dT": Group((Column("dP_dT", _P, per="K"),), _slope),
    "cp": Group((Column("cp_l", _S), Column("cp_v", _S)), _heat_capacities),
    "spinodal": Group(
        (Column("rho_spin_l", _RHO), Column("rho_spin_v", _RHO), Column("P_spin_l", _P), Column("P_spin_v", _P)),
        _spinodals,
    ),
    "molecular": Group(tuple(map(Column, ("T_star", "n_l_star", "n_v_star", "P_star"))), _molecular),
}


def extra_names(written: Sequence[str]) -> list[str]:
    spellings = {name.lower(): name for name in EXTRAS}
    for name in written:
        if name.lower() not in spellings:
            raise InputError(f"--with: unknown extra {quoted(name)}. {suggestion(name, EXTRAS)}")
    return list(dict.fromkeys(spellings[name.lower()] for name in written))


def reduced_column(column: Column) -> Column:
    if column.dimension is None:
        return column
    suffix = {Dimension.ENERGY: "RTc", _S: "R"}.get(column.dimension, "r")
    return Column(f"{column.name.removesuffix('_sat')}_{suffix}")


def _critical_value(column: Column, equation: Equation) -> float:
    scales = {_P: equation.Pc, _RHO: equation.rho_c, Dimension.ENERGY: R * equation.Tc, _S: R}
    return scales[column.dimension] / (equation.Tc if column.per else 1) if column.dimension else 1.0


class SaturationColumns:
    def __init__(self, extras: Sequence[str], reduced: bool) -> None:
        self._groups = [MAIN, *(EXTRAS[name] for name in extras)]
        self._reduced = reduced
        self._si = [column for group in self._groups for column in group.columns]
        self.columns = [reduced_column(c) for c in self._si if c.name != "T"] if reduced else self._si

    @quiet
    def values(self, model: Model, state: Saturated) -> list[Array]:
        values = [array for group in self._groups for array in group.compute(model, state)]
        if self._reduced:
            pairs = zip(self._si, values, strict=True)
            return [array / _critical_value(column, model.equation) for column, array in pairs if column.name != "T"]
        return values
