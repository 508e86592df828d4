"""One phase at given temperature and pressure, or temperature and density."""

from typing import NamedTuple

import numpy as np

from eoscli.constants import R
from eoscli.helmholtz.equation import Equation
from eoscli.helmholtz.shape import DENSEST, Shape
from eoscli.numerics.arrays import SMALLEST, Array, Number, logistic, logit, quiet
from eoscli.numerics.roots import increasing_root
from eoscli.properties.state import Residual, residual
from eoscli.solvers.failure import Failure
from eoscli.solvers.pure.dome import dome_of
from eoscli.solvers.pure.phase_pair import DENSEST_U
from eoscli.solvers.pure.saturation import Saturated, snapped

PHASES = np.array(["liquid", "vapour", "supercritical", "metastable", "unstable"])
_LIQUID, _VAPOUR, _SUPERCRITICAL, _METASTABLE, _UNSTABLE = range(len(PHASES))
_DOME_MARGIN = 1e-10  # well above the dome's own error, and above the rounding of a printed density


class SinglePhase(NamedTuple):
    """SI arrays. Where `failure` is not 0, the other values mean nothing."""

    P: Array
    rho: Array
    Z: Array
    phase: Array  # indices into PHASES
    residual: Residual
    failure: Array

    def columns(self, T: Array, ideal_cp: Array) -> list[Array]:
        """T, P, phase, rho, Z, ln phi, h_res, s_res, cp_res and cp, with NaN for what is undefined or infinite."""
        derived = [np.where(np.isfinite(x), x, np.nan) for x in (*self.residual, ideal_cp + self.residual.cp)]
        return [T, self.P, PHASES[self.phase], self.rho, self.Z, *derived]


class _Isotherms:
    """What each point's temperature fixes."""

    def __init__(self, equation: Equation, T: Array) -> None:
        self.equation = equation
        self.Tr = snapped(T / equation.Tc)
        coldness = np.where(self.Tr == 1, 1.0, equation.coldness(self.Tr))
        self.theta = equation.critical.theta * coldness
        self.b = equation.b_c * equation.covolume(self.Tr) + np.zeros_like(T)
        self.RT = R * equation.Tc * self.Tr
        self.has_loop = coldness > 1
        w = np.log(np.fmax(coldness, 1))
        dome = dome_of(equation.shape)
        dome.reach(w.max(initial=0))
        # Past an underflow of the vapour pressure, the curve's last point still bounds the liquid.
        self.saturated = dome(np.minimum(w, dome.end))
        self.failure = np.zeros(len(T), np.int8)
        if dome.failure not in (None, Failure.UNDERFLOW):
            self.failure[w > dome.end] = dome.failure
        self.failure[~(np.isfinite(self.theta + self.b) & (self.b > 0))] = Failure.UNDEFINED

    def fail(self, where: Array, failure: Failure) -> None:
        self.failure[where & (self.failure == 0)] = failure

    def describe(self, eta: Array, p: Array, P: Array, phase: Array) -> SinglePhase:
        equation = self.equation
        rho = equation.density(eta, self.b)
        self.fail(rho < 0, Failure.SHIFT_TOO_LARGE)
        self.fail(eta < SMALLEST, Failure.UNDERFLOW)
        properties = residual(equation, self.Tr, np.where(self.failure, np.nan, eta), p)
        self.fail(~np.isfinite(P + rho) | (np.isnan(properties.ln_phi) & (p > 0)), Failure.NOT_CONVERGED)
        hot = (self.Tr >= 1) & (phase < _METASTABLE)
        phase = np.where(hot, np.where(snapped(P / equation.Pc) >= 1, _SUPERCRITICAL, _VAPOUR), phase)
        return SinglePhase(P, rho, P / (rho * self.RT), phase, properties, self.failure)


def _density_at(shape: Shape, theta: Array, p: Array, low: Number, high: Number, start: Array) -> Array:
    """eta at the reduced pressure p, given a bracket and a start in logit(eta/eta_max)."""

    def excess(u: Array) -> tuple[Array, Array]:
        x = logistic(u)
        found, slope = shape.p_terms(x * shape.eta_max, theta, 1)
        return found - p, slope * shape.eta_max * x * (1 - x)

    eta: Array = logistic(increasing_root(excess, low, high, start, longest_step=2)) * shape.eta_max
    return eta


