"""The table of single-phase states."""

from collections.abc import Iterator, Sequence

from eoscli.errors import InputError
from eoscli.output.destination import Destination
from eoscli.output.table import Block
from eoscli.reading.tables.grid import check_row_count, parse_grid
from eoscli.reports.state.charts import state_charts
from eoscli.reports.state.grid import COLUMNS, StateGrid
from eoscli.reports.subjects import Layout, Skipped, heat_capacity_notices, read_models
from eoscli.units.units import Dimension


def run(
    fluids: Sequence[str],
    eos: Sequence[str],
    T: str,
    option: str,
    grid: str,
    skip_missing: bool,
    destination: Destination,
) -> None:
    by_density = option == "--rho"
    if T == grid == "-":
        raise InputError("only one grid can come from standard input. Put the other in a file, and give @FILE")
    other = parse_grid(grid, option, Dimension.DENSITY if by_density else Dimension.PRESSURE)
    request = StateGrid(parse_grid(T, "-T", Dimension.TEMPERATURE), other, by_density)
    models = read_models(fluids, eos, destination)
    for model in models:
        model.require_scale()
    check_row_count(request.size * len(models))
    layout = Layout(COLUMNS, models, destination)

    def blocks() -> Iterator[Block]:
        skipped = Skipped()
        for model in models:
            for values, failure, asked in request.solve(model):
                if failure.any():
                    if not skip_missing:
                        row = int(failure.nonzero()[0][0])
                        given = f"rho = {asked[row]:.12g} mol/m3" if by_density else f"P = {asked[row]:.12g} Pa"
                        raise model.no_solution(f"T = {values[0][row]:.12g} K, {given}", failure[row])
                    skipped.add(model, failure)
                    values = [array[failure == 0] for array in values]
                destination.warnings.add(model.temperature_notices(values[0] / model.equation.Tc, saturated=False))
                if model.fluid and model.fluid.cp_ideal:
                    destination.warnings.add(heat_capacity_notices(model, values[0]))
                yield layout.block(model, values)
        destination.warnings.add(skipped.notices("left out"))

    charts = state_charts(models, request, destination.units) if destination.plot else []
    destination.write_table(layout.table(blocks()), charts)
