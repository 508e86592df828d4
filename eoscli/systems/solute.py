"""One component of an activity model: its vapour pressure and its sizes, from wherever they are first given."""

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from eoscli.constants import ATMOSPHERE, IS_A_GAS_BELOW, LOWEST_TR, R
from eoscli.errors import InputError, Notice, note, quoted
from eoscli.models.activity.equation import Volatile
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number, quiet
from eoscli.parameters.part import Structure
from eoscli.parameters.recipe import Recipe, is_number
from eoscli.parameters.values import Values
from eoscli.properties.ideal_gas import IdealGas
from eoscli.reading.specs.antoine import read_antoine
from eoscli.reading.specs.bundled_tables import data_table
from eoscli.reading.specs.fluid import Fluid, corresponding_pressure
from eoscli.reading.specs.identity import original_of, unchanged_stem
from eoscli.reading.specs.model_spec import ModelSpec, load_model_spec
from eoscli.reading.tables.data import reference_data
from eoscli.solvers.pure.saturation import at_temperature
from eoscli.systems.cautions import about_weak_data
from eoscli.systems.model import Model, ideal_gas_of
from eoscli.units.quantities import OTHER_CONSTANTS, Quantity
from eoscli.units.units import Dimension

_QUANTITIES = {
    "V": Quantity(Dimension.VOLUME, 5e-6, 5e-3),
    "r": Quantity(None, 0.1, 1e4),
    "q": Quantity(None, 0.1, 1e4),
}
_PRESSURE = Quantity(Dimension.PRESSURE, 1e-30, 1e15)
_ROOM_T = 298.15
_COLDEST_TR, _HOTTEST_TR = 0.3, 0.9999  # beyond which a model's ln(P_sat) is continued straight in 1/T
_LN_T_STEP = 1e-4
_BOILING_TR = 0.66
_DOUBTFUL, _WRONG = 1.1, 3.0  # factors by which a vapour pressure misses the fluid's boiling point


