"""A phase boundary, as the stable pieces of curves of the saturation equations.

Every node of a traced curve is tested for stability. Where a curve turns unstable there is a three-phase point, and
the next curve is sought from the trial phase that was found there. The points at given values of T, P or x are then
bracketed on the pieces and polished in one batch, which gives every root and a sound "none".
"""

from collections.abc import Iterator, Sequence
from copy import copy
from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array, quiet
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.curve import CRITICAL_REACH, Curve, true_runs
from eoscli.solvers.mixture.saturation import SaturationEquations
from eoscli.solvers.mixture.stability import CRITICAL_MARGIN, Stability, stability_test
from eoscli.solvers.mixture.trace import Traced, trace
from eoscli.solvers.mixture.unknowns import LN_P, LN_T, BoundaryPoints
from eoscli.solvers.mixture.window import Window

_MOST_CURVES = 16
# A three-phase point is placed to 1/65536 of a step, by cutting its segment into sections again and again.
_SECTIONS, _NARROWINGS = 16, 4
_START_TOLERANCE = 1e-6  # of the last Newton step at a curve's first node
_SAMPLES_OF_A_SEGMENT = 12  # by which a curve is recognized
_SAME_CURVE = 0.02  # in the scales of the unknowns
_SAME_POINT = 1e-6
_IN_WINDOW = 1e-11
_MOST_BRANCH_STARTS = 4  # that are tried at once, from points that turn out to be unstable


class Piece(NamedTuple):
    """A stable stretch of a curve. Beyond a three-phase point it has one more node, which is just unstable."""

    curve: Curve
    stable: slice

    @property
    def stable_curve(self) -> Curve:
        return self.curve.part(self.stable)

    @property
    def three_phase_points(self) -> BoundaryPoints:
        """The nodes at its ends that are just unstable."""
        is_unstable = np.ones(len(self.curve), bool)
        is_unstable[self.stable] = False
        return self.curve.nodes[is_unstable]


class Crossings(NamedTuple):
    """Stable boundary points, with the index of the value that each is for."""

    indices: Array
    points: BoundaryPoints
    is_unsolved: Array  # for each value: whether a point may be missing

    def where(self, condition: Array) -> "Crossings":
        return Crossings(self.indices[condition], self.points[condition], self.is_unsolved)


def boundary_stability(equations: SaturationEquations, points: BoundaryPoints) -> Stability:
    """The tangent plane is the less dense phase's, which a cold liquid's rounding does not spoil."""
    fixed, feed, incipient = equations.phases(points)
    is_bubble = points.is_bubble
    phases = [feed.replaced_where(is_bubble, incipient), incipient.replaced_where(is_bubble, feed)]
    is_near_critical = equations.separation(points) < 2 * CRITICAL_REACH
    if len(rows := np.flatnonzero(is_near_critical)):
        for phase in phases:  # these may be interpolated, so their densities are made exact
            _, phase.eta[rows], phase.ln_phi[:, rows] = fixed.at(rows).phase(phase.ln_x[:, rows], phase.eta[rows])
    return stability_test(fixed, phases, np.where(is_near_critical, CRITICAL_MARGIN, 0.0))


