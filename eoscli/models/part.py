"""A named, replaceable piece of a model, whose parameters are its function's keyword-only arguments."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeVar

_Function = TypeVar("_Function", bound=Callable[..., Any])


class Part(NamedTuple):
    function: Callable[..., Any]
    parameters: tuple[str, ...]
    defaults: Mapping[str, str]  # numbers, or formulas in the fluid's constants
    starts: Mapping[str, tuple[str, ...]]  # where a fit looks for each parameter, likeliest first
    is_formula: bool = False


class Catalogue(dict[str, Part]):
    """The parts of one kind, by the name that spec files use."""

    def part(
        self, name: str, defaults: Mapping[str, str] | None = None, starts: Mapping[str, tuple[str, ...]] | None = None
    ) -> Callable[[_Function], _Function]:
        def register(function: _Function) -> _Function:
            code = function.__code__
            parameters = code.co_varnames[code.co_argcount : code.co_argcount + code.co_kwonlyargcount]
            self[name] = Part(function, parameters, defaults or {}, starts or {})
            return function

        return register
