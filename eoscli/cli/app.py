"""The commands, gathered into one program."""

from typing import Annotated

import typer

import eoscli
from eoscli.cli import alpha, compare, critical, fit, fluids, models, state, vle
from eoscli.cli.options import examples

# Plain help: Rich's would take as long to import as a whole table takes to work out.
app = typer.Typer(
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    epilog=examples("vle methane", "compare water --eos pr --eos pr-fitted", "vle --help"),
)


def _show_version(asked: bool) -> None:
    if asked:
        typer.echo(f"eoscli {eoscli.__version__}")
        raise typer.Exit


@app.callback()
def _program(
    version: Annotated[
        bool, typer.Option("--version", help="Show the version and exit.", callback=_show_version, is_eager=True)
    ] = False,
) -> None:
    """Vapour-liquid equilibrium of pure fluids, from any equation of state."""


for _module in (vle, critical, state, alpha, compare, fit, fluids, models):
    app.command(epilog=_module.EXAMPLES)(getattr(_module, _module.__name__.rpartition(".")[2]))
