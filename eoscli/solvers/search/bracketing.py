"""A search along flashes, in ln(T) or ln(P), for the state at which some excess rises through zero.

1. Step outwards until the root is bracketed.
2. Take the secant through an earlier state with the same set of phases, if it stays inside and the steps shrink.
3. Otherwise go to where the tangents of the Gibbs energy at the two ends meet. That halves a smooth stretch, and runs
   straight to a jump.
4. Once the bracket has closed, mix its two ends by the lever rule. That solves an azeotrope, where h jumps at one T.
"""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from eoscli.numerics.arrays import Array, Number, quiet
from eoscli.solvers.equilibria import MOST_PHASES, Equilibria
from eoscli.solvers.failure import Failure

_MOST_STEPS = 150
_CLOSED = 1e-9  # the width of a bracket
_SHORTEST_STEP = 0.4 * _CLOSED
_SAME_PHASE = 1e-3  # in the mole fractions, and in the logarithm of the packing
_PATIENCE = 5  # steps in which a bracket must halve, or else it is bisected


class Trial(NamedTuple):
    """States along the search. A failed one has an infinite excess, whose sign says on which side it lies."""

    states: Equilibria
    excess: Array  # linear in the amounts of the phases, and of the order of 1
    # The tangents of G at two states meet at the ratio of the changes in these: h and s for T, or -a and v for P.
    tangent: Array | None = None


# From the indices of the points, and their ln(T) or ln(P)
Evaluate: TypeAlias = Callable[[Array, Array], Trial]


class Limits(NamedTuple):
    low: Number
    high: Number
    if_below: Number  # the failure of a root beyond that end
    if_above: Number


class _End:
    """Of each point's bracket. `place` is NaN until it is found."""

    def __init__(self, like: Equilibria) -> None:
        count = len(like.T)
        self.states = Equilibria.unsolved(like.T, like.P, like.x.shape[1], Failure.UNSOLVED)
        self.place, self.excess = np.full(count, np.nan), np.full(count, np.nan)
        self.tangent, self.phases = np.full((2, count), np.nan), np.full(count, -1)

    def move(self, points: Array, place: Array, trial: Trial, chosen: Array) -> None:
        points, states = points[chosen], trial.states.at(chosen)
        self.place[points], self.excess[points], self.phases[points] = place[chosen], trial.excess[chosen], _set(states)
        self.states.put(points, states)
        if trial.tangent is not None:
            self.tangent[:, points] = trial.tangent[:, chosen]


def _set(states: Equilibria) -> Array:
    """A number for each set of phases."""
    return np.asarray(2 * states.phase_count + states.has_vapour)


@quiet
def search(
    evaluate: Evaluate, start: Array, limits: Limits, first_step: float, longest_step: float, tolerance: float
) -> Equilibria:
    """`tolerance` is of the excess."""
    count = len(start)
    low_limit, high_limit, if_below, if_above = (np.broadcast_to(value, count) for value in limits)
    points, place = np.arange(count), start.clip(low_limit, high_limit)
    trial = evaluate(points, place)
    answer, low, high, last = (_End(trial.states) for _ in range(4))
    steps, checked_width = np.full((2, count), np.inf), np.full(count, np.inf)
    for number in range(_MOST_STEPS):
        is_below = trial.excess < 0
        secant = _secant_step(points, place, trial, [last, low, high])
        low.move(points, place, trial, is_below)
        high.move(points, place, trial, ~is_below)
        last.move(points, place, trial, np.ones(len(points), bool))

        is_met = np.abs(trial.excess) <= tolerance
        answer.move(points, place, trial, is_met)
        is_out = ~is_met & np.where(is_below, place >= high_limit[points], place <= low_limit[points])
        answer.states.failure[points[is_out]] = np.where(is_below, if_above[points], if_below[points])[is_out]
        has_failed = is_out & (trial.states.failure != 0)
        answer.states.failure[points[has_failed]] = trial.states.failure[has_failed]
        width = np.abs(high.place[points] - low.place[points])
        if (is_closed := ~is_met & (width <= _CLOSED)).any():
            answer.states.put(points[is_closed], _by_lever_rule(low, high, points[is_closed]))
        is_open = ~(is_met | is_out | is_closed)
        if not is_open.any():
            break

        direction, reach = np.where(is_below, 1, -1), min(first_step * 3**number, longest_step)
        is_forward = secant * direction > 0
        outwards = direction * np.where(is_forward, np.minimum(np.abs(secant), longest_step), reach)
        is_shrinking = is_forward & (np.abs(secant) < np.minimum(width, steps[0, points] / 2))
        inwards = np.where(is_shrinking, secant, _between(low, high, points) - place)
        if number % _PATIENCE == 0:
            inwards = np.where((width > checked_width[points] / 2) & ~is_shrinking, direction * width / 2, inwards)
            checked_width[points] = np.nan_to_num(width, nan=np.inf)
        length = np.where(np.isnan(width), np.abs(outwards), np.minimum(np.abs(inwards), width - _SHORTEST_STEP))
        length = np.maximum(length, _SHORTEST_STEP)
        steps[:, points] = steps[1, points], np.where(np.isnan(width), np.inf, length)
        points, place = points[is_open], (place + direction * length)[is_open]
        place = place.clip(low_limit[points], high_limit[points])
        trial = evaluate(points, place)
    return answer.states


