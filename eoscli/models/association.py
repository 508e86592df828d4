"""Wertheim's association, as a term that any family can add. Donors bond with acceptors, and a dimer site with any."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number


class Sites(NamedTuple):
    donors: int = 0
    acceptors: int = 0
    dimers: int = 0


SCHEMES = {"none": Sites(), "1a": Sites(dimers=1), "2b": Sites(1, 1), "3b": Sites(1, 2), "4c": Sites(2, 2)}
_BONDS = ((0, 1, 1), (1, 0, 1), (1, 1, 1))  # between the kinds of site, in that order
_MOST_STEPS = 100


def association_energy(x: Sequence[Number], sites: Sequence[Sites], strength: Callable[[int, int], Number]) -> Number:
    """A/(R T). `strength` is the number density times Delta for two of these components."""
    if len(sites) == 1:
        return x[0] * _self_association(x[0] * strength(0, 0), sites[0])
    strengths = {(i, j): strength(i, j) for i in range(len(sites)) for j in range(i + 1)}
    kinds = [(i, kind) for i, own in enumerate(sites) for kind, count in enumerate(own) if count]
    amounts = [x[i] * sites[i][kind] for i, kind in kinds]
    coupling = [
        {b: amounts[b] * strengths[max(i, j), min(i, j)] for b, (j, other) in enumerate(kinds) if _BONDS[kind][other]}
        for i, kind in kinds
    ]

    def bonded(free: Sequence[Number]) -> list[Number]:
        return [sum(weight * free[b] for b, weight in row.items()) for row in coupling]

    # One more Newton step, taken with series, gives the fractions their first derivatives. Michelsen's form of the
    # energy is stationary in them, and so has three exact derivatives.
    found, inverse = _free_fractions(coupling)
    residuals = [own * (1 + total) - 1 for own, total in zip(found, bonded(list(found)), strict=True)]
    free = [
        own * (1 - sum(residual * row[b] for b, residual in enumerate(residuals)))
        for own, row in zip(found, inverse, strict=True)
    ]
    terms = zip(amounts, free, bonded(free), strict=True)
    return sum(amount * (taylor.log(own) + 1 - own * (1 + total / 2)) for amount, own, total in terms)


def _site_energy(ratio: Number) -> Number:
    """ln X - X/2 + 1/2 for the free fraction X = 1/(1 + ratio), in a form that keeps its digits in a rare gas."""
    return ratio / (2 + 2 * ratio) - taylor.log1p(ratio)


def _self_association(s: Number, sites: Sites) -> Number:
    """One kind of molecule needs no iteration."""
    donors, acceptors = sites.donors or sites.dimers, sites.acceptors or sites.dimers
    u = 1 + s * (acceptors - donors) if acceptors != donors else 1.0
    of_acceptors = s * (2 * donors) / (u + taylor.sqrt(u * u + s * (4 * donors)))
    if acceptors == donors:
        return sum(sites) * _site_energy(of_acceptors)
    return acceptors * _site_energy(of_acceptors) + donors * _site_energy(s * acceptors / (1 + of_acceptors))


def _free_fractions(coupling: Sequence[dict[int, Number]]) -> tuple[Array, Array]:
    """X of each site, by Newton's method in ln(X); and the inverse of the Jacobian of X (1 + sum of W X) - 1."""
    size = len(coupling)
    flat = np.broadcast_arrays(*(taylor.value(row.get(b, 0.0)) for row in coupling for b in range(size)))
    weights = np.moveaxis(np.reshape(flat, (size, size, *flat[0].shape)), (0, 1), (-2, -1))
    is_valid = np.expand_dims((np.isfinite(weights) & (weights >= 0)).all(axis=(-2, -1)), -1)
    weights = np.where(is_valid[..., None], weights, 0)
    free = 2 / (1 + np.sqrt(1 + 4 * weights.sum(axis=-1)))
    for _ in range(_MOST_STEPS):
        shares = weights * free[..., None, :]
        total = 1 + shares.sum(axis=-1)
        jacobian = shares / total[..., None] + np.eye(size) * (1 + 1e-15)
        step = np.linalg.solve(jacobian, -np.log(free * total)[..., None])[..., 0]
        longest = np.abs(step).max(axis=-1, keepdims=True)
        free = np.minimum(free * np.exp(step / np.maximum(longest, 1)), 1)
        if longest.max(initial=0) < 1e-10:
            break
    free = np.where(is_valid & (longest < 1e-6), free, np.nan)
    return np.moveaxis(free, -1, 0), np.moveaxis(np.linalg.inv(jacobian), (-2, -1), (0, 1))
