"""The density root of an equation of state: eta z(eta) = p, where p = P b/(R T).

Newton's method is kept inside a bracket, so the root that it finds is always one at which the pressure rises.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from eoscli.helmholtz.mixture import select_points
from eoscli.numerics.arrays import Array, Number

_MOST_STEPS = 100
_LEAST_SLOPE = 0.4  # of the true slope, so that allowing for the pole never more than lengthens a step 2.5 times
_CLOSED_BRACKET = 1e-15
# A bracket that closes this near the limit, at a z below this, holds no root: the pressure is too high for the model.
_AT_LIMIT, _POLE_Z = 1e-9, 1e6
_NEAR_LIMIT = 0.95
_FEW_POINTS = 64  # cost no more than one, so it does not pay to drop those that are solved


class Bracket(NamedTuple):
    low: Number
    high: Number
    limit: Number  # the pole, or the end of the equation's range


class DensityRoot(NamedTuple):
    z_and_slope: Callable[[Array, Any], Sequence[Array]]  # z and dz/d(eta), from eta and the isotherm's coefficients
    liquid_packing: float  # a step may always go this far
    stride: float  # and beyond that, this much farther, so that it does not leap into a false loop
    tolerance: float  # of the last step, relative

    def solve(self, coefficients: Any, p: Array, eta: Array, bracket: Bracket, steps: int = _MOST_STEPS) -> Array:
        """From the start eta. NaN where there is no root."""
        low, high, limit = bracket
        is_open = np.ones(len(eta), bool)
        for steps_left in reversed(range(steps)):
            z, z_slope = self.z_and_slope(eta, coefficients)
            excess, slope, room = eta * z - p, z + eta * z_slope, limit - eta
            is_below, is_rising = excess < 0, slope > 0
            low, high = np.where(is_below, eta, low), np.where(is_below, high, eta)
            # The step is Newton's for the excess times the distance from the pole, which is far more nearly linear.
            step = excess / np.maximum(slope - excess / room, _LEAST_SLOPE * slope)
            next_eta: Array = np.minimum(eta - step, self._reach(eta))
            is_open = ~(is_rising & (np.abs(step) <= self.tolerance * np.minimum(eta, room)))
            is_trusted = (is_rising & (next_eta >= low) & (next_eta <= high) & (next_eta > 0)) | ~is_open
            if not is_trusted.all():
                middle = np.minimum((low + high) / 2, self._reach(low))
                # Bisection would take thirty steps to find that there is no root below the limit.
                is_last_stretch = (high == limit) & (low > _NEAR_LIMIT * limit) & (room > _AT_LIMIT)
                middle = np.where(is_last_stretch, limit - _AT_LIMIT / 2, middle)
                next_eta = np.where(is_trusted, next_eta, np.where(low > 0, middle, np.minimum(p, middle)))
                next_eta[is_open & is_below & (room < _AT_LIMIT) & (z < _POLE_Z)] = np.nan
                is_open &= np.isfinite(p + next_eta) & (high - low > _CLOSED_BRACKET * high)
            eta, open_points = next_eta, is_open.nonzero()[0]
            if not len(open_points):
                return eta
            if len(eta) > max(_FEW_POINTS, 2 * len(open_points)):
                rest = select_points([coefficients, p, eta, Bracket(low, high, limit)], open_points)
                eta[open_points] = self.solve(rest[0], rest[1], rest[2], rest[3], steps_left)
                return eta
        return np.where(is_open, np.nan, eta)

    def _reach(self, eta: Number) -> Number:
        return np.maximum(eta + self.stride, self.liquid_packing)
