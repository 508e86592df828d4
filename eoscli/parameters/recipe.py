"""The parameters of one model for one fluid: where each comes from, and its value."""

from collections.abc import Iterator, Mapping
from math import isfinite, pi
from typing import Any

import numpy as np

from eoscli.constants import R
from eoscli.errors import InputError, nearest, quoted, suggestion
from eoscli.models.generalized.alpha import ALPHAS, TWU_TABLES
from eoscli.models.kihara import CORES
from eoscli.numerics.arrays import quiet
from eoscli.parameters.part import Part
from eoscli.parameters.structure import DEFAULT, VARIABLE_NAMES, choose, structures, word
from eoscli.reading.limits import PARAMETER_CHAIN
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.formula import parse_formula
from eoscli.reading.specs.model_spec import PART_KEYS, ModelSpec
from eoscli.reading.specs.node import Node
from eoscli.units.numbers import only_reading, split_number
from eoscli.units.quantities import FLUID_CONSTANTS, PARAMETER_QUANTITIES

WORDS: Mapping[str, Mapping[str, object]] = {"core": CORES, "twu_table": TWU_TABLES}  # parameters that are choices
AUTO = "auto"
_BUILT_IN = {"R": R, "pi": pi}


class MissingValue(InputError):
    """A parameter or a fluid constant that nothing gives."""


