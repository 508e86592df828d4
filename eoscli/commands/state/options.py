"""eoscli state"""

from typing import Annotated

import typer

from eoscli.commands.shared import options as o
from eoscli.errors import InputError

EXAMPLES = o.examples(
    "state methane -T 150,200,300 -P 5bar,50bar",
    "state water --eos best -T 400degC -P 1bar:100bar:log=5 --with h,s,w --units metric",
    "state CO2 -T 270,290,310 --rho 20kg/m3:1100kg/m3:200 -o isotherms.csv --plot isotherms.png --axes P:v",
)
_EXTRAS = ("h", "u", "s", "v", "cv", "w", "mu_JT", "error")


def state(
    fluids: o.Fluids = None,
    eos: o.Eos = None,
    temperatures: o.Temperatures = None,
    pressures: o.Pressures = None,
    densities: Annotated[
        list[str] | None,
        typer.Option("--rho", metavar="GRID", help="Densities, instead of pressures. Bare values are in mol/m3."),
    ] = None,
    phase: Annotated[
        list[str] | None,
        o.choice("--phase", "PHASE", "liquid or vapour, even where it is only metastable.", "liquid", "vapour"),
    ] = None,
    extras: Annotated[
        list[str] | None, o.choice("--with", "EXTRA,...", f"More columns: {', '.join(_EXTRAS)}.", *_EXTRAS)
    ] = None,
    datum: o.Datum = None,
    amounts: Annotated[list[str] | None, typer.Option("-z", hidden=True)] = None,
    sheet: o.Sheet = None,
    skip_missing: o.SkipMissing = False,
    output: o.Output = None,
    file_format: o.Format = None,
    units: o.Units = None,
    digits: o.Digits = None,
    plot: o.Plot = None,
    axes: o.Axes = None,
    quiet: o.Quiet = False,
) -> None:
    """Tabulate the stable phase of a pure fluid at each T and P.

    With --rho, the equation's own isotherm instead, loop included. Residual properties are relative to the ideal gas
    at the same T and P.
    """
    if amounts:
        raise InputError("state is for pure fluids. For a mixture at T and P, use flash with the same options")
    T, (option, grid) = o.single("-T", temperatures), o.one_of({"-P": pressures, "--rho": densities})
    if T is None or grid is None:
        raise InputError("state needs -T, and -P or --rho, as in: eoscli state methane -T 300 -P 1bar")
    from eoscli.commands.shared.subjects import read_subjects
    from eoscli.commands.state.table import Options, run
    from eoscli.output.destination import Destination

    choices = o.single("--sheet", sheet), o.single("--phase", phase), o.items(extras), o.single("--datum", datum)
    with Destination(output, file_format, o.items(units), digits, quiet, plot, axes) as destination:
        subjects = read_subjects(fluids or [], destination, choices[0])
        run(subjects, eos or [], Options(T, option, grid, *choices, skip_missing), destination)
