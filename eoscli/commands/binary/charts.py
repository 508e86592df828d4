"""P-x-y, T-x-y and x-y diagrams."""

from collections.abc import Sequence

import numpy as np

from eoscli.calculations.diagram import Diagram
from eoscli.calculations.envelope import Coexisting
from eoscli.commands.shared.charting import Curve, panel, parse_axes
from eoscli.commands.shared.mixture_table import DENSITIES, DIMENSIONS, Fractions
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
from eoscli.output.figure import BLACK, Chart, Look
from eoscli.output.table import PRESSURE, TEMPERATURE, Column
from eoscli.output.text import printable

_SAMPLES = 12  # for each step of a traced curve
_EITHER = Column("either")  # x1 for the liquid, and y1 for the vapour


def diagram_charts(
    diagrams: Sequence[Diagram],
    fractions: Fractions,
    destination: Destination,
    looks: Sequence[Look] = (),
    data: Sequence[Curve] = (),
) -> list[Chart]:
    """A vapour's line is dashed. `data` are further curves, with values of T, P, x1 and y1."""
    units, (x1, y1), curves = destination.units, fractions.of_the_first(), list(data)
    free = PRESSURE if diagrams[0].given == "T" else TEMPERATURE
    has_models, has_values = (
        len(set(own)) > 1 for own in zip(*((x.mixture.spec.label, x.value) for x in diagrams), strict=True)
    )
    for number, diagram in enumerate(diagrams):
        place = units.show(diagram.value, DIMENSIONS[diagram.given])
        label = place if has_values and not has_models else f"{diagram.mixture.spec.label}, {place}"
        curves += _curves(diagram, looks[number] if looks else Look(label, number, 0), fractions, free)
    if destination.axes:
        columns = [TEMPERATURE, PRESSURE, x1, y1, *DENSITIES]
        return [panel(*parse_axes(destination.axes, columns, units, {"x": x1.name, "y": y1.name}), curves, units)]
    both = [curve._replace(values={**curve.values, _EITHER.name: curve.values[x1.name]}) for curve in curves]
    both += [
        Curve(_as_vapour(look), {**values, _EITHER.name: values[y1.name]})
        for look, values, _ in curves
        if y1.name in values and look.kind in ("line", "points")
    ]
    both.append(Curve(Look("vapour", BLACK, 1), dict.fromkeys((free.name, _EITHER.name), np.empty(0))))
    name = printable(diagrams[0].mixture.fluids[0].label).replace("$", r"\$")
    subject = f" ({'mass' if fractions.by_mass else 'mole'} fraction of {name})"
    levels = np.concatenate([curve.values[free.name] for curve in both])
    is_wide = len(diagrams) > 1 and free is PRESSURE and not units[DIMENSIONS["P"]].is_gauge
    main = panel(free, _EITHER, both, units)._replace(
        x_label=f"$x_1$, $y_1${subject}",
        x_limits=(-0.01, 1.01),
        log_y=is_wide and np.nanmax(levels, initial=0) > 1e3 * np.nanmin(levels, initial=np.inf),
    )
    diagonal = Curve(Look("", BLACK, 3, "thin"), dict.fromkeys((x1.name, y1.name), np.array([0.0, 1.0])))
    square = panel(y1, x1, [diagonal, *curves], units)
    return [
        main,
        square._replace(x_label=f"$x_1${subject}", y_label="$y_1$", x_limits=(-0.01, 1.01), y_limits=(-0.01, 1.01)),
    ]


def _as_vapour(look: Look) -> Look:
    return look._replace(label="", pattern=look.pattern + 1)


def _curves(diagram: Diagram, look: Look, fractions: Fractions, free: Column) -> list[Curve]:
    mixture, names = diagram.mixture, [column.name for column in fractions.of_the_first()]

    def curve(look: Look, rows: Coexisting) -> Curve:
        _, liquid, vapour = rows
        values = dict(zip(names, (fractions.shown(mixture, phase.x)[0] for phase in (liquid, vapour)), strict=True))
        masses = {"rho_l": mixture.molar_masses(liquid.x), "rho_v": mixture.molar_masses(vapour.x)}
        return Curve(look, {"T": liquid.T, "P": liquid.P, "rho_l": liquid.rho, "rho_v": vapour.rho, **values}, masses)

    def marks(kind: Look, states: Array) -> list[Curve]:
        return [curve(kind, diagram.rows(states))] if states.size else []

    found = [curve(look, diagram.rows(own.sampled(_SAMPLES))) for own in diagram.curves]
    for own in diagram.curves:
        found += marks(look._replace(label="critical point", kind="critical"), own.states[:, own.is_critical])
    if len((azeotropes := diagram.azeotropes()).points):
        found.append(curve(look._replace(label="azeotrope", kind="azeotrope"), azeotropes))
    for level, x1 in diagram.three_phase_lines:
        across = fractions.shown(mixture, np.array([x1, 1 - x1]))[0]
        line = Look("three phases", look.colour, 3, "thin")
        found.append(Curve(line, {free.name: np.full(len(x1), level), names[0]: np.sort(across)}))
    return found
