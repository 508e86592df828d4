"""P-x-y, T-x-y and x-y diagrams."""

from collections.abc import Sequence

import numpy as np

from eoscli.calculations.cases import DIMENSIONS
from eoscli.calculations.coexistence import Coexisting
from eoscli.calculations.diagram import Diagram
from eoscli.commands.shared.charting import Curve, panel, parse_axes
from eoscli.commands.shared.mixture_table import DENSITIES, Fractions
from eoscli.output.destination import Destination
from eoscli.output.figure import BLACK, DASHED, DOTTED, Chart, Look
from eoscli.output.table import PRESSURE, TEMPERATURE, Column
from eoscli.output.text import printable

_SAMPLES = 12  # for each step of a traced curve
_EITHER = Column("either")  # x1 for the liquid, and y1 for the vapour
_WHOLE_RANGE = (-0.01, 1.01)
_LOGARITHMIC_SPAN = 1e3  # of the pressures of several isotherms


def diagram_charts(
    diagrams: Sequence[Diagram],
    fractions: Fractions,
    destination: Destination,
    looks: Sequence[Look] = (),
    data: Sequence[Curve] = (),
) -> list[Chart]:
    """A vapour's line is dashed. `data` are further curves, with values of T, P, x1 and y1."""
    units, (x1, y1) = destination.units, fractions.of_the_first()
    free = PRESSURE if diagrams[0].given == "T" else TEMPERATURE
    curves = list(data)
    for diagram, look in zip(diagrams, looks or _looks(diagrams, destination), strict=True):
        curves += _curves(diagram, look, fractions, free)
    if destination.axes:
        columns = [TEMPERATURE, PRESSURE, x1, y1, *DENSITIES]
        return [panel(*parse_axes(destination.axes, columns, units, {"x": x1.name, "y": y1.name}), curves, units)]

    first, second = (printable(fluid.label).replace("$", r"\$") for fluid in diagrams[0].mixture.fluids)
    subject = f"{'mass' if fractions.by_mass else 'mole'} fraction of {first}\nin {first} + {second}"
    both_phases = _with_vapours(curves, x1, y1, free)
    levels = np.concatenate([curve.values[free.name] for curve in both_phases])
    is_wide = np.nanmax(levels, initial=0) > _LOGARITHMIC_SPAN * np.nanmin(levels, initial=np.inf)
    main = panel(free, _EITHER, both_phases, units)._replace(
        x_label=f"$x_1$, $y_1$: {subject}",
        x_limits=_WHOLE_RANGE,
        log_y=is_wide and len(diagrams) > 1 and free is PRESSURE and not units[DIMENSIONS["P"]].is_gauge,
    )
    diagonal = Curve(Look("", BLACK, DOTTED, "thin"), dict.fromkeys((x1.name, y1.name), np.array([0.0, 1.0])))
    square = panel(y1, x1, [diagonal, *curves], units)._replace(
        x_label=f"$x_1$: {subject}", y_label="$y_1$", x_limits=_WHOLE_RANGE, y_limits=_WHOLE_RANGE
    )
    return [main, square]


def _looks(diagrams: Sequence[Diagram], destination: Destination) -> list[Look]:
    return [
        Look(f"{x.mixture.spec.label}, {destination.units.show(x.value, DIMENSIONS[x.given])}", colour, 0)
        for colour, x in enumerate(diagrams)
    ]


def _with_vapours(curves: Sequence[Curve], x1: Column, y1: Column, free: Column) -> list[Curve]:
    """Each curve against its liquid's composition, and again against its vapour's."""
    liquids = [Curve(look, {**values, _EITHER.name: values[x1.name]}) for look, values, _ in curves]
    vapours = [
        Curve(look._replace(label="", pattern=look.pattern + 1), {**values, _EITHER.name: values[y1.name]})
        for look, values, _ in curves
        if y1.name in values and look.kind in ("line", "points")
    ]
    legend_entry = Curve(Look("vapour", BLACK, DASHED), dict.fromkeys((free.name, _EITHER.name), np.empty(0)))
    return [*liquids, *vapours, legend_entry]


def _curves(diagram: Diagram, look: Look, fractions: Fractions, free: Column) -> list[Curve]:
    mixture, (x1, y1) = diagram.mixture, fractions.of_the_first()

    def curve(look: Look, rows: Coexisting) -> Curve:
        _, liquid, vapour = rows
        values = {"T": liquid.T, "P": liquid.P, "rho_l": liquid.rho, "rho_v": vapour.rho}
        values |= {x1.name: fractions.shown(mixture, liquid.x)[0], y1.name: fractions.shown(mixture, vapour.x)[0]}
        return Curve(look, values, {"rho_l": liquid.molar_mass, "rho_v": vapour.molar_mass})

    curves = [curve(look, diagram.rows(traced.sampled(_SAMPLES))) for traced in diagram.curves]
    for traced in diagram.curves:
        if len(critical := traced.nodes[traced.nodes.is_critical]):
            curves.append(curve(look._replace(label="critical point", kind="critical"), diagram.rows(critical)))
    if len((azeotropes := diagram.azeotropes().rows).names):
        curves.append(curve(look._replace(label="azeotrope", kind="azeotrope"), azeotropes))
    for level, phases in diagram.boundary.three_phase_lines:
        across = np.sort(fractions.shown(mixture, np.array([phases, 1 - phases]))[0])
        values = {free.name: np.full(len(across), level), x1.name: across}
        curves.append(Curve(Look("three phases", look.colour, DOTTED, "thin"), values))
    return curves
