"""The phase envelope: the boundary of one feed in T and P.

It is traced from a dew point at low pressure. A coarse grid of stability tests then shows any piece that is not joined
to that curve, as a change of stability which no known curve explains.
"""

import numpy as np

from eoscli.helmholtz.mixture import AS_VAPOUR, MixtureEquation
from eoscli.numerics.arrays import Array, quiet
from eoscli.numerics.fractions import dot, ln_sum, normalized
from eoscli.numerics.roots import increasing_root
from eoscli.solvers.mixture.boundary import Boundary
from eoscli.solvers.mixture.phase import FixedTP, Phase
from eoscli.solvers.mixture.saturation import SaturationEquations
from eoscli.solvers.mixture.stability import Stability, stability_test
from eoscli.solvers.mixture.unknowns import LN_P, LN_T, BoundaryPoints
from eoscli.solvers.mixture.wilson import wilson_ln_K
from eoscli.solvers.mixture.window import Window

START_PRESSURE = 1e4  # Pa
_BELOW_WINDOW = 0.8  # from a start just outside the window, the curve need be followed only one way

# The first dew point only has to be near enough for Newton's method.
_DEW_SUBSTITUTIONS = 30
_ROUGH_LN_T = 0.005
_ROUGH_X = 0.02
_LONGEST_LN_T_STEP = 0.1
_DAMPING = 0.8

_GRID_TEMPERATURES, _GRID_PRESSURES = 12, 10
_HOTTEST_GRID = 1.3  # times the highest critical temperature
_IN_CELL = 1e-3  # in ln(T) or ln(P): a curve this near a cell of the grid explains it
_SECTIONS, _NARROWINGS = 16, 3  # by which a change of stability is placed within its cell
_TRIAL_SUBSTITUTIONS = 10


@quiet
def envelope(equation: MixtureEquation, z: Array, window: Window) -> Boundary:
    boundary, ln_z = Boundary(SaturationEquations(equation, z), window), np.log(z)[:, None]
    lowest_Pc = equation.wilson_constants.Pc.min()
    for P in (min(_BELOW_WINDOW * max(START_PRESSURE, window.P_min), lowest_Pc / 10), lowest_Pc / 3):
        if not boundary.curves_traced:
            boundary.explore(_rough_dew_point(boundary.equations, ln_z, np.array([P])))
    if not equation.has_critical_points:  # so the bubble curve is not joined to the dew curve
        boundary.explore(_bubble_points_of_ideal_vapour(boundary.equations, ln_z, window))
    _find_separate_pieces(boundary, ln_z)
    if not boundary.curves_traced:
        boundary.has_loose_end = True
    return boundary


def _wilson_dew_temperature(equation: MixtureEquation, ln_z: Array, P: Array) -> Array:
    """At which sum z_i/K_i = 1. Its logarithm is nearly linear in 1/T."""
    Tc, _, slope = equation.wilson_constants

    def ln_total(inverse_T: Array) -> tuple[Array, Array]:
        ln_X = ln_z - wilson_ln_K(equation, 1 / inverse_T, P)
        return ln_sum(ln_X), dot(np.exp(normalized(ln_X)), slope * Tc)

    return 1 / increasing_root(ln_total, 0.0, 100 / Tc.min(), np.array([1 / Tc.min()]))


def _rough_dew_point(equations: SaturationEquations, ln_z: Array, P: Array) -> BoundaryPoints:
    """By Wilson's K-values, and then by substitution."""
    equation = equations.equation
    Tc, _, slope = equation.wilson_constants
    T = _wilson_dew_temperature(equation, ln_z, P)
    ln_x = normalized(ln_z - wilson_ln_K(equation, T, P))
    for _ in range(_DEW_SUBSTITUTIONS):
        fixed = FixedTP.of(equation, T, P)
        vapour, liquid = fixed.phase(ln_z, AS_VAPOUR), fixed.phase(ln_x, equation.liquid_packing)
        if liquid.eta[0] > 2 * vapour.eta[0]:
            ln_X = vapour.ln_f - liquid.ln_phi
            ln_T_step = ln_sum(ln_X) * T / dot(np.exp(ln_x), slope * Tc)
            if abs(ln_T_step[0]) < _ROUGH_LN_T and np.abs(np.exp(ln_x) - np.exp(normalized(ln_X))).max() < _ROUGH_X:
                break
            ln_x = normalized(ln_X)
        else:  # too hot for a liquid's root
            ln_T_step = np.array([-_LONGEST_LN_T_STEP])
        T = T * np.exp(_DAMPING * ln_T_step.clip(-_LONGEST_LN_T_STEP, _LONGEST_LN_T_STEP))
    return equations.points_of(T, P, vapour, liquid)


