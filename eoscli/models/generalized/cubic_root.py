"""A cubic's density root in closed form, which spares the steps of Newton's method.

With p = P b/(R T), Z = p/eta and pi = 1 + k1 eta + k2 eta^2, the equation z = 1/(1 - eta) - theta eta/pi is

    Z^3 + (k1 p - p - 1) Z^2 + p (theta - k1 + (k2 - k1) p) Z - p^2 (theta + k2 + k2 p) = 0

Its largest root is well conditioned. A cold liquid's Z is not, so the other two come from a quadratic in eta.
"""

import numpy as np

from eoscli.numerics.arrays import Array, Number

_HIGHEST_P = 1e3  # above it the root is so near the pole that its distance from there has few digits


def cubic_root(p: Array, theta: Array, k1: Number, k2: Number, start: Number) -> Array:
    """The packing on the same branch as `start`, to five digits or more. NaN where that is not sure."""
    linear, constant = theta - k1 + (k2 - k1) * p, theta + k2 + k2 * p
    Z = _largest_root((k1 - 1) * p - 1, p * linear, -p * p * constant)
    least_dense = p / Z
    # The other two solve: constant eta^2 - slope eta + Z = 0. They are NaN where they are complex.
    slope = linear - constant * least_dense
    numerator = slope + np.sqrt(slope * slope - 4 * constant * Z)
    unstable, densest = 2 * Z / numerator, numerator / (2 * constant)
    is_liquid = (start > unstable) & (unstable > least_dense) & (densest > unstable) & (densest < 1)
    eta = np.where(is_liquid, densest, least_dense)
    return np.where((eta > 0) & (eta < 1) & (p < _HIGHEST_P), eta, np.nan)


def _largest_root(a: Array, b: Array, c: Array) -> Array:
    """Of x^3 + a x^2 + b x + c: by Cardano's formula, or by Viete's where all three are real."""
    shift = a / 3
    q, r = shift * shift - b / 3, shift * (b / 2 - shift * shift) - c / 2
    discriminant = r * r - q * q * q
    cube_root = np.cbrt(r + np.copysign(np.sqrt(discriminant), r))
    root: Array = cube_root + q / cube_root
    if len(three := (discriminant <= 0).nonzero()[0]):
        radius = np.sqrt(q[three])
        cosine = np.minimum(np.maximum(r[three] / (radius * radius * radius), -1), 1)
        root[three] = 2 * radius * np.cos(np.arccos(cosine) / 3)
    root -= shift
    return root
