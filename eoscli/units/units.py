"""Units as people write them. A general library (pint) takes longer to import than a whole run."""

import re
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from eoscli.constants import ATMOSPHERE
from eoscli.errors import InputError, quoted
from eoscli.numerics.arrays import Number
from eoscli.units.numbers import plain_signs


class Dimension(Enum):
    """Each value is a name, the SI unit, and examples for messages."""

    TEMPERATURE = "temperature", "K", "K, degC, degF"
    PRESSURE = "pressure", "Pa", "Pa, kPa, MPa, bar, atm, psia"
    DENSITY = "density", "mol/m3", "mol/m3, mol/L, kg/m3"
    VOLUME = "molar volume", "m3/mol", "cm3/mol, L/mol, m3/mol"
    ENERGY = "molar energy", "J/mol", "J/mol, kJ/mol, kJ/kg"
    ENTROPY = "heat capacity or entropy", "J/mol/K", "J/mol/K, kJ/kg/K"
    MOLAR_MASS = "molar mass", "kg/mol", "g/mol, kg/mol"
    LENGTH = "length", "m", "angstrom, nm"
    SPEED = "speed", "m/s", "m/s, ft/s"
    THROTTLING = "Joule-Thomson coefficient", "K/Pa", "K/Pa, K/bar, degF/psi"

    def __init__(self, noun: str, si: str, examples: str) -> None:
        self.noun, self.si, self.examples = noun, si, examples


class Unit(NamedTuple):
    """SI = (value + offset) factor M^mass_power, where M is the molar mass."""

    name: str
    dimension: Dimension
    factor: float
    offset: float = 0.0
    mass_power: int = 0

    def _scale(self, molar_mass: Number) -> Number:
        if not self.mass_power:
            return self.factor
        if molar_mass is None:
            raise InputError(f"{self.name} needs the fluid's molar mass. Give it, as in molar_mass=16.04g/mol")
        return self.factor * molar_mass**self.mass_power

    def to_si(self, value: Number, molar_mass: Number = None) -> Number:
        return (value + self.offset) * self._scale(molar_mass)

    def from_si(self, value: Number, molar_mass: Number = None) -> Number:
        scale = self._scale(molar_mass)
        return value if not (self.mass_power or self.offset) and scale == 1 else value / scale - self.offset

    @property
    def is_gauge(self) -> bool:
        return self.dimension is Dimension.PRESSURE and self.offset != 0

    def gauge(self) -> "Unit":
        name = self.name.replace("psia", "psi") + "g"
        return self if self.is_gauge else self._replace(name=name, offset=ATMOSPHERE / self.factor)

    def absolute(self) -> "Unit":
        """For differences of pressure."""
        return self._replace(name=self.name[:-1].replace("psi", "psia"), offset=0.0) if self.is_gauge else self


