"""The picture of a table of flashes."""

from collections.abc import Sequence

import numpy as np

from eoscli.calculations.states import States
from eoscli.commands.shared.charting import Curve, panel, parse_axes
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart, Look
from eoscli.output.table import Column
from eoscli.systems.mixture import Mixture

_FURTHER_PHASES = np.array(["", "", " + liquid", " + 2 liquids"])  # by the number of phases


def flash_chart(
    blocks: Sequence[tuple[Mixture, States, list[Array]]],
    columns: Sequence[Column],
    share: Column,
    destination: Destination,
) -> Chart:
    """In the plane of T and P, a mark shows which phases a state has. Anywhere else it is one phase."""
    titles = list(dict.fromkeys(mixture.title for mixture, _, _ in blocks))
    axes = destination.axes or _usual_axes([rows for _, rows, _ in blocks], share)
    y, x = parse_axes(axes, [column for column in columns if column.name != "phase"], destination.units)
    curves, looks = [], dict[str, Look]()
    for mixture, rows, values in blocks:
        names = _sets_of_phases(rows) if {x.name, y.name} == {"T", "P"} else rows.phase_names
        for name in filter(None, dict.fromkeys(names.tolist())):
            label, is_shown = f"{mixture.title}: {name}" if len(titles) > 1 else name, names == name
            look = looks.setdefault(label, Look(label, len(looks), len(looks), "points"))
            cells = {column.name: own[is_shown] for column, own in zip(columns, values, strict=True)}
            curves.append(Curve(look, cells, mixture.molar_mass_of(rows.compositions[:, is_shown])))
    return panel(y, x, curves, destination.units)._replace(title=titles[0] if len(titles) == 1 else "")


def _usual_axes(blocks: Sequence[States], share: Column) -> str:
    """The phases' shares along an isotherm or an isobar, or else the plane of T and P."""
    T, P = (np.concatenate([getattr(rows.equilibria, name) for rows in blocks]) for name in "TP")
    T_varies, P_varies = len(set(T.tolist())) > 1, len(set(P.tolist())) > 1
    if T_varies and P_varies:
        return "P:T"
    return f"{share.name}:{'P' if P_varies else 'T'}"


def _sets_of_phases(rows: States) -> Array:
    """Such as "vapour + liquid", on the first phase of each state. The other phases get no name."""
    states, (points, slots) = rows.equilibria, rows.equilibria.phases()
    names = np.char.add(np.where(states.has_vapour, "vapour", "liquid"), _FURTHER_PHASES[states.phase_count])
    return np.where(slots == 0, names[points], "")
