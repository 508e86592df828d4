"""The boundary trace (Michelsen 1980): from one solution of the saturation equations, along their curve.

At each round the unknown that changes fastest is held, and several nodes ahead are predicted from the tangent and the
last bend. Newton's method solves them in one batch, and they are kept for as far as they continue the curve smoothly.
Near a critical point the largest ln K is held instead, and the steps leap over its zero.
"""

from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array
from eoscli.solvers.mixture.curve import CRITICAL_REACH, Curve
from eoscli.solvers.mixture.saturation import SaturationEquations, Solution
from eoscli.solvers.mixture.unknowns import DIFFERENCES, FEED_RATIO, PURE, BoundaryPoints, mirrored
from eoscli.solvers.mixture.window import Window

DILUTE = 23.0  # -ln(x) of a component that changes nothing
_NODES_AHEAD = 11
_NEWTON_STEPS = 5  # a node that needs more is cheaper to reach in the next round
_NODE_TOLERANCE = 1e-5  # of the last Newton step, which leaves an error of its square
_MOST_ROUNDS = 400
_FEWEST_IN_LOOP = 8  # nodes

# Lengths of a step, in the scales of the unknowns
_FIRST_STEP = 0.4
_LONGEST_STEP = 2.4
_SHORTEST_STEP = 1e-5
_LONGEST_CHORD = 2.5 * _LONGEST_STEP  # a longer one has jumped to another curve
_SHORTENING = (0.25, 0.5, 0.7, 0.9)  # of the step, after a round that kept so few nodes: 0, 1, 2 or 3

_MOST_BEND = 0.35  # the angle between two nodes' tangents
_WANTED_BEND = 0.6 * _MOST_BEND
_MOST_TWIST = 0.04  # the angle between their mean and the chord
_AT_PURE_CRITICAL = 0.02  # the separation below which a binary's curve may end in a pure component's critical point
_CLOSES_LOOP = 1.01  # times a chord: the longest way from end to end through the start that counts as passing it


class Traced(NamedTuple):
    curve: Curve
    loose_ends: list[int]  # the nodes, 0 or -1, at which the solver gave up


class _Plan(NamedTuple):
    guesses: BoundaryPoints
    held: int
    direction: float  # the sign of the held unknown's change


def trace(
    equations: SaturationEquations, window: Window, start: BoundaryPoints, tangent: Array, both_ways: bool = True
) -> Traced:
    """It ends outside the window, inside a spinodal, where it began, or at a binary's pure end or critical point."""
    forth = _Continuation(equations, window, start, tangent)
    forth.run()
    nodes, tangents, loose_ends = forth.nodes, forth.tangents, []
    if both_ways and not forth.is_closed:
        back = _Continuation(equations, window, start, -tangent)
        back.run()
        nodes = back.nodes[:0:-1] + nodes
        tangents = [-reverse for reverse in back.tangents[:0:-1]] + tangents
        if back.has_given_up:
            loose_ends.append(0)
    if forth.has_given_up:
        loose_ends.append(-1)
    curve = Curve(equations, BoundaryPoints(np.array(nodes).T), np.array(tangents).T).with_critical_points()
    return Traced(_up_to_critical_points(curve, start) if equations.is_binary_diagram else curve, loose_ends)


def _up_to_critical_points(curve: Curve, start: BoundaryPoints) -> Curve:
    """Past its critical point, a binary's curve is its own mirror image."""
    origin, critical = int(curve.nodes.distances(start).argmin()), np.flatnonzero(curve.nodes.is_critical)
    first, last = critical[critical < origin].max(initial=0), critical[critical > origin].min(initial=len(curve))
    return curve.part(slice(first, last + 1))


def at_pure_end(node: Array, side: float) -> tuple[Array, Array]:
    """A binary's node and tangent beyond this one, where only the first component is left, or for -1 the second."""
    end, tangent = node.copy(), np.zeros_like(node)
    end[FEED_RATIO], tangent[FEED_RATIO] = side * PURE, side
    return end, tangent


