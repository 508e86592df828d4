"""Saturation states of an equation at given temperatures or pressures."""

from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.equation import Equation
from eoscli.numerics import taylor
from eoscli.numerics.arrays import SMALLEST, Array, Number, quiet
from eoscli.numerics.roots import increasing_root
from eoscli.solvers.failure import Failure
from eoscli.solvers.pure.dome import Coexistence, dome_of

# A critical value that went through a unit conversion, or was printed with 12 digits, is still the critical value.
_JUST_BELOW, _JUST_ABOVE = 1 - 5e-16, 1 + 1e-11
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


def snapped(reduced: Array) -> Array:
    """Reduced temperatures or pressures, with those that mean 1 made exactly 1."""
    if reduced.max(initial=0) < _JUST_BELOW:
        return reduced
    return np.where((reduced >= _JUST_BELOW) & (reduced <= _JUST_ABOVE), 1.0, reduced)


def _coexistence(equation: Equation, Tr: Array) -> tuple[Coexistence, Array, Number, Array]:
    """The dome's values, w, b/b_c and d(ln P)/d(ln T)."""
    series = taylor.log_variable(Tr, 1)
    coldness, coldness_slope = taylor.terms(equation.coldness(series), 1)
    covolume, covolume_slope = taylor.terms(equation.covolume(series), 1)
    w = np.log(coldness)
    if Tr.max(initial=0) >= 1:
        w = np.where(Tr >= 1, np.fmin(1 - Tr, w * (Tr > 1)), w)
    phases = dome_of(equation.shape)(np.fmax(w, 0))
    return phases, w, covolume, phases.slope * coldness_slope / coldness + (1 - covolume_slope / covolume)


@quiet
def at_temperature(equation: Equation, Tr: Array) -> Saturated:
    Tr = snapped(Tr)
    phases, w, covolume, log_slope = _coexistence(equation, Tr)
    b = equation.b_c * covolume
    P = np.exp(phases.ln_p) * Tr * (equation.Pc / covolume)
    rho_l, rho_v = equation.density(phases.eta_l, b), equation.density(phases.eta_v, b)
    # Clapeyron's equation, in which a volume shift cancels
    dH_vap = (P / phases.eta_v - P / phases.eta_l) * b * log_slope
    failure = np.zeros(len(Tr), np.int8)
    solved = (w > 0) & (np.minimum(phases.eta_v, P) > SMALLEST) & (rho_l > 0) & np.isfinite(dH_vap + rho_l)
    if not solved.all():
        dome = dome_of(equation.shape)
        failure[~solved] = Failure.UNDEFINED
        failure[(rho_l < 0) & (b > 0)] = Failure.SHIFT_TOO_LARGE
        failure[(np.minimum(phases.eta_v, P) <= SMALLEST) & (b > 0)] = Failure.UNDERFLOW
        failure[w > dome.end] = dome.failure or Failure.NOT_CONVERGED
        failure[w <= 0] = Failure.ONE_PHASE
        failure[Tr > 1] = Failure.ABOVE_TC
        critical = Tr == 1
        failure[critical], P[critical], dH_vap[critical] = 0, equation.Pc, 0.0
    return Saturated(Tr, P, rho_l, rho_v, dH_vap, log_slope, phases.eta_l, phases.eta_v, w, failure)


@quiet
def at_pressure(equation: Equation, P: Array) -> Saturated:
    """Where several temperatures have the same vapour pressure, this finds the highest."""
    Pr = snapped(P / equation.Pc)
    target = np.minimum(np.log(P) - np.log(equation.Pc), 0)
    depths, ln_Pr = _descend(equation, target.min(initial=0))
    cell = np.searchsorted(-np.minimum.accumulate(ln_Pr), -target).clip(1, len(depths) - 1)
    shallow, deep = depths[cell - 1], depths[cell]
    share = np.nan_to_num((ln_Pr[cell - 1] - target) / (ln_Pr[cell - 1] - ln_Pr[cell])).clip(0, 1)

    def excess(depth: Array) -> tuple[Array, Array]:
        found, log_slope = _ln_pressure(equation, depth)
        return target - found, log_slope

    depth = increasing_root(excess, shallow, deep, shallow + share * (deep - shallow))
    state = at_temperature(equation, np.where(Pr >= 1, 1.0, np.exp(-depth)))
    missed = (state.failure == 0) & ~(np.abs(state.P / P - 1) < 1e-9)
    cut_short = ln_Pr[cell] == -np.inf
    state.failure[missed] = Failure.PRESSURE_NOT_REACHED
    state.failure[missed & cut_short] = dome_of(equation.shape).failure or Failure.UNDEFINED
    state.failure[Pr > 1] = Failure.ABOVE_PC
    return state._replace(P=np.where(Pr == 1, equation.Pc, P))


def _ln_pressure(equation: Equation, depth: Array) -> tuple[Array, Array]:
    """ln(P/Pc) and its slope at Tr = exp(-depth), continued at constant p theta across any gap with one phase."""
    phases, w, covolume, log_slope = _coexistence(equation, np.exp(-depth))
    return phases.ln_p - np.minimum(w, 0) - depth - np.log(covolume), np.where(w < 0, np.nan, log_slope)


def _descend(equation: Equation, lowest: float) -> tuple[Array, Array]:
    """Sample the curve from the critical point down, until ln(P/Pc) is below `lowest` or the curve ends."""
    depths, ln_Pr = [np.zeros(1)], [np.zeros(1)]
    while len(depths) == 1 or (ln_Pr[-1].min() >= lowest and depths[-1][-1] < -_COLDEST_LN_TR):
        start = depths[-1][-1]
        samples = np.linspace(start, 0.35 + 1.5 * start, 65)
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
