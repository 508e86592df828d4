"""Follows a curve of two-phase states from one of them (Michelsen 1980), several nodes at a time."""

from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array
from eoscli.solvers.mixture.curve import CRITICAL_REACH, Curve, only, runs
from eoscli.solvers.mixture.equilibrium import LN_P, LN_T, PURE, RATIO, TwoPhases, U

LOWEST_PRESSURE, HIGHEST_PRESSURE = 1e-250, 200e6  # Pa
DILUTE = 23.0  # -ln(x) of a component that changes nothing
_AHEAD, _NEWTON_STEPS, _MOST_ROUNDS = 8, 8, 400
_FIRST_STEP, _LONGEST_STEP, _SHORTEST_STEP = 0.4, 1.6, 1e-5  # in the system's scales
_MOST_BEND, _MOST_TWIST = 0.35, 0.04  # between two nodes' tangents, and between their mean and the chord
_NEAR_CRITICAL = 0.02


class Window(NamedTuple):
    """How far curves are followed."""

    T_min: float
    T_max: float
    P_min: float
    P_max: float = HIGHEST_PRESSURE

    @classmethod
    def isothermal(cls, T: float, P_max: float = 0.0) -> "Window":
        return cls(T / 2, 2 * T, LOWEST_PRESSURE, max(P_max, HIGHEST_PRESSURE))

    def excess(self, states: Array) -> Array:
        """How far outside it each state is; negative within."""
        T_min, T_max, P_min, P_max = np.log(self)
        beyond_T = np.maximum(T_min - states[LN_T], states[LN_T] - T_max)
        excess: Array = np.maximum(10 * beyond_T, np.maximum(P_min - states[LN_P], states[LN_P] - P_max))
        return excess


def within(curve: Curve, window: Window) -> list[Curve]:
    """Its parts inside the window, which end on the edges."""
    for variable, limits in ((LN_T, window[:2]), (LN_P, window[2:])):
        if variable != curve.system.fixed and len(curve) > 1:
            curve = curve.with_crossings(only(variable, curve.system), np.log(limits))
    return [curve.part(run) for run in runs(window.excess(curve.states) < 1e-9) if run.stop - run.start > 1]


class Traced(NamedTuple):
    curve: Curve
    loose_ends: list[int]  # the nodes, 0 or -1, at which the solver gave up


def trace(system: TwoPhases, window: Window, state: Array, tangent: Array, both_ways: bool = True) -> Traced:
    """It ends outside the window, inside a spinodal, where it began, or at a binary's pure end or critical point."""
    forth = _Walk(system, window, state, tangent)
    back = _Walk(system, window, state, -tangent) if both_ways and not forth.is_closed else None
    states, tangents = np.array(forth.states).T, np.array(forth.tangents).T
    if back:
        states = np.hstack([np.array(back.states).T[:, :0:-1], states])
        tangents = np.hstack([-np.array(back.tangents).T[:, :0:-1], tangents])
    loose_ends = [end for end, walk in ((0, back), (-1, forth)) if walk and walk.is_loose]
    curve = Curve(system, states, tangents).with_critical_points()
    if system.fixed != RATIO:  # past its critical point, a binary's curve is its own mirror image
        start = int(np.abs(curve.states - state[:, None]).sum(axis=0).argmin())
        critical = np.flatnonzero(curve.is_critical)
        curve = curve.part(
            slice(critical[critical < start].max(initial=0), critical[critical > start].min(initial=len(curve)) + 1)
        )
    return Traced(curve, loose_ends)


def at_pure_end(state: Array, sign: float) -> tuple[Array, Array]:
    """The node beyond this one of a binary, at which only the first component is left, or for -1 the second."""
    end, tangent = state.copy(), np.zeros_like(state)
    end[RATIO], tangent[RATIO] = sign * PURE, sign
    return end, tangent


