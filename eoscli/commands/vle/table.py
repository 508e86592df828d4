"""The saturation table."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from eoscli.commands.shared.footer import Footer
from eoscli.commands.shared.layout import Layout, Skipped, names_of
from eoscli.commands.shared.subjects import Subject, bind, index_blocks
from eoscli.commands.vle.columns import EXTRAS, Rows, SaturationColumns, Source, extra_names
from eoscli.commands.vle.request import Request
from eoscli.errors import InputError
from eoscli.output.destination import Destination
from eoscli.output.table import Block
from eoscli.reading.tables.grid import check_row_count
from eoscli.systems import cautions
from eoscli.systems.model import first_failure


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
    for model in models:
        if request.option != "--tr" and model.fluid is None and not model.has_scale:
            raise InputError(f"{request.option} needs a fluid. Name one, or give reduced temperatures with --tr")
        if request.option != "--tr" or not reduced:
            model.require_scale()
    total = sum(request.grid(model).size for model in models)
    check_row_count(total)
    columns, footer = SaturationColumns(extras, reduced), Footer(destination, extras, options.datum)
    sources = [Source(model, footer.datum) for model in models]
    identifying = [0] if reduced and request.option != "-P" else [0, 1, 2][: 2 + (request.option == "-P") - reduced]
    layout = Layout(columns.columns, len(models), destination, identifying)
    is_one_table = total == len(models) > 1

    def blocks() -> Iterator[Block]:
        skipped, done = Skipped(request.units), 0
        for source in sources:
            model, grid = source.model, request.grid(source.model)
            footer.start(source, is_one_table)
            for indices in index_blocks(grid.size):
                destination.progress(model.title, done / total)
                asked, done = grid.at(indices), done + len(indices)
                state = request.solve(model, asked)
                values, failure = columns.values(Rows(source, state))
                if failure.any():
                    if request.given and not options.skip_missing:
                        row = first_failure(failure)
                        remedy = ". Use --skip-missing to leave such rows out" * (total > 1)
                        raise model.no_solution(request.point(asked[row]), failure[row], remedy, request.units)
                    skipped.add(model, failure)
                    values, state = [array[failure == 0] for array in values], state.where(failure == 0)
                destination.warnings.add(cautions.about_saturation(model, state))
                destination.warnings.add(footer.empty_cell_notices(model, state.Tr * model.equation.Tc))
                if footer.accuracy:
                    footer.accuracy.add_saturation(source.truth, state)
                yield layout.block(names_of(model), values, model.molar_mass, "" if is_one_table else footer.text())
        destination.warnings.add(skipped.notices("left out"))

    charts = []
    if destination.plot:
        from eoscli.commands.vle.charts import charts_of_table

        charts = charts_of_table(sources, request, reduced, "molecular" in extras, destination)
    destination.write_table(layout.table(blocks(), footer.text if is_one_table else None), charts)
    footer.tell(len(models))
