"""The quick way to a mixture model, for an energy that depends on the composition through a few means, such as a and b.

The model says how to take the means, and what the energy is in terms of them. Its derivatives in the means come from
jets, and those in the amounts then follow by the chain rule, at a cost that hardly grows with the number of components.
For a mean m of degree d in the mole fractions, with the partial means w_i,

    n dm/d(n_i) = d (w_i - m)
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from eoscli.helmholtz.density import Bracket, DensityRoot
from eoscli.helmholtz.mixture import Composition, GibbsDerivatives, MixtureEquation, residual_gibbs
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number
from eoscli.numerics.jet import Jet

_LN_ETA = -1  # its index among the jets' variables. The others are the indices of the means
_COVOLUME = 0  # b is the first mean
_CLOSED_FORM_SERVES = 3e-3  # as a tolerance, which leaves an error of its square
_BELOW_LIMIT = 0.9  # of the limit: where a start beyond it is put
_DENSEST_GAS_START = 0.25  # of the liquid's packing, however high the pressure


class PairAverage(NamedTuple):
    """The sum over i and j of x_i x_j scale_i scale_j matrix_ij. The matrix is symmetric."""

    matrix: Number
    scale: Number = 1.0


# Weights for a mean over the components, or one over pairs, or the index of a component for its mole fraction
Averaging: TypeAlias = Number | PairAverage | int


class TemperatureTerms(NamedTuple):
    averages: list[Averaging]  # the first gives the covolume b, in m3/mol
    constants: list[Number]  # whatever else the energy needs


class MeansEquation(MixtureEquation):
    stride: float  # the longest safe step in a liquid's packing

    def temperature_terms(self, T: Number) -> TemperatureTerms:
        raise NotImplementedError

    def isotherm(self, means: Sequence[Number], constants: Sequence[Number]) -> list[Number]:
        """What the energy needs beside the packing, worked out once for all densities."""
        return [list(means), list(constants)]

    def helmholtz(self, eta: Number, isotherm: Sequence[Number]) -> Number:
        """A_res/(R T)."""
        raise NotImplementedError

    def z_and_slope(self, eta: Array, isotherm: Sequence[Number]) -> Sequence[Array]:
        """z and dz/d(eta)."""
        _, first, half_second = taylor.terms(self.helmholtz(taylor.variable(eta, 2), isotherm), 2)
        return 1 + eta * first, first + 2 * eta * half_second

    def closed_form_root(self, p: Array, isotherm: Sequence[Number], start: Number) -> Array | None:
        """The packing at which eta z = p, to five digits, if there is a formula for it. It may be NaN in places."""
        return None

    def moving_limit(self, isotherm: Sequence[Number]) -> Number:
        """The highest packing at each point, for a pole that moves."""
        return self.limit

    def composition(self, temperature_terms: TemperatureTerms, x: Array) -> Composition:
        return MeansComposition(self, temperature_terms, x)

    def covolume_and_energy(self, T: Number, eta: Number, x: Array) -> tuple[Number, Number]:
        averages, constants = self.temperature_terms(T)
        means = [mean_of(average, x) + np.zeros(x.shape[1]) for average in averages]
        return means[_COVOLUME], self.helmholtz(eta, self.isotherm(means, constants))


class MeansComposition(Composition):
    def __init__(self, equation: MeansEquation, terms: TemperatureTerms, x: Array) -> None:
        self._equation, self._terms, self._x = equation, terms, x
        self._partial_means: list[Number] = [
            partial_means(average, x) if type(average) is PairAverage else average for average in terms.averages
        ]
        self._means = [mean_of(weights, x) for weights in self._partial_means]
        self._is_over_pairs = [type(average) is PairAverage for average in terms.averages]
        self.b = self._means[_COVOLUME]

    def _isotherm(self) -> list[Number]:
        return self._equation.isotherm(self._means, self._terms.constants)

    def packing(self, rho_ideal: Array, start: Number, tolerance: float) -> Array:
        equation, isotherm, p = self._equation, self._isotherm(), rho_ideal * self.b
        if (eta := equation.closed_form_root(p, isotherm, start)) is not None:
            is_known = np.isfinite(eta)
            if tolerance >= _CLOSED_FORM_SERVES and is_known.all():
                return eta
            start = np.where(is_known, eta, start)
        limit = equation.moving_limit(isotherm)
        start = np.where(start > 0, start, np.minimum(p, _DENSEST_GAS_START * equation.liquid_packing))
        start = np.where(start < limit, start, _BELOW_LIMIT * limit)
        root = DensityRoot(equation.z_and_slope, equation.liquid_packing, equation.stride, tolerance)
        return root.solve(isotherm, p, start, Bracket(0.0, limit, limit))

    def compressibility(self, eta: Array) -> Array:
        return self._equation.z_and_slope(eta, self._isotherm())[0]

    def partial_covolumes(self) -> Array:
        return self._in_amounts({_COVOLUME: 1 / self.b}, 1.0)

    def ln_phi(self, eta: Array, rho_ideal: Array) -> Array:
        g = self._gibbs(eta, rho_ideal, order=1)
        return self._in_amounts(g.gradient, g.value)

    def ln_phi_and_derivatives(self, eta: Array, rho_ideal: Array) -> tuple[Array, GibbsDerivatives]:
        g = self._gibbs(Jet(eta, {_LN_ETA: eta}, {(_LN_ETA, _LN_ETA): eta}), rho_ideal, order=2)
        hessian = g.hessian_rows()
        residual_slopes = hessian.pop(_LN_ETA)
        derivatives = GibbsDerivatives(
            pressure_residual=g.gradient[_LN_ETA],
            dp_drho=residual_slopes[_LN_ETA],
            dresidual_dn=self._in_amounts(residual_slopes),
            dlnphi_dn=self._second_in_amounts(g.gradient, hessian),
        )
        return self._in_amounts(g.gradient, g.value), derivatives

    def _gibbs(self, eta: Number, rho_ideal: Array, order: int) -> Jet:
        equation = self._equation
        means = [Jet.variable(mean, index, order) for index, mean in enumerate(self._means)]
        helmholtz = equation.helmholtz(eta, equation.isotherm(means, self._terms.constants))
        g: Jet = residual_gibbs(helmholtz, means[_COVOLUME] * (rho_ideal / eta))
        return g

    def _in_amounts(self, slopes: Mapping[int, Number], constant: Number = 0.0) -> Array:
        """The chain rule: from slopes in the means to n d/d(n_i), to which `constant` is added."""
        total = np.zeros(self._x.shape)
        for index, slope in slopes.items():
            if index == _LN_ETA:
                continue
            if self._is_over_pairs[index]:
                slope = 2 * slope
            constant = constant - slope * self._means[index]
            weights = self._partial_means[index]
            if type(weights) is int:
                total[weights] += slope
            else:
                total += slope * weights
        total += constant
        return total

    def _second_in_amounts(self, gradient: Mapping[int, Number], hessian: Mapping[int, Mapping[int, Number]]) -> Array:
        """d(ln phi_i)/d(n_j). `same_for_all_i` gathers the terms that do not depend on i."""
        total = np.zeros((len(self._x), *self._x.shape))
        same_for_all_i: Number = 0.0
        # From the curvature of g in the means
        for index, row in hessian.items():
            slopes, weights = self._in_amounts(row), self._partial_means[index]
            if self._is_over_pairs[index]:
                slopes *= 2
            same_for_all_i = same_for_all_i + self._means[index] * slopes
            if type(weights) is int:
                total[weights] += slopes
            else:
                total += weights[:, None] * slopes
        # From the curvature of the means over pairs in the amounts
        for index, average in enumerate(self._terms.averages):
            if type(average) is PairAverage and index in gradient:
                slope, scale, weights = 2 * gradient[index], average.scale, self._partial_means[index]
                total += average.matrix * (slope * scale) * (scale[:, None] if np.ndim(scale) else scale)
                total -= (slope * weights)[:, None]
                same_for_all_i = same_for_all_i + slope * (weights - self._means[index])
        total -= same_for_all_i
        return total


def partial_means(average: PairAverage, x: Array) -> Number:
    """For each i, the sum over j."""
    matrix, scaled = average.matrix, x * average.scale
    if type(matrix) is np.ndarray and matrix.shape[-1] == 1:
        return taylor.each(lambda term: matrix[:, :, 0] @ term, scaled) * average.scale
    if type(matrix) is type(scaled) is np.ndarray:
        return np.einsum("ijn,jn->in", matrix, scaled) * average.scale
    return taylor.total(matrix * taylor.each(lambda term: term[:, None], scaled)) * average.scale


def mean_of(average: Averaging, x: Array) -> Number:
    if type(average) is int:
        return x[average]
    weights = partial_means(average, x) if type(average) is PairAverage else average
    if type(weights) is not np.ndarray:
        return taylor.total(x * weights)
    return weights[:, 0] @ x if weights.shape[-1] == 1 else np.einsum("in,in->n", weights, x)
