"""The table of a mixture's stable phases."""

from collections.abc import Iterator, Sequence

import numpy as np

from eoscli.calculations.mixture_states import MixtureStates, liquid_ratios
from eoscli.calculations.states import States
from eoscli.commands.shared.case_source import CaseSource
from eoscli.commands.shared.columns import NEED_DATUM, NEED_IDEAL_GAS, PROPERTY_COLUMNS, extra_names
from eoscli.commands.shared.layout import start_run
from eoscli.commands.shared.mixture_table import RATIOS, Fractions, MixtureTable
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
from eoscli.output.table import PRESSURE, TEMPERATURE, Block, Column
from eoscli.properties.datum import describe_mixture_datum, parse_datum
from eoscli.reading import limits
from eoscli.systems.mixture import Mixture

_PROPERTIES = ("rho", "Z", "h_res")
_EXTRAS = ("h", "u", "s", "v", "cp", "cv", "w", "mu_JT", *RATIOS)


def run(source: CaseSource, extra_texts: Sequence[str], datum_text: str | None, destination: Destination) -> None:
    extras = [name for name in extra_names(extra_texts, [*_EXTRAS, *_PROPERTIES]) if name in _EXTRAS]
    mixtures, cases, by_mass, datum = source.mixtures(), source.cases, source.options.by_mass, parse_datum(datum_text)
    solving = start_run(destination, cases.size * len(mixtures), source.options.skip_missing, cases.units.values())
    if destination.plot and cases.size * len(mixtures) > limits.PLOT_ROWS:
        raise InputError(f"--plot: more than the limit of {limits.PLOT_ROWS} states. Use a coarser grid")
    fractions, share = Fractions(mixtures, by_mass), Column("mass_fraction" if by_mass else "fraction")
    columns = [TEMPERATURE, PRESSURE, Column("phase"), share, *(PROPERTY_COLUMNS[name] for name in _PROPERTIES)]
    columns += fractions.columns("x")
    for name in extras:
        columns += fractions.ratio_columns(name) if name in RATIOS else [PROPERTY_COLUMNS[name]]
    identifying = ("case", "phase") if source.table else ("T", "P", "phase")
    table = MixtureTable(mixtures, [*source.columns(columns), *columns], identifying, solving, destination, extras)
    footer = describe_mixture_datum(datum) if set(extras) & set(NEED_DATUM) else ""
    solved: list[tuple[Mixture, States, list[Array]]] = []

    def cells(mixture: Mixture, rows: States) -> list[Array]:
        phases, amounts = rows.bulk.phases, rows.mass_fractions if by_mass else rows.bulk.fraction
        values = [phases.T, phases.P, rows.phase_names, amounts]
        values += [*(getattr(phases, name) for name in _PROPERTIES), *fractions.cells(mixture, rows.compositions)]
        for name in extras:
            if name in RATIOS:
                values += fractions.by_component(mixture, liquid_ratios(mixture, rows, name), np.nan)
            else:
                values.append(getattr(phases, name))
        return values

    def blocks() -> Iterator[Block]:
        for mixture in mixtures:
            states = MixtureStates(mixture, datum, source.quality_by_mass)
            for rows in solving.solve(mixture, cases, states.at, states.block_size, source.molar_mass(mixture)):
                needing = [name for name in extras if name in NEED_IDEAL_GAS]
                solving.warn(mixture.about_properties(rows.bulk.phases, rows.is_liquid, needing))
                table.add_states(mixture, rows)
                values = cells(mixture, rows)
                if destination.plot:
                    solved.append((mixture, rows, values))
                labels = source.cells(rows.block.indices[rows.bulk.points])
                yield table.block(mixture, [*labels, *values], rows.bulk.phases.molar_mass, footer)

    if destination.plot:
        from eoscli.commands.flash.chart import flash_chart

        all_blocks = list(blocks())
        table.write(all_blocks, [flash_chart(solved, columns, share, destination)])
    else:
        table.write(blocks())
