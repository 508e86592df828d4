"""eoscli state"""

from typing import Annotated

from eoscli.commands.shared import options as o
from eoscli.commands.shared import state_options as s

EXAMPLES = o.examples(
    "state methane -T 150,200,300 -P 5bar,50bar",
    "state water --eos best -T 400degC -P 1bar:100bar:log=5 --with h,s,w --units metric",
    "state R134a --eos best -P 10bar -H 250kJ/kg,420kJ/kg --units metric",
    "state R407C --eos best -P 5bar -Q 0,0.5,1 --datum iir --units metric",
    "state CO2 -T 270,290,310 --rho 20kg/m3:1100kg/m3:200 -o isotherms.csv --plot isotherms.png --axes P:v",
)
_EXTRAS = ("h", "u", "s", "v", "cp", "cv", "w", "mu_JT", "error")


def state(
    fluids: o.Fluids = None,
    eos: o.Eos = None,
    temperatures: o.Temperatures = None,
    pressures: o.Pressures = None,
    enthalpies: s.Enthalpies = None,
    entropies: s.Entropies = None,
    energies: s.Energies = None,
    densities: s.Densities = None,
    qualities: s.Qualities = None,
    cases: s.CasesFile = None,
    phase: Annotated[
        list[str] | None,
        o.choice("--phase", "PHASE", "liquid or vapour, even if metastable; or stable.", "liquid", "vapour", "stable"),
    ] = None,
    extras: Annotated[
        list[str] | None, o.choice("--with", "EXTRA,...", f"More columns: {', '.join(_EXTRAS)}.", *_EXTRAS)
    ] = None,
    datum: o.Datum = None,
    amounts: o.Amounts = None,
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
    """Tabulate the state of a fluid or a mixture from two of T, P, h, s, u, rho and quality.

    The pairs are T,P; T,rho; P,h; P,s; T,s; h,s; u,rho; P,rho; T,Q and P,Q. For a pure fluid, T and rho give the
    equation's own isotherm, loop included, unless --phase is stable.
    """
    from eoscli.commands.shared.case_source import CaseSource
    from eoscli.commands.state.table import Options, run
    from eoscli.output.destination import Destination

    choices = Options(o.single("--phase", phase), o.items(extras), o.single("--datum", datum))
    grids = temperatures, pressures, enthalpies, entropies, energies, densities, qualities
    options = s.case_options(fluids, eos, amounts, by_mass, grids, cases, sheet, skip_missing)
    with Destination(output, file_format, o.items(units), digits, quiet, plot, axes) as destination:
        run(CaseSource("state", options, destination), choices, destination)
