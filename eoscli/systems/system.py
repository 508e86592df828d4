"""What a model bound to a fluid and a model bound to a mixture have in common."""

from eoscli.errors import NoSolutionError
from eoscli.reading.specs.model_spec import ModelSpec
from eoscli.solvers.failure import Failure
from eoscli.units.choice import Units

SI = Units()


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
        return Failure(failure).reason

    def no_solution(self, point: str, failure: int, remedy: str = "", units: Units = SI) -> NoSolutionError:
        return NoSolutionError(f"{self.title} has no answer at {point}: {self.reason(failure, units)}{remedy}")
