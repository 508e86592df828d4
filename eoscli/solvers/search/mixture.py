"""A mixture's stable state from P with h, s or v, or from T with s or v.

Each step is a flash, with the property summed over the phases. h with s, and u with v, take one search around another.
"""

from collections.abc import Callable, Mapping

import numpy as np

from eoscli.helmholtz.mixture import MixtureEquation, select_points
from eoscli.numerics.arrays import Array, quiet
from eoscli.properties.bulk import Bulk
from eoscli.solvers.equilibria import Equilibria
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.flash import flash
from eoscli.solvers.search.answers import HIGHEST_SEARCHED_P, LOWEST_SEARCHED_P, TemperatureRange
from eoscli.solvers.search.bracketing import Limits, Trial, search

_LN_T_STEP, _WARM_LN_T_STEP, _LN_P_STEP, _LONGEST_LN_P_STEP = 0.25, 0.02, 1.0, 4.0
_TOLERANCE, _OUTER_TOLERANCE = 1e-11, 1e-10
_PRESSURES = Limits(
    np.log(LOWEST_SEARCHED_P), np.log(HIGHEST_SEARCHED_P), Failure.PRESSURE_TOO_LOW, Failure.PRESSURE_TOO_HIGH
)


class MixtureSearch:
    """`z` has a column for each case, or one for all. `bulk_of` gives the properties of states."""

    def __init__(
        self, equation: MixtureEquation, z: Array, bulk_of: Callable[[Equilibria], Bulk], temperatures: TemperatureRange
    ) -> None:
        self._equation, self._z, self._bulk_of, self._range = equation, z, bulk_of, temperatures

    @quiet
    def states(self, inputs: Mapping[str, Array]) -> Equilibria:
        """`inputs` are two molar SI properties, in the order T, P, h, s, u, rho."""
        (first, given), (second, values) = inputs.items()
        if second == "P":
            return flash(self._equation, self._z, given, values)
        if second == "rho":
            second, values = "v", 1 / values
        cases, (Tc, Pc, _) = np.arange(len(given)), self._equation.wilson_constants
        T_start, P_start = (critical[:, 0] @ self._z + np.zeros(len(given)) for critical in (0.9 * Tc, Pc / 3))
        if first == "P":
            return self._on_isobar(cases, given, second, values, T_start, _LN_T_STEP)
        if first == "T":
            return self._on_isotherm(given, second, values, P_start)
        return self._around_isobars(first, given, values, T_start, P_start)

    def _excess(self, states: Equilibria, bulk: Bulk, name: str, target: Array) -> Array:
        scale = {"h": self._equation.R * states.T, "s": self._equation.R, "v": target}[name]
        return np.where(states.failure, np.nan, (bulk[name] - target) / scale)

    def _on_isobar(self, cases: Array, P: Array, name: str, target: Array, start: Array, step: float) -> Equilibria:
        """h, s and v rise with T. A flash that fails counts as too cold."""
        z = select_points(self._z, cases)

        def evaluate(points: Array, ln_T: Array) -> Trial:
            states = flash(self._equation, select_points(z, points), np.exp(ln_T), P[points])
            bulk = self._bulk_of(states)
            excess = self._excess(states, bulk, name, target[points])
            return Trial(_failed_where_nan(states, excess), _or(excess, -np.inf), np.array([bulk["h"], bulk["s"]]))

        T_min, T_max, if_colder, if_hotter = (select_points(np.atleast_1d(end), cases) for end in self._range)
        limits = Limits(np.log(T_min), np.log(T_max), if_colder, if_hotter)
        return search(evaluate, np.log(start), limits, step, _LN_T_STEP, _TOLERANCE)

    def _on_isotherm(self, T: Array, name: str, target: Array, start: Array) -> Equilibria:
        """s and v fall as P rises. A flash that fails counts as too dense."""

        def evaluate(points: Array, ln_P: Array) -> Trial:
            states = flash(self._equation, select_points(self._z, points), T[points], np.exp(ln_P))
            bulk = self._bulk_of(states)
            excess, tangent = -self._excess(states, bulk, name, target[points]), [states.T * bulk["s"] - bulk["u"]]
            return Trial(_failed_where_nan(states, excess), _or(excess, np.inf), np.array([*tangent, bulk["v"]]))

        if name == "v":
            start = np.minimum(self._equation.R * T / target, 3 * start)
        states = search(evaluate, np.log(start), _PRESSURES, _LN_P_STEP, _LONGEST_LN_P_STEP, _TOLERANCE)
        if name == "s":
            states.failure[:] = np.where(beyond := self._range.failure_at(T), beyond, states.failure)
        return states._replace(T=T)

    def _around_isobars(self, first: str, given: Array, values: Array, last_T: Array, start: Array) -> Equilibria:
        """For h and s, h rises with P along the isentrope. For u and v, v falls as P rises with h = u + P v."""

        def evaluate(points: Array, ln_P: Array) -> Trial:
            P, own, other = np.exp(ln_P), given[points], values[points]
            name, target = ("s", other) if first == "h" else ("h", own + P * other)
            states = self._on_isobar(points, P, name, target, last_T[points], _WARM_LN_T_STEP)
            last_T[points] = np.where(states.failure, last_T[points], states.T)
            bulk = self._bulk_of(states)
            excess = self._excess(states, bulk, "h", own) if first == "h" else -self._excess(states, bulk, "v", other)
            is_too_hot = np.isin(states.failure, [Failure.HOTTER, Failure.HOTTER_THAN_CP])
            return Trial(states, _or(excess, np.where(is_too_hot, np.inf, -np.inf)))

        return search(evaluate, np.log(start), _PRESSURES, _LN_P_STEP, _LONGEST_LN_P_STEP / 2, _OUTER_TOLERANCE)


def _or(values: Array, if_nan: Array | float) -> Array:
    return np.where(np.isnan(values), if_nan, values)


def _failed_where_nan(states: Equilibria, excess: Array) -> Equilibria:
    return states._replace(
        failure=np.where(np.isnan(excess) & (states.failure == 0), Failure.UNDEFINED, states.failure)
    )
