"""Wilson's rough K-values: K_i = (Pc_i/P) exp(slope_i (1 - Tc_i/T))."""

import numpy as np

from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.numerics.arrays import Array, Number


def wilson_ln_K(equation: MixtureEquation, T: Number, P: Number) -> Array:
    Tc, Pc, slope = equation.wilson_constants
    ln_K: Array = (np.log(Pc) + slope) - slope * Tc / T - np.log(P)
    return ln_K
