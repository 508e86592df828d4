"""Margules's equation of two parameters. A12 is ln(gamma_1) at infinite dilution."""

from collections.abc import Sequence

from eoscli.models.activity.excess import Excess, entry
from eoscli.models.activity.family import ActivityFamily, Component, pair_rule
from eoscli.numerics.arrays import Number
from eoscli.parameters.pair_rule import PairParameter
from eoscli.parameters.pair_values import PairValues

AT_INFINITE_DILUTION = PairParameter("A12", "A21", starts=(1, -0.5), scale=0.3, plausible=(-50, 50)).with_reverse(
    (1, -0.5)
)


def margules(x: Number, A: Number) -> Number:
    x1, x2, A12, A21 = entry(x, 0), entry(x, 1), entry(A, 0, 1), entry(A, 1, 0)
    return x1 * x2 * (A21 * x1 + A12 * x2)


class Margules(ActivityFamily):
    pair_rule = pair_rule(AT_INFINITE_DILUTION)
    most_components = 2

    def excess(self, components: Sequence[Component], pairs: PairValues) -> Excess:
        return Excess(margules, lambda T: [pairs.matrix("A12", T)])


FAMILY = Margules()
