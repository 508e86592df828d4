"""The density of one phase at given temperature and pressure, or its pressure at given temperature and density."""

from typing import Literal, NamedTuple

import numpy as np

from eoscli.helmholtz.equation import Equation, Isotherms, snapped
from eoscli.helmholtz.shape import DENSEST, Shape
from eoscli.numerics.arrays import SMALLEST, Array, Number, logistic, logit, quiet
from eoscli.numerics.roots import increasing_root
from eoscli.solvers.failure import Failure
from eoscli.solvers.pure.dome import Coexistence, dome_of
from eoscli.solvers.pure.phase_pair import DENSEST_U
from eoscli.solvers.pure.saturation import Saturated
from eoscli.solvers.pure.spinodal import spinodal_densities

PHASES = np.array(["liquid", "vapour", "supercritical", "metastable", "unstable"])
LIQUID, VAPOUR, SUPERCRITICAL, METASTABLE, UNSTABLE = range(len(PHASES))
Branch = Literal["liquid", "vapour"]
_DOME_MARGIN = 1e-10  # well above the dome's own error, and above the rounding of a printed density
_SAME_PRESSURE, _PRINTED_PRESSURE = 1e-13, 1e-11


class Phase(NamedTuple):
    """Where `failure` is not 0, the other values mean nothing."""

    Tr: Array
    eta: Array
    P: Array  # Pa
    rho: Array  # mol/m3
    kind: Array  # indices into PHASES
    failure: Array

    def where(self, rows: Array) -> "Phase":
        return Phase(*(array[rows] for array in self))


def _first_of(*causes: tuple[Array, Number]) -> Array:
    failure = np.zeros(len(causes[0][0]), np.int8)
    for applies, cause in reversed(causes):
        failure = np.where(applies, cause, failure)
    return failure


def _saturated(isotherms: Isotherms) -> tuple[Coexistence, Array, Array]:
    """The dome at each point's temperature, whether the isotherm has a loop, and what fails whatever the density."""
    equation, too_cold = isotherms.equation, isotherms.is_too_cold
    w = np.where(too_cold, 0, np.log(np.fmax(isotherms.theta / equation.critical.theta, 1)))
    dome = dome_of(equation.shape)
    end, cause = dome.reach(w.max(initial=0))
    # Past an underflow of the vapour pressure, the curve's last point still bounds the liquid.
    saturated = dome(np.minimum(w, end))
    failure = _first_of(
        (~isotherms.is_defined, Failure.UNDEFINED),
        (too_cold, Failure.BELOW_RANGE),
        ((w > end) & (cause != Failure.UNDERFLOW), cause or 0),
        (np.isnan(saturated.ln_p), Failure.NOT_CONVERGED),
    )
    return saturated, w > 0, failure


def _phase(isotherms: Isotherms, eta: Array, P: Array, rho: Array, kind: Array, failure: Array) -> Phase:
    failure = _first_of(
        (failure != 0, failure),
        (rho < 0, Failure.SHIFT_TOO_LARGE),
        (eta < SMALLEST, Failure.UNDERFLOW),
        (~np.isfinite(P + rho), Failure.NOT_CONVERGED),
    )
    hot = np.where(isotherms.equation.reduced_P(P) >= 1, SUPERCRITICAL, VAPOUR)
    kind = np.where((isotherms.Tr >= 1) & (kind < METASTABLE), hot, kind)
    return Phase(isotherms.Tr, np.where(failure, np.nan, eta), P, rho, kind, failure)


def _density_at(shape: Shape, theta: Array, p: Array, low: Number, high: Number, start: Array) -> Array:
    """eta at the reduced pressure p, given a bracket and a start in logit(eta/limit)."""
    limit = shape.limit(theta) + np.zeros_like(theta)

    def excess(u: Array, theta: Array, p: Array, limit: Array) -> tuple[Array, Array]:
        x = logistic(u)
        found, slope = shape.p_terms(x * limit, theta, 1)
        return found - p, slope * limit * x * (1 - x)

    eta: Array = logistic(increasing_root(excess, low, high, start, 2 * shape.stride, (theta, p, limit))) * limit
    return eta


def _liquid_bound(limit: Number, eta_l: Array) -> Array:
    bound: Array = logit(np.minimum(eta_l / limit, 1) * (1 - _DOME_MARGIN))
    return bound


