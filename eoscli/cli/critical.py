"""eoscli critical"""

from eoscli.cli import options as o

EXAMPLES = o.examples(
    "critical methane --eos pr --eos srk", "critical --eos cs-dieterici", "critical ethane --eos kihara"
)


def critical(
    fluids: o.Fluids = None,
    eos: o.Eos = None,
    output: o.Output = None,
    file_format: o.Format = None,
    units: o.Units = None,
    digits: o.Digits = None,
    quiet: o.Quiet = False,
) -> None:
    """Solve for a model's critical point and constants.

    omega is the model's own acentric factor. Cells that do not apply are empty.
    """
    from eoscli.output.destination import Destination
    from eoscli.reports.critical import run

    run(fluids or [], eos or [], Destination(output, file_format, o.items(units), digits, quiet))
