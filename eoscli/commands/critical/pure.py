"""The table of critical constants."""

from collections.abc import Sequence

import numpy as np

from eoscli.commands.shared.layout import Layout, names_of
from eoscli.commands.shared.subjects import Subject, bind
from eoscli.output.destination import Destination
from eoscli.output.table import Column
from eoscli.solvers.pure.acentric import acentric_factor
from eoscli.systems.model import Model
from eoscli.units.units import Dimension

POINT_COLUMNS = (
    Column("T_c", Dimension.TEMPERATURE),
    Column("P_c", Dimension.PRESSURE),
    Column("rho_c", Dimension.DENSITY),
    Column("Z_c"),
)
_OF_THE_FAMILY = ("y_c", "lambda", "Omega_a", "Omega_b")


def _constants(model: Model) -> list[float]:
    """The values of the table's columns, with NaN for those that do not apply."""
    equation, derived = model.equation, model.built.derived
    return [
        *([equation.Tc, equation.Pc, equation.rho_c] if model.has_scale else [np.nan] * 3),
        equation.Z_c,
        *(derived[name].value if name in derived else np.nan for name in _OF_THE_FAMILY),
        acentric_factor(equation),
    ]


def run(subjects: Sequence[Subject], eos: Sequence[str], destination: Destination) -> None:
    models = bind(subjects, eos, destination)
    if subjects:
        for model in models:
            model.require_scale()
    layout = Layout([*POINT_COLUMNS, *map(Column, (*_OF_THE_FAMILY, "omega"))], len(models), destination)
    blocks = (
        layout.block(names_of(model), list(np.array(_constants(model))[:, None]), model.molar_mass)
        for model in destination.progress.over(models, "solving")
    )
    destination.write_table(layout.table(blocks, one_footer=str))
