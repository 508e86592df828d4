"""eoscli compare"""

from typing import Annotated

import typer

from eoscli.commands.shared import options as o

EXAMPLES = o.examples(
    "compare water --eos pr --eos srk --eos pr-fitted",
    "compare argon ethane --eos vdw:beta=0.5 --reduced --tr-range 0.55:0.98",
    "compare methanol --points -o deviations.csv",
)


def compare(
    fluids: o.RequiredFluids,
    eos: o.Eos = None,
    data: o.Data = None,
    sheet: o.Sheet = None,
    columns: o.Columns = None,
    tr_range: o.TrRange = None,
    temperature: o.DataTemperature = None,
    pressure: o.DataPressure = None,
    points: Annotated[
        bool, typer.Option("--points", help="Give each point's deviation instead of the averages.")
    ] = False,
    reduced: o.ReducedData = False,
    output: o.Output = None,
    file_format: o.Format = None,
    units: o.Units = None,
    digits: o.Digits = None,
    plot: o.Plot = None,
    axes: o.Axes = None,
    quiet: o.Quiet = False,
) -> None:
    """Measure how far models are from saturation data, or from the data of a binary mixture.

    Each AAD is the average absolute deviation over the n points that the model solves; the others are counted in
    missed. The bundled data come from reference equations and handbook correlations, and are not raw measurements.
    """
    from eoscli.commands.shared.subjects import pure_fluids, read_subjects
    from eoscli.output.destination import Destination

    with Destination(output, file_format, o.items(units), digits, quiet, plot, axes) as destination:
        subjects = read_subjects(fluids, destination, None if data else o.single("--sheet", sheet))
        pure = pure_fluids(subjects)
        source = o.data_source(pure, destination, data, sheet, columns, tr_range, temperature, pressure)
        if source.is_binary:
            from eoscli.commands.compare import binary as of_binaries

            of_binaries.run(pure, eos or [], source, points, reduced, destination)
        else:
            from eoscli.commands.compare.pure import run

            run(subjects, eos or [], source, points, reduced, destination)
