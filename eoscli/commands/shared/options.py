"""Arguments and options that several commands share."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Annotated, Any

import typer

from eoscli.commands.shared import completion
from eoscli.constants import TABLE_FORMATS
from eoscli.errors import InputError, Notice

if TYPE_CHECKING:
    from eoscli.commands.shared.data_source import DataSource
    from eoscli.output.destination import Destination
    from eoscli.reading.specs.fluid import Fluid

_FLUID_HELP = (
    "A bundled name, alias, formula, refrigerant or CAS number; a YAML file; a table of compounds; 'all' or "
    "'catalogue'; or constants, as in hexane:Tc=507.5"
)
_MIXTURE_HELP = "Several fluids with -z; a bundled blend, such as R410A or air; a YAML file; or a table of amounts"
_UNITS = "SI metric US degC degF bar kPa MPa atm psia psig barg mmHg kg/m3 mol/L m3/kg kJ/kg kJ/mol Btu/lbm"


def argument(metavar: str, description: str, complete: completion.Completer = completion.fluids) -> Any:
    return typer.Argument(metavar=metavar, help=description, show_default=False, autocompletion=complete)


def choice(flag: str, metavar: str, description: str, *choices: str) -> Any:
    """An option whose values the shell can complete."""
    return typer.Option(flag, metavar=metavar, help=description, autocompletion=completion.words(*choices))


def model_option(description: str) -> Any:
    return typer.Option("--eos", metavar="MODEL", help=description, autocompletion=completion.models)


Fluids = Annotated[list[str] | None, argument("[FLUID]...", _FLUID_HELP)]
RequiredFluids = Annotated[list[str], argument("FLUID...", _FLUID_HELP)]
Mixture = Annotated[list[str] | None, argument("MIXTURE", _MIXTURE_HELP)]
Eos = Annotated[
    list[str] | None,
    model_option("A bundled model or a YAML file, as in best or vdw:beta=0.7. May be repeated. [default: pr]"),
]
# Options that take one value are lists too, so that a second one is refused instead of hiding the first.
Tr = Annotated[
    list[str] | None,
    typer.Option(
        "--tr",
        metavar="GRID",
        help="Reduced temperatures: START:STOP:COUNT, START:STOP:step=SIZE, a list A,B,C, @FILE, or - for stdin.",
    ),
]
Temperatures = Annotated[
    list[str] | None,
    typer.Option(
        "-T", "--temperature", metavar="GRID", help="Temperatures, as in 0degC:100degC:step=10. Bare values are in K."
    ),
]
Pressures = Annotated[
    list[str] | None,
    typer.Option(
        "-P",
        "--pressure",
        metavar="GRID",
        help="Pressures, as in 1bar,5bar or 1mbar:10bar:log=25. Bare values are in Pa.",
    ),
]
Data = Annotated[
    list[str] | None,
    typer.Option(
        "--data", metavar="FILE", help="Saturation data to use instead of the bundled; or the data of a binary mixture."
    ),
]
Sheet = Annotated[
    list[str] | None, typer.Option("--sheet", metavar="NAME", help="The sheet of a workbook, if several have data.")
]
Columns = Annotated[
    list[str] | None,
    typer.Option(
        "--columns",
        metavar="TITLE,...",
        help="Titles for the data's columns, as in 'T [K],-,P_sat [kPa]'. - skips one.",
    ),
]
TrRange = Annotated[
    list[str] | None, typer.Option("--tr-range", metavar="LO:HI", help="Use only the data in this range of T_r.")
]
DataTemperature = Annotated[
    list[str] | None, typer.Option("-T", "--temperature", metavar="T", help="For binary data that give no temperature.")
]
DataPressure = Annotated[
    list[str] | None, typer.Option("-P", "--pressure", metavar="P", help="For binary data that give no pressure.")
]
Amounts = Annotated[
    list[str] | None,
    typer.Option("-z", metavar="Z,...", help="Make the fluids one mixture, with these mole fractions."),
]
ByMass = Annotated[bool, typer.Option("--mass", help="Fractions are by mass, in the options and in the output.")]
Datum = Annotated[
    list[str] | None,
    choice("--datum", "DATUM", "The zero of h and s: default, iir, ashrae or nbp.", "default", "iir", "ashrae", "nbp"),
]
Ratios = Annotated[
    list[str] | None,
    choice("--with", "EXTRA,...", "More columns: K, and gamma, the activity coefficients.", "K", "gamma"),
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
    choice(
        "--format", "FORMAT", f"{', '.join(TABLE_FORMATS)}. [default: table on a terminal, else csv]", *TABLE_FORMATS
    ),
]
Units = Annotated[
    list[str] | None,
    choice("--units", "U,...", "Of the output: metric, US, or as in degC,bar,kJ/kg. [default: SI]", *_UNITS.split()),
]
Digits = Annotated[
    int | None,
    typer.Option("--digits", metavar="N", min=1, max=17, help="Significant digits. [default: 12; 6 in a table]"),
]
Plot = Annotated[str | None, typer.Option("--plot", metavar="FILE", help="Also draw a PNG, SVG or PDF file.")]
Axes = Annotated[
    str | None,
    choice("--axes", "Y:X", "Plot one panel with these axes, as in P:T, P:h or T:s.", "P:T", "P:h", "P:v", "T:s"),
]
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


def data_source(
    fluids: "Sequence[Fluid]",
    destination: "Destination",
    data: Sequence[str] | None,
    sheet: Sequence[str] | None,
    columns: Sequence[str] | None,
    tr_range: Sequence[str] | None,
    T: Sequence[str] | None,
    P: Sequence[str] | None,
) -> "DataSource":
    from eoscli.commands.shared.data_source import DataOptions, DataSource

    if tr_range and len(tr_range) > 1:
        destination.warnings.add([Notice("option", f"--tr-range is given {len(tr_range)} times, and the last is used")])
    files = single("--data", data), single("--sheet", sheet), single("--columns", columns)
    return DataSource(
        DataOptions(*files, tr_range[-1] if tr_range else None, single("-T", T), single("-P", P)), fluids, destination
    )


def examples(*commands: str) -> str:
    """The end of a command's help. The \\b keeps the lines as they are."""
    return "\b\nExamples:\n" + "\n".join(f"  eoscli {command}" for command in commands)
