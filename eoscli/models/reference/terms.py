"""The residual energy: a sum of terms n F(delta) G(tau), and for two fluids a few that are not analytic."""

from collections.abc import Mapping

import numpy as np

from eoscli.helmholtz.shape import Shape
from eoscli.models.reference.functions import KINDS, Factors, terms_of
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number
from eoscli.numerics.jet import Jet

NON_ANALYTIC = ("n", "a", "b", "beta", "A", "B", "C", "D")
_VALUES_AT_ONCE = 15_000  # terms times points: larger arrays come fresh from the system each time, which is slow
_NEGLIGIBLE = 50.0  # in the exponent of a non-analytic term's bell


def _factors(logarithm: list[Array]) -> list[Number]:
    """The Taylor terms of an exponential over its value, from those of its exponent."""
    factors: list[Number] = [1.0]
    for k in range(1, len(logarithm)):
        factors.append(sum((logarithm[j] * (j / k) * factors[k - j] for j in range(1, k)), logarithm[k]))
    return factors


class SeparableShape(Shape):
    """eta is delta and theta is tau. Derivatives in closed form take a third of the time that series would."""

    def __init__(self, tables: Mapping[str, Mapping[str, Array]]) -> None:
        self.terms = terms_of(tables)
        n, of_delta, of_tau = zip(*self.terms, strict=True)
        self._n, self._of_delta, self._of_tau = np.array(n), Factors(of_delta), Factors(of_tau)
        without_peaks = Factors([factor._replace(peak=None) for factor in of_tau]) if "gao" in tables else self._of_tau
        at_one = np.exp(self._of_delta.logarithms(np.ones(1), 0)[0] + without_peaks.logarithms(np.ones(1), 0)[0])[:, 0]
        d = np.array([factor.power for factor in of_delta])
        self.magnitude = max(float(np.abs(self._n) @ (at_one * (1 + d))), Shape.magnitude)

    def _table(self, delta: Array, tau: Array, in_delta: int, in_tau: int) -> Array:
        """Entry (i, j) is the Taylor term of a in (delta (1 + h), tau (1 + k)) that goes with h^i k^j."""
        table = np.empty((in_delta + 1, in_tau + 1, len(delta)))
        points_at_once = _VALUES_AT_ONCE // len(self._n)
        for start in range(0, len(delta), points_at_once):
            part = slice(start, start + points_at_once)
            ln_F, ln_G = self._of_delta.logarithms(delta[part], in_delta), self._of_tau.logarithms(tau[part], in_tau)
            values, of_delta = np.exp(ln_F[0] + ln_G[0]), _factors(ln_F)
            for j, factor in enumerate(_factors(ln_G)):
                column = values * factor if j else values
                for i, other in enumerate(of_delta):
                    table[i, j, part] = self._n @ (column * other if i else column)
        return table

    def _scaled_terms(self, eta: Number, theta: Number, order: int) -> list[Number]:
        """The Taylor terms of a in eta, each times that power of eta, with theta's derivatives."""
        if isinstance(theta, Jet) or isinstance(eta, Jet | taylor.Taylor):
            raise TypeError("the closed forms carry only a Taylor series in theta, and would drop other derivatives")
        tau, in_tau = taylor.value(theta), getattr(theta, "order", 0)
        delta, tau_each = np.broadcast_arrays(eta, tau)
        table = self._table(delta.ravel(), tau_each.ravel(), order, in_tau)
        table = table.reshape(*table.shape[:2], *delta.shape)
        step, found = theta / tau - 1 if in_tau else 0.0, []
        for row in table:
            total = row[-1]
            for term in row[-2::-1]:
                total = step * total + term
            found.append(total)
        return found

    def helmholtz(self, eta: Array, theta: Number) -> Number:
        return self._scaled_terms(eta, theta, 0)[0]

    def z_terms(self, eta: Number, theta: Number, order: int) -> list[Number]:
        a = self._scaled_terms(eta, theta, order + 1)
        return [1 + a[1], *(((k + 1) * a[k + 1] + k * a[k]) / eta**k for k in range(1, order + 1))]

    def energy_and_z(self, eta: Array, theta: Array) -> tuple[Array, Array, Array]:
        a, first, second = self._scaled_terms(eta, theta, 2)
        return a, 1 + first, (first + 2 * second) / eta


class NonAnalyticShape(Shape):
    """The terms of Span and Wagner (1996) that make cv diverge at the critical point."""

    def __init__(self, table: Mapping[str, Array]) -> None:
        self._columns = [table[name] for name in NON_ANALYTIC]
        self._widest = table["C"].min(), table["D"].min()

    def matters(self, eta: Array, theta: Array) -> Array:
        near: Array = self._widest[0] * (eta - 1) ** 2 + self._widest[1] * (theta - 1) ** 2 < _NEGLIGIBLE
        return near

    def helmholtz(self, eta: Array, theta: Number) -> Number:
        n, a, b, beta, A, B, C, D = (column.reshape(-1, *[1] * np.ndim(taylor.value(eta))) for column in self._columns)
        offset, tau_offset = eta - 1, theta - 1
        square = offset * offset + 1e-40  # keeps the logarithm finite on the critical isochore
        ln_square = taylor.log(square)
        angle = A * taylor.exp(ln_square / (2 * beta)) - tau_offset
        distance = angle * angle + B * taylor.exp(a * ln_square)
        terms = taylor.exp(b * taylor.log(distance) - C * square - D * (tau_offset * tau_offset))
        return eta * taylor.each(lambda term: (n * term).sum(axis=0), terms)


class ReferenceShape(SeparableShape):
    eta_max = 30.0  # beyond the densest state of any equation's range
    has_pole = False
    stride = 0.06
    is_empirical = True

    def __init__(self, tables: Mapping[str, Mapping[str, Array]], coldest_theta: float) -> None:
        separable = {kind: table for kind, table in tables.items() if kind in KINDS}
        super().__init__(separable)
        self.coldest_theta = coldest_theta
        self._kinked = NonAnalyticShape(tables["non_analytic"]) if "non_analytic" in tables else None
        self._smooth = SeparableShape(separable) if self._kinked else self

    def split(self) -> tuple[Shape, Shape | None]:
        return self._smooth, self._kinked

    def _scaled_terms(self, eta: Number, theta: Number, order: int) -> list[Number]:
        found = super()._scaled_terms(eta, theta, order)
        if self._kinked is None or not (near := self._kinked.matters(eta, taylor.value(theta))).any():
            return found

        def gathered(term: Number) -> Array:
            return np.broadcast_to(term, np.shape(near))[near]

        def scattered(term: Number) -> Array:
            whole = np.zeros(np.shape(near))
            whole[near] = term
            return whole

        delta = gathered(eta) * taylor.variable(1.0, order, taylor.OUTER)
        terms = taylor.terms(self._kinked.helmholtz(delta, taylor.each(gathered, theta)), order, taylor.OUTER)
        return [own + taylor.each(scattered, term) for own, term in zip(found, terms, strict=True)]
