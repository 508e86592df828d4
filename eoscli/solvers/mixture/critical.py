"""A mixture's critical points (Heidemann and Khalil 1980), with the packing as one more variable of G.

The unknowns are ln(T) and logit(eta/limit). With u the eigenvector of the smallest eigenvalue of the stability matrix,

    that eigenvalue = 0                          the feed is on its spinodal
    the third derivative of G along u = 0        the cubic form

Newton's method starts from all along the spinodal, and each solution is then tested for stability.
"""

from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.numerics.arrays import Array, logistic, logit, quiet
from eoscli.numerics.fractions import dot
from eoscli.solvers.mixture.phase import FixedTP
from eoscli.solvers.mixture.stability import CRITICAL_MARGIN, stability_test
from eoscli.solvers.mixture.window import Window

# The grid on which the spinodal is sought
_GRID_PACKINGS, _GRID_TEMPERATURES = 36, 28
_PACKING_RANGE = 0.25, 3.9  # times the mean critical packing
_BELOW_LIMIT = 0.97
_HOTTEST = 1.6  # times the highest critical temperature

# The third derivative is a central difference of the fourth order, of the second.
_STENCIL_STEP = 4e-4
_STENCIL = _STENCIL_STEP * np.array([1.0, -1, 2, -2])
_STENCIL_WEIGHTS = np.array([8, -8, -1, 1]) / (12 * _STENCIL_STEP)
_JACOBIAN_STEP = 1e-6

_NEWTON_STEPS = 30
_LONGEST_STEPS = np.array([[0.05], [0.15]])  # in the two unknowns
_CONVERGED, _ASTRAY = 1e-7, 30  # lengths of a step, in those units
_FAR_TOO_COLD = 0.3  # in ln(T), below the window
_SAME_ROOT = 0.05  # in the packing, which T and P fix poorly there
_SAME_START, _SAME_POINT = 1e-3, 1e-6


class CriticalPoints(NamedTuple):
    T: Array
    P: Array
    eta: Array


class Eigenpair(NamedTuple):
    value: Array  # negative inside the spinodal
    vector: Array
    rho_ideal: Array  # P/(R T), at the equation's own pressure


def smallest_eigenpair(equation: MixtureEquation, x: Array, T: Array, eta: Array) -> Eigenpair:
    """Of the stability matrix."""
    composition = equation.composition(equation.temperature_terms(T), x)
    rho_ideal = composition.compressibility(eta) * eta / composition.b
    derivatives = composition.ln_phi_and_derivatives(eta, rho_ideal)[1]
    values, vectors = np.linalg.eigh(derivatives.stability_matrix(x))
    return Eigenpair(np.where(np.isfinite(derivatives.dp_drho), values[:, 0], np.nan), vectors[:, :, 0].T, rho_ideal)


@quiet
def critical_points(equation: MixtureEquation, z: Array, window: Window) -> CriticalPoints:
    """The stable ones in the window, the hottest first."""
    unknowns = _newton(equation, z, _rough_spinodal(equation, z, window), window)[:, ::-1]
    if not unknowns.size:
        return CriticalPoints(*np.empty((3, 0)))
    x, T, eta = _state(equation, z, unknowns)
    P = smallest_eigenpair(equation, x, T, eta).rho_ideal * equation.R * T
    is_kept = (T >= window.T_min) & (P > 0) & (P <= window.P_max)
    if is_kept.any():
        fixed = FixedTP.of(equation, T[is_kept], P[is_kept])
        phase = fixed.phase_at_packing(np.log(x[:, is_kept]), eta[is_kept])
        root = fixed.phase(phase.ln_x, phase.eta)  # which is another, if the point lies on a false loop
        is_real = np.abs(root.eta / phase.eta - 1) < _SAME_ROOT
        is_kept[is_kept] = is_real & ~stability_test(fixed, [phase], CRITICAL_MARGIN).is_unstable
    return CriticalPoints(T[is_kept], P[is_kept], eta[is_kept])


def _state(equation: MixtureEquation, z: Array, unknowns: Array) -> tuple[Array, Array, Array]:
    """x, T and eta, flattened."""
    ln_T, packing = unknowns.reshape(2, -1)
    return z[:, None] + np.zeros(len(ln_T)), np.exp(ln_T), equation.limit * logistic(packing)


