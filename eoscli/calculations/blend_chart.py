"""A blend's pressure-temperature chart: its liquid at the bubble point, and its vapour at the dew point."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from eoscli.calculations.envelope import Envelope, critical_points, failures
from eoscli.constants import ATMOSPHERE, R
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array
from eoscli.properties.ideal_gas import STANDARD_PRESSURE
from eoscli.properties.mixed_state import MixedState
from eoscli.solvers.failure import Failure
from eoscli.systems.mixture import Mixture
from eoscli.systems.model import Model, reference_gas
from eoscli.systems.phases import DATUM_TEMPERATURES, datum_values

_AT_CRITICAL = 3e-9  # in ln(T) or ln(P), which is as well as a critical point is known


class Saturated(NamedTuple):
    """Where `failure` is not 0, the phases mean nothing."""

    liquid: MixedState
    vapour: MixedState
    failure: Array


class Chart:
    def __init__(self, mixture: Mixture, datum: str = "default") -> None:
        self.mixture, self._datum = mixture, datum

    @cached_property
    def critical(self) -> MixedState | None:
        """The hottest."""
        points = critical_points(self.mixture)
        return points.where(np.arange(1)) if len(points.T) else None

    def at(self, envelope: Envelope, given: str, values: Array) -> Saturated:
        found = envelope.find(values)
        rows, indices, size = envelope.rows(found.states, values[found.indices]), found.indices, len(values)
        is_critical = np.zeros(size, bool)
        if self.critical:
            is_critical = np.abs(np.log(values / getattr(self.critical, given))) < _AT_CRITICAL
        is_used = ~(is_critical[indices] & (envelope.boundary.system.separation(found.states) < 1e-3))
        # A boundary with a second liquid, far from the bubble point, does not belong on the chart.
        is_used &= ~(rows.vapour.is_surely_liquid & (np.bincount(indices, is_used, size)[indices] > 2))
        phases, is_clear = [], np.ones(size, bool)
        for name, phase in (("bubble", rows.liquid), ("dew", rows.vapour)):
            own = np.flatnonzero(is_used & (rows.points == name))
            counts = np.bincount(indices[own], minlength=size)
            is_clear &= (counts == 1) | ((counts == 0) & is_critical)
            columns = np.full((3, size), np.nan)
            if self.critical:
                columns[:, is_critical] = self.critical.T, self.critical.P, self.critical.eta
            columns[:, indices[own]] = phase.T[own], phase.P[own], phase.eta[own]
            z = self.mixture.z[:, None] + np.zeros(size)
            phases.append(MixedState(self.mixture.equation, columns[0], columns[1], z, columns[2]))
        failure = np.where(is_critical, 0, failures(envelope.boundary, found, Failure.NO_BOUNDARY))
        return Saturated(phases[0], phases[1], np.where(failure, failure, ~is_clear * Failure.NOT_ONE_OF_EACH))

    def _ideal(self, name: str, T: Array) -> Array:
        values: Array = self.mixture.z @ [_ideal_part(model, name, T) for model in self.mixture.models]
        return values

    def dH_vap(self, state: Saturated) -> Array:
        """At one temperature, it needs no heat capacity."""
        liquid, vapour, _ = state
        rise = vapour.h_res - liquid.h_res
        if (glides := np.abs(vapour.T - liquid.T) > 1e-11 * liquid.T).any():
            rise[glides] += self._ideal("h", vapour.T[glides]) - self._ideal("h", liquid.T[glides])
        return rise

    def _default_h_and_s(self, phase: MixedState) -> Array:
        z = self.mixture.z
        ideal = self._ideal("s", phase.T) - R * (np.log(phase.P / STANDARD_PRESSURE) + z @ np.log(z))
        return np.array([self._ideal("h", phase.T) + phase.h_res, ideal + phase.s_res])

    @cached_property
    def _offsets(self) -> Array:
        if self._datum == "default":
            return np.zeros((2, 1))
        given, value = (
            ("T", DATUM_TEMPERATURES[self._datum]) if self._datum in DATUM_TEMPERATURES else ("P", ATMOSPHERE)
        )
        state = self.at(Envelope(self.mixture, given, (value, value)), given, np.array([value]))
        offsets = np.array(datum_values(self._datum, self.mixture.feed.molar_mass or np.nan))[:, None]
        if state.failure[0] or np.isnan(offsets := offsets - self._default_h_and_s(state.liquid)).any():
            cause = "it has no bubble point there" if state.failure[0] else "it needs each cp_ideal and molar_mass"
            raise InputError(
                f"the datum {self._datum} does not exist for {self.mixture.title}: {cause}. Choose another"
            )
        return offsets

    def value(self, name: str, phase: MixedState) -> Array:
        """One of h, u, s, v and Z."""
        if name in ("v", "Z"):
            return phase.Z if name == "Z" else 1 / phase.rho
        h, s = self._default_h_and_s(phase) + self._offsets
        return np.asarray(s if name == "s" else h if name == "h" else h - phase.P / phase.rho)


def _ideal_part(model: Model, name: str, T: Array) -> Array:
    """h or s. A mixture stays fluid where a component's cp_ideal has ended, as air does below argon's triple point."""
    own, cp_ideal = getattr(model.ideal_gas, name), model.fluid and model.fluid.cp_ideal
    if cp_ideal and not cp_ideal.holds(T).all() and (gas := reference_gas(model.fluid)):
        edge, beyond = T.clip(cp_ideal.T_min, cp_ideal.T_max), getattr(gas, name)
        return np.asarray(own(edge) + beyond(T) - beyond(edge))
    return np.asarray(own(T))