# Those that a file whose unit is wrong or missing is likeliest to be in
USUAL_UNITS = {
    Dimension.TEMPERATURE: "K degC degF degR",
    Dimension.PRESSURE: "Pa kPa bar MPa mbar psia mmHg",
    Dimension.DENSITY: "kg/m3 g/cm3 mol/m3 mol/L lbm/ft3 mol/cm3",
    Dimension.VOLUME: "m3/kg cm3/g m3/mol L/mol cm3/mol ft3/lbm",
    Dimension.ENERGY: "J/mol kJ/mol kJ/kg J/kg kcal/mol cal/mol cal/g Btu/lbm",
    Dimension.ENTROPY: "J/mol/K kJ/kg/K J/kg/K kJ/mol/K cal/mol/K",
}
_POUND, _INCH = 0.45359237, 0.0254
# kind: {name, then other spellings: size in SI}. Spellings are matched in any letter case.
_ATOMS: dict[str, dict[str, float]] = {
    "T": {"K kelvin degk": 1, "degC c celsius oc": 1, "degF f fahrenheit of": 5 / 9, "degR r rankine": 5 / 9},
    "P": {
        "Pa pascal": 1, "hPa": 100, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "mbar": 100, "bar bara bars": 1e5, "kbar": 1e8,
        "atm": 101325, "torr": 101325 / 760, "mmHg": 133.322387415, "psia psi": _POUND * 9.80665 / _INCH**2,
        "inHg": 25.4 * 133.322387415, "cmHg": 1333.22387415,
    },
    "n": {"mol mole gmol": 1, "mmol": 1e-3, "kmol kmole kgmol": 1e3, "lbmol lbmole": 1e3 * _POUND},
    "m": {"kg": 1, "g gm gram": 1e-3, "lbm lb": _POUND},
    "L": {"m": 1, "dm": 0.1, "cm": 0.01, "nm": 1e-9, "pm": 1e-12, "angstrom å a": 1e-10, "ft": 12 * _INCH, "in": _INCH},
    "V": {"L liter litre": 1e-3, "mL cc": 1e-6},
    "F": {"N": 1, "kN": 1e3, "MN": 1e6, "kgf": 9.80665, "lbf": _POUND * 9.80665, "dyn dyne": 1e-5},
    "t": {"s sec": 1},
    "E": {"J": 1, "kJ": 1e3, "MJ": 1e6, "cal": 4.184, "kcal": 4184, "Btu": 2326 * _POUND},
}  # fmt: skip
_BY_SPELLING = {
    spelling.lower(): (names.split()[0], kind, float(size))
    for kind, atoms in _ATOMS.items()
    for names, size in atoms.items()
    for spelling in names.split()
}
_EXACT_CASE = {"mPa": ("mPa", "P", 1e-3), "mJ": ("mJ", "E", 1e-3)}
_OFFSETS = {"degC": 273.15, "degF": 459.67}
# The kinds above the line and below it, then the dimension and the power of the molar mass
_DIMENSIONS = {
    "T/": (Dimension.TEMPERATURE, 0), "P/": (Dimension.PRESSURE, 0), "L/": (Dimension.LENGTH, 0),
    "n/LLL": (Dimension.DENSITY, 0), "m/LLL": (Dimension.DENSITY, -1),
    "LLL/n": (Dimension.VOLUME, 0), "LLL/m": (Dimension.VOLUME, 1),
    "E/n": (Dimension.ENERGY, 0), "E/m": (Dimension.ENERGY, 1),
    "E/Tn": (Dimension.ENTROPY, 0), "E/Tm": (Dimension.ENTROPY, 1),
    "m/n": (Dimension.MOLAR_MASS, 0), "F/LL": (Dimension.PRESSURE, 0),
    "L/t": (Dimension.SPEED, 0), "T/P": (Dimension.THROTTLING, 0),
}  # fmt: skip
_GAUGE = re.compile(r"(.+?)[ ,_-]*(?:\(?(?:gauge|gage|g)\)?)", re.IGNORECASE)
_REWRITES = (
    (r"℃", "degC"),
    (r"℉", "degF"),
    (r"(?:[°º˚ø]|\bdeg(?:rees?)?[ ._]*) ?(?=(?:[CFRK]|celsius|fahrenheit)(?![a-z]))", ""),
    (r"(lb|kg|(?<![a-z])g)[- ]?mol(?!e?[ ^*]*-1)", r"\1mol"),
    (r"(mm|cm|in)[ ._]+Hg", r"\1Hg"),
    (r"\bcu[ .]*(m|ft|cm)\b", r"\g<1>3"),
    (r"^(kg|g|k?mol|lb)(c?m3|dm3|ft3|m?l|cc)$|^([km]?J|k?cal|Btu)(k?mol|k?g|lb)(K?)$", r"\1\3/\2\4\5"),
    (r"^(c?m3|dm3|ft3)(k?g|k?mol|lb)$", r"\1/\2"),
    (r"^([kM]) (Pa|J|mol)\b", r"\1\2"),
    (r"^(?:Da|u|amu)$", "g/mol"),
    (r" per ", "/"),
    (r"[ ,]*\(?abs(?:olute|\.)?\)?$| ?\(a\)$|(?<=Pa) ?a$|(?<=bar) a$", ""),
    (r"(mol|kg|g)K$", r"\1 K"),
    (r"\^|\*\*|[(){}]", " "),
)


def parse_unit(text: str, dimension: Dimension | None = None) -> Unit:
    unit = find_unit(text)
    if unit is None:
        examples = dimension.examples if dimension else "degC, bar, MPa, kg/m3, mol/L, kJ/kg"
        raise InputError(f"unknown unit {quoted(text)}. Use one such as {examples}")
    if dimension and unit.dimension is not dimension:
        raise InputError(
            f"{quoted(text)} is a unit of {unit.dimension.noun}, not of {dimension.noun}. "
            f"Use one such as {dimension.examples}"
        )
    return unit


@lru_cache(maxsize=256)
def find_unit(text: str) -> Unit | None:
    """Everything after the first / or _ is below the line, so J/mol*K, J/(mol K) and J_mol_K are the same."""
    text = plain_signs(text).strip()
    if len(text) > 40:
        return None
    unit = _compose(text)
    if unit is None and (marked := _GAUGE.fullmatch(text)):
        absolute = find_unit(marked[1])
        if absolute and absolute.dimension is Dimension.PRESSURE and not absolute.is_gauge:
            return absolute.gauge()
    if unit is None:
        for pattern, replacement in _REWRITES:
            text = re.sub(pattern, replacement, text, flags=re.IGNORECASE)
        # "mol m3" and "J mol K" can only be quotients that have lost their slash.
        unit = _compose(text) or (None if "-" in text else _compose(text.strip().replace(" ", "/", 1)))
    return unit


def _compose(text: str) -> Unit | None:
    names: tuple[list[str], list[str]] = [], []
    kinds, factor, divided, position = ["", ""], 1.0, False, 0
    for match in re.finditer(r"([\s/_*·⋅.-]*)([^\W\d_]+) *(-?[1-3])?", text):
        separator, spelling, exponent = match.groups()
        atom = _EXACT_CASE.get(spelling) or _BY_SPELLING.get(spelling.lower())
        if atom is None or match.start() != position or (separator.strip() and not position):
            return None
        name, kind, size = atom
        divided, position = divided or "/" in separator or "_" in separator, match.end()
        power = int(exponent or 1) * (-1 if divided else 1)
        names[power < 0].append(name + (str(abs(power)) if abs(power) > 1 else ""))
        kinds[power < 0] += kind.replace("V", "LLL") * abs(power)
        factor *= size**power
    found = _DIMENSIONS.get("/".join("".join(sorted(side)) for side in kinds))
    if found is None or text[position:].strip():
        return None
    name = "/".join(names[0] + names[1]).replace("/psia", "/psi")
    return Unit(name, found[0], factor, _OFFSETS.get(name, 0.0), found[1])