def _bubble_points_of_ideal_vapour(equations: SaturationEquations, ln_z: Array, window: Window) -> BoundaryPoints:
    equation = equations.equation
    T = (0.65 * equation.wilson_constants.Tc.T @ np.exp(ln_z)).ravel().clip(window.T_min, window.T_max)
    ln_f = FixedTP.of(equation, T, np.ones(1)).phase(ln_z, equation.liquid_packing).ln_f
    fixed = FixedTP.of(equation, T, np.exp(ln_sum(ln_f)))
    liquid, vapour = fixed.phase(ln_z, equation.liquid_packing), fixed.phase(normalized(ln_f), AS_VAPOUR)
    return equations.points_of(T, fixed.P, liquid, vapour)


def _feed_stability(equation: MixtureEquation, ln_z: Array, ln_TP: Array) -> tuple[Phase, Stability]:
    """`ln_TP` has ln(T) and ln(P) along its first axis."""
    T, P = np.exp(ln_TP.reshape(2, -1))
    fixed = FixedTP.of(equation, T, P)
    feed = fixed.phase_of_least_gibbs(ln_z + np.zeros(len(T)))
    return feed, stability_test(fixed, [feed])


def _find_separate_pieces(boundary: Boundary, ln_z: Array) -> None:
    equation, window = boundary.equations.equation, boundary.window
    hottest = max(min(window.T_max, _HOTTEST_GRID * equation.wilson_constants.Tc.max()), 1.1 * window.T_min)
    ln_T = np.linspace(np.log(window.T_min), np.log(hottest), _GRID_TEMPERATURES)
    ln_P = np.linspace(np.log(max(window.P_min, START_PRESSURE)), np.log(window.P_max), _GRID_PRESSURES)
    grid = np.array(np.meshgrid(ln_T, ln_P, indexing="ij"))
    is_unstable = _feed_stability(equation, ln_z, grid)[1].is_unstable.reshape(len(ln_T), len(ln_P))
    _explore_lines(boundary, ln_z, grid, is_unstable, are_isotherms=True)
    _explore_lines(boundary, ln_z, grid.swapaxes(1, 2), is_unstable.T, are_isotherms=False)


def _explore_lines(boundary: Boundary, ln_z: Array, grid: Array, is_unstable: Array, are_isotherms: bool) -> None:
    """`is_unstable` has a row for each line of the grid. A cell is the stretch between two points of a line."""
    ln_T, ln_P = grid
    lines, along = (ln_T[:, 0], ln_P[0]) if are_isotherms else (ln_P[:, 0], ln_T[0])
    weights = boundary.equations.weights_of(LN_T if are_isotherms else LN_P)
    is_unexplained = is_unstable[:, 1:] != is_unstable[:, :-1]
    while is_unexplained.any():
        for piece in boundary.pieces:
            crossed_lines, positions = piece.curve.crossings(weights, lines)
            points = piece.curve.predicted(positions)[0]
            places = (points.ln_P if are_isotherms else points.ln_T)[:, None]
            is_in_cell = (places > along[:-1] - _IN_CELL) & (places < along[1:] + _IN_CELL)
            np.logical_and.at(is_unexplained, crossed_lines, ~is_in_cell)
        if is_unexplained.any():
            line, cell = np.argwhere(is_unexplained)[0]
            is_unexplained[line, cell] = False
            stable, unstable = grid[:, line, cell], grid[:, line, cell + 1]
            if is_unstable[line, cell]:
                stable, unstable = unstable, stable
            boundary.explore(_just_unstable(boundary.equations, ln_z, stable, unstable))


def _just_unstable(equations: SaturationEquations, ln_z: Array, stable: Array, unstable: Array) -> BoundaryPoints:
    """A rough boundary point between a stable and an unstable pair of ln(T) and ln(P)."""
    for _ in range(_NARROWINGS):
        ln_TP = np.linspace(stable, unstable, _SECTIONS + 1).T
        feed, stability = _feed_stability(equations.equation, ln_z, ln_TP)
        first = max(int(stability.is_unstable.argmax()), 1)
        stable, unstable = ln_TP[:, first - 1], ln_TP[:, first]
    T, P = np.exp(unstable[:, None])
    fixed = FixedTP.of(equations.equation, T, P)
    feed, incipient = feed.at(np.array([first])), stability.trial_phase.at(np.array([first]))
    for _ in range(_TRIAL_SUBSTITUTIONS):
        incipient = fixed.phase(normalized(feed.ln_f - incipient.ln_phi), incipient.eta)
    return equations.points_of(T, P, feed, incipient)
