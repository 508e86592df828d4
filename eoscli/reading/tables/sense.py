"""Checks saturation data against physics, and against what is known of the fluid."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.tables.data import Data
from eoscli.reading.tables.expectation import Expectation
from eoscli.reading.tables.sheet import line_numbers
from eoscli.units.units import USUAL_UNITS, Dimension, Unit, parse_unit

_REPLICATES = 1.3  # the widest ratio of two pressures at one temperature
_WIDE_SPAN = 1.04  # of temperatures, across which a vapour pressure must change
_CONSTANT_PRESSURE = 1.05
# Distances from what is expected, in units of the leeway
_NEAR, _FAR, _OUTLYING = 0.5, 1.0, 2.0
_HARDLY_COMPRESSED = 5e5  # Pa
_SAMPLE = 200  # points, with which other units are tried


class Doubt(NamedTuple):
    remark: str
    suspicion: str = ""  # that a column is in another unit than its title says


class _Rereading(NamedTuple):
    """Of one column in another unit."""

    distance: float
    suspicion: str
    column: str


@quiet
def check_sense(data: Data, units: Mapping[str, Unit | None], lines: Sequence[int], is_real: bool) -> list[Doubt]:
    """Refuses what cannot be true, and returns what is unlikely. `units` are those of the file's columns.

    Data that are not `real` are in molecular units, and so are only checked against physics.
    """
    values, expectation, doubts = data.values, Expectation(data.fluid), []
    if is_real:
        doubts = [doubt for name in values if (doubt := _far_off(data, name, units, lines, expectation))]

    def refuse(is_wrong: Array, problem: str) -> None:
        if is_wrong.any():
            cause = next((f": {doubt.suspicion}" for doubt in doubts if doubt.suspicion), "")
            line = lines[int(is_wrong.argmax())]
            raise InputError(f"{data.source}:{line}: {problem}{cause}. Check the titles and units")

    if "rho_l" in values and "rho_v" in values:
        refuse(values["rho_l"] < values["rho_v"] * (1 - 1e-3), "the liquid is lighter than its vapour")
    if "P_sat" in values:
        P, Pc = values["P_sat"], data.fluid.constants.get("Pc", np.inf) if is_real else np.inf
        doubts += _check_is_saturated(data.where(~np.isnan(P)))
        # A theory's own critical pressure, as in a table that eoscli wrote, can be a few times the real one.
        is_impossible = (P > 5 * Pc) | ((P > 1.5 * Pc) & (P > 6 * expectation.values("P_sat", data.T)[0]))
        refuse(is_impossible, f"P_sat is far above the critical pressure of {data.fluid.name}, {Pc:.7g} Pa")
    return list(dict.fromkeys(doubts))


def _spans(key: Array, other: Array, same_within: float) -> Array:
    """For each run of nearly equal keys that has several points, the ratio of the other's extremes."""
    order = np.argsort(key)
    starts = np.flatnonzero(np.diff(np.log(key[order]), prepend=-np.inf) > same_within)
    ratios = np.maximum.reduceat(other[order], starts) / np.minimum.reduceat(other[order], starts)
    return np.asarray(ratios[np.diff(starts, append=len(key)) > 1])


def is_compressed(data: Data, P: Array) -> bool:
    """Whether a liquid at these pressures would be measurably denser than a saturated one."""
    P_sat = np.nan_to_num(Expectation(data.fluid).values("P_sat", data.T)[0])
    return bool((2 * P_sat + _HARDLY_COMPRESSED < P).any())


def _check_is_saturated(data: Data) -> list[Doubt]:
    T, P = data.T, data.values["P_sat"]
    is_scattered = _spans(T, P, same_within=1e-9) > _REPLICATES
    is_flat = T.max() > T.min() * _WIDE_SPAN**2 and P.max() < P.min() * _CONSTANT_PRESSURE
    if is_scattered.any() and is_scattered.mean() > 0.25:
        problem = "it has different pressures at one temperature, as an isotherm or a table of several fluids would"
    elif is_flat or (_spans(P, T, same_within=1e-12) > _WIDE_SPAN).any():
        problem = "it has one pressure over a wide span of temperatures, as an isobar would"
    elif is_scattered.any():
        return [Doubt("some pressures at the same temperature differ by over 30 %")]
    else:
        return []
    can_do_without = "rho_l" in data.values and "rho_v" not in data.values and not is_compressed(data, P)
    advice = ", or skip the pressure with --columns" if can_do_without and not is_scattered.any() else ""
    raise InputError(
        f"{data.source}: this is not saturation data: {problem}. Use a table of saturation properties{advice}"
    )


def _median(distances: Array) -> float:
    known = distances[~np.isnan(distances)]
    return float(np.median(known)) if len(known) else np.nan


def _far_off(
    data: Data, name: str, units: Mapping[str, Unit | None], lines: Sequence[int], expectation: Expectation
) -> Doubt | None:
    given = np.flatnonzero(~np.isnan(data.values[name]))
    T, values = data.T[given], data.values[name][given]
    distances, is_far = expectation.distances(name, T, values), f"far from what is known of {data.fluid.name}"
    if not _median(distances) > _FAR:
        outliers = [lines[place] for place in given[distances > _OUTLYING]]
        return Doubt(f"{name} is {is_far} on line {line_numbers(outliers)}") if outliers else None
    sample = np.linspace(0, len(T) - 1, min(len(T), _SAMPLE)).astype(int)
    columns = {"T": T[sample], name: values[sample]}
    best = min(_rereadings(columns, name, units, data.fluid.molar_mass, expectation), default=None)
    if best is None or not best.distance < _NEAR:
        return Doubt(f"{name} is {is_far}: check the fluid and the units")
    subject = "the data are" if best.column == "T" else f"{name} is"
    return Doubt(f"{subject} {is_far}: {best.suspicion}", best.suspicion)


def _rereadings(
    columns: Mapping[str, Array],
    name: str,
    units: Mapping[str, Unit | None],
    molar_mass: float | None,
    expectation: Expectation,
) -> Iterator[_Rereading]:
    """The temperature, and then the property, in each of the usual units."""
    for column, values in columns.items():
        if (unit := units.get(column)) is None:
            continue
        is_volume = unit.dimension is Dimension.VOLUME  # which has become a density
        written = unit.from_si(1 / values if is_volume else values, molar_mass)
        for other in map(parse_unit, USUAL_UNITS[unit.dimension].split()):
            if other.mass_power and not molar_mass:
                continue
            si = other.to_si(written, molar_mass)
            reread = {**columns, column: 1 / si if is_volume else si}
            distance = _median(expectation.distances(name, reread["T"], reread[name]))
            suspicion = f"{'the volume' if is_volume else column} is likely in {other.name}, not in {unit.name}"
            yield _Rereading(np.inf if np.isnan(distance) else distance, suspicion, column)
