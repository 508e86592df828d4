"""A pure fluid's stable state from any pair of properties.

Inside the dome, the saturation curve and the lever rule give it. Outside, one evaluation at T and v gives every slope:

    dP = P_T dT + P_v dv,    ds = (cv/T) dT + P_T dv,    dh = T ds + v dP

where P_T and P_v are the derivatives of the pressure. Each search counts a state that is not physical, with cv <= 0 or
P_v > 0, as too cold or too dense, since that is where an equation describes what is really solid.
"""

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from eoscli.helmholtz.equation import Equation, Isotherms, snapped
from eoscli.numerics.arrays import Array, quiet
from eoscli.numerics.roots import increasing_root
from eoscli.properties.ideal_gas import IdealGas
from eoscli.properties.residual import PureResidual
from eoscli.properties.state import State
from eoscli.solvers.equilibria import Equilibria
from eoscli.solvers.failure import Failure
from eoscli.solvers.pure import saturation, single_phase
from eoscli.solvers.pure.saturation import Saturated
from eoscli.solvers.pure.single_phase import LIQUID, METASTABLE, Phase, saturated_phase
from eoscli.solvers.search.answers import HIGHEST_SEARCHED_P, LOWEST_SEARCHED_P, Answers, TemperatureRange

_ON_DOME = 1e-10  # a quality this far outside 0 to 1 is the rounding of a printed value
_MATCHED = 1e-8  # a property has its value if it is this near, on the scale of R T, R or the bulk modulus
_NEWTON_STEPS = 25
_CONVERGED = 1e-7  # the last step in ln(T) and ln(v), which leaves an error of its square
_LONGEST_LN_T_STEP, _LONGEST_DENSE_STEP, _LONGEST_RARE_STEP, _LONGEST_LN_P_STEP = 0.4, 0.2, 3.0, 3.0
_NEAR_PC = 0.8  # above this share of Pc, a saturated state is a poor start
_AT_END = 1e-9  # of a search's range, in the logarithm


