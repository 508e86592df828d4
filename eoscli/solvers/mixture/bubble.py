"""A binary's bubble points at given T and x, from a rough pressure: the quick way, for data."""

import numpy as np

from eoscli.numerics.arrays import Array, quiet
from eoscli.solvers.mixture.binary import binary_boundary, ratio_of
from eoscli.solvers.mixture.curve import only
from eoscli.solvers.mixture.equilibrium import GAP, LN_P, LN_T, RATIO, TwoPhases, ln_feed
from eoscli.solvers.mixture.phase import AS_VAPOUR, ROUGH, Surroundings, ln_sum, normalized
from eoscli.solvers.mixture.trace import Window

_SUBSTITUTIONS, _NEWTON_STEPS = 4, 12
_CLEARLY_APART = 0.5


@quiet
def bubble_points(system: TwoPhases, T: Array, z: Array, P: Array, guesses: Array | None = None) -> Array:
    """States, with NaN where Newton's method finds none. The liquid may be one that would split."""
    states = np.full((7, len(T)), np.nan) if guesses is None else _polished(system, guesses)
    for substitutions in (_SUBSTITUTIONS, 0):
        if len(rows := np.flatnonzero(np.isnan(states[GAP]))):
            states[:, rows] = _polished(system, _rough(system, T[rows], z[:, rows], P[rows], substitutions))
    return states


def _rough(system: TwoPhases, T: Array, z: Array, P: Array, substitutions: int) -> Array:
    equation = system.equation
    ln_z, around = ln_feed(ratio_of(z)), Surroundings.of(equation, T, P)
    liquid = around.phase(ln_z, equation.liquid_packing, ROUGH)
    vapour = around.phase(normalized(liquid.potentials), AS_VAPOUR, ROUGH)
    for _ in range(substitutions):
        ln_W = liquid.potentials - vapour.ln_phi
        # A vapour that has no root of its own is at too high a pressure.
        rise = np.exp(np.where(vapour.eta < 0.9 * liquid.eta, ln_sum(ln_W).clip(-3, 0.7), -0.3))
        P, around = P * rise, around._replace(ideal=around.ideal * rise)
        liquid, vapour = around.phase(ln_z, liquid.eta, ROUGH), around.phase(normalized(ln_W), AS_VAPOUR, ROUGH)
    return system.state_of(T, P, liquid, vapour)


def _polished(system: TwoPhases, guesses: Array) -> Array:
    found = system.solve(guesses, np.full(guesses.shape[1], RATIO), _NEWTON_STEPS, 1e-7)
    # Inside the spinodal there are false solutions, close to the trivial one.
    is_real = found.is_metastable | (system.separation(found.states) > _CLEARLY_APART)
    return np.where(found.is_solved & is_real & (found.states[GAP] < 0), found.states, np.nan)


@quiet
def completed(system: TwoPhases, T: Array, z: Array, P: Array, states: Array) -> Array:
    """Where Newton's method found none, the stable bubble point nearest to P on the whole isotherm, if there is one."""
    states, is_missing = states.copy(), np.isnan(states[GAP])
    for value in set(T[is_missing].tolist()):
        rows = np.flatnonzero(is_missing & (T == value))
        boundary = binary_boundary(system.equation, LN_T, value, Window.isothermal(value, 2 * P[rows].max()))
        indices, found, _ = boundary.at(only(RATIO, system), ratio_of(z[:, rows]), bubbles_only=True)
        order = np.argsort(-np.abs(found[LN_P] - np.log(P[rows[indices]])))
        states[:, rows[indices[order]]] = found[:, order]
    return states
