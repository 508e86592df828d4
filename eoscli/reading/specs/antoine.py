"""Antoine's equation, log P = A - B/(T + C), in whatever units and base a textbook prints it."""

from math import e, log
from typing import NamedTuple

import numpy as np

from eoscli.numerics import taylor
from eoscli.numerics.arrays import Number
from eoscli.reading.specs.node import Node
from eoscli.units.numbers import parse_number
from eoscli.units.quantities import TEMPERATURE
from eoscli.units.units import Dimension, Unit, parse_unit

_NEEDED = ("A", "B", "C", "log", "P", "T")
_BASES = {"10": 10.0, "log10": 10.0, "e": e, "ln": e}
_EXAMPLE = "{A: 8.20417, B: 1642.89, C: 230.3, log: 10, P: mmHg, T: degC}"


class Antoine(NamedTuple):
    A: float
    B: float
    C: float
    base: float
    P_unit: Unit
    T_unit: Unit
    T_min: float  # K
    T_max: float

    def ln_P(self, T: Number) -> Number:
        """In Pa, with T in K. It is NaN beyond the equation's pole."""
        shifted = self.T_unit.from_si(T) + self.C
        shifted = taylor.with_value(shifted, taylor.value(shifted) <= 0, np.nan)
        return (self.A - self.B / shifted) * log(self.base) + log(self.P_unit.factor)


def read_antoine(node: Node) -> Antoine:
    fields = node.fields((*_NEEDED, "T_min", "T_max"))
    if missing := [key for key in _NEEDED if key not in fields]:
        raise node.error(
            f"needs {', '.join(missing)}, since textbooks differ in base and units. Write it as {_EXAMPLE}"
        )
    A, B, C = (fields[key].parsed(lambda text: parse_number(text, node.source.decimal_comma)) for key in "ABC")
    if fields["log"].text().lower() not in _BASES:
        raise fields["log"].error("the base of the logarithm is 10 or e")
    if B <= 0:
        raise fields["B"].error("must be above zero, since log P = A - B/(T + C). Change its sign")
    P_unit = fields["P"].parsed(lambda text: parse_unit(text, Dimension.PRESSURE))
    if P_unit.is_gauge:
        raise fields["P"].error("a vapour pressure is absolute, and not a gauge's")
    T_unit = fields["T"].parsed(lambda text: parse_unit(text, Dimension.TEMPERATURE))

    def limit(key: str, default: float) -> float:
        """A bare one is in the equation's own unit."""
        if key not in fields:
            return default
        text = fields[key].text()
        return fields[key].parsed(lambda _: TEMPERATURE.parse(f"{text} {T_unit.name}" if text[-1].isdigit() else text))

    return Antoine(
        A, B, C, _BASES[fields["log"].text().lower()], P_unit, T_unit, limit("T_min", 0), limit("T_max", np.inf)
    )
