"""Scans isotherms for van der Waals loops."""

import numpy as np

from eoscli.helmholtz.shape import Shape
from eoscli.numerics.arrays import Array

# Fractions of eta_max: closely spaced in proportion at both ends, and evenly between.
SCAN = np.concatenate([np.geomspace(1e-5, 0.08, 60)[:-1], np.linspace(0.08, 0.99, 300), [0.993, 0.996]])


def stiffness(shape: Shape, theta: Array, fractions: Array = SCAN) -> Array:
    """dp/d(eta), with a row for each theta."""
    slopes: Array = shape.p_terms(fractions * shape.eta_max, theta[:, None], 1)[1]
    return slopes


def has_several_loops(shape: Shape, theta: Array) -> bool:
    slopes = stiffness(shape, theta)
    recovered = np.logical_or.accumulate(slopes < 0, axis=1) & (slopes > 0)
    return bool((np.logical_or.accumulate(recovered, axis=1) & (slopes < 0)).any())
