"""Reference equations bound to a mixture."""

from collections.abc import Mapping, Sequence
from functools import cached_property, partial
from itertools import combinations
from typing import Any

import numpy as np

from eoscli.errors import InputError, Notice
from eoscli.helmholtz.equation import Equation
from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.models.reference.family import Reference, bundled_coefficients
from eoscli.models.reference.mixture import Member, ReferenceMixture
from eoscli.models.reference.pairs import PARAMETERS, ReferencePair, reference_pair
from eoscli.numerics.arrays import Array, Number
from eoscli.numerics.fractions import TRACE
from eoscli.parameters.pairs import Pair
from eoscli.parameters.part import Structure
from eoscli.parameters.recipe import Recipe
from eoscli.properties.ideal_gas import STANDARD_PRESSURE, IdealGas
from eoscli.properties.mixture import MixtureState
from eoscli.properties.state import state_property
from eoscli.reading.specs.fluid import Fluid
from eoscli.solvers.failure import Failure
from eoscli.systems import best
from eoscli.systems.mixture import Mixture
from eoscli.systems.model import Model
from eoscli.systems.system import SI
from eoscli.units.choice import Units
from eoscli.units.units import Dimension

# A phase whose z is this far from P v/(R T) is no root. A dense liquid's z is steep, so it is allowed more.
_OFF_ROOT, _DENSE_OFF_ROOT, _DENSE_DELTA = 1e-6, 101e-6, 1.5
_ON_LIMIT = 1 + 1e-6  # so that a row at an equation's highest T or P is within its range
_WATER_HAS_NO_LIQUID = 240.0  # K: a little colder, its equation loses that root
# Shares of a triple point below which an equation is far out of its range: for a component, and for a trace of one
_FAR_BELOW, _FAR_BELOW_FOR_A_TRACE, _A_TRACE, _NEGLIGIBLE = 0.8, 0.5, 0.01, 1e-6


class _State(MixtureState):
    """Each fluid's ideal gas has its own R, and is taken at the mixture's T and density."""

    equation: ReferenceMixture

    @cached_property
    def _own_R(self) -> Array:
        return np.array([member.coefficients.reducing.R for member in self.equation.members])

    @state_property
    def _ideal_cp(self) -> Number:
        return self._ideal_gas.cp(self.T) + (self._R - self._own_R @ self.x)

    @state_property
    def h(self) -> Number:
        return self._ideal_gas.h(self.T) + (self._R - self._own_R @ self.x) * self.T + self.h_res

    @state_property
    def s(self) -> Number:
        def compression(R: Number) -> Number:
            return R * np.log(self.rho * R * self.T / STANDARD_PRESSURE)

        a, a_t, *_ = self._residual.first
        return (
            self._ideal_gas.s(self.T) - (self.x * compression(self._own_R[:, None])).sum(axis=0) - self._R * (a + a_t)
        )


