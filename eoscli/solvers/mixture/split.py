"""The phase split: the least Gibbs energy of a feed z in a given number of phases (Michelsen 1982, 1994).

The unknowns are the amounts n_pi of each component i in each phase p, with sum_p n_pi = z_i. They minimize

    G = sum_p sum_i n_pi (ln x_pi + ln phi_pi)

at which each component has one fugacity in all phases. A few steps of successive substitution come first, with the
phase fractions from the multiphase Rachford-Rice problem; then Newton's method, which never lets G rise.

Arrays are indexed by phase, component and point. Amounts are kept as logarithms, never as differences, since a phase
can hold 1e-22 of a component.
"""

from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.mixture import select_points
from eoscli.numerics.arrays import Array
from eoscli.numerics.fractions import ln_sum, normalized
from eoscli.numerics.linear import descent
from eoscli.solvers.mixture.phase import ROUGH, FixedTP, Phase

NONE_SPARE = -1
_SUBSTITUTIONS = 4
_NEWTON_STEPS = 120
_SEED = 1e-3  # a new phase's first size, of the most that the feed could supply, unless substitution does better
_LN_SMALLEST = -600.0  # of an amount that is divided by
_LONGEST_LN_STEP = 30.0
# A phase that Newton's method keeps taking away shrinks by this factor at each step, and is dropped after so many.
_SHRINKING = 0.03
_STEPS_TO_VANISH = 9
_SAME_PHASE = 1e-6  # in ln(x) and the relative packing

_ROUNDING = 1e-14  # of ln(phi), relative to its size
_EQUAL_FUGACITIES = 30  # times the rounding
_CONVERGED_STEP = 1e-11
_STALLED_STEP = 1e-15

# The Rachford-Rice problem only gives Newton's method its start, so it is solved roughly.
_RACHFORD_RICE_STEPS = 30
_ROUGH_FRACTION = 0.03
_MOST_SHRINKAGE = 0.9  # of a phase fraction in one step
_SMALL_FRACTION = 1e-4


class Split(NamedTuple):
    ln_beta: Array  # of each phase's share of the moles
    ln_x: Array
    eta: Array
    ln_phi: Array

    @classmethod
    def of(cls, ln_beta: Array, phases: list[Phase]) -> "Split":
        return cls(ln_beta, *(np.array(arrays) for arrays in zip(*phases, strict=True)))

    @property
    def phase_count(self) -> int:
        return len(self.eta)

    @property
    def phases(self) -> list[Phase]:
        return [Phase(*arrays) for arrays in zip(self.ln_x, self.eta, self.ln_phi, strict=True)]

    @property
    def ln_f(self) -> Array:
        ln_f: Array = self.ln_x + self.ln_phi
        return ln_f

    @property
    def gibbs(self) -> Array:
        gibbs: Array = np.einsum("pin,pin->n", np.exp(self.ln_x + self.ln_beta[:, None]), self.ln_f)
        return gibbs

    def at(self, points: Array) -> "Split":
        return Split(*(array.take(points, axis=-1) for array in self))

    def least_dense_first(self) -> "Split":
        return self._with_phases(self.eta.argsort(axis=0)) if self.phase_count > 1 else self

    def without_phase(self, spare: Array) -> "Split":
        """`spare` has the index of the phase to drop at each point."""
        others = np.arange(self.phase_count - 1)[:, None]
        return self._with_phases(others + (others >= spare))

    def with_new_phase(self, phase: Phase) -> "Split":
        """The new phase has no share yet."""
        added = (np.full(len(phase.eta), -np.inf), *phase)
        return Split(*(np.concatenate([old, new[None]]) for old, new in zip(self, added, strict=True)))

    def _with_phases(self, indices: Array) -> "Split":
        return Split(*(np.take_along_axis(x, indices if x.ndim == 2 else indices[:, None], axis=0) for x in self))


class Minimum(NamedTuple):
    split: Split
    is_converged: Array
    spare_phase: Array  # the index of a phase that is not needed, or NONE_SPARE


