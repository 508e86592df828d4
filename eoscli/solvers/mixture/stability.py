"""Michelsen's (1982) tangent-plane test: whether some other phase would lower the Gibbs energy."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from eoscli.constants import R
from eoscli.numerics.arrays import BLOCK, Array, Number
from eoscli.numerics.cholesky import descent
from eoscli.solvers.mixture.phase import AS_VAPOUR, ROUGH, Phase, Surroundings, dot, ln_sum, normalized
from eoscli.solvers.mixture.wilson import ln_K

CRITICAL_MARGIN = 1e-9  # of a distance from the plane, beside a critical point
_SUBSTITUTIONS, _NEWTON_STEPS = 8, 60
_IMPURITY = -23.0  # ln(x) of the others in a nearly pure trial phase
_HESSIAN_ENTRIES = 2_000_000  # that are held at once


class Verdict(NamedTuple):
    is_unstable: Array
    is_undecided: Array  # no lower phase was found, but a search did not converge
    rival: Phase  # where it is unstable


class _Trials(NamedTuple):
    points: Array
    ln_x: Array
    eta: Array

    def at(self, rows: Array) -> "_Trials":
        return _Trials(*(array.take(rows, axis=-1) for array in self))


def _joined(trials: Sequence[_Trials]) -> _Trials:
    return _Trials(*(np.concatenate(arrays, axis=-1) for arrays in zip(*trials, strict=True)))


class _TangentPlane:
    """To phases that are in equilibrium with one another, the loosest first."""

    def __init__(self, surroundings: Surroundings, phases: Sequence[Phase], margin: Number) -> None:
        self._surroundings, self._plane = surroundings, phases[0].potentials
        self._phases, self._known = phases, [(np.exp(phase.ln_x), phase.eta) for phase in phases]
        # What rounding and the phases' own disagreement could feign
        self._noise = margin + 3e-14 * (3 + sum(dot(x, np.abs(self._plane)) for x, _ in self._known))
        for phase, (x, _) in zip(phases[1:], self._known[1:], strict=True):
            self._noise += 4 * dot(x, np.abs(phase.potentials - self._plane))
        self._lowest, self._rival = -self._noise, Phase(*(array.copy() for array in phases[0]))
        self._is_undecided = ~np.isfinite(self._noise)
        T, self._liquid = surroundings.T, surroundings.equation.liquid_packing
        self._dense = surroundings.equation.critical_packings.min()
        self._ln_K = ln_K(surroundings.equation, T, surroundings.ideal * R * T)

    def _is_unstable(self) -> Array:
        is_unstable: Array = self._lowest < -self._noise
        return is_unstable

    def verdict(self) -> Verdict:
        return Verdict(self._is_unstable(), self._is_undecided & ~self._is_unstable(), self._rival)

    def usual_starts(self) -> list[tuple[Array, float]]:
        """A vapour and a liquid, which find nearly all splits."""
        loosest, densest = self._phases[0].ln_x, self._phases[-1].ln_x
        vapour = densest + self._ln_K if len(self._phases) == 1 else self._plane
        liquid = loosest - self._ln_K / (1 if len(self._phases) == 1 else 3)
        return [(normalized(vapour), AS_VAPOUR), (normalized(liquid), self._liquid)]

    def other_starts(self) -> list[tuple[Array, float]]:
        """Each component as a nearly pure liquid, and liquids between the phases."""
        size = len(self._plane)
        starts = [np.where(row, 0, _IMPURITY)[:, None] for row in np.eye(size, dtype=bool)[: size * (size > 1)]]
        return [(ln_x, self._liquid) for ln_x in starts + [_midway(a.ln_x, b.ln_x) for a, b in pairwise(self._phases)]]

    def search(self, starts: Sequence[tuple[Array, float]]) -> None:
        points, left = np.flatnonzero(~self._is_unstable() & np.isfinite(self._noise)), list[_Trials]()
        together = max(1, BLOCK // max(len(points), 1))
        for first in range(0, len(starts) if len(points) else 0, together):
            trials = [
                _Trials(points, np.broadcast_to(ln_x, self._plane.shape)[:, points], np.full(len(points), eta))
                for ln_x, eta in starts[first : first + together]
            ]
            left.append(self._substitute(_joined(trials)))
        if left:
            slow, most = _joined(left), max(1, _HESSIAN_ENTRIES // len(self._plane) ** 2)
            for first in range(0, len(slow.points), most):
                self._descend(slow.at(np.arange(first, min(first + most, len(slow.points)))))

    def _judge(self, points: Array, trial: Phase) -> tuple[Array, Array, Array, Array]:
        """The distance from the plane, its gradient, ln(x) after a substitution, and an ideal solution's gain by it."""
        x, ln_W = np.exp(trial.ln_x), self._plane.take(points, axis=1) - trial.ln_phi
        gradient, ln_total = trial.ln_x - ln_W, ln_sum(ln_W)
        distance = dot(x, gradient)
        if len(rows := np.flatnonzero(distance < self._lowest[points])):
            rows = rows[np.argsort(-distance[rows])]  # the last to be assigned is the lowest
            self._lowest[points[rows]] = distance[rows]
            for kept, found in zip(self._rival, trial, strict=True):
                kept[..., points[rows]] = found[..., rows]
        return distance, gradient, ln_W - ln_total, distance + ln_total

    def _nears_known(self, points: Array, trial: Phase, distance: Array, gradient: Array) -> Array:
        """Whether the distance is a plain parabola all the way to a phase that is already there."""
        found = np.zeros(len(points), bool)
        for x, eta in self._known:
            rise = distance - dot(x.take(points, axis=1), gradient)
            is_parabola = np.abs(2 * distance - rise) < 0.15 * rise + 1e-15
            found |= is_parabola & (distance < 0.02) & (np.abs(trial.eta / eta[points] - 1) < 0.3)
        return found

    def _substitute(self, trials: _Trials) -> _Trials:
        """Returns those that are still open."""
        surroundings, was_near = self._surroundings.at(trials.points), np.zeros(len(trials.points), bool)
        expected, before = np.full(len(trials.points), np.inf), trials.ln_x
        for _ in range(_SUBSTITUTIONS):
            trial = surroundings.phase(trials.ln_x, trials.eta, ROUGH)
            distance, gradient, ln_x, gain = self._judge(trials.points, trial)
            is_near = self._nears_known(trials.points, trial, distance, gradient)
            is_open = ~(_stays_above(distance, gain) | (is_near & (was_near | (distance < 1e-12))) | np.isnan(distance))
            # A step may leap over a minimum. So a long one is halved, and so is one that gained too little.
            if len(rows := np.flatnonzero((gain > 0.5) & (trial.eta > self._dense))):
                ln_x[:, rows], gain[rows] = _midway(ln_x[:, rows], trial.ln_x[:, rows]), 0
            if len(rows := np.flatnonzero(distance > expected)):
                ln_x[:, rows] = _midway(before[:, rows], trial.ln_x[:, rows])
                is_open[rows], is_near[rows], gain[rows] = True, False, -np.inf
            trials, before = _Trials(trials.points, ln_x, trial.eta), trial.ln_x
            was_near, expected = is_near, distance - gain / 2 + 1e-4
            if len(rows := np.flatnonzero(is_open & ~self._is_unstable()[trials.points])) < len(is_open):
                trials, surroundings = trials.at(rows), surroundings.at(rows)
                was_near, expected, before = was_near[rows], expected[rows], before.take(rows, axis=1)
                if not len(rows):
                    break
        return trials

    def _descend(self, trials: _Trials) -> None:
        """Newton's method in ln(x), with steps halved until the distance falls."""
        trials = trials.at(np.flatnonzero(~self._is_unstable()[trials.points]))
        step, last = np.zeros_like(trials.ln_x), np.full(len(trials.points), np.inf)
        for _ in range(_NEWTON_STEPS):
            if not len(points := trials.points):
                return
            trial, slopes = self._surroundings.at(points).phase_and_slopes(normalized(trials.ln_x + step), trials.eta)
            distance, gradient, _, gain = self._judge(points, trial)
            is_settled = self._is_unstable()[points] | _stays_above(distance, gain)
            is_lower, root = distance <= last + self._noise[points], np.exp(np.maximum(trial.ln_x, -600) / 2)
            hessian = slopes * root * root[:, None] + np.eye(len(root))[:, :, None]
            newton = descent(hessian, root * (gradient - distance)) / root
            length = np.sqrt(dot(newton * root, newton * root))
            step = np.where(is_lower, newton.clip(-20, 20) / np.maximum(1, 2 * length), step / 3)
            is_settled |= is_lower & ((length < 1e-6) | self._nears_known(points, trial, distance, gradient))
            is_flat = (np.abs(distance) < self._noise[points]) & (length < 1e-2)  # as at a critical point
            is_settled |= is_lower & is_flat
            is_settled |= ~is_lower & ~(np.abs(step).max(axis=0) > 1e-4)  # at the end of its root's branch
            ln_x, eta = np.where(is_lower, trial.ln_x, trials.ln_x), np.where(is_lower, trial.eta, trials.eta)
            trials = _Trials(points, ln_x, eta)
            rows = np.flatnonzero(~is_settled)
            trials, step, last = trials.at(rows), step[:, rows], np.where(is_lower, distance, last)[rows]
        self._is_undecided[trials.points[last < 1e-3]] = True


def _midway(ln_x: Array, ln_y: Array) -> Array:
    ln_mean: Array = np.maximum(ln_x, ln_y) + np.log(0.5 + 0.5 * np.exp(-np.abs(ln_x - ln_y)))
    return ln_mean


def _stays_above(distance: Array, gain: Array) -> Array:
    """Whether a trial has all but reached a minimum that is well above the plane."""
    return (gain < 1e-2 * distance * distance) & (distance > 1e-5)


def judge(surroundings: Surroundings, phases: Sequence[Phase], margin: Number = 0.0) -> Verdict:
    """`margin` is for phases that are known to less than full precision."""
    plane = _TangentPlane(surroundings, phases, margin)
    usual, others = plane.usual_starts(), plane.other_starts()
    # Among many points it pays to spare the unstable ones the other trials; among few, to make fewer calls.
    for starts in (usual, others) if len(surroundings.T) * len(others) > BLOCK / 4 else (usual + others,):
        plane.search(starts)
    return plane.verdict()
