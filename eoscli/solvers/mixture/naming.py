"""Whether a phase is called a liquid or a vapour. Nothing in the equations tells them apart, so this is a convention.

A liquid is denser than the mean of its components' critical packings, and colder than their pseudo-critical
temperature. In a split, every phase but the least dense is a liquid.
"""

import numpy as np

from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.numerics.arrays import Array


def is_liquid(equation: MixtureEquation, T: Array, x: Array, eta: Array, denser_x: Array | None = None) -> Array:
    """Of a lone phase; or of the least dense phase of a split, beside the next, which has the composition `denser_x`.

    Near a mixture's critical point the vapour is as dense as its liquid. So the more alike their compositions are, the
    denser the lighter phase must be to count as a second liquid: twice as dense, if they are the same.
    """
    overlap = 0.0 if denser_x is None else np.minimum(x, denser_x).sum(axis=0)
    is_dense = eta > (1 + overlap) * (equation.critical_packings @ x)
    return np.asarray(is_dense & (T < equation.pseudo_critical_T(x)))