class Recipe:
    def __init__(self, spec: ModelSpec, fluid: Fluid | None) -> None:
        self.spec = spec
        self.fluid = fluid
        self.structure = structures(spec)[0]
        self.parts: dict[str, Part] = dict(self.structure.parts)
        self.settings: dict[str, Node] = {}
        for given, _ in self._sources():
            self.settings = dict(given) | self.settings
        if "theory" in self.parts:
            self._add_defaults()
            self.parts["core"] = CORES[choose(self.settings["core"], CORES)]
        self._add_defaults()
        self._check_names()

    @property
    def constants(self) -> Mapping[str, float]:
        return self.fluid.constants if self.fluid else {}

    def _sources(self) -> Iterator[tuple[Mapping[str, Node], bool]]:
        """Parameters in order of precedence, and whether they are the command line's."""
        for layer in self.spec.layers:
            if self.fluid and layer.name:
                yield self.fluid.parameters_for(layer.name), False
                if entry := self.fluid.find_in(layer.fluids):
                    yield entry.mapping(), False
            yield layer.parameters, not layer.name

    def _add_defaults(self) -> None:
        for part in self.parts.values():
            for name, text in part.defaults.items():
                self.settings.setdefault(name, Node(text, DEFAULT, key=name))

    def used_names(self) -> list[str]:
        """The parameters and fluid constants that the parts need, directly or through formulas."""
        names = list(dict.fromkeys(name for part in self.parts.values() for name in part.parameters))
        for name in names:  # grows as it goes
            if name in self.settings:
                names += [other for other in _names_in(name, self.settings[name]) if other not in names]
        return [name for name in names if name in self.settings or name not in _BUILT_IN]

    def _check_names(self) -> None:
        """A file may keep parameters for parts that an override has replaced; the command line may not."""
        sources = [(given, is_override) for given, is_override in self._sources() if given]
        own = {name for part in self.parts.values() for name in (*part.parameters, *part.defaults)}
        for given, is_override in sources:
            for name, node in given.items():
                if name in FLUID_CONSTANTS:
                    raise node.error(f"this is a constant of the fluid. Give it there, as in methane:{name}=VALUE")
                if name in VARIABLE_NAMES:
                    raise node.error("this is a variable of formulas (y is eta/4). Give the parameter another name")
                if name not in own and name not in (self.used_names() if is_override else self._names_in_files()):
                    known = [other for other in self.used_names() if other not in FLUID_CONSTANTS]
                    guess = nearest(name, [*known, *(PART_KEYS if is_override else ())])
                    raise node.error(f"{self.spec.name} has no such parameter. {suggestion(name, guess or known)}")

    def _names_in_files(self) -> set[str]:
        parts = [part for structure in structures(self.spec) for part in structure.parts.values()]
        parts += CORES.values() if any("theory" in structure.parts for structure in structures(self.spec)) else []
        return {name for part in parts for name in (*part.parameters, *part.defaults)} | {
            other for given, _ in self._sources() for name, node in given.items() for other in _names_in(name, node)
        }

    def is_auto(self, name: str) -> bool:
        """Only the power law's beta can be solved for."""
        uses_power_law = self.parts.get("alpha") is ALPHAS["power"]
        return name == "beta" and uses_power_law and word(self.settings[name]) == AUTO

    @quiet
    def value(self, name: str, known: dict[str, Any], chain: tuple[str, ...] = ()) -> Any:
        """Look the value up in `known`, or work it out and keep it there."""
        if name not in known:
            known[name] = self._work_out(name, known, chain)
        return known[name]

    def _work_out(self, name: str, known: dict[str, Any], chain: tuple[str, ...]) -> Any:
        node = self.settings.get(name)
        if node is None:
            if name not in self.constants and name not in _BUILT_IN:
                raise self._missing(name, chain)
            return np.float64(self.constants.get(name, _BUILT_IN.get(name)))
        if name in WORDS:
            return choose(node, WORDS[name])
        if word(node) == AUTO:
            raise node.error("only beta of the power law can be auto, and no formula can use it then. Give a number")
        if is_number(node):
            return np.float64(node.parsed(lambda text: self._number(name, text, node.source.decimal_comma)))
        if name in chain or len(chain) > PARAMETER_CHAIN:
            cause = "in a loop" if name in chain else f"deeper than the limit of {PARAMETER_CHAIN}"
            raise node.error(f"parameters define each other {cause}: {' -> '.join([*chain[-5:], name])}. Give a number")
        formula = node.parsed(parse_formula)
        if words := [other for other in formula.names if other in WORDS]:
            raise node.error(f"{words[0]} is a choice, not a number. Remove it from the formula")
        result = formula.evaluate({other: self.value(other, known, (*chain, name)) for other in formula.names})
        if not isfinite(result):
            raise node.error(f"{quoted(node.text())} is not a finite number here. Check the formula")
        return result

    def _number(self, name: str, text: str, decimal_comma: bool) -> float:
        if name in PARAMETER_QUANTITIES:
            return PARAMETER_QUANTITIES[name].parse(text, decimal_comma, self.constants.get("molar_mass"))
        readings, unit = split_number(text) or ((), "")
        if unit:
            raise InputError(f"{quoted(text)} should be a plain number. Remove {quoted(unit)}")
        return only_reading(text, readings, decimal_comma)

    def _missing(self, name: str, chain: tuple[str, ...]) -> InputError:
        model, fluid = self.spec.name, self.fluid
        if name in FLUID_CONSTANTS:
            if fluid is None:
                return MissingValue(f"{model} needs a fluid's {name}. Name a fluid, such as methane")
            return MissingValue(f"{model} needs {name}, which the fluid {quoted(fluid.argument)} lacks. Add it there")
        typed = [node for kind, node in self.structure.choices.items() if self._is_typed(kind, name)]
        if chain or (typed and not any(layer.fluids for layer in self.spec.layers)):
            guess = nearest(name, [*self.settings, *FLUID_CONSTANTS, *VARIABLE_NAMES])
            remedy = f"{suggestion(name, guess)} If not, give" if guess else "Give"
            node = self.settings[chain[-1]] if chain else typed[0]
            return MissingValue(str(node.error(f"unknown name {quoted(name)}. {remedy} its value under parameters")))
        lacking = [n for n in self.used_names() if n not in self.settings and n not in FLUID_CONSTANTS]
        joiner = "," if self.spec.layers[0].name == "" else ":"
        example = self.spec.argument + joiner + ",".join(f"{other}=VALUE" for other in lacking)
        message = (
            f"{model} has no {', '.join(lacking)} for {fluid.label if fluid else 'this run'}. Give --eos {example}"
        )
        if name in WORDS:
            return MissingValue(f"{message}, with one of {', '.join(WORDS[name])}")
        fit = f"eoscli fit {fluid.argument if fluid else 'FLUID'} --eos {self.spec.argument} --vary {','.join(lacking)}"
        return MissingValue(f"{message}, or fit to data: {fit} -o fitted.yaml")

    def _is_typed(self, kind: str, name: str) -> bool:
        part = self.parts[kind]
        return name in part.parameters and part.is_formula


def is_number(node: Node) -> bool:
    """Whether the text is a number with at most a unit, rather than a formula."""
    parts = node.parsed(split_number)
    return parts is not None and (not parts[1] or (parts[1][0].isalpha() and not parts[1].startswith("if ")))


def _names_in(name: str, node: Node) -> tuple[str, ...]:
    if name in WORDS or word(node) == AUTO or is_number(node):
        return ()
    return node.parsed(parse_formula).names
