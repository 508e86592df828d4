"""Pitzer's acentric factor, omega = -1 - log10(P_sat/Pc) at Tr = 0.7, in both directions."""

import numpy as np

from eoscli.helmholtz.equation import Equation
from eoscli.helmholtz.shape import Shape
from eoscli.numerics.arrays import Array
from eoscli.numerics.roots import increasing_root
from eoscli.solvers.pure.dome import dome_of
from eoscli.solvers.pure.saturation import at_temperature

DEFINING_TR = 0.7


def acentric_factor(equation: Equation) -> float:
    """The equation's own, or NaN if it has no vapour pressure there."""
    state = at_temperature(equation, np.array([DEFINING_TR]))
    return np.nan if state.failure[0] else float(-1 - np.log10(state.P[0] / equation.Pc))


def theta_ratio_for_omega(shape: Shape, covolume: float, omega: float) -> float:
    """The theta/theta_c at Tr = 0.7 that gives omega, or NaN if none does."""
    target = -(1 + omega) * np.log(10) - np.log(DEFINING_TR / covolume)

    def excess(w: Array) -> tuple[Array, Array]:
        phases = dome_of(shape)(w)
        return target - phases.ln_p, -phases.slope

    w = increasing_root(excess, 0.0, 100.0, np.array([0.4]), longest_step=1)
    return float(np.exp(w[0])) if abs(excess(w)[0][0]) < 1e-10 else np.nan
