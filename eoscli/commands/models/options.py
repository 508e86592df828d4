"""eoscli models"""

from typing import Annotated

import typer

from eoscli.commands.shared import completion
from eoscli.commands.shared import options as o
from eoscli.constants import DEFAULT_MODEL

EXAMPLES = o.examples(
    "models",
    "models srk -o my-eos.yaml",
    "models patel-teja --fluid water",
    "models best --pairs ethanol,water,toluene",
    "models reference --fluid argon -o argon.yaml",
)


def models(
    name: Annotated[str | None, o.argument("[NAME]", "The model to print.", completion.models)] = None,
    fluid: Annotated[
        str | None,
        typer.Option(
            "--fluid",
            metavar="FLUID",
            help="Show each parameter's value for this fluid, and its source. For reference, print its equation.",
            autocompletion=completion.fluids,
        ),
    ] = None,
    pairs: Annotated[
        list[str] | None,
        typer.Option(
            "--pairs", metavar="A,B,...", help="List each pair of these fluids, or of a blend, with its error."
        ),
    ] = None,
    output: o.Output = None,
    file_format: o.Format = None,
    units: o.Units = None,
    digits: o.Digits = None,
    quiet: o.Quiet = False,
) -> None:
    """List the bundled models, or print one as YAML to edit."""
    from eoscli.commands.models import table as catalogue
    from eoscli.output.destination import YAML_ONLY, Destination, extension_of

    if pairs:
        from eoscli.commands.models.pairs import list_pairs

        o.one_of({"--pairs": pairs[:1], "--fluid": [fluid] if fluid else None})
        with Destination(output, file_format, o.items(units), digits, quiet) as destination:
            list_pairs(name or DEFAULT_MODEL, ",".join(pairs), destination)
        return
    model = None if fluid is None else catalogue.bound(DEFAULT_MODEL if name is None else name, fluid)
    wants_table = (file_format or extension_of(output or "") or "yaml").lower() not in ("yaml", "yml")
    if (name is not None and model is None) or (model and model.built.own_file and not wants_table):
        with Destination(output, file_format, quiet=quiet, formats=YAML_ONLY) as destination:
            catalogue.show_model(model.built.own_file or "" if model else name or "", destination)
        return
    with Destination(output, file_format, o.items(units), digits, quiet) as destination:
        if model is None:
            catalogue.list_models(destination)
        else:
            catalogue.resolve_model(model, destination)
