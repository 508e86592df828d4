"""A feed's bubble and dew points: at each T or P, or as one whole curve."""

from typing import NamedTuple

import numpy as np

from eoscli.calculations.cases import CaseBlock, distinct_feeds
from eoscli.calculations.coexistence import Coexisting, about_rows, boiling_liquids, coexisting, rearranged
from eoscli.calculations.run import Outcome
from eoscli.calculations.states import by_pair
from eoscli.errors import Notice, note
from eoscli.numerics.arrays import Array
from eoscli.properties.mixture import MixtureState
from eoscli.solvers.equilibria import Equilibria
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.envelope import START_PRESSURE, envelope
from eoscli.solvers.mixture.three_phase import boiling_of_two_liquids
from eoscli.solvers.mixture.unknowns import BoundaryPoints
from eoscli.solvers.mixture.whole_envelope import whole_envelope
from eoscli.solvers.mixture.window import HIGHEST_PRESSURE, LOWEST_PRESSURE, Window
from eoscli.systems.mixture import ABSENT, Mixture

_MARGIN_BELOW, _MARGIN_ABOVE = 0.9, 1.1  # a window reaches this far beyond the values that are asked for
_ON_EDGE = 1e-13
_INSIDE_SPLIT = 1e-4  # relative, in T or P


def _window(mixture: Mixture, given: str, ends: tuple[float, float]) -> Window:
    low, high = _MARGIN_BELOW * ends[0], _MARGIN_ABOVE * ends[1]
    if given == "T":
        return Window(low, max(mixture.window.T_max, high), LOWEST_PRESSURE)
    if given == "P":
        return mixture.window._replace(P_min=min(low, START_PRESSURE), P_max=max(high, HIGHEST_PRESSURE))
    return mixture.window._replace(P_min=START_PRESSURE, T_max=mixture.end_of_envelope)


class BoilingLiquids(NamedTuple):
    indices: Array  # of the values at which two liquids boil
    states: Equilibria
    has_three_liquids: bool  # at some value, so that its bubble point would have four phases


