"""eoscli vle"""

from typing import Annotated

import typer

from eoscli.commands.shared import options as o

EXAMPLES = o.examples(
    "vle methane",
    "vle water --eos best -T 0.01degC:100.01degC:step=10 --with h,s,v --units metric",
    "vle ethanol --eos best -P 1mbar:10bar:log=9 --units metric",
    "vle R410A --eos best -T -40degF:140degF:step=20 --units US,psig",
    "vle R134a --eos best --datum iir --units metric --plot dome.png --axes P:h",
    "vle --eos vdw:beta=0.7 --tr 0.6,0.8,1 --with Z,spinodal",
)
_EXTRAS = ("h", "u", "s", "v", "cp", "cv", "w", "Z", "dS_vap", "dP_dT", "spinodal", "molecular", "error")


def vle(
    fluids: o.Fluids = None,
    eos: o.Eos = None,
    tr: o.Tr = None,
    temperatures: o.Temperatures = None,
    pressures: o.Pressures = None,
    extras: Annotated[
        list[str] | None, o.choice("--with", "EXTRA,...", f"More columns: {', '.join(_EXTRAS)}.", *_EXTRAS)
    ] = None,
    datum: o.Datum = None,
    reduced: Annotated[bool, typer.Option("--reduced", help="Divide by the model's critical values.")] = False,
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
    """Tabulate P_sat, rho_l, rho_v and dH_vap; or a mixture's bubble and dew points.

    By default in round steps of T_r, from the triple point to the critical point. Without a fluid, in reduced units.
    """
    option, grid = o.one_of({"--tr": tr, "-T": temperatures, "-P": pressures})
    from eoscli.commands.shared.subjects import is_mixture, read_subjects
    from eoscli.commands.vle import table
    from eoscli.commands.vle.request import Request
    from eoscli.output.destination import Destination

    with Destination(output, file_format, o.items(units), digits, quiet, plot, axes) as destination:
        request = Request(option, grid, destination, o.single("--sheet", sheet))
        subjects = read_subjects(
            fluids or [], destination, o.single("--sheet", sheet), skip_missing=skip_missing and not amounts
        )
        options = table.Options(o.items(extras), o.single("--datum", datum), reduced, skip_missing)
        if is_mixture(subjects, amounts, by_mass):
            from eoscli.commands.shared.mixtures import bind
            from eoscli.commands.vle import blend

            blend.run(
                bind(subjects, eos or [], o.single("-z", amounts), by_mass, destination), request, options, destination
            )
        else:
            table.run(subjects, eos or [], request, options, destination)
