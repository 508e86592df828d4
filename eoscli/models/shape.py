"""The dimensionless core of an equation of state."""

from collections.abc import Callable
from math import ceil

import numpy as np

from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number, logistic, logit
from eoscli.numerics.gauss import gauss_rule

# Densities stop this short of eta_max. A cold Dieterici liquid lies closer still, and is placed here.
DENSEST = 1 - 2.0**-48

_GAUSS_POINTS = 16
_PANEL_WIDTH = 1.5  # in logit(eta/eta_max)
_UNRESOLVED = 1e-7  # of the integrand's last Legendre terms; the integral's error is about its square
_REFINEMENTS = (1, 2, 4, 8, 16, 32)


class Shape:
    """z(eta, theta), for a reduced density eta = b rho and a theta that rises as the fluid cools.

    The reduced pressure is p = P b/(R T) = eta z. One shape serves every fluid and alpha function.
    `theta` may be a Taylor series in every method, and the results then carry its derivatives.
    """

    eta_max: float
    has_pole = True  # whether the pressure diverges at eta_max

    def z_terms(self, eta: Number, theta: Number, order: int) -> list[Number]:
        """The Taylor terms of z in eta."""
        raise NotImplementedError

    def helmholtz(self, eta: Array, theta: Number) -> Number:
        """A_res/(R T)."""
        raise NotImplementedError

    def p_terms(self, eta: Number, theta: Number, order: int) -> list[Number]:
        """The Taylor terms of the reduced pressure in eta."""
        z = self.z_terms(eta, theta, order)
        return [eta * z[0], *(eta * z[k] + z[k - 1] for k in range(1, order + 1))]


class HelmholtzShape(Shape):
    """A shape whose closed form is the Helmholtz energy."""

    def z_terms(self, eta: Number, theta: Number, order: int) -> list[Number]:
        series = self.helmholtz(taylor.variable(eta, order + 1, taylor.OUTER), theta)
        a = taylor.terms(series, order + 1, taylor.OUTER)
        return [1 + eta * a[1], *((k + 1) * eta * a[k + 1] + k * a[k] for k in range(1, order + 1))]


class CompressibilityShape(Shape):
    """A shape whose closed form is z."""

    def __init__(self, z: Callable[[Number, Number], Number], eta_max: float, has_pole: bool = True) -> None:
        self.z = z
        self.eta_max = eta_max
        self.has_pole = has_pole

    def z_terms(self, eta: Number, theta: Number, order: int) -> list[Number]:
        return taylor.terms(self.z(taylor.variable(eta, order, taylor.OUTER), theta), order, taylor.OUTER)

    def helmholtz(self, eta: Array, theta: Number) -> Number:
        """The integral of (z - 1)/eta; NaN where no refinement resolves it."""
        rule = gauss_rule(_GAUSS_POINTS)
        by_node = taylor.each(lambda term: np.reshape(term, (-1, 1, 1)), theta)
        for refinement in _REFINEMENTS:
            x, stretch = self._nodes(eta / self.eta_max, taylor.value(theta), refinement)
            integrand = (self.z(x * self.eta_max, by_node) - 1) * stretch
            series = np.abs(taylor.value(integrand) @ rule.to_series)
            rough = series[..., -2:].max(axis=(1, 2)) > _UNRESOLVED * (1 + series[..., 0].sum(axis=1))
            if not rough.any():
                break
        return taylor.each(lambda term: np.where(rough, np.nan, (term @ rule.weights).sum(axis=1)), integrand)

    def _nodes(self, end: Array, theta: Number, refinement: int) -> tuple[Array, Array]:
        """Nodes in x = eta/eta_max, as (point, panel, node), and d(ln x) for a unit weight at each.

        Panels are even in x while the gas is dilute, then in logit(x), which tames both exp(-theta eta) and the pole.
        """
        nodes = gauss_rule(_GAUSS_POINTS).nodes
        split = np.minimum(end, 1 / (5 + np.abs(theta) * self.eta_max / 2))[:, None, None]
        start = logit(split)
        span = logit(end[:, None, None]) - start
        count = refinement * ceil(span.max(initial=0, where=np.isfinite(span)) / _PANEL_WIDTH)
        even = np.arange(refinement)[:, None] + nodes
        x = np.empty((len(end), refinement + count, len(nodes)))
        stretch = np.empty_like(x)
        x[:, :refinement], stretch[:, :refinement] = split * (even / refinement), 1 / even
        if count:
            dense = logistic(start + span * ((np.arange(count)[:, None] + nodes) / count))
            x[:, refinement:], stretch[:, refinement:] = dense, (1 - dense) * (span / count)
        return x, stretch
