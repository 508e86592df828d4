"""The table of an alpha function, and the report on its consistency."""

from collections.abc import Iterator, Sequence

import numpy as np

from eoscli.calculations.cases import index_blocks
from eoscli.commands.shared.charting import Curve, Looks, panel, parse_axes
from eoscli.commands.shared.layout import Layout, names_of
from eoscli.commands.shared.subjects import Subject, bind
from eoscli.errors import InputError
from eoscli.helmholtz.equation import Isotherms, OfTr
from eoscli.models.generalized.alpha_check import WHOLE_RANGE, alpha_derivatives, check_alpha
from eoscli.numerics.arrays import Array, quiet
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart
from eoscli.output.table import Block, Column, block_of_rows
from eoscli.reading.tables.grid import Grid, check_row_count, listed
from eoscli.solvers.failure import Failure
from eoscli.systems.model import Model
from eoscli.units.units import Dimension

_DEFAULT_TR = np.arange(3, 31) / 10
_REDUCED = tuple(map(Column, ("T_r", "alpha", "h_alpha", "C_alpha")))
_WITH_FLUID = (Column("a_bRT"), Column("h_a_b", Dimension.ENERGY), Column("C_a_b", Dimension.ENTROPY))
_CHECK_COLUMNS = tuple(map(Column, ("condition", "holds", "T_r_from", "T_r_to", "worst")))


def _alpha(model: Model) -> OfTr:
    if model.built.alpha is None:
        raise InputError(f"{model.spec.label} has no alpha function. Choose another model")
    return model.built.alpha


@quiet
def _values(model: Model, Tr: Array, with_fluid: bool) -> list[Array]:
    """Neau and others (2009), equations 8 to 10."""
    equation = model.equation
    alpha, slope, curvature = alpha_derivatives(_alpha(model), Tr, 2)
    h_alpha, C_alpha = alpha - Tr * slope, -Tr * curvature
    critical_volume, volume = (Isotherms(equation, x).unshifted_volume(np.ones(1)) for x in (np.ones(1), Tr))
    a_c_over_b = equation.critical.theta * equation.R * critical_volume / volume  # over Tc
    scaled = [a_c_over_b * alpha / (equation.R * Tr), a_c_over_b * equation.Tc * h_alpha, a_c_over_b * C_alpha]
    return [Tr, alpha, h_alpha, C_alpha, *(scaled if with_fluid else [])]


def run(
    subjects: Sequence[Subject], eos: Sequence[str], asked: Grid | None, check: bool, destination: Destination
) -> None:
    grid, models = asked or listed(_DEFAULT_TR), bind(subjects, eos, destination)
    check_row_count(grid.size * len(models))
    with_fluid = all(model.has_scale for model in models)
    columns = _REDUCED + _WITH_FLUID if with_fluid else _REDUCED
    layout = Layout(_CHECK_COLUMNS if check else columns, len(models), destination)

    def blocks() -> Iterator[Block]:
        for number, model in enumerate(models):
            for indices in index_blocks(grid.size):
                destination.progress(model.title, (number + indices[0] / grid.size) / len(models))
                values = _values(model, grid.at(indices), with_fluid)
                if not (defined := np.isfinite(values[1])).all():
                    raise model.no_solution(f"T_r = {values[0][defined.argmin()]:.12g}", Failure.UNDEFINED)
                yield layout.block(names_of(model), values, model.molar_mass)

    def findings() -> Iterator[Block]:
        low, high = asked.ends if asked else WHOLE_RANGE
        for model in destination.progress.over(models, "checking"):
            rows = block_of_rows(check_alpha(_alpha(model), low, high))
            yield layout.block(names_of(model), rows.columns, None, f"Checked for T_r from {low:g} to {high:g}")

    charts = _charts(models, columns, grid.ends, destination) if destination.plot else []
    destination.write_table(
        layout.table(findings() if check else blocks(), str if grid.size == 1 and not check else None), charts
    )


def _charts(
    models: Sequence[Model], columns: Sequence[Column], ends: tuple[float, float], destination: Destination
) -> list[Chart]:
    looks, curves = Looks([(model.label, model.spec.label) for model in models]), []
    for model in models:
        labels = model.label, model.spec.label
        for look, Tr in ((looks.line(*labels), np.linspace(*ends, 800)), (looks.critical(*labels), np.ones(1))):
            values = zip(columns, _values(model, Tr, len(columns) > len(_REDUCED)), strict=True)
            curves.append(Curve(look, {column.name: own for column, own in values}, model.molar_mass))
    if destination.axes:
        return [
            panel(*parse_axes(destination.axes, columns, destination.units, {"T": "T_r"}), curves, destination.units)
        ]
    return [panel(column, columns[0], curves, destination.units) for column in columns[1:]]
