"""Charts of coexistence: the density dome, ln P against 1/T and the enthalpy of vaporization; or one chosen panel."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple

import numpy as np

from eoscli.analysis.deviations import model_scale
from eoscli.commands.shared.charting import Curve, Looks, axis_label, panel, parse_axes
from eoscli.commands.shared.columns import PROPERTY_COLUMNS
from eoscli.commands.shared.source import Source
from eoscli.commands.vle.columns import (
    BY_PHASE,
    EXTRAS,
    MAIN,
    Rows,
    critical_value,
    molecule_of,
    reduced_column,
)
from eoscli.commands.vle.request import Request
from eoscli.numerics.arrays import Array, quiet
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart, Look, Series
from eoscli.reading.tables.data import (
    MAIN_PROPERTIES,
    PROPERTIES,
    Data,
    critical_scale,
    molecular_scale,
    reference_data,
)
from eoscli.solvers.pure.saturation import at_given, at_temperature, main_properties
from eoscli.systems.model import Model
from eoscli.units.choice import Units
from eoscli.units.units import Dimension

Scale = Literal["si", "reduced", "molecular"]
_FROM_THE_TOP = np.linspace(1, 0, 300) ** 2  # closely spaced where the dome is flat
_DOMES = [PROPERTY_COLUMNS[name] for name in (*BY_PHASE, "rho")]
_GROUPS = {column.name: group for group in (*EXTRAS.values(), MAIN) for column in group.columns}
_AXES = [*MAIN.columns, *_DOMES, *(column for group in EXTRAS.values() for column in group.columns)]


class Stretch(NamedTuple):
    """Of a model's coexistence curve, with any data to show beside it."""

    source: Source
    Tr_low: float
    Tr_high: float
    data: Data | None

    @property
    def Tr(self) -> Array:
        return self.Tr_high + (self.Tr_low - self.Tr_high) * _FROM_THE_TOP


def looks_of(models: Sequence[Model], universal: bool = False) -> Looks:
    return Looks([(model.label, model.spec.label) for model in models], universal)


def charts_of_table(
    sources: Sequence[Source], request: Request, reduced: bool, molecular: bool, destination: Destination
) -> list[Chart]:
    stretches = []
    for source in sources:
        model = source.model
        state = at_given(model.equation, request.quantity, request.grid(model).sample(1000))
        Tr = state.Tr[state.failure == 0]
        low, high = (Tr.min(), Tr.max()) if len(Tr) else (1.0, 1.0)
        if data := reference_data(model.fluid) if model.has_scale else None:
            own_Tr = data.T / (data.fluid.constants["Tc"] if reduced else model.equation.Tc)
            if not request.given:
                low = min(low, own_Tr.min())
            elif low < high:
                data = data.where((own_Tr >= low - 1e-6) & (own_Tr <= high + 1e-6))
        stretches.append(Stretch(source, low, high if low < high else 1.0, data))
    scale: Scale = "molecular" if molecular else "reduced" if reduced else "si"
    return saturation_charts(stretches, scale, destination.units, destination.axes)


@quiet
def saturation_charts(stretches: Sequence[Stretch], scale: Scale, units: Units, axes: str | None) -> list[Chart]:
    if axes:
        return [_chosen_panel(stretches, scale == "reduced", units, axes)]
    charts = [Chart(x, y, []) for x, y in _labels(scale, units)]
    models = [stretch.source.model for stretch in stretches]
    universal = scale == "reduced" and _are_universal(models)
    looks, drawn = looks_of(models, universal), set[Look]()

    def add(look: Look, model: Model, T: Array, values: Mapping[str, Array], data: Data | None = None) -> None:
        drawn.add(look)
        shown = _converter(model, data, scale, units)
        P, rho_l, rho_v, dH_vap = (shown(name, values.get(name, np.nan * T)) for name in MAIN_PROPERTIES)
        T_shown = shown("T", T)
        inverse_T = 1000 / T if scale == "si" else 1 / T_shown
        dome = np.concatenate([rho_v, [np.nan], rho_l]), np.concatenate([T_shown, [np.nan], T_shown])
        for chart, (x, y) in zip(charts, (dome, (inverse_T, np.log(P)), (T_shown, dH_vap)), strict=True):
            chart.series.append(Series(look, x, y))

    for model, stretch in zip(models, stretches, strict=True):
        names, data = (model.label, model.spec.label), stretch.data
        whole = stretch._replace(Tr_low=min(own.Tr_low for own in stretches)) if universal else stretch
        curves = [(looks.line(*names), whole.Tr), (looks.critical(*names), np.ones(1))]
        if looks.line(*names) not in drawn:
            for look, Tr in curves:
                add(look, model, Tr * model.equation.Tc, main_properties(at_temperature(model.equation, Tr)))
        if data and len(data.T) and (look := looks.data(model.label, data.source)) not in drawn:
            add(look, model, data.T, data.values, data)
    return charts


