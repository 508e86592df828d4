"""Wilson's (1964) equation. It never splits into two liquids. With energies, Lambda_ij = (V_j/V_i) exp(-A_ij/(R T))."""

from collections.abc import Sequence

import numpy as np

from eoscli.constants import R
from eoscli.models.activity.excess import Excess, mean, transposed
from eoscli.models.activity.family import ActivityFamily, Component, energies, pair_rule
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Number
from eoscli.numerics.taylor import total
from eoscli.parameters.pair_rule import PairParameter
from eoscli.parameters.pair_values import PairValues

_LAMBDA = PairParameter(
    "Lambda12", "Lambda21", default=1, starts=(0.5, 0.1, 1, 1.5), scale=0.1, plausible=(1e-300, 1e6)
)


def wilson(x: Number, Lambda: Number) -> Number:
    return -total(x * taylor.log(mean(x, transposed(Lambda))))


class Wilson(ActivityFamily):
    pair_rule = pair_rule(
        _LAMBDA.with_reverse((0.5, 1, 0.1, 1.5)), energies([(200, 200), (0, 0), (800, 100), (100, 800)])
    )
    fluid_parameters = ("V",)

    def excess(self, components: Sequence[Component], pairs: PairValues) -> Excess:
        has_energy = pairs.is_used("A12")
        V = np.array([own.parameter("V") if row.any() else 1 for own, row in zip(components, has_energy, strict=True)])
        volume_ratios, ones = has_energy * (V / V[:, None])[:, :, None], np.eye(len(V))[:, :, None]

        def coefficients(T: Number) -> list[Number]:
            from_energies = volume_ratios * taylor.exp(-pairs.matrix("A12", T) / (R * T))
            return [pairs.matrix("Lambda12", T) + from_energies + ones]

        return Excess(wilson, coefficients)


FAMILY = Wilson()
