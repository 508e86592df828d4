"""A reference equation's own ideal gas."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number
from eoscli.properties.ideal_gas import STANDARD_PRESSURE, IdealGas

LEADING = ("constant", "tau", "ln_tau", "tau_ln_tau")


class Reducing(NamedTuple):
    T: float
    rho: float
    R: float


class ReferenceGas(IdealGas):
    """A/(R T) = ln(delta) + the LEADING terms + sums of n tau^t and of n ln(1 - exp(-t tau))."""

    def __init__(
        self, reducing: Reducing, leading: Mapping[str, float], tables: Mapping[str, Mapping[str, Array]]
    ) -> None:
        self._reducing, self._leading = reducing, [leading.get(name, 0.0) for name in LEADING]
        self._powers, self._vibrations = (
            list(zip(tables[kind]["n"].tolist(), tables[kind]["t"].tolist(), strict=True)) if kind in tables else []
            for kind in ("powers", "einstein")
        )

    def _energy(self, T: Array, order: int) -> list[Number]:
        """Without ln(delta), and its derivatives in ln(tau)."""
        tau = taylor.log_variable(self._reducing.T / T, order)
        constant, linear, logarithmic, mixed = self._leading
        total = constant + linear * tau + (logarithmic + mixed * tau) * taylor.log(tau)
        total = sum((n * tau**t for n, t in self._powers), total)
        total = sum((n * taylor.log(-taylor.expm1(-t * tau)) for n, t in self._vibrations), total)
        return taylor.derivatives(total, order)

    def cp(self, T: Array) -> Array:
        _, first, second = self._energy(T, 2)
        return np.asarray(self._reducing.R * (1 + first - second))

    def h(self, T: Array) -> Array:
        return np.asarray(self._reducing.R * T * (1 + self._energy(T, 1)[1]))

    def s(self, T: Array) -> Array:
        (energy, first), (_, rho, R) = self._energy(T, 1), self._reducing
        return np.asarray(R * (first - energy - np.log(STANDARD_PRESSURE / (rho * R * T))))
