"""Model specs: one layer for the command line's overrides, one for the file, and one for each base."""

import os
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from eoscli.errors import InputError, Notice, quoted
from eoscli.reading.limits import BASE_CHAIN
from eoscli.reading.specs import bundled
from eoscli.reading.specs.arguments import looks_like_path, parse_argument
from eoscli.reading.specs.bundled_tables import fluid_table
from eoscli.reading.specs.node import Node, field_key
from eoscli.reading.specs.yaml_reader import read_yaml
from eoscli.units.numbers import parse_number

_NEWER_KEYS = ("pressure", "helmholtz", "rho_max")  # which an older spec may use as names of parameters
PART_KEYS = ("theory", "repulsion", "attraction", "coupling", "z", "eta_max", "alpha", "covolume", *_NEWER_KEYS)
_TEXT_KEYS = ("description", "source", "warning")
_TABLE_KEYS = ("parameters", "coefficients", "fluids", "excluded", "range", "fit", "fluid_table")
_PAIR_KEYS = ("pairs", "pair_table", "predict_pairs")
_KEYS = ("format", "name", "base", *_TEXT_KEYS, *PART_KEYS, *_TABLE_KEYS, *_PAIR_KEYS)
_FIT_KEYS = ("from", "varied", "to", "loss", "reduced", "data", "tr_range", "fluids")


class Layer(NamedTuple):
    name: str  # empty for the command line
    parts: Mapping[str, Node]
    parameters: Mapping[str, Node]
    fluids: Mapping[str, Node] = {}  # by name_key
    notes: Mapping[str, str] = {}  # description, source, warning
    ranges: Mapping[str, tuple[float, float]] = {}  # of Tr and omega, where the model is known to hold
    fitted_to: Mapping[str, Node] = {}  # by name_key
    excluded: Mapping[str, Node] = {}  # why a fluid has no parameters, by name_key
    pairs: Mapping[str, Node] = {}
    pair_table: Node | None = None  # names a bundled table of pairs, which is read only for a mixture
    predict_pairs: Node | None = None  # true, if the pairs that nothing gives are to be predicted
    coefficients: Node | None = None
    path: str = ""

    @property
    def is_bundled(self) -> bool:
        return os.path.dirname(self.path) == bundled.MODELS

    @property
    def sets_shape(self) -> bool:
        return any(key in self.parts for key in ("theory", "repulsion", "attraction", "coupling", "z"))


class ModelSpec:
    def __init__(self, argument: str, head: str, label: str, layers: list[Layer]) -> None:
        self.argument = argument
        self.head = head
        self.label = label  # the name with any overrides
        self.layers = layers  # the outermost first
        self.name = next((layer.name for layer in layers if layer.name), label)

    def labelled(self, label: str) -> "ModelSpec":
        return ModelSpec(self.argument, self.head, label, self.layers)

    @property
    def paths(self) -> list[str]:
        return [layer.path for layer in self.layers if layer.path]

    @property
    def predict_pairs(self) -> Node | None:
        """The key that asks for it, unless an outer layer says otherwise or changes the shape that it is for."""
        for layer in self.layers:
            if node := layer.predict_pairs:
                if node.text().lower() not in ("true", "false"):
                    raise node.error("is true or false")
                return node if node.text().lower() == "true" else None
            if layer.sets_shape:
                break
        return None

    def notices(self) -> list[Notice]:
        """The warnings that the files ask for."""
        return [Notice("model", f"{x.name}: {x.notes['warning']}") for x in self.layers if "warning" in x.notes]


def load_model_spec(text: str) -> ModelSpec:
    argument = parse_argument(text)
    layers = _read_chain(argument.head, argument.is_path) if argument.head else []
    label = argument.label(layers[0].name) if layers else argument.override_text
    if overrides := argument.overrides.mapping():
        parts = {key: node for key, node in overrides.items() if _is_part(key, overrides, layers)}
        parameters = {key: node for key, node in overrides.items() if key not in parts}
        layers.insert(0, Layer("", Node(parts, argument.overrides.source).fields(PART_KEYS), parameters))
    return ModelSpec(argument.text, argument.head, label, layers)


def _is_part(key: str, overrides: Mapping[str, Node], layers: list[Layer]) -> bool:
    """A name that a formula uses is that formula's parameter, unless it has always named a part there."""
    if field_key(key) not in PART_KEYS:
        return False
    tables = [overrides, *(table for layer in layers for table in (layer.parts, layer.parameters))]
    is_printed = any(name in table for table in tables for name in ("pressure", "helmholtz"))
    texts = [node.value for table in tables for node in table.values() if isinstance(node.value, str)]
    is_used = any(re.search(rf"\b{re.escape(key)}\b", re.sub("#.*", "", text)) for text in texts)
    return not (is_used and (is_printed or field_key(key) in _NEWER_KEYS))


def split_model_lists(arguments: Sequence[str]) -> list[str]:
    """`pr,srk` is two models."""
    return [
        name.strip()
        for text in arguments
        for name in (text.split(",") if re.fullmatch(r"[\w -]+(?:,[\w -]+)+", text) else [text])
    ]


def _read_chain(name: str, is_path: bool) -> list[Layer]:
    layers: list[Layer] = []
    path = name if is_path else bundled.model_path(name)
    while True:
        document = read_yaml(path) if is_path else read_yaml(path, f"bundled {os.path.basename(path)}")
        fields = document.fields(_KEYS)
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
        raise InputError(f"{path}: this defines no equation. Give a base such as 'base: pr', parts, or a formula")
    pairs, pair_table = fields.get("pairs"), fields.get("pair_table")
    if pairs and isinstance(pairs.value, str):  # the older way to name a table
        pairs, pair_table = None, pairs
    by_fluid: Sequence[Mapping[str, Node]] = [
        node.keyed(bundled.name_key) if node else {}
        for node in (fields.get("fluids"), fit.get("fluids"), fields.get("excluded"))
    ]
    if "fluid_table" in fields:
        if any(by_fluid):
            raise fields["fluid_table"].error("cannot stand beside fluids. Put the table in a base, and build on that")
        by_fluid = fields["fluid_table"].parsed(fluid_table)
    fluids, fitted_to, excluded = by_fluid
    return Layer(
        name=fields["name"].name() if "name" in fields else os.path.splitext(os.path.basename(path))[0],
        parts={key: fields[key] for key in PART_KEYS if key in fields},
        parameters=fields["parameters"].mapping() if "parameters" in fields else {},
        fluids=fluids,
        notes={key: fields[key].text() for key in _TEXT_KEYS if key in fields},
        ranges={key: _range(node) for key, node in ranges.items()},
        fitted_to=fitted_to,
        excluded=excluded,
        pairs=pairs.mapping() if pairs else {},
        pair_table=pair_table,
        predict_pairs=fields.get("predict_pairs"),
        coefficients=fields.get("coefficients"),
        path=path,
    )


def _range(node: Node) -> tuple[float, float]:
    ends = [item.parsed(parse_number) for item in node.items()]
    if len(ends) != 2 or ends[0] >= ends[1]:
        raise node.error("expected the lower end and the upper, as in [0.3, 1]")
    return ends[0], ends[1]
