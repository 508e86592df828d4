"""A fluid, from the keys of its spec."""

from collections.abc import Iterator, Mapping, Sequence
from math import log
from typing import NamedTuple

import numpy as np

from eoscli.constants import ATMOSPHERE, R
from eoscli.errors import InputError, Notice, quoted
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.specs import bundled
from eoscli.reading.specs.arguments import Argument
from eoscli.reading.specs.formula import Formula
from eoscli.reading.specs.node import Node
from eoscli.units.quantities import FLUID_CONSTANTS, OTHER_CONSTANTS, TEMPERATURE, Quantity

TEXT_KEYS = ("name", "formula", "refrigerant", "cas", "description", "source")
KEYS = (
    "format",
    "aliases",
    *TEXT_KEYS,
    *FLUID_CONSTANTS,
    *OTHER_CONSTANTS,
    "cp_ideal",
    "parameters",
    "antoine",
    "groups",
)
GROUP_SCHEMES = ("unifac", "unifac-dortmund", "psrk", "vtpr")
_SPELLINGS = {
    "Tc": "critical_temperature t_c tcrit t_crit",
    "Pc": "critical_pressure p_c pcrit p_crit",
    "Zc": "critical_compressibility critical_compressibility_factor z_c",
    "Vc": "critical_volume v_c",
    "omega": "acentric_factor acentric ω",
    "MW": "molecular_weight molar_weight mol_wt",
    "Tb": "boiling_point normal_boiling_point t_b nbp",
    "T_triple": "triple_point ttriple",
    "cas": "cas_number cas_no casrn cas_rn",
}
SYNONYMS = {spelling: key for key, spellings in _SPELLINGS.items() for spelling in spellings.split()}
# An override of either replaces the other.
_COUNTERPARTS = {"MW": "molar_mass", "molar_mass": "MW", "Vc": "Zc", "Zc": "Vc", "T_triple": "T_min"}


class IdealHeatCapacity(NamedTuple):
    node: Node  # a formula in T and R, giving J/(mol K)
    T_min: float
    T_max: float

    def holds(self, T: Array) -> Array:
        return (T >= self.T_min * (1 - 1e-6)) & (T <= self.T_max * (1 + 1e-6))

    @quiet
    def __call__(self, T: Array) -> Array:
        formula: Formula = self.node.formula()
        return np.asarray(formula.evaluate({"T": T, "R": np.float64(R)}) + 0 * T)


class Fluid(NamedTuple):
    name: str
    label: str  # the name with any overrides
    argument: str
    fields: Mapping[str, Node]
    constants: Mapping[str, float]  # SI; those that formulas can use
    T_min: float | None  # where its default grids start
    cp_ideal: IdealHeatCapacity | None
    stem: str | None  # of its file, if it is bundled
    path: str = ""
    notices: tuple[Notice, ...] = ()
    is_optional: bool = False  # it is a row of a table, which a run may leave out if it is faulty

    def text(self, key: str) -> str:
        return self.fields[key].text() if key in self.fields else ""

    @property
    def aliases(self) -> list[str]:
        return [alias.text() for alias in self.fields["aliases"].items()] if "aliases" in self.fields else []

    @property
    def names(self) -> list[str]:
        """Everything that it answers to, the most specific first."""
        return [
            name for name in (self.label, self.name, self.text("cas"), self.text("refrigerant"), *self.aliases) if name
        ]

    @property
    def keys(self) -> Iterator[str]:
        """Its names, as tables have them."""
        return map(bundled.name_key, self.names)

    @property
    def molar_mass(self) -> float | None:
        return self.constants.get("molar_mass")

    def find_in(self, table: Mapping[str, Node]) -> Node | None:
        """Its entry in a table whose keys have been through `name_key`."""
        return next((table[key] for key in self.keys if key in table), None)

    def parameters_for(self, model: str) -> Mapping[str, Node]:
        by_model = self.fields["parameters"].mapping() if "parameters" in self.fields else {}
        return next((node.mapping() for name, node in by_model.items() if name.lower() == model.lower()), {})


def molar_masses(fluids: Sequence[Fluid]) -> Array:
    for fluid in fluids:
        if fluid.molar_mass is None:
            raise InputError(f"amounts by mass need the molar_mass of {quoted(fluid.label)}. Add it there")
    return np.array([fluid.molar_mass for fluid in fluids])


