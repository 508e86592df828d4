"""Ideal-gas heat capacities from `chemicals`, each screened against a second source."""

from collections.abc import Callable
from math import isfinite
from typing import Any, NamedTuple

from chemicals import heat_capacity, miscdata

ROOM = 298.15  # K
AGREES_WITHIN = 0.25  # Joback's method is itself this far off for a few small or strained molecules
JOBACK_RANGE = 200.0, 1000.0  # K


class HeatCapacity(NamedTuple):
    source: str
    at: Callable[[Any], list[float]]  # J/(mol K), at several temperatures
    T_min: float
    T_max: float


def from_trc(cas: str) -> HeatCapacity | None:
    if cas not in heat_capacity.TRC_gas_data.index:
        return None
    row = heat_capacity.TRC_gas_data.loc[cas]
    coefficients = [row[f"a{n}"] for n in range(8)]
    return HeatCapacity("TRC", lambda grid: [heat_capacity.TRCCp(T, *coefficients) for T in grid], row.Tmin, row.Tmax)


def from_joback(cas: str) -> HeatCapacity | None:
    number = int(cas.replace("-", ""))
    if number not in miscdata.joback_predictions.index:
        return None
    a, b, c, d = (float(miscdata.joback_predictions.at[number, f"Cpg{n}"]) for n in range(4))
    if not isfinite(a + b + c + d):
        return None
    return HeatCapacity("Joback's estimate", lambda grid: [a + T * (b + T * (c + T * d)) for T in grid], *JOBACK_RANGE)


def tabulated_at_room(cas: str) -> list[float]:
    """From the CRC Handbook, and from Poling, Prausnitz and O'Connell."""
    tables = heat_capacity.CRC_standard_data, heat_capacity.Cp_data_Poling
    return [value for table in tables if cas in table.index and (value := float(table.at[cas, "Cpg"])) > 0]


def ideal_gas(cas: str, may_estimate: bool) -> HeatCapacity | None:
    """TRC's, unless every other source contradicts it. Joback's estimate replaces one that fails."""
    trc, joback, tabulated = from_trc(cas), from_joback(cas), tabulated_at_room(cas)

    def is_confirmed(curve: HeatCapacity, witnesses: list[float]) -> bool:
        return not witnesses or any(abs(curve.at([ROOM])[0] / value - 1) < AGREES_WITHIN for value in witnesses)

    if trc and is_confirmed(trc, tabulated + (joback.at([ROOM]) if joback else [])):
        return trc
    if joback and (trc or may_estimate) and is_confirmed(joback, tabulated):
        return joback
    return None
