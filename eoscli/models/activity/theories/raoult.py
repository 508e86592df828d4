"""Raoult's law: the ideal solution, with g = 0."""

from collections.abc import Sequence

from eoscli.models.activity.excess import Excess
from eoscli.models.activity.family import ActivityFamily, Component
from eoscli.parameters.pair_values import PairValues


class Raoult(ActivityFamily):
    def excess(self, components: Sequence[Component], pairs: PairValues) -> Excess:
        return Excess(lambda x: 0.0, lambda T: [])


FAMILY = Raoult()
