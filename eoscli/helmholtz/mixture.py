"""What a mixture model gives the solvers, which never ask which model they have.

A phase is described by T, its mole fractions x and its packing eta = b/v, where b is the model's own scale of volume.
The solvers work with its residual Gibbs energy at given T and P,

    g = A_res/(R T) + Z - 1 - ln(Z),    Z = P v/(R T)

which is defined at any packing, and is stationary at a root of the equation of state. So an error in the density hardly
matters, even for a liquid whose pressure cancels to noise. ln(phi_i) is d(n g)/d(n_i).

Components run along the first axis of every array, and points along the last.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from eoscli.constants import R
from eoscli.helmholtz.equation import Equation, Isotherms
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number

AS_VAPOUR = 0.0  # as a packing to start from, it asks for the least dense root
# d(ln P_sat)/d(ln T) at the critical point: the range of real fluids, and what stands in for a value outside it
_PLAUSIBLE_SLOPES, _USUAL_SLOPE = (1.0, 20.0), 6.5


class GibbsDerivatives(NamedTuple):
    """Of g, for one mole of a phase. Derivatives in the amounts are at constant packing."""

    pressure_residual: Array  # dg/d(ln eta): the equation's own z less Z, and so zero at a root
    dp_drho: Array  # d2g/d(ln eta)2, which at a root is dP/d(rho) over R T
    dresidual_dn: Array  # d(pressure_residual)/d(n_i)
    dlnphi_dn: Array  # d(ln phi_i)/d(n_j)

    @property
    def dlnphi_dn_at_pressure(self) -> Array:
        """The textbook's d(ln phi_i)/d(n_j) at constant T and P, where the packing follows its root."""
        slopes: Array = self.dlnphi_dn - self.dresidual_dn[:, None] * (self.dresidual_dn / self.dp_drho)
        return slopes

    def stability_matrix(self, x: Array) -> Array:
        """The Hessian of G in ln(eta) and each n_i/sqrt(x_i). Points come first, as NumPy's linear algebra wants.

        It is positive definite outside the spinodal, where no small change lowers G.
        """
        sqrt_x, size = np.sqrt(x), len(x)
        matrix = np.empty((size + 1, size + 1, *x.shape[1:]))
        matrix[0, 0] = self.dp_drho
        matrix[0, 1:] = matrix[1:, 0] = self.dresidual_dn * sqrt_x
        matrix[1:, 1:] = self.dlnphi_dn * sqrt_x * sqrt_x[:, None]
        components = np.arange(1, size + 1)
        matrix[components, components] += 1  # the entropy of mixing
        matrix[~np.isfinite(matrix)] = 0
        return matrix.transpose(*range(2, matrix.ndim), 0, 1)

    def is_outside_spinodal(self, x: Array) -> Array:
        holds: Array = np.linalg.eigvalsh(self.stability_matrix(x))[..., 0] > 0
        return holds


class Composition:
    """The model at fixed temperatures and mole fractions. `rho_ideal` is P/(R T), and says what the pressure is."""

    b: Array  # m3/mol

    def packing(self, rho_ideal: Array, start: Number, tolerance: float) -> Array:
        """The density root on the same branch as `start`, or on another if that has none. NaN if there is none.

        `tolerance` is the relative size of the last Newton step.
        """
        raise NotImplementedError

    def compressibility(self, eta: Array) -> Array:
        """The equation's own z."""
        raise NotImplementedError

    def ln_phi(self, eta: Array, rho_ideal: Array) -> Array:
        raise NotImplementedError

    def ln_phi_and_derivatives(self, eta: Array, rho_ideal: Array) -> tuple[Array, GibbsDerivatives]:
        raise NotImplementedError

    def partial_covolumes(self) -> Array:
        """d(n b)/d(n_i), over b."""
        raise NotImplementedError

    def slopes_in_ln_P(self, eta: Array, rho_ideal: Array) -> tuple[Array, Array]:
        """Of ln(phi_i) and of the pressure residual, at constant packing."""
        Z = self.b * rho_ideal / eta
        return self.partial_covolumes() * Z - 1, -Z


