"""The equations of a bubble or dew point (Michelsen 1980), and Newton's method on them.

For a feed z and an incipient phase y_i = K_i z_i, in the unknowns of unknowns.py, they are

    ln K_i + ln phi_i(y) - ln phi_i(z) = 0      equal fugacities, for each component
    residual(y) - residual(z) = 0               both phases have the pressure P: the residual is the
    residual(z) = 0                             equation's own compressibility less P v/(R T)
    ln(sum K_i z_i) = 0

That leaves two unknowns free. One is `fixed` for good: the feed, or a binary's T or P. The solutions then form curves,
and the other, which is `held` during one solution, says where on a curve it is.
"""

from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.mixture import GibbsDerivatives, MixtureEquation, select_points
from eoscli.numerics.arrays import Array, logistic, logit
from eoscli.numerics.fractions import dot, ln_sum
from eoscli.numerics.gauss import gauss_rule
from eoscli.numerics.linear import damped_step, solve_or_nan
from eoscli.solvers.mixture.phase import FixedTP, Phase
from eoscli.solvers.mixture.unknowns import (
    BESIDE_LN_K,
    DIFFERENCES,
    FEED_PACKING,
    FEED_RATIO,
    LN_K,
    LN_P,
    LN_T,
    PACKING_GAP,
    BoundaryPoints,
    binary_ln_z,
    weights_of,
)

_FEED, _INCIPIENT = 0, 1
# The rows of the Jacobian that follow the fugacities', counted from the end. The last two pin the free unknowns.
_EQUAL_PRESSURES, _FEED_PRESSURE, _SUMMATION, _FIXED, _HELD = range(-5, 0)
_LN_T_STEP = 2e-4  # of a central difference. It is long, since near a critical point only its rounding matters

# Separations of the phases
_NEAR_CRITICAL = 0.4  # below this, Newton's steps are damped
_ALIKE = 0.06  # below this, the differences between the phases are taken as integrals,
_NEARLY_SOLVED = 1e-9  # once the residuals are so small that rounding matters
_TRIVIAL = 1e-4  # below this, a solution cannot be told from the trivial one
_INTEGRATION_POINTS = 4

# Near a critical point, an error in the equations is divided by the cube of the separation. These multiply that cube.
_RESIDUAL_TO_DAMP = 1e-2
_RESIDUAL_TO_ACCEPT = 1e-6
_ROUNDING = 1e-13  # of a residual,
_LIQUID_ROUNDING = 2e-14  # and what is added for each unit of the feed's dP/d(rho)
_NOISY_STEP = 1e-3  # a step this short may be all rounding, if the residuals are
_LONGEST_STEP = 2.0  # in the scales of the unknowns

_TARGET_ROUNDING = 4e-15
_TARGET_MET = 1e-9
_TOWARDS_BOUND = 0.7  # the share of the way to a bound that one step may go


class Solution(NamedTuple):
    points: BoundaryPoints
    tangents: Array  # of the curve, for a unit change of the held unknown
    is_solved: Array
    is_outside_spinodal: Array  # both phases are


class Target(NamedTuple):
    """Values for weights @ unknowns, which are met by moving the held unknown between two bounds."""

    weights: Array
    values: Array
    low: Array
    high: Array

    def move(self, rows: Array, held_values: Array, stepped: Array, tangent: Array) -> tuple[Array, Array]:
        """How far to go along the tangent from the unknowns after a Newton step, and whether that meets the values."""
        values = self.values[rows]
        lacking, slope = values - self.weights @ stepped, self.weights @ tangent
        # At a turning point the slope vanishes, and rounding must not be taken for a distance.
        wanted = np.where(np.abs(lacking) > _TARGET_ROUNDING * (1 + np.abs(values)), lacking / slope, 0)
        room_below, room_above = self.low[rows] - held_values, self.high[rows] - held_values
        move = wanted.clip(_TOWARDS_BOUND * room_below, _TOWARDS_BOUND * room_above)
        return move, np.abs(lacking - slope * move) < _TARGET_MET


class _Evaluation(NamedTuple):
    """Each array is indexed last by temperature (the point's own, then any beside it), phase and point."""

    ln_phi: Array
    derivatives: GibbsDerivatives
    slopes_in_ln_P: Array  # of each ln(phi_i), and then of the pressure residual


