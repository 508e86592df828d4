"""Saturation data, and those that are bundled."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

import numpy as np

from eoscli.constants import R
from eoscli.errors import InputError, Notice, quoted
from eoscli.numerics.arrays import Array
from eoscli.reading.specs import bundled
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.identity import original_of
from eoscli.units.units import Dimension

PROPERTIES = {
    "P_sat": Dimension.PRESSURE,
    "rho_l": Dimension.DENSITY,
    "rho_v": Dimension.DENSITY,
    "dH_vap": Dimension.ENERGY,
    "cp_l": Dimension.ENTROPY,
}
MAIN_PROPERTIES = ("P_sat", "rho_l", "rho_v", "dH_vap")
_INTERPOLATION_POINTS = 6


class Data(NamedTuple):
    """SI values in order of temperature, with NaN where a property is not given."""

    source: str
    T: Array
    values: Mapping[str, Array]
    fluid: Fluid  # whose critical constants reduce the data
    notices: tuple[Notice, ...] = ()
    suspicion: str = ""  # that a column is in another unit than its title says

    def where(self, keep: Array) -> "Data":
        return self._replace(T=self.T[keep], values={name: column[keep] for name, column in self.values.items()})

    def in_order(self) -> "Data":
        """By temperature, and without the points that have no value."""
        data = self.where(np.flatnonzero(~np.isnan(list(self.values.values())).all(axis=0)))
        return data.where(np.lexsort([*data.values.values(), data.T]))

    def interpolated(self, name: str, T: Array) -> Array:
        """For smooth data at distinct temperatures; NaN outside their range."""
        if name not in self.values:
            return np.full(len(T), np.nan)
        Tc = self.fluid.constants["Tc"]

        def stretched(T: Array) -> Array:
            """In which the logarithms are nearly straight, both in the cold and towards Tc."""
            return np.asarray(np.log(np.maximum(Tc / T - 1, 1e-300)) if name != "P_sat" else Tc / T)

        x, nodes, logs = stretched(T), stretched(self.T), np.log(self.values[name])
        count = min(_INTERPOLATION_POINTS, len(nodes))
        near = (np.searchsorted(self.T, T) - count // 2).clip(0, len(nodes) - count) + np.arange(count)[:, None]
        total = np.zeros(len(T))
        for j, own in enumerate(near):
            others = nodes[np.delete(near, j, axis=0)]
            total += logs[own] * ((x - others) / (nodes[own] - others)).prod(axis=0)
        inside = (T >= self.T[0] * (1 - 1e-7)) & (T <= self.T[-1] * (1 + 1e-7))
        return np.exp(np.where(inside, total, np.nan))


def critical_scale(fluid: Fluid, name: str) -> float:
    """The fluid's own critical value, by which T or a property is reduced."""
    needs = {"T": ["Tc"], "P_sat": ["Pc"], "dH_vap": ["Tc"], "cp_l": []}.get(name, ["Tc", "Pc", "Zc"])
    if missing := [constant for constant in needs if constant not in fluid.constants]:
        raise InputError(f"reducing the data needs the fluid's {missing[0]}, which {quoted(fluid.label)} lacks. Add it")
    Tc, Pc, Zc = (fluid.constants.get(constant, np.nan) for constant in ("Tc", "Pc", "Zc"))
    return {"T": Tc, "P_sat": Pc, "dH_vap": R * Tc, "cp_l": R}.get(name, Pc / (Zc * R * Tc))


def molecular_scale(molecule: tuple[float, float], name: str) -> float:
    """The same in molecular units, from epsilon/k and N_A sigma^3."""
    epsilon_k, volume = molecule
    return {"T": epsilon_k, "P_sat": R * epsilon_k / volume, "dH_vap": R * epsilon_k, "cp_l": R}.get(name, 1 / volume)


def reference_data(fluid: Fluid | None, wanted: Collection[str] = PROPERTIES) -> Data | None:
    """The bundled data, also for a user's fluid that is the same as a bundled one."""
    original = original_of(fluid)
    if fluid is None or original is None or original.stem is None:
        return None
    with open(bundled.data_path(original.stem), encoding="utf-8") as file:
        titles, *rows = (line.rstrip().split(",") for line in file)
    T, *columns = np.array(rows, float).T
    values = {
        x: column for title, column in zip(titles[1:], columns, strict=True) for x in wanted if title.startswith(x)
    }
    source = f"bundled {bundled.data_kind(original.stem)} data" + ("" if fluid.stem else f" of {original.name}")
    return Data(source, T, {name: values[name] for name in wanted if name in values}, original)
