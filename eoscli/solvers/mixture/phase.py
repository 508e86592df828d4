"""One phase of a mixture at given T, P and composition."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.constants import R
from eoscli.helmholtz.means import Composition
from eoscli.helmholtz.mixture import Conditions, MixedEquation, chosen
from eoscli.numerics.arrays import Array, Number

AS_VAPOUR = 0.0  # the packing to start from, for the loosest root
ROUGH, EXACT = 1e-2, 1e-8  # the last Newton step of a density, which leaves an error of its square
_MOST_STEPS = 100


class Phase(NamedTuple):
    ln_x: Array
    eta: Array
    ln_phi: Array

    @property
    def potentials(self) -> Array:
        """ln(f_i/P)."""
        potentials: Array = self.ln_x + self.ln_phi
        return potentials

    def at(self, points: Array) -> "Phase":
        return Phase(*(array.take(points, axis=-1) for array in self))


class Surroundings(NamedTuple):
    """A temperature and a pressure for each point."""

    equation: MixedEquation
    conditions: Conditions
    T: Array
    ideal: Array  # P/(R T)

    @classmethod
    def of(cls, equation: MixedEquation, T: Array, P: Array) -> "Surroundings":
        return cls(equation, equation.conditions(T), T, P / (R * T))

    def at(self, points: Array) -> "Surroundings":
        return Surroundings(self.equation, self.conditions.at(points), self.T[points], self.ideal[points])

    def root(self, x: Array, start: Number, tolerance: float) -> tuple[Composition, Array]:
        """The packing on the same branch as `start`, or on another if that has none."""
        composition = Composition(self.equation, self.conditions, x)
        p, isotherm = self.ideal * composition.b, composition.isotherm()
        limit = self.equation.limits(isotherm)
        start = np.where(start > 0, start, np.minimum(p, self.equation.liquid_packing / 4))
        start = np.where(start < limit, start, 0.9 * limit)
        return composition, _packing(self.equation, isotherm, p, start, [0.0, limit, limit], tolerance, _MOST_STEPS)

    def phase(self, ln_x: Array, start: Number, tolerance: float = EXACT) -> Phase:
        composition, eta = self.root(np.exp(ln_x), start, tolerance)
        return Phase(ln_x, eta, composition.ln_phi(eta, self.ideal))

    def phase_and_slopes(self, ln_x: Array, start: Number) -> tuple[Phase, Array]:
        """With d(ln phi_i)/d(n_j)."""
        composition, eta = self.root(np.exp(ln_x), start, EXACT)
        ln_phi, curvature = composition.ln_phi_and_curvature(eta, self.ideal)
        return Phase(ln_x, eta, ln_phi), curvature.at_pressure

    def stabler_root(self, ln_x: Array) -> Phase:
        loose, dense = (self.phase(ln_x, start) for start in (AS_VAPOUR, self.equation.liquid_packing))
        is_dense = (dot(np.exp(ln_x), dense.ln_phi - loose.ln_phi) < 0) | np.isnan(loose.eta)
        return Phase(ln_x, np.where(is_dense, dense.eta, loose.eta), np.where(is_dense, dense.ln_phi, loose.ln_phi))


def _packing(
    equation: MixedEquation,
    isotherm: Sequence[Number],
    p: Array,
    eta: Array,
    bounds: list[Number],
    tolerance: float,
    steps: int,
) -> Array:
    """Newton's method inside a bracket, so the root is always one where the pressure rises. NaN if there is none."""
    low, high, limit = bounds
    for left in reversed(range(steps)):
        z, z_slope = equation.z_and_slope(eta, isotherm)
        excess, slope, room = eta * z - p, z + eta * z_slope, limit - eta
        is_below = excess < 0
        low, high = np.where(is_below, eta, low), np.where(is_below, high, eta)
        # As if the pressure were multiplied by the distance from the pole
        step = excess / np.maximum(slope - excess / room, 0.4 * slope)
        new: Array = np.minimum(eta - step, np.maximum(eta + equation.stride, equation.liquid_packing))
        is_open = ~((slope > 0) & (np.abs(step) <= tolerance * np.minimum(eta, room)))
        is_trusted = (slope > 0) & (new >= low) & (new <= high) & (new > 0) | ~is_open
        if not is_trusted.all():
            middle = np.minimum((low + high) / 2, np.maximum(low + equation.stride, equation.liquid_packing))
            new = np.where(is_trusted, new, np.where(low > 0, middle, np.minimum(p, middle)))
            is_open &= np.isfinite(p + eta) & ((high - low > 1e-15 * high) | (room < 1e-9) & (z < 1e6))
        eta, points = new, np.flatnonzero(is_open)
        if not len(points):
            return eta
        if 2 * len(points) < len(eta) > 64:
            some = chosen([list(isotherm), p, eta, [low, high, limit]], points)
            eta[points] = _packing(equation, *some, tolerance, left)  # type: ignore[call-arg]
            return eta
    return np.where(is_open, np.nan, eta) if steps else eta * np.nan


def dot(a: Array, b: Array) -> Array:
    """Over the components."""
    total: Array = np.einsum("in,in->n", a, b)
    return total


def ln_sum(logs: Array) -> Array:
    """ln of the sum of exp, along the first axis."""
    largest = logs.max(axis=0)
    total: Array = largest + np.log(np.exp(logs - largest).sum(axis=0))
    return total


def normalized(logs: Array) -> Array:
    shares: Array = logs - ln_sum(logs)
    return shares
