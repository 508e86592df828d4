"""Vapour pressure curves from two published Peng-Robinson-Twu sets, kept only where independent witnesses agree.

The sets are tc-PR (Piña-Martinez, Privat and Jaubert 2022) and that of Bell, Satyro and Lemmon (2018). A set's L, M and
N go only with its own Tc and Pc.
"""

import csv
import json
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from math import isfinite, nan
from pathlib import Path
from typing import Any, NamedTuple

import chemicals
import numpy as np
import thermo
from chemicals import critical, miscdata, search_chemical, vapor_pressure
from extended_names import COMMON_CHEMICALS

import eoscli
from eoscli.constants import ATMOSPHERE, R
from eoscli.numerics.arrays import Array

TC_PR, BELL = "tc-PR (Piña-Martinez, Privat and Jaubert 2022)", "Bell, Satyro and Lemmon (2018)"
WITNESS_AGREES = 0.05  # in the mean pressure
SAME_TC = 0.02
SAME_DENSITY = 0.05
LOWEST_ANTOINE_PRESSURE = 100.0  # Pa
FEWEST_ANTOINE_POINTS = 5
LIGHTEST_LIQUID = 300.0  # kg/m3; a lower value in the CRC table is a gas's
# The CRC table files these under the numbers of their racemates.
CRC_NUMBERS = {"75-56-9": "16033-71-9", "106-89-8": "13403-37-7", "97-64-3": "2676-33-7"}
BAD_CRC_DENSITY = ("107-98-2",)  # 1-methoxy-2-propanol's is 4 % high
# In K and kg/m3. tc-PR's density of piperazine is implausibly low; this one is ChemSep's, and is unconfirmed.
OTHER_DENSITIES = {"110-85-0": (459.0, 823.0)}


class Curve(NamedTuple):
    source: str
    Tc: float
    Pc: float
    twu: tuple[float, float, float]
    shift: float = 0.0

    def saturation(self, T: Array) -> eoscli.Saturation:
        L, M, N = self.twu
        model = f"pr:alpha=twu,L={L},M={M},N={N},shift={self.shift} m3/mol"
        return eoscli.saturation(eoscli.load(f"Tc={self.Tc} K,Pc={self.Pc} Pa", model), T=T)

    def distance(self, T: Array, P: Array) -> float:
        """The mean relative deviation from these pressures; NaN where there is nothing to compare."""
        try:
            return float(np.abs(self.saturation(T).P / P - 1).mean()) if len(T) else nan
        except eoscli.EoscliError:
            return nan


class Substance(NamedTuple):
    """In SI units."""

    cas: str
    molar_mass: float
    curve: Curve
    witnesses: int
    T_melt: float  # NaN if it is not known
    rackett_Z: float
    density_source: str

    def rho_l(self, T: Array) -> Array:
        return np.asarray(rackett_density(self.curve, self.rackett_Z, T))

    def dH_vap(self, T: Array) -> Array:
        """Clapeyron's equation, with Haggenmacher's (1946) change of Z."""
        step, curve = 1e-5, self.curve
        colder, P, hotter = (curve.saturation(T * factor).P for factor in (1 - step, 1, 1 + step))
        slope = np.log(hotter / colder) / (2 * step * T)
        return np.asarray(R * T**2 * slope * np.sqrt(1 - (P / curve.Pc) / (T / curve.Tc) ** 3))


def rackett_density(curve: Curve, Z: float, T: Any) -> Any:
    return curve.Pc / (R * curve.Tc * Z ** (1 + (1 - T / curve.Tc) ** (2 / 7)))


def rackett_Z(curve: Curve, T: float, rho: float) -> float:
    """With which Rackett's equation passes through one molar density."""
    return float((curve.Pc / (R * curve.Tc * rho)) ** (1 / (1 + (1 - T / curve.Tc) ** (2 / 7))))


def cell(table: Any, key: Any, column: str) -> Any:
    return table.at[key, column] if key in table.index else nan


def crc(cas: str, column: str) -> float:
    number = CRC_NUMBERS.get(cas, cas)
    return first_known(
        cell(miscdata.CRC_organic_data, number, column), cell(miscdata.CRC_inorganic_data, number, column)
    )


def crc_name(cas: str) -> str:
    number = CRC_NUMBERS.get(cas, cas)
    names = cell(miscdata.CRC_organic_data, number, "Name"), cell(miscdata.CRC_inorganic_data, number, "Chemical")
    return next((name for name in names if isinstance(name, str)), "")


def as_integer(cas: str) -> int:
    return int(cas.replace("-", ""))


def webbook(cas: str, column: str) -> float:
    return float(cell(miscdata.webbook_data, as_integer(cas), column))


def first_known(*values: float) -> float:
    return next((float(value) for value in values if isfinite(value)), nan)


@cache
def published_curves() -> dict[str, list[Curve]]:
    """By CAS number."""
    curves: dict[str, list[Curve]] = {}
    path = Path(thermo.__file__).parent / "Scalar Parameters" / "PRTwu_PinaMartinez.json"
    for cas, row in json.loads(path.read_text())["data"].items():
        Tc, Pc = (float(cell(critical.critical_data_PinaMartines, cas, name)) for name in ("Tc", "Pc"))
        if isfinite(Tc + Pc):
            curves[cas] = [Curve(TC_PR, Tc, Pc, (row["TwuPRL"], row["TwuPRM"], row["TwuPRN"]), row["TwuPRc"])]
    path = Path(chemicals.__file__).parent / "Phase Change" / "Bell 2018 je7b00967_si_001.tsv"
    by_key = {row["inchikey"]: row for row in csv.DictReader(path.read_text().splitlines(), delimiter="\t")}
    numbers = set(curves)
    for key in by_key:
        with suppress(ValueError):  # the package does not know this structure
            numbers.add(search_chemical(f"InChIKey={key}").CASs)
    for cas in numbers:
        with suppress(ValueError, KeyError):
            row = by_key[search_chemical(cas).InChI_key]
            twu = float(row["c0"]), float(row["c1"]), float(row["c2"])
            curves.setdefault(cas, []).append(Curve(BELL, float(row["Tc"]), float(row["Pc"]), twu))
    return curves


