"""eoscli alpha"""

from typing import Annotated

import typer

from eoscli.commands.shared import options as o

EXAMPLES = o.examples(
    "alpha hexane --eos srk --tr 0.5:2:7",
    "alpha --eos srk:alpha=boston-mathias,m=0.6 --check",
)


def alpha(
    fluids: o.Fluids = None,
    eos: o.Eos = None,
    tr: o.Tr = None,
    check: Annotated[
        bool,
        typer.Option("--check", help="Report where alpha is inconsistent, for T_r from 0.01 to 10000 or across --tr."),
    ] = False,
    sheet: o.Sheet = None,
    output: o.Output = None,
    file_format: o.Format = None,
    units: o.Units = None,
    digits: o.Digits = None,
    plot: o.Plot = None,
    axes: o.Axes = None,
    quiet: o.Quiet = False,
) -> None:
    """Tabulate or check a model's alpha function.

    h_alpha = alpha - T_r alpha' and C_alpha = -T_r alpha'' set the residual enthalpy and heat capacity.
    """
    from eoscli.commands.alpha.table import run
    from eoscli.commands.shared.subjects import read_grid, read_subjects
    from eoscli.output.destination import Destination

    text, sheet_name = o.single("--tr", tr), o.single("--sheet", sheet)
    with Destination(output, file_format, o.items(units), digits, quiet, plot, axes) as destination:
        grid = None if text is None else read_grid(text, "--tr", destination, sheet_name)
        run(read_subjects(fluids or [], destination, sheet_name), eos or [], grid, check, destination)
