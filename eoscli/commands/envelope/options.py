"""eoscli envelope"""

from eoscli.commands.shared import options as o
from eoscli.commands.shared import state_options as s

EXAMPLES = o.examples(
    "envelope methane ethane -z 0.5,0.5 -T 230,267",
    "envelope ethanol water -z 40,60 --mass --eos best -P 1atm --units degC",
    "envelope Ekofisk --units degC,bar --plot envelope.png",
)


def envelope(
    fluids: o.Mixture = None,
    eos: o.Eos = None,
    amounts: o.Amounts = None,
    temperatures: o.Temperatures = None,
    pressures: o.Pressures = None,
    cases: s.CasesFile = None,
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
    """Find every stable bubble and dew point of a mixture at each T or P.

    With neither, give the whole curve from 0.1 bar, with its critical point, cricondentherm and cricondenbar.
    """
    o.one_of({"-T": temperatures, "-P": pressures})
    from eoscli.commands.envelope.table import run
    from eoscli.commands.shared.case_source import CaseSource
    from eoscli.output.destination import Destination

    options = s.case_options(fluids, eos, amounts, by_mass, (temperatures, pressures), cases, sheet, skip_missing)
    with Destination(output, file_format, o.items(units), digits, quiet, plot, axes) as destination:
        run(CaseSource("envelope", options, destination), o.items(extras), destination)
