"""eoscli vle"""

from typing import Annotated

import typer

from eoscli.cli import options as o

EXAMPLES = o.examples(
    "vle methane",
    "vle water -P 1atm --units degC,bar,kg/m3,kJ/kg",
    "vle R134a --eos pr-fitted -T -20degC:60degC:9 -o r134a.csv",
    "vle --eos vdw:beta=0.7 --tr 0.6,0.8,1 --with Z,spinodal",
)


def vle(
    fluids: o.Fluids = None,
    eos: o.Eos = None,
    tr: o.Tr = None,
    temperatures: o.Temperatures = None,
    pressures: o.Pressures = None,
    extras: Annotated[
        list[str] | None,
        typer.Option("--with", metavar="EXTRA,...", help="More columns: Z, dS_vap, dP_dT, cp, spinodal, molecular."),
    ] = None,
    reduced: Annotated[bool, typer.Option("--reduced", help="Divide by the model's critical values.")] = False,
    skip_missing: o.SkipMissing = False,
    output: o.Output = None,
    file_format: o.Format = None,
    units: o.Units = None,
    digits: o.Digits = None,
    plot: o.Plot = None,
    quiet: o.Quiet = False,
) -> None:
    """Tabulate P_sat, rho_l, rho_v and dH_vap.

    By default in round steps of T_r, from the triple point to the critical point. Without a fluid, in reduced units.
    """
    option, grid = o.one_of({"--tr": tr, "-T": temperatures, "-P": pressures})
    from eoscli.output.destination import Destination
    from eoscli.reports.vle.table import run

    destination = Destination(output, file_format, o.items(units), digits, quiet, plot)
    run(fluids or [], eos or [], option, grid, o.items(extras), reduced, skip_missing, destination)
