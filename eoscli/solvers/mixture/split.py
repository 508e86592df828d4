"""The least Gibbs energy of a feed that is shared among a given number of phases (Michelsen 1982, 1994).

Arrays are indexed by phase, component and point. Amounts are kept as logarithms, never as differences, since a phase
can hold 1e-22 of a component.
"""

from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array
from eoscli.numerics.cholesky import descent
from eoscli.solvers.mixture.phase import ROUGH, Phase, Surroundings, ln_sum, normalized

_SUBSTITUTIONS, _NEWTON_STEPS = 3, 120
# A phase that Newton's method keeps taking away shrinks by this factor each time, until it is dropped.
_SHRINKING, _STEPS_TO_VANISH = 0.03, 9
_SEED = 1e-3  # a new phase's first size, where substitution does not find a better one
_LN_SMALLEST = -600.0


class Split(NamedTuple):
    ln_beta: Array  # of each phase's share of the moles
    ln_x: Array
    eta: Array
    ln_phi: Array

    def at(self, points: Array) -> "Split":
        return Split(*(array.take(points, axis=-1) for array in self))

    def reordered(self, order: Array) -> "Split":
        """`order` has the indices of the phases to keep, for each point."""
        return Split(*(np.take_along_axis(x, order if x.ndim == 2 else order[:, None], axis=0) for x in self))

    @property
    def phases(self) -> list[Phase]:
        return [Phase(*arrays) for arrays in zip(*self[1:], strict=True)]

    def with_phase(self, phase: Phase) -> "Split":
        added = (np.full(len(phase.eta), -np.inf), *phase)
        return Split(*(np.concatenate([old, new[None]]) for old, new in zip(self, added, strict=True)))


def minimize(surroundings: Surroundings, ln_z: Array, start: Split) -> tuple[Split, Array, Array]:
    """The split; where it has converged; and the index of a phase that is not needed, or else -1.

    A phase of `start` that has no share yet is a new one. G never rises, so the search cannot fall back to the start.
    """
    is_new, most = start.ln_beta == -np.inf, (ln_z - start.ln_x).min(axis=1)  # that the feed could supply of each
    ln_n = _shared(ln_z, np.where(is_new, most + np.log(_SEED), start.ln_beta)[:, None] + start.ln_x)
    eta, lowest = start.eta, np.where(is_new.any(axis=0), _gibbs(start), np.inf)
    split = start._replace(ln_beta=np.where(is_new, most - np.log(2), start.ln_beta))
    for _ in range(_SUBSTITUTIONS):
        tried = _shared(ln_z, _fractions(ln_z, split)[:, None] - split.ln_phi)
        ln_beta = ln_sum(tried.swapaxes(0, 1))
        phases = [surroundings.phase(*own, ROUGH) for own in zip(tried - ln_beta[:, None], split.eta, strict=True)]
        split = Split(ln_beta, *map(np.array, zip(*phases, strict=True)))
        is_lower = (gibbs := _gibbs(split)) < lowest
        ln_n, eta, lowest = np.where(is_lower, tried, ln_n), np.where(is_lower, split.eta, eta), np.fmin(gibbs, lowest)
    return _newton(surroundings, ln_z, ln_n, eta)


def _gibbs(split: Split) -> Array:
    gibbs: Array = np.einsum("pin,pin->n", np.exp(split.ln_x + split.ln_beta[:, None]), split.ln_x + split.ln_phi)
    return gibbs


def _shared(ln_z: Array, ln_weights: Array) -> Array:
    """Each component is divided among the phases in these proportions."""
    ln_n: Array = ln_z + normalized(ln_weights)
    return ln_n


def _fractions(ln_z: Array, split: Split) -> Array:
    """ln(beta) of ideal solutions with these fugacity coefficients, by Newton's method on Michelsen's convex Q."""
    z, shares = np.exp(ln_z), np.exp(np.maximum(split.ln_phi.min(axis=0) - split.ln_phi, _LN_SMALLEST / 2))
    found, points = np.exp(split.ln_beta), np.arange(split.eta.shape[1])
    beta, z = found, z + np.zeros(len(points))
    for _ in range(30):
        ratios = shares / np.einsum("pn,pin->in", beta, shares) * beta[:, None]
        gradient = beta - np.einsum("pin,in->pn", ratios, z)
        hessian = np.einsum("pin,qin->pqn", ratios * z, ratios)
        scale = np.sqrt(np.einsum("ppn->pn", hessian))
        change = descent(hessian / (scale * scale[:, None]), gradient / scale) / scale
        change = np.nan_to_num(change / np.maximum(1, -change.min(axis=0) / 0.9))
        found[:, points] = beta = beta * (1 + change)
        # Towards a phase that is not needed the steps stay long, and Newton's method on G decides.
        is_open = (np.abs(change).max(axis=0) > 0.03) & ((change.min(axis=0) > -0.89) | (beta.min(axis=0) > 1e-4))
        points, beta, z, shares = (array.take(np.flatnonzero(is_open), axis=-1) for array in (points, beta, z, shares))
        if not len(points):
            break
    ln_beta: Array = np.log(found)
    return ln_beta


