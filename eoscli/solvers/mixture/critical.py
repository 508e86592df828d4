"""A mixture's critical points: where the spinodal's cubic form vanishes too (Heidemann and Khalil 1980)."""

from typing import NamedTuple

import numpy as np

from eoscli.constants import R
from eoscli.helmholtz.means import Composition, Curvature
from eoscli.helmholtz.mixture import Conditions, MixedEquation
from eoscli.numerics.arrays import Array, logistic, logit, quiet
from eoscli.solvers.mixture.phase import Phase, Surroundings, dot
from eoscli.solvers.mixture.stability import CRITICAL_MARGIN, judge
from eoscli.solvers.mixture.trace import Window

_SCAN_PACKINGS, _SCAN_T, _NEWTON_STEPS = 36, 28, 30
_STENCIL, _WEIGHTS = 4e-4 * np.array([1.0, -1, 2, -2]), np.array([8, -8, -1, 1]) / (12 * 4e-4)
_NUDGE = 1e-6


class CriticalPoints(NamedTuple):
    T: Array
    P: Array
    eta: Array


class Softest(NamedTuple):
    """The least curvature of G, which is negative inside the spinodal, and its direction."""

    curvature: Array
    direction: Array
    ideal: Array  # P/(R T)


def _curvature(
    equation: MixedEquation, conditions: Conditions, x: Array, eta: Array, ideal: Array | None = None
) -> tuple[Curvature, Array]:
    """At the pressure that is given, or else at the equation's own."""
    composition = Composition(equation, conditions, x)
    if ideal is None:
        ideal = equation.z_and_slope(eta, composition.isotherm())[0] * eta / composition.b
    return composition.ln_phi_and_curvature(eta, ideal)[1], ideal


def softest(equation: MixedEquation, x: Array, T: Array, eta: Array) -> Softest:
    curvature, ideal = _curvature(equation, equation.conditions(T), x, eta)
    values, vectors = np.linalg.eigh(curvature.stability_matrix(x))
    return Softest(np.where(np.isfinite(curvature.stiffness), values[:, 0], np.nan), vectors[:, :, 0].T, ideal)


def _conditions(equation: MixedEquation, z: Array, places: Array) -> Array:
    """Both vanish at a critical point. `places` are ln(T) and logit(eta/limit), by variant and point."""
    T, eta = np.exp(places[0].ravel()), equation.limit * logistic(places[1].ravel())
    x = z[:, None] + 0 * T
    least, direction, ideal = softest(equation, x, T, eta)
    variants = direction.reshape(len(direction), *places.shape[1:])
    direction = (variants * np.sign((variants * variants[:, :1]).sum(axis=0))).reshape(direction.shape)
    rise, moved = direction[0], direction[1:] * np.sqrt(x)
    cubic, conditions = -dot(moved, (moved / x) ** 2), equation.conditions(T)
    for step, weight in zip(_STENCIL, _WEIGHTS, strict=True):
        found = _curvature(equation, conditions, x + step * moved, eta * np.exp(step * rise), ideal)[0]
        along = np.einsum("in,ijn,jn->n", moved, found.amounts, moved)
        cubic += weight * (along + rise * (found.stiffness * rise + 2 * dot(found.cross, moved)))
    return np.array([least, cubic]).reshape(places.shape)


def _spinodal(equation: MixedEquation, z: Array, window: Window) -> Array:
    """Rough places on it, from a grid."""
    packing, Tc = equation.critical_packings @ z, max(own.Tc for own in equation.pure)
    ln_T = np.linspace(np.log(0.9 * min(window.T_min, Tc / 2)), np.log(1.6 * Tc), _SCAN_T)
    u = logit(np.linspace(0.25 * packing, min(3.9 * packing, 0.97 * equation.limit), _SCAN_PACKINGS) / equation.limit)
    grid = np.array(np.meshgrid(ln_T, u))
    T, eta = np.exp(grid[0].ravel()), equation.limit * logistic(grid[1].ravel())
    least = softest(equation, z[:, None] + 0 * T, T, eta).curvature.reshape(grid[0].shape)
    found = []
    for values, places in ((least, grid), (least.T, grid.swapaxes(1, 2))):
        first, last = values[:, :-1], values[:, 1:]
        found.append((places[..., :-1] + np.diff(places) * first / (first - last))[:, first * last < 0])
    return np.hstack(found)


@quiet
def critical_points(equation: MixedEquation, z: Array, window: Window) -> CriticalPoints:
    """The stable ones, the hottest first. Newton's method starts from all along the spinodal."""
    places, solved = _spinodal(equation, z, window), [np.empty((2, 0))]
    for _ in range(_NEWTON_STEPS):
        if not places.size:
            break
        found = _conditions(equation, z, places[:, None] + _NUDGE * np.eye(3)[1:, :, None])
        (least, cubic), ((a, b), (c, d)) = found[:, 0], (found[:, 1:] - found[:, :1]) / _NUDGE
        step = np.array([b * cubic - d * least, c * least - a * cubic]) / (a * d - b * c)
        length = np.abs(step / [[0.05], [0.15]]).max(axis=0)
        places = places + step / np.maximum(1, length)
        solved.append(places[:, length < 1e-7])
        is_open = (length >= 1e-7) & (length < 30) & (places[0] > np.log(window.T_min) - 0.3)
        places = _distinct(places[:, is_open], 1e-3)
    ln_T, u = _distinct(np.hstack(solved), 1e-6)[:, ::-1]
    T, eta, x = np.exp(ln_T), equation.limit * logistic(u), z[:, None] + 0 * u
    if len(T):
        P = softest(equation, x, T, eta).ideal * R * T
        is_kept = (T >= window.T_min) & (P > 0) & (P <= window.P_max)
        T, P, eta, x = T[is_kept], P[is_kept], eta[is_kept], x[:, is_kept]
    if not len(T):
        return CriticalPoints(T, T, T)
    around = Surroundings.of(equation, T, P)
    phase = Phase(np.log(x), eta, Composition(equation, around.conditions, x).ln_phi(eta, around.ideal))
    is_stable = ~judge(around, [phase], CRITICAL_MARGIN).is_unstable
    return CriticalPoints(T[is_stable], P[is_stable], eta[is_stable])


def _distinct(places: Array, tolerance: float) -> Array:
    places = places[:, places[0].argsort()]
    return places[:, np.append(True, np.abs(np.diff(places)).max(axis=0) > tolerance)[: places.shape[1]]]
