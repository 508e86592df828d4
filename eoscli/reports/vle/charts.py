"""The three saturation charts: the density dome, ln P against 1/T, and the enthalpy of vaporization."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple

import numpy as np

from eoscli.analysis.deviations import model_scale
from eoscli.assembly.model import Model
from eoscli.constants import R
from eoscli.numerics.arrays import Array, quiet
from eoscli.output.figure import Chart, Look, Series
from eoscli.output.table import Units
from eoscli.reading.tables.data import PROPERTIES, Data, critical_scale
from eoscli.reports.charting import Looks, axis_label
from eoscli.reports.vle.columns import molecule_of
from eoscli.solvers.pure.saturation import at_temperature
from eoscli.units.units import Dimension

Scale = Literal["si", "reduced", "molecular"]
_FROM_THE_TOP = np.linspace(1, 0, 300) ** 2  # closely spaced where the dome is flat
_NAMES = ("P_sat", "rho_l", "rho_v", "dH_vap")


class Curve(NamedTuple):
    model: Model
    Tr_low: float
    Tr_high: float
    data: Data | None


@quiet
def saturation_charts(curves: Sequence[Curve], scale: Scale, units: Units) -> list[Chart]:
    charts = [Chart(x, y, []) for x, y in _labels(scale, units)]
    models = [curve.model for curve in curves]
    universal = scale == "reduced" and _are_universal(models)
    looks = Looks(models, universal)
    if universal:
        lowest = min(curve.Tr_low for curve in curves)
        curves = [curve._replace(Tr_low=lowest) for curve in curves]
    drawn: set[Look] = set()

    def add(look: Look, model: Model, T: Array, values: Mapping[str, Array], data: Data | None = None) -> None:
        if look in drawn and look.kind != "critical":
            return
        drawn.add(look)
        shown = _converter(model, data, scale, units)
        blank = np.full(len(T), np.nan)
        P, rho_l, rho_v, dH_vap = (shown(name, values.get(name, blank)) for name in _NAMES)
        T_shown = shown("T", T)
        inverse_T = 1000 / T if scale == "si" else 1 / T_shown
        dome = np.concatenate([rho_v, [np.nan], rho_l]), np.concatenate([T_shown, [np.nan], T_shown])
        for chart, (x, y) in zip(charts, (dome, (inverse_T, np.log(P)), (T_shown, dH_vap)), strict=True):
            chart.series.append(Series(look, x, y))

    for model, low, high, data in curves:
        for look, Tr in ((looks.line(model), high + (low - high) * _FROM_THE_TOP), (looks.critical(model), np.ones(1))):
            state = at_temperature(model.equation, Tr)
            values = np.where(state.failure, np.nan, [state.P, state.rho_l, state.rho_v, state.dH_vap])
            add(look, model, Tr * model.equation.Tc, dict(zip(_NAMES, values, strict=True)))
        if data and len(data.T):
            add(looks.data(model, data.source), model, data.T, data.values, data)
    return charts


def _are_universal(models: Sequence[Model]) -> bool:
    """Whether there are several fluids, and only Tc and Pc tell them apart in each model."""
    kinds = {(model.spec, *(item for item in model.values.items() if item[0] not in ("Tc", "Pc"))) for model in models}
    return len(kinds) == len({model.spec for model in models}) < len(models) and not any(
        x.equation.shift for x in models
    )


def _converter(model: Model, data: Data | None, scale: Scale, units: Units) -> Callable[[str, Array], Array]:
    """From SI to what the axes show. Data are reduced by their own critical values, not the model's."""

    def convert(name: str, si: Array) -> Array:
        if scale == "si":
            shown: Array = units[PROPERTIES.get(name, Dimension.TEMPERATURE)].from_si(si, model.molar_mass)
            return shown
        if scale == "reduced":
            return si / (critical_scale(data.fluid, name) if data else model_scale(model.equation, name))
        epsilon_k, volume = molecule_of(model)
        return si / {"T": epsilon_k, "P_sat": R * epsilon_k / volume, "dH_vap": R * epsilon_k}.get(name, 1 / volume)

    return convert


def _labels(scale: Scale, units: Units) -> list[tuple[str, str]]:
    enthalpy = r"\Delta H_\mathrm{vap}"
    if scale == "si":
        T = axis_label("T", units[Dimension.TEMPERATURE].name)
        return [
            (axis_label(r"\rho", units[Dimension.DENSITY].name), T),
            (axis_label("1000/T", "1/K"), rf"$\ln(P_\mathrm{{sat}}$ / {units[Dimension.PRESSURE].name}$)$"),
            (T, axis_label(enthalpy, units[Dimension.ENERGY].name)),
        ]
    if scale == "reduced":
        T = r"$T/T_\mathrm{c}$"
        return [
            (r"$\rho/\rho_\mathrm{c}$", T),
            (r"$T_\mathrm{c}/T$", r"$\ln(P_\mathrm{sat}/P_\mathrm{c})$"),
            (T, rf"${enthalpy}/(RT_\mathrm{{c}})$"),
        ]
    T = r"$T^* = kT/\varepsilon$"
    return [
        (r"$n^* = n\sigma^3$", T),
        ("$1/T^*$", r"$\ln(P_\mathrm{sat}\,\sigma^3/\varepsilon)$"),
        (T, rf"${enthalpy}/(N_\mathrm{{A}}\varepsilon)$"),
    ]