@quiet
def at_pressure(equation: Equation, T: Array, P: Array, branch: Branch | None = None) -> Phase:
    """The stable phase, which at the vapour pressure itself is the liquid; or else the branch that is asked for.

    The dome chooses the branch, and the root is then sought outwards from it, so loops inside the dome do no harm.
    """
    shape, critical = equation.shape, equation.critical
    at_critical = (equation.reduced_T(T) == 1) & (equation.reduced_P(P) == 1)
    isotherms = Isotherms(equation, np.where(at_critical, 1.0, snapped(T / equation.Tc)))
    saturated, has_loop, failure = _saturated(isotherms)
    theta, p = isotherms.theta, isotherms.reduced_pressure(P)
    limit = shape.limit(theta) + np.zeros_like(T)
    above = np.log(p / critical.p) - saturated.ln_p
    liquid = has_loop & (above >= -_SAME_PRESSURE if branch is None else branch == "liquid")
    ideal = np.log(p / limit)
    low = np.where(liquid, _liquid_bound(limit, saturated.eta_l), np.minimum(ideal, 0) - 50)
    high = np.where(has_loop & ~liquid, logit(saturated.eta_v / limit) + _DOME_MARGIN, DENSEST_U)
    densest_start = 0 if shape.has_pole else logit(1.5 * critical.eta / np.maximum(limit, 3 * critical.eta))
    start = np.where(liquid, low, np.minimum(np.minimum(ideal, densest_start), high))
    metastable = has_loop & (failure == 0) & (np.where(liquid, -above, above) > _PRINTED_PRESSURE)
    if len(rows := np.flatnonzero(metastable)):
        ends = spinodal_densities(shape, theta[rows], saturated.eta_l[rows], saturated.eta_v[rows])
        end = np.where(liquid[rows], *ends)
        beyond = (shape.p_terms(end, theta[rows], 0)[0] > p[rows]) == liquid[rows]
        failure[rows[beyond]] = Failure.BEYOND_SPINODAL
        bound = logit(end / limit[rows])
        low[rows], high[rows] = np.where(liquid[rows], [bound, high[rows]], [low[rows], bound])
    eta = _density_at(shape, theta, p, low, high, np.where(failure, np.nan, start))
    eta[at_critical] = critical.eta

    found, slope = shape.p_terms(eta, theta, 1)
    at_limit = eta > limit * (1 - 1e-13)
    failure = _first_of(
        (failure != 0, failure),
        (p < SMALLEST, Failure.UNDERFLOW),
        (at_limit & (not shape.has_pole), Failure.TOO_DENSE),
        (~(at_limit | at_critical | (np.abs(found - p) <= 1e-10 * (p + slope * eta))), Failure.NOT_CONVERGED),
    )
    kind = np.where(metastable, METASTABLE, np.where(np.where(has_loop, liquid, eta > critical.eta), LIQUID, VAPOUR))
    return _phase(isotherms, eta, P, isotherms.density(eta), kind, failure)


@quiet
def at_density(equation: Equation, T: Array, rho: Array) -> Phase:
    """The equation's own isotherm, loops included. Between the spinodals it is unstable, whatever its slope."""
    shape, isotherms = equation.shape, Isotherms(equation, snapped(T / equation.Tc))
    saturated, _, failure = _saturated(isotherms)
    theta, eta = isotherms.theta, isotherms.packing(rho)
    failure = _first_of((failure != 0, failure), (~((eta > 0) & (eta < shape.limit(theta))), Failure.TOO_DENSE))
    p, slope = shape.p_terms(eta, theta, 1)
    inside = (eta > saturated.eta_v * (1 + _DOME_MARGIN)) & (eta < saturated.eta_l * (1 - _DOME_MARGIN))
    kind = np.where(inside, UNSTABLE, np.where(eta > (saturated.eta_l + saturated.eta_v) / 2, LIQUID, VAPOUR))
    if len(rows := np.flatnonzero(inside & (slope > 0))):
        dense, rare = spinodal_densities(shape, theta[rows], saturated.eta_l[rows], saturated.eta_v[rows])
        kind[rows[(eta[rows] > dense) | (eta[rows] < rare)]] = METASTABLE
    return _phase(isotherms, eta, isotherms.pressure(p), rho, kind, failure)


@quiet
def saturated_phase(equation: Equation, state: Saturated, branch: Branch) -> Phase:
    shape, isotherms = equation.shape, Isotherms(equation, state.Tr)
    eta, rho, kind = (state.eta_l, state.rho_l, LIQUID) if branch == "liquid" else (state.eta_v, state.rho_v, VAPOUR)
    eta, theta = np.where(state.failure, np.nan, eta), isotherms.theta
    limit = shape.limit(theta) + np.zeros_like(eta)
    # The dome gives a liquid's density to 13 digits, which may be none of its distance from the pole.
    if (crowded := eta > limit * (1 - 1e-4)).any():
        low, p = _liquid_bound(limit[crowded], eta[crowded]), isotherms.reduced_pressure(state.P)
        eta[crowded] = _density_at(shape, theta[crowded], p[crowded], low, DENSEST_U, low)
    return Phase(state.Tr, np.minimum(eta, limit * DENSEST), state.P, rho, np.full(len(eta), kind), state.failure)
