"""eoscli fluids"""

from typing import Annotated

import typer

from eoscli.commands.shared import options as o
from eoscli.errors import InputError

EXAMPLES = o.examples(
    "fluids", "fluids --find acetate", "fluids --blends", "fluids R744", "fluids methane -o my-fluid.yaml"
)


def fluids(
    name: Annotated[str | None, o.argument("[NAME]", "The fluid or blend to print; or all, or catalogue.")] = None,
    find: Annotated[
        str | None,
        typer.Option("--find", metavar="TEXT", help="List those with TEXT in a name, formula or CAS number."),
    ] = None,
    blends: Annotated[bool, typer.Option("--blends", help="List the blends instead.")] = False,
    output: o.Output = None,
    file_format: o.Format = None,
    units: o.Units = None,
    digits: o.Digits = None,
    quiet: o.Quiet = False,
) -> None:
    """List the bundled fluids or blends, or print one as YAML to edit."""
    from eoscli.commands.fluids.table import list_blends, list_fluids, show_fluid
    from eoscli.output.destination import YAML_ONLY, Destination

    if name is not None and name.lower() not in ("all", "catalogue", "catalog"):
        if find is not None or blends:
            raise InputError("--find and --blends are for lists. Leave them out, or leave the name out")
        with Destination(output, file_format, quiet=quiet, formats=YAML_ONLY) as destination:
            show_fluid(name, destination)
        return
    with Destination(output, file_format, o.items(units), digits, quiet) as destination:
        if blends:
            list_blends(find, destination)
        else:
            list_fluids(name or "catalogue", find, destination)
