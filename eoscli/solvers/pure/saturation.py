"""Saturation states of an equation at given temperatures or pressures."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.equation import Equation, Isotherms, snapped
from eoscli.numerics.arrays import SMALLEST, Array, greatest, quiet
from eoscli.numerics.roots import increasing_root
from eoscli.solvers.failure import Failure
from eoscli.solvers.pure.dome import Coexistence, dome_of

_COLDEST_LN_TR = -300.0


class Saturated(NamedTuple):
    """SI arrays. Where `failure` is not 0, the other values mean nothing."""

    Tr: Array
    P: Array
    rho_l: Array
    rho_v: Array
    dH_vap: Array
    log_slope: Array  # d(ln P)/d(ln T); not finite where it diverges
    eta_l: Array
    eta_v: Array
    w: Array  # ln(theta/theta_c): positive where there are two phases
    failure: Array

    def dP_dT(self, equation: Equation) -> Array:
        slope: Array = self.log_slope * self.P / (self.Tr * equation.Tc)
        return slope

    def where(self, rows: Array | slice) -> "Saturated":
        return Saturated(*(array[rows] for array in self))


def main_properties(state: Saturated) -> dict[str, Array]:
    """By the names that data have. They are NaN where there is no answer."""
    found = {"P_sat": state.P, "rho_l": state.rho_l, "rho_v": state.rho_v, "dH_vap": state.dH_vap}
    return {name: np.where(state.failure, np.nan, own) for name, own in found.items()} if state.failure.any() else found


def _depth(isotherms: Isotherms) -> Array:
    """w, which is never positive from the critical temperature up."""
    w, Tr = isotherms.w, isotherms.Tr
    return np.where(Tr >= 1, np.fmin(1 - Tr, w * (Tr > 1)), w) if greatest(Tr) >= 1 else w


@quiet
def at_temperature(equation: Equation, Tr: Array, curve: Callable[[Array], Coexistence] | None = None) -> Saturated:
    """`curve` stands in for the shape's dome."""
    Tr = snapped(Tr)
    isotherms = Isotherms(equation, Tr, 1)
    w = _depth(isotherms)
    phases = (curve or dome_of(equation.shape))(np.fmax(w, 0))
    P, log_slope = isotherms.pressure_from_log(phases.ln_p), isotherms.log_slope(phases.slope)
    rho_l, rho_v = isotherms.density(phases.eta_l), isotherms.density(phases.eta_v)
    dH_vap = isotherms.expansion_work(P, phases.eta_l, phases.eta_v) * log_slope  # Clapeyron's equation
    failure = np.zeros(len(Tr), np.int8)
    solved = (np.minimum(np.minimum(phases.eta_v, P), np.minimum(w, rho_l)) > SMALLEST) & np.isfinite(dH_vap + rho_l)
    if equation.lowest_T:
        solved &= ~isotherms.is_too_cold
    if np.count_nonzero(solved) < len(Tr):
        defined = isotherms.is_defined
        failure[~solved] = Failure.UNDEFINED
        failure[(rho_l < 0) & defined] = Failure.SHIFT_TOO_LARGE
        failure[(np.minimum(phases.eta_v, P) <= SMALLEST) & defined] = Failure.UNDERFLOW
        if (untraced := np.isnan(phases.ln_p)).any():
            failure[untraced] = dome_of(equation.shape).reach(w[untraced].max())[1] or Failure.NOT_CONVERGED
        failure[isotherms.is_too_cold] = Failure.BELOW_RANGE
        failure[w <= 0] = Failure.ONE_PHASE
        failure[Tr > 1] = Failure.ABOVE_TC
        critical = Tr == 1
        failure[critical], P[critical], dH_vap[critical] = 0, equation.Pc, 0.0
    return Saturated(Tr, P, rho_l, rho_v, dH_vap, log_slope, phases.eta_l, phases.eta_v, w, failure)


