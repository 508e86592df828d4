"""The commands, gathered into one program."""

import re
from collections.abc import Sequence
from importlib import import_module
from itertools import pairwise
from typing import Annotated

import typer

import eoscli
from eoscli.commands.shared.options import examples
from eoscli.errors import InputError
from eoscli.output.messages import say

# Each has a module commands/NAME/options.py, with a function of the same name and its EXAMPLES.
COMMANDS = ("vle", "critical", "state", "binary", "envelope", "flash", "alpha", "compare", "fit", "fluids", "models")
EXAMPLES = examples(
    "vle water --eos best", "binary ethanol water --eos best -P 1atm", "compare water --eos pr,soft", "vle --help"
)
_TAKE_THE_LAST = ("-o", "--output"), ("--format",), ("--plot",), ("--digits",), ("--axes",), ("--loss",)
_OTHER_WORDS = {
    "bubble": "Use envelope with -T or -P, which gives bubble and dew points, or flash with -Q 0",
    "dew": "Use envelope with -T or -P, which gives bubble and dew points, or flash with -Q 1",
    "azeotrope": "Use binary with --azeotropes",
}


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


def check_arguments(arguments: Sequence[str]) -> None:
    """Catch what Typer would take in silence, or refuse with no hint."""
    if arguments and arguments[0] in _OTHER_WORDS:
        raise InputError(f"there is no command {arguments[0]}. {_OTHER_WORDS[arguments[0]]}")
    for word, following in pairwise([*arguments, ""]):
        if (word == "-h" and re.match(r"[-+]?\.?\d|@|-$", following)) or re.match(r"-h=?[-+]?\.?\d", word):
            raise InputError("-h is the help. For an enthalpy, use -H")
    if not {"-q", "--quiet"} & set(arguments):
        for spellings in _TAKE_THE_LAST:
            if (count := sum(word.partition("=")[0] in spellings for word in arguments)) > 1:
                say("warning", f"{spellings[0]} is given {count} times, and only the last is used")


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
