"""The bubble point of a feed that is two liquids, which lies on no curve of the saturation equations.

The unknown is ln(T) at given P, or ln(P) at given T. At each value the two liquids are solved as a phase split, and
the incipient vapour from their fugacities: Y_i = f_i/(P phi_i(y)). The equation is ln(sum Y_i) = 0.
"""

import numpy as np

from eoscli.helmholtz.mixture import AS_VAPOUR, MixtureEquation
from eoscli.numerics.arrays import Array, quiet
from eoscli.numerics.fractions import ln_sum, normalized
from eoscli.solvers.equilibria import Equilibria
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.flash import flash
from eoscli.solvers.mixture.naming import is_liquid
from eoscli.solvers.mixture.phase import FixedTP, Phase
from eoscli.solvers.mixture.split import NONE_SPARE, Split, minimize_gibbs
from eoscli.solvers.mixture.stability import CRITICAL_MARGIN, stability_test

_SECTIONS, _NARROWINGS = 12, 2  # of the scan for where the vapour vanishes
_SECANT_STEPS = 20
_SUBSTITUTIONS = 300
_CONVERGED = 1e-12  # in ln(sum Y), and in each ln(y)
_DISTINCT = 1e-3  # a vapour that is nearer to a liquid's packing is that liquid itself


def conditions(given: str, values: Array, ln_free: Array) -> tuple[Array, Array]:
    """T and P, of which one is `given` and the other is the unknown."""
    return (values, np.exp(ln_free)) if given == "T" else (np.exp(ln_free), values)


@quiet
def boiling_of_two_liquids(
    equation: MixtureEquation, z: Array, given: str, values: Array, vapour_side: Array, liquid_side: Array
) -> Equilibria:
    """For each value, it is sought between two values of the other of T and P. The vapour's fraction is 0.

    The failure is NO_BUBBLE_POINT where the feed does not go from having a vapour to being two liquids, and
    TOO_MANY_PHASES where it becomes three.
    """
    ln_vapour, ln_liquid = np.log(vapour_side), np.log(liquid_side)
    answer = Equilibria.unsolved(*conditions(given, values, ln_liquid), equation.size, Failure.NO_BUBBLE_POINT)
    if not len(values):
        return answer
    far_end = flash(equation, z[:, None], answer.T, answer.P)
    rows = np.flatnonzero(far_end.phase_count != 1)
    ln_vapour, ln_liquid = ln_vapour[rows], ln_liquid[rows]
    for _ in range(_NARROWINGS):
        if not len(rows):
            return answer
        nodes = np.linspace(ln_vapour, ln_liquid, _SECTIONS + 1, axis=1)
        scan = flash(equation, z[:, None], *conditions(given, values[rows].repeat(_SECTIONS), nodes[:, 1:].ravel()))
        first = ((scan.phase_count > 0) & ~scan.has_vapour).reshape(-1, _SECTIONS).argmax(axis=1)
        liquids = scan.at(np.arange(len(rows)) * _SECTIONS + first)
        answer.failure[rows[(liquids.phase_count > 2) & ~liquids.has_vapour]] = Failure.TOO_MANY_PHASES
        kept = np.flatnonzero((liquids.phase_count == 2) & ~liquids.has_vapour)
        rows, liquids = rows[kept], liquids.at(kept)
        ln_vapour, ln_liquid = nodes[kept, first[kept]], nodes[kept, first[kept] + 1]
    if len(rows):
        answer.put(rows, _solved(equation, z, given, values[rows], liquids, ln_vapour, ln_liquid))
    return answer


def _solved(
    equation: MixtureEquation,
    z: Array,
    given: str,
    values: Array,
    start: Equilibria,
    ln_vapour: Array,
    ln_liquid: Array,
) -> Equilibria:
    """By the secant method, from the two liquids at `ln_liquid`."""
    ln_z, ln_beta, ln_x, eta = np.log(z)[:, None], np.log(start.fraction[:2]), np.log(start.x[:2]), start.eta[:2]
    ln_free, last_ln_free, last_excess = ln_liquid, ln_vapour, None
    low, high = np.minimum(ln_vapour, ln_liquid), np.maximum(ln_vapour, ln_liquid)
    for _ in range(_SECANT_STEPS):
        T, P = conditions(given, values, ln_free)
        fixed = FixedTP.of(equation, T, P)
        guess = Split.of(ln_beta, [fixed.phase(*liquid) for liquid in zip(ln_x, eta, strict=True)])
        liquids, is_converged, spare_phase = minimize_gibbs(fixed, ln_z, guess)
        is_converged &= spare_phase == NONE_SPARE
        ln_beta, ln_x, eta = (np.where(is_converged, new, old) for new, old in zip(liquids[:3], guess, strict=False))
        vapour, excess = _incipient_vapour(fixed, liquids.ln_f[0])
        is_open = is_converged & (np.abs(excess) > _CONVERGED)
        if not is_open.any():
            break
        if last_excess is None:
            step = (ln_vapour - ln_liquid) / 10
        else:
            step = excess * (ln_free - last_ln_free) / (last_excess - excess)
        last_ln_free, last_excess = ln_free, excess
        ln_free = np.where(is_open & np.isfinite(step), (ln_free + step).clip(low, high), ln_free)

    liquids = liquids.least_dense_first()
    phases = [vapour, *liquids.phases]
    x = np.exp([phase.ln_x for phase in phases])
    is_found = is_converged & (np.abs(excess) <= _CONVERGED) & (vapour.eta < (1 - _DISTINCT) * liquids.eta[0])
    is_found &= ~is_liquid(equation, T, x[0], vapour.eta, x[1])
    is_found &= ~stability_test(fixed, phases, CRITICAL_MARGIN).is_unstable
    return Equilibria(
        T=T,
        P=P,
        phase_count=np.where(is_found, 3, 0),
        fraction=np.vstack([np.zeros(len(T)), np.exp(liquids.ln_beta)]),
        x=x,
        eta=np.array([phase.eta for phase in phases]),
        has_vapour=is_found,
        failure=np.where(is_found, 0, Failure.NO_BUBBLE_POINT),
    )


def _incipient_vapour(fixed: FixedTP, ln_f: Array) -> tuple[Phase, Array]:
    """By successive substitution from an ideal gas; and ln(sum Y)."""
    ln_y = normalized(ln_f)
    for _ in range(_SUBSTITUTIONS):
        vapour = fixed.phase(ln_y, AS_VAPOUR)
        ln_Y = ln_f - vapour.ln_phi
        ln_y = normalized(ln_Y)
        if not (np.abs(ln_y - vapour.ln_x) > _CONVERGED).any():
            break
    return vapour, ln_sum(ln_Y)
