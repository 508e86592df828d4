"""Model specs: one layer for the command line's overrides, one for the file, and one for each base."""

import os
from collections.abc import Mapping
from typing import NamedTuple

from eoscli.errors import InputError, Notice, quoted
from eoscli.reading.limits import BASE_CHAIN
from eoscli.reading.specs import bundled
from eoscli.reading.specs.arguments import Argument, looks_like_path, parse_argument
from eoscli.reading.specs.node import Node, field_key
from eoscli.reading.specs.yaml_reader import read_yaml
from eoscli.units.numbers import parse_number

PART_KEYS = ("theory", "repulsion", "attraction", "coupling", "z", "eta_max", "alpha", "covolume")
_TEXT_KEYS = ("description", "source", "warning")
_KEYS = ("format", "name", "base", *_TEXT_KEYS, *PART_KEYS, "parameters", "fluids", "range", "fit")
_FIT_KEYS = ("from", "varied", "to", "loss", "reduced", "data", "tr_range", "fluids")


class Layer(NamedTuple):
    name: str  # empty for the command line
    parts: Mapping[str, Node]
    parameters: Mapping[str, Node]
    fluids: Mapping[str, Node]  # by name_key
    notes: Mapping[str, str]  # description, source, warning
    ranges: Mapping[str, tuple[float, float]]  # of Tr and omega, where the model is known to hold
    fitted_to: Mapping[str, Node]  # by name_key
    path: str


class ModelSpec:
    def __init__(self, argument: Argument, label: str, layers: list[Layer]) -> None:
        self.argument = argument.text
        self.head = argument.head
        self.label = label  # the name with any overrides
        self.layers = layers  # the outermost first
        self.name = next((layer.name for layer in layers if layer.name), label)

    def notices(self) -> list[Notice]:
        """The warnings that the files ask for."""
        return [Notice("model", f"{x.name}: {x.notes['warning']}") for x in self.layers if "warning" in x.notes]


def load_model_spec(text: str) -> ModelSpec:
    argument = parse_argument(text)
    layers = _read_chain(argument.head, argument.is_path) if argument.head else []
    label = argument.label(layers[0].name) if layers else argument.override_text
    if overrides := argument.overrides.mapping():
        parts = {key: node for key, node in overrides.items() if field_key(key) in PART_KEYS}
        parameters = {key: node for key, node in overrides.items() if key not in parts}
        layers.insert(
            0, Layer("", Node(parts, argument.overrides.source).fields(PART_KEYS), parameters, {}, {}, {}, {}, "")
        )
    return ModelSpec(argument, label, layers)


def _read_chain(name: str, is_path: bool) -> list[Layer]:
    layers: list[Layer] = []
    path = name if is_path else bundled.model_path(name)
    while True:
        fields = read_yaml(path, None if is_path else f"bundled {os.path.basename(path)}").fields(_KEYS)
        layers.append(_layer(fields, path))
        if "base" not in fields:
            return layers
        base = fields["base"]
        is_path = looks_like_path(base.text())
        path = os.path.join(os.path.dirname(path), base.text()) if is_path else base.parsed(bundled.model_path)
        if not os.path.exists(path):
            raise base.error(f"there is no file {quoted(path)}. A base's path starts from the folder of this file")
        if any(os.path.samefile(path, layer.path) for layer in layers):
            chain = " -> ".join([*(layer.path for layer in layers), path])
            raise base.error(f"the bases form a loop: {chain}. Remove one of them")
        if len(layers) > BASE_CHAIN:
            raise base.error(f"more than the limit of {BASE_CHAIN} bases. Merge some of them")


def _layer(fields: dict[str, Node], path: str) -> Layer:
    fit = fields["fit"].fields(_FIT_KEYS) if "fit" in fields else {}
    ranges = fields["range"].fields(("Tr", "omega")) if "range" in fields else {}
    if not any(key in fields for key in ("base", *PART_KEYS)):
        raise InputError(f"{path}: this defines no equation. Give a base such as 'base: pr', parts, or a formula z")
    return Layer(
        name=fields["name"].name() if "name" in fields else os.path.splitext(os.path.basename(path))[0],
        parts={key: fields[key] for key in PART_KEYS if key in fields},
        parameters=fields["parameters"].mapping() if "parameters" in fields else {},
        fluids=fields["fluids"].keyed(bundled.name_key) if "fluids" in fields else {},
        notes={key: fields[key].text() for key in _TEXT_KEYS if key in fields},
        ranges={key: _range(node) for key, node in ranges.items()},
        fitted_to=fit["fluids"].keyed(bundled.name_key) if "fluids" in fit else {},
        path=path,
    )


def _range(node: Node) -> tuple[float, float]:
    ends = [item.parsed(parse_number) for item in node.items()]
    if len(ends) != 2 or ends[0] >= ends[1]:
        raise node.error("expected the lower end and the upper, as in [0.3, 1]")
    return ends[0], ends[1]