class WilsonConstants(NamedTuple):
    """For ln(P_sat/Pc) = slope (1 - Tc/T). Each is a column, with a row for each component."""

    Tc: Array
    Pc: Array
    slope: Array


class MixtureEquation:
    """A model for given components. A volume shift moves no phase boundary, so it is applied only to the results."""

    R = R
    limit: float  # of the packing
    liquid_packing: float  # from where Newton's method finds a liquid
    rounding = 3.0  # the size of the terms that ln(phi) is a sum of, beside its own
    has_critical_points = True  # or else its liquid and vapour never become alike, and it has no `pure` equations

    def __init__(self, pure: Sequence[Equation]) -> None:
        self.pure = pure
        self.size = len(pure)
        self.shifts = np.array([equation.shift for equation in pure])
        self.critical_packings = np.array([equation.critical.eta for equation in pure])

    def temperature_terms(self, T: Array) -> Any:
        """Whatever depends on the temperature alone: arrays, or tuples and lists of them, for `select_points`."""
        raise NotImplementedError

    def composition(self, temperature_terms: Any, x: Array) -> Composition:
        raise NotImplementedError

    def covolume_and_energy(self, T: Number, eta: Number, x: Array) -> tuple[Number, Number]:
        """b and A_res/(R T), for the properties. T may be an inner Taylor series, and eta an outer one."""
        raise NotImplementedError

    def covolume(self, T: Array, x: Array) -> Array:
        return self.composition(self.temperature_terms(T), x).b

    def pure_liquid_ln_phi(self, T: Array, P: Array) -> Array:
        """Of each component alone, as a liquid that may be metastable. NaN where it has no such root."""
        terms, rho_ideal, rows = self.temperature_terms(T), P / (self.R * T), []
        for index, equation in enumerate(self.pure):
            alone = self.composition(terms, np.eye(self.size)[:, [index]] + np.zeros(len(T)))
            eta = alone.packing(rho_ideal, self.liquid_packing, 1e-10)
            is_liquid = (eta > self.critical_packings[index]) & (equation.Tc > T)
            rows.append(np.where(is_liquid, alone.ln_phi(eta, rho_ideal)[index], np.nan))
        return np.array(rows)

    def pseudo_critical_T(self, x: Array) -> Number:
        """Li's (1971): the mean of the components' Tc, weighted by their shares of the critical volume."""
        volumes = np.array([equation.b_c for equation in self.pure]) / self.critical_packings
        return (volumes * [equation.Tc for equation in self.pure]) @ x / (volumes @ x)

    @cached_property
    def wilson_constants(self) -> WilsonConstants:
        return self._rough_volatilities()

    def _rough_volatilities(self) -> WilsonConstants:
        """From each pure equation's own critical point."""
        rows = []
        for equation in self.pure:
            slope = Isotherms(equation, np.ones(1), 1).log_slope(np.array([equation.critical.slope]))[0]
            is_plausible = _PLAUSIBLE_SLOPES[0] < slope < _PLAUSIBLE_SLOPES[1]
            rows.append([equation.Tc, equation.Pc, slope if is_plausible else _USUAL_SLOPE])
        return WilsonConstants(*np.array(rows).T[:, :, None])


def residual_gibbs(helmholtz: Number, Z: Number) -> Number:
    """g, from A_res/(R T) and P v/(R T)."""
    return helmholtz + (Z - 1 - taylor.log(Z))


def select_points(item: Any, points: Array) -> Any:
    """Some of the points of an array, or of the arrays in a tuple or list. What has one entry serves all points."""
    if type(item) is np.ndarray:
        return item.take(points, axis=-1) if item.shape[-1] > 1 else item
    if isinstance(item, list):
        return [select_points(member, points) for member in item]
    if isinstance(item, tuple):
        return type(item)(*[select_points(member, points) for member in item])
    return item
