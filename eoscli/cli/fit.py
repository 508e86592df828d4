"""eoscli fit"""

from typing import Annotated

import typer

from eoscli.cli import options as o
from eoscli.constants import DEFAULT_MODEL

EXAMPLES = o.examples(
    "fit argon --eos vdw --vary beta --to P_sat --reduced",
    "fit methanol --eos pr:alpha=twu --vary L,M,N,shift -o methanol-pr.yaml",
    "fit ethane propane butane --eos srk --vary m --each -o m.csv",
)


def fit(
    fluids: o.RequiredFluids,
    vary: Annotated[list[str], typer.Option("--vary", metavar="NAME,...", help="The parameters to fit.")],
    eos: Annotated[
        list[str] | None, typer.Option("--eos", metavar="MODEL", help="The model to start from. [default: pr]")
    ] = None,
    to: Annotated[
        list[str] | None,
        typer.Option(
            "--to", metavar="PROPERTY,...", help="P_sat, rho_l, rho_v, dH_vap, cp_l. [default: the first four]"
        ),
    ] = None,
    data: o.Data = None,
    tr_range: o.TrRange = None,
    each: Annotated[
        bool, typer.Option("--each", help="Fit each fluid on its own, instead of one set for all.")
    ] = False,
    weights: Annotated[
        list[str] | None, typer.Option("--weights", metavar="PROPERTY=W,...", help="Weights in the loss. [default: 1]")
    ] = None,
    loss: Annotated[
        str, typer.Option("--loss", metavar="LOSS", help="aad or squares, of the relative deviations.")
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
        str | None, typer.Option("--format", metavar="FORMAT", help="table, csv, tsv, json, or yaml for the model.")
    ] = None,
    digits: o.Digits = None,
    quiet: o.Quiet = False,
) -> None:
    """Fit a model's parameters to saturation data.

    No starting values are needed. The result has standard errors, and the deviations before and after.
    """
    from eoscli.output.destination import TABLE_FORMATS, Destination
    from eoscli.reports.fit.request import FitRequest
    from eoscli.reports.fit.table import run

    destination = Destination(output, file_format, digits=digits, quiet=quiet, formats=(*TABLE_FORMATS, "yaml"))
    data_path = o.single("--data", data)
    request = FitRequest(
        o.items(vary), o.items(to), o.items(weights), loss, data_path, tr_range, each, reduced, prefer_consistent
    )
    run(fluids, o.single("--eos", eos) or DEFAULT_MODEL, request, destination)