def _liquid_bound(shape: Shape, eta_l: Array) -> Array:
    bound: Array = logit(np.minimum(eta_l / shape.eta_max, 1) * (1 - _DOME_MARGIN))
    return bound


@quiet
def at_pressure(equation: Equation, T: Array, P: Array) -> SinglePhase:
    """The stable phase. At the vapour pressure itself, that is the liquid."""
    shape, critical = equation.shape, equation.critical
    isotherms = _Isotherms(equation, T)
    saturated, has_loop = isotherms.saturated, isotherms.has_loop
    p = P * isotherms.b / isotherms.RT
    liquid = has_loop & (np.log(p / critical.p) >= saturated.ln_p)
    ideal = np.log(p / shape.eta_max)
    vapour_bound = logit(saturated.eta_v / shape.eta_max) + _DOME_MARGIN
    low = np.where(liquid, _liquid_bound(shape, saturated.eta_l), np.minimum(ideal, 0) - 50)
    high = np.where(has_loop & ~liquid, vapour_bound, DENSEST_U)
    start = np.where(liquid, low, np.minimum(np.minimum(ideal, 0), high))
    eta = _density_at(shape, isotherms.theta, p, low, high, np.where(isotherms.failure, np.nan, start))
    eta[(isotherms.Tr == 1) & (snapped(P / equation.Pc) == 1)] = critical.eta

    found, slope = shape.p_terms(eta, isotherms.theta, 1)
    at_limit = eta > shape.eta_max * (1 - 1e-13)
    isotherms.fail(p < SMALLEST, Failure.UNDERFLOW)
    isotherms.fail(at_limit & (not shape.has_pole), Failure.TOO_DENSE)
    isotherms.fail(~(at_limit | (np.abs(found - p) <= 1e-10 * (p + slope * eta))), Failure.NOT_CONVERGED)
    is_dense = np.where(has_loop, liquid, eta > critical.eta)
    return isotherms.describe(eta, p, P, np.where(is_dense, _LIQUID, _VAPOUR))


@quiet
def at_density(equation: Equation, T: Array, rho: Array) -> SinglePhase:
    """The equation's own isotherm, loop included."""
    shape = equation.shape
    isotherms = _Isotherms(equation, T)
    saturated = isotherms.saturated
    eta = isotherms.b * rho / (1 + equation.shift * rho)
    isotherms.fail(~((eta > 0) & (eta < shape.eta_max)), Failure.TOO_DENSE)
    p, slope = shape.p_terms(eta, isotherms.theta, 1)
    inside = (eta > saturated.eta_v * (1 + _DOME_MARGIN)) & (eta < saturated.eta_l * (1 - _DOME_MARGIN))
    outside = np.where(eta > (saturated.eta_l + saturated.eta_v) / 2, _LIQUID, _VAPOUR)
    phase = np.where(inside, np.where(slope > 0, _METASTABLE, _UNSTABLE), outside)
    return isotherms.describe(eta, p, p * isotherms.RT / isotherms.b, phase)._replace(rho=rho)


@quiet
def saturated_residuals(equation: Equation, state: Saturated, liquid: bool) -> Residual:
    shape = equation.shape
    p = state.P / (equation.Pc * state.Tr) * equation.covolume(state.Tr) * equation.critical.p
    eta = np.where(state.failure, np.nan, state.eta_l if liquid else state.eta_v)
    # The dome gives a liquid's density to 13 digits, which may be none of its distance from the pole.
    crowded = eta > shape.eta_max * (1 - 1e-4)
    if crowded.any():
        theta, low = equation.critical.theta * np.exp(state.w[crowded]), _liquid_bound(shape, eta[crowded])
        eta[crowded] = _density_at(shape, theta, p[crowded], low, DENSEST_U, low)
    return residual(equation, state.Tr, np.minimum(eta, shape.eta_max * DENSEST), p)
