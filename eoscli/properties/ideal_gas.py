"""The ideal gas's heat capacity, enthalpy and entropy, to which a model adds its residual part."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from eoscli.constants import R
from eoscli.numerics.arrays import Array, Number
from eoscli.numerics.fractions import TRACE
from eoscli.numerics.gauss import gauss_rule

STANDARD_PRESSURE = 1e5  # Pa
_KNOT_SPACING = 0.1  # in ln(T)
_GAUSS_POINTS = 6


class IdealGas:
    """In SI units, with s at the standard pressure. NaN stands for what is unknown, which here is everything."""

    T_min, T_max = 0.0, np.inf  # beyond which it is unknown

    def cp(self, T: Array) -> Array:
        return np.full(len(T), np.nan)

    def h(self, T: Array) -> Array:
        return np.full(len(T), np.nan)

    def s(self, T: Array) -> Array:
        return np.full(len(T), np.nan)


class Anchor(NamedTuple):
    """The ideal gas's h and s at one temperature."""

    T: float = 298.15
    h: float = 0.0
    s: float = 0.0


class IntegratedGas(IdealGas):
    """From a heat capacity. Its formula is followed beyond its range only to reach the anchor."""

    def __init__(
        self, cp: Callable[[Array], Array], holds: Callable[[Array], Array], anchor: Callable[[], Anchor]
    ) -> None:
        self._cp, self._holds, self._find_anchor = cp, holds, anchor

    @cached_property
    def _anchor(self) -> Anchor:
        return self._find_anchor()

    def cp(self, T: Array) -> Array:
        return np.where(self._holds(T), self._cp(T), np.nan)

    def h(self, T: Array) -> Array:
        return self._anchor.h + self._integral(lambda T: self._cp(T) * T, T)

    def s(self, T: Array) -> Array:
        return self._anchor.s + self._integral(self._cp, T)

    def _integral(self, integrand: Callable[[Array], Array], T: Array) -> Array:
        """Over ln(T) from the anchor: across whole steps to the nearest knot, then from there."""
        rule, holds = gauss_rule(_GAUSS_POINTS), self._holds(T)

        def across(start: Array, width: Array) -> Array:
            nodes = self._anchor.T * np.exp(start[:, None] + width[:, None] * rule.nodes)
            return np.asarray(integrand(nodes) @ rule.weights * width)

        x = np.where(holds, np.log(T / self._anchor.T), 0)
        knots = np.trunc(x / _KNOT_SPACING).astype(int)
        total = across(knots * _KNOT_SPACING, x - knots * _KNOT_SPACING)
        for sign in (1, -1):
            count = (sign * knots).max(initial=0)
            steps = across(sign * _KNOT_SPACING * np.arange(count), np.full(count, sign * _KNOT_SPACING))
            total += np.concatenate([[0], steps.cumsum()])[np.maximum(sign * knots, 0)]
        return np.where(holds, total, np.nan)


class OffsetGas(IdealGas):
    """Another gas, with other zeros of h and s."""

    def __init__(self, gas: IdealGas, h: Number, s: Number) -> None:
        self._gas, self._h, self._s = gas, h, s

    def cp(self, T: Array) -> Array:
        return self._gas.cp(T)

    def h(self, T: Array) -> Array:
        return np.asarray(self._gas.h(T) + self._h)

    def s(self, T: Array) -> Array:
        return np.asarray(self._gas.s(T) + self._s)


class ContinuedGas(IdealGas):
    """One gas within its range of temperatures, which another continues beyond it."""

    def __init__(self, gas: IdealGas, T_min: float, T_max: float, beyond: Callable[[], IdealGas]) -> None:
        self._gas, self._range, self._beyond = gas, (T_min, T_max), beyond

    def cp(self, T: Array) -> Array:
        edge = T.clip(*self._range)
        return self._gas.cp(T) if (edge == T).all() else np.where(edge == T, self._gas.cp(edge), self._beyond().cp(T))

    def h(self, T: Array) -> Array:
        return self._continued("h", T)

    def s(self, T: Array) -> Array:
        return self._continued("s", T)

    def _continued(self, name: str, T: Array) -> Array:
        edge = T.clip(*self._range)
        values: Array = getattr(self._gas, name)(edge)
        if (edge != T).any():
            beyond = getattr(self._beyond(), name)
            values = values + beyond(T) - beyond(edge)
        return values


class IdealMixture(IdealGas):
    """Of the components' gases, with the mole fractions x at each point."""

    def __init__(self, gases: Callable[[], Sequence[IdealGas]], x: Array) -> None:
        self._gases, self._x = gases, x

    def cp(self, T: Array) -> Array:
        return self._mean([gas.cp(T) for gas in self._gases()])

    def h(self, T: Array) -> Array:
        return self._mean([gas.h(T) for gas in self._gases()])

    def s(self, T: Array) -> Array:
        return self._mean([gas.s(T) - R * np.log(x) for gas, x in zip(self._gases(), self._x, strict=True)])

    def _mean(self, values: Sequence[Array]) -> Array:
        """A component that is absent need not have a value."""
        return np.asarray(np.where(self._x > TRACE, self._x * np.array(values), 0).sum(axis=0))
