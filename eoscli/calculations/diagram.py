"""A binary's P-x-y or T-x-y diagram."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from eoscli.calculations.cases import DIMENSIONS, CaseBlock, GridCases
from eoscli.calculations.coexistence import Coexisting, about_rows, boiling_liquids, coexisting, rearranged
from eoscli.calculations.run import Outcome, Run
from eoscli.errors import Notice, note
from eoscli.numerics.arrays import BLOCK, Array, logistic, quiet
from eoscli.numerics.fractions import reweighted
from eoscli.reading.tables.grid import Grid, listed
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.binary import BinaryBoundary, bubble_points_at
from eoscli.solvers.mixture.curve import Curve
from eoscli.solvers.mixture.three_phase import boiling_of_two_liquids
from eoscli.solvers.mixture.unknowns import BoundaryPoints, binary_ln_z
from eoscli.solvers.mixture.window import Window
from eoscli.systems.mixture import Mixture
from eoscli.systems.system import SI
from eoscli.units.choice import Units

_FEWEST_STEPS = 10  # of x1, over the part of the diagram that has a curve
# Into how many steps x1 from 0 to 1 may be cut, so that each is round
_STEP_COUNTS = [digit * 10**power for power in range(1, 14) for digit in (2, 5, 10)]
_BESIDE_LINE = 1e-3  # relative: a bracket for a three-phase line
_SAME_ROW = 1e-6


class Diagram:
    """`given` says whether `value` is T or P. With the molar masses, every x1 that is given or told is by mass."""

    def __init__(
        self, mixture: Mixture, given: str, value: float, molar_masses: Array | None = None, units: Units = SI
    ) -> None:
        """`units` are for messages."""
        self.mixture, self.given, self.value = mixture, given, value
        self._molar_masses, self._units = molar_masses, units
        window = Window.isothermal(value) if given == "T" else mixture.window._replace(P_max=np.inf)
        self.boundary = BinaryBoundary(mixture.equation, given, value, window)

    def rows(self, points: BoundaryPoints, z: Array | None = None) -> Coexisting:
        exact = {self.given: np.full(len(points), self.value)}
        if z is not None:
            exact["z"] = z
        return coexisting(self.mixture, self.boundary, points, None, **exact)

    def solve(self, run: Run, x1: Grid | None, azeotropes: bool = False) -> Iterator[Coexisting]:
        """The rows at each x1; or else the azeotropes, or the whole diagram."""
        grids = {self.given: listed(np.array([self.value]))}
        if x1 is not None:
            return run.solve(self.mixture, GridCases(grids | {"x1": x1}), self.at, BLOCK // 2)
        return run.solve(self.mixture, GridCases(grids), lambda _: self.azeotropes() if azeotropes else self.whole())

    def at(self, block: CaseBlock) -> Outcome[Coexisting]:
        """Every stable bubble point at each x1."""
        z = self._mole_fractions(block.inputs["x1"])
        crossings = bubble_points_at(self.boundary, z)
        failure = self.boundary.failures(crossings, Failure.NO_BUBBLE_POINT)
        indices, points, _ = crossings.where(failure[crossings.indices] == 0)
        return self._outcome(self.rows(points, z[:, indices]), failure)

    def azeotropes(self) -> Outcome[Coexisting]:
        """All of them, with any heteroazeotropes, make up the outcome of one case."""
        rows = self.rows(self.boundary.azeotropes())
        parts = [rows, *self._heteroazeotropes()]
        x1 = np.concatenate([part.liquid.x[0] for part in parts])
        are_boiling = np.concatenate([~part.are_two_liquids for part in parts])
        rows = rearranged(self.mixture, parts, np.flatnonzero(are_boiling)[x1[are_boiling].argsort()])
        failure = 0 if len(rows.names) else self.boundary.cause_of_no_points(Failure.NO_AZEOTROPE)
        outcome = self._outcome(rows, np.array([failure]))
        if len(parts) == 1:
            return outcome
        text = "the row with no rho_l is a heteroazeotrope. Its x1 is that of both liquids together"
        return outcome._replace(notices=[*outcome.notices, note(f"{self.mixture.title}: {text}")])

    def _heteroazeotropes(self) -> Iterator[Coexisting]:
        """Where the vapour's composition lies between those of two liquids."""
        equation, value = self.mixture.equation, np.array([self.value])
        for level, (vapour, first, second) in self.boundary.three_phase_lines:
            if min(first, second) < vapour < max(first, second):
                below, above = level * np.array([[1 - _BESIDE_LINE], [1 + _BESIDE_LINE]])
                sides = (below, above) if self.given == "T" else (above, below)
                boiling = boiling_of_two_liquids(equation, np.array([vapour, 1 - vapour]), self.given, value, *sides)
                if not boiling.failure[0]:
                    yield boiling_liquids(self.mixture, boiling, boiling.x[0])

    def whole(self) -> Outcome[Coexisting]:
        """Round steps of x1 wherever the curve exists, and its ends, as the outcome of one case."""
        shown = self.boundary.with_only([self.boundary.pieces[index] for index in self._shown_pieces])
        z = self._mole_fractions(self._round_steps())
        indices, points, is_unsolved = bubble_points_at(shown, z)
        z = z[:, indices]
        for end in (curve.nodes[place] for curve in self.curves for place in (0, -1)):
            if points.distances(end).min(initial=np.inf) > _SAME_ROW:
                end = end.as_bubble_points()
                points, z = shown.joined([points, end]), np.hstack([z, np.exp(binary_ln_z(end.feed_ratio))])
        order = np.lexsort([points.ln_T + points.ln_P, points.feed_ratio])
        failure = 0 if len(points) else shown.cause_of_no_points(Failure.NO_BUBBLE_POINT)
        if is_unsolved.any():
            failure = Failure.UNSOLVED
        outcome = self._outcome(self.rows(points[order], z[:, order]), np.array([failure]))
        return outcome._replace(notices=[*self._about_distant_split(), *outcome.notices])

    @property
    def curves(self) -> list[Curve]:
        """Of the bubble points that the whole diagram shows."""
        return [curve for index in self._shown_pieces for curve in self._bubble_curves[index]]

    def _outcome(self, rows: Coexisting, failure: Array) -> Outcome[Coexisting]:
        mixture, splits = self.mixture, self._splits
        notices = [note(f"{self._place}: {text}", "split") for text in splits]
        notices += about_rows(mixture, self.boundary, rows)
        if self.boundary.three_phase_lines:
            notices += mixture.about_two_liquids()
        if not splits:
            return Outcome(rows, failure, notices)
        doubt = mixture.doubt_about_split()
        return Outcome(rows, failure, notices, f" ({splits[0]}; but {doubt})" if doubt else f" ({splits[0]})")

    @cached_property
    def _splits(self) -> list[str]:
        """In words, where the liquid splits in two."""
        texts, dimension = [], DIMENSIONS["P" if self.given == "T" else "T"]
        for level, x1 in self.boundary.three_phase_lines:
            low, high = sorted(self._as_told(x1[1:]))
            boiling = self._units.show(level, dimension, digits=5)
            texts.append(f"the liquid splits in two from x1 = {low:.4g} to {high:.4g}, and both boil at {boiling}")
        return texts

    def _about_distant_split(self) -> list[Notice]:
        """Of a boundary between two liquids that meets no boiling point, and so is not in the whole diagram."""
        pieces = (curves for index, curves in enumerate(self._bubble_curves) if index not in self._shown_pieces)
        nodes = self.boundary.joined([curve.nodes for curves in pieces for curve in curves])
        if not len(nodes) or self._splits:
            return []
        levels, dimension = (nodes.P, DIMENSIONS["P"]) if self.given == "T" else (nodes.T, DIMENSIONS["T"])
        low, high = (self._units.show(level, dimension, digits=3) for level in (levels.min(), levels.max()))
        text = f"away from its boiling points, from {low} to {high}, the liquid splits in two"
        if doubt := self.mixture.doubt_about_split():
            text += f", but {doubt}"
        return [note(f"{self._place}: {text}; a grid of -x gives those points too", "split")]

    @property
    def _place(self) -> str:
        return f"{self.mixture.title} at {self._units.show(self.value, DIMENSIONS[self.given])}"

    def _mole_fractions(self, x1: Array) -> Array:
        z = np.array([x1, 1 - x1])
        return z if self._molar_masses is None else reweighted(z, 1 / self._molar_masses)

    def _as_told(self, x1: Array) -> Array:
        """From mole fractions."""
        return x1 if self._molar_masses is None else reweighted(np.array([x1, 1 - x1]), self._molar_masses)[0]

    @cached_property
    def _bubble_curves(self) -> list[list[Curve]]:
        """For each piece of the boundary."""
        return [self.boundary.bubble_curves(index) for index in range(len(self.boundary.pieces))]

    @cached_property
    @quiet
    def _shown_pieces(self) -> list[int]:
        """A boundary between two liquids shows only if there is no vapour at all."""
        with_vapour = [
            index
            for index, curves in enumerate(self._bubble_curves)
            if any(not self.rows(curve.nodes).are_two_liquids.all() for curve in curves)
        ]
        return with_vapour or list(range(len(self._bubble_curves)))

    @quiet
    def _round_steps(self) -> Array:
        spans = [self._as_told(logistic(curve.nodes.feed_ratio)) for curve in self.curves] or [np.array([0.0, 1.0])]
        covered = sum(np.ptp(span) for span in spans)
        count = next((count for count in _STEP_COUNTS if covered * count >= _FEWEST_STEPS), _STEP_COUNTS[-1])
        steps = [np.arange(np.floor(span.min() * count), np.ceil(span.max() * count) + 1) / count for span in spans]
        return np.array(sorted(set(np.concatenate(steps).tolist())))