class _Continuation:
    """Follows the curve in one direction. Each node and tangent is a vector of the unknowns."""

    def __init__(self, equations: SaturationEquations, window: Window, start: BoundaryPoints, tangent: Array) -> None:
        self._equations, self._window = equations, window
        self.nodes, self.tangents = [start.unknowns[:, 0]], [tangent]
        self.has_given_up = self.is_closed = False

    @property
    def _last(self) -> BoundaryPoints:
        return BoundaryPoints(self.nodes[-1][:, None])

    def run(self) -> None:
        if self._starts_by_leaving():
            return
        length = _FIRST_STEP
        for _ in range(_MOST_ROUNDS):
            ahead, sharpest_bend = self._nodes_ahead(length)
            if self._add_until_end(ahead):
                return
            if len(ahead.points) < len(_SHORTENING):
                length *= _SHORTENING[len(ahead.points)]
            else:
                length = min(length * min(2, _WANTED_BEND / (sharpest_bend + 1e-9)), _LONGEST_STEP)
            if length < _SHORTEST_STEP:
                break
        is_at_critical = self._equations.separation(self._last)[0] <= _AT_PURE_CRITICAL
        self.has_given_up = not (self._equations.is_binary_diagram and is_at_critical)

    def _starts_by_leaving(self) -> bool:
        """Whether the first node is outside the window, and the tangent leads further out."""
        node, direction = self.nodes[0], _unit(self.tangents[0])
        here, beyond = self._window.excess(BoundaryPoints(np.column_stack([node, node + _SHORTEST_STEP * direction])))
        return bool(0 < here < beyond)

    def _plan(self, length: float) -> _Plan:
        node, separation = self.nodes[-1], self._equations.separation(self._last)
        scales = self._equations.scales(self._last, separation)[:, 0]
        tangent = self.tangents[-1] / np.linalg.norm(self.tangents[-1] / scales)
        held, steps = int(np.abs(tangent / scales).argmax()), np.arange(1.0, _NODES_AHEAD + 1)
        largest_difference = int(np.abs(node[DIFFERENCES]).argmax())
        steps_to_critical = -node[largest_difference] / (tangent[largest_difference] * length)
        if -2 < steps_to_critical < _NODES_AHEAD + 1 and separation[0] < 1:
            held, steps = largest_difference, _steps_over_critical(steps_to_critical, separation[0])
        slope, changes = tangent / tangent[held], steps * (length * tangent[held])
        guesses = node[:, None] + slope[:, None] * changes
        if len(self.nodes) > 1 and self.tangents[-2][held] * tangent[held] > 0:
            last_slope = self.tangents[-2] / self.tangents[-2][held]
            curvature = (slope - last_slope) / (node[held] - self.nodes[-2][held])
            guesses += curvature[:, None] * (changes * changes / 2)
        return _Plan(BoundaryPoints(guesses), held, float(np.sign(tangent[held])))

    def _nodes_ahead(self, length: float) -> tuple[Solution, float]:
        """The next nodes, as far as they continue the curve smoothly; and their sharpest bend."""
        guesses, held, direction = self._plan(length)
        solution = self._equations.solve(guesses, np.full(_NODES_AHEAD, held), _NEWTON_STEPS, _NODE_TOLERANCE)
        nodes = np.column_stack([self.nodes[-1], solution.points.unknowns])
        tangents = np.column_stack([self.tangents[-1], direction * solution.tangents])
        scales = self._equations.scales(BoundaryPoints((nodes[:, 1:] + nodes[:, :-1]) / 2))
        chords = np.diff(nodes) / scales
        at_start, at_end = _unit(tangents[:, :-1] / scales), _unit(tangents[:, 1:] / scales)
        bend, twist = _norm(at_end - at_start), _norm(_unit(at_start + at_end) - _unit(chords))
        is_smooth = solution.is_solved & (bend < _MOST_BEND) & (twist < _MOST_TWIST) & (_norm(chords) < _LONGEST_CHORD)
        kept = slice(_NODES_AHEAD if is_smooth.all() else int(is_smooth.argmin()))
        ahead = Solution(
            solution.points[kept], tangents[:, 1:][:, kept], is_smooth[kept], solution.is_outside_spinodal[kept]
        )
        return ahead, bend[kept].max(initial=0)

    def _add_until_end(self, ahead: Solution) -> bool:
        """Add the nodes, and say whether the curve has ended at one of them."""
        excess = self._window.excess(BoundaryPoints(np.column_stack([self.nodes[-1], ahead.points.unknowns])))
        is_leaving = (excess[1:] > 0) & (np.diff(excess) > 0)
        for index, (node, tangent) in enumerate(zip(ahead.points.unknowns.T, ahead.tangents.T, strict=True)):
            previous = self.nodes[-1]
            if len(self.nodes) > _FEWEST_IN_LOOP and self._passes_start(previous, node):
                self._add(self.nodes[0], self.tangents[0])
                self.is_closed = True
                return True
            self._add(node, tangent)
            if is_leaving[index] or not ahead.is_outside_spinodal[index]:
                return True
            if self._equations.is_binary_diagram and self._ends_diagram(previous, node, tangent):
                return True
        return False

    def _ends_diagram(self, previous: Array, node: Array, tangent: Array) -> bool:
        """Whether a binary's curve has passed its critical point, or reached a pure end, which is then added."""
        if node[DIFFERENCES] @ previous[DIFFERENCES] < 0:
            return True
        side = np.sign(tangent[FEED_RATIO])
        if min(side * node[FEED_RATIO], side * mirrored(node)[FEED_RATIO]) > DILUTE:
            self._add(*at_pure_end(node, side))
            return True
        return False

    def _add(self, node: Array, tangent: Array) -> None:
        self.nodes.append(node)
        self.tangents.append(tangent)

    def _passes_start(self, previous: Array, node: Array) -> bool:
        start = self.nodes[0]
        return bool(_norm(previous - start) + _norm(node - start) < _CLOSES_LOOP * _norm(node - previous))


def _steps_over_critical(steps_to_critical: float, separation: float) -> Array:
    """Places ahead, in steps, that keep clear of a critical point on both sides. It may lie just behind."""
    steps = np.arange(1.0, _NODES_AHEAD + 1)
    if steps_to_critical <= 0:
        return steps
    clearance = max(0.5, min(CRITICAL_REACH / separation, 1) * steps_to_critical)
    count_before = max(int(steps_to_critical - clearance + 0.7), 0)  # so that none is shorter than 0.3
    before = steps[:count_before] * ((steps_to_critical - clearance) / max(count_before, 1))
    return np.append(before, steps_to_critical + clearance + steps - 1)[:_NODES_AHEAD]


def _norm(vectors: Array) -> Array:
    return np.asarray(np.sqrt((vectors * vectors).sum(axis=0)))


def _unit(vectors: Array) -> Array:
    return np.asarray(vectors / _norm(vectors))
