"""The factors F(delta) and G(tau) of a multiparameter equation's terms, with their derivatives in closed form."""

from collections.abc import Mapping, Sequence
from math import prod
from typing import NamedTuple

import numpy as np

from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array

# The columns of each kind of term, beside n, d and t
KINDS = {
    "power": ("l",),
    "exponential": ("g", "l"),
    "lemmon": ("l", "m"),
    "double_exponential": ("gd", "ld", "gt", "lt"),
    "gaussian": ("eta", "epsilon", "beta", "gamma"),
    "gao": ("eta", "epsilon", "beta", "gamma", "b"),
    "gerg": ("eta", "epsilon", "beta", "gamma"),
}
_HIGHEST_ORDER = 4

Polynomial = tuple[tuple[float, float], ...]  # each term's coefficient and power


class Factor(NamedTuple):
    """x^power exp(polynomial(x) + peak(x)), where peak = 1/(beta (x - gamma)^2 + b) if there is one."""

    power: float
    polynomial: Polynomial = ()
    peak: tuple[float, float, float] | None = None


class Term(NamedTuple):
    n: float
    of_delta: Factor
    of_tau: Factor


def terms_of(tables: Mapping[str, Mapping[str, Array]]) -> list[Term]:
    """From the columns of each kind."""
    return [
        _term(kind, dict(zip(table, values, strict=True)))
        for kind, table in tables.items()
        for values in zip(*(column.tolist() for column in table.values()), strict=True)
    ]


def _term(kind: str, row: Mapping[str, float]) -> Term:
    n, d, t = row["n"], row["d"], row["t"]
    if kind == "gaussian":
        return Term(n, Factor(d, _bell(row["eta"], row["epsilon"])), Factor(t, _bell(row["beta"], row["gamma"])))
    if kind == "gao":
        peak = row["beta"], row["gamma"], row["b"]
        return Term(n, Factor(d, _bell(-row["eta"], row["epsilon"])), Factor(t, peak=peak))
    if kind == "gerg":
        slope = (row["beta"] * row["gamma"], 0.0), (-row["beta"], 1.0)
        return Term(n, Factor(d, _bell(row["eta"], row["epsilon"]) + slope), Factor(t))
    of_delta = _decay(row.get("g", row.get("gd", 1)), row.get("l", row.get("ld", 0)))
    return Term(n, Factor(d, of_delta), Factor(t, _decay(row.get("gt", 1), row.get("m", row.get("lt", 0)))))


def _decay(rate: float, power: float) -> Polynomial:
    """A power of 0 means that there is no exponential."""
    return ((-rate, power),) if power else ()


def _bell(width: float, centre: float) -> Polynomial:
    return (-width * centre**2, 0), (2 * width * centre, 1), (-width, 2)


class Factors:
    """The Taylor terms of each factor's ln F(x (1 + h)), every one as a product of a matrix with the powers of x."""

    def __init__(self, factors: Sequence[Factor]) -> None:
        powers = sorted({0, *(power for factor in factors for _, power in factor.polynomial)})
        table = np.zeros((len(factors), len(powers) + 1))  # the last column goes with ln(x)
        for index, factor in enumerate(factors):
            for coefficient, power in factor.polynomial:
                table[index, powers.index(power)] += coefficient
        self._powers, leading = np.array(powers, float)[:, None], np.array([factor.power for factor in factors])
        self._matrices = []
        for k in range(_HIGHEST_ORDER + 1):
            matrix = table * [*(prod((power - j) / (j + 1) for j in range(k)) for power in powers), 0]
            matrix[:, 0 if k else -1] += leading * (-1) ** (k - 1) / k if k else leading
            self._matrices.append(matrix)
        self._peaked = [index for index, factor in enumerate(factors) if factor.peak]
        self._peaks = np.array([factor.peak for factor in factors if factor.peak]).T[..., None]

    def logarithms(self, x: Array, order: int) -> list[Array]:
        basis = np.empty((len(self._powers) + 1, len(x)))
        basis[:-1], basis[-1] = x**self._powers, np.log(x)
        logarithms = [matrix @ basis for matrix in self._matrices[: order + 1]]
        if self._peaked:
            beta, gamma, b = self._peaks
            moved = taylor.variable(1.0, order) * x - gamma
            for own, term in zip(logarithms, taylor.terms(1 / (beta * moved * moved + b), order), strict=True):
                own[self._peaked] += term
        return logarithms

    def derivatives(self, x: Array, order: int) -> list[Array]:
        """Each factor, and up to two derivatives in ln(x)."""
        logarithm, *slopes = self.logarithms(x, order)
        values = np.exp(logarithm, out=logarithm)
        if order < 2:
            return [values, *(values * slope for slope in slopes)]
        first, half_second = slopes
        return [values, values * first, values * (first * (first + 1) + 2 * half_second)]
