"""A mixture's states with a given quality, at given T or P.

Far from any critical point there is one, and successive substitution finds it. Elsewhere the quality need not be
monotonic, so each stretch between the envelope's points is scanned with flashes, and every crossing is refined.
"""

from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.mixture import AS_VAPOUR, MixtureEquation
from eoscli.numerics.arrays import Array, quiet
from eoscli.numerics.fractions import TRACE, dot, normalized
from eoscli.numerics.roots import increasing_root
from eoscli.solvers.equilibria import Equilibria
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.flash import block_size, flash
from eoscli.solvers.mixture.phase import FixedTP, Phase
from eoscli.solvers.mixture.stability import stability_test
from eoscli.solvers.mixture.three_phase import conditions
from eoscli.solvers.mixture.wilson import wilson_ln_K
from eoscli.solvers.search.bracketing import Limits, Trial, search

_SUBSTITUTIONS = 80
_CONVERGED = 2e-13  # in each ln K
_WELL_APART = 0.25  # the vapour's packing over the liquid's
_LOW_PRESSURE = 0.7  # of the lowest critical pressure
_SECTIONS = 24
_TURN_REFINEMENTS = 3
_TOLERANCE = 1e-11
_PAST_ENDS = 1e-7  # since three phases may lie at the very end of a stretch
_IS_ROOT = 1e-7


def quality_of(states: Equilibria, weights: Array) -> Array:
    """The vapour's share. `weights` are the molar masses for one by mass, or else ones. NaN for a lone phase."""
    amounts = states.fraction * np.einsum("i,sin->sn", weights, states.x)
    total = np.where(states.phase_count > 1, amounts.sum(axis=0), np.nan)
    return np.asarray(np.where(states.has_vapour, amounts[0], 0) / total)


@quiet
def by_substitution(
    equation: MixtureEquation, z: Array, given: str, values: Array, quality: Array, weights: Array
) -> Equilibria:
    """Rachford and Rice's equation is solved for T or P, and the K-values are renewed from the phases that it gives.

        sum z_i (K_i - 1)/(1 + beta (K_i - 1)) = 0,    with beta the vapour's share of the moles

    A point is left UNSOLVED unless its phases are stable, and it is sure to be the only answer.
    """
    (Tc, Pc, slope), z = equation.wilson_constants, z + np.zeros(len(values))
    ln_free, beta = np.log(Pc.min() / 10 if given == "T" else 0.7 * Tc.min()) + np.zeros(len(values)), quality
    ln_K = wilson_ln_K(equation, *conditions(given, values, ln_free))
    for _ in range(_SUBSTITUTIONS):
        # Each K is nearly in proportion to 1/P, and to exp(-slope Tc/T).
        rates = np.ones_like(ln_K) if given == "T" else slope * Tc / np.exp(ln_free)
        shift = _rachford_rice_shift(z, ln_K, rates, beta)
        ln_free = ln_free - (shift if given == "T" else np.log(1 - shift.clip(-20, 0.7)))
        ln_K = ln_K + rates * shift
        ln_x = normalized(np.log(z) - np.log(1 - beta + beta * np.exp(ln_K)))
        fixed = FixedTP.of(equation, *conditions(given, values, ln_free))
        liquid, vapour = fixed.phase(ln_x, equation.liquid_packing), fixed.phase(normalized(ln_x + ln_K), AS_VAPOUR)
        last_ln_K, ln_K, last_beta = ln_K, liquid.ln_phi - vapour.ln_phi, beta
        of_liquid, of_vapour = weights @ np.exp(liquid.ln_x), weights @ np.exp(vapour.ln_x)
        beta = quality * of_liquid / (quality * of_liquid + (1 - quality) * of_vapour)
        change = (np.abs(ln_K - last_ln_K) / (1 + np.abs(ln_K))).max(axis=0) + np.abs(beta - last_beta)
        is_apart = vapour.eta < _WELL_APART * liquid.eta
        if not ((change > _CONVERGED) & is_apart).any():
            break

    states = Equilibria.unsolved(*conditions(given, values, ln_free), equation.size, Failure.UNSOLVED)
    is_present = z > TRACE
    is_only_answer = np.where(is_present, Tc, np.inf).min(axis=0) > states.T
    if given == "P":
        is_only_answer |= (quality >= 0.5) & (values < _LOW_PRESSURE * np.where(is_present, Pc, np.inf).min(axis=0))
    rows = np.flatnonzero((change <= 50 * _CONVERGED) & is_apart & is_only_answer)
    if len(rows):
        rows = rows[_are_stable(fixed.at(rows), vapour.at(rows), liquid.at(rows))]
    states.failure[rows], states.phase_count[rows], states.has_vapour[rows] = 0, 2, True
    states.fraction[:2], states.eta[:2] = (beta, 1 - beta), (vapour.eta, liquid.eta)
    states.x[0], states.x[1] = np.where(beta == 1, z, np.exp(vapour.ln_x)), np.where(beta == 0, z, np.exp(liquid.ln_x))
    return states


def _are_stable(fixed: FixedTP, vapour: Phase, liquid: Phase) -> Array:
    stability = stability_test(fixed, [vapour, liquid])
    return np.asarray(~stability.is_unstable & ~stability.is_undecided)