@quiet
def at_pressure(equation: Equation, P: Array) -> Saturated:
    """Where several temperatures have the same vapour pressure, this finds the highest."""
    Pr = equation.reduced_P(P)
    target = np.where(Pr >= 1, 0, np.minimum(np.log(P) - np.log(equation.Pc), 0))
    depths, ln_Pr = _descend(equation, target.min(initial=0), target.max(initial=-np.inf, where=target < 0))
    cell = np.searchsorted(-np.minimum.accumulate(ln_Pr), -target).clip(1, len(depths) - 1)
    shallow, deep = depths[cell - 1], depths[cell]
    share = np.nan_to_num((ln_Pr[cell - 1] - target) / (ln_Pr[cell - 1] - ln_Pr[cell])).clip(0, 1)

    def excess(depth: Array) -> tuple[Array, Array]:
        found, log_slope = _ln_pressure(equation, depth)
        return target - found, log_slope

    depth = increasing_root(excess, shallow, deep, shallow + share * (deep - shallow))
    state = at_temperature(equation, np.where(Pr >= 1, 1.0, np.exp(-depth)))
    failure = state.failure.copy()
    missed = (failure == 0) & (Pr < 1) & ~(np.abs(state.P / P - 1) < 1e-9)
    if missed.any():
        failure[missed] = Failure.BELOW_RANGE if equation.lowest_T else Failure.PRESSURE_NOT_REACHED
        if (cut_short := missed & (ln_Pr[cell] == -np.inf)).any():
            beyond = Isotherms(equation, np.exp(-deep[cut_short])).w
            failure[cut_short] = dome_of(equation.shape).reach(np.fmax(beyond, 0).max())[1] or Failure.UNDEFINED
    failure[Pr > 1] = Failure.ABOVE_PC
    return state._replace(P=np.where(Pr == 1, equation.Pc, P), failure=failure)


@quiet
def at_given(equation: Equation, name: str, values: Array) -> Saturated:
    """`name` says what the values are: T, T_r or P."""
    if name == "P":
        return at_pressure(equation, values)
    return at_temperature(equation, equation.reduced_T(values) if name == "T" else values)


def _ln_pressure(equation: Equation, depth: Array) -> tuple[Array, Array]:
    """ln(P/Pc) and its slope at Tr = exp(-depth), continued at constant p theta across any gap with one phase."""
    isotherms = Isotherms(equation, np.exp(-depth), 1)
    w = _depth(isotherms)
    phases = dome_of(equation.shape)(np.fmax(w, 0))
    slope = np.where(w < 0, np.nan, isotherms.log_slope(phases.slope))
    return isotherms.log_pressure(phases.ln_p - np.minimum(w, 0)), slope


def _descend(equation: Equation, lowest: float, highest: float) -> tuple[Array, Array]:
    """Sample the curve from the critical point down, until ln(P/Pc) is below `lowest` or the curve ends."""
    deepest = np.log(equation.Tc / equation.lowest_T) if equation.lowest_T else -_COLDEST_LN_TR
    depths, ln_Pr = [np.zeros(1)], [np.zeros(1)]
    while len(depths) == 1 or (ln_Pr[-1].min() >= lowest and depths[-1][-1] < deepest):
        start = depths[-1][-1]
        samples = np.linspace(start, min(0.35 + 1.5 * start, deepest), 65)
        if start == 0 and equation.shape.is_empirical and highest < -0.5:
            samples = samples[(samples == 0) | (samples > 0.025)]  # spares the costly trace towards the critical point
        found, log_slope = _ln_pressure(equation, samples)
        # A pressure that rises again on cooling has its lowest values between two samples.
        if len(turns := np.flatnonzero((log_slope[:-1] > 0) & (log_slope[1:] < 0))):
            samples = np.insert(samples, turns + 1, _lowest_between(equation, samples[turns], samples[turns + 1]))
            found = _ln_pressure(equation, samples)[0]
        depths.append(samples[1:])
        ln_Pr.append(np.nan_to_num(found[1:], nan=-np.inf, neginf=-np.inf))
    return np.concatenate(depths), np.concatenate(ln_Pr)


def _lowest_between(equation: Equation, shallow: Array, deep: Array) -> Array:
    return increasing_root(lambda depth: (-_ln_pressure(equation, depth)[1], np.nan), shallow, deep, shallow)
