"""The options of a fit, checked."""

from collections.abc import Sequence
from typing import NamedTuple

from eoscli.errors import InputError, quoted, suggestion
from eoscli.units.numbers import parse_number

COUNTS = ("n_points", "missed")  # not n, which is a natural name for a parameter
_LOSSES = ("aad", "squares")


class FitOptions(NamedTuple):
    names: Sequence[str]
    to: Sequence[str]
    weights: Sequence[str]
    loss: str
    each: bool
    reduced: bool
    prefer_consistent: bool


class FitRequest:
    def __init__(self, options: FitOptions, known: Sequence[str], default: Sequence[str]) -> None:
        """`known` are the properties that can be fitted to."""
        if not options.names:
            raise InputError("--vary names no parameter. Give some, as in --vary m")
        if twice := [name for name in options.names if options.names.count(name) > 1]:
            raise InputError(f"--vary: {twice[0]} is given twice. Keep one")
        if taken := [name for name in options.names if name in ("fluid", "eos", "consistent", *COUNTS)]:
            raise InputError(
                f"--vary: the table of a fit has its own column {taken[0]}. Give the parameter another name"
            )
        if options.loss.lower() not in _LOSSES:
            raise InputError(f"--loss: unknown loss {quoted(options.loss)}. {suggestion(options.loss, _LOSSES)}")
        self.names, self.loss, self.each = options.names, options.loss.lower(), options.each
        self.reduced, self.prefer_consistent = options.reduced, options.prefer_consistent
        asked = list(dict.fromkeys(_property(name, "--to", known) for name in options.to))
        self.weights = _weights(options.weights, asked or default, known)
        self.properties = [name for name in asked or default if self.weights.get(name) != 0]
        self.required = [name for name in self.properties if name in asked]  # the data must have these
        if not self.properties:
            raise InputError("--weights: every weight is zero, which leaves nothing to fit")


def _property(text: str, option: str, known: Sequence[str]) -> str:
    for name in known:
        if name.lower() == text.strip().lower():
            return name
    raise InputError(f"{option}: unknown property {quoted(text)}. {suggestion(text, known)}")


def _weights(items: Sequence[str], properties: Sequence[str], known: Sequence[str]) -> dict[str, float]:
    weights = {}
    for item in items:
        written, _, number = item.partition("=")
        name = _property(written, "--weights", known)
        try:
            weight = parse_number(number)
        except InputError:
            weight = -1
        if not 0 <= weight <= 1e12:
            raise InputError(f"--weights: {quoted(item)} needs a weight of zero or more, as in {name}=2")
        if name in weights or name not in properties:
            raise InputError(
                f"--weights: {name} is {'given twice' if name in weights else 'not fitted to'}. Check --to"
            )
        weights[name] = weight
    return weights
