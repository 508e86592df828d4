"""UNIFAC and its variants, which differ only in their tables."""

from collections.abc import Sequence

from eoscli.models.activity.excess import Excess
from eoscli.models.activity.family import ActivityFamily, Component
from eoscli.models.activity.groups import GroupTable
from eoscli.parameters.pair_values import PairValues


class Unifac(ActivityFamily):
    def __init__(self, table: str) -> None:
        self.groups = table

    def excess(self, components: Sequence[Component], pairs: PairValues) -> Excess:
        return GroupTable.named(self.groups).excess([component.fluid for component in components])


FAMILY = Unifac("unifac")
