"""The picture of a fit: the data with the model before and after, and under them the deviations."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from eoscli.analysis.deviations import Comparison, compare
from eoscli.analysis.fitting import Fit
from eoscli.analysis.pure_objective import Case
from eoscli.commands.compare.pure import deviation_charts
from eoscli.commands.fit.request import FitRequest
from eoscli.commands.shared.charting import Curve, Looks, panel, parse_axes
from eoscli.commands.vle.columns import reduced_column
from eoscli.errors import InputError
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart, Look
from eoscli.output.table import TEMPERATURE, Column
from eoscli.reading.tables.data import PROPERTIES

_STAGES = ("after", "before")


def fit_charts(
    results: Sequence[tuple[Sequence[Case], Fit]], request: FitRequest, destination: Destination
) -> list[Chart]:
    units, reduced = destination.units, request.reduced
    looks = Looks([(case.label, stage) for cases, _ in results for case in cases for stage in _STAGES])
    curves, comparisons = list[Curve](), list[tuple[Look, Comparison]]()

    def columns(names: Sequence[str]) -> list[Column]:
        own = [TEMPERATURE, *(Column(name, PROPERTIES[name]) for name in names)]
        return list(map(reduced_column, own)) if reduced else own

    for cases, found in results:
        for case, after, before in zip(cases, found.after, found.before, strict=True):
            names = [column.name for column in columns(list(after.data))]
            T = np.linspace(case.data.T[0], case.data.T[-1], 200)
            dense = case.data._replace(T=T, values=dict.fromkeys(after.data, T))
            for stage, replaced, points in zip(
                _STAGES, (dict(zip(request.names, found.values, strict=True)), {}), (after, before), strict=True
            ):
                look = looks.line(case.label, stage)
                with suppress(InputError):  # the model as it was given may lack values
                    line = compare(case.design.build(replaced)[0], case.fluid, dense, reduced)
                    curves.append(
                        Curve(
                            look, dict(zip(names, (line.T, *line.model.values()), strict=True)), case.fluid.molar_mass
                        )
                    )
                    comparisons += [(look, points)] if points else []
            data = dict(zip(names, (after.T, *after.data.values()), strict=True))
            curves.append(Curve(looks.data(case.label, case.data.source), data, case.fluid.molar_mass))
    x, *fitted = columns([name for name in PROPERTIES if any(name in own.data for _, own in comparisons)])
    if destination.axes:
        return [
            panel(*parse_axes(destination.axes, [x, *fitted], units, {"P": "P_sat", "rho": "rho_l"}), curves, units)
        ]
    return [panel(y, x, curves, units) for y in fitted] + deviation_charts(comparisons, reduced, units)
