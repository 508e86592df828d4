"""The P-x-y or T-x-y diagram: the phase boundary of two components at a fixed temperature or pressure.

Curves are traced from each component that boils there, and from tie lines that binary_splits.py finds.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.mixture import AS_VAPOUR, MixtureEquation
from eoscli.numerics.arrays import Array, logit, quiet
from eoscli.numerics.roots import increasing_root
from eoscli.solvers.mixture.binary_splits import tie_lines
from eoscli.solvers.mixture.boundary import Boundary, Crossings, boundary_stability
from eoscli.solvers.mixture.curve import Curve, true_runs
from eoscli.solvers.mixture.phase import EXACT, FixedTP
from eoscli.solvers.mixture.saturation import SaturationEquations
from eoscli.solvers.mixture.trace import DILUTE, Traced, at_pure_end, trace
from eoscli.solvers.mixture.unknowns import FEED_RATIO, LN_P, LN_T, PACKING_GAP, PURE, BoundaryPoints, feed_ratio_of
from eoscli.solvers.mixture.window import Window
from eoscli.solvers.pure import saturation

_CLEARLY_TWO_PHASES = 1e-6  # a smaller packing gap with K1 = K2 is a critical point, not an azeotrope
_EQUAL_PACKINGS = 1e-12
_SAME_LEVEL = 1e-3  # relative: each three-phase line ends several pieces


class ThreePhaseLine(NamedTuple):
    level: float  # the P or T at which it lies
    x1: Array  # of its phases, the least dense first


class BinaryBoundary(Boundary):
    """`given` says whether the `value` that is fixed is T or P."""

    @quiet
    def __init__(self, equation: MixtureEquation, given: str, value: float, window: Window) -> None:
        super().__init__(SaturationEquations(equation, fixed=LN_T if given == "T" else LN_P), window)
        self.given, self.value = given, value
        for component in (1, 0):
            self._start_from_pure_end(component)
        if equation.has_critical_points:
            self.explore(tie_lines(self.equations, value, window, [piece.stable_curve for piece in self.pieces]))

    def _start_from_pure_end(self, component: int) -> None:
        end = self._pure_end(component)
        if end is None:
            return
        if end.packing_gap[0] == 0:
            self.lone_points.append(end)
        elif not self.is_known(end):
            if traced := self._trace_from(end):
                self.add(traced)
            else:
                self.has_loose_end = True

    def _pure_end(self, component: int) -> BoundaryPoints | None:
        """The point at which this component boils alone, with the other at infinite dilution."""
        equation, other = self.equations.equation, 1 - component
        solve = _boiling_of_equation if equation.has_critical_points else _boiling_of_two_branches
        if (boiling := solve(equation, component, self.given, self.value)) is None:
            return None
        T, P, eta_l, eta_v = boiling
        liquid_packing, vapour_packing = logit(eta_l / equation.limit), logit(eta_v / equation.limit)
        end = BoundaryPoints.of(
            ln_K=np.zeros((2, 1)),
            packing_gap=vapour_packing - liquid_packing,
            feed_packing=liquid_packing,
            ln_T=np.log(T),
            ln_P=np.log(P),
            feed_ratio=np.array([PURE if component == 0 else -PURE]),
        )
        _, liquid, vapour = self.equations.phases(end)
        end.ln_K[other] = liquid.ln_phi[other] - vapour.ln_phi[other]
        end.unknowns[self.equations.fixed] = np.log(self.value)
        return end

    def _trace_from(self, end: BoundaryPoints) -> Traced | None:
        """It starts where the other component is too dilute to matter in either phase."""
        side, guess = np.sign(end.feed_ratio[0]), end.copy()
        guess.feed_ratio[0] = side * (DILUTE + max(end.ln_K.max(), 0))
        start = self.equations.solve(guess, np.array([FEED_RATIO]))
        if not start.is_solved[0]:
            return None
        inwards = -side * start.tangents[:, 0]
        curve, loose_ends = trace(self.equations, self.window, start.points, inwards, both_ways=False)
        tangents = np.column_stack([-at_pure_end(end.unknowns[:, 0], side)[1], curve.tangents])
        nodes, is_interpolated = self.joined([end, curve.nodes]), np.append(False, curve.is_interpolated)
        return Traced(Curve(self.equations, nodes, tangents, is_interpolated), loose_ends)

    def azeotropes(self) -> BoundaryPoints:
        """Where K1 = K2, in order of x1."""
        ln_volatility = self.equations.weights_of(0) - self.equations.weights_of(1)
        points = self.crossings(ln_volatility, np.zeros(1), bubbles_only=True).points
        points = points[(points.packing_gap < -_CLEARLY_TWO_PHASES) & ~points.is_pure]
        return points[points.feed_ratio.argsort()]

    @quiet
    def bubble_curves(self, piece_index: int) -> list[Curve]:
        """The stretches of one piece, or of its mirror image, along which the feed is the denser phase."""
        curves = []
        for part in self.window.parts_inside(self.pieces[piece_index].stable_curve):
            part = part.with_crossings(self.equations.weights_of(PACKING_GAP), np.zeros(1))
            for image in self._images(part):
                curves += [image.part(run) for run in true_runs(image.nodes.packing_gap < _EQUAL_PACKINGS)]
        return [curve for curve in curves if len(curve) > 1]

    @cached_property
    @quiet
    def three_phase_lines(self) -> list[ThreePhaseLine]:
        points = self.joined([piece.three_phase_points for piece in self.pieces])
        points = points[self.window.excess(points) < 0]
        if not len(points):
            return []
        _, feed, incipient = self.equations.phases(points)
        phases = feed, incipient, boundary_stability(self.equations, points).trial_phase
        x1, eta = np.exp([phase.ln_x[0] for phase in phases]), np.array([phase.eta for phase in phases])
        lines: list[ThreePhaseLine] = []
        for row, level in enumerate((points.P if self.given == "T" else points.T).tolist()):
            if all(abs(level / line.level - 1) > _SAME_LEVEL for line in lines):
                lines.append(ThreePhaseLine(level, x1[eta[:, row].argsort(), row]))
        return lines


def _boiling_of_equation(equation: MixtureEquation, component: int, given: str, value: float) -> list[Array] | None:
    """T, P and the packings of the liquid and the vapour."""
    pure = equation.pure[component]
    R_ratio = equation.R / pure.R  # a reference equation has its own R, and its pressure is in proportion
    boiling = saturation.at_given(pure, given, np.array([value if given == "T" else value / R_ratio]))
    if boiling.failure[0]:
        return None
    return [
        boiling.Tr * pure.Tc,
        boiling.P * R_ratio,
        boiling.eta_l,
        boiling.eta_v,
    ]


def _boiling_of_two_branches(equation: MixtureEquation, component: int, given: str, value: float) -> list[Array] | None:
    """Where the vapour is ideal, and the pure liquid's ln(phi) is ln(P_sat/P)."""
    T, P = np.array([value]), np.array([value])
    if given == "T":
        P = np.exp(equation.pure_liquid_ln_phi(T, np.ones(1))[component])
    else:

        def ln_phi(ln_T: Array) -> tuple[Array, Array]:
            here, hotter = equation.pure_liquid_ln_phi(np.exp(ln_T + np.array([0, 1e-6])), P)[component][:, None]
            return np.nan_to_num(here, nan=-np.inf), (hotter - here) / 1e-6

        ln_Tc = np.log(equation.wilson_constants.Tc[component])
        T = np.exp(increasing_root(ln_phi, ln_Tc - 2, ln_Tc + 2, ln_Tc - 0.4, 0.2))
    if not abs(equation.pure_liquid_ln_phi(T, P)[component, 0]) < 1e-9:
        return None
    fixed = FixedTP.of(equation, T, P)
    alone = equation.composition(fixed.temperature_terms, np.eye(2)[:, [component]])
    return [T, P, *(alone.packing(fixed.rho_ideal, start, EXACT) for start in (equation.liquid_packing, AS_VAPOUR))]


def bubble_points_at(boundary: Boundary, z: Array) -> Crossings:
    """Every stable bubble point of these liquids, on a binary's boundary or a part of it."""
    return boundary.crossings(boundary.equations.weights_of(FEED_RATIO), feed_ratio_of(z), bubbles_only=True)
