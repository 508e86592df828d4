"""Reads the coefficients of a reference equation: a model file's own, or those bundled for the fluid."""

import os
from collections.abc import Mapping, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from eoscli.constants import R as MOLAR_GAS_CONSTANT
from eoscli.errors import InputError, quoted
from eoscli.helmholtz.equation import Equation
from eoscli.models.family import Built, Family, Locate, Validity
from eoscli.models.reference.functions import KINDS
from eoscli.models.reference.ideal import LEADING, Reducing, ReferenceGas
from eoscli.models.reference.terms import NON_ANALYTIC, ReferenceShape
from eoscli.numerics.arrays import Array, quiet
from eoscli.parameters.pair_rule import PairRule
from eoscli.parameters.part import Part, settings_part
from eoscli.parameters.values import Values
from eoscli.reading.specs import bundled
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.identity import unchanged_stem
from eoscli.reading.specs.node import Node
from eoscli.reading.specs.yaml_reader import read_yaml
from eoscli.units.numbers import parse_number

_CONSTANTS = ("T_reducing", "rho_reducing", "gas_constant", "molar_mass", "T_min", "T_max", "P_max")
_RESIDUAL_COLUMNS = {kind: ("n", "d", "t", *own) for kind, own in KINDS.items()} | {"non_analytic": NON_ANALYTIC}
_IDEAL_COLUMNS = {"powers": ("n", "t"), "einstein": ("n", "t")}
_ACENTRIC_THETA = 1.02 / 0.7  # the curve is traced at least this far, since omega is defined there


class Coefficients(NamedTuple):
    shape: ReferenceShape
    gas: ReferenceGas
    reducing: Reducing
    molar_mass: float
    T_min: float
    validity: Validity
    fluid: str


def _required(node: Node, keys: Sequence[str], optional: Sequence[str] = ()) -> dict[str, Node]:
    """Letter case matters here: b and B are different columns."""
    entries = node.mapping()
    if unknown := [entry for key, entry in entries.items() if key not in (*keys, *optional)]:
        raise unknown[0].error(f"unknown key. Choose from: {', '.join([*keys, *optional])}")
    if missing := [key for key in keys if key not in entries]:
        raise node.error(f"{missing[0]} is missing. Add it")
    return entries


def _tables(entries: Mapping[str, Node], columns: Mapping[str, Sequence[str]]) -> dict[str, dict[str, Array]]:
    tables = {}
    for kind in [kind for kind in columns if kind in entries]:
        own = _required(entries[kind], columns[kind])
        tables[kind] = {name: np.array([x.parsed(parse_number) for x in node.items()]) for name, node in own.items()}
        if len({len(column) for column in tables[kind].values()}) > 1:
            raise entries[kind].error("its lists differ in length. Give each one a value for every term")
    return tables


@quiet
def _is_solid(melting: Sequence[Node], T: Array, P: Array) -> Array:
    solid = np.zeros(len(T), bool)
    for stretch in melting:
        own = _required(stretch, ("T_min", "T_max", "pressure"))
        formula = own["pressure"].formula()
        if set(formula.names) - {"T"}:
            raise own["pressure"].error("write it in T alone")
        within = (T >= own["T_min"].parsed(parse_number)) & (T <= own["T_max"].parsed(parse_number))
        solid |= within & (P > 1.001 * formula.evaluate({"T": T}))
    return solid


