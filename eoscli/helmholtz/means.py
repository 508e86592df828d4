"""A mixture's residual Gibbs energy at given T and P, and its derivatives in the amounts and the packing.

g = A_res/(R T) + Z - 1 - ln(Z), with Z = P v/(R T), is defined at any packing, and is stationary at a root of the
equation of state. So an error in the density hardly matters, even for a liquid whose pressure cancels to noise.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.mixture import Conditions, MixedEquation, PairAverage, mean_of, partial_mean
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number
from eoscli.numerics.jet import Jet

_PACKING = -1  # the jets' index for ln(eta). The others are those of the means


class Curvature(NamedTuple):
    """For one mole, with e = ln(eta)."""

    imbalance: Array  # dg/de, which is the equation's own z less Z
    stiffness: Array  # d2g/de2
    cross: Array  # d(dg/de)/d(n_i)
    amounts: Array  # d(ln phi_i)/d(n_j), at constant packing

    @property
    def at_pressure(self) -> Array:
        """d(ln phi_i)/d(n_j), with the packing kept at its root."""
        slopes: Array = self.amounts - self.cross[:, None] * (self.cross / self.stiffness)
        return slopes

    def stability_matrix(self, x: Array) -> Array:
        """Positive definite where no small change lowers G. Points come first, then e and each n_i/sqrt(x_i)."""
        root, size = np.sqrt(x), len(x)
        matrix = np.empty((size + 1, size + 1, *x.shape[1:]))
        matrix[0, 0] = self.stiffness
        matrix[0, 1:] = matrix[1:, 0] = self.cross * root
        matrix[1:, 1:] = self.amounts * root * root[:, None]
        matrix[range(1, size + 1), range(1, size + 1)] += 1
        return np.nan_to_num(np.moveaxis(matrix, (0, 1), (-2, -1)), nan=0, posinf=0, neginf=0)

    def is_metastable(self, x: Array) -> Array:
        """At least."""
        holds: Array = np.linalg.eigvalsh(self.stability_matrix(x))[..., 0] > 0
        return holds


def residual_gibbs(
    equation: MixedEquation, eta: Number, means: Sequence[Number], constants: Sequence[Number], ideal: Number
) -> Number:
    """`ideal` is the ideal gas's density, P/(R T)."""
    Z = means[0] * (ideal / eta)
    return equation.helmholtz(eta, equation.isotherm(means, constants)) + (Z - 1 - taylor.log(Z))


class Composition:
    """Mole fractions x at some temperatures, with the means that the model needs."""

    def __init__(self, equation: MixedEquation, conditions: Conditions, x: Array) -> None:
        self._equation, self._conditions, self._x = equation, conditions, x
        self._weights: list[Number] = [
            partial_mean(own, x) if type(own) is PairAverage else own for own in conditions.averages
        ]
        self._means = [mean_of(weights, x) for weights in self._weights]
        self._degrees = [2 if type(own) is PairAverage else 1 for own in conditions.averages]
        self.b: Array = self._means[0]

    def isotherm(self) -> list[Number]:
        return self._equation.isotherm(self._means, self._conditions.constants)

    def covolume_ratios(self) -> Array:
        """Each component's partial covolume, over b."""
        return self._in_amounts({0: 1 / self.b}, 1.0)

    def ln_phi(self, eta: Array, ideal: Array) -> Array:
        g = self._gibbs(eta, ideal, 1)
        return self._in_amounts(g.gradient, g.value)

    def ln_phi_and_curvature(self, eta: Array, ideal: Array) -> tuple[Array, Curvature]:
        g = self._gibbs(Jet(eta, {_PACKING: eta}, {(_PACKING, _PACKING): eta}), ideal, 2)
        rows: dict[int, dict[int, Number]] = {}
        for (k, other), term in (g.hessian or {}).items():
            rows.setdefault(k, {})[other] = rows.setdefault(other, {})[k] = term
        by_packing, size = rows.pop(_PACKING), len(self._x)
        amounts, offset = np.zeros((size, *self._x.shape)), 0.0
        for k, row in rows.items():
            slopes, weights = self._in_amounts(row) * self._degrees[k], self._weights[k]
            offset = offset + self._means[k] * slopes
            if type(weights) is int:
                amounts[weights] += slopes
            else:
                amounts += weights[:, None] * slopes
        for k, average in enumerate(self._conditions.averages):
            if type(average) is PairAverage and k in g.gradient:
                slope, scale = 2 * g.gradient[k], average.scale
                amounts += average.matrix * (slope * scale) * (scale[:, None] if np.ndim(scale) else scale)
                amounts -= (slope * self._weights[k])[:, None]
                offset = offset + slope * (self._weights[k] - self._means[k])
        amounts -= offset
        curvature = Curvature(g.gradient[_PACKING], by_packing[_PACKING], self._in_amounts(by_packing), amounts)
        return self._in_amounts(g.gradient, g.value), curvature

    def _gibbs(self, eta: Number, ideal: Array, order: int) -> Jet:
        means = [Jet.variable(mean, k, order) for k, mean in enumerate(self._means)]
        g: Jet = residual_gibbs(self._equation, eta, means, self._conditions.constants, ideal)
        return g

    def _in_amounts(self, slopes: Mapping[int, Number], constant: Number = 0.0) -> Array:
        """Derivatives in the means, as derivatives in each component's amount."""
        total = np.zeros(self._x.shape)
        for k, slope in slopes.items():
            if k != _PACKING:
                slope, weights = slope * 2 if self._degrees[k] == 2 else slope, self._weights[k]
                constant = constant - slope * self._means[k]
                if type(weights) is int:
                    total[weights] += slope
                else:
                    total += slope * weights
        total += constant
        return total
