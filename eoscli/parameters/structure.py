"""Which parts a model spec puts together, and which parameters they have."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from eoscli.errors import quoted, suggestion
from eoscli.models.generalized.alpha import ALPHAS, COVOLUMES, TWU_TABLES
from eoscli.models.generalized.attraction import ATTRACTIONS
from eoscli.models.generalized.composed import COUPLINGS
from eoscli.models.generalized.repulsion import REPULSIONS
from eoscli.numerics.arrays import Number
from eoscli.parameters.part import Part
from eoscli.reading.specs.formula import parse_formula
from eoscli.reading.specs.model_spec import Layer, ModelSpec
from eoscli.reading.specs.node import Node, Source

_CATALOGUES = {
    "repulsion": REPULSIONS,
    "attraction": ATTRACTIONS,
    "coupling": COUPLINGS,
    "alpha": ALPHAS,
    "covolume": COVOLUMES,
}
_DEFAULTS = {"repulsion": "vdw", "attraction": "vdw", "coupling": "additive", "alpha": "power", "covolume": "constant"}
# The three ways to give an equation, each with the keys that it takes
_FAMILIES = {
    "theory": ("theory",),
    "z": ("z", "eta_max", "alpha", "covolume"),
    "parts": tuple(_DEFAULTS),
}
_VARIABLES = {"z": ("eta", "theta", "y"), "alpha": ("Tr",), "covolume": ("Tr",), "eta_max": ()}
VARIABLE_NAMES = ("eta", "theta", "y", "Tr")
DEFAULT = Source("default")

_SHIFT = Part(lambda: None, ("shift",), {"shift": "0"})
_KIHARA = Part(
    lambda: None,
    ("core", "epsilon_k", "sigma_angstrom"),
    {"core": "rod"},
    {"epsilon_k": ("Tc/1.1", "Tc/0.6"), "sigma_angstrom": ("(1e6*Tc/Pc)^(1/3)", "2.8")},
)


class Structure(NamedTuple):
    choices: Mapping[str, Node]  # what the spec says for each kind of part
    parts: Mapping[str, Part]

    def word(self, kind: str) -> str:
        return word(self.choices[kind]) if kind in self.choices else ""


def word(node: Node) -> str:
    return node.text().lower().replace("_", "-").replace(" ", "-")


@lru_cache(maxsize=64)
def structures(spec: ModelSpec) -> list[Structure]:
    """The model's structure, then that of each base on its own."""
    return [_structure(spec.layers[start:]) for start in range(len(spec.layers))]


def _structure(layers: Sequence[Layer]) -> Structure:
    family = "parts"
    choices: dict[str, Node] = {}
    for layer in reversed(layers):
        family = next((key for key in ("theory", "z") if key in layer.parts), family)
        for key, node in layer.parts.items():
            if key not in _FAMILIES[family]:
                other = {"theory": "a theory", "z": "a formula z", "parts": "parts; it belongs with a formula z"}[
                    family
                ]
                raise node.error(f"does not apply to a model given by {other}. Remove it")
        choices |= layer.parts
    choices = {
        kind: choices.get(kind) or Node(_DEFAULTS[kind], DEFAULT, key=kind)
        for kind in _FAMILIES[family]
        if kind in choices or kind in _DEFAULTS
    }
    parts = {kind: _part(kind, node) for kind, node in choices.items()}
    attraction = word(choices["attraction"]) if "attraction" in choices else ""
    if "alpha" in parts and "twu_table" in parts["alpha"].parameters and attraction in TWU_TABLES:
        parts["alpha"] = parts["alpha"]._replace(defaults={"twu_table": attraction})
    return Structure(choices, parts | {"shift": _SHIFT})


def choose(node: Node, catalogue: Mapping[str, object]) -> str:
    if word(node) not in catalogue:
        raise node.error(f"unknown choice {quoted(node.text())}. {suggestion(word(node), catalogue)}")
    return word(node)


def _part(kind: str, node: Node) -> Part:
    if kind == "theory":
        choose(node, {"kihara": _KIHARA})
        return _KIHARA
    is_word = re.fullmatch(r"[A-Za-z][A-Za-z_-]*", node.text()) and not re.search(r"\bTr\b", node.text())
    if kind in _CATALOGUES and (is_word or kind not in _VARIABLES or word(node) in _CATALOGUES[kind]):
        return _CATALOGUES[kind][choose(node, _CATALOGUES[kind])]
    return _formula_part(kind, node)


def _formula_part(kind: str, node: Node) -> Part:
    formula, variables = node.parsed(parse_formula), _VARIABLES[kind]
    for name in formula.names:
        if name in VARIABLE_NAMES and name not in variables:
            hint = "Temperature enters z through theta: put it in alpha or covolume" if kind == "z" else "Remove it"
            raise node.error(f"'{name}' cannot be used here. {hint}")

    def function(*arguments: Number, **parameters: Number) -> Number:
        values = dict(zip(variables, arguments, strict=False), **parameters)
        if "y" in formula.names:
            values["y"] = values["eta"] / 4
        return formula.evaluate(values)

    return Part(function, tuple(name for name in formula.names if name not in variables), is_formula=True)