@lru_cache(maxsize=256)
def _read(node: Node) -> Coefficients:
    entries = _required(node, (*_CONSTANTS, "ideal", "residual"), ("fluid", "melting", "T_critical", "P_critical"))
    T, rho, R, molar_mass, T_min, T_max, P_max = constants = [entries[key].parsed(parse_number) for key in _CONSTANTS]
    if min(constants) <= 0:
        raise entries[_CONSTANTS[int(np.argmin(constants))]].error("must be above zero")
    ideal = _required(entries["ideal"], (), (*LEADING, *_IDEAL_COLUMNS))
    leading = {name: ideal[name].parsed(parse_number) for name in LEADING if name in ideal}
    residual = _tables(_required(entries["residual"], (), tuple(_RESIDUAL_COLUMNS)), _RESIDUAL_COLUMNS)
    if not any(len(residual[kind]["n"]) for kind in residual if kind in KINDS):
        raise entries["residual"].error("has no terms. Add some, such as those under power")
    reducing, melting = Reducing(T, rho, R), entries["melting"].items() if "melting" in entries else []
    published = {x: entries[f"{x}_critical"].parsed(parse_number) for x in "TP" if f"{x}_critical" in entries}
    return Coefficients(
        ReferenceShape(residual, max(T / T_min * (1 + 1e-6), _ACENTRIC_THETA)),
        ReferenceGas(reducing, leading, _tables(ideal, _IDEAL_COLUMNS)),
        reducing,
        molar_mass,
        min(T_min, float(f"{T_min:.7g}")),  # as a fluid's file has it
        Validity(T_max, P_max, partial(_is_solid, melting), published),
        entries["fluid"].text() if "fluid" in entries else "",
    )


@lru_cache(maxsize=256)
def bundled_coefficients(stem: str, model: str = "reference") -> Coefficients:
    document = read_yaml(bundled.equation_path(stem, model), f"bundled {stem} equation")
    return _read(document.mapping()["coefficients"])


class Reference(Family):
    """`name` is that of its bundled equations and pairs. Its mixtures use `gas_constant` for their residual part."""

    is_multiparameter = True
    pair_rule = PairRule((), dict.fromkeys(("kij", "lij", "g12", "g21", "alpha12"), "since its pairs are its own"))

    def __init__(self, name: str, gas_constant: float) -> None:
        self.name, self.gas_constant = name, gas_constant

    def stem_of(self, fluid: Fluid | None) -> str:
        """Raises the error that says why a fluid has no equation."""
        if fluid is None:
            raise InputError(f"{self.name} needs a fluid. Name one, such as water")
        stem = unchanged_stem(fluid)
        if stem and os.path.exists(bundled.equation_path(stem, self.name)):
            return stem
        if stem:
            raise InputError(
                f"{fluid.name} has no {self.name} equation. Use --eos best for the nearest model that it has"
            )
        raise InputError(
            f"a {self.name} equation is for a bundled fluid with its own constants, "
            f"and {quoted(fluid.argument)} is not one. Use --eos best or --eos pr"
        )

    def parts(self, choices: Mapping[str, Node]) -> dict[str, Part]:
        return {"theory": settings_part()}

    def build(self, values: Values, locate: Locate) -> Built:
        spec, fluid = values.recipe.spec, values.recipe.fluid
        own = next((layer.coefficients for layer in spec.layers if layer.coefficients), None)
        stem = "" if own else self.stem_of(fluid)
        found = _read(own) if own else bundled_coefficients(stem, self.name)
        if own and fluid and found.fluid and bundled.name_key(found.fluid) not in map(bundled.name_key, fluid.names):
            raise own.error(f"these are for {quoted(found.fluid)}, not for {fluid.name}. Leave the fluid out")
        with values.blaming("theory"):
            critical = locate(found.shape)
        T, rho, R = found.reducing
        equation = Equation.predicted(found.shape, critical, T, 1 / rho, R)._replace(lowest_T=found.T_min)
        stated = values.recipe.constants.get("Tc", 0.0), values.recipe.constants.get("Pc", 0.0)
        if abs(stated[0] / equation.Tc - 1) < 1e-5 and abs(stated[1] / equation.Pc - 1) < 1e-5:
            equation = equation._replace(stated=stated)
        path = None if own else bundled.equation_path(stem, self.name)
        return Built(equation, ideal_gas=found.gas, molar_mass=found.molar_mass, validity=found.validity, own_file=path)


FAMILY = Reference("reference", MOLAR_GAS_CONSTANT)
