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


def chosen(item: Number, points: Array) -> Number:
    """Some of the points. A number, or an array whose last axis has one entry, serves all."""
    if type(item) is PairAverage:
        return PairAverage(chosen(item.matrix, points), chosen(item.scale, points))
    if type(item) is list:
        return [chosen(own, points) for own in item]
    return item.take(points, axis=-1) if type(item) is np.ndarray and item.shape[-1] > 1 else item


class Conditions(NamedTuple):
    """What the temperature fixes. The first average is the covolume b, in m3/mol."""

    averages: list[Averaging]
    constants: list[Number]

    def at(self, points: Array) -> "Conditions":
        return Conditions(chosen(self.averages, points), chosen(self.constants, points))


class MixedEquation:
    """The packing is eta = b/v. A volume shift moves no phase boundary, so it is applied only to the results."""

    limit: float  # of the packing
    liquid_packing: float  # from where Newton's method finds a liquid
    stride: float  # its longest safe step beyond that

    def __init__(self, pure: Sequence[Equation]) -> None:
        self.pure = pure
        self.size = len(pure)
        self.shifts = np.array([equation.shift for equation in pure])
        self.critical_packings = np.array([equation.critical.eta for equation in pure])

    def conditions(self, T: Number) -> Conditions:
        raise NotImplementedError

    def isotherm(self, means: Sequence[Number], constants: Sequence[Number]) -> list[Number]:
        """What the energy needs beside the packing, worked out once for all densities."""
        return [list(means), list(constants)]

    def helmholtz(self, eta: Number, isotherm: Sequence[Number]) -> Number:
        """A_res/(R T)."""
        raise NotImplementedError

    def z_and_slope(self, eta: Array, isotherm: Sequence[Number]) -> Sequence[Array]:
        """z and dz/d(eta)."""
        _, first, second = taylor.terms(self.helmholtz(taylor.variable(eta, 2), isotherm), 2)
        return 1 + eta * first, first + 2 * eta * second

    def limits(self, isotherm: Sequence[Number]) -> Number:
        """For a pole that moves."""
        return self.limit


def _over_components(x: Number) -> Number:
    return taylor.each(lambda term: term.sum(axis=0), x)


def partial_mean(average: PairAverage, x: Array) -> Number:
    """For each i, the sum over j."""
    matrix, scaled = average.matrix, x * average.scale
    if type(matrix) is np.ndarray and matrix.shape[-1] == 1:
        return taylor.each(lambda term: matrix[:, :, 0] @ term, scaled) * average.scale
    if type(matrix) is type(scaled) is np.ndarray:
        return np.einsum("ijn,jn->in", matrix, scaled) * average.scale
    return _over_components(matrix * taylor.each(lambda term: term[:, None], scaled)) * average.scale


def mean_of(average: Averaging, x: Array) -> Number:
    if type(average) is int:
        return x[average]
    weights = partial_mean(average, x) if type(average) is PairAverage else average
    if type(weights) is not np.ndarray:
        return _over_components(x * weights)
    return weights[:, 0] @ x if weights.shape[-1] == 1 else np.einsum("in,in->n", weights, x)