def _rough_spinodal(equation: MixtureEquation, z: Array, window: Window) -> Array:
    """The unknowns wherever the smallest eigenvalue changes its sign between two points of a grid."""
    Tc = equation.wilson_constants.Tc.max()
    least_dense, densest = np.multiply(_PACKING_RANGE, equation.critical_packings @ z)
    eta = np.linspace(least_dense, min(densest, _BELOW_LIMIT * equation.limit), _GRID_PACKINGS)
    ln_T = np.linspace(np.log(0.9 * min(window.T_min, Tc / 2)), np.log(_HOTTEST * Tc), _GRID_TEMPERATURES)
    grid = np.array(np.meshgrid(ln_T, logit(eta / equation.limit)))
    eigenvalues = smallest_eigenpair(equation, *_state(equation, z, grid)).value.reshape(grid[0].shape)
    zeros = []
    for values, unknowns in ((eigenvalues, grid), (eigenvalues.T, grid.swapaxes(1, 2))):
        before, after = values[:, :-1], values[:, 1:]
        interpolated = unknowns[..., :-1] + np.diff(unknowns) * before / (before - after)
        zeros.append(interpolated[:, before * after < 0])
    return np.hstack(zeros)


def _critical_conditions(equation: MixtureEquation, z: Array, unknowns: Array) -> Array:
    """The eigenvalue and the cubic form. `unknowns` are indexed by unknown, by variant of a point, and by point."""
    x, T, eta = _state(equation, z, unknowns)
    eigenvalue, vector, rho_ideal = smallest_eigenpair(equation, x, T, eta)
    # The cubic form's sign goes with the vector's, so the variants of a point must agree on that.
    by_variant = vector.reshape(len(vector), *unknowns.shape[1:])
    vector = (by_variant * np.sign((by_variant * by_variant[:, :1]).sum(axis=0))).reshape(vector.shape)
    d_ln_eta, dn = vector[0], vector[1:] * np.sqrt(x)
    cubic_form = -dot(dn, (dn / x) ** 2)  # of the entropy of mixing
    terms = equation.temperature_terms(T)
    for step, weight in zip(_STENCIL, _STENCIL_WEIGHTS, strict=True):
        composition = equation.composition(terms, x + step * dn)
        moved = composition.ln_phi_and_derivatives(eta * np.exp(step * d_ln_eta), rho_ideal)[1]
        in_amounts = np.einsum("in,ijn,jn->n", dn, moved.dlnphi_dn, dn)
        cubic_form += weight * (in_amounts + d_ln_eta * (moved.dp_drho * d_ln_eta + 2 * dot(moved.dresidual_dn, dn)))
    return np.array([eigenvalue, cubic_form]).reshape(unknowns.shape)


def _newton(equation: MixtureEquation, z: Array, unknowns: Array, window: Window) -> Array:
    """The distinct solutions that these starts lead to, the coldest first."""
    variants = _JACOBIAN_STEP * np.array([[0, 1, 0], [0, 0, 1]])[:, :, None]
    solutions = [np.empty((2, 0))]
    for _ in range(_NEWTON_STEPS):
        if not unknowns.size:
            break
        conditions = _critical_conditions(equation, z, unknowns[:, None] + variants)
        eigenvalue, cubic_form = conditions[:, 0]
        (a, b), (c, d) = (conditions[:, 1:] - conditions[:, :1]) / _JACOBIAN_STEP
        step = np.array([b * cubic_form - d * eigenvalue, c * eigenvalue - a * cubic_form]) / (a * d - b * c)
        length = np.abs(step / _LONGEST_STEPS).max(axis=0)
        unknowns = unknowns + step / np.maximum(1, length)
        solutions.append(unknowns[:, length < _CONVERGED])
        is_open = (length >= _CONVERGED) & (length < _ASTRAY) & (unknowns[0] > np.log(window.T_min) - _FAR_TOO_COLD)
        unknowns = _distinct(unknowns[:, is_open], _SAME_START)
    return _distinct(np.hstack(solutions), _SAME_POINT)


def _distinct(unknowns: Array, tolerance: float) -> Array:
    """In order of temperature."""
    unknowns = unknowns[:, unknowns[0].argsort()]
    is_new = np.ones(unknowns.shape[1], bool)
    is_new[1:] = np.abs(np.diff(unknowns)).max(axis=0) > tolerance
    return unknowns[:, is_new]
