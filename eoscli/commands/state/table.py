"""The table of stable states: a row for the whole feed at each, whatever its phases."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.calculations.states import States
from eoscli.commands.shared.case_source import CaseSource
from eoscli.commands.shared.columns import NEED_IDEAL_GAS, PROPERTY_COLUMNS, extra_names
from eoscli.commands.shared.fluid_table import FluidTable
from eoscli.commands.shared.footer import Footer
from eoscli.commands.shared.layout import Layout, start_run
from eoscli.commands.shared.source import Source
from eoscli.commands.shared.subjects import bind_with_scales, is_mixture
from eoscli.commands.state.columns import EXTRAS
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart
from eoscli.output.table import Block, Column
from eoscli.properties.datum import describe_mixture_datum, parse_datum
from eoscli.systems.phases import parse_branch

_EXTRAS = ("u", "v", "cp", "cv", "w", "mu_JT")
_ALWAYS = ("T", "P", "phase", "quality", "rho", "Z", "h", "s")
STABLE = "stable"


class Options(NamedTuple):
    phase: str | None
    extras: Sequence[str]
    datum: str | None


def run(source: CaseSource, options: Options, destination: Destination) -> None:
    amounts, is_stable = source.options.amounts, (options.phase or "").lower() == STABLE
    is_mixed = source.feed is not None or is_mixture(source.subjects, [amounts] if amounts else [], by_mass=False)
    if not (is_mixed or is_stable or source.table) and list(source.options.grids) in (["T", "P"], ["T", "rho"]):
        from eoscli.commands.state import single_phase

        single_phase.run(source, options.phase, options.extras, options.datum, destination)
        return
    if not is_stable and parse_branch(options.phase):
        raise InputError(f"--phase {options.phase} is for grids of a pure fluid's T and P. Leave it out")
    known = [*_EXTRAS, *_ALWAYS, "quality_mass", *([] if is_mixed else ["error"])]
    extras = [name for name in extra_names(options.extras, known) if name in (*_EXTRAS, "error")]
    table = _Table(source, extras, destination)
    if is_mixed:
        table.write_mixtures(parse_datum(options.datum))
    else:
        table.write_fluids(options.datum)


class _Table:
    def __init__(self, source: CaseSource, extras: Sequence[str], destination: Destination) -> None:
        self._source, self._extras, self._destination = source, extras, destination
        quality = "quality_mass" if source.options.by_mass else "quality"
        self._names = [quality if name == "quality" else name for name in (*_ALWAYS, *extras)]
        own = [(PROPERTY_COLUMNS | EXTRAS).get(name, Column(name)) for name in self._names]
        self._columns = [*source.columns(own), *own]
        self._identifying = ["case"] if source.table else ["T", "P"]

    def _cells(self, rows: States, **further: Array) -> list[Array]:
        own = [further[name] if name in further else rows.column(name) for name in self._names]
        return [*self._source.cells(rows.block.indices), *own]

    def write_fluids(self, datum: str | None) -> None:
        from eoscli.calculations.pure_states import PureStates

        destination, cases = self._destination, self._source.cases
        models = bind_with_scales(self._source.subjects, self._source.options.eos, destination)
        total, footer = cases.size * len(models), Footer(destination, ["h", "s", *self._extras], datum, len(models))
        solving = start_run(destination, total, self._source.options.skip_missing, cases.units.values())
        layout = Layout(self._columns, len(models), destination, self._identifying, self._extras)
        table = FluidTable(models, total, layout, footer, solving, destination)

        def cells_of(source: Source) -> Iterator[list[Array]]:
            model = source.model
            for rows in solving.solve(model, cases, PureStates(source.phases).at, molar_mass=model.molar_mass):
                solving.warn(footer.empty_cell_notices(model, rows.equilibria.T))
                footer.add_states(source, rows)
                further = {"error": _density_errors(source, rows)} if "error" in self._extras else {}
                yield self._cells(rows, **further)

        charts: list[Chart] = []
        if destination.plot:
            from eoscli.commands.state.property_chart import property_charts

            charts = property_charts([PureStates(source.phases) for source in table.sources], self._source, destination)
        table.write(cells_of, charts)

    def write_mixtures(self, datum: str) -> None:
        from eoscli.calculations.mixture_states import MixtureStates
        from eoscli.commands.shared.mixture_table import MixtureTable

        source, destination = self._source, self._destination
        mixtures, cases = source.mixtures(), source.cases
        solving = start_run(destination, cases.size * len(mixtures), source.options.skip_missing, cases.units.values())
        table = MixtureTable(mixtures, self._columns, self._identifying, solving, destination, self._extras)
        solvers = [MixtureStates(mixture, datum, source.quality_by_mass) for mixture in mixtures]

        def blocks() -> Iterator[Block]:
            for states in solvers:
                mixture = states.system
                for rows in solving.solve(mixture, cases, states.at, states.block_size, source.molar_mass(mixture)):
                    needing = [name for name in self._names if name in NEED_IDEAL_GAS]
                    solving.warn(mixture.about_properties(rows.bulk.phases, rows.is_liquid, needing))
                    table.add_states(mixture, rows)
                    yield table.block(mixture, self._cells(rows), rows.bulk.molar_mass, describe_mixture_datum(datum))

        charts: list[Chart] = []
        if destination.plot:
            from eoscli.commands.state.property_chart import property_charts

            charts = property_charts(solvers, source, destination)
        table.write(blocks(), charts)


def _density_errors(source: Source, rows: States) -> Array:
    """Of lone phases. Inside the dome, T and P do not say what the true density is."""
    states = rows.equilibria
    return source.truth.density_errors(
        states.T, np.where(states.phase_count == 1, states.P, np.nan), rows.column("rho"), None
    )