class Envelope:
    """Traced as far as values between `ends` of the `given` T or P need; or with neither, as the whole curve needs."""

    def __init__(self, mixture: Mixture, given: str = "", ends: tuple[float, float] = (0, 0)) -> None:
        self.mixture, self.given = mixture, given
        self.boundary = envelope(mixture.equation, mixture.z, _window(mixture, given, ends))
        self._z = mixture.z[:, None]

    def rows(self, points: BoundaryPoints, values: Array) -> Coexisting:
        """`values` are the points' own T or P, exactly."""
        return coexisting(self.mixture, self.boundary, points, None, z=self._z, **{self.given: values})

    def at(self, block: CaseBlock) -> Outcome[tuple[Array, Coexisting]]:
        """The rows come with the case of each."""
        values = block.inputs[self.given]
        crossings = self.boundary.at(self.given, values)
        failure = self.boundary.failures(crossings, Failure.NO_BOUNDARY)
        indices, points, _ = crossings.where(failure[crossings.indices] == 0)
        rows = self.rows(points, values[indices])
        boiling_indices, boiling, has_three_liquids = self.boiling_of_two_liquids(values, indices, rows)
        if len(boiling_indices):
            free = np.append(self.free(rows.liquid), self.free(boiling))
            indices = np.append(indices, boiling_indices)
            order = np.lexsort([free, indices])
            indices = indices[order]
            rows = rearranged(self.mixture, [rows, boiling_liquids(self.mixture, boiling, self._z)], order)
        notices = about_rows(self.mixture, self.boundary, rows)
        if has_three_liquids:
            text = "is three liquids where it starts to boil. That makes four phases, so that bubble point is missing"
            notices.append(Notice("four phases", f"{self.mixture.title} {text}"))
        return Outcome((block.indices[indices], rows), failure, notices)

    def free(self, states: MixtureState | Equilibria) -> Array:
        """Whichever of T and P is not given."""
        return states.P if self.given == "T" else states.T

    def boiling_of_two_liquids(self, values: Array, indices: Array, rows: Coexisting) -> BoilingLiquids:
        """Seeks a bubble point for each value that has a dew point among the rows, and no bubble point."""
        # The liquids lie at a higher P than every dew point, or at a lower T. Both are a greater depth.
        window = self.boundary.window
        sign, edge = (1, window.P_max) if self.given == "T" else (-1, window.T_min)
        depth, is_dew = sign * self.free(rows.liquid), rows.names == "dew"
        deepest_dew = np.full(len(values), np.nan)
        np.fmax.at(deepest_dew, indices[is_dew], depth[is_dew])
        deepest_dew[indices[rows.names == "bubble"]] = np.nan
        # They reach to the window's edge, unless they mix again before it.
        far_end = np.full(len(values), sign * edge)
        mix_again = (rows.names == "liquids") & (depth > deepest_dew[indices])
        np.fmin.at(far_end, indices[mix_again], (depth - _INSIDE_SPLIT * np.abs(depth))[mix_again])

        lacking = np.flatnonzero(np.isfinite(deepest_dew))
        ends = sign * deepest_dew[lacking], sign * far_end[lacking]
        boiling = boiling_of_two_liquids(self.mixture.equation, self.mixture.z, self.given, values[lacking], *ends)
        is_found, has_three_liquids = boiling.failure == 0, Failure.TOO_MANY_PHASES in boiling.failure
        return BoilingLiquids(lacking[is_found], boiling.at(is_found), has_three_liquids)

    def whole(self, refinement: int = 1) -> Outcome[Coexisting]:
        """The whole curve is the outcome of one case."""
        points, names, has_more = whole_envelope(self.boundary, refinement)
        P, window = points.P, self.boundary.window
        for edge in (window.P_min, window.P_max):
            P[np.abs(P / edge - 1) < _ON_EDGE] = edge
        rows = coexisting(self.mixture, self.boundary, points, names, z=self._z, P=P)
        notices = about_rows(self.mixture, self.boundary, rows)
        if has_more:
            text = "has a further boundary, which is not joined to this one. -T or -P gives its points"
            notices.append(note(f"{self.mixture.title} {text}"))
        if (
            len(points)
            and not (rows.names[-1] == "bubble" and P[-1] == window.P_min)
            and self._boils_as_two_liquids(rows)
        ):
            text = "is two liquids at its bubble points, which are not on this curve. -T or -P gives them"
            notices.append(note(f"{self.mixture.title} {text}"))
        failure = 0 if len(points) else self.boundary.cause_of_no_points(Failure.NO_BOUNDARY)
        return Outcome(rows, np.array([failure]), notices)

    def _boils_as_two_liquids(self, rows: Coexisting) -> bool:
        """At the pressure where the whole curve starts."""
        mixture, coldest = self.mixture, np.array([self.boundary.window.T_min])
        boiling = boiling_of_two_liquids(
            mixture.equation, mixture.z, "P", rows.liquid.P[:1], rows.liquid.T[:1], coldest
        )
        return not boiling.failure[0]


def points_of_cases(mixture: Mixture, block: CaseBlock) -> Outcome[tuple[Array, Coexisting]]:
    """For a table, in which each case has its T or its P, and may have its own feed."""
    failure, cases, parts, notices = np.zeros(len(block.indices), np.int8), [], [], list[Notice]()
    for places, alike in by_pair(block):
        ((given, values),) = alike.inputs.items()
        for rows, feed in distinct_feeds(mixture.feeds_of(alike.z)):
            rows = np.arange(len(values)) if alike.z is None else rows
            envelope = Envelope(mixture.with_feed(feed), given, (values[rows].min(), values[rows].max()))
            (own_cases, found), failure[places[rows]], own_notices, _ = envelope.at(alike.where(rows))
            for phase in (found.liquid, found.vapour):
                phase.x[feed <= ABSENT] = 0
            cases.append(own_cases)
            parts.append(found)
            notices += own_notices
    order = np.concatenate(cases).argsort(kind="stable")
    return Outcome((np.concatenate(cases)[order], rearranged(mixture, parts, order)), failure, notices)
