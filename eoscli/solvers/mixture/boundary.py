"""The stable pieces of a phase boundary. Where one ends in a three-phase point, the next is sought from there."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array, quiet
from eoscli.solvers.mixture.curve import CRITICAL_REACH, Curve, Spots, runs
from eoscli.solvers.mixture.equilibrium import GAP, LN_P, LN_T, RATIO, TwoPhases, U
from eoscli.solvers.mixture.phase import Phase
from eoscli.solvers.mixture.stability import CRITICAL_MARGIN, Verdict, judge
from eoscli.solvers.mixture.trace import Traced, Window, trace

_MOST_CURVES = 16
_SECTIONS, _NARROWINGS = 16, 4  # a three-phase point is placed to 1/65536 of a step
_SAME_CURVE, _SAME_STATE = 0.02, 1e-6


class Piece(NamedTuple):
    """Beyond a three-phase point, the curve has one more node, which is just unstable."""

    curve: Curve
    stable: slice

    @property
    def stable_curve(self) -> Curve:
        return self.curve.part(self.stable)

    @property
    def three_phase_states(self) -> Array:
        return self.curve.states[:, [0] * self.stable.start + [-1] * (self.stable.stop < len(self.curve))]


class Found(NamedTuple):
    """Stable states, with the index of the value that each is for."""

    indices: Array
    states: Array
    is_unsolved: Array  # for each value: whether a state may be missing


def verdict_on(system: TwoPhases, states: Array) -> Verdict:
    """The plane is the looser phase's, which a cold liquid's rounding does not spoil."""
    around, feed, new = system.phases(states)
    is_feed = states[GAP] > 0
    loose, dense = (
        Phase(*(np.where(is_feed, a, b) for a, b in zip(*pair, strict=True))) for pair in ((feed, new), (new, feed))
    )
    if len(rows := np.flatnonzero(is_near := system.separation(states) < 2 * CRITICAL_REACH)):
        for phase in (loose, dense):  # these may be interpolated, so their densities are made exact
            _, phase.eta[rows], phase.ln_phi[:, rows] = around.at(rows).phase(phase.ln_x[:, rows], phase.eta[rows])
    return judge(around, [loose, dense], CRITICAL_MARGIN * is_near)


class Boundary:
    def __init__(self, system: TwoPhases, window: Window) -> None:
        self.system, self.window = system, window
        self.pieces: list[Piece] = []
        self.lone_states: list[Array] = []  # on no curve: a binary's pure end that is its own critical point
        self.has_loose_end = False  # the solver gave up on a stable curve
        self._traces_left = _MOST_CURVES
        self._samples: list[Array] = []
        self._with_turns: dict[tuple[Curve, bytes], list[Curve]] = {}

    def explore(self, guesses: Array) -> None:
        """Add the curves through the solutions near these."""
        guesses = guesses[:, np.isfinite(guesses).all(axis=0)]
        if guesses.size:
            found = self.system.solve(guesses, self.system.freest(guesses), tolerance=1e-6)
            for row in np.flatnonzero(found.is_solved & found.is_metastable):
                if not self.is_known(found.states[:, row]):
                    self.follow(found.states[:, row], found.tangents[:, row])

    @property
    def has_traced(self) -> bool:
        return self._traces_left < _MOST_CURVES

    def follow(self, state: Array, tangent: Array) -> None:
        self._traces_left -= 1
        self.has_loose_end |= self._traces_left < 0
        if self._traces_left >= 0:
            self.add(trace(self.system, self.window, state, tangent))

    def add(self, traced: Traced) -> None:
        curve = traced.curve
        is_stable = ~verdict_on(self.system, curve.states).is_unstable
        self.has_loose_end |= any(
            is_stable[end] and self.window.excess(curve.states[:, end]) < 0 for end in traced.loose_ends
        )
        for _ in range(_NARROWINGS if is_stable.any() and not is_stable.all() else 0):
            curve, is_stable = self._narrowed(curve, is_stable)
        corners = []
        for run in runs(is_stable):
            start, stop = max(run.start - 1, 0), min(run.stop + 1, len(curve))
            piece = Piece(curve.part(slice(start, stop)), slice(run.start - start, run.stop - start))
            if stop - start > 1 and not all(map(self.is_known, piece.stable_curve.sampled(2).T[1:-1][::3])):
                self.pieces.append(piece)
                self._samples += [own.sampled(12) for own in self._images(piece.curve)]
                corners += [start] * (start < run.start) + [stop - 1] * (stop > run.stop)
        self._branch_off(curve.states[:, corners])

    def _narrowed(self, curve: Curve, is_stable: Array) -> tuple[Curve, Array]:
        """With two more nodes, nearer together, around each change of stability."""
        changes = is_stable[1:] != is_stable[:-1]
        spots = curve.dividing(np.where(changes, _SECTIONS, 1))
        found = curve.solved(spots)
        holds = ~verdict_on(self.system, found.states).is_unstable
        differs = (holds != is_stable[spots.segments]).reshape(-1, _SECTIONS - 1)
        first = np.column_stack([differs, np.ones(len(differs), bool)]).argmax(axis=1)[:, None]
        is_kept = np.isin(np.arange(_SECTIONS - 1) - first, (-1, 0)).ravel() & found.is_solved
        places = np.concatenate([np.arange(len(curve)), (spots.segments + spots.shares)[is_kept]])
        return curve.with_nodes(spots, found._replace(is_solved=is_kept)), np.append(is_stable, holds[is_kept])[
            places.argsort()
        ]

    def _branch_off(self, unstable: Array) -> None:
        """From states at which a third phase has just appeared."""
        if unstable.size:
            (around, feed, new), third = self.system.phases(unstable), verdict_on(self.system, unstable).rival
            T, P, feeds = around.T, np.exp(unstable[LN_P]), [feed] if self.system.fixed == RATIO else [feed, new]
            self.explore(np.hstack([self.system.state_of(T, P, own, third) for own in feeds]))

    def _images(self, curve: Curve) -> Iterator[Curve]:
        yield curve
        if self.system.fixed != RATIO:
            yield curve.mirrored()

    def is_known(self, state: Array) -> bool:
        scales = self.system.scales(state[:, None])
        for samples in self._samples:
            offsets, chords = (state[:, None] - samples[:, :-1]) / scales, np.diff(samples) / scales
            shares = np.nan_to_num((offsets * chords).sum(axis=0) / (chords * chords).sum(axis=0)).clip(0, 1)
            if np.linalg.norm(offsets - shares * chords, axis=0).min() < _SAME_CURVE:
                return True
        return False

    def curves(self, weights: Array) -> Iterator[Curve]:
        """Along whose segments weights @ state only rises or only falls."""
        for piece in self.pieces:
            if (key := (piece.curve, weights.tobytes())) not in self._with_turns:
                self._with_turns[key] = [image.with_turns(weights) for image in self._images(piece.curve)]
            yield from self._with_turns[key]

    @quiet
    def at(self, weights: Array, values: Array, bubbles_only: bool = False) -> Found:
        """Every stable state in the window at which weights @ state takes one of the values."""
        while True:
            known, found = len(self.pieces), self._candidates(weights, values, bubbles_only)
            verdict = verdict_on(self.system, found.states)
            # A short unstable stretch may lie between two stable nodes.
            self._branch_off(found.states[:, verdict.is_unstable][:, :4])
            if len(self.pieces) == known:
                break
        found.is_unsolved[found.indices[verdict.is_undecided]] = True
        return Found(found.indices[~verdict.is_unstable], found.states[:, ~verdict.is_unstable], found.is_unsolved)

    def _candidates(self, weights: Array, values: Array, bubbles_only: bool) -> Found:
        indices, states = [np.empty(0, int)], [np.empty((len(weights), 0))]
        is_unsolved = np.zeros(len(values), bool)
        for curve in self.curves(weights):
            own, spots = curve.crossings(weights, values)
            is_near = (curve.states[GAP, spots.segments] <= 0) | (curve.states[GAP, spots.segments + 1] <= 0)
            own, spots = (own[is_near], Spots(*(array[is_near] for array in spots))) if bubbles_only else (own, spots)
            found = curve.solved(spots, (weights, values[own]))
            is_unsolved[own[~found.is_solved]] = True
            is_kept = found.is_solved & (self.window.excess(found.states) < 1e-11)
            is_kept &= (found.states[GAP] <= 0) | (not bubbles_only)
            indices.append(own[is_kept])
            states.append(found.states[:, is_kept])
        for lone in self.lone_states:
            indices.append(np.flatnonzero(values == weights @ lone))
            states.append(np.repeat(lone[:, None], len(indices[-1]), axis=1))
        index, state = np.concatenate(indices), np.hstack(states)
        order = np.lexsort([state[U], index])
        index, state = index[order], state[:, order]
        is_new = np.append(True, (np.diff(index) != 0) | (np.abs(np.diff(state)).max(axis=0) > _SAME_STATE))[
            : len(index)
        ]
        order = np.lexsort([state[GAP, is_new], (state[LN_T] + state[LN_P])[is_new].round(10), index[is_new]])
        return Found(index[is_new][order], state[:, is_new][:, order], is_unsolved)
