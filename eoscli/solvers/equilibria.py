"""Stable states of a feed, as the flash and every search for a state return them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array, Number

MOST_PHASES = 3


class Equilibria(NamedTuple):
    """Points run along the last axis. A point's phases fill its first slots, the least dense first."""

    T: Array
    P: Array
    phase_count: Array
    fraction: Array  # of the moles, by slot. It is 0 in an empty slot, and for an incipient phase
    x: Array  # by slot and component
    eta: Array  # by slot
    has_vapour: Array  # whether the first phase is one. Any others are liquids
    failure: Array  # why a point has no phases, or 0

    @classmethod
    def unsolved(cls, T: Array, P: Array, components: int, failure: Number) -> "Equilibria":
        count = len(T)
        return cls(
            T=T.copy(),
            P=P.copy(),
            phase_count=np.zeros(count, int),
            fraction=np.zeros((MOST_PHASES, count)),
            x=np.zeros((MOST_PHASES, components, count)),
            eta=np.full((MOST_PHASES, count), np.nan),
            has_vapour=np.zeros(count, bool),
            failure=np.zeros(count, np.int8) + np.asarray(failure, np.int8),
        )

    @classmethod
    def joined(cls, parts: Sequence["Equilibria"]) -> "Equilibria":
        return cls(*(np.concatenate(arrays, axis=-1) for arrays in zip(*parts, strict=True)))

    def at(self, points: Array) -> "Equilibria":
        return Equilibria(*(array[..., points] for array in self))

    def put(self, points: Array, others: "Equilibria") -> None:
        for ours, theirs in zip(self, others, strict=True):
            ours[..., points] = theirs

    def phases(self) -> tuple[Array, Array]:
        """The point and the slot of every phase, in order."""
        points, slots = np.nonzero(np.arange(MOST_PHASES) < self.phase_count[:, None])
        return points, slots

    @property
    def liquid_count(self) -> Array:
        return np.asarray(self.phase_count - self.has_vapour)
