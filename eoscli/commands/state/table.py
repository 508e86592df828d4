"""The table of single-phase states."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from eoscli.commands.shared.footer import Footer
from eoscli.commands.shared.layout import Layout, Skipped, names_of
from eoscli.commands.shared.subjects import Subject, bind, check_one_from_input, read_grid
from eoscli.commands.state.grid import COLUMNS, EXTRAS, StateGrid
from eoscli.commands.vle.columns import Source, extra_names
from eoscli.errors import InputError
from eoscli.output.destination import Destination
from eoscli.output.table import Block
from eoscli.reading.tables.grid import KINDS, check_row_count
from eoscli.solvers.pure.single_phase import Phase
from eoscli.systems import cautions
from eoscli.systems.model import first_failure
from eoscli.systems.phases import parse_branch
from eoscli.units.units import Dimension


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
    kind = KINDS[options.option]
    other = read_grid(options.grid, options.option, destination, options.sheet)
    T = read_grid(options.T, "-T", destination, options.sheet)
    request = StateGrid(T, other, by_density, parse_branch(options.phase))
    units = destination.units.falling_back_on([T.unit, other.unit])
    extras = [name for name in extra_names(options.extras, [*EXTRAS, "cp", "Z"]) if name in EXTRAS]
    models = bind(subjects, eos, destination)
    for model in models:
        if model.fluid is None and not model.has_scale:
            raise InputError(f"{model.spec.label} needs a fluid here. Name one, such as methane")
        model.require_scale()
    total = request.size * len(models)
    check_row_count(total)
    columns, footer = [*COLUMNS, *(EXTRAS[name] for name in extras)], Footer(destination, extras, options.datum)
    sources = [Source(model, footer.datum) for model in models]
    layout = Layout(columns, len(models), destination, (0, 3 if by_density else 1))
    is_one_table = total == len(models) > 1

    def blocks() -> Iterator[Block]:
        skipped, done = Skipped(units), 0
        for source in sources:
            model = source.model
            footer.start(source, is_one_table)
            for states in request.solve(source):
                done, failure, kept = done + len(states.T), states.failure, states.failure == 0
                destination.progress(model.title, done / total)
                if failure.any() and not options.skip_missing:
                    row = first_failure(failure)
                    given = units.show(states.asked[row], kind.dimension or Dimension.PRESSURE, model.molar_mass)
                    point = f"T = {units.show(states.T[row], Dimension.TEMPERATURE)}, {kind.role} = {given}"
                    raise model.no_solution(point, failure[row], units=units)
                skipped.add(model, failure)
                destination.warnings.add(cautions.about_phases(model, Phase(*(x[kept] for x in states.state.phase))))
                found = footer.empty_cell_notices(model, states.T[kept])
                has_cp = model.fluid and model.fluid.cp_ideal
                destination.warnings.add(
                    found or (cautions.about_heat_capacity(model, states.T[kept]) if has_cp else [])
                )
                if footer.accuracy:
                    footer.accuracy.add(source.truth, {"rho": states.errors()[kept]})
                values = [array[kept] for array in states.values(columns)]
                yield layout.block(names_of(model), values, model.molar_mass, "" if is_one_table else footer.text())
        destination.warnings.add(skipped.notices("left out"))

    charts = []
    if destination.plot:
        from eoscli.commands.state.charts import state_charts

        charts = state_charts(sources, request, destination)
    destination.write_table(layout.table(blocks(), footer.text if is_one_table else None), charts)
    footer.tell(len(models))
