"""Wilson's rough K-values, from each pure equation's own critical point."""

from functools import lru_cache

import numpy as np

from eoscli.helmholtz.equation import Isotherms
from eoscli.helmholtz.mixture import MixedEquation
from eoscli.numerics.arrays import Array, Number

_USUAL_SLOPE = 6.5


@lru_cache(maxsize=8)
def wilson_constants(equation: MixedEquation) -> Array:
    """Tc, Pc, and d(ln P_sat)/d(ln T) there, each as a column."""
    slopes = [Isotherms(own, np.ones(1), 1).log_slope(np.array([own.critical.slope]))[0] for own in equation.pure]
    slopes = [slope if 1 < slope < 20 else _USUAL_SLOPE for slope in slopes]
    return np.array([[own.Tc for own in equation.pure], [own.Pc for own in equation.pure], slopes])[:, :, None]


def ln_K(equation: MixedEquation, T: Number, P: Number) -> Array:
    Tc, Pc, slope = wilson_constants(equation)
    logs: Array = (np.log(Pc) + slope) - slope * Tc / T - np.log(P)
    return logs
