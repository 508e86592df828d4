"""The table of single-phase states."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from eoscli.calculations.cases import GridCases
from eoscli.calculations.single_phase import single_phases
from eoscli.commands.shared.columns import extra_names
from eoscli.commands.shared.footer import Footer
from eoscli.commands.shared.layout import Layout, names_of, start_run
from eoscli.commands.shared.source import Source
from eoscli.commands.shared.subjects import Subject, bind, check_one_from_input, read_grid
from eoscli.commands.state.columns import COLUMNS, EXTRAS, cells, density_errors
from eoscli.errors import InputError
from eoscli.output.destination import Destination
from eoscli.output.table import Block
from eoscli.systems import cautions
from eoscli.systems.phases import parse_branch


class Options(NamedTuple):
    T: str
    option: str  # -P or --rho
    grid: str
    sheet: str | None
    phase: str | None
    extras: Sequence[str]
    datum: str | None
    skip_missing: bool


def run(subjects: Sequence[Subject], eos: Sequence[str], options: Options, destination: Destination) -> None:
    by_density = options.option == "--rho"
    if by_density and options.phase:
        raise InputError(
            "--phase chooses a root at a given pressure, and a density has only one. Use -P, or leave it out"
        )
    check_one_from_input(options.T, options.grid)
    other = read_grid(options.grid, options.option, destination, options.sheet)
    T = read_grid(options.T, "-T", destination, options.sheet)
    cases, branch = GridCases({"T": T, "rho" if by_density else "P": other}), parse_branch(options.phase)
    extras = [name for name in extra_names(options.extras, [*EXTRAS, "cp", "Z"]) if name in EXTRAS]
    models = bind(subjects, eos, destination)
    for model in models:
        if model.fluid is None and not model.has_scale:
            raise InputError(f"{model.spec.label} needs a fluid here. Name one, such as methane")
        model.require_scale()
    total = cases.size * len(models)
    solving = start_run(destination, total, options.skip_missing, cases.units.values())
    columns, footer = [*COLUMNS, *(EXTRAS[name] for name in extras)], Footer(destination, extras, options.datum)
    sources = [Source(model, footer.datum) for model in models]
    layout = Layout(columns, len(models), destination, list(cases.grids))
    is_one_table = total == len(models) > 1

    def blocks() -> Iterator[Block]:
        for source in sources:
            model = source.model
            footer.start(source, is_one_table)
            calculate = partial(single_phases, source.phases, branch)
            for rows in solving.solve(model, cases, calculate, molar_mass=model.molar_mass):
                notices = footer.empty_cell_notices(model, rows.T)
                if not notices and model.fluid and model.fluid.cp_ideal:
                    notices = cautions.about_heat_capacity(model, rows.T)
                solving.warn(notices)
                if footer.accuracy:
                    footer.accuracy.add(source.truth, {"rho": density_errors(source, rows, branch)})
                values = cells(source, rows, branch, columns)
                yield layout.block(names_of(model), values, model.molar_mass, "" if is_one_table else footer.text())
        solving.finish()

    charts = []
    if destination.plot:
        from eoscli.commands.state.charts import state_charts

        charts = state_charts(sources, cases, branch, destination)
    destination.write_table(layout.table(blocks(), footer.text if is_one_table else None), charts)
    footer.tell(len(models))
