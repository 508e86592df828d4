"""The table of critical constants."""

from collections.abc import Sequence

import numpy as np

from eoscli.assembly.model import Model
from eoscli.constants import R
from eoscli.output.destination import Destination
from eoscli.output.table import Column, Table, block_of_rows
from eoscli.reports.subjects import Layout, read_models
from eoscli.solvers.pure.acentric import acentric_factor
from eoscli.units.units import Dimension

_COLUMNS = (
    Column("T_c", Dimension.TEMPERATURE),
    Column("P_c", Dimension.PRESSURE),
    Column("rho_c", Dimension.DENSITY),
    *map(Column, ("Z_c", "y_c", "lambda", "Omega_a", "Omega_b", "omega")),
)


def critical_constants(model: Model) -> list[float]:
    """The values of the table's columns, with NaN for those that do not apply."""
    equation, critical = model.equation, model.equation.critical
    point = [equation.Tc, equation.Pc, equation.rho_c]
    van_der_waals_form = [critical.eta / 4, critical.theta, critical.theta * critical.p, critical.p]
    return [
        *(point if model.has_scale else [np.nan] * 3),
        equation.Pc / (equation.rho_c * R * equation.Tc),
        *(van_der_waals_form if equation.alpha else [np.nan] * 4),
        acentric_factor(equation),
    ]


def run(fluids: Sequence[str], eos: Sequence[str], destination: Destination) -> None:
    models = read_models(fluids, eos, destination)
    for model in models if fluids else []:
        model.require_scale()
    layout = Layout(_COLUMNS, models, destination)
    table = layout.table(layout.block(model, list(np.array(critical_constants(model))[:, None])) for model in models)
    destination.write_table(_as_one_table(table) if len(models) > 1 and destination.format == "table" else table)


def _as_one_table(table: Table) -> Table:
    """For people: a row for each pair, led by its names."""
    rows = [[*block.columns[-2:], *(cells[0] for cells in block.columns[:-2])] for block in table.blocks]
    return Table([*table.headings[-2:], *table.headings[:-2]], [block_of_rows(rows)])
