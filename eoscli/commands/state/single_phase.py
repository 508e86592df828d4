"""The table of a pure fluid's single phases, at grids of T and P or on the equation's own isotherms."""

from collections.abc import Iterator, Sequence
from functools import partial

from eoscli.calculations.cases import GridCases
from eoscli.calculations.single_phase import single_phases
from eoscli.commands.shared.case_source import CaseSource
from eoscli.commands.shared.columns import extra_names
from eoscli.commands.shared.footer import Footer
from eoscli.commands.shared.layout import Layout, names_of, start_run
from eoscli.commands.shared.source import Source
from eoscli.commands.shared.subjects import bind_with_scales
from eoscli.commands.state.columns import COLUMNS, EXTRAS, cells, real_pressures
from eoscli.errors import InputError, note
from eoscli.output.destination import Destination
from eoscli.output.table import Block
from eoscli.solvers.pure.single_phase import LIQUID, UNSTABLE
from eoscli.systems import cautions
from eoscli.systems.phases import parse_branch

_INSIDE_THE_DOME = (
    "the unstable rows lie inside the dome, where the equation's own isotherm is no real state. "
    "For the two phases that are stable there, use --phase stable"
)


def run(
    cases_source: CaseSource, phase: str | None, extra_texts: Sequence[str], datum: str | None, destination: Destination
) -> None:
    cases, options = cases_source.cases, cases_source.options
    assert isinstance(cases, GridCases)
    if "rho" in cases.grids and parse_branch(phase):
        raise InputError(
            "--phase chooses a root at a given pressure, and a density has only one. Use -P, or leave it out"
        )
    branch = parse_branch(phase)
    known = [*EXTRAS, *(column.name for column in COLUMNS)]
    asked = extra_names(extra_texts, known)
    extras = [name for name in asked if name in EXTRAS]
    models = bind_with_scales(cases_source.subjects, options.eos, destination)
    total = cases.size * len(models)
    solving = start_run(destination, total, options.skip_missing, cases.units.values())
    columns, footer = [*COLUMNS, *(EXTRAS[name] for name in extras)], Footer(destination, asked, datum, len(models))
    sources = [Source(model, footer.datum) for model in models]
    layout = Layout(columns, len(models), destination, list(cases.grids), asked)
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
                is_liquid = (rows.kind == LIQUID) | (branch == "liquid")
                footer.add_phases(source, rows.T, real_pressures(rows, branch), rows.state.rho, is_liquid, branch)
                if (rows.kind == UNSTABLE).any() and not destination.plot:
                    solving.warn([note(_INSIDE_THE_DOME)])
                values = cells(source, rows, branch, columns)
                yield layout.block(names_of(model), values, model.molar_mass, "" if is_one_table else footer.text())
        solving.finish()
        footer.finish()

    charts = []
    if destination.plot:
        from eoscli.commands.state.charts import state_charts

        charts = state_charts(sources, cases_source, branch, destination)
    destination.write_table(layout.table(blocks(), footer.text if is_one_table else None), charts)
    footer.tell()
