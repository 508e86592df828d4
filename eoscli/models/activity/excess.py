"""The excess Gibbs energy g = gE/(R T) of a liquid, and the activity coefficients that follow from it.

A theory writes g once, as it is printed. It is run on Taylor series along x + t (e_i - x), which is the way that the
mole fractions move when a little of component i is added. The derivatives along those lines give

    ln(gamma_i) = g + dg/dt_i,    n d(ln gamma_i)/d(n_j) = d2g/(dt_i dt_j)
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number
from eoscli.numerics.taylor import total


def mean(x: Number, values: Number) -> Number:
    """sum_j x_j values_j. Of a matrix it is sum_j x_j values_ji, for each i."""
    is_matrix = np.ndim(taylor.value(values)) > np.ndim(taylor.value(x))
    return total((taylor.pick(x, np.s_[:, None]) if is_matrix else x) * values)


def entry(values: Number, *index: int) -> Number:
    return taylor.pick(values, index)


def transposed(matrix: Number) -> Number:
    return taylor.each(lambda term: term.swapaxes(0, 1) if np.ndim(term) else term, matrix)


class Excess(NamedTuple):
    """A theory, for given components. Points run along the last axis of every coefficient."""

    gibbs: Callable[..., Number]  # g, from x and the coefficients
    coefficients: Callable[[Number], list[Number]]  # from T

    def energy(self, x: Array, coefficients: list[Number]) -> Number:
        return self.gibbs(x, *coefficients)

    def ln_gamma(self, x: Array, coefficients: list[Number]) -> Array:
        along = taylor.Taylor([x[:, None], _directions(x)], 1)
        g, slopes = taylor.terms(self.gibbs(along, *(own[..., None, :] for own in coefficients)), 1)
        return np.asarray(g + slopes + np.zeros(x.shape))

    def ln_gamma_and_slopes(self, x: Array, coefficients: list[Number]) -> tuple[Array, Array]:
        directions = _directions(x)
        along_i = taylor.Taylor([x[:, None, None], directions[:, :, None]], 1)
        along_both = taylor.Taylor([along_i, directions[:, None]], 1, taylor.OUTER)
        g = self.gibbs(along_both, *(own[..., None, None, :] for own in coefficients))
        (g, by_i), (_, by_both) = (taylor.terms(term, 1) for term in taylor.terms(g, 1, taylor.OUTER))
        zeros = np.zeros((len(x), *x.shape))
        return (g + by_i + zeros)[:, 0], by_both + zeros


def _directions(x: Array) -> Array:
    """Indexed by the mole fraction that changes, the component that is added, and the point."""
    return np.asarray(np.eye(len(x))[:, :, None] - x[:, None])
