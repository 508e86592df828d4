"""A mixture of reference equations, in the form of GERG-2008 (Kunz and Wagner 2012):

    a = sum_i x_i a_i(delta, tau) + sum_{i<j} x_i x_j F_ij a_ij(delta, tau),    delta = rho v_r(x),  tau = T_r(x)/T

The packing is delta, and b is v_r. Subscripts are derivatives: e in ln(delta), t in ln(tau), and i in x_i at constant
delta and tau, with the mole fractions taken as independent. With L = ln(T_r), B = ln(v_r) and Z = P v/(R T),

    g_i  = a_i + a_t L_i + (Z - 1) B_i                 g_e = a_e - (Z - 1),    g_ee = a_ee + Z
    g_ij = F_ij a_ij + a_ti L_j + a_tj L_i + a_tt L_i L_j + a_t L_ij + (Z - 1) b_ij/b + B_i B_j
    g_ei = a_ei + a_et L_i - Z B_i                     ln(phi_i) = g + g_i - sum_k x_k g_k

Each a_i and each distinct a_ij is called a part here.
"""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from eoscli.helmholtz.density import Bracket, DensityRoot
from eoscli.helmholtz.equation import Equation
from eoscli.helmholtz.mixture import Composition, GibbsDerivatives, MixtureEquation, WilsonConstants, residual_gibbs
from eoscli.models.reference.branches import LIMIT, NODES, outer_branch
from eoscli.models.reference.family import Coefficients
from eoscli.models.reference.functions import Factors, Term
from eoscli.models.reference.pairs import ReferencePair, departure_terms
from eoscli.models.reference.reducing import ReducingFunction
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number
from eoscli.numerics.fractions import dot

_ENTRIES_AT_ONCE = 60_000  # terms times points, so that the working arrays stay in the processor's cache
_LEAST_ROUNDING = 30.0
_WILSON_SLOPE = 5.373  # times 1 + omega


class Member(NamedTuple):
    coefficients: Coefficients
    Tc: float
    Pc: float
    omega: float
    equation: Callable[[], Equation]  # locates its critical point, which few calculations need


class _Parts(NamedTuple):
    """Each has a row for every part. Those beyond the order that was asked for are None."""

    a: Array
    t: Array
    e: Any = None
    ee: Any = None
    et: Any = None
    tt: Any = None


