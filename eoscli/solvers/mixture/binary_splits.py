"""Tie lines of a binary at fixed T or P, for the curves that touch no pure end: flashes of states inside the spinodal.

A two-phase band can be a few mK wide, but it is never narrow in the packing. So the smallest eigenvalue of the
stability matrix is scanned over composition and packing. A loop too small for that grid shows as a dip, which is then
searched on finer grids.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array, logistic
from eoscli.numerics.roots import secant_root
from eoscli.solvers.mixture.critical import smallest_eigenpair
from eoscli.solvers.mixture.curve import Curve
from eoscli.solvers.mixture.flash import flash
from eoscli.solvers.mixture.phase import EXACT, FixedTP, Phase
from eoscli.solvers.mixture.saturation import SaturationEquations
from eoscli.solvers.mixture.unknowns import LN_P, LN_T, BoundaryPoints
from eoscli.solvers.mixture.window import Window

_RATIO_STEP = 5.2 / 24  # in asinh(ln(x1/x2))
_RATIOS = np.sinh(np.linspace(-2.6, 2.6, 25))  # ln(x1/x2), from x1 = 0.001 to 0.999
_DENSITIES = np.linspace(0.08, 1, 22)  # shares of the packing at the window's edge
_SHALLOWEST_DIP = 0.3
_MOST_DIPS = 4
_ZOOM_POINTS = 5  # along each side of a finer grid
_ZOOMS = 7  # each halves the spacing
_MOST_FLASHES = 40
_CLEAR_OF_CURVE = 0.005  # in x1: more than the error of a point that is only predicted


class _Samples(NamedTuple):
    eigenvalue: Array  # infinite outside the window
    x1: Array
    T: Array
    P: Array

    def at(self, rows: Array) -> "_Samples":
        return _Samples(*(array[rows] for array in self))


def tie_lines(equations: SaturationEquations, value: float, window: Window, known: Sequence[Curve]) -> BoundaryPoints:
    """`known` are stable curves, whose own tie lines need not be found again."""
    samples = _Samples(*map(np.concatenate, zip(*_likely_splits(equations, value, window), strict=True)))
    for curve in known:
        samples = samples.at(~_is_on_tie_line(curve, samples))
    _, x1, T, P = samples
    if not len(T):
        return BoundaryPoints.unknown(2)
    flashed = flash(equations.equation, np.array([x1, 1 - x1]), T, P)
    points, slots = flashed.phases()
    points, slots = points[slots > 0], slots[slots > 0]  # each phase with the one before it
    feed, incipient = (
        Phase(np.log(flashed.x[own, :, points].T), flashed.eta[own, points], ln_phi=np.empty(0))
        for own in (slots, slots - 1)
    )
    return equations.points_of(T[points], P[points], feed, incipient)


def _is_on_tie_line(curve: Curve, samples: _Samples) -> Array:
    """Whether each lies well between the two phases of one of the curve's points, which are then its flash."""
    row, levels = (LN_P, samples.P) if curve.equations.fixed == LN_T else (LN_T, samples.T)
    crossed, positions = curve.crossings(curve.equations.weights_of(row), np.log(levels))
    ln_z, ln_y = curve.equations.ln_fractions(curve.predicted(positions)[0])
    z1, y1 = np.exp(ln_z[0]), np.exp(ln_y[0])
    is_between = np.abs(samples.x1[crossed] - (z1 + y1) / 2) < np.abs(y1 - z1) / 2 - _CLEAR_OF_CURVE
    return np.asarray(np.bincount(crossed[is_between], minlength=len(levels)) > 0)


def _likely_splits(equations: SaturationEquations, value: float, window: Window) -> list[_Samples]:
    grid = np.array(np.meshgrid(_RATIOS, _DENSITIES, indexing="ij"))
    samples = _sampled(equations, value, window, grid)
    unstable = np.flatnonzero(samples.eigenvalue < 0)
    # At the window's edge, a split may have no spinodal within the window.
    at_edge = np.flatnonzero((grid[1].ravel() == 1) & np.isfinite(samples.eigenvalue))
    splits = [samples.at(unstable[:: len(unstable) // _MOST_FLASHES + 1]), samples.at(at_edge)]
    if len(dips := _dips(samples.eigenvalue.reshape(grid[0].shape))):
        bottoms = _zoomed(equations, value, window, grid.reshape(2, -1)[:, dips])
        splits.append(bottoms.at(bottoms.eigenvalue < 0))
    return splits


def _dips(eigenvalues: Array) -> Array:
    """The flat indices of the deepest minima on the grid that are just above zero."""
    neighbourhoods = np.lib.stride_tricks.sliding_window_view(np.pad(eigenvalues, 1, constant_values=np.inf), (3, 3))
    is_minimum = eigenvalues == neighbourhoods.min(axis=(2, 3))
    dips = np.flatnonzero(is_minimum & (eigenvalues > 0) & (eigenvalues < _SHALLOWEST_DIP))
    return dips[eigenvalues.ravel()[dips].argsort()[:_MOST_DIPS]]


def _zoomed(equations: SaturationEquations, value: float, window: Window, centres: Array) -> _Samples:
    """The bottom of each dip."""
    count = centres.shape[1]
    widths = np.array([_RATIO_STEP * np.hypot(1, centres[0]), np.full(count, _DENSITIES[1] - _DENSITIES[0])])
    side = np.linspace(-1, 1, _ZOOM_POINTS)
    offsets = np.array(np.meshgrid(side, side)).reshape(2, 1, -1)
    for _ in range(_ZOOMS):
        grids = centres[:, :, None] + widths[:, :, None] * offsets
        samples = _sampled(equations, value, window, grids)
        lowest = samples.eigenvalue.reshape(count, -1).argmin(axis=1) + _ZOOM_POINTS**2 * np.arange(count)
        centres, widths = grids.reshape(2, -1)[:, lowest], widths / 2
    return samples.at(lowest)


def _sampled(equations: SaturationEquations, value: float, window: Window, grid: Array) -> _Samples:
    """`grid` has ln(x1/x2) and a share of the densest packing along its first axis."""
    equation, is_isothermal = equations.equation, equations.fixed == LN_T
    ratio, share = grid.reshape(2, -1)
    x = logistic(np.array([ratio, -ratio]))
    # The fluid is densest just inside the window's highest pressure, or its lowest temperature.
    T = np.full(len(ratio), value if is_isothermal else window.T_min * 1.0001)
    P = np.full(len(ratio), window.P_max * 0.999 if is_isothermal else value)
    edge = FixedTP.of(equation, T, P)
    densest = equation.composition(edge.temperature_terms, x).packing(edge.rho_ideal, equation.liquid_packing, EXACT)
    eta = densest * np.minimum(share, 1)

    def excess_Z(inverse_T: Array) -> Array:
        """It is nearly linear at constant packing."""
        composition = equation.composition(equation.temperature_terms(1 / inverse_T), x)
        return np.asarray(value * composition.b * inverse_T / (eta * equation.R) - composition.compressibility(eta))

    if not is_isothermal:
        T = 1 / secant_root(excess_Z, 0.5 / T, 0.9 / T, 1 / window.T_max, 1 / window.T_min)
    eigenvalue, _, rho_ideal = smallest_eigenpair(equation, x, T, eta)
    if is_isothermal:
        P = rho_ideal * equation.R * T
    is_in_window = (P > 0) & (P <= window.P_max) & np.isfinite(eigenvalue)
    return _Samples(np.where(is_in_window, eigenvalue, np.inf), x[0], T, P)
