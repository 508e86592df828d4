"""A named, replaceable piece of a model, whose parameters are its function's keyword-only arguments."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from eoscli.errors import quoted, suggestion
from eoscli.parameters.pair_rule import PairRule
from eoscli.reading.specs.formula import Formula
from eoscli.reading.specs.node import Node, Source

_Function = TypeVar("_Function", bound=Callable[..., Any])
DEFAULT = Source("default")


class Coordinates(NamedTuple):
    """Other variables for a part's parameters, in which fitting all of them is better conditioned."""

    forward: Callable[..., Sequence[float]]
    backward: Callable[..., Sequence[float]]


class Part(NamedTuple):
    function: Callable[..., Any]
    parameters: tuple[str, ...]
    defaults: Mapping[str, str] = {}  # numbers, or formulas in the fluid's constants
    starts: Mapping[str, tuple[str, ...]] = {}  # where a fit looks for each parameter, likeliest first
    coordinates: Coordinates | None = None
    spreads: Mapping[str, float] = {}  # how far from its first start a parameter usually lies, for sparse data
    # Parameters that are choices. An option that is itself a Part joins the model, under the parameter's name.
    words: Mapping[str, Mapping[str, object]] = {}
    automatic: tuple[str, ...] = ()  # parameters that the family can solve for
    optional: tuple[str, ...] = ()  # further parameters, which count only where a spec gives them
    variables: tuple[str, ...] = ()  # the function's positional arguments
    formula: Formula | None = None  # if a user typed it

    def keeping_apart(self, kind: str, names: Collection[str]) -> "Part":
        """The same part, with these parameters known as KIND.NAME."""

        def renamed(name: str) -> str:
            return f"{kind}.{name}" if name in names else name

        return self._replace(
            parameters=tuple(map(renamed, self.parameters)),
            defaults={renamed(name): text for name, text in self.defaults.items()},
            starts={renamed(name): texts for name, texts in self.starts.items()},
            words={renamed(name): options for name, options in self.words.items()},
            automatic=tuple(map(renamed, self.automatic)),
        )


def plain_name(name: str) -> str:
    return name.rpartition(".")[2]


def part_of(function: Callable[..., Any], **details: Any) -> Part:
    """`details` are further fields of Part."""
    code = function.__code__
    positional, total = code.co_argcount, code.co_argcount + code.co_kwonlyargcount
    return Part(function, code.co_varnames[positional:total], variables=code.co_varnames[:positional], **details)


def settings_part(*parameters: str, **details: Any) -> Part:
    """A part that has no function of its own, and only declares parameters."""
    return Part(dict, parameters, **details)


class Catalogue(dict[str, Part]):
    """The parts of one kind, by the name that spec files use."""

    def part(self, name: str, **details: Any) -> Callable[[_Function], _Function]:
        def register(function: _Function) -> _Function:
            self[name] = part_of(function, **details)
            return function

        return register


class Structure(NamedTuple):
    """Which parts a model spec puts together."""

    choices: Mapping[str, Node]  # what the spec says for each kind of part
    parts: Mapping[str, Part]
    reserved: Collection[str]  # names that no parameter may have
    pair_rule: PairRule

    def word(self, kind: str) -> str:
        return word(self.choices[kind]) if kind in self.choices else ""


def word(node: Node) -> str:
    return node.text().lower().replace("_", "-").replace(" ", "-")


def choose(node: Node, catalogue: Collection[str]) -> str:
    if word(node) not in catalogue:
        raise node.error(f"unknown choice {quoted(node.text())}. {suggestion(word(node), catalogue)}")
    return word(node)
