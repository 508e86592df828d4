"""eoscli models"""

from typing import Annotated

import typer

from eoscli.cli import options as o
from eoscli.constants import DEFAULT_MODEL

EXAMPLES = o.examples("models", "models srk -o my-eos.yaml", "models patel-teja --fluid water")


def models(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="The model to print.", show_default=False)
    ] = None,
    fluid: Annotated[
        str | None,
        typer.Option("--fluid", metavar="FLUID", help="Show each parameter's value for this fluid, and its source."),
    ] = None,
    output: o.Output = None,
    file_format: o.Format = None,
    units: o.Units = None,
    digits: o.Digits = None,
    quiet: o.Quiet = False,
) -> None:
    """List the bundled models, or print one as YAML to edit."""
    from eoscli.output.destination import YAML_ONLY, Destination
    from eoscli.reports.catalogue import list_models, resolve_model, show_model

    if name is not None and fluid is None:
        show_model(name, Destination(output, file_format, formats=YAML_ONLY))
        return
    destination = Destination(output, file_format, o.items(units), digits, quiet)
    if fluid is None:
        list_models(destination)
    else:
        resolve_model(DEFAULT_MODEL if name is None else name, fluid, destination)
