"""Two phases in equilibrium, one of which has the feed's composition: the equations, and Newton's method on them.

A state is a column of ln(K_i), where K_i is the new phase's mole fraction over the feed's, and then of the variables
named below. A packing enters as u = logit(eta/limit). So no density root is needed, the equations are the same on both
sides of a critical point or an azeotrope, and a step cannot cross a pole.
"""

from typing import NamedTuple

import numpy as np

from eoscli.constants import R
from eoscli.helmholtz.means import Composition, Curvature
from eoscli.helmholtz.mixture import MixedEquation
from eoscli.numerics.arrays import Array, logistic, logit
from eoscli.numerics.gauss import gauss_rule
from eoscli.solvers.mixture.phase import Phase, Surroundings, dot, ln_sum

# The new phase's u less the feed's; the feed's u; ln(T); ln(P); and for a binary, the feed's ln(z_1/z_2)
GAP, U, LN_T, LN_P, RATIO = range(-5, 0)
PURE = 800.0  # a RATIO at which the other component's fraction is exactly zero
_LN_T_STEP = 2e-4  # long, since near a critical point rounding matters and a smooth error does not
_NEAR_CRITICAL, _ALIKE = 0.4, 0.06  # separations
_CLOSEST = 1e-4  # phases that differ by less cannot be told from the trivial solution


class Step(NamedTuple):
    change: Array  # that meets the equations, with the held variable unchanged
    tangent: Array  # of the curve of solutions, for a unit change of the held variable
    is_metastable: Array  # at least: neither phase is inside its spinodal
    mismatch: Array  # by how much the largest residual exceeds its rounding error


class Solution(NamedTuple):
    states: Array
    tangents: Array
    is_solved: Array
    is_metastable: Array