def _newton(surroundings: Surroundings, ln_z: Array, ln_n: Array, eta: Array) -> tuple[Split, Array, Array]:
    size = eta.shape[1]
    result = Split(np.empty(eta.shape), np.empty(ln_n.shape), np.empty(eta.shape), np.empty(ln_n.shape))
    is_converged, spare = np.zeros(size, bool), np.full(size, -1)
    points, last, fading = np.arange(size), np.full(size, np.inf), np.zeros(eta.shape, int)
    growth, shift = np.zeros_like(eta), np.zeros_like(ln_n)
    was_small = np.zeros(size, bool)
    for _ in range(_NEWTON_STEPS):
        # A phase's size changes linearly, which is exact near a boundary; and its composition in logarithms.
        step = np.log1p(growth)[:, None] + (shift / np.maximum(1 + growth, 0.5)[:, None]).clip(-30, 30)
        tried = _shared(ln_z, ln_n + step)
        ln_beta = ln_sum(tried.swapaxes(0, 1))
        starts = zip(tried - ln_beta[:, None], eta, strict=True)
        phases, slopes = zip(*(surroundings.phase_and_slopes(*start) for start in starts), strict=True)
        split = Split(ln_beta, *map(np.array, zip(*phases, strict=True)))
        potentials, gibbs = split.ln_x + split.ln_phi, _gibbs(split)
        noise = 1e-14 * (3 + np.abs(split.ln_phi).max(axis=(0, 1)))
        is_lower, mismatch = gibbs <= last + 3 * noise, np.abs(potentials[1:] - potentials[0]).max(axis=(0, 1))
        new_growth, new_shift, is_fading = _newton_step(split, slopes)
        ln_n, eta = np.where(is_lower, tried, ln_n), np.where(is_lower, split.eta, eta)
        growth, shift = np.where(is_lower, new_growth, growth / 3), np.where(is_lower, new_shift, shift / 3)
        last = np.where(is_lower, gibbs, last)
        # Only a step that is taken in full counts towards a phase's end.
        fading = np.where(is_lower, (fading + 1) * is_fading, 0)
        length = np.abs(shift).max(axis=(0, 1)) + np.abs(growth).max(axis=0)
        is_solved = is_lower & (mismatch < 30 * noise) & ((length < 1e-11) | was_small)
        was_small = mismatch < 30 * noise
        unneeded = np.where(fading.max(axis=0) >= _STEPS_TO_VANISH, fading.argmax(axis=0), _twin(split))
        is_done = is_solved | (unneeded >= 0) | ~(length > 1e-15)
        if len(rows := np.flatnonzero(is_done)):
            for kept, found in zip(result, split, strict=True):
                kept[..., points[rows]] = found[..., rows]
            is_converged[points[rows]], spare[points[rows]] = was_small[rows], unneeded[rows]
            rows = np.flatnonzero(~is_done)
            surroundings, ln_z = surroundings.at(rows), ln_z if ln_z.shape[1] == 1 else ln_z[:, rows]
            state = (points, ln_n, eta, last, growth, shift, fading, was_small)
            points, ln_n, eta, last, growth, shift, fading, was_small = (array.take(rows, axis=-1) for array in state)
        if not len(points):
            break
    return result, is_converged, spare


def _twin(split: Split) -> Array:
    """A phase that has become the same as another."""
    found = np.full(split.eta.shape[1], -1)
    for p in range(len(split.eta)):
        for q in range(p):
            gap = np.abs(split.ln_x[p] - split.ln_x[q]).max(axis=0) + np.abs(split.eta[p] / split.eta[q] - 1)
            found[gap < 1e-6] = p
    return found


def _newton_step(split: Split, slopes: tuple[Array, ...]) -> tuple[Array, Array, Array]:
    """Each phase's relative growth, the change of its ln(x), and which phase a whole step would take away.

    Each variable moves a component into one phase from those before it, scaled so that an ideal solution's
    curvature is 1.
    """
    count, size, _ = split.ln_x.shape
    beta, potentials = np.exp(split.ln_beta), split.ln_x + split.ln_phi
    n = np.exp(np.maximum(split.ln_x + split.ln_beta[:, None], _LN_SMALLEST))
    moves, before = np.zeros((count - 1, *n.shape)), n[0]
    for p in range(1, count):
        scale = np.sqrt(n[p]) * np.sqrt(before / (before + n[p]))
        moves[p - 1, :p], moves[p - 1, p], before = -scale * (n[:p] / before), scale, before + n[p]
    gradient = np.einsum("apin,pin->ain", moves, potentials - potentials[0]).reshape((count - 1) * size, -1)
    hessian = np.zeros((len(gradient), *gradient.shape))
    for p, own in enumerate(slopes):
        move = moves[:, p]
        hessian += ((own - 1)[None, :, None] * (move / beta[p]) * move[:, :, None, None]).reshape(hessian.shape)
    hessian[range(len(gradient)), range(len(gradient))] += 1
    change = np.einsum("apin,ain->pin", moves, descent(hessian, gradient).reshape(count - 1, size, -1))
    growth = change.sum(axis=1) / beta
    shift, least = change / n - growth[:, None], growth.min(axis=0)
    squares = np.einsum("pin,pin->pn", shift * shift, np.exp(split.ln_x))
    length = np.sqrt(squares / np.maximum(1 + growth, 1) ** 2).max(axis=0)
    to_nothing = -least / (1 - _SHRINKING)
    excess = np.maximum(np.maximum(to_nothing, 2 * length), 1)
    return growth / excess, shift / excess, (to_nothing == excess) & (growth == least)
