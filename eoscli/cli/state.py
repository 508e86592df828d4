"""eoscli state"""

from typing import Annotated

import typer

from eoscli.cli import options as o
from eoscli.errors import InputError

EXAMPLES = o.examples(
    "state methane -T 150,200,300 -P 5bar,50bar",
    "state CO2 -T 280 --rho 50kg/m3:950kg/m3:10 --units bar,kg/m3",
)


def state(
    fluids: o.RequiredFluids,
    eos: o.Eos = None,
    temperatures: o.Temperatures = None,
    pressures: o.Pressures = None,
    densities: Annotated[
        list[str] | None,
        typer.Option("--rho", metavar="GRID", help="Densities, instead of pressures. Bare values are in mol/m3."),
    ] = None,
    skip_missing: o.SkipMissing = False,
    output: o.Output = None,
    file_format: o.Format = None,
    units: o.Units = None,
    digits: o.Digits = None,
    plot: o.Plot = None,
    quiet: o.Quiet = False,
) -> None:
    """Tabulate the stable phase at each T and P.

    With --rho, the equation's own isotherm instead, loop included. Residual properties are relative to the ideal gas
    at the same T and P.
    """
    T, (option, grid) = o.single("-T", temperatures), o.one_of({"-P": pressures, "--rho": densities})
    if T is None or grid is None:
        raise InputError("state needs -T, and -P or --rho, as in: eoscli state methane -T 300 -P 1bar")
    from eoscli.output.destination import Destination
    from eoscli.reports.state.table import run

    destination = Destination(output, file_format, o.items(units), digits, quiet, plot)
    run(fluids, eos or [], T, option, grid, skip_missing, destination)
