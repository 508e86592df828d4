"""eoscli binary"""

from typing import Annotated

import typer

from eoscli.commands.shared import options as o
from eoscli.errors import InputError

EXAMPLES = o.examples(
    "binary methane ethane -T 200,250 --units bar --plot pxy.png",
    "binary ethanol water --eos best -P 1atm --units degC",
    "binary ethanol water --eos best -P 0.5bar,1bar --azeotropes --mass",
)


def binary(
    fluids: Annotated[list[str], o.argument("FLUID FLUID", "The two components. x1 and y1 are the first one's")],
    eos: o.Eos = None,
    temperatures: o.Temperatures = None,
    pressures: o.Pressures = None,
    fractions: Annotated[
        list[str] | None,
        typer.Option("-x", metavar="GRID", help="The liquid's x1. [default: round steps, and the curve's ends]"),
    ] = None,
    azeotropes: Annotated[bool, typer.Option("--azeotropes", help="Give only the azeotropes.")] = False,
    extras: o.Ratios = None,
    by_mass: o.ByMass = False,
    sheet: o.Sheet = None,
    skip_missing: o.SkipMissing = False,
    output: o.Output = None,
    file_format: o.Format = None,
    units: o.Units = None,
    digits: o.Digits = None,
    plot: o.Plot = None,
    axes: o.Axes = None,
    quiet: o.Quiet = False,
) -> None:
    """Tabulate the P-x-y or T-x-y diagram of two fluids: every stable bubble point at each x1."""
    option, text = o.one_of({"-T": temperatures, "-P": pressures})
    x, book = o.single("-x", fractions), o.single("--sheet", sheet)
    if text is None:
        raise InputError("binary needs -T or -P, as in: eoscli binary ethanol water -P 1atm")
    if x is not None and azeotropes:
        raise InputError("-x and --azeotropes cannot be used together. Give one of them")
    from eoscli.commands.binary.table import Options, run
    from eoscli.commands.shared.mixtures import bind_binary
    from eoscli.commands.shared.subjects import check_one_from_input, read_grid, read_subjects
    from eoscli.output.destination import Destination

    check_one_from_input(text, x)
    with Destination(output, file_format, o.items(units), digits, quiet, plot, axes) as destination:
        mixtures = bind_binary(read_subjects(fluids, destination, book), eos or [], destination)
        grid = read_grid(text, option, destination, book)
        x_grid = None if x is None else read_grid(x, "-x", destination, book)
        run(mixtures, Options(option[1], grid, x_grid, azeotropes, o.items(extras), by_mass, skip_missing), destination)
