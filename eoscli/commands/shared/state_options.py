"""The options with which state, flash and envelope are given their cases."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from eoscli.commands.shared.options import single

if TYPE_CHECKING:
    from eoscli.commands.shared.case_source import CaseOptions

Values = list[str] | None
Enthalpies = Annotated[
    Values, typer.Option("-H", "--enthalpy", metavar="GRID", help="As in 420kJ/kg. Bare values are in J/mol.")
]
Entropies = Annotated[
    Values, typer.Option("-S", "--entropy", metavar="GRID", help="As in 1.75kJ/kg/K. Bare values are in J/(mol K).")
]
Energies = Annotated[Values, typer.Option("-U", "--internal-energy", metavar="GRID", help="As for -H.")]
Densities = Annotated[Values, typer.Option("--rho", metavar="GRID", help="Densities. Bare values are in mol/m3.")]
Qualities = Annotated[
    Values,
    typer.Option("-Q", "--quality", metavar="GRID", help="The vapour's share: 0 at a bubble point, 1 at a dew point."),
]
CasesFile = Annotated[
    Values,
    typer.Option("--cases", metavar="FILE", help="A table with a case in each row, and perhaps its feed; - for stdin."),
]


def case_options(
    fluids: Values,
    eos: Values,
    amounts: Values,
    by_mass: bool,
    grids: Sequence[Values],
    table: Values,
    sheet: Values,
    skip_missing: bool,
) -> "CaseOptions":
    """`grids` are in the order of the inputs: T, P, h, s, u, rho and quality."""
    from eoscli.commands.shared.case_source import CaseOptions
    from eoscli.reading.inputs import OPTIONS

    given = {name: single(option, values) for (name, option), values in zip(OPTIONS.items(), grids, strict=False)}
    return CaseOptions(
        fluids=fluids or [],
        eos=eos or [],
        amounts=single("-z", amounts),
        by_mass=by_mass,
        grids={name: text for name, text in given.items() if text is not None},
        table=single("--cases", table),
        sheet=single("--sheet", sheet),
        skip_missing=skip_missing,
    )
