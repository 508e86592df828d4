"""The user's choice of a unit for each dimension."""

from collections.abc import Iterable
from math import floor, log10

from eoscli.errors import InputError, Notice
from eoscli.units.units import Dimension, Unit, parse_unit

PRESETS = {
    "SI": (),
    "metric": ("degC", "bar", "kg/m3", "kJ/kg", "m3/kg", "m/s", "K/bar", "g/mol"),
    "US": ("degF", "psia", "lbm/ft3", "Btu/lbm", "Btu/(lbm degF)", "ft3/lbm", "ft/s", "degF/psi", "lbm/lbmol"),
}
_FOLLOWS = {Dimension.ENTROPY: Dimension.ENERGY, Dimension.THROTTLING: Dimension.PRESSURE}
_MESSAGE_DIGITS = 7


class Units:
    """SI by default. A later unit overrides a preset's, and a preset everything before it."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        self._chosen: dict[Dimension, Unit] = {}
        self._named: dict[Dimension, Unit] = {}
        presets = {name.lower(): members for name, members in PRESETS.items()}
        for name in names:
            if name.lower() in presets:
                self._chosen = {unit.dimension: unit for unit in map(parse_unit, presets[name.lower()])}
                self._named = {}
            else:
                self._add(name)
        if Dimension.ENERGY in self._named and Dimension.ENTROPY not in self._named:
            self._chosen.pop(Dimension.ENTROPY, None)
        if Dimension.ENERGY in self._chosen:
            self._chosen.setdefault(Dimension.ENTROPY, parse_unit(f"{self[Dimension.ENERGY].name}/K"))
        if Dimension.PRESSURE in self._chosen:
            pressure = self[Dimension.PRESSURE].absolute()
            per_pressure = Unit(f"K/{pressure.name}".replace("psia", "psi"), Dimension.THROTTLING, 1 / pressure.factor)
            self._chosen.setdefault(Dimension.THROTTLING, per_pressure)

    def _add(self, name: str) -> None:
        try:
            unit = parse_unit(name)
        except InputError as error:
            raise InputError(f"--units: {error}; or one of the sets {', '.join(PRESETS)}") from None
        if unit.dimension is Dimension.LENGTH:
            raise InputError(f"--units: {name} is a length, and no column is one. Remove it")
        if (other := self._named.setdefault(unit.dimension, unit)) != unit:
            raise InputError(f"--units: {other.name} and {unit.name} are both for {unit.dimension.noun}. Keep one")
        self._chosen[unit.dimension] = unit

    def __getitem__(self, dimension: Dimension) -> Unit:
        return self._chosen.get(dimension) or Unit(dimension.si, dimension, 1.0)

    def falling_back_on(self, others: Iterable[Unit | None]) -> "Units":
        """For messages, which speak in the units of the input where none is chosen."""
        units = Units()
        units._chosen = {unit.dimension: unit for unit in others if unit} | self._chosen
        return units

    def unused(self, used: Iterable[Dimension | None]) -> list[Notice]:
        dimensions = set(used)
        dimensions |= {leader for follower, leader in _FOLLOWS.items() if follower in dimensions - set(self._named)}
        names = [unit.name for dimension, unit in self._named.items() if dimension not in dimensions]
        return [Notice("units", f"--units: no column here uses {', '.join(names)}")] if names else []

    def show(
        self, si: float, dimension: Dimension, molar_mass: float | None = None, inwards: int = 0, digits: int = 10
    ) -> str:
        """For a message. A limit is rounded up or down, as the sign of `inwards` says, so that it is accepted."""
        unit = self[dimension] if molar_mass or not self[dimension].mass_power else Units()[dimension]
        exact = float(unit.from_si(si, molar_mass))
        exact = 0.0 if abs(exact) < 1e-11 * abs(unit.offset) else exact
        value = float(f"{exact:.{_MESSAGE_DIGITS if inwards else digits}g}")
        if inwards and inwards * (unit.to_si(value, molar_mass) / si - 1) < -5e-12:
            value += inwards * 10.0 ** (floor(log10(abs(value))) + 1 - _MESSAGE_DIGITS)
        return f"{value:.10g} {unit.name}"
