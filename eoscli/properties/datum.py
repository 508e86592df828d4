"""The zeros of enthalpy and entropy that a user may choose. Each is set on the saturated liquid."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from eoscli.constants import ATMOSPHERE
from eoscli.errors import InputError, quoted, suggestion
from eoscli.properties.state import State

DEFAULT_DATUM = "default"


class Datum(NamedTuple):
    description: str
    given: str  # T or P
    value: float
    h: float = 0.0  # J/kg
    s: float = 0.0  # J/(kg K)


DATUMS = {
    "iir": Datum("IIR: h = 200 kJ/kg and s = 1 kJ/(kg K) for the saturated liquid at 0 degC", "T", 273.15, 200e3, 1e3),
    "ashrae": Datum("ASHRAE: h = s = 0 for the saturated liquid at -40 degC", "T", 233.15),
    "nbp": Datum("NBP: h = s = 0 for the saturated liquid at 1 atm", "P", ATMOSPHERE),
}


class NoDatum(InputError):
    """The fluid lacks the liquid on which a datum is set, or that liquid's enthalpy."""


def parse_datum(text: str | None) -> str:
    name = (text or DEFAULT_DATUM).lower()
    if name != DEFAULT_DATUM and name not in DATUMS:
        raise InputError(f"unknown datum {quoted(name)}. {suggestion(name, [DEFAULT_DATUM, *DATUMS])}")
    return name


def datum_offsets(name: str, title: str, saturated_liquid: Callable[[str, float], State | str]) -> tuple[float, float]:
    """What a datum adds to the default molar h and s. `saturated_liquid` gives that at a T or P, or why it has none."""
    if name == DEFAULT_DATUM:
        return 0.0, 0.0
    datum = DATUMS[name]
    liquid = saturated_liquid(datum.given, datum.value)
    if isinstance(liquid, str):
        cause = liquid
    elif datum.h and liquid.molar_mass is None:
        cause = "it needs the molar mass"
    elif np.isnan(liquid.h[0]):
        cause = "it needs the ideal-gas heat capacity, cp_ideal, at the liquid's temperature"
    else:
        molar_mass = 0.0 if liquid.molar_mass is None else liquid.molar_mass
        return (datum.h * molar_mass - liquid.h).item(), (datum.s * molar_mass - liquid.s).item()
    raise NoDatum(f"the datum {name} does not exist for {title}: {cause}. Choose another")


def describe_mixture_datum(name: str) -> str:
    """A line for under a table."""
    text = DATUMS[name].description if name in DATUMS else "each component's ideal gas is as in its own tables"
    return f"Datum: {text}."
