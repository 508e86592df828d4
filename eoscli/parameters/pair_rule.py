"""How a mixing rule declares the parameters of a pair of fluids, as a Part does for those of one fluid."""

from collections.abc import Collection, Mapping
from math import inf
from typing import NamedTuple


class PairParameter(NamedTuple):
    name: str
    reverse: str = ""  # its name with the fluids swapped, if that is another
    unit: str = ""  # of its values in SI
    needs_unit: bool = False  # whether it must be a number with a unit, since publications differ
    default: float = 0.0
    starts: tuple[float, ...] = (0.0,)  # where a fit looks, likeliest first
    scale: float = 1.0  # the size of a change that matters
    plausible: tuple[float, float] = (-inf, inf)
    is_auxiliary: bool = False  # it means nothing without others

    def with_reverse(self, starts: tuple[float, ...]) -> tuple["PairParameter", "PairParameter"]:
        """It and the parameter for the other order of the fluids, which has these starts."""
        return self, self._replace(name=self.reverse, reverse=self.name, starts=starts)


class PairRule(NamedTuple):
    forms: tuple[tuple[PairParameter, ...], ...] = ()  # a pair takes all its parameters from one of these
    foreign: Mapping[str, str] = {}  # other models' parameters, with why they are refused here unless they are zero

    @property
    def parameters(self) -> dict[str, PairParameter]:
        return {parameter.name: parameter for form in self.forms for parameter in form}

    @property
    def names(self) -> list[str]:
        """Every name that it knows to belong to a pair."""
        return [*self.parameters, *self.foreign]

    def form_with(self, names: Collection[str]) -> tuple[PairParameter, ...] | None:
        """The first form that has all of these."""
        return next((form for form in self.forms if set(names) <= {parameter.name for parameter in form}), None)

    def describe_forms(self) -> str:
        kinds = (" and ".join(x.name for x in form if not x.is_auxiliary) for form in self.forms)
        return f"a pair has either {', or '.join(kinds)}"
