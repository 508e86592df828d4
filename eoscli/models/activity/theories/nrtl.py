"""Renon and Prausnitz's (1968) NRTL equation: G_ij = exp(-alpha_ij tau_ij). With energies, tau_ij = A_ij/(R T)."""

from collections.abc import Sequence

from eoscli.constants import R
from eoscli.models.activity.excess import Excess, mean
from eoscli.models.activity.family import ActivityFamily, Component, energies, pair_rule
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Number
from eoscli.numerics.taylor import total
from eoscli.parameters.pair_rule import PairParameter
from eoscli.parameters.pair_values import PairValues

_TAU = PairParameter("tau12", "tau21", starts=(0.5, 0, 2, -0.3), scale=0.3, plausible=(-100, 100))
_ALPHA = PairParameter("alpha12", default=0.3, starts=(0.3,), scale=0.05, plausible=(-5, 5), is_auxiliary=True)


def nrtl(x: Number, G: Number, G_tau: Number) -> Number:
    return total(x * mean(x, G_tau) / mean(x, G))


class Nrtl(ActivityFamily):
    pair_rule = pair_rule(
        (*_TAU.with_reverse((0.5, 2, 0, -0.3)), _ALPHA),
        (*energies([(150, 150), (0, 650), (650, 0), (-100, -100)]), _ALPHA),
    )

    def excess(self, components: Sequence[Component], pairs: PairValues) -> Excess:
        def coefficients(T: Number) -> list[Number]:
            tau = pairs.matrix("tau12", T) + pairs.matrix("A12", T) / (R * T)
            G = taylor.exp(-pairs.matrix("alpha12", T) * tau)
            return [G, G * tau]

        return Excess(nrtl, coefficients)


FAMILY = Nrtl()