def _secant_step(points: Array, place: Array, trial: Trial, earlier: list[_End]) -> Array:
    """Through the first of the earlier states that has the same phases. NaN if none has."""
    step = np.full(len(points), np.nan)
    for end in reversed(earlier):
        own = trial.excess * (place - end.place[points]) / (end.excess[points] - trial.excess)
        step = np.where((end.phases[points] == _set(trial.states)) & np.isfinite(own), own, step)
    return step


def _between(low: _End, high: _End, points: Array) -> Array:
    """Where the tangents meet, or else the middle."""
    rise, run = high.tangent[:, points] - low.tangent[:, points]
    meeting, ends = np.log(rise / run), (low.place[points], high.place[points])
    is_inside = (meeting > np.minimum(*ends) - _CLOSED) & (meeting < np.maximum(*ends) + _CLOSED)
    return np.asarray(np.where(is_inside, meeting, (ends[0] + ends[1]) / 2))


def _by_lever_rule(low: _End, high: _End, points: Array) -> Equilibria:
    first, second = low.states.at(points), high.states.at(points)
    share = low.excess[points] / (low.excess[points] - high.excess[points])  # of the second
    T, P = first.T + share * (second.T - first.T), first.P + share * (second.P - first.P)
    mixed = Equilibria.unsolved(T, P, first.x.shape[1], np.maximum(first.failure, second.failure))
    # Every phase of both ends, the least dense first
    amounts = np.concatenate([first.fraction * (1 - share), second.fraction * share])
    eta, x = np.concatenate([first.eta, second.eta]), np.concatenate([first.x, second.x])
    for point in np.flatnonzero(mixed.failure == 0):
        groups: list[list[int]] = []
        for slot in np.argsort(eta[:, point])[: first.phase_count[point] + second.phase_count[point]]:
            for group in groups:
                is_as_dense = abs(np.log(eta[slot, point] / eta[group[0], point])) < _SAME_PHASE
                if is_as_dense and np.abs(x[slot, :, point] - x[group[0], :, point]).max() < _SAME_PHASE:
                    group.append(slot)
                    break
            else:
                groups.append([slot])
        if len(groups) > MOST_PHASES:
            mixed.failure[point] = Failure.TOO_MANY_PHASES
            continue
        for slot, group in enumerate(groups):
            own = amounts[group, point] + 1e-300
            mixed.fraction[slot, point] = own.sum() if len(groups) > 1 else 1
            mixed.eta[slot, point] = own @ eta[group, point] / own.sum()
            mixed.x[slot, :, point] = own @ x[group, :, point] / own.sum()
        mixed.phase_count[point] = len(groups)
    mixed.has_vapour[:] = first.has_vapour | second.has_vapour
    return mixed
