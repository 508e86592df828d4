"""Arguments and options that several commands share."""

from collections.abc import Mapping, Sequence
from typing import Annotated

import typer

from eoscli.errors import InputError

_FLUID_HELP = (
    "A bundled name, alias, formula, refrigerant or CAS number; a YAML file; 'all'; or constants, as in hexane:Tc=507.5"
)

Fluids = Annotated[list[str] | None, typer.Argument(metavar="[FLUID]...", help=_FLUID_HELP, show_default=False)]
RequiredFluids = Annotated[list[str], typer.Argument(metavar="FLUID...", help=_FLUID_HELP, show_default=False)]
Eos = Annotated[
    list[str] | None,
    typer.Option(
        "--eos",
        metavar="MODEL",
        help="A bundled model or a YAML file, as in vdw:beta=0.7. May be repeated. [default: pr]",
    ),
]
# Options that take one value are lists too, so that a second one is refused instead of hiding the first.
Tr = Annotated[
    list[str] | None,
    typer.Option(
        "--tr",
        metavar="GRID",
        help="Reduced temperatures: START:STOP:COUNT, a list A,B,C, @FILE, or - for standard input.",
    ),
]
Temperatures = Annotated[
    list[str] | None,
    typer.Option(
        "-T", "--temperature", metavar="GRID", help="Temperatures, as in -20degC:60degC:9. Bare values are in K."
    ),
]
Pressures = Annotated[
    list[str] | None,
    typer.Option("-P", "--pressure", metavar="GRID", help="Pressures, as in 1bar,2bar,5bar. Bare values are in Pa."),
]
Data = Annotated[
    list[str] | None,
    typer.Option("--data", metavar="FILE", help="Saturation data to use instead of the bundled reference data."),
]
TrRange = Annotated[
    str | None, typer.Option("--tr-range", metavar="LO:HI", help="Use only the data in this range of T_r.")
]
ReducedData = Annotated[
    bool, typer.Option("--reduced", help="Reduce the model and the data each by its own critical values.")
]
SkipMissing = Annotated[
    bool, typer.Option("--skip-missing", help="Leave out rows that have no answer, and say how many and why.")
]
Output = Annotated[
    str | None,
    typer.Option("-o", "--output", metavar="FILE", help="Write to FILE, in the format that its extension names."),
]
Format = Annotated[
    str | None,
    typer.Option(
        "--format", metavar="FORMAT", help="table, csv, tsv or json. [default: table on a terminal, else csv]"
    ),
]
Units = Annotated[
    list[str] | None,
    typer.Option("--units", metavar="U,...", help="Units of the output, as in degC,bar,kg/m3,kJ/kg. [default: SI]"),
]
Digits = Annotated[
    int | None,
    typer.Option("--digits", metavar="N", min=1, max=17, help="Significant digits. [default: 12; 6 in a table]"),
]
Plot = Annotated[str | None, typer.Option("--plot", metavar="FILE", help="Also draw a PNG, SVG or PDF file.")]
Quiet = Annotated[bool, typer.Option("-q", "--quiet", help="Show no warnings, notes or progress.")]


def items(values: Sequence[str] | None) -> list[str]:
    """The entries of a comma-separated option, which may also be repeated."""
    return [item.strip() for value in values or () for item in value.split(",") if item.strip()]


def single(option: str, values: Sequence[str] | None) -> str | None:
    if values and len(values) > 1:
        raise InputError(f"{option} is given {len(values)} times. Give it once")
    return values[0] if values else None


def one_of(options: Mapping[str, Sequence[str] | None]) -> tuple[str, str | None]:
    """The option that was given and its value; the first option and None if none was."""
    given = [option for option, values in options.items() if values]
    if len(given) > 1:
        raise InputError(f"{' and '.join(given)} cannot be used together. Give one of them")
    option = given[0] if given else next(iter(options))
    return option, single(option, options[option])


def examples(*commands: str) -> str:
    """The end of a command's help. The \\b keeps the lines as they are."""
    return "\b\nExamples:\n" + "\n".join(f"  eoscli {command}" for command in commands)
