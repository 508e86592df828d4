"""The reducing temperature or volume of a mixture (Kunz and Wagner 2012):

Y = sum_i x_i^2 Y_i + sum_{i<j} 2 beta gamma Y_ij x_i x_j (x_i + x_j)/(beta^2 x_i + x_j)
"""

import numpy as np

from eoscli.numerics.arrays import Array

_SMALLEST_X = 1e-300  # so that two traces do not give 0/0


class ReducingFunction:
    """Its derivatives take the mole fractions as independent."""

    def __init__(self, pure: Array, crossed: Array, beta: Array, gamma: Array) -> None:
        """The last three have an entry for each pair, in the order of np.triu_indices."""
        size = len(pure)
        self._i, self._j = np.triu_indices(size, 1)
        self._pure, self._beta2, self._weights = pure, (beta**2)[:, None], 2 * beta * gamma * crossed
        # These add each pair's term to the row of its first fluid, or of its second.
        self._to_i, self._to_j = (np.eye(size)[:, own] * self._weights for own in (self._i, self._j))

    def _shares(self, x: Array) -> tuple[Array, Array, Array]:
        """For each pair: x_i + x_j, and x_i and x_j over the denominator."""
        x = np.maximum(x, _SMALLEST_X) if x.min(initial=1) == 0 else x
        first, second = x[self._i], x[self._j]
        denominator = self._beta2 * first + second
        return first + second, first / denominator, second / denominator

    def value(self, x: Array) -> Array:
        both, p, _ = self._shares(x)
        return np.asarray(self._pure @ (x * x) + self._weights @ (p * x[self._j] * both))

    def gradient(self, x: Array) -> Array:
        both, p, q = self._shares(x)
        product = p * x[self._j]
        by_pairs = self._to_i @ (product + both * q * q) + self._to_j @ (product + both * self._beta2 * p * p)
        return np.asarray(2 * self._pure[:, None] * x + by_pairs)

    def hessian(self, x: Array) -> Array:
        (_, p, q), beta2, size = self._shares(x), self._beta2, len(x)
        curvature = 2 * beta2 * (p + q)
        hessian, diagonal = np.empty((size, *x.shape)), np.arange(size)
        crossed = self._weights[:, None] * (q * q + beta2 * p * p + curvature * p * q)
        hessian[self._i, self._j] = hessian[self._j, self._i] = crossed
        by_pairs = self._to_i @ (q * q * (2 - curvature)) + self._to_j @ (p * p * (2 * beta2 - curvature))
        hessian[diagonal, diagonal] = 2 * self._pure[:, None] + by_pairs
        return hessian
