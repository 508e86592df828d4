"""Charts of single-phase states: along whichever grid is longer, with a curve for each value of the other."""

from collections.abc import Sequence

import numpy as np

from eoscli.commands.shared.charting import Curve, panel, parse_axes, unit_label
from eoscli.commands.state.grid import COLUMNS, EXTRAS, StateGrid, States
from eoscli.commands.vle.charts import Stretch, looks_of
from eoscli.commands.vle.columns import Source
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array, quiet
from eoscli.output.destination import Destination
from eoscli.output.figure import BLACK, Chart, Look
from eoscli.output.table import Column
from eoscli.reading.limits import PLOT_CURVES, PLOT_ROWS
from eoscli.solvers.pure import saturation
from eoscli.solvers.pure.single_phase import Branch
from eoscli.units.units import Dimension

_AXES = {column.name: column for column in (*COLUMNS, *EXTRAS.values()) if column.name != "phase"}
_BRANCHES: tuple[Branch, Branch] = ("liquid", "vapour")
_DOME_AXES = {"T", "P", "rho", "v", "h", "u", "s", "Z", "h_res", "s_res"}


@quiet
def state_charts(sources: Sequence[Source], request: StateGrid, destination: Destination) -> list[Chart]:
    units, other = destination.units, "rho" if request.by_density else "P"
    along_T = request.T.size > request.other.size
    count = min(request.T.size, request.other.size)
    if request.size * len(sources) > PLOT_ROWS or count * len(sources) > PLOT_CURVES:
        raise InputError(f"--plot draws at most {PLOT_ROWS} rows and {PLOT_CURVES} curves. Use smaller grids")
    along, held = (_AXES[name] for name in (("T", other) if along_T else (other, "T")))
    panels = [
        (_AXES[name], along) for name in (["P", "Z", "h_res"] if request.by_density else ["rho", "h_res", "cp_res"])
    ]
    if destination.axes:
        panels = [parse_axes(destination.axes, list(_AXES.values()), units)]
    columns = list(dict.fromkeys([*(column for pair in panels for column in pair), along]))
    looks, curves = looks_of([source.model for source in sources]), []
    for number, source in enumerate(sources):
        model, labels = source.model, (source.model.label, source.model.spec.label)
        grids = (
            np.sort(request.T.at(np.arange(request.T.size))),
            np.sort(request.others(source, np.arange(request.other.size))),
        )
        for index, value in enumerate(grids[along_T]):
            look = looks.line(*labels)
            shown = f"{held.convert(value, units, model.molar_mass):.6g} {unit_label(held.heading(units).unit)}"
            look = look._replace(label=f"{look.label}, {shown}")
            if count > 1:
                look = look._replace(colour=index % 6, pattern=number if len(sources) > 1 else index // 6)
            states = request.at(source, *np.broadcast_arrays(*((grids[0], value) if along_T else (value, grids[1]))))
            curves += _with_tie_line(look, states, request, columns, along_T)
        point = {
            "T": model.equation.Tc,
            "P": model.equation.Pc,
            "rho": model.equation.rho_c,
            "v": 1 / model.equation.rho_c,
        }
        if destination.axes and {column.name for column in panels[0]} <= _DOME_AXES:
            curves.append(_dome(source, grids[0].min(), columns))
        curves.append(
            Curve(looks.critical(*labels), {name: np.array([x]) for name, x in point.items()}, model.molar_mass)
        )
    charts = [panel(y, x, curves, units) for y, x in panels]
    if not destination.axes:
        return [chart._replace(log_y=False) for chart in charts]
    return [_framed(charts[0], panels[0], sources, destination) if request.by_density else charts[0]]


def _sides(source: Source, state: saturation.Saturated, columns: Sequence[Column]) -> list[list[Array]]:
    """The columns for the saturated liquid, then for the vapour."""
    T = state.Tr * source.model.equation.Tc
    found = (States(source, T, state.P, source.phases.saturated(state, x), state.failure, x) for x in _BRANCHES)
    return [[np.where(state.failure, np.nan, own) for own in states.values(columns)] for states in found]


def _with_tie_line(
    look: Look, states: States, request: StateGrid, columns: Sequence[Column], along_T: bool
) -> list[Curve]:
    """At given pressure the curve runs through both saturated phases; at given density, a tie line crosses it."""
    source, names = states.source, [column.name for column in columns]
    equation, molar_mass = source.model.equation, source.model.molar_mass
    values = [np.where(states.failure, np.nan, own) for own in states.values(columns)]
    if along_T and not request.by_density:
        boiling, along = saturation.at_pressure(equation, states.asked[:1]), states.T
    else:
        boiling, along = saturation.at_temperature(equation, states.T[:1] / equation.Tc), states.asked
    ends = [np.concatenate(pair) for pair in zip(*_sides(source, boiling, columns), strict=True)]
    if boiling.failure[0] or request.branch or (along_T and request.by_density):
        return [Curve(look, dict(zip(names, values, strict=True)), molar_mass)]
    if request.by_density:
        tie = Look("tie line", look.colour, 1, "thin")
        return [Curve(own, dict(zip(names, x, strict=True)), molar_mass) for own, x in ((look, values), (tie, ends))]
    place = int(np.searchsorted(along, boiling.Tr[0] * equation.Tc if along_T else boiling.P[0]))
    if 0 < place < len(along):
        values = [
            np.insert(own, place, pair if along_T else pair[::-1]) for own, pair in zip(values, ends, strict=True)
        ]
    return [Curve(look, dict(zip(names, values, strict=True)), molar_mass)]


def _dome(source: Source, coldest: float, columns: Sequence[Column]) -> Curve:
    model = source.model
    lowest = max(min(0.97 * coldest / model.equation.Tc, 0.85), model.equation.lowest_T / model.equation.Tc)
    liquid, vapour = _sides(
        source, saturation.at_temperature(model.equation, Stretch(source, lowest, 1, None).Tr), columns
    )
    values = {column.name: np.append(a, b[::-1]) for column, a, b in zip(columns, liquid, vapour, strict=True)}
    return Curve(Look("saturation", BLACK, 0, "thin"), values, model.molar_mass)


def _framed(chart: Chart, axes: Sequence[Column], sources: Sequence[Source], destination: Destination) -> Chart:
    """The textbook's frame, since an isotherm's pressure runs far out at both ends of its loop."""
    if axes[0].dimension is not Dimension.PRESSURE or axes[1].name not in ("v", "rho"):
        return chart
    Pc = max(source.model.equation.Pc for source in sources)
    floor, zero, ceiling = axes[0].convert(np.array([-0.5, 0, 2]) * Pc, destination.units)
    shown = np.concatenate([series.y for series in chart.series])
    low, high = max(min(np.nanmin(shown), zero), floor), min(np.nanmax(shown), ceiling)
    return chart._replace(log_y=False, y_limits=(low, high + 0.03 * (high - low)))
