"""A curve of boundary points, as nodes with tangents. Between them a cubic predicts, and Newton's method polishes.

Right beside a critical point the equations lose more digits than the cubic does, so there the cubic is the answer.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array, repeated
from eoscli.numerics.fractions import dot
from eoscli.numerics.roots import increasing_root
from eoscli.solvers.mixture.saturation import SaturationEquations, Solution, Target
from eoscli.solvers.mixture.unknowns import DIFFERENCES, FEED_PACKING, BoundaryPoints, mirrored

CRITICAL_REACH = 0.003  # the separation of the phases at the nearest nodes to a critical point that are solved for
_AT_NODE = 1e-9  # a share of a segment that cannot be told from its end
_SAME_LEVEL = 2e-13  # a value this far beyond a segment's end is still on it
_FLAT = 1e-14  # a slope that is all rounding
_MOST_SECANTS = 12
_TURN_FOUND = 2e-8  # in the share of a segment


class Positions(NamedTuple):
    """On a curve: a segment's index, and the share of the way along it."""

    segments: Array
    shares: Array

    def where(self, condition: Array) -> "Positions":
        return Positions(self.segments[condition], self.shares[condition])


class Curve:
    def __init__(
        self,
        equations: SaturationEquations,
        nodes: BoundaryPoints,
        tangents: Array,
        is_interpolated: Array | None = None,
    ) -> None:
        """The tangents point along the curve, and may have any length."""
        self.equations, self.nodes, self.tangents = equations, nodes, tangents
        self.is_interpolated = np.zeros(len(nodes), bool) if is_interpolated is None else is_interpolated
        starts, ends = nodes.unknowns[:, :-1], nodes.unknowns[:, 1:]
        self._chords = ends - starts
        self._is_cubic = self.is_interpolated[1:] | self.is_interpolated[:-1]
        self._passes_critical = dot(starts[DIFFERENCES], ends[DIFFERENCES]) < 0
        # Each segment is a function of the unknown that changes most; at a critical point, of one that vanishes there.
        changes = np.abs(self._chords) / equations.scales(BoundaryPoints(ends - self._chords / 2))
        changes[FEED_PACKING:, self._is_cubic | self._passes_critical] = 0
        self._held = changes.argmax(axis=0)
        held = self._held, np.arange(len(self._held))
        self._start_slopes, self._end_slopes = (
            tangent * (self._chords[held] / tangent[held]) for tangent in (tangents[:, :-1], tangents[:, 1:])
        )

    def __len__(self) -> int:
        return len(self.nodes)

    def part(self, nodes: slice | Array) -> "Curve":
        return Curve(self.equations, self.nodes[nodes], self.tangents[:, nodes], self.is_interpolated[nodes])

    def reversed(self) -> "Curve":
        return Curve(self.equations, self.nodes[::-1], -self.tangents[:, ::-1], self.is_interpolated[::-1])

    def mirrored(self) -> "Curve":
        """A binary's curve with the incipient phase as the feed: its dew curve, if this is the bubble curve."""
        nodes = BoundaryPoints(mirrored(self.nodes.unknowns))
        return Curve(self.equations, nodes, mirrored(self.tangents), self.is_interpolated)

    def predicted(self, positions: Positions) -> tuple[BoundaryPoints, Array]:
        """Points and tangents, by Hermite's cubic."""
        segments, t = positions
        slopes = self._start_slopes[:, segments], self._end_slopes[:, segments]
        change, tangents = _hermite(t, self._chords[:, segments], *slopes)
        return BoundaryPoints(self.nodes.unknowns[:, segments] + change), tangents

    def solved(self, positions: Positions, weights: Array | None = None, values: Array | None = None) -> Solution:
        """If they are given, weights @ unknowns is made to take the values, as it already does on the cubic."""
        points, tangents = self.predicted(positions)
        rows = np.flatnonzero(~self._is_cubic[positions.segments])
        segments = positions.segments[rows]
        held = self._held[segments]
        chord, target = self._chords[held, segments], None
        if weights is not None and values is not None:
            middle, reach = self.nodes.unknowns[held, segments] + chord / 2, np.abs(chord) * (0.5 + _AT_NODE)
            target = Target(weights, values[rows], middle - reach, middle + reach)
        polished = self.equations.solve(points[rows], held, target=target)
        is_solved = np.ones(len(points), bool)
        points[rows], tangents[:, rows], is_solved[rows] = (
            polished.points,
            polished.tangents * chord,
            polished.is_solved,
        )
        return Solution(points, tangents, is_solved, is_solved)

    def with_nodes(self, positions: Positions, solution: Solution | None = None) -> "Curve":
        """With a node at each position that is solved, and is not one already."""
        solution = solution or self.solved(positions)
        rows = np.flatnonzero(solution.is_solved & (np.abs(positions.shares - 0.5) < 0.5 - _AT_NODE))
        if not len(rows):
            return self
        order = np.concatenate([np.arange(len(self)), (positions.segments + positions.shares)[rows]]).argsort()

        def merged(old: Array, new: Array) -> Array:
            return np.concatenate([old, new[..., rows]], axis=-1)[..., order]

        return Curve(
            self.equations,
            BoundaryPoints(merged(self.nodes.unknowns, solution.points.unknowns)),
            merged(self.tangents, solution.tangents),
            merged(self.is_interpolated, self._is_cubic[positions.segments]),
        )

    def dividing(self, counts: Array) -> Positions:
        """The positions that cut each segment into so many parts."""
        segments, ordinals = repeated(counts - 1)
        return Positions(segments, (ordinals + 1) / counts[segments])

    def sampled(self, count: int) -> BoundaryPoints:
        """So many points on each segment's cubic, in order."""
        segments, ordinals = repeated(np.full(len(self) - 1, count))
        between = self.predicted(Positions(segments, ordinals / count))[0]
        return BoundaryPoints(np.hstack([between.unknowns, self.nodes.unknowns[:, -1:]]))

    def crossings(self, weights: Array, values: Array) -> tuple[Array, Positions]:
        """Where weights @ unknowns takes these values: each value's index and position. Its turns must be nodes."""
        levels, order = weights @ self.nodes.unknowns, values.argsort()
        low, high = np.minimum(levels[1:], levels[:-1]), np.maximum(levels[1:], levels[:-1])
        first = np.searchsorted(values[order], low - _SAME_LEVEL)
        segments, ordinals = repeated(np.searchsorted(values[order], high + _SAME_LEVEL, "right") - first)
        indices = order[first[segments] + ordinals]
        if not len(indices):
            return indices, Positions(segments, np.empty(0))
        rise = np.diff(levels)[segments]
        wanted = np.nan_to_num((values[indices] - levels[segments]) / rise).clip(0, 1)
        start_slope = weights @ self._start_slopes[:, segments] / rise
        end_slope = weights @ self._end_slopes[:, segments] / rise

        def excess(t: Array) -> tuple[Array, Array]:
            level, slope = _hermite(t, 1.0, start_slope, end_slope)
            return level - wanted, slope

        shares = np.where((wanted > 0) & (wanted < 1), increasing_root(excess, 0, 1, wanted), wanted)
        return indices, Positions(segments, shares)

    def with_crossings(self, weights: Array, values: Array) -> "Curve":
        indices, positions = self.crossings(weights, values)
        if not len(indices):
            return self
        return self.with_nodes(positions, self.solved(positions, weights, values[indices]))

    def with_turns(self, *all_weights: Array) -> "Curve":
        """With a node wherever some weights @ unknowns has an extremum, found by the secant method on its slope."""
        at_start, at_end = np.array(all_weights) @ self._start_slopes, np.array(all_weights) @ self._end_slopes
        turns = ((at_start * at_end < 0) & (np.minimum(np.abs(at_start), np.abs(at_end)) > _FLAT)).nonzero()
        which, segments = turns
        if not len(segments):
            return self
        # A column for each turn, with the sign that makes its slope rise through zero
        weights = np.array(all_weights)[which].T * np.sign(at_end[turns])
        low, high = np.zeros(len(segments)), np.ones(len(segments))
        # The cubic's own turn is the start, and its bend there gives the first step.
        rise = dot(weights, self._chords[:, segments])
        t, bend = _turn_of_hermite(rise, -np.abs(at_start[turns]), np.abs(at_end[turns]))
        solution = self.solved(Positions(segments, t))
        slope = dot(weights, solution.tangents)
        for _ in range(_MOST_SECANTS):
            low, high = np.where(slope < 0, t, low), np.where(slope < 0, high, t)
            secant = t - slope / bend
            next_t = np.where((secant >= low) & (secant <= high), secant, (low + high) / 2)
            is_open = np.abs(next_t - t) > _TURN_FOUND
            if not is_open.any():
                break
            last_t, last_slope, t = t, slope, np.where(is_open, next_t, t)
            solution = self.solved(Positions(segments, t))
            slope = dot(weights, solution.tangents)
            bend = np.where(is_open, (slope - last_slope) / (t - last_t), bend)
        return self.with_nodes(Positions(segments, t), solution)

    def with_critical_points(self) -> "Curve":
        """Each becomes a node, between two that are as near as can be solved well."""
        if not self._passes_critical.any():
            return self
        critical, reach = self._critical_positions()
        shares = np.concatenate([critical.shares - reach, critical.shares + reach])
        is_clear_of_nodes = np.abs(shares - 0.5) < 0.5 - np.tile(reach, 2) / 3
        curve = self.with_nodes(Positions(np.tile(critical.segments, 2), shares).where(is_clear_of_nodes))
        critical = curve._critical_positions()[0]
        (points, tangents), places = curve.predicted(critical), critical.segments + 1
        points.unknowns[DIFFERENCES] = 0
        return Curve(
            self.equations,
            BoundaryPoints(np.insert(curve.nodes.unknowns, places, points.unknowns, axis=1)),
            np.insert(curve.tangents, places, tangents, axis=1),
            np.insert(curve.is_interpolated, places, True),
        )

    def _critical_positions(self) -> tuple[Positions, Array]:
        """Of the critical points; and the share of each one's segment that CRITICAL_REACH makes up."""
        segments, separation = np.flatnonzero(self._passes_critical), self.equations.separation(self.nodes)
        held = self._held[segments]
        shares = -self.nodes.unknowns[held, segments] / self._chords[held, segments]
        return Positions(segments, shares), CRITICAL_REACH / (separation[segments] + separation[segments + 1])


def _hermite(t: Array, chord: Array | float, start_slope: Array, end_slope: Array) -> tuple[Array, Array]:
    """The value and slope at t of the cubic that goes from 0 to `chord` as t goes from 0 to 1."""
    second, third = 3 * chord - 2 * start_slope - end_slope, start_slope + end_slope - 2 * chord
    return t * (start_slope + t * (second + t * third)), start_slope + t * (2 * second + 3 * t * third)


def _turn_of_hermite(chord: Array, start_slope: Array, end_slope: Array) -> tuple[Array, Array]:
    """Where the slope of that cubic rises through zero, and its second derivative there."""
    second, third = 3 * chord - 2 * start_slope - end_slope, start_slope + end_slope - 2 * chord
    half_bend = np.sqrt(second * second - 3 * third * start_slope)
    return -start_slope / (second + half_bend), 2 * half_bend


def true_runs(flags: Array) -> Iterator[slice]:
    """A slice for each unbroken run of true flags."""
    edges = [0, *(np.flatnonzero(flags[1:] != flags[:-1]) + 1).tolist(), len(flags)]
    return (slice(start, stop) for start, stop in pairwise(edges) if flags[start:stop].any())