def minimize_gibbs(fixed: FixedTP, ln_z: Array, start: Split) -> Minimum:
    """G never rises, so with a new phase from the stability test the search cannot fall back to where it came from."""
    is_new = start.ln_beta == -np.inf
    ln_supply = (ln_z - start.ln_x).min(axis=1)  # the most of each phase that the feed could make
    ln_n = _shared(ln_z, np.where(is_new, ln_supply + np.log(_SEED), start.ln_beta)[:, None] + start.ln_x)
    eta, lowest = start.eta, np.where(is_new.any(axis=0), start.gibbs, np.inf)
    split = start._replace(ln_beta=np.where(is_new, ln_supply - np.log(2), start.ln_beta))
    for _ in range(_SUBSTITUTIONS):
        tried = _shared(ln_z, _rachford_rice(ln_z, split)[:, None] - split.ln_phi)
        ln_beta, ln_x = _shares_and_compositions(tried)
        split = Split.of(ln_beta, [fixed.phase(*phase, ROUGH) for phase in zip(ln_x, split.eta, strict=True)])
        gibbs = split.gibbs
        ln_n, eta = np.where(gibbs < lowest, tried, ln_n), np.where(gibbs < lowest, split.eta, eta)
        lowest = np.fmin(gibbs, lowest)
    return _newton(fixed, ln_z, ln_n, eta)


def _shared(ln_z: Array, ln_weights: Array) -> Array:
    """ln(n), with each component divided among the phases in these proportions. So the mass balance always holds."""
    ln_n: Array = ln_z + normalized(ln_weights)
    return ln_n


def _shares_and_compositions(ln_n: Array) -> tuple[Array, Array]:
    ln_beta = ln_sum(ln_n.swapaxes(0, 1))
    return ln_beta, ln_n - ln_beta[:, None]


def _rachford_rice(ln_z: Array, split: Split) -> Array:
    """ln(beta) for constant phi, by Newton's method on Michelsen's (1994) convex function

    Q = sum_p beta_p - sum_i z_i ln(E_i),    E_i = sum_p beta_p/phi_pi
    """
    inverse_phi = np.exp(np.maximum(split.ln_phi.min(axis=0) - split.ln_phi, _LN_SMALLEST / 2))
    fractions, points = np.exp(split.ln_beta), np.arange(split.eta.shape[1])
    beta, z = fractions, np.exp(ln_z) + np.zeros(len(points))
    for _ in range(_RACHFORD_RICE_STEPS):
        # Each phase's share of each component. The derivatives are in the relative change of beta.
        shares = inverse_phi / np.einsum("pn,pin->in", beta, inverse_phi) * beta[:, None]
        gradient = beta - np.einsum("pin,in->pn", shares, z)
        hessian = np.einsum("pin,qin->pqn", shares * z, shares)
        scale = np.sqrt(np.einsum("ppn->pn", hessian))
        change = descent(hessian / (scale * scale[:, None]), gradient / scale) / scale
        change = np.nan_to_num(change / np.maximum(1, -change.min(axis=0) / _MOST_SHRINKAGE))
        fractions[:, points] = beta = beta * (1 + change)
        # Towards a phase that is not needed the steps stay long, and Newton's method on G decides about it.
        is_vanishing = (change.min(axis=0) <= 0.01 - _MOST_SHRINKAGE) & (beta.min(axis=0) <= _SMALL_FRACTION)
        rows = np.flatnonzero((np.abs(change).max(axis=0) > _ROUGH_FRACTION) & ~is_vanishing)
        if not len(rows):
            break
        points, beta, z, inverse_phi = (array.take(rows, axis=-1) for array in (points, beta, z, inverse_phi))
    ln_beta: Array = np.log(fractions)
    return ln_beta


