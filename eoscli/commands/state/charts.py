"""Charts of single-phase states: along whichever grid is longer, with a curve for each value of the other."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.calculations.cases import CaseBlock, GridCases
from eoscli.calculations.pure_states import PureStates
from eoscli.calculations.single_phase import SinglePhases, single_phases
from eoscli.commands.shared.case_source import CaseSource
from eoscli.commands.shared.charting import Curve, panel, parse_axes, unit_label
from eoscli.commands.shared.source import Source
from eoscli.commands.state.columns import COLUMNS, EXTRAS, cells
from eoscli.commands.state.property_chart import WORKING_AXES, property_charts
from eoscli.commands.vle.charts import Stretch, looks_of
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array, quiet
from eoscli.output.destination import Destination
from eoscli.output.figure import BLACK, COLOURS, DASHED, Chart, Look
from eoscli.output.table import Column
from eoscli.reading.limits import PLOT_CURVES, PLOT_ROWS
from eoscli.solvers.pure import saturation
from eoscli.solvers.pure.single_phase import LIQUID, VAPOUR, Branch
from eoscli.units.units import Dimension

_AXES = {column.name: column for column in (*COLUMNS, *EXTRAS.values()) if column.name != "phase"}
_DOME_AXES = {"T", "P", "rho", "v", "h", "u", "s", "Z", "h_res", "s_res"}


class _Line(NamedTuple):
    """Along one input, at one value of the other."""

    held: str
    value: float
    along: str
    values: Array


@quiet
def state_charts(
    sources: Sequence[Source], cases_source: CaseSource, branch: Branch | None, destination: Destination
) -> list[Chart]:
    cases = cases_source.cases
    assert isinstance(cases, GridCases)
    units, by_density = destination.units, "rho" in cases.grids
    held, along = sorted(cases.grids, key=lambda name: cases.grids[name].size)
    count = cases.grids[held].size
    if cases.size * len(sources) > PLOT_ROWS or count * len(sources) > PLOT_CURVES:
        raise InputError(f"--plot draws at most {PLOT_ROWS} rows and {PLOT_CURVES} curves. Use smaller grids")
    if destination.axes:
        panels = [parse_axes(destination.axes, list(_AXES.values()), units)]
        if {column.name for column in panels[0]} in WORKING_AXES and not (branch or by_density):
            return property_charts([PureStates(source.phases) for source in sources], cases_source, destination)
    else:
        panels = [(_AXES[y], _AXES[along]) for y in (("P", "Z", "h_res") if by_density else ("rho", "h_res", "cp_res"))]
    columns = list(dict.fromkeys(column for axes in panels for column in axes))
    looks, curves = looks_of([source.model for source in sources]), []
    for number, source in enumerate(sources):
        model, labels = source.model, (source.model.label, source.model.spec.label)
        grids = {name: np.sort(cases.whole_grid(name, model.molar_mass)) for name in cases.grids}
        for index, value in enumerate(grids[held]):
            shown = f"{_AXES[held].convert(value, units, model.molar_mass):.6g} {_unit(_AXES[held], destination)}"
            look = looks.line(*labels)
            look = look._replace(label=f"{look.label}, {shown}" if len(sources) > 1 else shown)
            if count > 1:
                look = look._replace(colour=index % COLOURS, pattern=number if len(sources) > 1 else index // COLOURS)
            curves += _with_tie_line(look, source, _Line(held, value, along, grids[along]), branch, columns)
        if destination.axes and {column.name for column in columns} <= _DOME_AXES:
            curves.append(_dome(source, grids["T"].min(), columns))
        equation = model.equation
        critical = {"T": equation.Tc, "P": equation.Pc, "rho": equation.rho_c, "v": 1 / equation.rho_c}
        curves.append(Curve(looks.critical(*labels), {x: np.array([critical[x]]) for x in critical}, model.molar_mass))
    title = sources[0].model.title if len(sources) == 1 else ""
    charts = [panel(y, x, curves, units)._replace(title=title) for y, x in panels]
    if not destination.axes:
        return [chart._replace(log_y=False) for chart in charts]
    return [_framed(charts[0], panels[0], sources, destination) if by_density else charts[0]]


def _unit(column: Column, destination: Destination) -> str:
    return unit_label(column.heading(destination.units).unit)


def _sides(source: Source, coexistence: saturation.Saturated, columns: Sequence[Column]) -> Array:
    """The columns for the saturated liquid, then for the vapour, indexed by side, column and point."""
    count, T = len(coexistence.Tr), coexistence.Tr * source.model.equation.Tc
    sides: tuple[tuple[Branch, int], ...] = (("liquid", LIQUID), ("vapour", VAPOUR))
    values = []
    for branch, kind in sides:
        rows = SinglePhases(np.arange(count), T, np.full(count, kind), source.phases.saturated(coexistence, branch))
        values.append(cells(source, rows, branch, columns))
    return np.where(coexistence.failure, np.nan, values)


def _with_tie_line(
    look: Look, source: Source, line: _Line, branch: Branch | None, columns: Sequence[Column]
) -> list[Curve]:
    """At given pressure the curve runs through both saturated phases; at given density, a tie line crosses it."""
    model, count = source.model, len(line.values)
    block = CaseBlock(np.arange(count), {line.held: np.full(count, line.value), line.along: line.values})
    rows = single_phases(source.phases, branch, block).rows
    values = np.full((len(columns), count), np.nan)
    values[:, rows.cases] = cells(source, rows, branch, columns)

    def curve(look: Look, values: Array) -> Curve:
        return Curve(look, {column.name: own for column, own in zip(columns, values, strict=True)}, model.molar_mass)

    if branch or line.held == "rho":
        return [curve(look, values)]
    boiling = saturation.at_given(model.equation, line.held, np.array([line.value]))
    if boiling.failure[0]:
        return [curve(look, values)]
    liquid, vapour = _sides(source, boiling, columns)
    if line.along == "rho":
        return [curve(look, values), curve(Look("tie line", look.colour, DASHED, "thin"), np.hstack([liquid, vapour]))]
    if line.along == "T":
        place, ends = np.searchsorted(line.values, boiling.Tr[0] * model.equation.Tc), [liquid, vapour]
    else:
        place, ends = np.searchsorted(line.values, boiling.P[0]), [vapour, liquid]
    if 0 < place < count:
        values = np.hstack([values[:, :place], *ends, values[:, place:]])
    return [curve(look, values)]


def _dome(source: Source, coldest: float, columns: Sequence[Column]) -> Curve:
    equation = source.model.equation
    lowest_Tr = max(min(0.97 * coldest / equation.Tc, 0.85), equation.lowest_T / equation.Tc)
    liquid, vapour = _sides(
        source, saturation.at_temperature(equation, Stretch(source, lowest_Tr, 1, None).Tr), columns
    )
    values = {column.name: np.append(up, down[::-1]) for column, up, down in zip(columns, liquid, vapour, strict=True)}
    return Curve(Look("saturation", BLACK, 0, "thin"), values, source.model.molar_mass)


def _framed(chart: Chart, axes: Sequence[Column], sources: Sequence[Source], destination: Destination) -> Chart:
    """The textbook's frame, since an isotherm's pressure runs far out at both ends of its loop."""
    if axes[0].dimension is not Dimension.PRESSURE or axes[1].name not in ("v", "rho"):
        return chart
    Pc = max(source.model.equation.Pc for source in sources)
    floor, zero, ceiling = axes[0].convert(np.array([-0.5, 0, 2]) * Pc, destination.units)
    shown = np.concatenate([series.y for series in chart.series])
    low, high = max(min(np.nanmin(shown), zero), floor), min(np.nanmax(shown), ceiling)
    return chart._replace(log_y=False, y_limits=(low, high + 0.03 * (high - low)))
