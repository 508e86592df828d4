"""The options of a fit, checked."""

from collections.abc import Sequence

from eoscli.errors import InputError, quoted, suggestion
from eoscli.reading.tables.data import PROPERTIES
from eoscli.units.numbers import parse_number

_DEFAULT_PROPERTIES = ("P_sat", "rho_l", "rho_v", "dH_vap")
_LOSSES = ("aad", "squares")


class FitRequest:
    def __init__(
        self,
        names: Sequence[str],
        to: Sequence[str],
        weights: Sequence[str],
        loss: str,
        data: str | None,
        tr_range: str | None,
        each: bool,
        reduced: bool,
        prefer_consistent: bool,
    ) -> None:
        if not names:
            raise InputError("--vary names no parameter. Give some, as in --vary m")
        if loss.lower() not in _LOSSES:
            raise InputError(f"--loss: unknown loss {quoted(loss)}. {suggestion(loss, _LOSSES)}")
        self.names, self.loss, self.data, self.tr_range = names, loss.lower(), data, tr_range
        self.each, self.reduced, self.prefer_consistent = each, reduced, prefer_consistent
        asked = list(dict.fromkeys(_property(name, "--to") for name in to))
        self.weights = _weights(weights, asked or _DEFAULT_PROPERTIES)
        self.properties = [name for name in asked or _DEFAULT_PROPERTIES if self.weights.get(name) != 0]
        self.required = [name for name in self.properties if name in asked]  # the data must have these
        if not self.properties:
            raise InputError("--weights: every weight is zero, which leaves nothing to fit")


def _property(text: str, option: str) -> str:
    for name in PROPERTIES:
        if name.lower() == text.strip().lower():
            return name
    raise InputError(f"{option}: unknown property {quoted(text)}. {suggestion(text, PROPERTIES)}")


def _weights(items: Sequence[str], properties: Sequence[str]) -> dict[str, float]:
    weights = {}
    for item in items:
        written, _, number = item.partition("=")
        name = _property(written, "--weights")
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
