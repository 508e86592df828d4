"""A mixture's residual Helmholtz energy, which is all that the mixture solvers know of a model.

Every model here depends on the composition through a few means. A model says how to take them, and what the energy
is in terms of them; derivatives in the amounts then follow by the chain rule, at a cost that hardly grows with the
number of components. Points run along the last axis of every array, and components along the first.
"""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from eoscli.helmholtz.equation import Equation
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number


class PairAverage(NamedTuple):
    """The sum over i and j of x_i x_j scale_i scale_j matrix_ij. The matrix is symmetric."""

    matrix: Number
    scale: Number = 1.0


# Weights for a mean over the components, or one over pairs, or the index of a component for its mole fraction
Averaging: TypeAlias = Number | PairAverage | int


class Conditions(NamedTuple):
    """What the temperature fixes. An array whose last axis has one entry serves all points."""

    T: Number
    averages: Sequence[Averaging]
    constants: Sequence[Number] = ()

    def at(self, points: Array) -> "Conditions":
        def chosen(item: Number) -> Number:
            if type(item) is PairAverage:
                return PairAverage(chosen(item.matrix), chosen(item.scale))
            return item.take(points, axis=-1) if type(item) is np.ndarray and item.shape[-1] > 1 else item

        return Conditions(self.T[points], list(map(chosen, self.averages)), list(map(chosen, self.constants)))


class MixedEquation:
    """Densities are without any volume shift, which moves no phase boundary and is applied to the results."""

    limit: float  # of the packing, eta = rho times the covolume
    liquid_packing: float  # from where Newton's method finds a liquid
    stride: float  # its longest safe step

    def __init__(self, pure: Sequence[Equation]) -> None:
        self.pure = pure
        self.shifts = np.array([equation.shift for equation in pure])
        self.critical_packings = np.array([equation.critical.eta for equation in pure])

    def conditions(self, T: Number) -> Conditions:
        raise NotImplementedError

    def covolume(self, means: Sequence[Number], constants: Sequence[Number]) -> Number:
        raise NotImplementedError

    def helmholtz(self, rho: Number, T: Number, means: Sequence[Number], constants: Sequence[Number]) -> Number:
        """A_res/(R T)."""
        raise NotImplementedError

    def isotherm(self, T: Array, means: Sequence[Array], constants: Sequence[Array]) -> Sequence[Number]:
        """What `z_and_slope` needs at these compositions, worked out once for all densities."""
        return [T, self.covolume(means, constants), len(means), *means, *constants]

    def z_and_slope(self, eta: Array, isotherm: Sequence[Number]) -> tuple[Array, Array]:
        """z and dz/d(eta)."""
        T, b, count, *rest = isotherm
        _, first, second = taylor.terms(self.helmholtz(taylor.variable(eta, 2) / b, T, rest[:count], rest[count:]), 2)
        return 1 + eta * first, first + 2 * eta * second

    def packing_estimate(self, isotherm: Sequence[Number], p: Array, is_liquid: Array) -> Array | None:
        """The densest or the loosest root at the reduced pressure p = eta z, if there is a closed form."""
        return None

    def limits(self, isotherm: Sequence[Number]) -> Number:
        return self.limit


def _over_components(x: Number) -> Number:
    return taylor.each(lambda term: term.sum(axis=0), x)


def partial_mean(average: PairAverage, x: Number) -> Number:
    """For each i, the sum over j."""
    matrix, scaled = average.matrix, x * average.scale
    if type(matrix) is np.ndarray and matrix.shape[-1] == 1:
        return taylor.each(lambda term: matrix[:, :, 0] @ term, scaled) * average.scale
    return _over_components(matrix * taylor.each(lambda term: term[:, None], scaled)) * average.scale


def mean_of(average: Averaging, x: Number) -> Number:
    if type(average) is int:
        return taylor.pick(x, average)
    if type(average) is np.ndarray and average.shape[-1] == 1 and type(x) is np.ndarray:
        return average[:, 0] @ x
    return _over_components(x * (partial_mean(average, x) if type(average) is PairAverage else average))