class TwoPhases:
    """With one variable fixed, the solutions form curves: RATIO for a feed `z`, and else LN_T or LN_P of a binary."""

    def __init__(self, equation: MixedEquation, fixed: int, z: Array | None = None) -> None:
        self.equation, self.fixed, self._ln_z = equation, fixed, None if z is None else np.log(z)[:, None]

    def ln_fractions(self, states: Array) -> tuple[Array, Array]:
        """Of the feed and of the new phase."""
        ratio = states[RATIO]
        ln_z = ln_feed(ratio) if self._ln_z is None else self._ln_z + 0 * ratio
        return ln_z, ln_z + states[:GAP] - ln_sum(ln_z + states[:GAP])

    def packings(self, states: Array) -> Array:
        packings: Array = self.equation.limit * logistic(np.array([states[U], states[U] + states[GAP]]))
        return packings

    def state_of(self, T: Array, P: Array, feed: Phase, new: Phase) -> Array:
        u, new_u = (logit(phase.eta / self.equation.limit) for phase in (feed, new))
        ratio = feed.ln_x[0] - feed.ln_x[1] if self._ln_z is None else 0 * T
        return np.vstack([new.ln_x - feed.ln_x, new_u - u, u, np.log(T), np.log(P), ratio])

    def phases(self, states: Array) -> tuple[Surroundings, Phase, Phase]:
        """The feed, then the new phase."""
        around = Surroundings.of(self.equation, np.exp(states[LN_T]), np.exp(states[LN_P]))
        feed, new = (
            Phase(ln_x, eta, Composition(self.equation, around.conditions, np.exp(ln_x)).ln_phi(eta, around.ideal))
            for ln_x, eta in zip(self.ln_fractions(states), self.packings(states), strict=True)
        )
        return around, feed, new

    def separation(self, states: Array) -> Array:
        """How unlike the two phases are. It is zero at a critical point, and not at an azeotrope."""
        z, y = map(np.exp, self.ln_fractions(states))
        found: Array = np.sqrt(np.abs(dot(y - z, states[:GAP])) + states[GAP] ** 2)
        return found

    def scales(self, states: Array) -> Array:
        """For each variable, a change that is a fair step along a curve."""
        scales = 0.3 + 0.12 * np.abs(states)
        scales[:U] *= self.separation(states).clip(0.25, 1)
        scales[LN_T], scales[LN_P] = 0.04, 0.5 + 0.15 * np.maximum(7 - states[LN_P], 0)
        return scales

    def _evaluate(self, states: Array, x: Array, eta: Array) -> tuple[Array, Curvature, Array]:
        """ln(phi), the curvature, and d(ln phi)/d(ln P), of several phases for each state.

        Every result is indexed last by temperature (the state's own, then two beside it), phase and state.
        """
        offsets = np.array([0.0] if self.fixed == LN_T else [0, _LN_T_STEP, -_LN_T_STEP])[:, None, None]
        T = np.exp(states[LN_T] + offsets) + 0 * eta
        ideal, etas = (np.exp(states[LN_P]) / (R * T)).ravel(), (eta + 0 * T).ravel()
        everywhere = np.tile(x.reshape(len(x), -1), len(offsets))
        composition = Composition(self.equation, self.equation.conditions(T.ravel()), everywhere)
        ln_phi, curvature = composition.ln_phi_and_curvature(etas, ideal)
        Z = composition.b * ideal / etas
        by_ln_P = np.vstack([composition.covolume_ratios() * Z, -Z])
        ln_phi, by_ln_P, *rest = (own.reshape(own.shape[:-1] + T.shape) for own in (ln_phi, by_ln_P, *curvature))
        return ln_phi, Curvature(*rest), by_ln_P

    def _close_differences(self, states: Array, z: Array, eta: Array) -> Array:
        """Of ln(phi) and the imbalance between alike phases, as integrals, which do not cancel to noise."""
        (nodes, weights, _), gains = gauss_rule(4), z * np.expm1(states[:GAP])
        moved = (gains - z * gains.sum(axis=0)) / (1 + gains.sum(axis=0))
        rise = -np.log1p(logistic(-states[U]) * np.expm1(-states[GAP]))
        between = self._evaluate(
            states, z[:, None] + moved[:, None] * nodes[:, None], eta * np.exp(rise * nodes[:, None])
        )[1]
        by_amounts = np.concatenate([between.amounts, between.cross[None]])
        by_packing = np.concatenate([between.cross + between.imbalance, between.stiffness[None]])
        differences: Array = np.einsum(
            "k,itkn->itn", weights, np.einsum("ijtkn,jn->itkn", by_amounts, moved) + by_packing * rise
        )
        return differences

    def _linearized(self, states: Array, separation: Array) -> tuple[Array, Array, Array]:
        """The residuals, their Jacobian with two spare rows, and whether both phases are at least metastable.

        The rows are the differences of each ln(f_i) and of the imbalance, the feed's imbalance, and the sum of x.
        """
        size, count = self.equation.size, states.shape[1]
        ln_x, eta = np.stack(self.ln_fractions(states), axis=1), self.packings(states)
        x, total = np.exp(ln_x), ln_sum(ln_x[:, 0] + states[:GAP])
        ln_phi, curvature, by_ln_P = self._evaluate(states, x, eta)
        here = Curvature(*(own[..., 0, :, :] for own in curvature))

        def of_equations(by_phase: Array) -> Array:
            """From each phase's ln(phi_i) and imbalance."""
            return np.concatenate([by_phase[..., 1, :] - by_phase[..., 0, :], by_phase[-1:, ..., 0, :]])

        values = of_equations(np.concatenate([ln_phi, curvature.imbalance[None]]))
        if len(rows := np.flatnonzero(separation < _ALIKE)):
            values[:-1, :, rows] = self._close_differences(states[:, rows], x[:, 0, rows], eta[0, rows])
            total[rows] = np.log1p(dot(x[:, 0, rows], np.expm1(states[:GAP, rows])))
        residuals, jacobian = np.zeros((size + 5, count)), np.zeros((size + 5, size + 5, count))
        residuals[: size + 2], residuals[size + 2] = values[:, 0], total
        residuals[:size] += states[:GAP] - total
        by_amounts = np.concatenate([here.amounts, here.cross[None]]) * x
        by_u = np.concatenate([here.cross, here.stiffness[None]]) * (1 - eta / self.equation.limit)
        jacobian[: size + 1, :size], jacobian[: size + 1, GAP] = by_amounts[:, :, 1], by_u[:, 1]
        for column, slopes in ((U, by_u), (LN_P, by_ln_P[:, 0]), (RATIO, by_amounts[:, 0])):
            jacobian[: size + 2, column] = of_equations(slopes)
        if self.fixed != LN_T:
            jacobian[: size + 2, LN_T] = (values[:, 1] - values[:, 2]) / (2 * _LN_T_STEP)
        jacobian[size + 2, :size], jacobian[size + 2, RATIO] = x[:, 1], x[0, 1] - x[0, 0]
        jacobian[range(size), range(size)] += 1
        jacobian[:size] -= jacobian[size + 2]
        jacobian[size + 3, self.fixed] = 1
        return residuals, jacobian, np.asarray(here.is_metastable(x).all(axis=0))

    def step(self, states: Array, held: Array) -> Step:
        points, separation = np.arange(len(held)), self.separation(states)
        residuals, jacobian, is_metastable = self._linearized(states, separation)
        mismatch = np.abs(residuals).max(axis=0) - 1e-13 - 2e-14 * np.abs(jacobian[self.equation.size + 1, U])
        jacobian[-1, held, points] = 1
        sides = np.zeros((len(held), len(states), 2))
        sides[:, :, 0], sides[:, -1, 1] = -residuals.T, 1
        change, tangent = _solved(jacobian.transpose(2, 0, 1), sides).T
        # Near a critical point two directions are so soft that an error in the others would send them astray.
        if len(rows := np.flatnonzero((separation < _NEAR_CRITICAL) & (mismatch > 1e-2 * separation**3))):
            scales = self.scales(states[:, rows])
            scales[self.fixed] = scales[held[rows], np.arange(len(rows))] = 0
            change[:, rows] = scales * _damped(jacobian[:-2, :, rows] * scales, residuals[:-2, rows])
        change[self.fixed] = tangent[self.fixed] = 0
        return Step(change, tangent, is_metastable, mismatch)

    def freest(self, states: Array) -> Array:
        """The variable that changes most along the curve through each state, which is the one to hold."""
        scaled = np.nan_to_num(self._linearized(states, self.separation(states))[1] * self.scales(states)).transpose(
            2, 0, 1
        )
        variables: Array = np.abs(np.linalg.svd(scaled)[2][:, -1]).argmax(axis=1)
        return variables

    def solve(
        self, states: Array, held: Array, steps: int = 25, tolerance: float = 3e-8, aim: "Aim | None" = None
    ) -> Solution:
        """With an `aim`, the held variable moves too, until the aim is met."""
        states, tangents, points = states.copy(), np.zeros_like(states), np.arange(len(held))
        is_solved, is_metastable, was_exact = np.zeros((3, len(held)), bool)
        for _ in range(steps if len(held) else 0):
            own = states[:, points]
            change, tangent, is_metastable[points], mismatch = self.step(own, held[points])
            if aim:
                change, is_met = aim.adjusted(points, own, change, tangent, held[points])
            length, separation = np.abs(change / self.scales(own)).max(axis=0), self.separation(own)
            states[:, points], tangents[:, points] = own + change / np.maximum(1, length / 2), tangent
            # Near a critical point, any error in the equations is divided by the cube of the separation.
            is_done = (length < tolerance) & (mismatch < 1e-6 * separation**3) | was_exact & (mismatch < 0) & (
                length < 1e-3
            )
            is_done &= separation > _CLOSEST
            is_solved[points] = is_done & is_met if aim else is_done
            is_open = ~is_done & np.isfinite(length) & (separation > _CLOSEST / 10)
            points, was_exact = points[is_open], mismatch[is_open] < 0
            if not len(points):
                break
        return Solution(states, tangents, is_solved, is_metastable)


