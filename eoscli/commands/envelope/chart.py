"""The picture of whole envelopes. The dew curve is dashed."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from eoscli.calculations.coexistence import Coexisting
from eoscli.calculations.envelope import Envelope
from eoscli.commands.shared.charting import Curve, Looks, panel, parse_axes
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
from eoscli.output.figure import DASHED, SOLID, Chart
from eoscli.output.table import Column
from eoscli.systems.mixture import Mixture
from eoscli.units.units import Dimension

_POINTS_FOR_A_ROW = 4
_FEED_DENSITY = Column("rho", Dimension.DENSITY)
_HEADROOM = 1.3  # over the cricondenbar. A boundary may go on to the window's edge, which would dwarf the rest


def envelope_chart(
    envelopes: Sequence[Envelope],
    columns: Sequence[Column],
    cells: Callable[[Mixture, Coexisting], Sequence[Array]],
    destination: Destination,
) -> Chart:
    """`cells` gives the values of the table's `columns`."""
    axes = [column for column in (*columns, _FEED_DENSITY) if column.name != "point"]
    y, x = parse_axes(destination.axes or "P:T", axes, destination.units)
    looks, curves = Looks([(own.mixture.label, own.mixture.spec.label) for own in envelopes]), []
    for colour, envelope in enumerate(envelopes):
        mixture, rows = envelope.mixture, envelope.whole(_POINTS_FOR_A_ROW).rows
        names, liquid, vapour = rows
        is_bubble = (liquid.x == mixture.z[:, None]).all(axis=0) & (names != "dew")
        values = {column.name: own for column, own in zip(columns, cells(mixture, rows), strict=True) if column in axes}
        values["rho"] = np.where(is_bubble, liquid.rho, vapour.rho)
        masses = {"rho": mixture.feed.molar_mass, "rho_l": liquid.molar_mass, "rho_v": vapour.molar_mass}
        is_drawn = liquid.P <= (_HEADROOM * liquid.P[names == "cricondenbar"].max(initial=0) or np.inf)
        if (names == "bubble").any() or (names == "dew").any():
            is_drawn &= names != "liquids"  # such a boundary shoots up from the envelope as a stray line
        look, is_critical = looks.line(mixture.label, mixture.spec.label)._replace(colour=colour), names == "critical"
        for name, pattern, is_on_it in (("bubble", SOLID, is_bubble), ("dew", DASHED, ~is_bubble)):
            if not is_on_it.any():
                continue
            if len(envelopes) == 1:
                label = f"{look.label}: {name} points"
            else:
                label = look.label if name == "bubble" or not is_bubble.any() else ""
            is_joined = is_on_it | is_critical
            if mixture.equation.has_critical_points:
                is_joined |= np.append(is_on_it[1:], False)
            curves.append(
                Curve(look._replace(label=label, pattern=pattern), _only(values, is_drawn & is_joined), masses)
            )
        if is_critical.any():
            mark = look._replace(label="critical point", kind="critical")
            curves.append(Curve(mark, _only(values, is_drawn & is_critical), masses))
    return panel(y, x, curves, destination.units)


def _only(values: Mapping[str, Array], is_shown: Array) -> dict[str, Array]:
    """With gaps elsewhere."""
    return {name: np.where(is_shown, own, np.nan) for name, own in values.items()}