class _Walk:
    def __init__(self, system: TwoPhases, window: Window, state: Array, tangent: Array) -> None:
        self._system, self._window = system, window
        self.states, self.tangents = [state], [tangent]
        self.is_loose = self.is_closed = False
        length = _FIRST_STEP
        for _ in range(_MOST_ROUNDS):
            states, tangents, is_metastable, bend = self._ahead(length)
            if self._extend(states, tangents, is_metastable):
                return
            count = states.shape[1]
            growth = min(2, 0.6 * _MOST_BEND / (bend + 1e-9)) if count > 3 else (0.25, 0.5, 0.7, 0.9)[count]
            if (length := min(length * growth, _LONGEST_STEP)) < _SHORTEST_STEP:
                break
        # A binary's curve can end in a pure component's own critical point.
        self.is_loose = bool(system.separation(self.states[-1][:, None])[0] > _NEAR_CRITICAL or system.fixed == RATIO)

    def _plan(self, length: float) -> tuple[Array, int, float]:
        """Predicted states, the variable that they hold, and the sign of its change."""
        state, scales = self.states[-1], self._system.scales(self.states[-1][:, None])[:, 0]
        tangent = self.tangents[-1] / np.linalg.norm(self.tangents[-1] / scales)
        held, largest = int(np.abs(tangent / scales).argmax()), int(np.abs(state[:U]).argmax())
        offsets = np.arange(1.0, _AHEAD + 1)
        # Near a critical point, hold the largest ln K, and leap over its zero.
        steps_to_zero = -state[largest] / (tangent[largest] * length)
        separation = self._system.separation(state[:, None])[0]
        if -2 < steps_to_zero < _AHEAD + 1 and separation < 1:
            held, clearance = largest, max(0.5, min(CRITICAL_REACH / separation, 1) * steps_to_zero)
            count = max(int(steps_to_zero - clearance + 0.7), 0) if steps_to_zero > 0 else _AHEAD
            before = offsets[:count] * ((steps_to_zero - clearance) / max(count, 1) if steps_to_zero > 0 else 1)
            offsets = np.append(before, steps_to_zero + clearance + offsets - 1)[:_AHEAD]
        slope, distances = tangent / tangent[held], offsets * (length * tangent[held])
        predicted = state[:, None] + slope[:, None] * distances
        if len(self.states) > 1 and self.tangents[-2][held] * tangent[held] > 0:
            bend = (slope - self.tangents[-2] / self.tangents[-2][held]) / (state[held] - self.states[-2][held])
            predicted += bend[:, None] * (distances * distances / 2)
        return predicted, held, float(np.sign(tangent[held]))

    def _ahead(self, length: float) -> tuple[Array, Array, Array, float]:
        """The next nodes, as far as they continue the curve smoothly; and their sharpest bend."""
        predicted, held, sign = self._plan(length)
        found = self._system.solve(predicted, np.full(_AHEAD, held), _NEWTON_STEPS, 1e-5)
        states = np.column_stack([self.states[-1], found.states])
        tangents = np.column_stack([self.tangents[-1], sign * found.tangents])
        scales = self._system.scales((states[:, 1:] + states[:, :-1]) / 2)
        chord, first, last = (_unit(own / scales) for own in (np.diff(states), tangents[:, :-1], tangents[:, 1:]))
        bend, twist = np.linalg.norm(last - first, axis=0), np.linalg.norm(_unit(first + last) - chord, axis=0)
        is_short = np.linalg.norm(np.diff(states) / scales, axis=0) < 2.5 * _LONGEST_STEP
        count = int(np.append(found.is_solved & (bend < _MOST_BEND) & (twist < _MOST_TWIST) & is_short, False).argmin())
        return states[:, 1 : count + 1], tangents[:, 1 : count + 1], found.is_metastable, bend[:count].max(initial=0)

    def _extend(self, states: Array, tangents: Array, is_metastable: Array) -> bool:
        """Whether the curve ends at one of these nodes."""
        excess = self._window.excess(np.column_stack([self.states[-1], states]))
        is_leaving, is_binary = (excess[1:] > 0) & (np.diff(excess) > 0), self._system.fixed != RATIO
        for state, tangent, leaves, holds in zip(states.T, tangents.T, is_leaving, is_metastable, strict=False):
            last = self.states[-1]
            self.is_closed = len(self.states) > 8 and self._passes_start(last, state)
            self._add(*((self.states[0], self.tangents[0]) if self.is_closed else (state, tangent)))
            if leaves or self.is_closed or not holds or (is_binary and state[:U] @ last[:U] < 0):
                return True
            side = np.sign(tangent[RATIO])
            if is_binary and min(side * state[RATIO], side * (state[RATIO] + state[0] - state[1])) > DILUTE:
                self._add(*at_pure_end(state, side))
                return True
        return False

    def _add(self, state: Array, tangent: Array) -> None:
        self.states.append(state)
        self.tangents.append(tangent)

    def _passes_start(self, last: Array, state: Array) -> bool:
        before, after = last - self.states[0], state - self.states[0]
        return bool(np.linalg.norm(before) + np.linalg.norm(after) < 1.01 * np.linalg.norm(state - last))


def _unit(vectors: Array) -> Array:
    units: Array = vectors / np.linalg.norm(vectors, axis=0)
    return units