class Aim(NamedTuple):
    """Values for weights @ state, to be met with the held variable between two bounds."""

    weights: Array
    values: Array
    low: Array
    high: Array

    def adjusted(self, points: Array, states: Array, change: Array, tangent: Array, held: Array) -> tuple[Array, Array]:
        now, lacking = states[held, np.arange(len(held))], self.values[points] - self.weights @ (states + change)
        slope = self.weights @ tangent
        # At a turning point the slope vanishes, and rounding must not be taken for a distance.
        wanted = np.where(np.abs(lacking) > 4e-15 * (1 + np.abs(self.values[points])), lacking / slope, 0)
        move = wanted.clip((self.low[points] - now) * 0.7, (self.high[points] - now) * 0.7)
        return change + tangent * move, np.abs(lacking - slope * move) < 1e-9


def _solved(matrices: Array, sides: Array) -> Array:
    """NaN for a matrix that is singular."""
    is_bad = np.asarray(~np.isfinite(matrices).all(axis=(1, 2)))
    matrices[is_bad] = np.eye(matrices.shape[1])
    try:
        found = np.linalg.solve(matrices, sides)
    except np.linalg.LinAlgError:
        is_bad |= np.linalg.slogdet(matrices)[0] == 0
        matrices[is_bad] = np.eye(matrices.shape[1])
        found = np.linalg.solve(matrices, sides)
    found[is_bad] = np.nan
    return found


def _damped(jacobians: Array, residuals: Array) -> Array:
    """Levenberg and Marquardt's step, with a damping that vanishes with the residuals."""
    left, sizes, right = np.linalg.svd(
        np.nan_to_num(jacobians.transpose(2, 0, 1), posinf=0, neginf=0), full_matrices=False
    )
    gains = sizes / (sizes**2 + (residuals**2).sum(axis=0)[:, None])
    step: Array = -np.einsum("nkj,nk->jn", right, gains * np.einsum("nik,in->nk", left, residuals))
    return step


def ln_feed(ratio: Array) -> Array:
    """A binary's ln(z), from its RATIO."""
    ln_z: Array = -np.logaddexp(0, [-ratio, ratio])
    return ln_z


def mirrored(states: Array) -> Array:
    """A binary's states, or their tangents, with the new phase as the feed."""
    other = states.copy()
    other[:U], other[U], other[RATIO] = -states[:U], states[U] + states[GAP], states[RATIO] + states[0] - states[1]
    return other
