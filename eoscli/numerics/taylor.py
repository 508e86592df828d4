"""Truncated Taylor series over NumPy arrays: exact derivatives of any equation, by machine.

The functions here take floats, arrays, series and jets alike.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import factorial

import numpy as np

from eoscli.numerics.arrays import Number
from eoscli.numerics.jet import Jet, merged

# The terms of an OUTER series may be INNER series, which gives mixed derivatives.
INNER, OUTER = 0, 1
_Function = Callable[[Number], Number]
_LONGEST_PRODUCT = 16  # whole powers up to this are multiplied out, which is exact at zero too


class Taylor:
    """f(x + h) = sum of terms[k] h^k up to h^order. Terms missing from the list are zero."""

    __slots__ = ("level", "order", "terms")
    __array_ufunc__ = None  # makes `array * series` come here

    def __init__(self, terms: list[Number], order: int, level: int = INNER) -> None:
        self.terms = terms
        self.order = order
        self.level = level

    def like(self, terms: list[Number]) -> Taylor:
        return Taylor(terms, self.order, self.level)

    def _is_constant(self, other: Number) -> bool:
        if type(other) is Jet:
            raise TypeError("a Taylor series and a jet cannot be combined")
        return type(other) is not Taylor or other.level < self.level

    def __neg__(self) -> Taylor:
        return self.like([-term for term in self.terms])

    def __pos__(self) -> Taylor:
        return self

    def __add__(self, other: Number) -> Number:
        if self._is_constant(other):
            return self.like([self.terms[0] + other, *self.terms[1:]])
        if other.level > self.level:
            return other + self
        a, b = self.terms, other.terms
        return self.like([x + y for x, y in zip(a, b, strict=False)] + a[len(b) :] + b[len(a) :])

    __radd__ = __add__

    def __sub__(self, other: Number) -> Number:
        if self._is_constant(other):
            return self.like([self.terms[0] - other, *self.terms[1:]])
        if other.level > self.level:
            return other.__rsub__(self)
        a, b = self.terms, other.terms
        return self.like([x - y for x, y in zip(a, b, strict=False)] + a[len(b) :] + [-y for y in b[len(a) :]])

    def __rsub__(self, other: Number) -> Number:
        return self.like([other - self.terms[0], *(-term for term in self.terms[1:])])

    def __mul__(self, other: Number) -> Number:
        if self._is_constant(other):
            return self.like([term * other for term in self.terms])
        if other.level > self.level:
            return other * self
        a, b = self.terms, other.terms
        if self.order == 1 and len(a) == len(b) == 2:  # the usual case, spared the loops
            return self.like([a[0] * b[0], a[0] * b[1] + a[1] * b[0]])
        product = []
        for k in range(min(self.order + 1, len(a) + len(b) - 1)):
            first = max(0, k + 1 - len(b))
            total = a[first] * b[k - first]
            for j in range(first + 1, min(k + 1, len(a))):
                total = total + a[j] * b[k - j]
            product.append(total)
        return self.like(product)

    __rmul__ = __mul__

    def __truediv__(self, other: Number) -> Number:
        if self._is_constant(other):
            return self.like([term / other for term in self.terms])
        return other._divide(self.terms if other.level == self.level else [self])

    def __rtruediv__(self, other: Number) -> Number:
        return self._divide([other])

    def _divide(self, numerator: list[Number]) -> Taylor:
        if self.order == 1 and len(numerator) == len(self.terms) == 2:  # the usual case, spared the loops
            value = numerator[0] / self.terms[0]
            return self.like([value, (numerator[1] - self.terms[1] * value) / self.terms[0]])
        quotient: list[Number] = []
        for k in range(self.order + 1):
            rest = numerator[k] if k < len(numerator) else 0.0
            for j in range(1, min(k + 1, len(self.terms))):
                rest = rest - self.terms[j] * quotient[k - j]
            quotient.append(rest / self.terms[0])
        return self.like(quotient)

    def __pow__(self, exponent: Number) -> Number:
        if not isinstance(exponent, int | float):
            return exp(exponent * log(self))
        if abs(exponent) <= _LONGEST_PRODUCT and exponent == int(exponent):
            return self._whole_power(int(exponent))
        x, y = self.terms, [self.terms[0] ** exponent]
        if self.order == 1 and len(x) == 2:  # the usual case, spared the loops
            return self.like([y[0], exponent * x[1] * y[0] / x[0]])
        for k in range(1, self.order + 1):
            y.append(_sum([(exponent * j - k + j) / k * x[j] * y[k - j] for j in range(1, min(k + 1, len(x)))]) / x[0])
        return self.like(y)

    def _whole_power(self, n: int) -> Number:
        if n < 0:
            return 1.0 / self._whole_power(-n)
        if n < 2:
            return self if n else 1.0
        half = self._whole_power(n // 2)
        return half * half * self if n % 2 else half * half

    def __rpow__(self, base: Number) -> Number:
        return exp(self * log(base))


def variable(value: Number, order: int, level: int = INNER) -> Number:
    """The independent variable of a series."""
    return Taylor([value, 1.0], order, level) if order else value


def log_variable(value: Number, order: int) -> Number:
    """The same, for derivatives with respect to the variable's logarithm."""
    return Taylor([value / factorial(k) if k > 1 else value for k in range(order + 1)], order)


