"""Reads the files of the bundled fluids."""

from functools import lru_cache

from eoscli.reading.specs import bundled
from eoscli.reading.specs.arguments import Argument, parse_argument
from eoscli.reading.specs.fluid import KEYS, Fluid, make_fluid
from eoscli.reading.specs.node import Node
from eoscli.reading.specs.yaml_reader import read_yaml


@lru_cache(maxsize=2048)
def _fields(stem: str) -> dict[str, Node]:
    return read_yaml(bundled.fluid_path(stem), f"bundled {stem}.yaml").fields(KEYS)


def bundled_fluid(stem: str, argument: Argument | None = None) -> Fluid:
    """`argument` is how the user named it, with any overrides."""
    return make_fluid(argument or parse_argument(stem), _fields(stem), stem, stem, bundled.fluid_path(stem))
