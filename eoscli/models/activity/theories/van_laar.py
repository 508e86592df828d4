"""Van Laar's equation. A12 is ln(gamma_1) at infinite dilution."""

from collections.abc import Sequence

import numpy as np

from eoscli.errors import InputError
from eoscli.models.activity.excess import Excess, entry
from eoscli.models.activity.family import ActivityFamily, Component, pair_rule
from eoscli.models.activity.theories.margules import AT_INFINITE_DILUTION
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Number
from eoscli.parameters.pair_values import PairValues

_NEARLY_ZERO = 1e-100  # which keeps the ideal solution from being 0/0


def van_laar(x: Number, A: Number) -> Number:
    x1, x2, A12, A21 = entry(x, 0), entry(x, 1), entry(A, 0, 1), entry(A, 1, 0)
    return A12 * A21 * x1 * x2 / (A12 * x1 + A21 * x2 + _NEARLY_ZERO)


class VanLaar(ActivityFamily):
    pair_rule = pair_rule(AT_INFINITE_DILUTION)
    most_components = 2

    def excess(self, components: Sequence[Component], pairs: PairValues) -> Excess:
        def coefficients(T: Number) -> list[Number]:
            A = pairs.matrix("A12", T)
            return [A + np.where(_has_pole(taylor.value(A)), np.nan, 0)]

        if _has_pole(pairs.matrix("A12", np.linspace(200, 600, 9))).all():
            raise InputError("has A12 and A21 of opposite signs, which gives it a pole. Check them, or use margules")
        return Excess(van_laar, coefficients)


def _has_pole(A: Number) -> Number:
    return A[0, 1] * A[1, 0] < 0


FAMILY = VanLaar()