def terms(x: Number, order: int, level: int = INNER) -> list[Number]:
    """The first order + 1 terms of a series, or of a constant."""
    known = x.terms if type(x) is Taylor and x.level == level else [x]
    return (known + [0.0] * order)[: order + 1]


def derivatives(x: Number, order: int, level: int = INNER) -> list[Number]:
    """The value and the first `order` derivatives."""
    return [term * factorial(k) if k > 1 else term for k, term in enumerate(terms(x, order, level))]


def value(x: Number) -> Number:
    while type(x) is Taylor:
        x = x.terms[0]
    return x.value if type(x) is Jet else x


def with_value(x: Number, condition: Number, replacement: float) -> Number:
    """Replace the value where the condition holds, and leave the derivatives."""
    if type(x) is Taylor:
        return x.like([with_value(x.terms[0], condition, replacement), *x.terms[1:]])
    return where(condition, replacement, x)


def each(function: _Function, x: Number) -> Number:
    """Apply a linear operation, such as indexing or a weighted sum, to every term."""
    if type(x) is Taylor:
        return x.like([each(function, term) for term in x.terms])
    return x.each(function) if type(x) is Jet else function(x)


def pick(x: Number, index: Number) -> Number:
    """Index the arrays of a series. Terms that are plain numbers apply to every point, and stay."""
    return each(lambda term: term[index] if np.ndim(term) else term, x)


def _merged(function: Callable[..., Number], items: Sequence[Number]) -> Number:
    """Apply a linear operation to the matching terms of several series or constants."""
    series = [x for x in items if type(x) is Taylor]
    if not series:
        return merged(function, list(items)) if Jet in map(type, items) else function(*items)
    top = max(series, key=lambda x: x.level)
    return top.like(
        [_merged(function, same) for same in zip(*(terms(x, top.order, top.level) for x in items), strict=True)]
    )


def concatenate(parts: Sequence[Number]) -> Number:
    shapes = [np.shape(value(part)) for part in parts]
    return _merged(lambda *same: np.concatenate(list(map(np.broadcast_to, same, shapes))), parts)


def total(terms: Number) -> Number:
    """The sum over the first index, which is usually that of the components."""
    return each(lambda term: term.sum(axis=0), terms)


def stack(rows: Sequence[Number]) -> Number:
    """Rows of points as one array. If all of them are constants, it has one column."""
    return _merged(_stacked, rows)


def _stacked(*rows: Number) -> Number:
    if len({getattr(row, "shape", ()) for row in rows}) > 1:
        rows = np.broadcast_arrays(*rows)
    stacked = np.array(rows)
    return stacked if stacked.ndim > 1 else stacked[:, None]


def where(condition: Number, if_true: Number, if_false: Number) -> Number:
    return _merged(lambda a, b: np.asarray(np.where(condition, a, b))[()], (if_true, if_false))


def _sum(items: list[Number]) -> Number:
    return sum(items[1:], items[0]) if items else 0.0


def _chain(x: Taylor, k: int, slope: list[Number]) -> Number:
    """Term k of f(x), given the terms of f'(x) below k."""
    parts = (x.terms[j] * slope[k - j] for j in range(1, min(k + 1, len(x.terms))))
    return _sum([part if j == k else part * (j / k) for j, part in enumerate(parts, 1)])


def exp(x: Number) -> Number:
    if type(x) is Jet:
        power = np.exp(x.value)
        return x.through(power, power, lambda: power)
    if type(x) is not Taylor:
        return np.exp(x)
    y = [exp(x.terms[0])]
    for k in range(1, x.order + 1):
        y.append(_chain(x, k, y))
    return x.like(y)


def _function(plain: _Function, slope: _Function) -> _Function:
    """Extend a NumPy function to series, given its derivative."""

    def extended(x: Number) -> Number:
        if type(x) is Jet:
            return x.through(plain(x.value), slope(x.value), lambda: slope(variable(x.value, 1)).terms[1])
        if type(x) is not Taylor:
            return plain(x)
        shorter = Taylor(x.terms[: x.order], x.order - 1, x.level) if x.order > 1 else x.terms[0]
        slopes = terms(slope(shorter), x.order - 1, x.level)
        return x.like([extended(x.terms[0]), *(_chain(x, k, slopes) for k in range(1, x.order + 1))])

    return extended


def sqrt(x: Number) -> Number:
    return x**0.5 if type(x) in (Taylor, Jet) else np.sqrt(x)


log = _function(np.log, lambda x: 1.0 / x)
log1p = _function(np.log1p, lambda x: 1.0 / (1.0 + x))
expm1 = _function(np.expm1, exp)
atan = _function(np.arctan, lambda x: 1.0 / (1.0 + x * x))
sin: _Function = _function(np.sin, lambda x: cos(x))
cos: _Function = _function(np.cos, lambda x: -sin(x))
sinh: _Function = _function(np.sinh, lambda x: cosh(x))
cosh: _Function = _function(np.cosh, sinh)
tanh: _Function = _function(np.tanh, lambda x: 1.0 - tanh(x) ** 2)
