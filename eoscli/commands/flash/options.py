"""eoscli flash"""

from eoscli.commands.shared import options as o
from eoscli.errors import InputError

EXAMPLES = o.examples(
    "flash methane ethane -z 0.5,0.5 -T 230 -P 30bar",
    "flash methane hexane water -z 30,30,40 -T 50degC -P 10bar,30bar --eos best --units metric",
    "flash air -T 78:83:step=0.25 -P 1atm --plot boiling.png",
)


def flash(
    fluids: o.Mixture,
    eos: o.Eos = None,
    amounts: o.Amounts = None,
    temperatures: o.Temperatures = None,
    pressures: o.Pressures = None,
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
    """Find a mixture's stable phases at each T and P.

    There is a row for each phase, the least dense first, and there may be up to three.
    """
    T, P, z, book = map(o.single, ("-T", "-P", "-z", "--sheet"), (temperatures, pressures, amounts, sheet))
    if T is None or P is None:
        raise InputError("flash needs -T and -P, as in: eoscli flash methane ethane -z 0.5,0.5 -T 230 -P 30bar")
    from eoscli.commands.flash.table import run
    from eoscli.commands.shared.mixtures import bind
    from eoscli.commands.shared.subjects import check_one_from_input, read_grid, read_subjects
    from eoscli.output.destination import Destination

    check_one_from_input(T, P)
    with Destination(output, file_format, o.items(units), digits, quiet, plot, axes) as destination:
        mixtures = bind(read_subjects(fluids, destination, book), eos or [], z, by_mass, destination)
        T_grid = read_grid(T, "-T", destination, book)
        run(mixtures, T_grid, read_grid(P, "-P", destination, book), by_mass, skip_missing, destination)
