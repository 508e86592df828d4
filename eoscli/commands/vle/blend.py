"""A blend's table of bubble and dew points, and its picture."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from eoscli.calculations.blend_chart import BlendChart, ChartRows
from eoscli.calculations.cases import CaseBlock, GridCases
from eoscli.calculations.envelope import Envelope
from eoscli.calculations.run import Outcome
from eoscli.commands.shared.charting import Curve, Looks, panel, parse_axes
from eoscli.commands.shared.columns import NEED_DATUM, NEED_IDEAL_GAS, PROPERTY_COLUMNS, extra_names
from eoscli.commands.shared.layout import start_run
from eoscli.commands.shared.mixture_table import DENSITIES, MixtureTable
from eoscli.commands.vle.columns import EXTRAS
from eoscli.commands.vle.request import Request, round_steps
from eoscli.commands.vle.table import Options
from eoscli.errors import InputError, note
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
from eoscli.output.figure import DASHED, SOLID, Chart
from eoscli.output.table import PRESSURE, TEMPERATURE, Block, Column
from eoscli.properties.datum import describe_mixture_datum, parse_datum
from eoscli.reading.tables.grid import Grid, listed
from eoscli.solvers.mixture.flash import block_size
from eoscli.systems.mixture import Mixture
from eoscli.units.units import Dimension

_EXTRAS = ("h", "u", "s", "v", "Z", "cp", "cv", "w")
_LOWEST_TR = 0.5  # of the default rows. Colder, many blends are partly solid or split into two liquids
_PLOTTED = 150


class _Rows:
    """One blend's part of the table."""

    def __init__(self, chart: BlendChart, request: Request) -> None:
        self.chart, self.is_default = chart, request.given is None
        self.given = "P" if request.option == "-P" else "T"
        self.Tc = chart.critical.T if chart.critical else np.nan
        self.grid = request.given or self._default_grid()
        self.cases = GridCases({request.quantity: self.grid})
        self._scale = self.Tc if request.option == "--tr" else 1.0
        if np.isnan(self._scale):
            raise self._no_Tr()
        self.ends = self.grid.ends[0] * self._scale, self.grid.ends[1] * self._scale

    def _no_Tr(self) -> InputError:
        return InputError(
            f"{self.chart.mixture.title} has no critical point, and so no T_r. Give -T or -P, or use envelope"
        )

    def _default_grid(self) -> Grid:
        if np.isnan(self.Tc):
            raise self._no_Tr()
        return listed(round_steps(max(self.chart.mixture.lowest_T / self.Tc, _LOWEST_TR)))

    def calculate(self, envelope: Envelope, block: CaseBlock) -> Outcome[ChartRows]:
        (asked,) = block.inputs.values()
        outcome = self.chart.at(envelope, block._replace(inputs={self.given: asked * self._scale}))
        first = int((outcome.failure == 0).argmax())
        if not (self.is_default and first):
            return outcome
        outcome.failure[:first] = 0
        text = f"{self.chart.mixture.title} starts at T_r = {asked[first]:g}; colder, its liquid splits in two"
        return outcome._replace(notices=[*outcome.notices, note(text, "cold end")])

    def cells(self, rows: ChartRows, extras: Sequence[str]) -> list[Array]:
        given, liquid, vapour = rows
        cells = [given / self.Tc, given, liquid.P, vapour.P] if self.given == "T" else [given, liquid.T, vapour.T]
        cells += [liquid.rho, vapour.rho, rows.dH_vap]
        return cells + [getattr(phase, name) for name in extras for phase in (liquid, vapour)]


def _columns(given: str, extras: Sequence[str]) -> list[Column]:
    first, free = ([PRESSURE], TEMPERATURE) if given == "P" else ([Column("T_r"), TEMPERATURE], PRESSURE)
    points = [free._replace(name=f"{free.name}_{point}") for point in ("bubble", "dew")]
    more = [column for name in extras for column in EXTRAS[name].columns]
    return [*first, *points, *DENSITIES, Column("dH_vap", Dimension.ENERGY), *more]


def run(mixtures: Sequence[Mixture], request: Request, options: Options, destination: Destination) -> None:
    extras, datum = extra_names(options.extras, list(EXTRAS)), parse_datum(options.datum)
    if options.reduced or set(extras) - set(_EXTRAS):
        raise InputError(f"a mixture's table has no --reduced, and --with takes only {', '.join(_EXTRAS)}")
    parts = [_Rows(BlendChart(mixture, datum), request) for mixture in destination.progress.over(mixtures, "loading")]
    given, total = parts[0].given, sum(part.cases.size for part in parts)
    solving = start_run(destination, total, options.skip_missing or not request.given, [request.unit])
    table = MixtureTable(mixtures, _columns(given, extras), ("T_r", given), solving, destination, extras)
    footer = describe_mixture_datum(datum) if set(extras) & set(NEED_DATUM) else ""

    def blocks() -> Iterator[Block]:
        for part in parts:
            mixture = part.chart.mixture
            calculate = partial(part.calculate, Envelope(mixture, given, part.ends))
            for rows in solving.solve(mixture, part.cases, calculate, block_size(mixture.equation) // 2):
                needing = [name for name in extras if name in NEED_IDEAL_GAS] + (
                    ["dH_vap"] if np.isnan(rows.dH_vap).any() else []
                )
                solving.warn(mixture.about_properties(rows.liquid, np.ones(len(rows.given), bool), needing))
                table.add_liquids(mixture, rows.liquid.T, rows.liquid.x)
                yield table.block(mixture, part.cells(rows, extras), mixture.feed.molar_mass, footer)

    table.write(blocks(), [_picture(parts, destination)] if destination.plot else [])


def _picture(parts: Sequence[_Rows], destination: Destination) -> Chart:
    """The feed along its boundary, from the table's lowest row. The dew points are dashed."""
    columns = [TEMPERATURE, PRESSURE, *(PROPERTY_COLUMNS[name] for name in ("rho", *_EXTRAS))]
    y, x = parse_axes(destination.axes or "P:T", columns, destination.units, {"P_sat": "P"})
    looks, curves = Looks([(part.chart.mixture.label, part.chart.mixture.spec.label) for part in parts]), []
    for colour, part in enumerate(parts):
        chart, mixture, (low, high) = part.chart, part.chart.mixture, part.ends
        if chart.critical:
            # A dome is drawn whole, and a curve of P and T only as far as the table goes.
            is_dome = {x.name, y.name} != {"T", "P"} or part.grid.size == 1
            top = getattr(chart.critical, part.given)
            high = top if is_dome else min(high, top)
        values = high * (low / high) ** np.linspace(1, 0, _PLOTTED) ** 3  # closely spaced where the dome is flat
        envelope = Envelope(mixture, part.given, (min(low, high), max(low, high)))
        _, liquid, vapour = chart.at(envelope, CaseBlock(np.arange(_PLOTTED), {part.given: values})).rows
        look = looks.line(mixture.label, mixture.spec.label)._replace(colour=colour)
        for name, pattern, phase in (("bubble", SOLID, liquid), ("dew", DASHED, vapour)):
            if len(parts) == 1:
                label = f"{look.label}: {name} points"
            else:
                label = look.label if name == "bubble" else ""
            shown = {axis.name: getattr(phase, axis.name) for axis in (x, y)}
            curves.append(Curve(look._replace(label=label, pattern=pattern), shown, mixture.feed.molar_mass))
    return panel(y, x, curves, destination.units)