class ReferenceBlend(Mixture):
    family: Reference
    _state_type = _State

    def _bind_components(self, structures: Sequence[Structure]) -> None:
        name = self.family.name
        if own := next((layer.coefficients for layer in self.spec.layers if layer.coefficients), None):
            raise own.error(
                "these are one fluid's, so this model is for that fluid alone. For a mixture, use --eos best"
            )
        self.recipes = [Recipe(self.spec, fluid, structures) for fluid in self.fluids]
        self._stems = [self.family.stem_of(fluid) for fluid in self.fluids]
        self._coefficients = [bundled_coefficients(stem, name) for stem in self._stems]
        self.critical_temperatures = [fluid.constants.get("Tc", own.reducing.T) for fluid, own in self._members]
        found = {
            both: reference_pair(name, *(self._stems[i] for i in both)) for both in combinations(range(len(self.z)), 2)
        }
        if lacking := self.pair_names([Pair(*both) for both, pair in found.items() if pair is None]):
            raise InputError(f"{self.spec.label} has no parameters for {lacking}. Use --eos best, which predicts them")
        self._reference_pairs: dict[tuple[int, int], ReferencePair] = {both: x for both, x in found.items() if x}

    @property
    def _members(self) -> list[tuple[Fluid, Any]]:
        return list(zip(self.fluids, self._coefficients, strict=True))

    def _completed(self, pairs: list[Pair]) -> list[Pair]:
        return [
            pair._replace(source=self._reference_pairs[min(pair[:2]), max(pair[:2])].source, origin=self.family.name)
            for pair in pairs
        ]

    def _mixed(self, pairs: Sequence[Pair], replaced: Mapping[str, Any]) -> MixtureEquation:
        from eoscli.reading.specs.bundled_fluids import bundled_fluid

        members = []
        for stem, (fluid, coefficients) in zip(self._stems, self._members, strict=True):
            constants = fluid.constants if fluid.stem else bundled_fluid(stem).constants
            Tc, Pc, omega = (constants[name] for name in ("Tc", "Pc", "omega"))
            members.append(Member(coefficients, Tc, Pc, omega, partial(self._pure_equation, fluid)))
        R = self.family.gas_constant if len(members) > 1 else members[0].coefficients.reducing.R
        return ReferenceMixture(self.family.name, members, list(self._reference_pairs.values()), R)

    def _pure_equation(self, fluid: Fluid) -> Equation:
        return Model(self.spec, fluid).equation

    def pair_parameters(self, pair: Pair) -> list[tuple[str, float | str, str]]:
        own = self._reference_pairs[pair[:2]]
        return [(name, getattr(own, name), "") for name in PARAMETERS if name != "F" or own.function]

    @cached_property
    def _triple_points(self) -> Array:
        return np.array([own.T_min for own in self._coefficients])

    @property
    def lowest_T(self) -> float:
        """These equations hold down to their triple points, and little further."""
        return float(self._triple_points @ self.z if self.has_amounts else self._triple_points.min())

    @cached_property
    def ideal_gases(self) -> list[IdealGas]:
        return [own.gas for own in self._coefficients]

    def molar_mass_of(self, x: Array) -> Array | None:
        return np.asarray(np.array([own.molar_mass for own in self._coefficients]) @ x)

    def why_unphysical(self, phases: MixtureState) -> Array:
        failure, equation = np.zeros(len(phases.T), np.int8), self.equation
        z = equation.composition(phases.T, phases.x).compressibility(phases.eta)
        tolerance = np.where(phases.eta > _DENSE_DELTA, _DENSE_OFF_ROOT, _OFF_ROOT)
        failure[~(np.abs(z - phases.Z) < tolerance)] = Failure.UNSOLVED
        if len(cold := np.flatnonzero(self._triple_points.max() > phases.T)):
            cv = self.state(phases.T[cold], phases.P[cold], phases.x[:, cold], phases.eta[cold]).cv
            failure[cold[cv <= 0]] = Failure.NEGATIVE_CV
        return failure

    def model_notices(self) -> list[Notice]:
        return self.spec.notices() + [notice for fluid in self.fluids for notice in fluid.notices]

    @cached_property
    def _far_below(self) -> Array:
        """For each component, the temperature below which its equation is of no use to this feed."""
        shares = np.select([self.z > _A_TRACE, self.z > _NEGLIGIBLE], [_FAR_BELOW, _FAR_BELOW_FOR_A_TRACE], 0.0)
        limits: Array = shares * self._triple_points
        if "water" in self._stems and self.z[self._stems.index("water")] > TRACE:
            limits[self._stems.index("water")] = _WATER_HAS_NO_LIQUID
        return limits

    def reason(self, failure: int, units: Units = SI) -> str:
        reason = super().reason(failure, units)
        if failure not in (Failure.UNSOLVED, Failure.NO_BOUNDARY):
            return reason
        last_to_melt = int(self._triple_points.argmax())
        limit = units.show(self._triple_points[last_to_melt], Dimension.TEMPERATURE)
        return f"{reason}. The equation of {self.fluids[last_to_melt].label} holds only above {limit}"

    def why_unsolved(self, T: Array) -> Array:
        return np.where(T < self._far_below.max(), Failure.FAR_BELOW_RANGE, Failure.UNSOLVED)

    def about_temperatures(self, T: Array) -> list[Notice]:
        notices = super().about_temperatures(T)
        if not len(T):
            return notices
        limits = self._far_below
        if names := [fluid.label for fluid, limit in zip(self.fluids, limits, strict=True) if T.min() < limit]:
            text = (
                f"{self.title}: some rows are far below the triple point of {' and '.join(names)}, where the equation"
            )
            notices.append(Notice("far below", f"{text} does not hold, so a solid or a liquid may be missed"))
        T_max = _ON_LIMIT * self.z @ [own.validity.T_max for own in self._coefficients]
        if T.max() > T_max:
            notices.append(
                Notice("T_max", f"{self.title} holds up to about {T_max:.0f} K; hotter rows are extrapolated")
            )
        return notices

    def about_pressures(self, P: Array) -> list[Notice]:
        P_max = self.z @ [own.validity.P_max for own in self._coefficients]
        if not np.any(P_max * _ON_LIMIT < P):
            return []
        return [Notice("P_max", f"{self.title} holds up to about {P_max / 1e6:.0f} MPa; other rows are extrapolated")]

    @cached_property
    def doubts(self) -> dict[frozenset[int], str]:  # type: ignore[override]
        if self.family.name != "reference":
            return {}
        reasons = {both: best.doubt_about(*(self._stems[i] for i in both)) for both in self._reference_pairs}
        return {frozenset(both): reason for both, reason in reasons.items() if reason}

    def notices(self) -> list[Notice]:
        weights = {pair.components: 2 * self.z[pair.first] * self.z[pair.second] for pair in self.pairs}
        if sum(weights[both] for both in self.doubts) < best.MOST_DOUBT:
            return self.model_notices()
        return [*self.model_notices(), self._about_doubt(max(self.doubts, key=weights.__getitem__))]

    def about_liquids(self, T: Array, x: Array) -> list[Notice]:
        """How much gas dissolves in water depends on their pair, however little water the feed has."""
        notices = super().about_liquids(T, x)
        if "water" in self._stems and (x[water := self._stems.index("water")] > 0.5).any():
            gases = [both for both in self.doubts if water in both and any(best.is_gas(self.fluids[i]) for i in both)]
            notices += map(self._about_doubt, gases)
        return notices

    def _about_doubt(self, both: frozenset[int]) -> Notice:
        text = (
            f"the pair {self.pair_name(Pair(min(both), max(both)))} of {self.spec.label} is doubtful, "
            f"since {self.doubts[both]}"
        )
        return Notice("doubt", f"{text}. Use --eos pr-predictive")