class _Linearization(NamedTuple):
    residuals: Array
    jacobian: Array
    derivatives: GibbsDerivatives  # by phase and point
    x: Array  # by component, phase and point


class SaturationEquations:
    """Give the feed `z`; or for a binary whose feed varies, say which of LN_T and LN_P is `fixed`."""

    def __init__(self, equation: MixtureEquation, z: Array | None = None, fixed: int = FEED_RATIO) -> None:
        self.equation, self.fixed = equation, fixed
        self._ln_z = None if z is None else np.log(z)[:, None]

    @property
    def is_binary_diagram(self) -> bool:
        return self._ln_z is None

    def weights_of(self, row: int) -> Array:
        return weights_of(row, self.equation.size)

    def ln_fractions(self, points: BoundaryPoints) -> tuple[Array, Array]:
        """Of the feed and of the incipient phase."""
        ln_z = binary_ln_z(points.feed_ratio) if self._ln_z is None else self._ln_z + np.zeros(len(points))
        ln_Y = ln_z + points.ln_K
        return ln_z, ln_Y - ln_sum(ln_Y)

    def packings(self, points: BoundaryPoints) -> Array:
        """Of the feed and of the incipient phase."""
        logits = np.array([points.feed_packing, points.feed_packing + points.packing_gap])
        packings: Array = self.equation.limit * logistic(logits)
        return packings

    def points_of(self, T: Array, P: Array, feed: Phase, incipient: Phase) -> BoundaryPoints:
        feed_packing, packing = (logit(phase.eta / self.equation.limit) for phase in (feed, incipient))
        ratio = feed.ln_x[0] - feed.ln_x[1] if self.is_binary_diagram else np.zeros(len(T))
        ln_K = incipient.ln_x - feed.ln_x
        return BoundaryPoints.of(ln_K, packing - feed_packing, feed_packing, np.log(T), np.log(P), ratio)

    def phases(self, points: BoundaryPoints) -> tuple[FixedTP, Phase, Phase]:
        """The conditions, the feed and the incipient phase."""
        fixed = FixedTP.of(self.equation, points.T, points.P)
        feed, incipient = map(fixed.phase_at_packing, self.ln_fractions(points), self.packings(points))
        return fixed, feed, incipient

    def separation(self, points: BoundaryPoints) -> Array:
        """How unlike the two phases are. It is zero at a critical point, and not at an azeotrope."""
        ln_z, ln_y = self.ln_fractions(points)
        return np.asarray(np.sqrt(np.abs(dot(np.exp(ln_y) - np.exp(ln_z), points.ln_K)) + points.packing_gap**2))

    def scales(self, points: BoundaryPoints, separation: Array | None = None) -> Array:
        """For each unknown, a change that is a fair step along a curve."""
        separation = self.separation(points) if separation is None else separation
        scales = 0.3 + 0.12 * np.abs(points.unknowns)
        scales[DIFFERENCES] *= np.minimum(np.maximum(separation, 0.25), 1)  # shorter towards a critical point
        scales[LN_T] = 0.04
        scales[LN_P] = 0.5 + 0.15 * np.maximum(7 - points.ln_P, 0)  # longer below a kilopascal
        return scales

    def freest_unknowns(self, points: BoundaryPoints) -> Array:
        """The row of the unknown that changes most along the curve through each point, which is the one to hold."""
        jacobian = self._linearized(points, self.separation(points)).jacobian
        null_vectors = np.linalg.svd(np.nan_to_num(jacobian * self.scales(points)).transpose(2, 0, 1)).Vh[:, -1]
        return np.asarray(np.abs(null_vectors).argmax(axis=1))

    def solve(
        self,
        guesses: BoundaryPoints,
        held: Array,
        steps: int = 25,
        tolerance: float = 3e-8,
        target: Target | None = None,
    ) -> Solution:
        """`held` has a row of the unknowns for each point. The tolerance is of the last step, in their scales."""
        count = len(held)
        solution = Solution(guesses.copy(), np.zeros_like(guesses.unknowns), *np.zeros((2, count), bool))
        rows, was_exact = np.arange(count), np.zeros(count, bool)
        for _ in range(steps):
            if not len(rows):
                break
            points = solution.points[rows]
            separation = self.separation(points)
            scales, linear = self.scales(points, separation), self._linearized(points, separation)
            change, tangent, residual = self._newton_step(linear, held[rows], separation, scales)
            is_on_target = np.ones(len(rows), bool)
            if target:
                held_values = points.unknowns[held[rows], np.arange(len(rows))]
                move, is_on_target = target.move(rows, held_values, points.unknowns + change, tangent)
                change = change + tangent * move
            length = np.abs(change / scales).max(axis=0)
            solution.points.unknowns[:, rows] = points.unknowns + change / np.maximum(1, length / _LONGEST_STEP)
            solution.tangents[:, rows] = tangent

            is_converged = (length < tolerance) & (residual < _RESIDUAL_TO_ACCEPT * separation**3)
            is_at_rounding = was_exact & (residual < 0) & (length < _NOISY_STEP)
            is_done = (is_converged | is_at_rounding) & (separation > _TRIVIAL)
            if len(done := is_done.nonzero()[0]):
                solution.is_solved[rows] = is_done & is_on_target
                derivatives, x = select_points([linear.derivatives, linear.x], done)
                solution.is_outside_spinodal[rows[done]] = derivatives.is_outside_spinodal(x).all(axis=0)
            is_open = ~is_done & np.isfinite(length) & (separation > _TRIVIAL / 10)
            rows, was_exact = rows[is_open], residual[is_open] < 0
        return solution

    def _newton_step(
        self, linear: _Linearization, held: Array, separation: Array, scales: Array
    ) -> tuple[Array, Array, Array]:
        """The change of the unknowns, the curve's tangent, and by how much the residuals exceed their rounding."""
        residuals, jacobian = linear.residuals, linear.jacobian
        rounding = _ROUNDING * self.equation.rounding / 3 + _LIQUID_ROUNDING * np.abs(
            jacobian[_FEED_PRESSURE, FEED_PACKING]
        )
        residual = np.abs(residuals).max(axis=0) - rounding
        jacobian[_HELD, held, np.arange(len(held))] = 1
        right_sides = np.zeros((len(held), len(residuals), 2))
        right_sides[:, :, 0], right_sides[:, _HELD, 1] = -residuals.T, 1
        change, tangent = solve_or_nan(jacobian.transpose(2, 0, 1), right_sides).T
        # Near a critical point two directions are so soft that an error in the others would send them astray.
        if len(rows := ((separation < _NEAR_CRITICAL) & (residual > _RESIDUAL_TO_DAMP * separation**3)).nonzero()[0]):
            free_scales = scales[:, rows]
            free_scales[self.fixed] = free_scales[held[rows], np.arange(len(rows))] = 0
            scaled_step = damped_step(jacobian[:_FIXED, :, rows] * free_scales, residuals[:_FIXED, rows])
            change[:, rows] = free_scales * scaled_step
        change[self.fixed] = tangent[self.fixed] = 0
        return change, tangent, residual

    def _linearized(self, points: BoundaryPoints, separation: Array) -> _Linearization:
        """The residuals and their Jacobian, whose row for the held unknown is left empty."""
        components, size = self.equation.size, self.equation.size + BESIDE_LN_K
        ln_z, ln_y = self.ln_fractions(points)
        x, eta = np.exp(np.stack([ln_z, ln_y], axis=1)), self.packings(points)
        z, y = x[:, _FEED], x[:, _INCIPIENT]
        ln_phi, derivatives, slopes_in_ln_P = self._evaluate(points, x, eta)

        # The model's part of each equation but the summation, at each temperature
        values = _by_equation(np.concatenate([ln_phi, derivatives.pressure_residual[None]]))
        ln_total = ln_sum(ln_z + points.ln_K)
        is_nearly_solved = np.abs(values[:components, 0] + points.ln_K - ln_total).max(axis=0) < _NEARLY_SOLVED
        if len(rows := ((separation < _ALIKE) & is_nearly_solved).nonzero()[0]):
            values[:-1, :, rows] = self._small_differences(points[rows], z[:, rows], eta[_FEED, rows])
            ln_total[rows] = np.log1p(dot(z[:, rows], np.expm1(points.ln_K[:, rows])))
        residuals = np.zeros((size, len(points)))
        residuals[:_SUMMATION], residuals[_SUMMATION] = values[:, 0], ln_total
        residuals[:components] += points.ln_K - ln_total

        here = GibbsDerivatives(*(array[..., 0, :, :] for array in derivatives))
        by_ln_n = np.concatenate([here.dlnphi_dn, here.dresidual_dn[None]]) * x
        by_packing = np.concatenate([here.dresidual_dn, here.dp_drho[None]]) * (1 - eta / self.equation.limit)
        jacobian = np.zeros((size, size, len(points)))
        jacobian[:_FEED_PRESSURE, LN_K] = by_ln_n[:, :, _INCIPIENT]
        jacobian[:_FEED_PRESSURE, PACKING_GAP] = by_packing[:, _INCIPIENT]
        jacobian[:_SUMMATION, FEED_PACKING] = _by_equation(by_packing)
        jacobian[:_SUMMATION, LN_P] = _by_equation(slopes_in_ln_P[:, 0])
        jacobian[:_SUMMATION, FEED_RATIO] = _by_equation(by_ln_n[:, 0])
        if self.fixed != LN_T:
            jacobian[:_SUMMATION, LN_T] = (values[:, 1] - values[:, 2]) / (2 * _LN_T_STEP)
        jacobian[_SUMMATION, LN_K], jacobian[_SUMMATION, FEED_RATIO] = y, y[0] - z[0]
        # The fugacities' rows also have ln K_i - ln(sum K_j z_j).
        diagonal = np.arange(components)
        jacobian[diagonal, diagonal] += 1
        jacobian[:components] -= jacobian[_SUMMATION]
        jacobian[_FIXED, self.fixed] = 1
        return _Linearization(residuals, jacobian, here, x)

    def _evaluate(self, points: BoundaryPoints, x: Array, eta: Array) -> _Evaluation:
        """Several phases for each point, at its own temperature and, unless that is fixed, at two beside it."""
        offsets = np.array([0.0] if self.fixed == LN_T else [0, _LN_T_STEP, -_LN_T_STEP])
        shape = (len(offsets), *eta.shape)
        everywhere = np.zeros(shape)
        T = np.exp(points.ln_T + offsets[:, None, None]) + everywhere
        rho_ideal, all_eta = (points.P / (self.equation.R * T)).ravel(), (eta + everywhere).ravel()
        all_x = (x[:, None] + everywhere).reshape(len(x), -1)
        composition = self.equation.composition(self.equation.temperature_terms(T.ravel()), all_x)
        ln_phi, derivatives = composition.ln_phi_and_derivatives(all_eta, rho_ideal)
        ln_phi_slopes, residual_slope = composition.slopes_in_ln_P(all_eta, rho_ideal)

        def unflattened(array: Array) -> Array:
            return array.reshape(array.shape[:-1] + shape)

        slopes_in_ln_P = unflattened(np.concatenate([ln_phi_slopes, residual_slope[None]]))
        return _Evaluation(unflattened(ln_phi), GibbsDerivatives(*map(unflattened, derivatives)), slopes_in_ln_P)

    def _small_differences(self, points: BoundaryPoints, z: Array, feed_eta: Array) -> Array:
        """Of ln(phi_i) and of the pressure residual between alike phases, as integrals along the line between them.

        Plain differences would cancel to noise.
        """
        rule, gains = gauss_rule(_INTEGRATION_POINTS), z * np.expm1(points.ln_K)
        x_change = (gains - z * gains.sum(axis=0)) / (1 + gains.sum(axis=0))
        ln_eta_change = -np.log1p(logistic(-points.feed_packing) * np.expm1(-points.packing_gap))
        nodes = rule.nodes[:, None]
        x, eta = z[:, None] + x_change[:, None] * nodes, feed_eta * np.exp(ln_eta_change * nodes)
        between = self._evaluate(points, x, eta).derivatives
        by_amounts = np.concatenate([between.dlnphi_dn, between.dresidual_dn[None]])
        by_ln_eta = np.concatenate([between.dresidual_dn + between.pressure_residual, between.dp_drho[None]])
        slopes = np.einsum("ijtkn,jn->itkn", by_amounts, x_change) + by_ln_eta * ln_eta_change
        differences: Array = np.einsum("k,itkn->itn", rule.weights, slopes)
        return differences


def _by_equation(by_phase: Array) -> Array:
    """From each phase's ln(phi_i) and pressure residual: their differences, and then the feed's own residual."""
    differences = by_phase[..., _INCIPIENT, :] - by_phase[..., _FEED, :]
    return np.concatenate([differences, by_phase[-1:, ..., _FEED, :]])