class Solute:
    def __init__(self, spec: ModelSpec, fluid: Fluid, structures: Sequence[Structure]) -> None:
        self.fluid, self.recipe = fluid, Recipe(spec, fluid, structures)
        self.notices = [*fluid.notices, *([] if "P_sat" in self.recipe.settings else about_weak_data(fluid))]
        self.used: dict[str, float] = {}
        self.antoine = read_antoine(fluid.fields["antoine"]) if "antoine" in fluid.fields else None
        if "P_sat" in self.recipe.settings:
            self.antoine = None
        self.has_own_P_sat = bool(self.antoine) or "P_sat" in self.recipe.settings
        self._original = original_of(fluid)
        self.Tc = fluid.constants.get("Tc") or (self._original.constants["Tc"] if self._original else np.inf)
        self.ln_P_sat = self._vapour_pressure()
        if self.has_own_P_sat:
            self._check_boiling_point()

    @cached_property
    def _best(self) -> Model:
        """A bundled fluid stays itself, although its file is given Antoine's constants or groups."""
        is_bundled = self._original is not None and unchanged_stem(self.fluid)
        model = Model(load_model_spec("best"), self._original if is_bundled else self.fluid)
        model.require_scale()
        return model

    @property
    def _has_model(self) -> bool:
        return bool(unchanged_stem(self.fluid)) or all(name in self.fluid.constants for name in ("Tc", "Pc", "omega"))

    @cached_property
    def ideal_gas(self) -> IdealGas:
        is_own = self.fluid.cp_ideal is not None and not self.fluid.stem
        return ideal_gas_of(None, self.fluid) if is_own or not self._has_model else self._best.ideal_gas

    def _vapour_pressure(self) -> Callable[[Number], Number]:
        if node := self.recipe.settings.get("P_sat"):
            if is_number(node):
                constant = np.log(node.parsed(_PRESSURE.parse))
                return lambda T: constant + 0 * T
            formula = Values(self.recipe).expression(node.formula(), ("T",), ("P_sat",))
            return lambda T: taylor.log(formula(T)) + 0 * T
        if self.antoine:
            return self.antoine.ln_P
        if not self._has_model:
            raise InputError(
                f"{self.recipe.spec.label} needs the vapour pressure of {quoted(self.fluid.label)}. "
                "Give the fluid Antoine's constants, or Tc, Pc and omega"
            )
        return self._of_best

    def _of_best(self, T: Number) -> Number:
        value, order = np.asarray(taylor.value(T), float), getattr(T, "order", 0)
        ln_P, slope = self._ln_P_and_slope(value)
        if not order:
            return ln_P
        step = taylor.log(T) - np.log(value)
        if order == 1:
            return ln_P + slope * step
        colder, hotter = (self._ln_P_and_slope(value * np.exp(side * _LN_T_STEP))[1] for side in (-1, 1))
        return ln_P + step * (slope + step * (hotter - colder) / (4 * _LN_T_STEP))

    def _ln_P_and_slope(self, T: Array) -> tuple[Array, Array]:
        """The slope is in ln(T)."""
        equation = self._best.equation
        Tr = T / equation.Tc
        within = np.nan_to_num(Tr, nan=_BOILING_TR).clip(equation.lowest_T / equation.Tc or _COLDEST_TR, _HOTTEST_TR)
        curve = at_temperature(equation, within)
        return np.log(curve.P) + curve.log_slope * (1 - within / Tr), curve.log_slope * within / Tr

    @quiet
    def _check_boiling_point(self) -> None:
        """The usual slips, of the base or a unit, miss it by a large factor."""
        node = self.recipe.settings.get("P_sat") or self.fluid.fields["antoine"]
        what = "Antoine's constants give" if self.antoine else "P_sat gives"
        check = (
            "Check the base of the logarithm, and the units of P and T" if self.antoine else "It is in Pa, with T in K"
        )
        if not self.antoine and (self.Tc < IS_A_GAS_BELOW or is_number(node)):
            return  # it may be a Henry constant, or hold at one temperature only
        if (known := self._known_boiling_point()) is None:
            if self.antoine and not 20 < self._boiling_T < 1500:
                raise node.error(f"with these, {self.fluid.label} never boils at 1 atm from 20 K to 1500 K. {check}")
            return
        T, P, leeway = known
        found = float(np.exp(self.ln_P_sat(np.array([T])))[0])
        miss = abs(np.log(found / P))
        text = f"{what} {found:.4g} Pa at {T:.5g} K, where {self.fluid.label} boils at {P:.4g} Pa. {check}"
        if self.antoine and not miss < np.log(_WRONG):
            raise node.error(text)
        if not miss < np.log(_DOUBTFUL * leeway):
            self.notices.append(Notice("antoine", f"{node.place}: {text}"))

    def _known_boiling_point(self) -> tuple[float, float, float] | None:
        """T and P near 1 atm, and the factor by which that P may be off."""
        fluid = self.fluid
        if "Tb" in fluid.fields:
            return fluid.fields["Tb"].parsed(OTHER_CONSTANTS["Tb"].parse), ATMOSPHERE, 1
        if data := reference_data(fluid, ["P_sat"]):
            nearest = np.abs(np.log(data.values["P_sat"] / ATMOSPHERE)).argmin()
            return data.T[nearest], data.values["P_sat"][nearest], 1
        if not self._has_model:
            return None
        simple, per_omega = corresponding_pressure(0.7)
        return 0.7 * self.Tc, float(fluid.constants["Pc"] * np.exp(simple + fluid.constants["omega"] * per_omega)), 1.1

    @cached_property
    @quiet
    def _boiling_T(self) -> float:
        """Roughly, at 1 atm; 0 if there is none."""
        T = np.geomspace(10, 2000, 200)
        is_boiling = self.ln_P_sat(T) > np.log(ATMOSPHERE)
        rises = np.flatnonzero(is_boiling[1:] & ~is_boiling[:-1] & np.isfinite(self.ln_P_sat(T[:-1])))
        return float(T[rises[-1]]) if len(rises) else 0.0

    @cached_property
    def volatile(self) -> Volatile:
        constants = (self._original or self.fluid).constants
        Tc = self.Tc if np.isfinite(self.Tc) else (self._boiling_T or _ROOM_T) / _BOILING_TR
        density = 800 + Tc / 100  # only to tell two liquids apart
        if all(name in constants for name in ("molar_mass", "Pc", "Zc")):  # by Rackett's equation
            density = constants["molar_mass"] * constants["Pc"] / (R * Tc * constants["Zc"] ** 1.8)
        return Volatile(self.ln_P_sat, Tc, density)

    @property
    def lowest_T(self) -> float:
        return (self._original or self.fluid).constants.get("T_triple") or LOWEST_TR * self.volatile.Tc

    def parameter(self, name: str) -> float:
        """r, q or V."""
        if name not in self.used:
            self.used[name] = self._parameter(name)
        return self.used[name]

    def _parameter(self, name: str) -> float:
        """As given; else ChemSep's, which its pairs were fitted with; else an estimate, with a note."""
        if node := self.recipe.settings.get(name):
            return node.parsed(_QUANTITIES[name].parse) if is_number(node) else float(Values(self.recipe)[name])
        stem = self._original.stem if self._original else None
        if text := data_table("groups/chemsep-sizes").cells(stem or "").get(name):
            return _QUANTITIES[name].parse(text)
        value, source = self._volume_at_room_T() if name == "V" else self._sum_over_groups(name)
        if not value > 0:
            example = f"fluids: {{{self.fluid.name}: {{{name}: {'58.7 cm3/mol' if name == 'V' else 2.1}}}}}"
            raise InputError(f"needs {name} for {quoted(self.fluid.label)}. Give it in a model file, as in '{example}'")
        shown = f"{value * 1e6:.5g} cm3/mol" if name == "V" else f"{value:.5g}"
        self.notices.append(
            note(f"{name} of {self.fluid.label} is {shown}, {source}. Give the {name} of the fit, if it was another")
        )
        return value

    def _volume_at_room_T(self) -> tuple[float, str]:
        if not self._has_model:
            return np.nan, ""
        equation = self._best.equation
        T = float(np.clip(_ROOM_T, equation.lowest_T, 0.9 * equation.Tc))
        return float(1 / at_temperature(equation, np.array([T / equation.Tc])).rho_l[0]), f"its volume at {T:.5g} K"

    def _sum_over_groups(self, name: str) -> tuple[float, str]:
        from eoscli.models.activity.groups import groups_of, volume_and_area

        r, q = volume_and_area(groups_of(self.fluid, "unifac"), "unifac")
        return q if name == "q" else r, "the sum over its groups"
