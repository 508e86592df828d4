"""Derivatives by machine, against mpmath's."""

import mpmath as mp
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from eoscli.numerics import taylor

FUNCTIONS = [
    lambda m, x: (1 + x * x - x**3) / (2.5 - x) ** 4,
    lambda m, x: m.exp(-3 * x) * m.log(x) + m.log1p(x) - m.expm1(x / 2),
    lambda m, x: x**0.37 + 2**x + x**x + m.sqrt(x) + x**-2,
    lambda m, x: m.sin(x) * m.cos(2 * x) + m.atan(x) - m.tanh(x) + m.sinh(x) / m.cosh(x * x),
]


@pytest.mark.parametrize("function", FUNCTIONS)
@settings(max_examples=25)
@given(x=st.floats(0.2, 2))
def test_derivatives(function, x):
    found = taylor.derivatives(function(taylor, taylor.variable(np.float64(x), 4)), 4)
    expected = [float(mp.diff(lambda x: function(mp, x), x, n)) for n in range(5)]
    assert found == pytest.approx(expected, rel=1e-11, abs=1e-11)


def test_mixed_derivatives():
    def function(m, x, y):
        return m.exp(-x * y) / (1 - x) + x**y

    series = function(taylor, taylor.variable(np.float64(0.3), 2, taylor.OUTER), taylor.variable(np.float64(1.7), 2))
    for i, in_x in enumerate(taylor.derivatives(series, 2, taylor.OUTER)):
        expected = [float(mp.diff(lambda x, y: function(mp, x, y), (0.3, 1.7), (i, j))) for j in range(3)]
        assert taylor.derivatives(in_x, 2) == pytest.approx(expected, rel=1e-12)