class Boundary:
    """It starts empty. envelope.py and binary.py say where to explore."""

    def __init__(self, equations: SaturationEquations, window: Window) -> None:
        self.equations, self.window = equations, window
        self.pieces: list[Piece] = []
        self.lone_points: list[BoundaryPoints] = []  # on no curve: a binary's pure end that is its own critical point
        self.has_loose_end = False  # the solver gave up on a stable curve
        self.curves_traced = 0
        self._samples: list[Array] = []
        self._monotonic_curves: dict[tuple[Curve, bytes], list[Curve]] = {}

    def with_only(self, pieces: Sequence[Piece]) -> "Boundary":
        part = copy(self)
        part.pieces = list(pieces)
        return part

    def joined(self, parts: Sequence[BoundaryPoints]) -> BoundaryPoints:
        return BoundaryPoints.joined(self.equations.equation.size, parts)

    def explore(self, guesses: BoundaryPoints) -> None:
        """Add the curves through the solutions near these."""
        guesses = guesses[guesses.is_solved]
        if not len(guesses):
            return
        starts = self.equations.solve(guesses, self.equations.freest_unknowns(guesses), tolerance=_START_TOLERANCE)
        for row in np.flatnonzero(starts.is_solved & starts.is_outside_spinodal):
            if self.is_known(starts.points[row]):
                continue
            self.curves_traced += 1
            if self.curves_traced > _MOST_CURVES:
                self.has_loose_end = True
                return
            self.add(trace(self.equations, self.window, starts.points[row], starts.tangents[:, row]))

    def add(self, traced: Traced) -> None:
        """Keep a curve's stable pieces, and go on from its three-phase points."""
        curve = traced.curve
        is_stable = ~boundary_stability(self.equations, curve.nodes).is_unstable
        for end in traced.loose_ends:
            if is_stable[end] and self.window.excess(curve.nodes[end])[0] < 0:
                self.has_loose_end = True
        if is_stable.any() and not is_stable.all():
            for _ in range(_NARROWINGS):
                curve, is_stable = self._narrowed(curve, is_stable)
        three_phase_points = []
        for run in true_runs(is_stable):
            start, stop = max(run.start - 1, 0), min(run.stop + 1, len(curve))
            piece = Piece(curve.part(slice(start, stop)), slice(run.start - start, run.stop - start))
            if len(piece.curve) > 1 and self._is_new(piece):
                self.pieces.append(piece)
                self._samples += [image.sampled(_SAMPLES_OF_A_SEGMENT).unknowns for image in self._images(piece.curve)]
                three_phase_points.append(piece.three_phase_points)
        self._branch_off(self.joined(three_phase_points))

    def _is_new(self, piece: Piece) -> bool:
        """Judged at every third of its inner nodes and midpoints. Its ends may be those of another."""
        samples = piece.stable_curve.sampled(2)
        return not all(self.is_known(samples[index]) for index in range(1, len(samples) - 1, 3))

    def _narrowed(self, curve: Curve, is_stable: Array) -> tuple[Curve, Array]:
        """With two more nodes, nearer together, around each change of stability."""
        positions = curve.dividing(np.where(is_stable[1:] != is_stable[:-1], _SECTIONS, 1))
        solution = curve.solved(positions)
        is_stable_between = ~boundary_stability(self.equations, solution.points).is_unstable
        # A row for each segment that is cut. Its end always differs from its start.
        has_changed = (is_stable_between != is_stable[positions.segments]).reshape(-1, _SECTIONS - 1)
        first_changed = np.where(has_changed.any(axis=1), has_changed.argmax(axis=1), _SECTIONS - 1)
        past_change = (np.arange(_SECTIONS - 1) - first_changed[:, None]).ravel()
        is_kept = ((past_change == -1) | (past_change == 0)) & solution.is_solved
        order = np.concatenate([np.arange(len(curve)), (positions.segments + positions.shares)[is_kept]]).argsort()
        narrowed = curve.with_nodes(positions, solution._replace(is_solved=is_kept))
        return narrowed, np.append(is_stable, is_stable_between[is_kept])[order]

    def _branch_off(self, unstable: BoundaryPoints) -> None:
        """From points at which a third phase has just appeared, with that as the incipient phase."""
        if not len(unstable):
            return
        _, feed, incipient = self.equations.phases(unstable)
        third = boundary_stability(self.equations, unstable).trial_phase
        feeds = [feed, incipient] if self.equations.is_binary_diagram else [feed]
        self.explore(self.joined([self.equations.points_of(unstable.T, unstable.P, phase, third) for phase in feeds]))

    def _images(self, curve: Curve) -> Iterator[Curve]:
        """In a binary diagram either phase of a tie line may be the feed."""
        yield curve
        if self.equations.is_binary_diagram:
            yield curve.mirrored()

    def is_known(self, point: BoundaryPoints) -> bool:
        """Whether one point lies on a piece that is already there."""
        scales = self.equations.scales(point)
        for samples in self._samples:
            offsets, chords = (point.unknowns - samples[:, :-1]) / scales, np.diff(samples) / scales
            shares = np.fmin(np.fmax((offsets * chords).sum(axis=0) / (chords * chords).sum(axis=0), 0), 1)
            if ((offsets - shares * chords) ** 2).sum(axis=0).min() < _SAME_CURVE**2:
                return True
        return False

    def at(self, given: str, values: Array) -> Crossings:
        """Every stable point at these values of T or of P, as `given` says."""
        return self.crossings(self.equations.weights_of(LN_T if given == "T" else LN_P), np.log(values))

    @quiet
    def crossings(self, weights: Array, values: Array, bubbles_only: bool = False) -> Crossings:
        """Every stable point in the window at which weights @ unknowns takes one of the values."""
        while True:
            piece_count, crossings = len(self.pieces), self._untested_crossings(weights, values, bubbles_only)
            if not len(crossings.indices):
                return crossings
            stability = boundary_stability(self.equations, crossings.points)
            # A short unstable stretch may lie between two stable nodes, and lead to a further curve.
            self._branch_off(crossings.points[stability.is_unstable][:_MOST_BRANCH_STARTS])
            if len(self.pieces) == piece_count:
                break
        crossings.is_unsolved[crossings.indices[stability.is_undecided]] = True
        return crossings.where(~stability.is_unstable)

    def cause_of_no_points(self, if_complete: Failure) -> Failure:
        """That there are none is said only of a boundary that was traced to its ends."""
        return Failure.UNSOLVED if self.has_loose_end else if_complete

    def failures(self, crossings: Crossings, if_none: Failure) -> Array:
        """For each value, why it has no points, or 0."""
        has_points = np.bincount(crossings.indices, minlength=len(crossings.is_unsolved)) > 0
        failure = np.where(has_points, 0, self.cause_of_no_points(if_none))
        return np.where(crossings.is_unsolved, Failure.UNSOLVED, failure)

    def _monotonic(self, weights: Array) -> Iterator[Curve]:
        """The pieces, with nodes such that along each segment weights @ unknowns only rises or only falls."""
        for piece in self.pieces:
            key = piece.curve, weights.tobytes()
            if key not in self._monotonic_curves:
                self._monotonic_curves[key] = [image.with_turns(weights) for image in self._images(piece.curve)]
            yield from self._monotonic_curves[key]

    def _untested_crossings(self, weights: Array, values: Array, bubbles_only: bool) -> Crossings:
        indices, points = [np.empty(0, int)], []
        is_unsolved = np.zeros(len(values), bool)
        for curve in self._monotonic(weights):
            crossed, positions = curve.crossings(weights, values)
            if bubbles_only:
                has_bubble_end = (
                    curve.nodes.is_bubble[positions.segments] | curve.nodes.is_bubble[positions.segments + 1]
                )
                crossed, positions = crossed[has_bubble_end], positions.where(has_bubble_end)
            if not len(crossed):
                continue
            solution = curve.solved(positions, weights, values[crossed])
            is_unsolved[crossed[~solution.is_solved]] = True
            is_kept = solution.is_solved & (self.window.excess(solution.points) < _IN_WINDOW)
            if bubbles_only:
                is_kept &= solution.points.is_bubble
            indices.append(crossed[is_kept])
            points.append(solution.points[is_kept])
        for lone in self.lone_points:
            matches = np.flatnonzero(values == (weights @ lone.unknowns)[0])
            indices.append(matches)
            points += [lone] * len(matches)
        return _distinct_in_order(Crossings(np.concatenate(indices), self.joined(points), is_unsolved))


def _distinct_in_order(crossings: Crossings) -> Crossings:
    """A point at a node comes from both its segments. The order is by value, then by T or P, then bubble before dew."""
    crossings = crossings.where(np.lexsort([crossings.points.feed_packing, crossings.indices]))
    is_new = np.ones(len(crossings.indices), bool)
    is_apart = np.abs(np.diff(crossings.points.unknowns)).max(axis=0) > _SAME_POINT
    is_new[1:] = (np.diff(crossings.indices) != 0) | is_apart
    indices, points, _ = crossings = crossings.where(is_new)
    return crossings.where(np.lexsort([points.packing_gap, (points.ln_T + points.ln_P).round(10), indices]))
