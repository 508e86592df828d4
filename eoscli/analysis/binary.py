"""A binary model's deviations from data. The model's bubble point is taken at each row's T and x."""

from typing import NamedTuple

import numpy as np

from eoscli.analysis.deviations import mean_size
from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.tables.binary_file import BinaryData
from eoscli.solvers.mixture.boundary import boundary_stability
from eoscli.solvers.mixture.bubble import boiling_points, bubble_points, raoult_pressure, with_missing_traced
from eoscli.solvers.mixture.saturation import SaturationEquations
from eoscli.solvers.mixture.unknowns import LN_T, BoundaryPoints


class BubblePoints(NamedTuple):
    """The model's, for each row of the data; NaN where it has none."""

    data: BinaryData
    equations: SaturationEquations
    points: BoundaryPoints

    @classmethod
    def of(cls, equation: MixtureEquation, data: BinaryData, guesses: BoundaryPoints | None = None) -> "BubblePoints":
        equations = SaturationEquations(equation, fixed=LN_T)
        if data.lacks == "T":
            return cls(data, equations, boiling_points(equations, data.z, data.P))
        P = raoult_pressure(equation, data.T, data.z) if data.lacks else data.P
        return cls(data, equations, bubble_points(equations, data.T, data.z, P, guesses))

    def completed(self) -> "BubblePoints":
        """With those that the quick way missed, which takes a whole diagram for each temperature."""
        data = self.data
        if data.lacks:
            return self
        return self._replace(points=with_missing_traced(self.equations, data.T, data.z, data.P, self.points))

    @property
    def P(self) -> Array:
        return self.points.P

    @property
    def temperatures(self) -> Array:
        """The data's, or else the model's."""
        return self.points.T[self.points.is_solved] if self.data.lacks == "T" else self.data.T

    @property
    def P_ratio(self) -> Array:
        """To the data's; NaN for data of x and y alone."""
        return np.full(len(self.points), np.nan) if self.data.lacks else self.P / self.data.P

    @property
    @quiet
    def y1(self) -> Array:
        _, ln_y = self.equations.ln_fractions(self.points)
        return np.asarray(np.exp(ln_y[0]))

    @property
    def solved(self) -> int:
        return int(self.points.is_solved.sum())

    @property
    def missed(self) -> int:
        return len(self.points) - self.solved

    @property
    @quiet
    def would_split(self) -> int:
        """How many of the liquids are not stable."""
        return int(boundary_stability(self.equations, self.points[self.points.is_solved]).is_unstable.sum())

    @property
    def deviations(self) -> list[float]:
        """The AAD in P, in per cent, and the mean absolute deviation in y1."""
        return [100 * mean_size(self.P_ratio - 1), mean_size(self.y1 - self.data.y1)]