class PureSearch:
    def __init__(self, equation: Equation, ideal_gas: IdealGas, temperatures: TemperatureRange) -> None:
        self.equation, self._ideal_gas, self._range = equation, ideal_gas, temperatures
        self._ln_T_min, self._ln_T_max = np.log(temperatures.T_min), np.log(temperatures.T_max)

    @quiet
    def answers(self, inputs: Mapping[str, Array]) -> Answers:
        """`inputs` are two molar SI properties, in the order T, P, h, s, u, rho, quality."""
        (first, given), (second, values) = inputs.items()
        match first, second:
            case _, "quality":
                states = self._split(saturation.at_given(self.equation, first, given), values)
            case "T", "P":
                states = _lone(given, single_phase.at_pressure(self.equation, given, values))
            case "T", "rho":
                states = self._at_density(given, values)
            case "T", "s":
                return self._on_isotherm(given, values)
            case "P", "rho":
                return self._on_isochore(values, "P", given)
            case "u", "rho":
                return self._on_isochore(values, "u", given)
            case "P", _:
                states = self._on_isobar(given, second, values)
            case _:
                states = self._on_isentrope(given, values)
        if first == "T":
            states = states._replace(T=given)
        return Answers.one_each(states)

    def _state(self, T: Array, eta: Array, P: Array | None = None) -> State:
        return State(PureResidual(self.equation, snapped(T / self.equation.Tc), eta, P), self._ideal_gas, None)

    def _state_at_volume(self, T: Array, v: Array) -> State:
        return self._state(T, Isotherms(self.equation, T / self.equation.Tc).packing(1 / v))

    def _saturated_states(self, dome: Saturated) -> tuple[State, State]:
        """The liquid and the vapour."""
        T = dome.Tr * self.equation.Tc
        liquid, vapour = saturated_phase(self.equation, dome, "liquid"), saturated_phase(self.equation, dome, "vapour")
        return self._state(T, liquid.eta, dome.P), self._state(T, vapour.eta, dome.P)

    def _split(self, dome: Saturated, quality: Array) -> Equilibria:
        states = Equilibria.unsolved(dome.Tr * self.equation.Tc, dome.P, 1, dome.failure)
        states.phase_count[:], states.has_vapour[:], states.x[:2] = np.where(dome.failure, 0, 2), True, 1
        quality = np.where(quality < _ON_DOME / 100, 0, np.where(quality > 1 - _ON_DOME / 100, 1, quality))
        states.fraction[:2] = quality, 1 - quality
        states.eta[:2] = dome.eta_v, saturated_phase(self.equation, dome, "liquid").eta
        return states

    def _is_wet(self, dome: Saturated, quality: Array) -> Array:
        return np.asarray((dome.failure == 0) & (quality > -_ON_DOME) & (quality < 1 + _ON_DOME))

    def _at_density(self, T: Array, rho: Array) -> Equilibria:
        phase = single_phase.at_density(self.equation, T, rho)
        states = _lone(T, phase)
        if len(rows := np.flatnonzero((phase.kind >= METASTABLE) & (phase.failure == 0))):
            dome = saturation.at_temperature(self.equation, phase.Tr[rows])
            states.put(rows, self._split(dome, _lever(1 / rho[rows], 1 / dome.rho_l, 1 / dome.rho_v)))
        # Beside the dome, a cold liquid's own pressure is all rounding.
        if len(rows := np.flatnonzero((states.P <= 0) & (states.failure == 0))):
            states.P[rows] = saturation.at_temperature(self.equation, phase.Tr[rows]).P
        return states

    def _on_isobar(self, P: Array, name: str, target: Array) -> Equilibria:
        """`name` is h or s. Each rises with T, on either side of the boiling point."""
        equation = self.equation
        dome = saturation.at_pressure(equation, np.minimum(P, equation.Pc))
        dome.failure[equation.Pc <= P] = Failure.ABOVE_PC
        liquid, vapour = self._saturated_states(dome)
        quality = _lever(target, getattr(liquid, name), getattr(vapour, name))
        states = self._split(dome, quality)
        rows = np.flatnonzero(~self._is_wet(dome, quality))
        if not len(rows):
            return states
        is_dense = quality < 0
        T, v = dome.Tr * equation.Tc, np.where(is_dense, liquid.v, vapour.v)
        is_thin = np.isnan(quality) & (equation.Pc > P)  # it boils outside the range, if at all
        T[is_thin] = np.clip(equation.Tc, self._range.T_min, self._range.T_max)
        v[is_thin] = equation.R * T[is_thin] / P[is_thin]
        if (is_high := _NEAR_PC * equation.Pc < P).any():
            is_dense = target < getattr(self._critical_state, name)
            T[is_high] = np.where(is_dense, 0.95, 1.1)[is_high] * equation.Tc
            v[is_high] = np.where(is_dense, 1 / 2, 1 / 0.8)[is_high] / equation.rho_c
        states.put(rows, self._by_newton(P[rows], name, target[rows], T[rows], v[rows]))
        if len(rows := rows[states.failure[rows] != 0]):
            states.put(rows, self._by_bracket(P[rows], name, target[rows]))
        return states

    @cached_property
    def _critical_state(self) -> State:
        return self._state(np.array([self.equation.Tc]), np.array([self.equation.critical.eta]))

    def _by_newton(self, P: Array, name: str, target: Array, T: Array, v: Array) -> Equilibria:
        """In ln(T) and ln(v). A physical result that is in range and outside the dome is the one answer."""
        T, v, rows, is_solved = T.copy(), v.copy(), np.arange(len(P)), np.zeros(len(P), bool)
        for _ in range(_NEWTON_STEPS):
            state = self._state_at_volume(T[rows], v[rows])
            dP = P[rows] - state.P
            ds = target[rows] - state.s if name == "s" else (target[rows] - state.h - state.v * dP) / state.T
            cv, P_T, P_v = state.cv, state.dP_dT, state.dP_dv
            ln_T_step = (P_T * dP - P_v * ds) / (state.T * P_T**2 - cv * P_v)
            ln_v_step = (dP - P_T * state.T * ln_T_step) / (P_v * state.v)
            if name == "h":  # which is more nearly linear in T than in ln(T)
                bend = np.where(ln_T_step > _CONVERGED, np.log1p(ln_T_step) / ln_T_step, 1)
                ln_T_step, ln_v_step = ln_T_step * bend, ln_v_step * bend
            longest = np.where(state.rho > self.equation.rho_c, _LONGEST_DENSE_STEP, 2 * _LONGEST_LN_T_STEP)
            shortening = np.maximum(1, np.maximum(np.abs(ln_T_step) / _LONGEST_LN_T_STEP, np.abs(ln_v_step) / longest))
            T[rows] = (T[rows] * np.exp(ln_T_step / shortening)).clip(self._range.T_min, self._range.T_max)
            v[rows] *= np.exp(ln_v_step / shortening)
            length = np.abs(ln_T_step) + np.abs(ln_v_step)
            is_solved[rows] = (length < _CONVERGED) & _is_physical(state)
            if not len(rows := rows[length >= _CONVERGED]):
                break
        states = Equilibria.unsolved(T, P, 1, Failure.UNSOLVED)
        phase = single_phase.at_density(self.equation, T[is_solved], 1 / v[is_solved])
        phase.failure[phase.kind >= METASTABLE] = Failure.UNSOLVED
        states.put(np.flatnonzero(is_solved), _lone(T[is_solved], phase._replace(P=P[is_solved])))
        return states

    def _by_bracket(self, P: Array, name: str, target: Array) -> Equilibria:
        """Along the isobar's stable states. Beside the critical point T and P fix v poorly, so it is polished."""

        def stable_state(ln_T: Array, P: Array) -> tuple[Phase, State]:
            phase = single_phase.at_pressure(self.equation, np.exp(ln_T), P)
            return phase, self._state(np.exp(ln_T), phase.eta, P)

        def excess(ln_T: Array, P: Array, target: Array) -> tuple[Array, Array]:
            state = stable_state(ln_T, P)[1]
            slope = state.cp * (state.T if name == "h" else 1)
            return np.where(_is_physical(state), getattr(state, name) - target, -np.inf), slope

        start = np.full(len(P), np.clip(np.log(1.2 * self.equation.Tc), self._ln_T_min, self._ln_T_max))
        ln_T = increasing_root(excess, self._ln_T_min, self._ln_T_max, start, _LONGEST_LN_T_STEP, (P, target))
        phase, state = stable_state(ln_T, P)
        states = self._by_newton(P, name, target, state.T, state.v)
        rows = np.flatnonzero(states.failure != 0)
        states.put(rows, _lone(state.T, phase).at(rows))
        is_matched = self._matches(state, name, target) & _is_physical(state)
        states.failure[rows] = np.where(is_matched, phase.failure, self._limit_passed(ln_T))[rows]
        return states

    def _matches(self, state: State, name: str, target: Array) -> Array:
        scale = {"s": self.equation.R, "P": np.abs(state.P) - state.v * state.dP_dv / 100}.get(name)
        scale = self.equation.R * state.T if scale is None else scale
        return np.asarray(np.abs(getattr(state, name) - target) <= _MATCHED * scale)

    def _limit_passed(self, ln_T: Array) -> Array:
        """Why a search that ended here has no state."""
        at_ends = [ln_T < self._ln_T_min + _AT_END, ln_T > self._ln_T_max - _AT_END]
        return np.asarray(np.select(at_ends, [self._range.if_colder, self._range.if_hotter], Failure.NOT_PHYSICAL))

    def _on_isentrope(self, h: Array, s: Array) -> Equilibria:
        """Along it, h rises with P as v dP."""

        def excess(ln_P: Array, h: Array, s: Array) -> tuple[Array, Array]:
            states = self._on_isobar(np.exp(ln_P), "s", s)
            found_h, v = self._totals(states, "h", "v")
            out_of_range = np.where(states.failure == self._range.if_colder, -np.inf, np.inf)
            return np.where(states.failure, out_of_range, found_h - h), states.P * v

        ends, start = np.log([LOWEST_SEARCHED_P, HIGHEST_SEARCHED_P]), np.full(len(h), np.log(self.equation.Pc / 3))
        ln_P = increasing_root(excess, ends[0], ends[1], start, _LONGEST_LN_P_STEP, (h, s), tolerance=1e-11)
        states = self._on_isobar(np.exp(ln_P), "s", s)
        found_h = self._totals(states, "h")[0]
        is_missed = (states.failure == 0) & ~(np.abs(found_h - h) <= _MATCHED * self.equation.R * states.T)
        at_ends = [ln_P < ends[0] + _AT_END, ln_P > ends[1] - _AT_END, found_h > h]
        causes = [Failure.PRESSURE_TOO_LOW, Failure.PRESSURE_TOO_HIGH, self._range.if_colder]
        is_hottest = np.log(states.T) > self._ln_T_max - 1e-6
        otherwise = np.where(is_hottest, self._range.if_hotter, Failure.NOT_PHYSICAL)
        states.failure[is_missed] = np.select(at_ends, causes, otherwise)[is_missed]
        return states

    def _totals(self, states: Equilibria, *names: str) -> list[Array]:
        points, slots = states.phases()
        phases = self._state(states.T[points], states.eta[slots, points], states.P[points])
        amounts = states.fraction[slots, points]
        return [np.bincount(points, amounts * getattr(phases, name), len(states.T)) for name in names]

    def _on_isotherm(self, T: Array, s: Array) -> Answers:
        """s rises with v, except in a liquid that expands on cooling. Cold water may so have three states."""
        equation = self.equation
        dome = saturation.at_temperature(equation, np.minimum(equation.reduced_T(T), 1))
        liquid, vapour = self._saturated_states(dome)
        if (is_hot := equation.Tc <= T).any():  # the critical density stands in for the dome
            P = np.where(is_hot, self._state(T, liquid.eta).P, dome.P)
            liquid, vapour = self._state(T, liquid.eta, P), self._state(T, vapour.eta, P)
        quality = _lever(s, liquid.s, vapour.s)
        is_wet, is_anomalous = self._is_wet(dome, quality) & ~is_hot, liquid.dP_dT < 0
        wet = self._split(dome, quality)._replace(T=T)
        unsolvable = np.where(dome.failure, dome.failure, self._range.failure_at(T))
        wet.failure[:] = np.where(unsolvable, unsolvable, np.where(is_wet, 0, Failure.NOT_PHYSICAL))
        parts = []
        for is_sought, side, sense in (
            (~is_wet & (s >= vapour.s), vapour, 0),
            ((~is_wet & (s < liquid.s)) | is_anomalous, liquid, 1),
            (is_anomalous & (quality > _ON_DOME), liquid, -1),
        ):
            if len(rows := np.flatnonzero(is_sought & (unsolvable == 0))):
                parts.append((rows, Answers.one_each(self._outwards(T[rows], s[rows], side.v[rows], sense))))
        return Answers.gathered(len(T), [*parts, (np.arange(len(T)), Answers.one_each(wet))])

    def _outwards(self, T: Array, s: Array, edge: Array, sense: int) -> Equilibria:
        """From the dome's `edge`: into the gas if `sense` is 0, or into the liquid where P_T has that sign."""

        def excess(ln_v: Array, T: Array, s: Array) -> tuple[Array, Array]:
            state = self._state_at_volume(T, np.exp(ln_v))
            value, slope = (sense or 1) * (state.s - s), (sense or 1) * state.v * state.dP_dT
            if not sense:
                return value, slope
            value = np.where(slope > 0, value, sense * np.inf)
            return np.where((state.cv > 0) & (state.dP_dv <= _flat(state)), value, -np.inf), slope

        ln_edge = np.log(edge)
        low, high = (ln_edge - 3, ln_edge) if sense else (ln_edge, np.log(self.equation.R * T / LOWEST_SEARCHED_P))
        longest = _LONGEST_DENSE_STEP / 2 if sense else 10 * _LONGEST_RARE_STEP
        v = np.exp(increasing_root(excess, low, high, ln_edge, longest, (T, s)))
        states = self._at_density(T, 1 / v)
        is_missed = ~self._matches(self._state_at_volume(T, v), "s", s)
        states.failure[is_missed] = Failure.NOT_PHYSICAL if sense else Failure.PRESSURE_TOO_LOW
        return states

    def _on_isochore(self, rho: Array, name: str, target: Array) -> Answers:
        """`name` is P or u. Each rises with T, through the dome too; but cold water's pressure first falls."""
        hot = np.clip(np.log(1.2 * self.equation.Tc), self._ln_T_min, self._ln_T_max)
        states = self._along_isochore(rho, name, target, hot, 1)
        if len(rows := np.flatnonzero(states.failure)):  # a liquid's density may make nonsense when hot
            retried = self._along_isochore(rho[rows], name, target[rows], self._ln_T_min, 1)
            states.put(rows[retried.failure == 0], retried.at(retried.failure == 0))
        parts = [(np.arange(len(rho)), Answers.one_each(states))]
        if name == "P":
            coldest = self._state_at_volume(np.full(len(rho), self._range.T_min), 1 / rho)
            is_falling = (coldest.dP_dT < 0) & (target <= coldest.P) & (rho > 2 * self.equation.rho_c)
            if len(rows := np.flatnonzero(is_falling & _is_physical(coldest))):
                colder = self._along_isochore(rho[rows], name, target[rows], self._ln_T_min, -1)
                colder.failure[(np.abs(colder.T / states.T[rows] - 1) < 1e-9) & (states.failure[rows] == 0)] = 1
                parts.append((rows, Answers.one_each(colder)))
        return Answers.gathered(len(rho), parts)

    def _along_isochore(self, rho: Array, name: str, target: Array, start: float, sense: int) -> Equilibria:
        """`sense` is the sign of the property's slope in T, on the stretch that is searched."""

        def excess(ln_T: Array, rho: Array, target: Array) -> tuple[Array, Array]:
            value, slope, _ = self._isochore_terms(self._at_density(np.exp(ln_T), rho), name)
            return np.where(sense * slope > 0, sense * (value - target), -sense * np.inf), sense * slope

        ends, starts = (self._ln_T_min, self._ln_T_max), np.full(len(rho), start)
        ln_T = increasing_root(excess, *ends, starts, _LONGEST_LN_T_STEP / (1 if sense > 0 else 20), (rho, target))
        states = self._at_density(np.exp(ln_T), rho)
        value, _, scale = self._isochore_terms(states, name)
        is_missed = (states.failure == 0) & ~(np.abs(value - target) <= _MATCHED * scale)
        states.failure[is_missed] = self._limit_passed(ln_T)[is_missed]
        return states._replace(P=target.copy()) if name == "P" else states

    def _isochore_terms(self, states: Equilibria, name: str) -> tuple[Array, Array, Array]:
        """The property, its slope in ln(T) at constant total volume, and the scale of its error."""
        points, slots = states.phases()
        phases = self._state(states.T[points], states.eta[slots, points], states.P[points])
        is_wet, P_T, cv = states.phase_count[points] == 2, phases.dP_dT, phases.cv
        if is_wet.any():
            dome = saturation.at_temperature(self.equation, phases.T[is_wet] / self.equation.Tc)
            P_T, cv, boiling_slope = P_T.copy(), cv.copy(), dome.dP_dT(self.equation)
            cv[is_wet] -= phases.T[is_wet] * (boiling_slope - P_T[is_wet]) ** 2 / phases.dP_dv[is_wet]
            P_T[is_wet] = boiling_slope
        if name == "P":
            terms = phases.P, P_T * phases.T, phases.P - np.where(is_wet, 0, phases.v * phases.dP_dv / 100)
        else:
            terms = phases.u, cv * phases.T, self.equation.R * phases.T
        amounts = np.where(is_wet | ~((phases.cv <= 0) | (phases.dP_dv > _flat(phases))), 1, np.nan)
        amounts = amounts * states.fraction[slots, points]
        value, slope, scale = (np.bincount(points, amounts * term, len(states.T)) for term in terms)
        return value, np.where(states.failure, np.nan, slope), scale


def _lever(value: Array, of_liquid: Array, of_vapour: Array) -> Array:
    """The quality at which a property has this value."""
    return np.asarray((value - of_liquid) / (of_vapour - of_liquid))


def _flat(state: State) -> Array:
    """A P_v up to this is the rounding of zero, at the critical point."""
    return np.asarray(1e-9 * np.abs(state.P) / state.v)


def _is_physical(state: State) -> Array:
    return np.asarray((state.cv > 0) & (state.dP_dv <= _flat(state)))


def _lone(T: Array, phase: Phase) -> Equilibria:
    states = Equilibria.unsolved(T, phase.P, 1, phase.failure)
    states.phase_count[:], states.has_vapour[:] = phase.failure == 0, phase.kind != LIQUID
    states.fraction[0], states.x[0], states.eta[0] = 1, 1, phase.eta
    return states
