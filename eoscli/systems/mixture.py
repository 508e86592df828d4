"""A model bound to a mixture: its equation, its pairs, and what to warn about."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from eoscli.constants import AT_TRIPLE_POINT, LOWEST_TR
from eoscli.errors import InputError, NoSolutionError, Notice, counted
from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.numerics.arrays import Array, Number, quiet
from eoscli.numerics.fractions import TRACE
from eoscli.parameters.pair_values import PairValues, pair_value, refuse_foreign_parameters
from eoscli.parameters.pairs import Pair, find_pairs, measurements, places_of
from eoscli.parameters.part import Structure
from eoscli.parameters.recipe import Recipe, is_number
from eoscli.parameters.values import Values
from eoscli.properties.ideal_gas import IdealGas, IdealMixture, OffsetGas
from eoscli.properties.mixture import MixtureResidual, MixtureState
from eoscli.properties.state import State
from eoscli.reading.feed import Feed
from eoscli.reading.specs.model_spec import ModelSpec
from eoscli.reading.specs.node import PlacedError
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.window import LOWEST_PRESSURE, Window
from eoscli.solvers.search.answers import TemperatureRange
from eoscli.systems import best, cautions
from eoscli.systems.design import structures
from eoscli.systems.model import HOTTEST_SOUGHT, Model, gas_in_mixture, known_range
from eoscli.systems.system import SI, System
from eoscli.units.choice import Units

ABSENT = TRACE / 1e10  # the mole fraction of a component that one case of a table lacks, since solvers take logarithms
_HOTTEST = 5  # times the highest critical temperature
_MAIN_PAIR = 0.1  # as 4 z_i z_j
_FAR_OUTSIDE = 1.2  # times the temperatures that a pair was fitted at


class Mixture(System):
    """What `eoscli.mix` returns. Pass it to the other functions; its attributes are not a public interface."""

    _state_type = MixtureState
    models: Sequence[Model] = ()  # of the components, if the mixing rule is built on those
    doubts: Mapping[frozenset[int], str] = {}  # why some of its pairs cannot be trusted

    def __init__(self, asked: ModelSpec, spec: ModelSpec, feed: Feed, has_amounts: bool) -> None:
        """binding.py chooses the spec, and the kind of mixture."""
        self.asked, self.spec, self.feed, self.has_amounts = asked, spec, feed, has_amounts
        self.family, layered = structures(self.spec)
        self.present = np.flatnonzero(feed.z)
        self.z, self.fluids = feed.z[self.present], [feed.fluids[index] for index in self.present.tolist()]
        self._bind_components(layered)
        self.recipe = Recipe(self.spec, None, layered)
        self.pairs = self._completed(find_pairs(self.recipe, self.fluids, feed.fluids))

    def _completed(self, pairs: list[Pair]) -> list[Pair]:
        """With whatever the model supplies for those that no spec or table gives."""
        key = self.spec.predict_pairs
        if key is None or all(pair.given for pair in pairs):
            return pairs
        from eoscli.systems.predicted_pairs import with_predictions

        return with_predictions(pairs, self.models, key)

    def _bind_components(self, structures: Sequence[Structure]) -> None:
        if not self.family.has_mixing_rule:
            raise InputError(
                f"{self.spec.label} has no mixing rule, so it is for pure fluids only. Use --eos best, pr or pc-saft"
            )
        self.models = [Model(self.spec, fluid) for fluid in self.fluids]
        for model in self.models:
            model.require_scale()
        self.recipes = [model.recipe for model in self.models]
        self.critical_temperatures = [model.equation.Tc for model in self.models]

    def __reduce__(self) -> tuple[type["Mixture"], tuple[ModelSpec, ModelSpec, Feed, bool]]:
        """A copy is built anew from the same specs."""
        return type(self), (self.asked, self.spec, self.feed, self.has_amounts)

    @property
    def label(self) -> str:
        return self.feed.label

    @cached_property
    def equation(self) -> MixtureEquation:
        return self.with_pairs(self.pairs)

    @quiet
    def with_pairs(self, pairs: Sequence[Pair], replaced: Mapping[str, Any] = {}) -> MixtureEquation:
        for pair in pairs:
            refuse_foreign_parameters(pair, self.recipe)
        try:
            return self._mixed(pairs, replaced)
        except PlacedError:
            raise
        except InputError as error:
            raise InputError(f"{self.spec.label} {error}") from None

    def _mixed(self, pairs: Sequence[Pair], replaced: Mapping[str, Any]) -> MixtureEquation:
        """A complaint is worded to follow the model's name."""
        values = PairValues(pairs, len(self.models), self.recipe, replaced)
        return self.family.mix([model.built for model in self.models], values)

    def with_equation(self, equation: MixtureEquation) -> "Mixture":
        other = object.__new__(type(self))
        vars(other).update(vars(self))
        other.equation = equation
        return other

    def with_feed(self, z: Array) -> "Mixture":
        """The same model, with other amounts of the components that are present."""
        other = self.with_equation(self.equation)
        other.z = z
        return other

    def feeds_of(self, z: Array | None) -> Array:
        """For the solvers, from a column for each case over all the components; or else the mixture's own feed."""
        return self.z[:, None] if z is None else np.maximum(z[self.present], ABSENT)

    def search_range(self, needs_ideal_gas: bool, z: Array | None = None) -> TemperatureRange:
        """For feeds as `feeds_of` gives them."""
        temperatures = TemperatureRange(self.lowest_T, HOTTEST_SOUGHT)
        if not needs_ideal_gas:
            return temperatures
        ranges = [known_range(gas, fluid.label) for gas, fluid in zip(self.ideal_gases, self.fluids, strict=True)]
        (T_min, T_max), is_present = np.array(ranges).T[:, :, None], (self.z[:, None] if z is None else z) > ABSENT
        return temperatures.within_cp_ideal(
            np.where(is_present, T_min, 0).max(axis=0), np.where(is_present, T_max, np.inf).min(axis=0)
        )

    def require_densities(self) -> None:
        """Refuse a density as an input, if the model gives none."""

    def require_critical_points(self) -> None:
        """Refuse to seek them, if the model has none."""

    def why_unsolved(self, T: Array) -> Array:
        """The cause to report if the solver finds no answer at each temperature."""
        return np.full(len(T), Failure.UNSOLVED)

    def why_unphysical(self, phases: Any) -> Array:
        """For each phase, the failure that it amounts to, or 0."""
        return np.where(phases.rho < 0, Failure.SHIFT_TOO_LARGE, 0)

    def is_own_pair(self, key: str) -> bool:
        return all(places_of(name.strip(), self.fluids) for name in key.split("/"))

    @property
    def lowest_T(self) -> float:
        """Solids are ignored, so no temperature is solved for below the lowest triple point."""
        return min(x.recipe.constants.get("T_triple") or LOWEST_TR * x.equation.Tc for x in self.models)

    @property
    def window(self) -> Window:
        """Where phase boundaries are sought, unless temperatures or pressures beyond it are asked for."""
        return Window(self.lowest_T, _HOTTEST * max(self.critical_temperatures), LOWEST_PRESSURE)

    @property
    def end_of_envelope(self) -> float:
        """The highest temperature of the whole curve."""
        return self.window.T_max

    @cached_property
    def ideal_gases(self) -> list[IdealGas]:
        return [gas_in_mixture(model.ideal_gas, fluid) for model, fluid in zip(self.models, self.fluids, strict=True)]

    def state(self, T: Array, P: Array, x: Array, eta: Array, offsets: tuple[Number, Number] = (0, 0)) -> MixtureState:
        """`offsets` are what a datum adds to the molar h and s."""
        gas = OffsetGas(IdealMixture(lambda: self.ideal_gases, x), *offsets)
        return self._state_type(MixtureResidual(self.equation, T, P, x, eta), gas, self.molar_mass_of(x))

    def of_all_components(self, x: Array, if_absent: float = 0.0) -> Array:
        """With those that the feed lacks."""
        everything = np.full((len(self.feed.z), x.shape[1]), if_absent)
        everything[self.present] = x
        return everything

    def molar_mass_of(self, x: Array) -> Array | None:
        masses = [fluid.molar_mass for fluid in self.fluids]
        return None if None in masses else np.array(masses) @ x

    def pair_name(self, pair: Pair) -> str:
        return f"{self.fluids[pair.first].label}/{self.fluids[pair.second].label}"

    def no_solution(self, point: str, failure: int, remedy: str = "", units: Units = SI) -> NoSolutionError:
        # A failed run shows no warnings, and a missing pair may be the whole cause.
        if self._lacking:
            remedy += f". It has no parameters for {self._lacking}, so kij = 0"
        return super().no_solution(point, failure, remedy, units)

    def lacks_parameters(self, pair: Pair) -> bool:
        """Whether nothing gives the pair, so that it falls back on kij = 0."""
        return "kij" in self.family.pair_rule.parameters and not pair.given

    @property
    def _lacking(self) -> str:
        return self.pair_names(list(filter(self.lacks_parameters, self.pairs)))

    def model_notices(self) -> list[Notice]:
        return [notice for model in self.models for notice in cautions.about_model(model)]

    def notices(self) -> list[Notice]:
        """Those that hold whatever the rows."""
        return self.model_notices()

    def about_lacking_pairs(self) -> list[Notice]:
        if not self._lacking:
            return []
        return [Notice("no pair", f"{self.spec.label} has no parameters for {self._lacking}, so kij = 0")]

    def about_temperatures(self, T: Array) -> list[Notice]:
        if not np.any(T < min(fluid.constants.get("T_triple", 0) for fluid in self.fluids) * AT_TRIPLE_POINT):
            return []
        return [Notice("triple point", f"{self.label}: some rows are below every component's triple point")]

    def about_pair_ranges(self, T: Array) -> list[Notice]:
        """For liquids at these temperatures. Above both its fluids' Tc, a pair hardly matters."""
        far = []
        for pair in self.pairs if len(T) else ():
            hottest = min(T.max(), max(self.critical_temperatures[index] for index in pair[:2]))
            record = pair.record if 4 * self.z[pair.first] * self.z[pair.second] > _MAIN_PAIR else None
            if record and (T.min() * _FAR_OUTSIDE < record.T_min or hottest > record.T_max * _FAR_OUTSIDE):
                far.append(pair)
        if not far:
            return []
        text = (
            f"some rows are far outside the temperatures at which {self.spec.label} was fitted for "
            f"{self.pair_names(far)}"
        )
        if len(far) == 1 and far[0].record:
            text += f", {far[0].record.T_min:.4g} K to {far[0].record.T_max:.4g} K"
        return [Notice("pair range", text)]

    def about_phases(self, phases: Any, is_liquid: Array) -> list[Notice]:
        notices = self.about_temperatures(phases.T) + self.about_pressures(phases.P)
        return notices + self.about_liquids(phases.T[is_liquid], phases.x[:, is_liquid])

    def about_liquids(self, T: Array, x: Array) -> list[Notice]:
        return self.about_freezing(T, x) + self.about_pair_ranges(T)

    def about_pressures(self, P: Array) -> list[Notice]:
        return []

    def about_feeds(self, z: Array) -> list[Notice]:
        """For cases that each have their own, over all the components."""
        if not best.is_best(self.asked) or self.spec.label not in (best.REFERENCE, best.PREDICTIVE) or len(self.z) < 2:
            return []
        others = np.flatnonzero(
            best.trusts_reference(self.fluids, z[self.present]) != (self.spec.label == best.REFERENCE)
        )
        if not len(others):
            return []
        text = (
            f"best is {self.spec.label} for the mean feed, "
            f"but would be another model for {counted(len(others), 'case')}"
        )
        return [Notice("other model", f"{text}, the first of which is case {others[0] + 1}. Run those apart")]

    def about_properties(self, phases: State, is_liquid: Array, names: Sequence[str]) -> list[Notice]:
        """For the columns that need the ideal gas's heat capacity."""
        notices = []
        if names and np.isnan(phases.h).any():
            text = f"some cells are left empty for {self.title}, since a component's cp_ideal is lacking there"
            notices.append(Notice("cp", text))
        if is_liquid.any() and not self.family.is_multiparameter:
            given = [name for name in names if name == "cp" or not self.family.is_activity_model]
            notices += cautions.about_unknown_properties(self.title, given)
        return notices

    def about_freezing(self, T: Array, x: Array) -> list[Notice]:
        """For liquids with these temperatures and compositions."""
        notices = []
        for fluid, fractions in zip(self.fluids, x, strict=True):
            T_triple = fluid.constants.get("T_triple", 0)
            if ((fractions > 0.5) & (T < T_triple * AT_TRIPLE_POINT)).any():
                text = f"a liquid is mostly {fluid.name}, below its triple point of {T_triple:g} K, so it may freeze"
                notices.append(Notice("freezing", f"{self.label}: {text}"))
        return notices

    def doubt_about_split(self) -> str:
        """Why its two liquids may not be real. There is none if a pair is known to split, or all are the user's own."""
        from eoscli.models.predicted.chemistry import family_of

        for pair in self.pairs:
            fluids = [self.fluids[index] for index in pair[:2]]
            if set(map(family_of, fluids)) == {"water", "HC"} or measurements(fluids).get("liquids") == "split":
                return ""
        if any(pair.record or pair.origin in ("thermoml", "chemsep", "reference", "gerg-2008") for pair in self.pairs):
            return "its pairs were fitted to bubble points, so that may not be real"
        return "its pairs are predicted, so that may not be real" if any(pair.origin for pair in self.pairs) else ""

    def about_two_liquids(self) -> list[Notice]:
        doubt = self.doubt_about_split()
        return [Notice("two liquids", f"{self.title} splits into two liquids, but {doubt}")] if doubt else []

    def pair_parameters(self, pair: Pair) -> list[tuple[str, float | str, str]]:
        """The name of each, its number or formula, and its unit."""
        rule, rows = self.family.pair_rule, list[tuple[str, float | str, str]]()
        for parameter in rule.form_with(pair.given.keys() - rule.foreign.keys()) or ():
            node = pair.given.get(parameter.name)
            if node is None:
                rows += [(parameter.name, parameter.default, parameter.unit)] if parameter.name != "lij" else []
            elif parameter.needs_unit or is_number(node):
                rows.append((parameter.name, float(pair_value(parameter, node, Values(self.recipe))), parameter.unit))
            else:
                rows.append((parameter.name, node.text(), parameter.unit))
        return rows

    def pair_names(self, pairs: Sequence[Pair]) -> str:
        names = list(map(self.pair_name, pairs))
        return ", ".join(names) if len(names) <= 4 else f"{', '.join(names[:3])} and {len(names) - 3} other pairs"
