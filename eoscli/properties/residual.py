"""The derivatives of a = A_res/(R T) from which every property follows, for a pure fluid and for a mixture.

A subscript t is a derivative in ln(T) at constant packing eta = b/v. Here v is the volume before any shift.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.equation import Equation, Isotherms
from eoscli.helmholtz.shape import DENSEST, Shape
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number, quiet
from eoscli.numerics.gauss import gauss_rule

_DILUTE = 1e-3  # of eta (1 + theta): below it, z - 1 would lose digits to cancellation
_DILUTE_POINTS = 5
_ROUNDING = 1e-12
_AT_CRITICAL_DENSITY = 1e-11


class FirstDerivatives(NamedTuple):
    a: Array
    a_t: Array
    b_t: Array  # d(ln b)/d(ln T)
    z: Array  # from the pressure, since the equation's own is noise in a cold liquid
    z_minus_1: Array


class SecondDerivatives(NamedTuple):
    a_tt: Array
    b_tt: Array
    z_t: Array
    z_eta: Array  # dz/d(ln eta); infinite at the pole


class Residual:
    """At each point of some phases. The second derivatives cost more, and are worked out only if they are used."""

    R: float
    T: Array
    P: Array
    eta: Array
    shift: Number  # m3/mol

    @cached_property
    def b(self) -> Array:
        raise NotImplementedError

    @cached_property
    def first(self) -> FirstDerivatives:
        raise NotImplementedError

    @cached_property
    def second(self) -> SecondDerivatives:
        raise NotImplementedError

    @property
    def cp_diverges(self) -> Number:
        return False

    @property
    def cv_diverges(self) -> Number:
        return False


class PureResidual(Residual):
    def __init__(self, equation: Equation, Tr: Array, eta: Array, P: Array | None = None) -> None:
        """Without P, it is the equation's own at this packing."""
        self._equation, self._Tr = equation, Tr
        self.R, self.T, self.eta, self.shift = equation.R, Tr * equation.Tc, eta, equation.shift
        self.P = self._isotherms.pressure(eta * self._z_terms[0]) if P is None else P

    @cached_property
    @quiet
    def _isotherms(self) -> Isotherms:
        return Isotherms(self._equation, self._Tr, 2)

    @cached_property
    def b(self) -> Array:
        return self._isotherms.unshifted_volume(np.ones_like(self.eta))

    @cached_property
    @quiet
    def _energy(self) -> tuple[Array, Array, list[Array]]:
        """z, z - 1, and a with its first two derivatives in theta."""
        z = self._isotherms.reduced_pressure(self.P) / self.eta
        return z, *_z_minus_1_and_helmholtz(self._equation.shape, self.eta, self._isotherms.theta, z)

    @cached_property
    @quiet
    def _z_terms(self) -> tuple[Array, Array, Array]:
        """The equation's own z, and its derivatives in theta and in eta."""
        z, z_slope = self._equation.shape.z_terms(self.eta, taylor.variable(self._isotherms.theta, 1), 1)
        value, by_theta = taylor.terms(z, 1)
        return value, by_theta, taylor.value(z_slope)

    @cached_property
    @quiet
    def first(self) -> FirstDerivatives:
        z, z_minus_1, (a, a_theta, _) = self._energy
        theta_t, b_t = self._isotherms.theta_rates()[0], self._isotherms.covolume_rates()[0]
        return FirstDerivatives(a, a_theta * theta_t, b_t, z, z_minus_1)

    @cached_property
    @quiet
    def second(self) -> SecondDerivatives:
        isotherms, (_, a_theta, a_theta_theta) = self._isotherms, self._energy[2]
        (theta_t, theta_tt), (_, z_theta, z_slope) = isotherms.theta_rates(), self._z_terms
        at_pole = self.eta >= self._equation.shape.limit(isotherms.theta) * DENSEST * (1 - 1e-15)
        return SecondDerivatives(
            a_tt=a_theta * theta_tt + a_theta_theta * theta_t**2,
            b_tt=isotherms.covolume_rates()[1],
            z_t=z_theta * theta_t,
            z_eta=np.where(at_pole, np.inf, self.eta * z_slope),
        )

    @property
    def cp_diverges(self) -> Number:
        """At the critical point."""
        return (self._Tr == 1) & (np.abs(self.eta / self._equation.critical.eta - 1) < _AT_CRITICAL_DENSITY)

    @property
    def cv_diverges(self) -> Number:
        """Only an equation with terms that are not analytic there follows the real fluid in this."""
        return self.cp_diverges & (self._equation.shape.split()[1] is not None)


def _z_minus_1_and_helmholtz(shape: Shape, eta: Array, theta: Array, z: Array) -> tuple[Array, list[Array]]:
    z_minus_1 = z - 1
    a = [term + np.zeros_like(eta) for term in taylor.derivatives(shape.helmholtz(eta, taylor.variable(theta, 2)), 2)]
    is_dilute = eta * (1 + np.abs(theta)) < _DILUTE
    if is_dilute.any():
        # Integrate dz/d(eta) instead: with the weight 1 for z - 1, and -ln(s) for a, where s runs from 0 to 1.
        rule = gauss_rule(_DILUTE_POINTS)
        k = np.arange(1, _DILUTE_POINTS)
        log_weights = rule.to_series @ np.concatenate([[1], (-1.0) ** k / (k * (k + 1))])
        rare = eta[is_dilute, None]
        slopes = shape.z_terms(rare * rule.nodes, theta[is_dilute, None], 1)[1] * rare
        for rough, weights in ((z_minus_1, rule.weights), (a[0], log_weights)):
            # So few nodes suit only a z that is smooth at eta = 0; for any other, the two results differ.
            fine = slopes @ weights
            rough[is_dilute] = np.where(np.abs(fine - rough[is_dilute]) < _ROUNDING, fine, rough[is_dilute])
    return z_minus_1, a
