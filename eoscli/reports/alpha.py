"""The table of an alpha function, and the report on its consistency."""

from collections.abc import Iterator, Sequence

import numpy as np

from eoscli.analysis.alpha_check import WHOLE_RANGE, alpha_derivatives, check_alpha
from eoscli.assembly.model import Model
from eoscli.constants import R
from eoscli.errors import InputError
from eoscli.helmholtz.equation import OfTr
from eoscli.numerics.arrays import Array, quiet
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart, Series
from eoscli.output.table import Block, Column, Units, block_of_rows
from eoscli.reading.tables.grid import check_row_count, listed, parse_grid
from eoscli.reports.charting import Looks, axis_label
from eoscli.reports.subjects import Layout, index_blocks, read_models
from eoscli.solvers.failure import Failure
from eoscli.units.units import Dimension

_DEFAULT_TR = np.arange(3, 31) / 10
# Each column, with its symbol on a chart
_REDUCED = {
    Column("T_r"): r"T/T_\mathrm{c}",
    Column("alpha"): r"\alpha",
    Column("h_alpha"): r"h_\alpha",
    Column("C_alpha"): r"C_\alpha",
}
_WITH_FLUID = {
    Column("a_bRT"): "a/(bRT)",
    Column("h_a_b", Dimension.ENERGY): "h_a/b",
    Column("C_a_b", Dimension.ENTROPY): "C_a/b",
}
_CHECK_COLUMNS = tuple(map(Column, ("condition", "holds", "T_r_from", "T_r_to", "worst")))


def _alpha(model: Model) -> OfTr:
    if model.equation.alpha is None:
        raise InputError(f"{model.spec.label} has no alpha function. Choose another model")
    return model.equation.alpha


@quiet
def _values(model: Model, Tr: Array, with_fluid: bool) -> list[Array]:
    """Neau and others (2009), equations 8 to 10."""
    equation = model.equation
    alpha, slope, curvature = alpha_derivatives(_alpha(model), Tr, 2)
    h_alpha, C_alpha = alpha - Tr * slope, -Tr * curvature
    theta_per_alpha = equation.critical.theta / equation.covolume(Tr)
    scaled = [theta_per_alpha * alpha / Tr, theta_per_alpha * R * equation.Tc * h_alpha, theta_per_alpha * R * C_alpha]
    return [Tr, alpha, h_alpha, C_alpha, *(scaled if with_fluid else [])]


def run(fluids: Sequence[str], eos: Sequence[str], tr: str | None, check: bool, destination: Destination) -> None:
    grid = listed(_DEFAULT_TR) if tr is None else parse_grid(tr, "--tr", None)
    models = read_models(fluids, eos, destination)
    check_row_count(grid.size * len(models))
    with_fluid = all(model.has_scale for model in models)
    symbols = _REDUCED | _WITH_FLUID if with_fluid else _REDUCED
    layout = Layout(_CHECK_COLUMNS if check else list(symbols), models, destination)

    def blocks() -> Iterator[Block]:
        for model in models:
            for indices in index_blocks(grid.size):
                values = _values(model, grid.at(indices), with_fluid)
                if not (defined := np.isfinite(values[1])).all():
                    raise model.no_solution(f"T_r = {values[0][defined.argmin()]:.12g}", Failure.UNDEFINED)
                yield layout.block(model, values)

    def findings() -> Iterator[Block]:
        low, high = WHOLE_RANGE if tr is None else grid.ends
        for model in models:
            rows = block_of_rows(check_alpha(_alpha(model), low, high))
            yield layout.block(model, rows.columns, f"Checked for T_r from {low:g} to {high:g}")

    charts = _charts(models, symbols, grid.ends, with_fluid, destination.units) if destination.plot else []
    destination.write_table(layout.table(findings() if check else blocks()), charts)


def _charts(
    models: Sequence[Model], symbols: dict[Column, str], ends: tuple[float, float], with_fluid: bool, units: Units
) -> list[Chart]:
    x_label, *y_labels = (axis_label(symbol, column.heading(units).unit) for column, symbol in symbols.items())
    charts = [Chart(x_label, y_label, []) for y_label in y_labels]
    looks = Looks(models)
    for model in models:
        for look, Tr in ((looks.line(model), np.linspace(*ends, 800)), (looks.critical(model), np.ones(1))):
            for chart, column, y in zip(charts, list(symbols)[1:], _values(model, Tr, with_fluid)[1:], strict=True):
                chart.series.append(Series(look, Tr, column.convert(y, units, model.molar_mass)))
    return charts
