"""A blend's table of bubble and dew points."""

from collections.abc import Iterator, Sequence

import numpy as np

from eoscli.calculations.blend_chart import Chart, Saturated
from eoscli.calculations.envelope import Envelope, about_boundary
from eoscli.commands.shared.charting import Curve, Looks, panel, parse_axes
from eoscli.commands.shared.mixture_table import DENSITIES, MixtureTable
from eoscli.commands.shared.subjects import index_blocks
from eoscli.commands.vle.columns import BY_PHASE, EXTRAS, NEED_DATUM, extra_names
from eoscli.commands.vle.request import Request, round_steps
from eoscli.commands.vle.table import Options
from eoscli.errors import InputError, Notice, note
from eoscli.numerics.arrays import Array
from eoscli.output import figure
from eoscli.output.destination import Destination
from eoscli.output.table import PRESSURE, TEMPERATURE, Block, Column
from eoscli.reading.tables.grid import Grid, check_row_count, listed
from eoscli.solvers.mixture.flash import block_size
from eoscli.systems.mixture import Mixture
from eoscli.systems.phases import DATUMS, parse_datum
from eoscli.units.units import Dimension

_EXTRAS = ("h", "u", "s", "v", "Z")
_LOWEST_TR = 0.5  # of the default rows. Colder, many blends are partly solid or split into two liquids
_DEFAULT_DATUM = "each component's ideal gas is as in its own tables"
_PLOTTED = 150


def run(mixtures: Sequence[Mixture], request: Request, options: Options, destination: Destination) -> None:
    extras, datum = extra_names(options.extras, list(EXTRAS)), parse_datum(options.datum)
    if options.reduced or set(extras) - set(_EXTRAS):
        raise InputError(f"a mixture's table has no --reduced, and --with takes only {', '.join(_EXTRAS)}")
    given = "P" if request.option == "-P" else "T"
    fixed, free = (PRESSURE, TEMPERATURE) if given == "P" else (TEMPERATURE, PRESSURE)
    columns = [Column("T_r")] * (given == "T") + [
        fixed,
        *(free._replace(name=f"{free.name}_{x}") for x in ("bubble", "dew")),
    ]
    columns += [*DENSITIES, Column("dH_vap", Dimension.ENERGY), *(x for name in extras for x in EXTRAS[name].columns)]
    table = MixtureTable(
        mixtures, columns, (0,) if given == "P" else (0, 1), options.skip_missing, destination, [request.given]
    )
    total = len(mixtures) * (request.given.size if request.given else 2)
    check_row_count(total)
    footer = f"Datum: {DATUMS.get(datum, _DEFAULT_DATUM)}." * any(name in NEED_DATUM for name in extras)
    charts = [Chart(mixture, datum) for mixture in mixtures]

    def blocks() -> Iterator[Block]:
        for chart in destination.progress.over(charts, "tracing"):
            mixture, (grid, unit) = chart.mixture, _grid(chart, request)
            envelope = Envelope(mixture, given, (grid.ends[0] * unit, grid.ends[1] * unit))
            for indices in index_blocks(grid.size, block_size(mixture.equation) // 2):
                asked = grid.at(indices)
                state = chart.at(envelope, given, asked * unit)
                if request.given:
                    table.check(
                        mixture, state.failure, {"T_r" if request.option == "--tr" else given: asked}, total > 1
                    )
                else:
                    first = int((state.failure == 0).argmax())
                    table.skipped.add(mixture, state.failure[first:])
                    text = f"{mixture.title} starts at T_r = {asked[first]:g}; colder, its liquid splits in two"
                    destination.warnings.add([note(text, "cold end")] * bool(first))
                kept, Tc = state.failure == 0, chart.critical.T[0] if chart.critical else np.nan
                liquid, vapour, _ = state = Saturated(
                    state.liquid.where(kept), state.vapour.where(kept), state.failure[kept]
                )
                values = [asked[kept] * (unit / Tc)] * (given == "T") + [asked[kept] * unit]
                values += [
                    getattr(liquid, free.name),
                    getattr(vapour, free.name),
                    liquid.rho,
                    vapour.rho,
                    chart.dH_vap(state),
                ]
                values += [chart.value(name, phase) for name in extras for phase in (liquid, vapour)]
                if np.isnan(values[1:]).any():
                    text = (
                        f"some cells are left empty for {mixture.title}, since a component's cp_ideal is lacking there"
                    )
                    destination.warnings.add([Notice("cp", text)])
                yield table.block(mixture, values, mixture.feed.molar_mass, liquid.T, footer)
            destination.warnings.add(about_boundary(mixture, envelope.boundary))

    table.write(blocks(), [_picture(charts, given, request, destination)] if destination.plot else [])


def _grid(chart: Chart, request: Request) -> tuple[Grid, float]:
    """Also the SI value of the grid's 1."""
    if request.given and request.option != "--tr":
        return request.given, 1.0
    if chart.critical is None:
        raise InputError(f"{chart.mixture.title} has no critical point, and so no T_r. Give -T or -P, or use envelope")
    Tc = float(chart.critical.T[0])
    return request.given or listed(round_steps(max(chart.mixture.lowest_T / Tc, _LOWEST_TR))), Tc


def _picture(charts: Sequence[Chart], given: str, request: Request, destination: Destination) -> figure.Chart:
    """The feed along its boundary, from the table's lowest row. The dew points are dashed."""
    columns = [TEMPERATURE, PRESSURE, Column("rho", Dimension.DENSITY), *(Column(x, BY_PHASE[x]) for x in _EXTRAS)]
    y, x = parse_axes(destination.axes or "P:T", columns, destination.units, {"P_sat": "P"})
    looks, curves = Looks([(own.mixture.label, own.mixture.spec.label) for own in charts]), []
    for number, chart in enumerate(charts):
        mixture, (grid, unit) = chart.mixture, _grid(chart, request)
        low, high = grid.ends[0] * unit, getattr(chart.critical, given)[0] if chart.critical else grid.ends[1] * unit
        high = high if {x.name, y.name} != {"T", "P"} or grid.size == 1 else min(high, grid.ends[1] * unit)
        values: Array = high * (low / high) ** np.linspace(1, 0, _PLOTTED) ** 3
        liquid, vapour, failure = chart.at(Envelope(mixture, given, (min(low, high), max(low, high))), given, values)
        look = looks.line(mixture.label, mixture.spec.label)._replace(colour=number)
        for pattern, (name, phase) in enumerate(
            (("bubble", liquid.where(failure == 0)), ("dew", vapour.where(failure == 0)))
        ):
            label = f"{look.label}: {name} points" if len(charts) == 1 else look.label * (not pattern)
            shown = {
                own.name: chart.value(own.name, phase) if own.name in _EXTRAS else getattr(phase, own.name)
                for own in (x, y)
            }
            curves.append(Curve(look._replace(label=label, pattern=pattern), shown, mixture.feed.molar_mass))
    return panel(y, x, curves, destination.units)
