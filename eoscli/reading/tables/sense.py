"""Checks saturation data against physics, and against what is known of the fluid."""

from collections.abc import Mapping, Sequence

import numpy as np

from eoscli.constants import R
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.specs.fluid import corresponding_pressure
from eoscli.reading.tables.data import Data, reference_data
from eoscli.units.units import Dimension, Unit, parse_unit

LIKELY = "is likely in"  # marks a remark that suspects a unit
_REPLICATES = 1.3  # the widest ratio of two pressures at one temperature
_WIDE_SPAN = 1.04  # of temperatures, across which a vapour pressure must change
_FAR_OFF, _FAR_OFF_ESTIMATE = np.log(2.5), np.log(4.0)
_USUAL_UNITS = {
    Dimension.TEMPERATURE: "K degC degF degR",
    Dimension.PRESSURE: "Pa kPa bar MPa mbar psia mmHg",
    Dimension.DENSITY: "kg/m3 g/cm3 mol/m3 mol/L lbm/ft3 mol/cm3",
    Dimension.VOLUME: "m3/kg cm3/g m3/mol L/mol cm3/mol ft3/lbm",
    Dimension.ENERGY: "J/mol kJ/mol kJ/kg J/kg kcal/mol cal/mol cal/g Btu/lbm",
    Dimension.ENTROPY: "J/mol/K kJ/kg/K J/kg/K kJ/mol/K cal/mol/K",
}


@quiet
def check_sense(data: Data, units: Mapping[str, Unit | None], lines: Sequence[int], is_real: bool) -> list[str]:
    """Refuses what cannot be true, and returns remarks on what is unlikely. `units` are those of the file's columns."""
    values, known = data.values, _Expectation(data)
    remarks = [remark for name in values if is_real and (remark := _far_off(data, name, units, lines, known))]
    likely = next((f":{remark.rpartition(':')[2]}" for remark in remarks if LIKELY in remark), "")

    def refuse(wrong: Array, problem: str) -> None:
        if wrong.any():
            raise InputError(
                f"{data.source}:{lines[int(wrong.argmax())]}: {problem}{likely}. Check the titles and units"
            )

    if "rho_l" in values and "rho_v" in values:
        refuse(values["rho_l"] < values["rho_v"] * (1 - 1e-3), "the liquid is lighter than its vapour")
    if "P_sat" in values:
        P, Pc = values["P_sat"], data.fluid.constants.get("Pc", np.inf) if is_real else np.inf
        # A theory's own critical pressure, as in a table that eoscli wrote, can be a few times the real one.
        is_impossible = (P > 5 * Pc) | ((P > 1.5 * Pc) & (P > 6 * known("P_sat", data.T)[0]))
        remarks += _check_is_saturated(data.source, data.T[~np.isnan(P)], P[~np.isnan(P)])
        refuse(is_impossible, f"P_sat is far above the critical pressure of {data.fluid.name}, {Pc:.7g} Pa")
    return list(dict.fromkeys(remarks))


def _check_is_saturated(source: str, T: Array, P: Array) -> list[str]:
    def spans(key: Array, other: Array, within: float) -> Array:
        """For each run of nearly equal keys that has several points, the ratio of the other's extremes."""
        order = np.argsort(key)
        starts = np.flatnonzero(np.diff(np.log(key[order]), prepend=-np.inf) > within)
        ratios = np.maximum.reduceat(other[order], starts) / np.minimum.reduceat(other[order], starts)
        return np.asarray(ratios[np.diff(starts, append=len(key)) > 1])

    scatter = spans(T, P, 1e-9) > _REPLICATES
    is_flat = T.max() > T.min() * _WIDE_SPAN**2 and P.max() < P.min() * 1.05
    if scatter.any() and scatter.mean() > 0.25:
        problem = "it has different pressures at one temperature, as an isotherm or a table of several fluids would"
    elif is_flat or (spans(P, T, 1e-12) > _WIDE_SPAN).any():
        problem = "it has one pressure over a wide span of temperatures, as an isobar would"
    else:
        return ["some pressures at the same temperature differ by over 30 %"] if scatter.any() else []
    raise InputError(
        f"{source}: this is not saturation data: {problem}. Use a table of saturation properties, "
        "or skip the pressure with --columns"
    )


