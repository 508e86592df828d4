"""The flash: the stable phases of a feed at given T and P (Michelsen 1982). No number of phases is assumed.

1. Start with the feed as one phase.
2. Test the phases for stability. If they pass, they are the answer.
3. Otherwise add the trial phase, minimize the Gibbs energy, drop any phase that is not needed, and go back to 2.
"""

from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.mixture import MixtureEquation, select_points
from eoscli.numerics.arrays import BLOCK, Array, keep_freed_memory, quiet
from eoscli.solvers.equilibria import MOST_PHASES, Equilibria
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.naming import is_liquid
from eoscli.solvers.mixture.phase import FixedTP
from eoscli.solvers.mixture.split import NONE_SPARE, Split, minimize_gibbs
from eoscli.solvers.mixture.stability import stability_test

_MOST_ROUNDS = 10
# On a binary's three-phase line two splits have one Gibbs energy, and the rounds would swap a phase in and out for
# ever. So after the usual number, a trial phase that is no lower than this counts as a tie.
_USUAL_ROUNDS, _TIE = 6, 1e-7
_RARE_GAS = 1e-9  # a packing at which any model that is defined has a value


class _Group(NamedTuple):
    """Points that have the same number of phases."""

    points: Array
    split: Split

    def where(self, condition: Array) -> "_Group":
        rows = np.flatnonzero(condition)
        return _Group(self.points[rows], self.split.at(rows))


def block_size(equation: MixtureEquation) -> int:
    """How many states to flash at once, so that memory does not grow with the number of components."""
    return min(2 * BLOCK, 128 * BLOCK // equation.size**2)


@quiet
def flash(equation: MixtureEquation, z: Array, T: Array, P: Array) -> Equilibria:
    """`z` has a column for each point, or one for all, and no zero."""
    keep_freed_memory()
    fixed, ln_z = FixedTP.of(equation, T, P), np.log(z)
    feed = fixed.phase_of_least_gibbs(ln_z + np.zeros(len(T)))
    is_defined = np.isfinite(feed.ln_phi.sum(axis=0))
    answer = Equilibria.unsolved(T, P, equation.size, Failure.UNSOLVED)
    if not is_defined.all():
        answer.failure[~is_defined] = _why_undefined(fixed, feed.ln_x)[~is_defined]
    untested = [_Group(np.arange(len(T)), Split.of(np.zeros((1, len(T))), [feed])).where(is_defined)]
    for round_number in range(_MOST_ROUNDS):
        margin, unsolved = 0.0 if round_number < _USUAL_ROUNDS else _TIE, []
        for group in untested:
            stable, with_trial_phase = _tested(fixed, group, margin)
            _record(answer, stable, equation, z)
            unsolved.append(with_trial_phase)
        untested = []
        for group in _minimized(fixed, ln_z, unsolved):
            if group.split.phase_count > MOST_PHASES:
                answer.failure[group.points] = Failure.TOO_MANY_PHASES
            else:
                untested.append(group)
        if not untested:
            break
    return answer


def _tested(fixed: FixedTP, group: _Group, margin: float) -> tuple[_Group, _Group]:
    """The points that are stable; and those that are not, with their trial phase added."""
    points, split = group.points, group.split.least_dense_first()
    stability = stability_test(fixed.at(points), split.phases, margin)
    stable = _Group(points, split).where(~stability.is_unstable & ~stability.is_undecided)
    return stable, _Group(points, split.with_new_phase(stability.trial_phase)).where(stability.is_unstable)


def _minimized(fixed: FixedTP, ln_z: Array, groups: list[_Group]) -> list[_Group]:
    """The splits that converge. Where a phase turns out to be spare, the rest are solved again without it."""
    waiting, converged = list(groups), []
    while waiting:
        points, start = waiting.pop(0)
        if not len(points):
            continue
        split, is_converged, spare_phase = minimize_gibbs(fixed.at(points), select_points(ln_z, points), start)
        has_spare = spare_phase != NONE_SPARE
        if (is_converged & ~has_spare).any():
            converged.append(_Group(points, split).where(is_converged & ~has_spare))
        if split.phase_count > 2 and has_spare.any():
            points, split = _Group(points, split).where(has_spare)
            waiting.append(_Group(points, split.without_phase(spare_phase[has_spare])))
    return converged


def _record(answer: Equilibria, stable: _Group, equation: MixtureEquation, z: Array) -> None:
    points, split = stable
    count = split.phase_count
    x = np.exp(split.ln_x) if count > 1 else select_points(z, points)[None] + np.zeros(len(points))
    answer.failure[points], answer.phase_count[points] = 0, count
    answer.fraction[:count, points], answer.eta[:count, points] = np.exp(split.ln_beta), split.eta
    answer.x[:count, :, points] = x
    answer.has_vapour[points] = ~is_liquid(equation, answer.T[points], x[0], split.eta[0], x[1] if count > 1 else None)


def _why_undefined(fixed: FixedTP, ln_z: Array) -> Array:
    has_rare_gas = np.isfinite(fixed.composition(ln_z).compressibility(np.full(len(fixed.T), _RARE_GAS)))
    out_of_range = np.where(fixed.rho_ideal > 1, Failure.TOO_DENSE, Failure.UNDERFLOW)
    return np.where(has_rare_gas, out_of_range, Failure.UNDEFINED)
