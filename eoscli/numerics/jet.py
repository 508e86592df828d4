"""Exact first and second derivatives in many variables at once. Only those that are not zero are kept."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from eoscli.numerics.arrays import Number

Gradient: TypeAlias = dict[int, Number]
Hessian: TypeAlias = dict[tuple[int, int], Number]  # one triangle, with the lower index first
_ONE = 1.0  # a variable's own slope, by which nothing need be multiplied


def _times(a: Number, b: Number) -> Number:
    return b if a is _ONE else a if b is _ONE else a * b


def _require_constant(other: Number) -> None:
    if getattr(other, "__array_ufunc__", True) is None:  # which marks a Taylor series, as it does a jet
        raise TypeError("a jet and a Taylor series cannot be combined")


def _accumulate(total: dict[Number, Number], key: Number, term: Number) -> None:
    total[key] = total[key] + term if key in total else term


def _combined(a: dict[Number, Number], a_times: Number, b: dict[Number, Number], b_times: Number) -> Number:
    total = {key: _times(term, a_times) for key, term in a.items()}
    for key, term in b.items():
        _accumulate(total, key, _times(term, b_times))
    return total


def _total(a: dict[Number, Number], b: dict[Number, Number]) -> Number:
    return a | {key: a[key] + term if key in a else term for key, term in b.items()}


def _difference(a: dict[Number, Number], b: dict[Number, Number]) -> Number:
    return a | {key: a[key] - term if key in a else -term for key, term in b.items()}


class Jet:
    """`hessian` is None where only first derivatives are wanted."""

    __slots__ = ("gradient", "hessian", "value")
    __array_ufunc__ = None  # makes `array * jet` come here

    def __init__(self, value: Number, gradient: Gradient, hessian: Hessian | None) -> None:
        self.value = value
        self.gradient = gradient
        self.hessian = hessian

    @classmethod
    def variable(cls, value: Number, index: int, order: int) -> Jet:
        return cls(value, {index: _ONE}, {} if order > 1 else None)

    def hessian_rows(self) -> dict[int, Gradient]:
        """The whole symmetric matrix, by row and then by column."""
        rows: dict[int, Gradient] = {}
        for (i, j), term in (self.hessian or {}).items():
            rows.setdefault(i, {})[j] = rows.setdefault(j, {})[i] = term
        return rows

    def each(self, function: Callable[[Number], Number]) -> Jet:
        """Apply a linear operation to the value and to every derivative."""
        hessian = self.hessian and {key: function(term) for key, term in self.hessian.items()}
        return Jet(function(self.value), {key: function(term) for key, term in self.gradient.items()}, hessian)

    def through(self, value: Number, slope: Number, curvature: Callable[[], Number]) -> Jet:
        """A function of this jet, from the function's own derivatives."""
        gradient = {key: _times(term, slope) for key, term in self.gradient.items()}
        if self.hessian is None:
            return Jet(value, gradient, None)
        hessian, bend = {key: _times(term, slope) for key, term in self.hessian.items()}, curvature()
        for i, first in self.gradient.items():
            bent = _times(first, bend)
            for j, second in self.gradient.items():
                if i <= j:
                    _accumulate(hessian, (i, j), _times(bent, second))
        return Jet(value, gradient, hessian)

    def __neg__(self) -> Jet:
        return self.each(lambda term: -term)

    def __pos__(self) -> Jet:
        return self

    def __add__(self, other: Number) -> Jet:
        if type(other) is not Jet:
            _require_constant(other)
            return Jet(self.value + other, self.gradient, self.hessian)
        hessian = None if self.hessian is None else _total(self.hessian, other.hessian or {})
        return Jet(self.value + other.value, _total(self.gradient, other.gradient), hessian)

    __radd__ = __add__

    def __sub__(self, other: Number) -> Number:
        if type(other) is not Jet:
            return self + -other
        hessian = None if self.hessian is None else _difference(self.hessian, other.hessian or {})
        return Jet(self.value - other.value, _difference(self.gradient, other.gradient), hessian)

    def __rsub__(self, other: Number) -> Number:
        return -self + other

    def __mul__(self, other: Number) -> Jet:
        if type(other) is not Jet:
            _require_constant(other)
            return self.each(lambda term: _times(term, other))
        gradient = _combined(self.gradient, other.value, other.gradient, self.value)
        if self.hessian is None:
            return Jet(self.value * other.value, gradient, None)
        hessian = _combined(self.hessian, other.value, other.hessian or {}, self.value)
        for i, first in self.gradient.items():
            for j, second in other.gradient.items():
                term = _times(first, second)
                _accumulate(hessian, (i, j) if i < j else (j, i), 2 * term if i == j else term)
        return Jet(self.value * other.value, gradient, hessian)

    __rmul__ = __mul__

    def __truediv__(self, other: Number) -> Number:
        return self * (1 / other)

    def __rtruediv__(self, other: Number) -> Number:
        quotient = other / self.value
        slope = -quotient / self.value
        return self.through(quotient, slope, lambda: -2 * slope / self.value)

    def __pow__(self, exponent: Number) -> Number:
        if type(exponent) is Jet:
            return exponent.__rpow__(self)
        x = self.value
        if isinstance(exponent, int | float) and exponent in (0, 1, 2):
            return self * self if exponent == 2 else self if exponent else 1.0
        slope = exponent * x ** (exponent - 1)
        return self.through(x**exponent, slope, lambda: exponent * (exponent - 1) * x ** (exponent - 2))

    def __rpow__(self, base: Number) -> Jet:
        if type(base) is Jet:
            exponent = self * base.through(np.log(base.value), 1 / base.value, lambda: -1 / base.value**2)
        else:
            exponent = self * np.log(base)
        power = np.exp(exponent.value)
        return exponent.through(power, power, lambda: power)


def merged(function: Callable[..., Number], items: list[Number]) -> Jet:
    """Apply a linear operation to the matching derivatives of several jets or constants."""
    jets = [item if type(item) is Jet else Jet(item, {}, None) for item in items]
    gradient = {key: function(*(x.gradient.get(key, 0.0) for x in jets)) for x in jets for key in x.gradient}
    hessians = [x.hessian or {} for x in jets]
    hessian = {key: function(*(own.get(key, 0.0) for own in hessians)) for own in hessians for key in own}
    return Jet(function(*(x.value for x in jets)), gradient, None if all(x.hessian is None for x in jets) else hessian)