class _Search(NamedTuple):
    """Where Newton's method stands at each point that is still open."""

    points: Array
    ln_n: Array  # the best amounts so far
    eta: Array
    gibbs: Array
    growth: Array  # the next step: each phase's relative change of size,
    ln_x_step: Array  # and the change of its composition
    linear_ln_x_step: Array  # that change to first order, along which G is sure to fall at first
    fading_steps: Array  # how many steps in a row have tried to take each phase away
    had_equal_fugacities: Array

    def next_amounts(self, ln_z: Array) -> Array:
        """A phase's size changes linearly, which is exact near a phase boundary, and its composition in logarithms."""
        step = np.log1p(self.growth)[:, None] + self.ln_x_step.clip(-_LONGEST_LN_STEP, _LONGEST_LN_STEP)
        return _shared(ln_z, self.ln_n + step)

    @property
    def step_length(self) -> Array:
        return np.asarray(np.abs(self.ln_x_step).max(axis=(0, 1)) + np.abs(self.growth).max(axis=0))


def _newton(fixed: FixedTP, ln_z: Array, ln_n: Array, eta: Array) -> Minimum:
    size = eta.shape[1]
    unsolved = Split(np.empty(eta.shape), np.empty(ln_n.shape), np.empty(eta.shape), np.empty(ln_n.shape))
    minimum = Minimum(unsolved, np.zeros(size, bool), np.full(size, NONE_SPARE))
    search = _Search(
        points=np.arange(size),
        ln_n=ln_n,
        eta=eta,
        gibbs=np.full(size, np.inf),
        growth=np.zeros_like(eta),
        ln_x_step=np.zeros_like(ln_n),
        linear_ln_x_step=np.zeros_like(ln_n),
        fading_steps=np.zeros(eta.shape, int),
        had_equal_fugacities=np.zeros(size, bool),
    )
    for _ in range(_NEWTON_STEPS):
        split, search, is_solved = _advance(fixed, ln_z, search)
        has_faded = search.fading_steps.max(axis=0) >= _STEPS_TO_VANISH
        spare_phase = np.where(has_faded, search.fading_steps.argmax(axis=0), _duplicate_phase(split))
        is_done = is_solved | (spare_phase != NONE_SPARE) | ~(search.step_length > _STALLED_STEP)
        if is_done.any():
            done, rows = search.points[is_done], np.flatnonzero(~is_done)
            for kept, array in zip(minimum.split, split, strict=True):
                kept[..., done] = array[..., is_done]
            minimum.is_converged[done] = search.had_equal_fugacities[is_done]
            minimum.spare_phase[done] = spare_phase[is_done]
            if not len(rows):
                break
            fixed, ln_z = fixed.at(rows), select_points(ln_z, rows)
            search = _Search(*(array.take(rows, axis=-1) for array in search))
    return minimum


def _advance(fixed: FixedTP, ln_z: Array, search: _Search) -> tuple[Split, _Search, Array]:
    """Try the step, and keep it if G falls or else shorten it. It also returns where the split is solved."""
    tried = search.next_amounts(ln_z)
    ln_beta, ln_x = _shares_and_compositions(tried)
    evaluated = [fixed.phase_and_dlnphi_dn(*phase) for phase in zip(ln_x, search.eta, strict=True)]
    split = Split.of(ln_beta, [phase for phase, _ in evaluated])
    gibbs, ln_f = split.gibbs, split.ln_f
    noise = _ROUNDING * (fixed.equation.rounding + np.abs(split.ln_phi).max(axis=(0, 1)))
    has_fallen = gibbs <= search.gibbs + 3 * noise
    has_equal_fugacities = np.abs(ln_f[1:] - ln_f[0]).max(axis=(0, 1)) < _EQUAL_FUGACITIES * noise
    step = _newton_step(split, [dlnphi_dn for _, dlnphi_dn in evaluated])
    growth = np.where(has_fallen, step.growth, search.growth / 3)
    linear = np.where(has_fallen, step.ln_x, search.linear_ln_x_step / 3)
    # A phase's change of amounts is spread over its new size.
    ln_x_step = linear / np.maximum(1 + growth, 0.5)[:, None]
    advanced = _Search(
        points=search.points,
        ln_n=np.where(has_fallen, tried, search.ln_n),
        eta=np.where(has_fallen, split.eta, search.eta),
        gibbs=np.where(has_fallen, gibbs, search.gibbs),
        growth=growth,
        ln_x_step=np.where((has_fallen & step.is_tiny)[:, None], step.whole_ln_x, ln_x_step),
        linear_ln_x_step=linear,
        fading_steps=np.where(has_fallen & step.is_fading, search.fading_steps + 1, 0),
        had_equal_fugacities=has_equal_fugacities,
    )
    is_polished = (advanced.step_length < _CONVERGED_STEP) | search.had_equal_fugacities
    return split, advanced, has_fallen & has_equal_fugacities & is_polished


