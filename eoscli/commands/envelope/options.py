"""eoscli envelope"""

from eoscli.commands.shared import options as o

EXAMPLES = o.examples(
    "envelope methane ethane -z 0.5,0.5 -T 230,267",
    "envelope ethanol water -z 40,60 --mass --eos best -P 1atm --units degC",
    "envelope Ekofisk --units degC,bar --plot envelope.png",
)


def envelope(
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
    """Find every stable bubble and dew point of a mixture at each T or P.

    With neither, give the whole curve from 0.1 bar, with its critical point, cricondentherm and cricondenbar.
    """
    (option, text), book = o.one_of({"-T": temperatures, "-P": pressures}), o.single("--sheet", sheet)
    from eoscli.commands.envelope.table import run
    from eoscli.commands.shared.mixtures import bind
    from eoscli.commands.shared.subjects import read_grid, read_subjects
    from eoscli.output.destination import Destination

    with Destination(output, file_format, o.items(units), digits, quiet, plot, axes) as destination:
        subjects = read_subjects(fluids, destination, book)
        mixtures = bind(subjects, eos or [], o.single("-z", amounts), by_mass, destination)
        grid = None if text is None else read_grid(text, option, destination, book)
        run(mixtures, option[1], grid, by_mass, skip_missing, destination)