def _rachford_rice_shift(z: Array, ln_K: Array, rates: Array, beta: Array) -> Array:
    """The shift for which ln K + rates shift satisfies the equation, written as ln(sum y/sum x) = 0."""

    def excess(shift: Array) -> tuple[Array, Array]:
        K = np.exp((ln_K + rates * shift).clip(-600, 600))
        x = z / (1 - beta + beta * K)
        y, in_vapour = K * x, beta * K * x / z
        slope = dot(y * (1 - in_vapour), rates) / y.sum(axis=0) + dot(x * in_vapour, rates) / x.sum(axis=0)
        return np.log(y.sum(axis=0) / x.sum(axis=0)), slope

    return increasing_root(excess, -600.0, 600.0, np.where(np.isfinite(ln_K.sum(axis=0)), 0.0, np.nan), 20)


class Stretches(NamedTuple):
    """Of lines of given T or P, between their points on the phase boundary or the ends of the window."""

    values: Array  # of the T or P that is given
    ends: Array  # the logarithm of the other, at the lower end and the upper
    qualities: Array  # at those ends: 0 at a bubble point, 1 at a dew point, and else NaN


class QualityScan:
    """The quality at nodes along each stretch. They crowd towards its ends, where it changes fastest."""

    @quiet
    def __init__(self, equation: MixtureEquation, z: Array, given: str, stretches: Stretches, weights: Array) -> None:
        self._equation, self._z, self._given, self._weights = equation, z[:, None], given, weights
        self._values, (low, high) = stretches.values, stretches.ends
        self.nodes = low[:, None] + (high - low)[:, None] * np.sin(np.linspace(0, np.pi / 2, _SECTIONS + 1)) ** 2
        self.qualities = self._qualities(self._values.repeat(_SECTIONS + 1), self.nodes.ravel()).reshape(
            self.nodes.shape
        )
        ends = self.qualities[:, [0, -1]]
        self.qualities[:, [0, -1]] = np.where(np.isnan(stretches.qualities.T), ends, stretches.qualities.T)
        for _ in range(_TURN_REFINEMENTS):
            self._move_nodes_to_turns()

    def _qualities(self, values: Array, ln_free: Array) -> Array:
        found = np.empty(len(values))
        for start in range(0, len(values), size := block_size(self._equation)):
            block = slice(start, start + size)
            found[block] = quality_of(self._flash(values[block], ln_free[block]), self._weights)
        return found

    def _flash(self, values: Array, ln_free: Array) -> Equilibria:
        return flash(self._equation, self._z, *conditions(self._given, values, ln_free))

    def _move_nodes_to_turns(self) -> None:
        """A retrograde gas's quality has a least value, beside which two crossings may share a section."""
        slopes = np.diff(self.qualities) / np.diff(self.nodes)
        rows, columns = np.nonzero(slopes[:, :-1] * slopes[:, 1:] < 0)
        before, after = slopes[rows, columns], slopes[rows, columns + 1]
        first, middle, last = (self.nodes[rows, columns + k] for k in range(3))
        vertex = (first + middle) / 2 + (last - first) / 2 * before / (before - after)
        qualities = self._qualities(self._values[rows], vertex)
        is_better = (qualities - self.qualities[rows, columns + 1]) * before > 0
        places = rows[is_better], columns[is_better] + 1
        self.nodes[places], self.qualities[places] = vertex[is_better], qualities[is_better]

    @quiet
    def states(self, stretches: Array, quality: Array) -> tuple[Array, Equilibria]:
        """Every state of each of these stretches at its quality; and which of them each state is for."""
        excess = self.qualities[stretches] - quality[:, None]
        asked, sections = np.nonzero((excess[:, :-1] < 0) != (excess[:, 1:] < 0))
        is_split = np.isfinite(excess[asked, sections] + excess[asked, sections + 1])
        asked, sections = asked[is_split], sections[is_split]
        low, high = (self.nodes[stretches[asked], sections + k] for k in range(2))
        at_low, at_high = excess[asked, sections], excess[asked, sections + 1]
        values, target, sense = self._values[stretches[asked]], quality[asked], np.sign(at_high - at_low)

        def evaluate(points: Array, ln_free: Array) -> Trial:
            states = self._flash(values[points], ln_free)
            found = quality_of(states, self._weights) - target[points]
            # A lone phase can only be at an end of the stretch, by rounding.
            at_end = np.where(2 * ln_free < (low + high)[points], at_low[points], at_high[points])
            return Trial(states, sense[points] * np.where(np.isnan(found), at_end, found))

        if not len(asked):
            return asked, Equilibria.unsolved(values, values, self._equation.size, 0)
        start, limits = (
            low + (high - low) * at_low / (at_low - at_high),
            Limits(low - _PAST_ENDS, high + _PAST_ENDS, Failure.UNSOLVED, Failure.UNSOLVED),
        )
        states = search(evaluate, start, limits, 1.0, 1.0, _TOLERANCE)
        # Where a dense vapour comes to be called a liquid, the quality jumps with no state between.
        is_kept = (states.failure != 0) | (np.abs(quality_of(states, self._weights) - target) < _IS_ROOT)
        return asked[is_kept], states.at(is_kept)