class _Expectation:
    """From the bundled data where they reach, and else from corresponding states."""

    def __init__(self, data: Data) -> None:
        self._known, self._constants = reference_data(data.fluid), data.fluid.constants

    def __call__(self, name: str, T: Array) -> tuple[Array, Array]:
        """The values, and how far off in the logarithm a datum may be."""
        Tc, Pc, omega = (self._constants.get(key, np.nan) for key in ("Tc", "Pc", "omega"))
        Tr = np.minimum(T / Tc, 1)
        simple, per_omega = corresponding_pressure(Tr)
        ln_Pr = simple + omega * per_omega
        Z = 0.29056 - 0.08775 * omega  # Rackett's, after Yamada and Gunn
        estimates = {
            "P_sat": Pc * np.exp(ln_Pr),
            "rho_l": Pc / (R * Tc * Z ** (1 + (1 - Tr) ** (2 / 7))),
            "rho_v": Pc * np.exp(ln_Pr) / (R * T * (1 - 0.72 * np.exp(0.7 * ln_Pr))),
            "dH_vap": np.where(
                Tr < 0.98, R * Tc * (7.08 * (1 - Tr) ** 0.354 + 10.95 * omega * (1 - Tr) ** 0.456), np.nan
            ),
        }
        estimate = estimates.get(name, np.nan * T)
        leeway = _FAR_OFF_ESTIMATE + (0.15 * np.abs(ln_Pr) if name in ("P_sat", "rho_v") else 0 * T)
        known = self._known.interpolated(name, T) if self._known else np.nan * T
        return np.where(np.isnan(known), estimate, known), np.where(np.isnan(known), leeway, _FAR_OFF)

    def distances(self, name: str, T: Array, values: Array) -> Array:
        """In units of the leeway; a temperature far above Tc counts as far off too."""
        expected, leeway = self(name, T)
        distances = np.abs(np.log(values) - np.log(np.maximum(expected, 1e-300))) / leeway
        return np.where((T > 1.5 * self._constants.get("Tc", np.inf)) | (T <= 0), 100.0, distances)


def _typical(distances: Array) -> float:
    known = distances[~np.isnan(distances)]
    return float(np.median(known)) if len(known) else np.nan


def _far_off(data: Data, name: str, units: Mapping[str, Unit | None], lines: Sequence[int], known: _Expectation) -> str:
    given = np.flatnonzero(~np.isnan(data.values[name]))
    T, values, molar_mass = data.T[given], data.values[name][given], data.fluid.molar_mass
    distances = known.distances(name, T, values)
    if not _typical(distances) > 1:
        odd = ", ".join(str(lines[place]) for place in given[distances > 2][:10])
        return f"{name} is far from what is known of {data.fluid.name} on line {odd}" if odd else ""
    sample = np.linspace(0, len(T) - 1, min(len(T), 200)).astype(int)
    T, values, trials = T[sample], values[sample], []
    for column in ("T", name):
        if (unit := units.get(column)) is None:
            continue
        power, noun = (-1, "the volume") if unit.dimension is Dimension.VOLUME else (1, column)
        for other in map(parse_unit, _USUAL_UNITS[unit.dimension].split()):
            if molar_mass or not other.mass_power:
                reread = (
                    other.to_si(unit.from_si((T if column == "T" else values) ** power, molar_mass), molar_mass)
                    ** power
                )
                distance = _typical(known.distances(name, *((reread, values) if column == "T" else (T, reread))))
                trials.append(
                    (np.nan_to_num(distance, nan=np.inf), f"{noun} {LIKELY} {other.name}, not in {unit.name}")
                )
    distance, guess = min(trials, default=(np.inf, ""))
    if distance < 0.5 and guess.startswith("T"):
        return f"the data are far from what is known of {data.fluid.name}: {guess}"
    return f"{name} is far from what is known of {data.fluid.name}: " + (
        guess if distance < 0.5 else "check the fluid and the units"
    )