def make_fluid(argument: Argument, own: Mapping[str, Node], fallback_name: str, stem: str | None, path: str) -> Fluid:
    overrides = argument.overrides.fields(KEYS, SYNONYMS)
    argument.overrides.check_format()
    replaced = {_COUNTERPARTS.get(key) for key in overrides}
    fields = {key: node for key, node in own.items() if key not in replaced} | overrides
    constants, others = (
        {key: _parse(fields[key], quantity) for key, quantity in table.items() if key in fields}
        for table in (FLUID_CONSTANTS, OTHER_CONSTANTS)
    )
    for key, table in (("T_triple", constants), ("T_min", others), ("Tb", others)):
        if table.get(key, 0) >= constants.get("Tc", np.inf):
            if key in overrides or "Tc" not in overrides:
                noun = "the triple point" if key == "T_triple" else key
                raise fields[key].error(f"{noun} must lie below Tc. Check both, and their units")
            del table[key], fields[key]  # it belonged with the Tc that was replaced
    constants |= _from_handbook_keys(constants, others, fields)
    name = fields["name"].name() if "name" in fields else fallback_name
    label = argument.label(name) if argument.head and "name" not in overrides else name
    cp_ideal = _heat_capacity(fields["cp_ideal"]) if "cp_ideal" in fields else None
    T_min = others.get("T_min") or constants.get("T_triple")
    fluid = Fluid(name, label, argument.text, fields, constants, T_min, cp_ideal, stem, path)
    if stem is None or overrides:
        _check_details(fluid)
    return fluid


def _parse(node: Node, quantity: Quantity) -> float:
    return node.parsed(lambda text: quantity.parse(text, node.source.decimal_comma))


def _from_handbook_keys(
    constants: Mapping[str, float], others: Mapping[str, float], fields: Mapping[str, Node]
) -> dict[str, float]:
    found = {}
    if "MW" in others:
        if "molar_mass" in constants:
            raise fields["MW"].error("molar_mass is given too. Keep one of them")
        found["molar_mass"] = others["MW"] / 1000
    if "Tc" in constants and "Pc" in constants:
        Tc, Pc = constants["Tc"], constants["Pc"]
        if "Vc" in others and "Zc" not in constants:
            found["Zc"] = Pc * others["Vc"] / (R * Tc)
        if "Tb" in others and "omega" not in constants:
            found["omega"] = _omega_from_boiling(others["Tb"] / Tc, ATMOSPHERE / Pc)
    for key, source in (("Zc", "Vc"), ("omega", "Tb")):
        if key in found and not FLUID_CONSTANTS[key].low <= found[key] <= FLUID_CONSTANTS[key].high:
            raise fields[source].error(f"with Tc and Pc, this gives {key} = {found[key]:.3g}. Check the three units")
    return found


def corresponding_pressure(Tr: float | Array) -> tuple[Array, Array]:
    """ln(P_sat/Pc) of a simple fluid, and what one unit of omega adds to it (Lee and Kesler 1975)."""
    simple = 5.92714 - 6.09648 / Tr - 1.28862 * np.log(Tr) + 0.169347 * Tr**6
    return simple, 15.2518 - 15.6875 / Tr - 13.4721 * np.log(Tr) + 0.43577 * Tr**6


def _omega_from_boiling(Tr: float, Pr: float) -> float:
    simple, per_omega = corresponding_pressure(Tr)
    return float((log(Pr) - simple) / per_omega)


def _heat_capacity(node: Node) -> IdealHeatCapacity:
    fields = node.fields(("formula", "T_min", "T_max"))
    if "formula" not in fields:
        raise node.error("needs a formula in T, such as 'formula: 19.9 + 0.05*T'")
    T_min = _parse(fields["T_min"], TEMPERATURE) if "T_min" in fields else 0.0
    T_max = _parse(fields["T_max"], TEMPERATURE) if "T_max" in fields else np.inf
    if T_min >= T_max:
        raise node.error("T_min must lie below T_max")
    return IdealHeatCapacity(fields["formula"], T_min, T_max)


def _check_details(fluid: Fluid) -> None:
    """Find now the faults of a user's file that only some commands would meet."""
    fields = fluid.fields
    for node in [fields[key] for key in TEXT_KEYS if key in fields]:
        node.text()
    if "aliases" in fields:
        for node in fields["aliases"].items():
            node.name()
    if "parameters" in fields:
        for node in fields["parameters"].keyed(str.lower).values():
            if isinstance(node.value, str):
                raise node.error("a fluid's parameters go under a model's name, as in 'parameters: {pr: {m: 0.4}}'")
            node.mapping()
    if "antoine" in fields:
        from eoscli.reading.specs.antoine import read_antoine

        read_antoine(fields["antoine"])
    if "groups" in fields:
        for node in fields["groups"].fields(GROUP_SCHEMES).values():
            node.mapping()
    if fluid.cp_ideal and (unknown := [x for x in fluid.cp_ideal.node.formula().names if x not in ("T", "R")]):
        raise fluid.cp_ideal.node.error(f"unknown name {quoted(unknown[0])}. Write it in T (in K) and R")