def antoine_distances(cas: str, curve: Curve, T_melt: float) -> Iterator[float]:
    """From the Antoine equations of Landolt-Börnstein and of the NIST WebBook."""
    names = ("A", "B", "C", "Tmin", "Tmax")
    landolt = [float(cell(vapor_pressure.Psat_data_Landolt_Antoine, cas, name)) for name in names]
    for A, B, C, T_min, T_max in (landolt, [webbook(cas, f"Antoine{name}") for name in names]):
        if isfinite(A + B + C + T_min + T_max):
            T = np.linspace(T_min, T_max, 20)
            P = np.exp(A - B / (T + C))
            is_usable = (P > LOWEST_ANTOINE_PRESSURE) & ~(T < T_melt) & (T < curve.Tc)
            if is_usable.sum() >= FEWEST_ANTOINE_POINTS:
                yield curve.distance(T[is_usable], P[is_usable])


def agreeing_witnesses(cas: str, curve: Curve, T_melt: float) -> list[float]:
    """The deviations of those that agree, among the boiling point, the nearer Antoine equation and the other curve."""
    distances = [min(filter(isfinite, antoine_distances(cas, curve, T_melt)), default=nan)]
    if isfinite(T_boil := crc(cas, "Tb")):
        distances.append(curve.distance(np.array([T_boil]), np.array([ATMOSPHERE])))
    T = np.linspace(0.55, 0.85, 7) * curve.Tc
    for other in published_curves()[cas]:
        if other is not curve:
            with suppress(eoscli.EoscliError):
                distances.append(curve.distance(T, other.saturation(T).P))
    return [distance for distance in distances if distance <= WITNESS_AGREES]


def has_listed_Tc(cas: str, curve: Curve) -> bool:
    """True also where no table lists one."""
    listed = [cell(table, cas, "Tc") for table in (critical.critical_data_IUPAC, critical.critical_data_CRC)]
    known = [Tc for Tc in listed if isfinite(Tc)]
    return not known or any(abs(curve.Tc / Tc - 1) <= SAME_TC for Tc in known)


def crc_density(cas: str) -> tuple[float, float] | None:
    """T and kg/m3. The table has run each value together with its temperature: 831.925 is 831.9 at 25 degC."""
    value = crc(cas, "rho")
    if not value >= LIGHTEST_LIQUID or cas in BAD_CRC_DENSITY:
        return None
    whole, _, decimals = f"{value:.3f}".rstrip("0").partition(".")
    for ending, celsius in (("25", 25), ("15", 15), ("2", 20)):
        if len(decimals) < 3 and decimals.endswith(ending):
            return 273.15 + celsius, float(f"{whole}.{decimals.removesuffix(ending)}0")
    return (273.15 + int(decimals[1:]), float(f"{whole}.{decimals[0]}")) if len(decimals) == 3 else None


def liquid_density(cas: str, curve: Curve, molar_mass: float, T_melt: float) -> tuple[float, str] | None:
    """Rackett's Z and its source; None if there is no density, or if two disagree."""
    found = []
    if (point := OTHER_DENSITIES.get(cas) or crc_density(cas)) and point[0] < 0.9 * curve.Tc:
        T, density = point
        if not T < T_melt - 5:
            found.append((rackett_Z(curve, T, density / molar_mass), "ChemSep" if cas in OTHER_DENSITIES else "CRC"))
    for other in published_curves()[cas]:
        if other.source == TC_PR and (T := 0.8 * other.Tc) < curve.Tc:
            with suppress(eoscli.EoscliError):
                found.append((rackett_Z(curve, T, other.saturation(np.array([T])).rho_l[0]), "tc-PR"))
    if len(found) == 2 and cas not in COMMON_CHEMICALS:
        first, second = (rackett_density(curve, Z, 0.6 * curve.Tc) for Z, _ in found)
        if abs(first / second - 1) > SAME_DENSITY:
            return None
    return found[0] if found else None


def screened(cas: str) -> Substance | None:
    """With the curve that has more witnesses, or else nearer ones."""
    try:
        molar_mass = search_chemical(cas).MW / 1000
    except ValueError:
        return None
    T_melt = first_known(crc(cas, "Tm"), webbook(cas, "Tt"), webbook(cas, "Tm"))
    needed = 1 if cas in COMMON_CHEMICALS else 2
    heard = [(curve, agreeing_witnesses(cas, curve, T_melt)) for curve in published_curves()[cas]]
    passed = [(curve, own) for curve, own in heard if len(own) >= needed and has_listed_Tc(cas, curve)]
    if not passed:
        return None
    curve, witnesses = min(passed, key=lambda item: (-len(item[1]), np.mean(item[1])))
    density = liquid_density(cas, curve, molar_mass, T_melt)
    if density is None or T_melt > 0.9 * curve.Tc:
        return None
    return Substance(cas, molar_mass, curve, len(witnesses), T_melt, *density)
