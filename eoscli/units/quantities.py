"""Single values with an optional unit, checked against what is plausible."""

from math import inf
from typing import NamedTuple

from eoscli.errors import InputError, quoted
from eoscli.units.numbers import only_reading, split_number
from eoscli.units.units import Dimension, parse_unit


class Quantity(NamedTuple):
    """A kind of value. A bare number outside [low, high] has most likely lost its unit."""

    dimension: Dimension | None
    low: float
    high: float
    usual_unit: str = ""
    bare_size: float = 1.0  # the SI size of a bare 1

    def parse(self, text: str, decimal_comma: bool = False, molar_mass: float | None = None) -> float:
        parts = split_number(text)
        if parts is None:
            raise InputError(f"{quoted(text)} is not a finite number. Write digits, then any unit")
        readings, unit = parts
        if unit:
            if self.dimension is None:
                raise InputError(f"{quoted(text)} should be a plain number. Remove {quoted(unit)}")
            to_si = parse_unit(unit, self.dimension).to_si
            readings = tuple(to_si(reading, molar_mass) / self.bare_size for reading in readings)
        plausible = tuple(reading for reading in readings if self.low <= reading <= self.high)
        if len(plausible) != 1:
            only_reading(text, parts[0], decimal_comma)
        value = (plausible or readings)[0]
        if not (0 if self.low > 0 else -inf) < value < inf:
            raise InputError(f"{quoted(text)} must be finite and above zero{' in SI units' if unit else ''}")
        if not plausible and not unit:
            raise InputError(self._implausible(text.strip()))
        if abs(value) > 1e30 or (self.low > 0 and value < 1e-30):
            raise InputError(f"{quoted(text)} is far outside anything physical. Check the number and its unit")
        return value

    def _implausible(self, text: str) -> str:
        if self.dimension is None:
            return f"{quoted(text)} is implausible. Give a value from {self.low:g} to {self.high:g}"
        assumed = self.dimension.si if self.bare_size == 1 else self.usual_unit
        return (
            f"a bare number is in {assumed}, and {text[:40]} {assumed} is implausible. "
            f"Add the unit that you mean, such as {self.dimension.examples}"
        )


TEMPERATURE = Quantity(Dimension.TEMPERATURE, 1.0, 3e4)

FLUID_CONSTANTS = {
    "molar_mass": Quantity(Dimension.MOLAR_MASS, 5e-4, 1.5),
    "Tc": TEMPERATURE,
    "Pc": Quantity(Dimension.PRESSURE, 5e4, 3e9),
    "Zc": Quantity(None, 0.01, 1.0),
    "omega": Quantity(None, -0.99, 5.0),
    "T_triple": TEMPERATURE,
}

# Keys of a fluid's file that no formula can use
OTHER_CONSTANTS = {
    "T_min": TEMPERATURE,
    "Tb": TEMPERATURE,
    "MW": Quantity(Dimension.MOLAR_MASS, 0.5, 1500, "g/mol", 1e-3),
    "Vc": Quantity(Dimension.VOLUME, 1e-5, 1e-2),
}

# Every other model parameter is a plain number.
PARAMETER_QUANTITIES = {
    "shift": Quantity(Dimension.VOLUME, -1e-3, 1e-3),
    "epsilon_k": Quantity(Dimension.TEMPERATURE, 0.5, 3e4),
    "sigma_angstrom": Quantity(Dimension.LENGTH, 0.5, 100.0, "angstrom", 1e-10),
}
