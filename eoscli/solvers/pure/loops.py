"""Scans isotherms for van der Waals loops, and for phases that rival a given one."""

import numpy as np

from eoscli.helmholtz.shape import Shape
from eoscli.numerics.arrays import Array, quiet

# Fractions of the density's limit: closely spaced in proportion at both ends, and evenly between.
SCAN = np.concatenate([np.geomspace(1e-5, 0.08, 60)[:-1], np.linspace(0.08, 0.99, 300), [0.993, 0.996]])
_MOST_ISOTHERMS = 24
_CLEARLY_LOWER = 1e-7  # in G/(R T)


def stiffness(shape: Shape, theta: Array) -> Array:
    """dp/d(eta) at the fractions SCAN, which run along the last axis."""
    slopes: Array = shape.p_terms(SCAN * shape.limit(theta), theta, 1)[1]
    return slopes


@quiet
def has_stabler_rival(shape: Shape, theta: Array, eta: Array, p: Array) -> bool:
    """Whether some other density has less Gibbs energy than these phases, judged on a sample across them."""
    if shape.is_trusted or not len(theta):
        return False
    spread = np.linspace(0, len(theta) - 1, _MOST_ISOTHERMS).astype(int)
    for row in {*np.argsort(theta)[spread].tolist(), *np.argsort(p)[spread].tolist()}:
        slopes = stiffness(shape, theta[row : row + 1])
        if np.count_nonzero(np.diff(slopes > 0)) <= 2:
            continue
        etas = np.append((SCAN * shape.limit(theta[row : row + 1]))[slopes > 0], eta[row])
        gibbs = shape.helmholtz(etas, np.full(len(etas), theta[row])) + np.log(etas) + p[row] / etas
        # A rival is a dip among the stable densities; a slide towards the limit is no phase.
        dips = (gibbs[1:-2] < gibbs[:-3]) & (gibbs[1:-2] < gibbs[2:-1])
        if (gibbs[1:-2][dips] < gibbs[-1] - _CLEARLY_LOWER).any():
            return True
    return False
