"""A binary's bubble points at given T and x, from a rough pressure: the quick way, for data.

A few steps of successive substitution start Newton's method on the saturation equations. Stability is not tested, so
the liquid may be one that would split.
"""

import numpy as np

from eoscli.helmholtz.mixture import AS_VAPOUR, MixtureEquation
from eoscli.numerics.arrays import Array, quiet
from eoscli.numerics.fractions import ln_sum, normalized
from eoscli.solvers.mixture.binary import BinaryBoundary, bubble_points_at
from eoscli.solvers.mixture.phase import ROUGH, FixedTP
from eoscli.solvers.mixture.saturation import SaturationEquations
from eoscli.solvers.mixture.unknowns import FEED_RATIO, LN_T, BoundaryPoints, binary_ln_z, feed_ratio_of
from eoscli.solvers.mixture.wilson import wilson_ln_K
from eoscli.solvers.mixture.window import Window

_SUBSTITUTIONS = 4
_LN_P_STEPS = -3.0, 0.7  # the longest, down and up
_LN_P_RETREAT = -0.3  # where the pressure is so high that the vapour has no root of its own
_DISTINCT_ROOTS = 0.9  # a vapour's packing is below this share of the liquid's
_NEWTON_STEPS = 12
_TOLERANCE = 1e-7
_BOILING_STEPS, _SAME_PRESSURE = 60, 1e-11
_CLEARLY_APART = 0.5  # a separation of the phases


@quiet
def bubble_points(
    equations: SaturationEquations, T: Array, z: Array, P: Array, guesses: BoundaryPoints | None = None
) -> BoundaryPoints:
    """With NaN where Newton's method finds none."""
    points = BoundaryPoints.unknown(2, len(T)) if guesses is None else _polished(equations, guesses)
    for substitutions in (_SUBSTITUTIONS, 0):
        if len(rows := np.flatnonzero(~points.is_solved)):
            points[rows] = _polished(equations, _rough(equations, T[rows], z[:, rows], P[rows], substitutions))
    return points


def raoult_pressure(equation: MixtureEquation, T: Array, z: Array) -> Array:
    return np.asarray((z * np.exp(wilson_ln_K(equation, T, 1.0))).sum(axis=0))


@quiet
def boiling_points(equations: SaturationEquations, z: Array, P: Array) -> BoundaryPoints:
    """At given P instead of T. ln(P) is nearly linear in 1/T, with the slope of Wilson's K-values."""
    equation, points = equations.equation, None
    Tc, _, slope = equation.wilson_constants
    T = 0.7 * Tc[:, 0] @ z
    for step in range(_BOILING_STEPS):
        if step >= _SUBSTITUTIONS:
            points = bubble_points(equations, T, z, raoult_pressure(equation, T, z), points)
        excess = np.log((raoult_pressure(equation, T, z) if points is None else points.P) / P)
        if points is not None and not (np.abs(excess) > _SAME_PRESSURE).any():
            break
        y = z * np.exp(wilson_ln_K(equation, T, P))
        T = 1 / (1 / T + np.nan_to_num(excess) * y.sum(axis=0) / ((slope * Tc)[:, 0] @ y))
        if points is not None:
            points.unknowns[LN_T] = np.log(T)
    assert points is not None
    return BoundaryPoints(np.where(np.abs(excess) <= _SAME_PRESSURE, points.unknowns, np.nan))


def _rough(equations: SaturationEquations, T: Array, z: Array, P: Array, substitutions: int) -> BoundaryPoints:
    ln_z, fixed = binary_ln_z(feed_ratio_of(z)), FixedTP.of(equations.equation, T, P)
    liquid = fixed.phase(ln_z, equations.equation.liquid_packing, ROUGH)
    vapour = fixed.phase(normalized(liquid.ln_f), AS_VAPOUR, ROUGH)
    for _ in range(substitutions):
        ln_Y = liquid.ln_f - vapour.ln_phi
        has_vapour = vapour.eta < _DISTINCT_ROOTS * liquid.eta
        factor = np.exp(np.where(has_vapour, ln_sum(ln_Y).clip(*_LN_P_STEPS), _LN_P_RETREAT))
        P, fixed = P * factor, fixed._replace(rho_ideal=fixed.rho_ideal * factor)
        liquid, vapour = fixed.phase(ln_z, liquid.eta, ROUGH), fixed.phase(normalized(ln_Y), AS_VAPOUR, ROUGH)
    return equations.points_of(T, P, liquid, vapour)


def _polished(equations: SaturationEquations, guesses: BoundaryPoints) -> BoundaryPoints:
    solution = equations.solve(guesses, np.full(len(guesses), FEED_RATIO), _NEWTON_STEPS, _TOLERANCE)
    # Inside the spinodal there are false solutions, close to the trivial one.
    is_real = solution.is_outside_spinodal | (equations.separation(solution.points) > _CLEARLY_APART)
    is_bubble_point = solution.is_solved & is_real & (solution.points.packing_gap < 0)
    return BoundaryPoints(np.where(is_bubble_point, solution.points.unknowns, np.nan))


@quiet
def with_missing_traced(
    equations: SaturationEquations, T: Array, z: Array, P: Array, points: BoundaryPoints
) -> BoundaryPoints:
    """Where Newton's method found none, the stable bubble point nearest to P on the whole isotherm, if there is one."""
    points, is_missing = points.copy(), ~points.is_solved
    for value in set(T[is_missing].tolist()):
        rows = np.flatnonzero(is_missing & (T == value))
        boundary = BinaryBoundary(equations.equation, "T", value, Window.isothermal(value, 2 * P[rows].max()))
        indices, candidates, _ = bubble_points_at(boundary, z[:, rows])
        nearest_last = np.argsort(-np.abs(candidates.ln_P - np.log(P[rows[indices]])))
        points[rows[indices[nearest_last]]] = candidates[nearest_last]
    return points