def _both_sides(values: Mapping[str, Array], names: Sequence[str]) -> dict[str, Array]:
    """Up the liquid's side of the dome and down the vapour's, if either axis has a value for each phase."""
    if not any(name in (column.name for column in _DOMES) for name in names):
        return {name: values[name] for name in names if name in values}
    blank = np.nan * values["T"]
    return {
        name: np.concatenate(
            [
                values.get(f"{name}_l", values.get(name, blank)),
                blank[:1],
                values.get(f"{name}_v", values.get(name, blank))[::-1],
            ]
        )
        for name in names
    }


@quiet
def saturation_curve(source: Source, Tr: Array, names: Sequence[str]) -> dict[str, Array]:
    """SI values along the coexistence curve, by the names of columns or of properties that each phase has."""
    rows, values = Rows(source, at_temperature(source.model.equation, Tr)), dict[str, Array]()
    for group in {MAIN, *(_GROUPS.get(name) or _GROUPS[f"{name}_l"] for name in names)}:
        found = np.where(rows.state.failure, np.nan, group.compute(rows))
        values |= {column.name: own for column, own in zip(group.columns, found, strict=True)}
    return _both_sides(values, names)


def _chosen_panel(stretches: Sequence[Stretch], reduced: bool, units: Units, text: str) -> Chart:
    synonyms = {"P": "P_sat"} | ({reduced_column(x).name: x.name for x in _AXES if x.name != "T"} if reduced else {})
    axes = parse_axes(text, _AXES, units, synonyms)
    names, looks, curves = [column.name for column in axes], looks_of([x.source.model for x in stretches]), []
    for stretch in stretches:
        model, data = stretch.source.model, stretch.data
        labels = model.label, model.spec.label
        own = [
            (look, saturation_curve(stretch.source, Tr, names))
            for look, Tr in ((looks.line(*labels), stretch.Tr), (looks.critical(*labels), np.ones(1)))
        ]
        if data and not reduced:
            volumes = {f"v{name[3:]}": 1 / values for name, values in data.values.items() if name.startswith("rho")}
            points = _both_sides({"T": data.T, **data.values, **volumes}, names)
            if len(points) == 2 and np.isfinite(list(points.values())).all(axis=0).any():
                own.append((looks.data(model.label, data.source), points))
        for look, values in own:
            if reduced:
                values = {reduced_column(x).name: values[x.name] / critical_value(x, model) for x in axes}
            curves.append(Curve(look, values, model.molar_mass))
    y, x = map(reduced_column, axes) if reduced else axes
    return panel(y, x, curves, units)


def _are_universal(models: Sequence[Model]) -> bool:
    """Whether there are several fluids, and only Tc and Pc tell them apart in each model."""
    kinds = {
        (
            model.spec,
            model.equation.shape,
            *(item for item in model.values.found.items() if item[0] not in ("Tc", "Pc")),
        )
        for model in models
    }
    is_shifted = any(model.values.found.get("shift") for model in models)
    return len(kinds) == len({model.spec for model in models}) < len(models) and not is_shifted


def _converter(model: Model, data: Data | None, scale: Scale, units: Units) -> Callable[[str, Array], Array]:
    """From SI to what the axes show. Data are reduced by their own critical values, not the model's."""

    def convert(name: str, si: Array) -> Array:
        if scale == "si":
            shown: Array = units[PROPERTIES.get(name, Dimension.TEMPERATURE)].absolute().from_si(si, model.molar_mass)
            return shown
        if scale == "reduced":
            return si / (critical_scale(data.fluid, name) if data else model_scale(model.equation, name))
        return si / molecular_scale(molecule_of(model), name)

    return convert


def _labels(scale: Scale, units: Units) -> list[tuple[str, str]]:
    enthalpy = r"\Delta H_\mathrm{vap}"
    if scale == "si":
        T = axis_label("T", units[Dimension.TEMPERATURE].name)
        return [
            (axis_label(r"\rho", units[Dimension.DENSITY].name), T),
            (axis_label("1000/T", "1/K"), rf"$\ln(P_\mathrm{{sat}}$ / {units[Dimension.PRESSURE].absolute().name}$)$"),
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
