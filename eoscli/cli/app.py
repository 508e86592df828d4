"""The commands, gathered into one program."""

from collections.abc import Sequence
from importlib import import_module
from typing import Annotated

import typer

import eoscli
from eoscli.commands.shared.options import examples

# Each has a module commands/NAME/options.py, with a function of the same name and its EXAMPLES.
COMMANDS = ("vle", "critical", "state", "binary", "envelope", "flash", "alpha", "compare", "fit", "fluids", "models")
EXAMPLES = examples(
    "vle water --eos best", "binary ethanol water --eos best -P 1atm", "compare water --eos pr,soft", "vle --help"
)


def _show_version(asked: bool) -> None:
    if asked:
        typer.echo(f"eoscli {eoscli.__version__}")
        raise typer.Exit


def _program(
    version: Annotated[
        bool, typer.Option("--version", help="Show the version and exit.", callback=_show_version, is_eager=True)
    ] = False,
) -> None:
    """Vapour-liquid equilibrium of pure fluids and mixtures, from any equation of state."""


def make_app(arguments: Sequence[str]) -> typer.Typer:
    """Typer inspects every command that it is given, so it gets only the one that is about to run."""
    app = typer.Typer(
        callback=_program,
        no_args_is_help=True,
        rich_markup_mode=None,  # Rich's help would take longer to import than a table takes to work out
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
        epilog=EXAMPLES,
    )
    is_listing = list(arguments) in (["-h"], ["--help"])  # which shows no command's options
    for name in [name for name in arguments[:1] if name in COMMANDS] or COMMANDS:
        module = import_module(f"eoscli.commands.{name}.options")
        command = getattr(module, name)
        app.command(name, help=command.__doc__, epilog=module.EXAMPLES)((lambda: None) if is_listing else command)
    return app
