"""The table of a pure fluid's single phases, at grids of T and P or on the equation's own isotherms."""

from collections.abc import Iterator, Sequence
from functools import partial

from eoscli.calculations.cases import GridCases
from eoscli.calculations.single_phase import single_phases
from eoscli.commands.shared.case_source import CaseSource
from eoscli.commands.shared.columns import extra_names
from eoscli.commands.shared.fluid_table import FluidTable
from eoscli.commands.shared.footer import Footer
from eoscli.commands.shared.layout import Layout, start_run
from eoscli.commands.shared.source import Source
from eoscli.commands.shared.subjects import bind_with_scales
from eoscli.commands.state.columns import COLUMNS, EXTRAS, cells, real_pressures
from eoscli.errors import InputError, note
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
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
    branch = parse_branch(phase)
    if "rho" in cases.grids and branch:
        raise InputError(
            "--phase chooses a root at a given pressure, and a density has only one. Use -P, or leave it out"
        )
    known = [*EXTRAS, *(column.name for column in COLUMNS)]
    asked = extra_names(extra_texts, known)
    extras = [name for name in asked if name in EXTRAS]
    models = bind_with_scales(cases_source.subjects, options.eos, destination)
    total = cases.size * len(models)
    solving = start_run(destination, total, options.skip_missing, cases.units.values())
    columns, footer = [*COLUMNS, *(EXTRAS[name] for name in extras)], Footer(destination, asked, datum, len(models))
    layout = Layout(columns, len(models), destination, list(cases.grids), asked)
    table = FluidTable(models, total, layout, footer, solving, destination)

    def cells_of(source: Source) -> Iterator[list[Array]]:
        model, calculate = source.model, partial(single_phases, source.phases, branch)
        for rows in solving.solve(model, cases, calculate, molar_mass=model.molar_mass):
            notices = footer.empty_cell_notices(model, rows.T)
            if not notices and model.fluid and model.fluid.cp_ideal:
                notices = cautions.about_heat_capacity(model, rows.T)
            solving.warn(notices)
            is_liquid = (rows.kind == LIQUID) | (branch == "liquid")
            footer.add_phases(source, rows.T, real_pressures(rows, branch), rows.state.rho, is_liquid, branch)
            if (rows.kind == UNSTABLE).any() and not destination.plot:
                solving.warn([note(_INSIDE_THE_DOME)])
            yield cells(source, rows, branch, columns)

    charts = []
    if destination.plot:
        from eoscli.commands.state.charts import state_charts

        charts = state_charts(table.sources, cases_source, branch, destination)
    table.write(cells_of, charts)
