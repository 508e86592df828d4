"""What a fluid's saturation properties should roughly be, by which data in a wrong unit are recognized."""

import numpy as np

from eoscli.constants import R
from eoscli.numerics.arrays import Array
from eoscli.reading.specs.fluid import Fluid, corresponding_pressure
from eoscli.reading.tables.data import reference_data

# How far off a datum may be, in its logarithm
_LEEWAY_FROM_DATA = np.log(2.5)
_LEEWAY_FROM_ESTIMATE = np.log(4.0)
_LEEWAY_FOR_A_LOW_PRESSURE = 0.15  # more, for each unit of ln(P/Pc)
_FAR_ABOVE_TC = 1.5
_HOPELESS = 100.0  # as a distance


class Expectation:
    """From the bundled data where they reach, and else from corresponding states."""

    def __init__(self, fluid: Fluid) -> None:
        self._data = reference_data(fluid)
        self._Tc, self._Pc, self._omega = (fluid.constants.get(name, np.nan) for name in ("Tc", "Pc", "omega"))

    def values(self, name: str, T: Array) -> tuple[Array, Array]:
        """The property, and the leeway. Both are NaN where nothing is known."""
        estimate, leeway = self._estimate(name, T)
        if self._data is None:
            return estimate, leeway
        known = self._data.interpolated(name, T)
        return np.where(np.isnan(known), estimate, known), np.where(np.isnan(known), leeway, _LEEWAY_FROM_DATA)

    def distances(self, name: str, T: Array, values: Array) -> Array:
        """In units of the leeway; a temperature far above Tc counts as far off too."""
        expected, leeway = self.values(name, T)
        distances = np.abs(np.log(values) - np.log(np.maximum(expected, 1e-300))) / leeway
        return np.where((T > _FAR_ABOVE_TC * self._Tc) | (T <= 0), _HOPELESS, distances)

    def _estimate(self, name: str, T: Array) -> tuple[Array, Array]:
        Tc, Pc, omega = self._Tc, self._Pc, self._omega
        Tr, leeway = np.minimum(T / Tc, 1), np.full(len(T), _LEEWAY_FROM_ESTIMATE)
        if name == "rho_l":  # Rackett's equation, after Yamada and Gunn
            return Pc / (R * Tc * (0.29056 - 0.08775 * omega) ** (1 + (1 - Tr) ** (2 / 7))), leeway
        if name == "dH_vap":  # Pitzer's correlation
            reduced = 7.08 * (1 - Tr) ** 0.354 + 10.95 * omega * (1 - Tr) ** 0.456
            return np.where(Tr < 0.98, R * Tc * reduced, np.nan), leeway
        simple, per_omega = corresponding_pressure(Tr)
        ln_Pr = simple + omega * per_omega
        P, leeway = Pc * np.exp(ln_Pr), leeway + _LEEWAY_FOR_A_LOW_PRESSURE * np.abs(ln_Pr)
        if name == "P_sat":
            return P, leeway
        if name == "rho_v":
            return P / (R * T * (1 - 0.72 * np.exp(0.7 * ln_Pr))), leeway
        return np.full(len(T), np.nan), leeway
