"""Charts of single-phase states."""

from collections.abc import Sequence

import numpy as np

from eoscli.assembly.model import Model
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array
from eoscli.output.figure import Chart, Series
from eoscli.output.table import Column, Units
from eoscli.reading.limits import PLOT_CURVES, PLOT_ROWS
from eoscli.reports.charting import Looks, axis_label, unit_label
from eoscli.reports.state.grid import COLUMNS, StateGrid

_SYMBOLS = {"T": "T", "P": "P", "rho": r"\rho", "Z": "Z", "h_res": r"h^\mathrm{res}", "cp_res": r"c_p^\mathrm{res}"}


def state_charts(models: Sequence[Model], request: StateGrid, units: Units) -> list[Chart]:
    """Against whichever grid is longer, with a curve for each value of the other."""
    other = "rho" if request.by_density else "P"
    along_T = request.T.size > request.other.size
    x_name, held = ("T", other) if along_T else (other, "T")
    curve_count = min(request.T.size, request.other.size)
    if request.size * len(models) > PLOT_ROWS or curve_count * len(models) > PLOT_CURVES:
        raise InputError(f"--plot draws at most {PLOT_ROWS} rows and {PLOT_CURVES} curves. Use smaller grids")
    y_names = ["P", "Z", "h_res"] if request.by_density else ["rho", "h_res", "cp_res"]
    columns = {column.name: column for column in COLUMNS}
    labels = {name: axis_label(symbol, columns[name].heading(units).unit) for name, symbol in _SYMBOLS.items()}
    low, high = request.other.ends
    charts = [Chart(labels[x_name], labels[name], [], log_x=x_name == "P" and high > 1e3 * low) for name in y_names]
    looks, held_unit = Looks(models), unit_label(columns[held].heading(units).unit)
    for number, model in enumerate(models):
        shown, phases = _shown(model, request, units, along_T)
        line = looks.line(model)
        for curve in range(curve_count):
            look = line._replace(label=f"{line.label}, {shown[held][curve, 0]:.6g} {held_unit}")
            if curve_count > 1:
                look = look._replace(colour=curve, pattern=number if len(models) > 1 else curve)
            order = np.argsort(shown[x_name][curve])
            # A curve breaks where it crosses the vapour pressure.
            ordered = phases[curve, order]
            boils = (ordered[1:] != ordered[:-1]) & np.isin([ordered[1:], ordered[:-1]], ["liquid", "vapour"]).all(
                axis=0
            )
            breaks = np.flatnonzero(boils & (not request.by_density)) + 1
            for chart, name in zip(charts, y_names, strict=True):
                x, y = (np.insert(shown[key][curve, order], breaks, np.nan) for key in (x_name, name))
                chart.series.append(Series(look, x, y))
        point = {"T": model.equation.Tc, "P": model.equation.Pc, "rho": model.equation.rho_c}
        x, y = (np.array([columns[key].convert(point[key], units, model.molar_mass)]) for key in (x_name, y_names[0]))
        charts[0].series.append(Series(looks.critical(model), x, y))
    return charts


def _shown(model: Model, request: StateGrid, units: Units, along_T: bool) -> tuple[dict[str, Array], Array]:
    """The columns in the user's units, with a row for each curve; and the phases likewise."""

    def by_curve(pieces: Sequence[Array]) -> Array:
        grid = np.concatenate(pieces).reshape(request.T.size, request.other.size)
        return grid.T if along_T else grid

    blocks, failures, _ = zip(*request.solve(model), strict=True)
    values = dict(zip(COLUMNS, map(by_curve, zip(*blocks, strict=True)), strict=True))
    phases, given = values.pop(Column("phase")), ("T", "rho" if request.by_density else "P")
    shown = {column.name: column.convert(array, units, model.molar_mass) for column, array in values.items()}
    return {k: v if k in given else np.where(by_curve(failures), np.nan, v) for k, v in shown.items()}, phases
