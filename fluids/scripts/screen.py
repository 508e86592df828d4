"""Whether a pair that comes from CoolProp can be trusted.

It is judged against measurements and groups alone, and never against a bundled pair, so that a rerun does not feed on
its own output.
"""

from collections.abc import Mapping

import numpy as np
from pair_errors import bind_pair, point_errors, scan_pressures
from thermoml_source import measured_for

from eoscli.errors import InputError
from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.models.predicted.sources import ISOTOPES, Member, Prediction, predict
from eoscli.parameters.pairs import Pair
from eoscli.parameters.part import DEFAULT
from eoscli.reading.specs.bundled_tables import pair_table
from eoscli.reading.specs.node import Node
from eoscli.systems.mixture import Mixture

TIMES_WORSE, POINTS_WORSE = 2, 3.0  # than the prediction or kij = 0
FAR_FROM_GROUPS = 10.0  # per cent
PARAMETERS = ("kij", "g12", "g21", "alpha12")


def with_parameters(mixture: Mixture, row: Mapping[str, str], is_reversed: bool = False) -> MixtureEquation:
    given = {name: Node(row[name], DEFAULT) for name in PARAMETERS if row.get(name)}
    return mixture.with_pairs([Pair(int(is_reversed), int(not is_reversed), given)])


def prediction_for(plain: Mixture) -> Prediction:
    first, second = (Member(fluid, model.equation) for fluid, model in zip(plain.fluids, plain.models, strict=True))
    return predict([(first, second)])[0]


def fault_of(stems: tuple[str, str], mixture: Mixture, tolerated: float = 0.0) -> str:
    """Why the model of this pair fails the screen, if it does. An AAD below `tolerated` always passes."""
    table, plain = pair_table("reference"), bind_pair(stems, "pr-fitted:kij=0")
    source, prediction = table.cells("/".join(stems)) or table.cells("/".join(stems[::-1])), prediction_for(plain)
    if prediction.origin == ISOTOPES:
        return "isotopes mix ideally"
    if not source.get("fitted"):
        return "its source did not fit it"
    if measured := measured_for(stems):
        predicted = with_parameters(plain, prediction.parameters, prediction.is_reversed)
        own, *others = (point_errors(x, measured.data).mean() for x in (mixture.equation, predicted, plain.equation))
        is_worse = own > max(TIMES_WORSE * min(others), min(others) + POINTS_WORSE, tolerated)
        return f"it is {own:.0f} % from measured bubble pressures" if is_worse else ""
    if "function" in source:
        return ""
    try:
        groups = bind_pair(stems, "unifac-dortmund-2")
        T = min(298.15, 0.8 * min(plain.critical_temperatures))
        distance = 100 * np.fmin(np.abs(scan_pressures(mixture, T) / scan_pressures(groups, T) - 1), 1).mean()
    except InputError:  # it has no groups
        return ""
    return f"it is {distance:.0f} % from modified UNIFAC 2.0" if distance > FAR_FROM_GROUPS else ""
