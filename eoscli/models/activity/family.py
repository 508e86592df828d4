"""What every activity model shares: its parameters for a fluid, and how it declares those of a pair."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from eoscli.constants import R
from eoscli.errors import InputError
from eoscli.models.activity.excess import Excess
from eoscli.models.family import Built, Family, Locate
from eoscli.parameters.pair_rule import PairParameter, PairRule
from eoscli.parameters.pair_values import PairValues
from eoscli.parameters.part import Part, settings_part
from eoscli.parameters.values import Values
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.node import Node

_OF_EQUATIONS = dict.fromkeys(("kij", "lij"), "which belongs to an equation of state")
_OF_EQUATIONS |= dict.fromkeys(
    ("g12", "g21"), "which is Huron and Vidal's: it holds at infinite pressure, and is not NRTL's A12 or tau12"
)


class Component(NamedTuple):
    fluid: Fluid
    parameter: Callable[[str], float]  # one of the theory's `fluid_parameters`, in SI units


def energies(starts: Sequence[tuple[float, float]]) -> tuple[PairParameter, PairParameter]:
    """A12 and A21. `starts` are in K."""
    first, second = (tuple(R * start for start in own) for own in zip(*starts, strict=True))
    return PairParameter("A12", "A21", "J/mol", True, starts=first, scale=100 * R, plausible=(-1e6, 1e6)).with_reverse(
        second
    )


def pair_rule(*forms: Sequence[PairParameter]) -> PairRule:
    return PairRule(tuple(map(tuple, forms)), _OF_EQUATIONS)


class ActivityFamily(Family):
    noun = "an activity model"
    pair_rule = pair_rule()
    is_activity_model = True
    fluid_parameters: Sequence[str] = ()  # beside P_sat
    most_components = 1_000
    groups = ""  # the table that it takes its parameters from, if it is a group method

    def excess(self, components: Sequence[Component], pairs: PairValues) -> Excess:
        """A complaint is worded to follow the model's name."""
        raise NotImplementedError

    def parts(self, choices: Mapping[str, Node]) -> dict[str, Part]:
        return {"theory": settings_part(optional=("P_sat", *self.fluid_parameters), variables=("T",))}

    def build(self, values: Values, locate: Locate) -> Built:
        raise InputError(
            f"{values.recipe.spec.label} is an activity model, which describes only how liquids mix. "
            "For a pure fluid, use --eos best"
        )
