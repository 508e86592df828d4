"""A model bound to a mixture: its equation, its pairs, and what to warn about."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from eoscli.errors import InputError, NoSolutionError, Notice
from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.numerics.arrays import Array, Number, quiet
from eoscli.numerics.fractions import TRACE
from eoscli.parameters.pair_values import PairValues, refuse_foreign_parameters
from eoscli.parameters.pairs import Pair, find_pairs, places_of
from eoscli.parameters.part import Structure
from eoscli.parameters.recipe import Recipe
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
_LOWEST_TR = 0.4  # where the triple point is unknown
_HOTTEST = 5  # times the highest critical temperature
_AT_TRIPLE_POINT = 1 - 1e-6
_POOR_AAD = 5.0  # per cent
_FAR_OUTSIDE = 1.2  # times the temperatures that a pair was fitted at


class Mixture(System):
    """What `eoscli.mix` returns. Pass it to the other functions; its attributes are not a public interface."""

    _state_type = MixtureState

    def __init__(self, spec: ModelSpec, feed: Feed, has_amounts: bool = True) -> None:
        self.has_amounts = has_amounts  # or else the feed's only say that each component is present
        self.asked, self.spec, self.feed = spec, best.for_mixture(spec, feed.fluids), feed
        self._family, layered = structures(self.spec)
        self.present = np.flatnonzero(feed.z)
        self.z, self.fluids = feed.z[self.present], [feed.fluids[index] for index in self.present.tolist()]
        self._bind_components(layered)
        self.recipe = Recipe(self.spec, None, layered)
        self.pairs = find_pairs(self.recipe, self.fluids, feed.fluids)

    def _bind_components(self, structures: Sequence[Structure]) -> None:
        if not self._family.has_mixing_rule:
            raise InputError(
                f"{self.spec.label} has no mixing rule, so it is for pure fluids only. Use --eos best, pr or pc-saft"
            )
        self.models = [Model(self.spec, fluid) for fluid in self.fluids]
        for model in self.models:
            model.require_scale()
        self.recipes = [model.recipe for model in self.models]
        self.critical_temperatures = [model.equation.Tc for model in self.models]

    def __reduce__(self) -> tuple[type["Mixture"], tuple[ModelSpec, Feed, bool]]:
        """A copy is built anew from the same specs."""
        return type(self), (self.asked, self.feed, self.has_amounts)

    @property
    def label(self) -> str:
        return self.feed.label

    def as_binary(self) -> "Mixture":
        feed = self.feed.as_binary()
        return self if len(self.z) == 2 else type(self)(self.asked, feed, has_amounts=False)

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
        return self._family.mix([model.built for model in self.models], values)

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

    def for_feeds(self, z: Array) -> "Mixture":
        """For cases that each have their own. The model is chosen by their mean."""
        return type(self)(self.asked, self.feed._replace(z=z.mean(axis=1)), has_amounts=False)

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

    def why_unphysical(self, phases: State) -> Array:
        """For each phase, the failure that it amounts to, or 0."""
        return np.where(phases.rho < 0, Failure.SHIFT_TOO_LARGE, 0)

    def is_own_pair(self, key: str) -> bool:
        return all(places_of(name.strip(), self.fluids) for name in key.split("/"))

    @property
    def lowest_T(self) -> float:
        """Solids are ignored, so no temperature is solved for below the lowest triple point."""
        return min(x.recipe.constants.get("T_triple") or _LOWEST_TR * x.equation.Tc for x in self.models)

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

    @property
    def _lacking(self) -> str:
        has_kij = "kij" in self._family.pair_rule.parameters
        return self.pair_names([pair for pair in self.pairs if has_kij and not pair.given])

    def model_notices(self) -> list[Notice]:
        return [notice for model in self.models for notice in cautions.about_model(model)]

    def notices(self) -> list[Notice]:
        found = self.model_notices()
        if lacking := self._lacking:
            text = f"{self.spec.label} has no parameters for {lacking}, so kij = 0, which is often 10 % off in pressure"
            found.append(Notice("no pair", f"{text}. Give kij, or fit it to data"))
        poor = {pair[:2]: pair.record.aad for pair in self.pairs if pair.record and pair.record.aad > _POOR_AAD}
        if names := self.pair_names([pair for pair in self.pairs if pair[:2] in poor]):
            size = f"up to {max(poor.values()):.0f} %" if len(poor) > 1 else f"{max(poor.values()):.0f} %"
            found.append(Notice("poor pair", f"{self.spec.label} fits {names} poorly: {size} off in bubble pressure"))
        return found

    def about_temperatures(self, T: Array) -> list[Notice]:
        if not len(T):
            return []
        low, high = T.min(), T.max()
        far = {
            pair[:2]: f"{pair.record.T_min:.4g} K to {pair.record.T_max:.4g} K"
            for pair in self.pairs
            if pair.record and (low * _FAR_OUTSIDE < pair.record.T_min or high > pair.record.T_max * _FAR_OUTSIDE)
        }
        found = []
        if names := self.pair_names([pair for pair in self.pairs if pair[:2] in far]):
            fitted = f", {next(iter(far.values()))}" if len(far) == 1 else ""
            text = (
                f"some rows are far outside the temperatures at which {self.spec.label} was fitted for {names}{fitted}"
            )
            found.append(Notice("pair range", text))
        if low < min(fluid.constants.get("T_triple", 0) for fluid in self.fluids) * _AT_TRIPLE_POINT:
            found.append(Notice("triple point", f"{self.label}: some rows are below every component's triple point"))
        return found

    def about_phases(self, phases: Any, is_liquid: Array) -> list[Notice]:
        notices = self.about_temperatures(phases.T) + self.about_pressures(phases.P)
        return notices + self.about_freezing(phases.T[is_liquid], phases.x[:, is_liquid])

    def about_pressures(self, P: Array) -> list[Notice]:
        return []

    def about_feeds(self, z: Array) -> list[Notice]:
        return []

    def about_properties(self, phases: State, is_liquid: Array, names: Sequence[str]) -> list[Notice]:
        """For the columns that need the ideal gas's heat capacity."""
        if not names or not np.isnan(phases.h).any():
            return []
        return [
            Notice("cp", f"some cells are left empty for {self.title}, since a component's cp_ideal is lacking there")
        ]

    def about_freezing(self, T: Array, x: Array) -> list[Notice]:
        """For liquids with these temperatures and compositions."""
        notices = []
        for fluid, fractions in zip(self.fluids, x, strict=True):
            T_triple = fluid.constants.get("T_triple", 0)
            if ((fractions > 0.5) & (T < T_triple * _AT_TRIPLE_POINT)).any():
                text = f"a liquid is mostly {fluid.name}, below its triple point of {T_triple:g} K, so it may freeze"
                notices.append(Notice("freezing", f"{self.label}: {text}"))
        return notices

    def about_two_liquids(self) -> list[Notice]:
        if not any(pair.record for pair in self.pairs):
            return []
        text = "splits into two liquids, but its pairs were fitted to bubble points, so that may not be real"
        return [Notice("two liquids", f"{self.title} {text}")]

    def pair_names(self, pairs: Sequence[Pair]) -> str:
        names = list(map(self.pair_name, pairs))
        return ", ".join(names) if len(names) <= 4 else f"{', '.join(names[:3])} and {len(names) - 3} other pairs"
