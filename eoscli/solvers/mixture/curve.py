"""A curve of two-phase states, as nodes with tangents. Between them a cubic predicts, and Newton's method polishes.

Right beside a critical point the equations lose more digits than the cubic does, so there the cubic is the answer.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array
from eoscli.numerics.roots import increasing_root
from eoscli.solvers.mixture.equilibrium import Aim, Solution, TwoPhases, U, mirrored

CRITICAL_REACH = 0.003  # the separation of the last nodes that are solved for
_MOST_SECANTS = 12


class Spots(NamedTuple):
    """Places on a curve: a segment's index, and the share of the way along it."""

    segments: Array
    shares: Array


class Curve:
    def __init__(self, system: TwoPhases, states: Array, tangents: Array, is_interpolated: Array | None = None) -> None:
        """The tangents point along the curve, and may have any length."""
        self.system, self.states, self.tangents = system, states, tangents
        self.is_interpolated = np.zeros(states.shape[1], bool) if is_interpolated is None else is_interpolated
        self._chords, self._is_cubic = np.diff(states), self.is_interpolated[1:] | self.is_interpolated[:-1]
        self._passes_critical = np.einsum("in,in->n", states[:U, 1:], states[:U, :-1]) < 0
        sizes = np.abs(self._chords) / system.scales(states[:, 1:] - self._chords / 2)
        sizes[U:, self._is_cubic | self._passes_critical] = 0
        self._held, segments = sizes.argmax(axis=0), np.arange(states.shape[1] - 1)
        self._slopes = [
            own * (self._chords[self._held, segments] / own[self._held, segments])
            for own in (tangents[:, :-1], tangents[:, 1:])
        ]

    def __len__(self) -> int:
        return len(self.is_interpolated)

    def part(self, nodes: slice | Array) -> "Curve":
        return Curve(self.system, self.states[:, nodes], self.tangents[:, nodes], self.is_interpolated[nodes])

    def reversed(self) -> "Curve":
        return Curve(self.system, self.states[:, ::-1], -self.tangents[:, ::-1], self.is_interpolated[::-1])

    def mirrored(self) -> "Curve":
        return Curve(self.system, mirrored(self.states), mirrored(self.tangents), self.is_interpolated)

    @property
    def is_critical(self) -> Array:
        return np.asarray(~self.states[:U].any(axis=0))

    def predicted(self, spots: Spots) -> tuple[Array, Array]:
        """States and tangents, by Hermite's cubic."""
        segments, t = spots
        chord, first, last = (array[:, segments] for array in (self._chords, *self._slopes))
        second, third = 3 * chord - 2 * first - last, first + last - 2 * chord
        return self.states[:, segments] + t * (first + t * (second + t * third)), first + t * (
            2 * second + 3 * t * third
        )

    def solved(self, spots: Spots, aim: tuple[Array, Array] | None = None) -> Solution:
        """`aim` is weights and values, which the spots already meet on the cubic."""
        states, tangents = self.predicted(spots)
        is_solved, rows = np.ones(len(spots.shares), bool), np.flatnonzero(~self._is_cubic[spots.segments])
        segments = spots.segments[rows]
        held, chord = self._held[segments], self._chords[self._held[segments], segments]
        middle, reach = self.states[held, segments] + chord / 2, np.abs(chord) * (0.5 + 1e-9)
        found = self.system.solve(
            states[:, rows], held, aim=aim and Aim(aim[0], aim[1][rows], middle - reach, middle + reach)
        )
        states[:, rows], tangents[:, rows], is_solved[rows] = found.states, found.tangents * chord, found.is_solved
        return Solution(states, tangents, is_solved, is_solved)

    def with_nodes(self, spots: Spots, found: Solution | None = None) -> "Curve":
        found = found or self.solved(spots)
        rows = np.flatnonzero(found.is_solved & (np.abs(spots.shares - 0.5) < 0.5 - 1e-9))
        if not len(rows):
            return self
        order = np.concatenate([np.arange(len(self)), (spots.segments + spots.shares)[rows]]).argsort()
        old, new = (self.states, self.tangents, self.is_interpolated), (*found[:2], self._is_cubic[spots.segments])
        return Curve(
            self.system,
            *(np.concatenate([a, b[..., rows]], axis=-1)[..., order] for a, b in zip(old, new, strict=True)),
        )

    def dividing(self, counts: Array) -> Spots:
        """The spots that cut each segment into so many parts."""
        segments, places = _expanded(counts - 1)
        return Spots(segments, (places + 1) / counts[segments])

    def sampled(self, count: int) -> Array:
        """States on the cubics, in order."""
        segments, places = _expanded(np.full(len(self) - 1, count))
        return np.hstack([self.predicted(Spots(segments, places / count))[0], self.states[:, -1:]])

    def crossings(self, weights: Array, values: Array) -> tuple[Array, Spots]:
        """Where weights @ state takes these values: the index of each value, and its spot. Turns must be nodes."""
        levels, order = weights @ self.states, values.argsort()
        low, high = np.minimum(levels[1:], levels[:-1]), np.maximum(levels[1:], levels[:-1])
        first = np.searchsorted(values[order], low - 2e-13)
        segments, places = _expanded(np.searchsorted(values[order], high + 2e-13, "right") - first)
        indices = order[first[segments] + places]
        rise, lacking = np.diff(levels)[segments], values[indices] - levels[segments]
        start, end = (weights @ own[:, segments] / rise for own in self._slopes)
        second, third, share = 3 - 2 * start - end, start + end - 2, np.nan_to_num(lacking / rise).clip(0, 1)

        def excess(t: Array) -> tuple[Array, Array]:
            return t * (start + t * (second + t * third)) - share, start + t * (2 * second + 3 * t * third)

        return indices, Spots(
            segments, np.where((share > 0) & (share < 1), increasing_root(excess, 0, 1, share), share)
        )

    def with_crossings(self, weights: Array, values: Array) -> "Curve":
        indices, spots = self.crossings(weights, values)
        return self.with_nodes(spots, self.solved(spots, (weights, values[indices])))

    def with_turns(self, weights: Array) -> "Curve":
        """With a node wherever weights @ state has an extremum, found by the secant method on its slope."""
        first, last = (weights @ own for own in self._slopes)
        segments = np.flatnonzero((first * last < 0) & (np.minimum(np.abs(first), np.abs(last)) > 1e-14))
        if not len(segments):
            return self
        sign = np.sign(last[segments])
        (t, slope), (old_t, old_slope) = (0 * sign, first[segments] * sign), (1 + 0 * sign, last[segments] * sign)
        low, high = t, old_t
        for _ in range(_MOST_SECANTS):
            new = t - slope * (t - old_t) / (slope - old_slope)
            new = np.where(np.abs(t - old_t) < 1e-8, t, np.where((new >= low) & (new <= high), new, (low + high) / 2))
            found = self.solved(Spots(segments, new))
            old_t, old_slope, t, slope = t, slope, new, weights @ found.tangents * sign
            low, high = np.where(slope < 0, t, low), np.where(slope < 0, high, t)
            if not (np.abs(t - old_t) > 1e-6).any():
                break
        return self.with_nodes(Spots(segments, t), found)

    def with_critical_points(self) -> "Curve":
        """Each becomes a node, between two that are as near as can be solved well."""
        if not self._passes_critical.any():
            return self
        spots, reach = self._critical_spots()
        beside = Spots(np.tile(spots.segments, 2), np.concatenate([spots.shares - reach, spots.shares + reach]))
        rows = np.flatnonzero(np.abs(beside.shares - 0.5) < 0.5 - np.tile(reach, 2) / 3)
        curve = self.with_nodes(Spots(*(array[rows] for array in beside)))
        spots = curve._critical_spots()[0]
        (states, tangents), places = curve.predicted(spots), spots.segments + 1
        states[:U] = 0
        added = zip(
            (curve.states, curve.tangents, curve.is_interpolated), (states, tangents, np.array(True)), strict=True
        )
        return Curve(self.system, *(np.insert(old, places, new, axis=-1) for old, new in added))

    def _critical_spots(self) -> tuple[Spots, Array]:
        """Also how much of its segment the critical reach is."""
        segments, separation = np.flatnonzero(self._passes_critical), self.system.separation(self.states)
        held = self._held[segments]
        shares = -self.states[held, segments] / self._chords[held, segments]
        return Spots(segments, shares), CRITICAL_REACH / (separation[segments] + separation[segments + 1])


def _expanded(counts: Array) -> tuple[Array, Array]:
    """Each index so many times, and which time it is."""
    indices = np.repeat(np.arange(len(counts)), counts)
    return indices, np.arange(len(indices)) - (np.cumsum(counts) - counts)[indices]


def runs(holds: Array) -> Iterator[slice]:
    """The stretches over which it does."""
    edges = [0, *(np.flatnonzero(holds[1:] != holds[:-1]) + 1).tolist(), len(holds)]
    return (slice(start, stop) for start, stop in pairwise(edges) if holds[start:stop].any())


def only(variable: int, system: TwoPhases) -> Array:
    """The weights that pick one variable."""
    weights: Array = np.eye(system.equation.size + 5)[variable]
    return weights
