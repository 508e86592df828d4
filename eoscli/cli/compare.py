"""eoscli compare"""

from typing import Annotated

import typer

from eoscli.cli import options as o

EXAMPLES = o.examples(
    "compare water --eos pr --eos srk --eos pr-fitted",
    "compare argon ethane --eos vdw:beta=0.5 --reduced --tr-range 0.55:0.98",
    "compare methanol --points -o deviations.csv",
)


def compare(
    fluids: o.RequiredFluids,
    eos: o.Eos = None,
    data: o.Data = None,
    tr_range: o.TrRange = None,
    points: Annotated[
        bool, typer.Option("--points", help="Give each point's deviation instead of the averages.")
    ] = False,
    reduced: o.ReducedData = False,
    output: o.Output = None,
    file_format: o.Format = None,
    units: o.Units = None,
    digits: o.Digits = None,
    plot: o.Plot = None,
    quiet: o.Quiet = False,
) -> None:
    """Measure how far models are from saturation data.

    Each AAD is the average absolute deviation over the n points that the model solves; the others are counted in
    missed. The bundled data come from reference equations of state, and are not raw measurements.
    """
    from eoscli.output.destination import Destination
    from eoscli.reports.compare import run

    destination = Destination(output, file_format, o.items(units), digits, quiet, plot)
    run(fluids, eos or [], o.single("--data", data), tr_range, points, reduced, destination)
