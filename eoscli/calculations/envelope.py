"""A feed's bubble and dew points: at each T or P, or as one whole curve."""

import numpy as np

from eoscli.calculations.cases import CaseBlock
from eoscli.calculations.coexistence import Coexisting, about_rows, coexisting
from eoscli.calculations.run import Outcome
from eoscli.errors import note
from eoscli.numerics.arrays import Array
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.envelope import START_PRESSURE, envelope
from eoscli.solvers.mixture.unknowns import BoundaryPoints
from eoscli.solvers.mixture.whole_envelope import whole_envelope
from eoscli.solvers.mixture.window import HIGHEST_PRESSURE, LOWEST_PRESSURE, Window
from eoscli.systems.mixture import Mixture

_MARGIN_BELOW, _MARGIN_ABOVE = 0.9, 1.1  # a window reaches this far beyond the values that are asked for
_ON_EDGE = 1e-13


def _window(mixture: Mixture, given: str, ends: tuple[float, float]) -> Window:
    low, high = _MARGIN_BELOW * ends[0], _MARGIN_ABOVE * ends[1]
    if given == "T":
        return Window(low, max(mixture.window.T_max, high), LOWEST_PRESSURE)
    if given == "P":
        return mixture.window._replace(P_min=min(low, START_PRESSURE), P_max=max(high, HIGHEST_PRESSURE))
    return mixture.window._replace(P_min=START_PRESSURE)


class Envelope:
    """Traced as far as values between `ends` of the `given` T or P need; or with neither, as the whole curve needs."""

    def __init__(self, mixture: Mixture, given: str = "", ends: tuple[float, float] = (0, 0)) -> None:
        self.mixture, self.given = mixture, given
        self.boundary = envelope(mixture.equation, mixture.z, _window(mixture, given, ends))
        self._z = mixture.z[:, None]

    def rows(self, points: BoundaryPoints, values: Array) -> Coexisting:
        """`values` are the points' own T or P, exactly."""
        return coexisting(self.mixture, self.boundary, points, None, z=self._z, **{self.given: values})

    def at(self, block: CaseBlock) -> Outcome[Coexisting]:
        values = block.inputs[self.given]
        crossings = self.boundary.at(self.given, values)
        failure = self.boundary.failures(crossings, Failure.NO_BOUNDARY)
        indices, points, _ = crossings.where(failure[crossings.indices] == 0)
        rows = self.rows(points, values[indices])
        return Outcome(rows, failure, about_rows(self.mixture, self.boundary, rows))

    def whole(self, refinement: int = 1) -> Outcome[Coexisting]:
        """As the outcome of one case."""
        points, names, has_more = whole_envelope(self.boundary, refinement)
        P, window = points.P, self.boundary.window
        for edge in (window.P_min, window.P_max):
            P[np.abs(P / edge - 1) < _ON_EDGE] = edge
        rows = coexisting(self.mixture, self.boundary, points, names, z=self._z, P=P)
        notices = about_rows(self.mixture, self.boundary, rows)
        if has_more:
            text = "has a further boundary, which is not joined to this one. -T or -P gives its points"
            notices.append(note(f"{self.mixture.title} {text}"))
        failure = 0 if len(points) else self.boundary.cause_of_no_points(Failure.NO_BOUNDARY)
        return Outcome(rows, np.array([failure]), notices)
