"""Abrams and Prausnitz's (1975) UNIQUAC: the group sum, with one group for each molecule and tau for psi.

With energies, tau_ij = exp(-A_ij/(R T)).
"""

from collections.abc import Sequence

import numpy as np

from eoscli.constants import R
from eoscli.models.activity.excess import Excess
from eoscli.models.activity.family import ActivityFamily, Component, energies, pair_rule
from eoscli.models.activity.group_sum import group_sum
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Number
from eoscli.parameters.pair_rule import PairParameter
from eoscli.parameters.pair_values import PairValues

_TAU = PairParameter("tau12", "tau21", default=1, starts=(0.8, 1.2, 0.4, 1.1), scale=0.1, plausible=(1e-300, 1e6))


class Uniquac(ActivityFamily):
    pair_rule = pair_rule(
        _TAU.with_reverse((0.8, 0.4, 1.2, 1.1)), energies([(50, 50), (-50, 300), (300, -50), (-50, -50)])
    )
    fluid_parameters = ("r", "q")

    def excess(self, components: Sequence[Component], pairs: PairValues) -> Excess:
        r, q = (np.array([own.parameter(name) for own in components]) for name in self.fluid_parameters)

        def tau(T: Number) -> Number:
            from_energies = pairs.is_used("A12") * taylor.exp(-pairs.matrix("A12", T) / (R * T))
            return pairs.matrix("tau12", T) + from_energies + np.eye(len(q))[:, :, None]

        return group_sum(r, np.diag(q), tau, size_exponent=1)


FAMILY = Uniquac()
