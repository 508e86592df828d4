"""eoscli flash"""

from typing import Annotated

from eoscli.commands.shared import options as o
from eoscli.commands.shared import state_options as s

EXAMPLES = o.examples(
    "flash methane ethane -z 0.5,0.5 -T 230 -P 30bar",
    "flash methane hexane water -z 30,30,40 -T 50degC -P 10bar,30bar --eos best --units metric",
    "flash air -T 78:83:step=0.25 -P 1atm --plot boiling.png",
    "flash benzene toluene -z 40,60 -P 1atm -Q 0,0.5,1 --with K --eos best --units degC",
)
_EXTRAS = ("h", "u", "s", "v", "cp", "cv", "w", "mu_JT", "K", "gamma")


def flash(
    fluids: o.Mixture = None,
    eos: o.Eos = None,
    amounts: o.Amounts = None,
    temperatures: o.Temperatures = None,
    pressures: o.Pressures = None,
    enthalpies: s.Enthalpies = None,
    entropies: s.Entropies = None,
    energies: s.Energies = None,
    densities: s.Densities = None,
    qualities: s.Qualities = None,
    cases: s.CasesFile = None,
    extras: Annotated[
        list[str] | None, o.choice("--with", "EXTRA,...", f"More columns: {', '.join(_EXTRAS)}.", *_EXTRAS)
    ] = None,
    datum: o.Datum = None,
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
    """Find a mixture's stable phases from two of T, P, h, s, u, rho and quality.

    There is a row for each phase, the least dense first, and there may be up to three.
    """
    from eoscli.commands.flash.table import run
    from eoscli.commands.shared.case_source import CaseSource
    from eoscli.output.destination import Destination

    grids = temperatures, pressures, enthalpies, entropies, energies, densities, qualities
    options = s.case_options(fluids, eos, amounts, by_mass, grids, cases, sheet, skip_missing)
    with Destination(output, file_format, o.items(units), digits, quiet, plot, axes) as destination:
        run(CaseSource("flash", options, destination), o.items(extras), o.single("--datum", datum), destination)
