"""A pure fluid's model with what only some columns need. Each is made, and its code loaded, when it is first used."""

from functools import cached_property
from typing import TYPE_CHECKING

from eoscli.systems.model import Model

if TYPE_CHECKING:
    from eoscli.analysis.truth import Truth
    from eoscli.systems.phases import Phases


class Source:
    def __init__(self, model: Model, datum: str) -> None:
        self.model, self._datum = model, datum

    @cached_property
    def phases(self) -> "Phases":
        from eoscli.systems.phases import Phases

        return Phases(self.model, self._datum)

    @cached_property
    def truth(self) -> "Truth":
        from eoscli.analysis.truth import Truth

        return Truth(self.model)
