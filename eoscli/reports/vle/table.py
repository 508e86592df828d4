"""The saturation table."""

import os
from collections.abc import Iterator, Sequence
from math import ceil

import numpy as np

from eoscli.assembly.model import Model
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array, quiet
from eoscli.output import messages
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart
from eoscli.output.table import Block
from eoscli.reading.tables.grid import Grid, check_row_count, listed, parse_grid
from eoscli.reports.subjects import Layout, Skipped, heat_capacity_notices, index_blocks, read_models
from eoscli.reports.vle.columns import SaturationColumns, extra_names
from eoscli.solvers.pure import saturation
from eoscli.units.units import Dimension

_DIMENSIONS = {"--tr": None, "-T": Dimension.TEMPERATURE, "-P": Dimension.PRESSURE}
_STEPS_IN_TC = 20


class _Request:
    """The temperatures or pressures that were asked for."""

    def __init__(self, option: str, text: str | None) -> None:
        self.option = option
        self._grid = None if text is None else parse_grid(text, option, _DIMENSIONS[option])
        self.is_default = text is None

    def grid(self, model: Model) -> Grid:
        return self._grid or _default_grid(model)

    @quiet
    def solve(self, model: Model, values: Array) -> saturation.Saturated:
        if self.option == "-P":
            return saturation.at_pressure(model.equation, values)
        return saturation.at_temperature(model.equation, values / model.equation.Tc if self.option == "-T" else values)

    def point(self, value: float) -> str:
        return {"--tr": "T_r = {:.12g}", "-T": "T = {:.12g} K", "-P": "P = {:.12g} Pa"}[self.option].format(value)


def _default_grid(model: Model) -> Grid:
    T_triple = model.recipe.constants.get("T_triple") if model.has_scale else None
    lowest = max(T_triple / model.equation.Tc if T_triple else 0.5, (model.stated_range("Tr") or (0, 1))[0])
    first = min(max(ceil(lowest * _STEPS_IN_TC - 1e-9), 1), _STEPS_IN_TC)
    return listed(np.arange(first, _STEPS_IN_TC + 1) / _STEPS_IN_TC)


def run(
    fluids: Sequence[str],
    eos: Sequence[str],
    option: str,
    grid: str | None,
    extras: Sequence[str],
    reduced: bool,
    skip_missing: bool,
    destination: Destination,
) -> None:
    extras = extra_names(extras)
    request = _Request(option, grid)
    models = read_models(fluids, eos, destination)
    reduced = reduced or not (fluids or all(model.has_scale for model in models))
    for model in models:
        if option != "--tr" and model.fluid is None and not model.has_scale:
            raise InputError(f"{option} needs a fluid. Name one, or give reduced temperatures with --tr")
        if option != "--tr" or not reduced:
            model.require_scale()
    check_row_count(request.grid(models[0]).size * len(models))
    columns = SaturationColumns(extras, reduced)
    layout = Layout(columns.columns, models, destination)

    def blocks() -> Iterator[Block]:
        skipped = Skipped()
        for model in models:
            grid = request.grid(model)
            footer = _accuracy(model) if destination.is_watched and not destination.quiet else ""
            for indices in index_blocks(grid.size):
                asked = grid.at(indices)
                state = request.solve(model, asked)
                values, Tr = columns.values(model, state), state.Tr
                if state.failure.any():
                    if not (skip_missing or request.is_default):
                        row = int(state.failure.nonzero()[0][0])
                        remedy = ". Use --skip-missing to leave such rows out" if grid.size > 1 else ""
                        raise model.no_solution(request.point(asked[row]), state.failure[row], remedy)
                    skipped.add(model, state.failure)
                    values, Tr = [array[state.failure == 0] for array in values], Tr[state.failure == 0]
                destination.warnings.add(model.temperature_notices(Tr, saturated=True))
                if "cp" in extras:
                    destination.warnings.add(heat_capacity_notices(model, Tr * model.equation.Tc))
                yield layout.block(model, values, footer)
        destination.warnings.add(skipped.notices("left out"))

    charts = _charts(models, request, reduced, "molecular" in extras, destination) if destination.plot else []
    destination.write_table(layout.table(blocks()), charts)
    # With the table in a file, the person at the terminal still learns how far to trust it.
    in_file = not destination.is_terminal and os.isatty(1) and not destination.quiet
    if in_file and len(models) == 1 and (accuracy := _accuracy(models[0])):
        messages.say("note", accuracy)


def _accuracy(model: Model) -> str:
    from eoscli.analysis.deviations import compare
    from eoscli.reading.tables.data import reference_data

    names = ("P_sat", "rho_l", "rho_v", "dH_vap")
    data = reference_data(model.fluid, names) if model.fluid and model.has_scale else None
    if data is None:
        return ""
    found = compare(model.equation, model.fluid, data, reduced=False)
    if not found.solved:
        return "No AAD from reference data: the model has no answer at any of their temperatures"
    aads = ", ".join(f"{name} {found.aad(name):.{2 if found.aad(name) < 1 else 1}f}%" for name in names)
    return f"AAD from reference data: {aads}" + (f" ({found.missed} points missed)" if found.missed else "")


def _charts(
    models: Sequence[Model], request: _Request, reduced: bool, molecular: bool, destination: Destination
) -> list[Chart]:
    from eoscli.reading.tables.data import reference_data
    from eoscli.reports.vle.charts import Curve, saturation_charts

    curves = []
    for model in models:
        grid = request.grid(model)
        state = request.solve(model, grid.at(np.linspace(0, grid.size - 1, 1000).astype(int)))
        Tr = state.Tr[state.failure == 0]
        low, high = (Tr.min(), Tr.max()) if len(Tr) else (1.0, 1.0)
        data = reference_data(model.fluid) if model.fluid and model.has_scale else None
        if data:
            own_Tr = data.T / (data.fluid.constants["Tc"] if reduced else model.equation.Tc)
            if request.is_default:
                low = min(low, own_Tr.min())
            elif low < high:
                data = data.where((own_Tr >= low - 1e-6) & (own_Tr <= high + 1e-6))
        curves.append(Curve(model, low, high if low < high else 1.0, data))
    return saturation_charts(curves, "molecular" if molecular else "reduced" if reduced else "si", destination.units)