class ReferenceMixture(MixtureEquation):
    limit, liquid_packing = LIMIT, 3.5

    def __init__(self, model: str, members: Sequence[Member], pairs: Sequence[ReferencePair], R: float) -> None:
        """`pairs` are in the order of itertools.combinations."""
        self.R, self.members, self.size = R, members, len(members)
        self.shifts, self.critical_packings = np.zeros(self.size), np.ones(self.size)
        T, v = np.array([(own.coefficients.reducing.T, 1 / own.coefficients.reducing.rho) for own in members]).T
        self._T, self._v, (i, j) = T, v, np.triu_indices(self.size, 1)
        betaT, gammaT, betaV, gammaV = np.array([pair[:4] for pair in pairs]).reshape(-1, 4).T
        self.reducing_T = ReducingFunction(T, np.sqrt(T[i] * T[j]), betaT, gammaT)
        self.reducing_v = ReducingFunction(v, (np.cbrt(v[i]) + np.cbrt(v[j])) ** 3 / 8, betaV, gammaV)

        functions = list(dict.fromkeys(pair.function for pair in pairs if pair.function and pair.F))
        self.F = np.zeros((len(functions), self.size, self.size))  # for each departure function
        for (first, second), pair in zip(combinations(range(self.size), 2), pairs, strict=True):
            if pair.function in functions:
                self.F[functions.index(pair.function), [first, second], [second, first]] = pair.F
        shapes = [own.coefficients.shape for own in members]
        self._fold([*(shape.terms for shape in shapes), *(departure_terms(model, name) for name in functions)])
        self._kinked = [(index, kinked) for index, shape in enumerate(shapes) if (kinked := shape.split()[1])]
        self.rounding = max(_LEAST_ROUNDING, *(shape.magnitude / 3 for shape in shapes))

    def _fold(self, parts: Sequence[Sequence[Term]]) -> None:
        """Many terms share a factor, which is then worked out once. A step in density costs only those of delta."""
        terms = [term for part in parts for term in part]
        self._part_of = np.repeat(np.arange(len(parts)), list(map(len, parts)))
        of_delta, of_tau = (dict.fromkeys(factors) for factors in list(zip(*terms, strict=True))[1:])
        delta_places, tau_places = ({own: k for k, own in enumerate(factors)} for factors in (of_delta, of_tau))
        self._delta_of = np.array([delta_places[term.of_delta] for term in terms])
        self._tau_of = np.array([tau_places[term.of_tau] for term in terms])
        self._of_delta, self._of_tau = Factors(list(of_delta)), Factors(list(of_tau))
        n = np.array([term.n for term in terms])
        self._to_parts = np.eye(len(parts))[:, self._part_of] * n
        self._to_factors = np.eye(len(of_delta))[:, self._delta_of] * n
        self._at_nodes = self._of_delta.derivatives(NODES, 1)[1] * NODES
        self.points_at_once = max(_ENTRIES_AT_ONCE // len(terms), 32)

    @cached_property
    def pure(self) -> Sequence[Equation]:  # type: ignore[override]
        return [member.equation() for member in self.members]

    def pseudo_critical_T(self, x: Array) -> Number:
        return (self._v * self._T) @ x / (self._v @ x)

    def _rough_volatilities(self) -> WilsonConstants:
        rows = [(own.Tc, own.Pc, _WILSON_SLOPE * (1 + own.omega)) for own in self.members]
        return WilsonConstants(*np.array(rows).T[:, :, None])

    def temperature_terms(self, T: Array) -> Array:
        return T

    def composition(self, temperature_terms: Array, x: Array) -> Composition:
        return _Composition(self, temperature_terms, x)

    def covolume_and_energy(self, T: Number, eta: Number, x: Array) -> tuple[Number, Number]:
        """Right up to the second order, which is as far as any property goes."""
        plain_T, plain_eta = taylor.value(T), taylor.value(eta)
        here, is_first_order = _Composition(self, plain_T, x), eta is plain_eta and T.order == 1
        parts = self.parts(plain_eta, here.tau, order=1 if is_first_order else 2)
        a, a_t = dot(here.weights, parts.a), dot(here.weights, parts.t)
        t = -taylor.log(T / plain_T)
        if is_first_order:
            return here.b, a + a_t * t
        a_e, a_ee, a_et, a_tt = (dot(here.weights, own) for own in parts[2:])
        e = taylor.log(eta / plain_eta)
        return here.b, a + t * (a_t + t * a_tt / 2) + e * (a_e + t * a_et + e * a_ee / 2)

    def in_blocks(self, compute: Callable[..., Sequence[Array]], *arrays: Array) -> list[Array]:
        """Points run along the last axis of the arguments and of the results."""
        count, size = arrays[0].shape[-1], self.points_at_once
        if count <= size:
            return list(compute(*arrays))
        blocks = [compute(*(own[..., start : start + size] for own in arrays)) for start in range(0, count, size)]
        return [np.concatenate(pieces, axis=-1) for pieces in zip(*blocks, strict=True)]

    def parts(self, delta: Array, tau: Array, order: int) -> _Parts:
        def separable(delta: Array, tau: Array) -> list[Array]:
            F = [own[self._delta_of] for own in self._of_delta.derivatives(delta, 2 if order > 1 else 0)]
            G = [own[self._tau_of] for own in self._of_tau.derivatives(tau, order)]
            orders = ((0, 0), (0, 1), (1, 0), (2, 0), (1, 1), (0, 2))[: 6 if order > 1 else 2]
            return [self._to_parts @ (F[in_delta] * G[in_tau]) for in_delta, in_tau in orders]

        found = self.in_blocks(separable, delta, tau)
        for index, near, terms in self._non_analytic(delta, tau, 2 if order > 1 else 0, order):
            for own, (in_delta, in_tau) in zip(found, ((0, 0), (0, 1), (1, 0), (2, 0), (1, 1), (0, 2)), strict=False):
                own[index, near] += taylor.derivatives(terms[in_delta], order)[in_tau]
        return _Parts(*found)

    def _non_analytic(self, delta: Array, tau: Array, in_delta: int, in_tau: int) -> list[tuple[int, Array, Any]]:
        """Each part that has such terms, the points where they matter, and their derivatives in ln(delta) there."""
        found = []
        for index, kinked in self._kinked:
            if len(near := np.flatnonzero(kinked.matters(delta, tau))):  # type: ignore[attr-defined]
                moved = delta[near] * taylor.exp(taylor.variable(0.0, in_delta, taylor.OUTER))
                energy = kinked.helmholtz(moved, taylor.log_variable(tau[near], in_tau) if in_tau else tau[near])
                found.append((index, near, taylor.derivatives(energy, in_delta, taylor.OUTER)))
        return found

    def isotherm(self, tau: Array, weights: Array) -> Array:
        """What each factor of delta is multiplied by."""
        G = self._of_tau.derivatives(tau, 0)[0]
        return np.asarray(self._to_factors @ (G[self._tau_of] * weights[self._part_of]))

    def z_and_slope(self, delta: Array, isotherm: Sequence[Array]) -> tuple[Array, Array]:
        multipliers, tau, weights = isotherm
        _, F_e, F_ee = self._of_delta.derivatives(delta, 2)
        a_e, a_ee = dot(multipliers, F_e), dot(multipliers, F_ee)
        for index, near, (_, first, second) in self._non_analytic(delta, tau + 0 * delta, 2, 0):
            weight = (weights[index] + 0 * delta)[near]
            a_e[near] += weight * first
            a_ee[near] += weight * second
        return 1 + a_e, a_ee / delta

    def outer_root(self, tau: Array, weights: Array, p: Array, wanted: Array, tolerance: float) -> Array:
        """Between the pressures of its two spinodals a feed has no root, and must split. It is then put at the end of
        the vapour's branch, since g is defined at any density."""
        multipliers = self.isotherm(tau, weights)
        low, high, start, has_root = outer_branch(multipliers.T @ self._at_nodes + NODES, p, wanted)
        root = DensityRoot(self.z_and_slope, LIMIT, LIMIT, tolerance)
        solved = root.solve(
            [multipliers, tau, weights], p, np.where(has_root, start, np.nan), Bracket(low, high, 4 * LIMIT)
        )
        return np.where(has_root & np.isfinite(solved), solved, start)


class _Composition(Composition):
    def __init__(self, equation: ReferenceMixture, T: Array, x: Array) -> None:
        self._equation, self._x = equation, x if x.shape[1] == len(T) else x + np.zeros(len(T))
        x = self._x
        self.b, self._T_r = equation.reducing_v.value(x), equation.reducing_T.value(x)
        self.tau = self._T_r / T
        self._F_x = equation.F @ x  # the slope of each departure function's weight in each x_i
        self.weights = np.concatenate([x, (self._F_x * x).sum(axis=1) / 2])

    def packing(self, rho_ideal: Array, start: Number, tolerance: float) -> Array:
        equation, p = self._equation, rho_ideal * self.b
        return equation.in_blocks(
            lambda *block: [equation.outer_root(*block, tolerance)],  # type: ignore[call-arg]
            self.tau, self.weights, p, start + np.zeros(len(p)),
        )[0]  # fmt: skip

    def compressibility(self, eta: Array) -> Array:
        equation = self._equation
        return equation.z_and_slope(eta, [equation.isotherm(self.tau, self.weights), self.tau, self.weights])[0]

    def _by_x(self, parts: Array) -> Array:
        """The derivatives in each x_i of a sum over the parts."""
        size = len(self._x)
        return np.asarray(parts[:size] + np.einsum("fin,fn->in", self._F_x, parts[size:]))

    def _in_amounts(self, slopes: Array) -> Array:
        """From derivatives in independent mole fractions to n d/d(n_i)."""
        return np.asarray(slopes - dot(self._x, slopes))

    @cached_property
    def _L(self) -> Array:
        return np.asarray(self._equation.reducing_T.gradient(self._x) / self._T_r)

    @cached_property
    def _B(self) -> Array:
        return np.asarray(self._equation.reducing_v.gradient(self._x) / self.b)

    def partial_covolumes(self) -> Array:
        return 1 + self._in_amounts(self._B)

    def _ln_phi(self, parts: _Parts, Z: Array) -> Array:
        g_i = self._by_x(parts.a) + dot(self.weights, parts.t) * self._L + (Z - 1) * self._B
        return np.asarray(residual_gibbs(dot(self.weights, parts.a), Z) + self._in_amounts(g_i))

    def ln_phi(self, eta: Array, rho_ideal: Array) -> Array:
        return self._ln_phi(self._equation.parts(eta, self.tau, 1), self.b * rho_ideal / eta)

    def ln_phi_and_derivatives(self, eta: Array, rho_ideal: Array) -> tuple[Array, GibbsDerivatives]:
        equation, x, L, B = self._equation, self._x, self._L, self._B
        parts, Z = equation.parts(eta, self.tau, 2), self.b * rho_ideal / eta
        a_t, a_e, a_ee, a_et, a_tt = (dot(self.weights, own) for own in parts[1:])
        g_ij = equation.reducing_T.hessian(x) * (a_t / self._T_r) + equation.reducing_v.hessian(x) * ((Z - 1) / self.b)
        through_tau = (self._by_x(parts.t) + (a_tt - a_t) / 2 * L)[:, None] * L  # with what L_ij has beside T_r's own
        g_ij += through_tau + through_tau.swapaxes(0, 1) + B[:, None] * B
        g_ij += (equation.F.reshape(-1, len(x) ** 2).T @ parts.a[len(x) :]).reshape(g_ij.shape)
        g_ij -= np.einsum("ijn,jn->in", g_ij, x)[:, None]
        g_ij -= np.einsum("ijn,in->jn", g_ij, x)
        g_ei = self._by_x(parts.e) + a_et * L - Z * B
        return self._ln_phi(parts, Z), GibbsDerivatives(a_e - (Z - 1), a_ee + Z, self._in_amounts(g_ei), g_ij)
