"""What a model bound to a fluid and a model bound to a mixture have in common."""

import numpy as np

from eoscli.errors import NoSolutionError
from eoscli.reading.specs.model_spec import ModelSpec
from eoscli.solvers.failure import Failure
from eoscli.solvers.search.answers import TemperatureRange
from eoscli.units.choice import Units
from eoscli.units.units import Dimension

SI = Units()
# Whether it is the cold end of the range that was passed, and whether that end is cp_ideal's
_BEYOND_RANGE = {
    Failure.COLDER: (True, False),
    Failure.HOTTER: (False, False),
    Failure.COLDER_THAN_CP: (True, True),
    Failure.HOTTER_THAN_CP: (False, True),
}


class System:
    asked: ModelSpec  # as the user named it
    spec: ModelSpec  # the same, unless that was `best`

    def __repr__(self) -> str:
        return f"<eoscli.{type(self).__name__}: {self.title}>"

    @property
    def label(self) -> str:
        """Of the fluid or the mixture."""
        raise NotImplementedError

    @property
    def title(self) -> str:
        return f"{self.label} with {self.spec.label}" if self.label else self.spec.label

    def reason(self, failure: int, units: Units = SI) -> str:
        """Why a point has no answer, with any limit that it has passed."""
        reason = Failure(failure).reason
        if failure not in _BEYOND_RANGE:
            return reason
        is_colder, is_of_cp = _BEYOND_RANGE[Failure(failure)]
        T_min, T_max, *_ = self.search_range(is_of_cp)
        limit = float(np.max(T_min) if is_colder else np.min(T_max))
        return f"{reason}, {units.show(limit, Dimension.TEMPERATURE, digits=7)}"

    def search_range(self, needs_ideal_gas: bool) -> TemperatureRange:
        """The temperatures at which a state is sought from other properties."""
        raise NotImplementedError

    def no_solution(self, point: str, failure: int, remedy: str = "", units: Units = SI) -> NoSolutionError:
        return NoSolutionError(f"{self.title} has no answer at {point}: {self.reason(failure, units)}{remedy}")
