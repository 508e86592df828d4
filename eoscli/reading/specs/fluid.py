"""Fluid specs: bundled, from a file, or from constants on the command line."""

import os
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from eoscli.constants import R
from eoscli.errors import InputError, quoted
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.specs import bundled
from eoscli.reading.specs.arguments import Argument, parse_argument
from eoscli.reading.specs.formula import parse_formula
from eoscli.reading.specs.node import Node
from eoscli.reading.specs.yaml_reader import read_yaml
from eoscli.units.quantities import FLUID_CONSTANTS, TEMPERATURE, Quantity

_TEXT_KEYS = ("name", "formula", "refrigerant", "cas", "description", "source")
_KEYS = ("format", "aliases", *_TEXT_KEYS, *FLUID_CONSTANTS, "cp_ideal", "parameters")


class IdealHeatCapacity(NamedTuple):
    formula: str  # in T and R, giving J/(mol K)
    T_min: float
    T_max: float

    @quiet
    def __call__(self, T: Array) -> Array:
        """NaN outside the range."""
        cp = parse_formula(self.formula).evaluate({"T": T, "R": np.float64(R)})
        return np.where((T >= self.T_min * (1 - 1e-9)) & (T <= self.T_max * (1 + 1e-9)), cp, np.nan)


class Fluid(NamedTuple):
    name: str
    label: str  # the name with any overrides
    argument: str
    fields: Mapping[str, Node]
    constants: Mapping[str, float]  # SI
    cp_ideal: IdealHeatCapacity | None
    stem: str | None  # of its file, if it is bundled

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
    def molar_mass(self) -> float | None:
        return self.constants.get("molar_mass")

    def find_in(self, table: Mapping[str, Node]) -> Node | None:
        """Its entry in a table whose keys have been through `name_key`."""
        return next((table[key] for key in map(bundled.name_key, self.names) if key in table), None) if table else None

    def parameters_for(self, model: str) -> Mapping[str, Node]:
        by_model = self.fields["parameters"].mapping() if "parameters" in self.fields else {}
        return next((node.mapping() for name, node in by_model.items() if name.lower() == model.lower()), {})


def load_fluids(text: str) -> list[Fluid]:
    """The fluid that an argument names, or every bundled one for `all`."""
    argument = parse_argument(text)
    if argument.is_path:
        fields = read_yaml(argument.head).fields(_KEYS)
        return [_fluid(argument, fields, os.path.splitext(os.path.basename(argument.head))[0], None)]
    if not argument.head:
        return [_fluid(argument, {}, argument.override_text, None)]
    stems = bundled.fluid_stems() if argument.head.lower() == "all" else [bundled.find_fluid(argument.head)]
    return [
        _fluid(argument, read_yaml(bundled.fluid_path(stem), f"bundled {stem}.yaml").fields(_KEYS), stem, stem)
        for stem in stems
    ]


def load_fluid(text: str) -> Fluid:
    fluids = load_fluids(text)
    if len(fluids) > 1:
        raise InputError(f"{quoted(text)} means every bundled fluid, and one is needed here. Name it")
    return fluids[0]


def _fluid(argument: Argument, own_fields: dict[str, Node], fallback_name: str, stem: str | None) -> Fluid:
    overrides = argument.overrides.fields(_KEYS)
    argument.overrides.check_format()
    fields = own_fields | overrides
    constants = {key: _parse(fields[key], quantity) for key, quantity in FLUID_CONSTANTS.items() if key in fields}
    if constants.get("T_triple", 0) >= constants.get("Tc", np.inf):
        if "T_triple" in overrides or "Tc" not in overrides:
            raise fields["T_triple"].error("the triple point must lie below Tc. Check both, and their units")
        del constants["T_triple"], fields["T_triple"]  # it belonged with the Tc that was replaced
    name = fields["name"].name() if "name" in fields else fallback_name
    label = argument.label(name) if argument.head and "name" not in overrides else name
    cp_ideal = _heat_capacity(fields["cp_ideal"]) if "cp_ideal" in fields else None
    fluid = Fluid(name, label, argument.text, fields, constants, cp_ideal, stem)
    if stem is None or overrides:
        _check_details(fluid)
    return fluid


def _parse(node: Node, quantity: Quantity) -> float:
    return node.parsed(lambda text: quantity.parse(text, node.source.decimal_comma))


def _heat_capacity(node: Node) -> IdealHeatCapacity:
    fields = node.fields(("formula", "T_min", "T_max"))
    if "formula" not in fields:
        raise node.error("needs a formula in T, such as 'formula: 19.9 + 0.05*T'")
    T_min = _parse(fields["T_min"], TEMPERATURE) if "T_min" in fields else 0.0
    T_max = _parse(fields["T_max"], TEMPERATURE) if "T_max" in fields else np.inf
    if T_min >= T_max:
        raise node.error("T_min must lie below T_max")
    return IdealHeatCapacity(fields["formula"].text(), T_min, T_max)


def _check_details(fluid: Fluid) -> None:
    """Find now the faults of a user's file that only some commands would meet."""
    fields = fluid.fields
    for node in [fields[key] for key in _TEXT_KEYS if key in fields]:
        node.text()
    for node in fields["aliases"].items() if "aliases" in fields else []:
        node.name()
    if "parameters" in fields:
        for node in fields["parameters"].keyed(str.lower).values():
            if isinstance(node.value, str):
                raise node.error("a fluid's parameters go under a model's name, as in 'parameters: {pr: {m: 0.4}}'")
            node.mapping()
    if "cp_ideal" in fields:
        node = fields["cp_ideal"].fields(("formula", "T_min", "T_max"))["formula"]
        if unknown := [name for name in node.parsed(parse_formula).names if name not in ("T", "R")]:
            raise node.error(f"unknown name {quoted(unknown[0])}. Write it in T (in K) and R")
