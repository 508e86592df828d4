"""The saturation table."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from eoscli.calculations.cases import GridCases
from eoscli.calculations.saturation import saturation
from eoscli.commands.shared.columns import extra_names
from eoscli.commands.shared.fluid_table import FluidTable
from eoscli.commands.shared.footer import Footer
from eoscli.commands.shared.layout import Layout, start_run
from eoscli.commands.shared.source import Source
from eoscli.commands.shared.subjects import Subject, bind
from eoscli.commands.vle.columns import EXTRAS, Rows, SaturationColumns
from eoscli.commands.vle.request import Request
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
from eoscli.systems.model import Model


class Options(NamedTuple):
    extras: Sequence[str]
    datum: str | None
    reduced: bool
    skip_missing: bool


def run(
    subjects: Sequence[Subject], eos: Sequence[str], request: Request, options: Options, destination: Destination
) -> None:
    extras, models = extra_names(options.extras, list(EXTRAS)), bind(subjects, eos, destination)
    reduced = options.reduced or not (subjects or all(model.has_scale for model in models))
    _check_scales(models, request, reduced)
    total = sum(request.grid(model).size for model in models)
    solving = start_run(destination, total, options.skip_missing or not request.given, [request.unit])
    columns, footer = SaturationColumns(extras, reduced), Footer(destination, extras, options.datum, len(models))
    identifying = ["T_r", "T", "P_sat", "P_r"] if request.quantity == "P" else ["T_r", "T"]
    asked = [column.name for name in extras for column in EXTRAS[name].columns]
    layout = Layout(columns.columns, len(models), destination, identifying, asked)
    table = FluidTable(models, total, layout, footer, solving, destination)

    def cells_of(source: Source) -> Iterator[list[Array]]:
        model = source.model
        calculate = partial(saturation, model, needs_spinodal="spinodal" in extras)
        for state in solving.solve(model, GridCases({request.quantity: request.grid(model)}), calculate):
            solving.warn(footer.empty_cell_notices(model, state.Tr * model.equation.Tc))
            footer.add_saturation(source, state)
            yield columns.values(Rows(source, state))

    charts = []
    if destination.plot:
        from eoscli.commands.vle.charts import charts_of_table

        charts = charts_of_table(table.sources, request, reduced, "molecular" in extras, destination)
    table.write(cells_of, charts)


def _check_scales(models: Sequence[Model], request: Request, reduced: bool) -> None:
    for model in models:
        if request.option != "--tr" and model.fluid is None and not model.has_scale:
            raise InputError(f"{request.option} needs a fluid. Name one, or give reduced temperatures with --tr")
        if request.option != "--tr" or not reduced:
            model.require_scale()
