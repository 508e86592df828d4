"""Equations as they are printed: a pressure, or a residual Helmholtz energy, in T and rho or v, in SI units."""

from collections.abc import Callable, Mapping
from functools import lru_cache

import numpy as np

from eoscli.constants import R
from eoscli.errors import InputError
from eoscli.helmholtz.equation import Equation
from eoscli.helmholtz.quadrature import residual_helmholtz
from eoscli.helmholtz.shape import Shape
from eoscli.models.family import Built, Family, Locate
from eoscli.models.poles import Poles
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number
from eoscli.parameters.part import Part
from eoscli.parameters.values import Expression, Values
from eoscli.reading.specs.node import Node

_VARIABLES = {"pressure": ("T", "rho"), "helmholtz": ("T", "rho"), "rho_max": ("T",)}
_SHORTHANDS = {"v": "1/rho", "V": "1/rho", "Vm": "1/rho", "Tr": "T/Tc"}
_RARE = 1e-9  # below this eta the formula is continued linearly, since powers of v would overflow
_FARTHEST = 15.0  # times the estimated critical density
_ANY_T = np.geomspace(0.3, 1e5, 240)
_PROBE = 1.0  # mol/m3: so rare that the second virial coefficient decides


class Printed(Family):
    noun = "one formula for the pressure or the Helmholtz energy"
    keys = dict.fromkeys(_VARIABLES)
    reserved = ("T", "rho")

    def parts(self, choices: Mapping[str, Node]) -> dict[str, Part]:
        parts = {}
        for kind, node in choices.items():
            formula, variables = node.formula(), _VARIABLES[kind]
            names = tuple(name for name in formula.names if name not in variables)
            parts[kind] = Part(formula.evaluate, names, _SHORTHANDS, variables=variables, formula=formula)
        return parts

    def build(self, values: Values, locate: Locate) -> Built:
        kind = "pressure" if "pressure" in values.recipe.parts else "helmholtz"
        formula = values.function(kind)
        rho_max = values.function("rho_max") if "rho_max" in values.recipe.parts else None
        with values.blaming(kind):
            shape = _shape(formula, kind == "pressure", rho_max)
            critical = locate(shape)
        return Built(Equation.predicted(shape, critical, shape.T_unit, 1 / shape.rho_unit, shape.R))


class _PrintedShape(Shape):
    """eta = rho/rho_unit and theta = T_unit/T, with units near the critical point."""

    is_trusted = False
    stride = 0.15
    search_thetas = 0.5 * 1.25 ** np.arange(24)

    def __init__(self, formula: Expression, is_pressure: bool, rho_max: Expression | None) -> None:
        self._formula, self._is_pressure, self._rho_max = formula, is_pressure, rho_max
        self.R = _gas_constant(formula) if is_pressure else R
        self.T_unit = self.rho_unit = 1.0
        self.T_unit, self.rho_unit = _scales(self)
        if not is_pressure and not abs(dilute := self.helmholtz(np.array([_RARE]), 1.0)[0]) < 1e-5:
            raise InputError(f"a residual energy must vanish with the density, but this tends to {dilute:.6g}")
        self._poles = Poles(formula, self._scope, lambda eta, theta: self.z_terms(eta, theta, 0)[0], _FARTHEST)
        self.eta_max = float(self.limit(np.float64(1)))
        if not self.eta_max > 0:
            raise InputError("rho_max must be above zero. Give the highest density, in mol/m3")
        self.has_pole = self._poles.is_repulsive and self.eta_max == self._poles.at(np.float64(1))

    def _scope(self, eta: Number, theta: Number) -> Mapping[str, Number]:
        return self._formula.scope(self.T_unit / theta, eta * self.rho_unit)

    def _residual(self, eta: Number, theta: Number) -> Number:
        """z - 1 or the energy, whichever was typed."""
        is_rare = taylor.value(eta) < _RARE
        safe = taylor.where(is_rare, _RARE, eta) if np.any(is_rare) else eta
        T, rho = self.T_unit / theta, safe * self.rho_unit
        typed = self._formula(T, rho)
        residual = typed / (rho * (self.R * T)) - 1 if self._is_pressure else typed + 0 * rho * T
        return residual if safe is eta else taylor.where(is_rare, residual * (eta / _RARE), residual)

    def helmholtz(self, eta: Array, theta: Number) -> Number:
        if self._is_pressure:
            z: Callable[..., Number] = lambda eta, theta: 1 + self._residual(eta, theta)  # noqa: E731
            return residual_helmholtz(z, self.limit(taylor.value(theta)), eta, theta)
        return self._residual(eta, theta)

    def z_terms(self, eta: Number, theta: Number, order: int) -> list[Number]:
        if not self._is_pressure:
            return super().z_terms(eta, theta, order)
        return taylor.terms(1 + self._residual(taylor.variable(eta, order, taylor.OUTER), theta), order, taylor.OUTER)

    def energy_and_z(self, eta: Array, theta: Array) -> tuple[Array, Array, Array]:
        if not self._is_pressure:
            return super().energy_and_z(eta, theta)
        z, slope = self.z_terms(eta, theta, 1)
        return self.helmholtz(eta, theta), z, slope

    def limit(self, theta: Number) -> Number:
        pole = self._poles.at(theta)
        return np.minimum(pole, self._rho_max(self.T_unit / theta) / self.rho_unit) if self._rho_max else pole


def _gas_constant(pressure: Expression) -> float:
    """The formula's own, which may be rounded."""
    T, rho = np.array([100.0, 300.0, 1000.0]), np.float64(1e-30)
    found = pressure(T, rho) / (rho * T)
    if not (np.abs(found / R - 1) < 2e-3).all() or np.ptp(found) > 1e-12:
        raise InputError(
            f"the pressure has no ideal-gas limit: P/(rho T) must tend to R = 8.314 J/(mol K), but gives "
            f"{found[1]:.6g} at 300 K. Write it in Pa, with T in K, rho in mol/m3 and v in m3/mol"
        )
    return R if abs(found[1] / R - 1) < 1e-14 else float(found[1])


def _scales(shape: Shape) -> tuple[float, float]:
    """Near the critical point, from the Boyle temperature and the size that B shows there. Far off lie false loops."""
    B = shape.z_terms(np.float64(_PROBE), 1 / _ANY_T, 1)[1] + 0 * _ANY_T
    ends = [end for end in np.flatnonzero((B[:-1] < 0) & (B[1:] >= 0)) if end > 16 and (B[end - 16 : end] < 0).all()]
    if ends:
        end = ends[-1]
        return float(_ANY_T[end] / 2), float(np.log(_ANY_T[1] / _ANY_T[0]) / (3 * (B[end + 1] - B[end])))
    # Without a Boyle temperature: the hottest isotherm that has a loop and then recovers
    rho = np.geomspace(10, 3e5, 200)
    slopes = shape.p_terms(rho, 1 / _ANY_T[:, None], 1)[1]
    looped = np.flatnonzero((np.logical_or.accumulate(slopes < 0, axis=1) & (slopes > 0)).any(axis=1))
    if not len(looped):
        raise InputError("the equation has no critical point: no isotherm has a loop. Check its signs and units")
    return float(_ANY_T[looped[-1]]), float(rho[(slopes[looped[-1]] < 0).argmax()])


_shape = lru_cache(maxsize=1024)(_PrintedShape)
FAMILY = Printed()
