"""The range of T and P over which phase boundaries are followed."""

from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array
from eoscli.solvers.mixture.curve import Curve, true_runs
from eoscli.solvers.mixture.unknowns import LN_P, LN_T, BoundaryPoints

LOWEST_PRESSURE, HIGHEST_PRESSURE = 1e-250, 200e6  # Pa
ON_EDGE = 1e-9  # an excess that is all rounding
_LN_P_FOR_LN_T = 10  # roughly the slope of a vapour pressure curve, which puts both on one scale


class Window(NamedTuple):
    T_min: float
    T_max: float
    P_min: float
    P_max: float = HIGHEST_PRESSURE

    @classmethod
    def isothermal(cls, T: float, P_max: float = 0.0) -> "Window":
        return cls(T / 2, 2 * T, LOWEST_PRESSURE, max(P_max, HIGHEST_PRESSURE))

    def excess(self, points: BoundaryPoints) -> Array:
        """How far outside the window each point is; negative within."""
        ln_T_min, ln_T_max, ln_P_min, ln_P_max = np.log(self)
        beyond_T = np.maximum(ln_T_min - points.ln_T, points.ln_T - ln_T_max)
        beyond_P = np.maximum(ln_P_min - points.ln_P, points.ln_P - ln_P_max)
        return np.asarray(np.maximum(_LN_P_FOR_LN_T * beyond_T, beyond_P))

    def parts_inside(self, curve: Curve) -> list[Curve]:
        """The parts of a curve that lie in the window. Where it leaves, they end exactly on the edge."""
        for row, limits in ((LN_T, (self.T_min, self.T_max)), (LN_P, (self.P_min, self.P_max))):
            if row != curve.equations.fixed and len(curve) > 1:
                curve = curve.with_crossings(curve.equations.weights_of(row), np.log(limits))
        return [curve.part(run) for run in true_runs(self.excess(curve.nodes) < ON_EDGE) if run.stop - run.start > 1]
