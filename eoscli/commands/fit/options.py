"""eoscli fit"""

from typing import Annotated

import typer

from eoscli.commands.shared import options as o
from eoscli.constants import TABLE_FORMATS
from eoscli.errors import InputError

EXAMPLES = o.examples(
    "fit argon --eos vdw --vary beta --to P_sat --reduced",
    "fit methanol --eos pr:alpha=twu --vary L,M,N,shift -o methanol-pr.yaml",
    "fit acetone --eos soft --vary A,B,C,L,M,N,shift --plot fit.png",
    "fit ethane propane butane --eos srk --vary m --each -o m.csv",
)
_FORMATS = (*TABLE_FORMATS, "yaml")
_USUAL = ("m", "shift", "beta", "L", "M", "N", "A", "B", "C", "sigma_angstrom", "epsilon_k", "kij", "g12", "g21")


def fit(
    fluids: o.RequiredFluids,
    vary: Annotated[list[str], o.choice("--vary", "NAME,...", "The parameters to fit.", *_USUAL)],
    eos: Annotated[list[str] | None, o.model_option("The model to start from. [default: pr]")] = None,
    to: Annotated[
        list[str] | None,
        o.choice(
            "--to",
            "PROPERTY,...",
            "P_sat, rho_l, rho_v, dH_vap, cp_l; for a binary, P and y1. [default: the first four; P]",
            *("P_sat", "rho_l", "rho_v", "dH_vap", "cp_l", "P", "y1"),
        ),
    ] = None,
    data: o.Data = None,
    sheet: o.Sheet = None,
    columns: o.Columns = None,
    tr_range: o.TrRange = None,
    temperature: o.DataTemperature = None,
    pressure: o.DataPressure = None,
    each: Annotated[
        bool, typer.Option("--each", help="Fit each fluid on its own, instead of one set for all.")
    ] = False,
    weights: Annotated[
        list[str] | None, typer.Option("--weights", metavar="PROPERTY=W,...", help="Weights in the loss. [default: 1]")
    ] = None,
    loss: Annotated[
        str, o.choice("--loss", "LOSS", "aad or squares, of the relative deviations.", "aad", "squares")
    ] = "aad",
    reduced: o.ReducedData = False,
    prefer_consistent: Annotated[
        bool,
        typer.Option("--prefer-consistent", help="Take a set that passes 'alpha --check' if it fits nearly as well."),
    ] = False,
    output: Annotated[
        str | None,
        typer.Option("-o", "--output", metavar="FILE", help="FILE.yaml gets a model for --eos; FILE.csv the table."),
    ] = None,
    file_format: Annotated[
        str | None, o.choice("--format", "FORMAT", "As for other tables, or yaml for the model.", *_FORMATS)
    ] = None,
    units: o.Units = None,
    digits: o.Digits = None,
    plot: o.Plot = None,
    axes: o.Axes = None,
    quiet: o.Quiet = False,
) -> None:
    """Fit a model's parameters to saturation data, or to the data of a binary mixture.

    No starting values are needed. The result has standard errors, and the deviations before and after.
    """
    from eoscli.commands.fit.request import FitOptions
    from eoscli.commands.shared.subjects import pure_fluids, read_specs, read_subjects
    from eoscli.output.destination import Destination

    options = FitOptions(o.items(vary), o.items(to), o.items(weights), loss, each, reduced, prefer_consistent)
    with Destination(output, file_format, o.items(units), digits, quiet, plot, axes, _FORMATS) as destination:
        subjects = read_subjects(fluids, destination, None if data else o.single("--sheet", sheet))
        pure = pure_fluids(subjects)
        source = o.data_source(pure, destination, data, sheet, columns, tr_range, temperature, pressure)
        spec, *others = read_specs(eos or [], destination)
        if others:
            raise InputError(f"--eos is given {len(others) + 1} times, and a fit starts from one model. Give it once")
        if source.is_binary:
            from eoscli.commands.fit.binary import run
        else:
            from eoscli.commands.fit.pure import run
        run(pure, spec, source, options, destination)
