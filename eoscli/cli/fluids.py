"""eoscli fluids"""

from typing import Annotated

import typer

from eoscli.cli import options as o

EXAMPLES = o.examples("fluids", "fluids R744", "fluids methane -o my-fluid.yaml")


def fluids(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="The fluid to print.", show_default=False)
    ] = None,
    output: o.Output = None,
    file_format: o.Format = None,
    units: o.Units = None,
    digits: o.Digits = None,
    quiet: o.Quiet = False,
) -> None:
    """List the bundled fluids, or print one as YAML to edit."""
    from eoscli.output.destination import YAML_ONLY, Destination
    from eoscli.reports.catalogue import list_fluids, show_fluid

    if name is None or name.lower() == "all":
        list_fluids(Destination(output, file_format, o.items(units), digits, quiet))
    else:
        show_fluid(name, Destination(output, file_format, formats=YAML_ONLY))
