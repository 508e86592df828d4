"""A mixture's equilibria as rows in SI units, for the tables and the Python interface alike."""

from typing import NamedTuple

import numpy as np

from eoscli.errors import Notice
from eoscli.numerics.arrays import Array
from eoscli.properties.mixed_state import MixedState
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.boundary import Boundary, Found
from eoscli.solvers.mixture.curve import only
from eoscli.solvers.mixture.envelope import START_PRESSURE, envelope
from eoscli.solvers.mixture.equilibrium import GAP, LN_P, LN_T, TwoPhases
from eoscli.solvers.mixture.trace import HIGHEST_PRESSURE, LOWEST_PRESSURE, Window
from eoscli.solvers.mixture.whole_envelope import point_names, whole_curve
from eoscli.systems.mixture import Mixture

_HOTTEST = 5  # times the highest critical temperature


class Coexisting(NamedTuple):
    """Two phases at each row. The vapour is the looser, whatever it is."""

    points: Array  # bubble, dew and so on
    liquid: MixedState
    vapour: MixedState

    @property
    def are_two_liquids(self) -> Array:
        return self.vapour.is_surely_liquid


def coexisting(system: TwoPhases, states: Array, points: Array | None = None, **exact: Array) -> Coexisting:
    """`exact` gives T, P or the feed's z as they were asked for, which a logarithm would round."""
    T, P = exact.get("T", np.exp(states[LN_T])), exact.get("P", np.exp(states[LN_P]))
    z, y = map(np.exp, system.ln_fractions(states))
    z, (eta_z, eta_y), is_bubble = exact.get("z", z), system.packings(states), states[GAP] <= 0
    liquid, vapour = (
        MixedState(system.equation, T, P, np.where(is_feed, z, y), np.where(is_feed, eta_z, eta_y))
        for is_feed in (is_bubble, ~is_bubble)
    )
    return Coexisting(point_names(states) if points is None else points, liquid, vapour)


def window_of(mixture: Mixture, lowest_P: float = LOWEST_PRESSURE) -> Window:
    return Window(mixture.lowest_T, _HOTTEST * max(x.equation.Tc for x in mixture.models), lowest_P)


def cause_of_no_rows(boundary: Boundary, none: Failure) -> Failure:
    """That there are none is said only of a boundary that was traced to its ends."""
    return Failure.UNSOLVED if boundary.has_loose_end else none


def failures(boundary: Boundary, found: Found, none: Failure) -> Array:
    """For each value."""
    has_rows = np.bincount(found.indices, minlength=len(found.is_unsolved)) > 0
    return np.where(found.is_unsolved, Failure.UNSOLVED, ~has_rows * cause_of_no_rows(boundary, none))


def about_boundary(mixture: Mixture, boundary: Boundary) -> list[Notice]:
    text = f"{mixture.title}: the solver could not follow a part of the boundary, so some points may be missing"
    return [Notice("loose end", text)] * boundary.has_loose_end


class Envelope:
    """A feed's boundary, as far as values of T or P between `ends` need it; or with neither, the whole curve."""

    def __init__(self, mixture: Mixture, given: str = "", ends: tuple[float, float] = (START_PRESSURE, 0)) -> None:
        self._given, window = given, window_of(mixture, min(ends[0] * 0.9, START_PRESSURE) if given else START_PRESSURE)
        if given == "T":
            window = Window(0.9 * ends[0], max(window.T_max, 1.1 * ends[1]), LOWEST_PRESSURE)
        elif given == "P":
            window = window._replace(P_max=max(HIGHEST_PRESSURE, ends[1] * 1.1))
        self.boundary = envelope(mixture.equation, mixture.z, window)
        self._z = mixture.z[:, None]

    def find(self, values: Array) -> Found:
        return self.boundary.at(only(LN_T if self._given == "T" else LN_P, self.boundary.system), np.log(values))

    def rows(self, states: Array, values: Array) -> Coexisting:
        return coexisting(self.boundary.system, states, None, z=self._z, **{self._given: values})

    def at(self, values: Array) -> tuple[Coexisting, Array]:
        """The rows, and why any value has none."""
        found = self.find(values)
        failure = failures(self.boundary, found, Failure.NO_BOUNDARY)
        kept = failure[found.indices] == 0
        return self.rows(found.states[:, kept], values[found.indices[kept]]), failure

    def whole(self, refinement: int = 1) -> tuple[Coexisting, bool]:
        """Also whether the boundary has pieces that are not joined to it."""
        states, names, has_more = whole_curve(self.boundary, refinement)
        rows = coexisting(self.boundary.system, states, names, z=self._z)
        for edge in self.boundary.window[2:]:
            rows.liquid.P[np.abs(rows.liquid.P / edge - 1) < 1e-13] = edge
        return rows, has_more


def critical_points(mixture: Mixture) -> MixedState:
    from eoscli.solvers.mixture import critical

    T, P, eta = critical.critical_points(mixture.equation, mixture.z, window_of(mixture))
    return MixedState(mixture.equation, T, P, mixture.z[:, None] + 0 * T, eta)
