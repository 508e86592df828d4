"""The unknowns of a point on a phase boundary, where a feed is in equilibrium with an incipient phase.

They are a column of an array:

    ln K_i             the incipient phase's mole fraction over the feed's, for each component
    packing_gap        the incipient phase's logit(eta/limit) less the feed's
    feed_packing       the feed's logit(eta/limit)
    ln T and ln P
    feed_ratio         ln(z_1/z_2) of a binary whose feed varies, and otherwise unused

With the packings among the unknowns no density root is needed, the equations are the same on both sides of a critical
point or an azeotrope, and no step can cross a pole.
"""

from collections.abc import Iterable
from typing import Any

import numpy as np

from eoscli.numerics.arrays import Array, Number

# The rows of the unknowns that follow the ln K, counted from the end
PACKING_GAP, FEED_PACKING, LN_T, LN_P, FEED_RATIO = range(-5, 0)
BESIDE_LN_K = 5
LN_K = slice(None, PACKING_GAP)
DIFFERENCES = slice(None, FEED_PACKING)  # between the phases. They all vanish at a critical point
PURE = 800.0  # a feed_ratio at which the other component's fraction is exactly zero


class BoundaryPoints:
    """`unknowns` has a column for each point. Indexing takes some of the points."""

    __slots__ = ("unknowns",)

    def __init__(self, unknowns: Array) -> None:
        self.unknowns = unknowns

    @classmethod
    def of(
        cls, ln_K: Array, packing_gap: Array, feed_packing: Array, ln_T: Array, ln_P: Array, feed_ratio: Array
    ) -> "BoundaryPoints":
        return cls(np.vstack([ln_K, packing_gap, feed_packing, ln_T, ln_P, feed_ratio]))

    @classmethod
    def unknown(cls, components: int, count: int = 0) -> "BoundaryPoints":
        """Points whose values are all NaN; by default, none."""
        return cls(np.full((components + BESIDE_LN_K, count), np.nan))

    @classmethod
    def joined(cls, components: int, parts: Iterable["BoundaryPoints"]) -> "BoundaryPoints":
        return cls(np.hstack([cls.unknown(components).unknowns, *(part.unknowns for part in parts)]))

    def __len__(self) -> int:
        return int(self.unknowns.shape[1])

    def __getitem__(self, points: Any) -> "BoundaryPoints":
        """A single index keeps its column two-dimensional."""
        return BoundaryPoints(self.unknowns[:, points].reshape(len(self.unknowns), -1))

    def __setitem__(self, points: Any, others: "BoundaryPoints") -> None:
        self.unknowns[:, points] = others.unknowns

    def copy(self) -> "BoundaryPoints":
        return BoundaryPoints(self.unknowns.copy())

    @property
    def ln_K(self) -> Array:
        return self.unknowns[LN_K]

    @property
    def packing_gap(self) -> Number:
        return self.unknowns[PACKING_GAP]

    @property
    def feed_packing(self) -> Number:
        return self.unknowns[FEED_PACKING]

    @property
    def ln_T(self) -> Number:
        return self.unknowns[LN_T]

    @property
    def ln_P(self) -> Number:
        return self.unknowns[LN_P]

    @property
    def feed_ratio(self) -> Number:
        return self.unknowns[FEED_RATIO]

    @property
    def T(self) -> Array:
        return np.asarray(np.exp(self.ln_T))

    @property
    def P(self) -> Array:
        return np.asarray(np.exp(self.ln_P))

    @property
    def is_solved(self) -> Array:
        return np.asarray(np.isfinite(self.unknowns).all(axis=0))

    @property
    def is_bubble(self) -> Array:
        """Whether the feed is the denser phase. At a critical point it counts as that."""
        return np.asarray(self.packing_gap <= 0)

    @property
    def is_critical(self) -> Array:
        return np.asarray(~self.unknowns[DIFFERENCES].any(axis=0))

    @property
    def is_pure(self) -> Array:
        return np.asarray(np.abs(self.feed_ratio) >= PURE)

    def as_bubble_points(self) -> "BoundaryPoints":
        """For the end of a bubble curve, whose packing gap may be just above zero by rounding."""
        points = self.copy()
        points.unknowns[PACKING_GAP] = np.minimum(self.packing_gap, 0)
        return points

    def distances(self, point: "BoundaryPoints") -> Array:
        """Of each from one point, as the largest difference in any unknown."""
        return np.asarray(np.abs(self.unknowns - point.unknowns).max(axis=0))


def weights_of(row: int, components: int) -> Array:
    """The weights for which weights @ unknowns is one of the unknowns."""
    weights: Array = np.eye(components + BESIDE_LN_K)[row]
    return weights


def binary_ln_z(feed_ratio: Array) -> Array:
    ln_z: Array = -np.logaddexp(0, [-feed_ratio, feed_ratio])
    return ln_z


def feed_ratio_of(z: Array) -> Array:
    with np.errstate(divide="ignore"):
        return np.asarray((np.log(z[0]) - np.log(z[1])).clip(-PURE, PURE))


def mirrored(unknowns: Array) -> Array:
    """A binary's unknowns, or their tangents, with the incipient phase as the feed."""
    other, (ln_K1, ln_K2) = unknowns.copy(), unknowns[LN_K]
    other[DIFFERENCES] = -unknowns[DIFFERENCES]
    other[FEED_PACKING] += unknowns[PACKING_GAP]
    other[FEED_RATIO] = unknowns[FEED_RATIO] + ln_K1 - ln_K2
    return other
