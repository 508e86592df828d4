"""A binary's P-x-y or T-x-y diagram as rows in SI units."""

from copy import copy
from functools import cached_property

import numpy as np

from eoscli.calculations.envelope import Coexisting, coexisting, failures, window_of
from eoscli.errors import Notice
from eoscli.numerics.arrays import Array, logistic, quiet
from eoscli.reading.specs.feed import reweighted
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.binary import binary_boundary, ratio_of
from eoscli.solvers.mixture.boundary import verdict_on
from eoscli.solvers.mixture.curve import Curve, only, runs
from eoscli.solvers.mixture.equilibrium import GAP, LN_P, LN_T, PURE, RATIO, ln_feed
from eoscli.solvers.mixture.trace import Window, within
from eoscli.systems.mixture import Mixture

_FEWEST_STEPS = 10


class Diagram:
    """`given` is T or P. With `masses`, the molar masses, each x1 that is asked for or rounded is a mass fraction."""

    def __init__(self, mixture: Mixture, given: str, value: float, masses: Array | None = None) -> None:
        self.mixture, self.given, self.value, self._masses = mixture, given, value, masses
        window = Window.isothermal(value) if given == "T" else window_of(mixture)._replace(P_max=np.inf)
        self.boundary = binary_boundary(mixture.equation, LN_T if given == "T" else LN_P, value, window)
        self._system = self.boundary.system

    def rows(self, states: Array, z: Array | None = None) -> Coexisting:
        exact = {self.given: np.full(states.shape[1], self.value)} | ({} if z is None else {"z": z})
        return coexisting(self._system, states, None, **exact)

    def _feeds(self, x1: Array) -> Array:
        z = np.array([x1, 1 - x1])
        return z if self._masses is None else reweighted(z, 1 / self._masses)

    def at(self, x1: Array) -> tuple[Coexisting, Array]:
        """Every stable bubble point, and why any value has none."""
        z = self._feeds(x1)
        found = self.boundary.at(only(RATIO, self._system), ratio_of(z), bubbles_only=True)
        failure = failures(self.boundary, found, Failure.NO_BUBBLE_POINT)
        kept = failure[found.indices] == 0
        return self.rows(found.states[:, kept], z[:, found.indices[kept]]), failure

    def azeotropes(self) -> Coexisting:
        volatility = only(0, self._system) - only(1, self._system)
        states = self.boundary.at(volatility, np.zeros(1), bubbles_only=True).states
        states = states[:, (states[GAP] < -1e-6) & (np.abs(states[RATIO]) < PURE)]
        return self.rows(states[:, states[RATIO].argsort()])

    @cached_property
    @quiet
    def _stretches(self) -> dict[int, list[Curve]]:
        """By piece, those whose feed is the denser phase."""
        found = {}
        for number, piece in enumerate(self.boundary.pieces):
            parts = within(piece.stable_curve, self.boundary.window)
            parts = [x.with_crossings(only(GAP, self._system), np.zeros(1)) for x in parts]
            parts = [
                x.part(run) for part in parts for x in (part, part.mirrored()) for run in runs(x.states[GAP] < 1e-12)
            ]
            found[number] = [part for part in parts if len(part) > 1]
        return found

    @cached_property
    @quiet
    def _shown(self) -> dict[int, list[Curve]]:
        """Two liquids show only if there is no vapour."""
        with_vapour = {n: parts for n, parts in self._stretches.items() if any(map(self._has_vapour, parts))}
        return with_vapour or self._stretches

    def _has_vapour(self, curve: Curve) -> bool:
        return not self.rows(curve.states).vapour.is_surely_liquid.all()

    @property
    def curves(self) -> list[Curve]:
        return [curve for curves in self._shown.values() for curve in curves]

    @property
    def hides_liquids(self) -> bool:
        return any(parts for number, parts in self._stretches.items() if number not in self._shown)

    def whole(self) -> tuple[Coexisting, Array]:
        """Round steps of x1 wherever the curve exists, and its ends; and whether any step failed."""
        shown = copy(self.boundary)
        shown.pieces = [self.boundary.pieces[number] for number in self._shown]
        z = self._feeds(self._round_steps())
        found = shown.at(only(RATIO, self._system), ratio_of(z), bubbles_only=True)
        ends = np.hstack([found.states[:, :0], *(curve.states[:, [0, -1]] for curve in self.curves)])
        ends[GAP] = np.minimum(ends[GAP], 0)
        states, z = found.states, z[:, found.indices]
        for end in ends.T:
            if np.abs(states - end[:, None]).max(axis=0).min(initial=1) > 1e-6:
                states = np.column_stack([states, end])
                z = np.column_stack([z, np.exp(ln_feed(end[RATIO]))])
        order = np.lexsort([states[LN_T] + states[LN_P], states[RATIO]])
        failure = (
            Failure.UNSOLVED * found.is_unsolved if states.size else failures(shown, found, Failure.NO_BUBBLE_POINT)
        )
        return self.rows(states[:, order], z[:, order]), failure

    @quiet
    def _round_steps(self) -> Array:
        offset = 0 if self._masses is None else np.log(self._masses[0] / self._masses[1])
        spans = [logistic(curve.states[RATIO] + offset) for curve in self.curves] or [np.array([0.0, 1.0])]
        covered = sum(np.ptp(span) for span in spans)
        counts = (digit * 10**power for power in range(1, 14) for digit in (2, 5, 10))
        count = next((count for count in counts if covered * count >= _FEWEST_STEPS), 10**14)
        steps = [np.arange(np.floor(span.min() * count), np.ceil(span.max() * count) + 1) / count for span in spans]
        return np.array(sorted(set(np.concatenate(steps).tolist())))

    @cached_property
    @quiet
    def three_phase_lines(self) -> list[tuple[float, Array]]:
        """For each, the P or T at which it lies, and x1 of its phases, the loosest first."""
        corners = np.hstack([np.empty((7, 0)), *(piece.three_phase_states for piece in self.boundary.pieces)])
        corners, lines = corners[:, self.boundary.window.excess(corners) < 0], list[tuple[float, Array]]()
        if corners.size:
            phases = *self._system.phases(corners)[1:], verdict_on(self._system, corners).rival
            x1, eta = np.exp([phase.ln_x[0] for phase in phases]), np.array([phase.eta for phase in phases])
            for row, level in enumerate(np.exp(corners[LN_P if self.given == "T" else LN_T]).tolist()):
                if all(abs(level / known - 1) > 1e-3 for known, _ in lines):
                    lines.append((level, x1[eta[:, row].argsort(), row]))
        return lines

    def about_gaps(self) -> list[Notice]:
        return self.mixture.about_two_liquids(bool(self.three_phase_lines))
