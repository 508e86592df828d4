"""Charts to work on, such as P-h, T-s and h-s: the dome, lines of quality, lines of the grids' values, or a cycle."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, TypeAlias

import numpy as np

from eoscli.calculations.cases import DIMENSIONS, CaseBlock, Cases, GridCases
from eoscli.calculations.pure_states import PureStates
from eoscli.calculations.states import States
from eoscli.commands.shared.case_source import CaseSource
from eoscli.commands.shared.charting import Curve, panel, parse_axes, unit_label
from eoscli.commands.shared.columns import PROPERTY_COLUMNS
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array, Number, quiet
from eoscli.output.destination import Destination
from eoscli.output.figure import BLACK, DOTTED, GREY, SOLID, Chart, Look
from eoscli.output.table import Column
from eoscli.reading.inputs import OPTIONS
from eoscli.reading.limits import PLOT_CURVES, PLOT_ROWS

if TYPE_CHECKING:
    from eoscli.calculations.mixture_states import MixtureStates

Solver: TypeAlias = "PureStates | MixtureStates"
Values: TypeAlias = dict[str, Array]

WORKING_AXES = ({"P", "h"}, {"T", "s"}, {"h", "s"})
_AXES = [*(PROPERTY_COLUMNS[name] for name in ("T", "P", "rho", "v", "Z", "h", "u", "s", "cp", "cv", "w", "mu_JT"))]
_AXES.append(Column("quality"))
_DOME_AXES = {"T", "P", "rho", "v", "h", "u", "s"}
_QUALITIES = np.arange(1, 10) / 10
_SAMPLES = 80  # along a line
_MOST_LINES = 24  # a grid with more values only says where the other's lines run
_MOST_NUMBERED = 40  # cases
_SAME = 1e-6  # two cases that share a property this nearly are joined along its line
_SIZE_OF_H, _SIZE_OF_S = 1e3, 10.0  # molar SI: what that is relative to, since their zeros are arbitrary
_COLOURS = {"T": 1, "P": 0, "h": 3, "s": 2, "u": 3, "rho": 4, "quality": 5}


@quiet
def property_charts(solvers: Sequence[Solver], source: CaseSource, destination: Destination) -> list[Chart]:
    cases, units = source.cases, destination.units
    if cases.size * len(solvers) > PLOT_ROWS or len(solvers) * 2 * _MOST_LINES > PLOT_CURVES:
        raise InputError(f"--plot draws at most {PLOT_ROWS} rows and {PLOT_CURVES} curves. Use smaller grids")
    y, x = parse_axes(destination.axes or "P:h", _AXES, units)
    curves = []
    for number, solver in enumerate(solvers):
        molar_mass = solver.system.molar_mass if isinstance(solver, PureStates) else source.molar_mass(solver.system)
        drawing = _Drawing(solver, (x.name, y.name), molar_mass, number, len(solvers) > 1, destination)
        curves += drawing.curves(cases)
    chart = panel(y, x, curves, units)
    if {x.name, y.name} == {"P", "h"} and not units[DIMENSIONS["P"]].is_gauge:
        chart = chart._replace(log_y=y.name == "P", log_x=x.name == "P")
    return [chart._replace(title=solvers[0].system.title if len(solvers) == 1 else "")]


class _Drawing:
    """Of one model for one fluid or feed."""

    def __init__(
        self,
        solver: Solver,
        axes: Sequence[str],
        molar_mass: Number,
        number: int,
        is_named: bool,
        destination: Destination,
    ) -> None:
        self._solver, self._axes, self._molar_mass = solver, axes, molar_mass
        self._number, self._units = number, destination.units
        self._prefix = f"{solver.system.title}: " if is_named else ""

    def curves(self, cases: Cases) -> list[Curve]:
        rows = self._solver.at(cases.block(np.arange(cases.size), self._molar_mass)).rows
        points = self._values(rows)
        if cases.z is not None:  # each case has its own feed, and so its own dome
            return [Curve(Look(f"{self._prefix}cases", self._number, 0, "points"), points, rows.bulk.molar_mass)]
        own = list(self._grid_lines(cases, points) if isinstance(cases, GridCases) else self._cycle(rows, points))
        has_dome = set(self._axes) <= _DOME_AXES and len(points["P"])
        return [*(self._dome(points["P"].min()) if has_dome else ()), *own]

    def _values(self, rows: States) -> Values:
        return {name: rows.column(name) for name in dict.fromkeys((*self._axes, "T", "P", "h", "s", "v"))}

    def _solved(self, inputs: Mapping[str, Number]) -> Values:
        names = [name for name in OPTIONS if name in inputs]
        arrays = [np.array(own, float) for own in np.broadcast_arrays(*(np.atleast_1d(inputs[name]) for name in names))]
        block = CaseBlock(np.arange(len(arrays[0])), dict(zip(names, arrays, strict=True)))
        rows = self._solver.at(block).rows
        return self._values(rows) | {"case": rows.block.indices}

    def _curve(self, look: Look, values: Values) -> Curve:
        return Curve(look._replace(label=look.label and self._prefix + look.label), values, self._molar_mass)

    def _line(self, held: str, value: float, along: str, ends: Array) -> Values:
        """From one value of `along` to another. An isobar or an isotherm turns exactly at the dome."""
        spacing = np.geomspace if along in ("P", "rho") else np.linspace
        line = self._solved({held: value, along: spacing(ends[0], ends[1], _SAMPLES)})
        if held not in ("T", "P") or along == "quality" or len(line["T"]) < 2:
            return line
        # The volume rises all the way along both, where T and P stand still. An activity model's liquid has none.
        key, corners = "s" if np.isfinite(line["s"]).all() else "v", self._solved({held: value, "quality": [0, 1]})
        is_within = (corners[key] > line[key].min()) & (corners[key] < line[key].max())
        if not is_within.any():
            return line
        line = {name: np.append(values, corners[name][is_within]) for name, values in line.items()}
        order = line[key].argsort()[:: 1 if line[key][0] < line[key][-1 - is_within.sum()] else -1]
        return {name: values[order] for name, values in line.items()}

    def _grid_lines(self, cases: GridCases, points: Values) -> Iterator[Curve]:
        grids = {name: cases.whole_grid(name, self._molar_mass) for name in cases.grids}
        others = dict(zip(grids, reversed(grids), strict=True))
        held = [name for name in grids if len(grids[name]) <= _MOST_LINES and len(grids[others[name]]) > 1]
        held = [name for name in held if name not in self._axes] or held
        if not held:
            yield self._curve(Look("states", self._number, self._number, "points"), points)
        for name in held:
            along = others[name]
            for value in grids[name].tolist():
                line = self._line(name, value, along, np.array([grids[along].min(), grids[along].max()]))
                look = Look(f"constant {name}", _COLOURS[name], self._number, "thin", self._text(name, value))
                yield self._curve(look, line)

    def _text(self, name: str, value: float) -> str:
        column = PROPERTY_COLUMNS.get(name, Column(name))
        shown = column.convert(value, self._units, self._molar_mass)
        return f"{round(shown, 9):.5g} {unit_label(column.heading(self._units).unit)}".strip()

    def _cycle(self, rows: States, points: Values) -> Iterator[Curve]:
        """Neighbours that share P, T, h or s are joined along that line, and others straight."""
        count, look = len(points["T"]), Look("cycle", self._number + 1, SOLID)
        if count > _MOST_NUMBERED:
            yield self._curve(look._replace(label="cases"), points)
            return
        for start, end in pairwise([*range(count), *([0] if count > 2 else [])]):
            step = {name: values[[start, end]] for name, values in points.items()}
            scales = {"P": points["P"][start], "h": _SIZE_OF_H, "s": _SIZE_OF_S, "T": points["T"][start]}
            shared = [name for name, scale in scales.items() if np.ptp(step[name]) < _SAME * scale]
            if shared and len(shared) < len(scales):
                along = "s" if shared[0] in ("P", "T") else "P"
                step = self._line(shared[0], step[shared[0]][0], along, step[along])
            yield self._curve(look, step)
        for place, case in enumerate(rows.block.indices.tolist()):
            point = {name: values[[place]] for name, values in points.items()}
            yield self._curve(Look("", self._number + 1, 0, "points", str(case + 1)), point)

    def _dome(self, lowest_shown: float) -> Iterator[Curve]:
        """From somewhat below the lowest pressure that is shown."""
        solver, look = self._solver, Look("saturation", BLACK, self._number)
        if isinstance(solver, PureStates):
            top, boundary = solver.system.equation.Pc, None
        else:
            top, boundary = _envelope(solver)
        bottom = min(lowest_shown / 2, top / 20)
        pressures = top * (bottom / top) ** np.linspace(1, 0, _SAMPLES if boundary is None else _SAMPLES // 3) ** 2
        if boundary is None:
            liquid, vapour = (self._solved({"P": pressures, "quality": quality}) for quality in (0, 1))
            yield self._curve(look, {name: np.append(liquid[name], vapour[name][::-1]) for name in liquid})
            critical = {name: values[-1:] for name, values in liquid.items()}
            yield self._curve(look._replace(label="critical point", kind="critical"), critical)
        else:
            pressures = pressures[:-1]
            yield self._curve(look, {x: np.where(boundary["P"] < bottom, np.nan, boundary[x]) for x in self._axes})
        if set(self._axes) in WORKING_AXES:
            every_P = np.tile(pressures[::-1], len(_QUALITIES))
            lines = self._solved({"P": every_P, "quality": _QUALITIES.repeat(len(pressures))})
            for place, quality in enumerate(_QUALITIES.tolist()):
                own = {name: values[lines["case"] // len(pressures) == place] for name, values in lines.items()}
                text = f"{quality:g}" if place % 2 == 0 else ""  # on every line, the labels would crowd
                yield self._curve(Look("quality", GREY, DOTTED, "thin", text), own)


def _envelope(solver: "MixtureStates") -> tuple[float, Values]:
    """The pressure of its top, and the feed's properties along it."""
    from eoscli.calculations.envelope import Envelope

    mixture = solver.system
    names, liquid, vapour = Envelope(mixture).whole(refinement=3).rows
    is_liquid = np.abs(liquid.x - mixture.z[:, None]).sum(axis=0) <= np.abs(vapour.x - mixture.z[:, None]).sum(axis=0)
    is_liquid = np.where(np.isin(names, ["bubble", "dew"]), names == "bubble", is_liquid)
    z = mixture.z[:, None] + np.zeros(len(names))
    feed = solver.phase_state(liquid.T, liquid.P, z, np.where(is_liquid, liquid.eta, vapour.eta))
    top = liquid.P[names == "critical"].min(initial=liquid.P.max(initial=1e5))
    return top, {name: getattr(feed, name) for name in _DOME_AXES}