def _duplicate_phase(split: Split) -> Array:
    """The index of a phase that has become the same as another, or NONE_SPARE."""
    duplicate = np.full(split.eta.shape[1], NONE_SPARE)
    for p in range(split.phase_count):
        for q in range(p):
            difference = np.abs(split.ln_x[p] - split.ln_x[q]).max(axis=0) + np.abs(split.eta[p] / split.eta[q] - 1)
            duplicate[difference < _SAME_PHASE] = p
    return duplicate


def _transfers(n: Array) -> Array:
    """Newton's variables: transfer a moves a component into phase a + 1 from those before it, in their proportions.

    Each is scaled so that an ideal solution's Hessian is 1. The result is indexed by a, phase, component and point.
    """
    transfers, before = np.zeros((len(n) - 1, *n.shape)), n[0]
    for p in range(1, len(n)):
        scale = np.sqrt(n[p]) * np.sqrt(before / (before + n[p]))
        transfers[p - 1, :p], transfers[p - 1, p] = -scale * (n[:p] / before), scale
        before = before + n[p]
    return transfers


class _Step(NamedTuple):
    """For each phase."""

    growth: Array  # relative
    ln_x: Array
    is_fading: Array  # whether a whole step would take it away
    # The composition of a tiny phase hardly affects the others. Held back with its size, it would never converge.
    is_tiny: Array
    whole_ln_x: Array


def _newton_step(split: Split, dlnphi_dn: list[Array]) -> _Step:
    count, size, _ = split.ln_x.shape
    beta, ln_f = np.exp(split.ln_beta), split.ln_f
    n = np.exp(np.maximum(split.ln_x + split.ln_beta[:, None], _LN_SMALLEST))
    transfers = _transfers(n)
    gradient = np.einsum("apin,pin->ain", transfers, ln_f - ln_f[0]).reshape((count - 1) * size, -1)
    # d(ln f_i)/d(n_j) of a phase is delta_ij/n_i + (d(ln phi_i)/d(n_j) - 1)/beta. The first term gives the 1.
    hessian = np.zeros((len(gradient), *gradient.shape))
    for p in range(count):
        into_phase = transfers[:, p]
        terms = (dlnphi_dn[p] - 1)[None, :, None] * (into_phase / beta[p]) * into_phase[:, :, None, None]
        hessian += terms.reshape(hessian.shape)
    diagonal = np.arange(len(gradient))
    hessian[diagonal, diagonal] += 1
    change = np.einsum("apin,ain->pin", transfers, descent(hessian, gradient).reshape(count - 1, size, -1))
    growth = change.sum(axis=1) / beta
    ln_x_step = change / n - growth[:, None]

    # The step is shortened so that no phase vanishes, and no composition moves too far.
    mean_squares = np.einsum("pin,pin->pn", ln_x_step * ln_x_step, np.exp(split.ln_x))
    composition_length = np.sqrt(mean_squares / np.maximum(1 + growth, 1) ** 2).max(axis=0)
    least_growth = growth.min(axis=0)
    overshoot = -least_growth / (1 - _SHRINKING)
    shortening = np.maximum(np.maximum(overshoot, 2 * composition_length), 1)
    return _Step(
        growth=growth / shortening,
        ln_x=ln_x_step / shortening,
        is_fading=(overshoot == shortening) & (growth == least_growth),
        is_tiny=(beta < _SMALL_FRACTION) & (growth < 0),
        whole_ln_x=ln_x_step / np.maximum(2 * np.sqrt(mean_squares), 1)[:, None],
    )
