"""A named, replaceable piece of a model, whose parameters are its function's keyword-only arguments."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

_Function = TypeVar("_Function", bound=Callable[..., Any])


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
    is_formula: bool = False


class Catalogue(dict[str, Part]):
    """The parts of one kind, by the name that spec files use."""

    def part(self, name: str, **details: Any) -> Callable[[_Function], _Function]:
        """`details` are further fields of Part."""

        def register(function: _Function) -> _Function:
            code = function.__code__
            parameters = code.co_varnames[code.co_argcount : code.co_argcount + code.co_kwonlyargcount]
            self[name] = Part(function, parameters, **details)
            return function

        return register
