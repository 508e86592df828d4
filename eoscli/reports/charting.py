"""Axis labels, and the colours and patterns that tell fluids and models apart."""

import os
import re
from collections.abc import Sequence

from eoscli.assembly.model import Model
from eoscli.output.figure import BLACK, Look


def unit_label(unit: str) -> str:
    unit = unit.replace("deg", "°").replace("3", "³")
    return re.sub(r"/(.+)/(.+)", r"/(\1 \2)", unit)


def axis_label(symbol: str, unit: str = "") -> str:
    return f"${symbol}$ ({unit_label(unit)})" if unit else f"${symbol}$"


class Looks:
    """With several fluids, colour shows the fluid and dashes the model. Otherwise both show the model.

    `universal` says that each model has one curve for all the fluids, as in a reduced plot of corresponding states.
    """

    def __init__(self, models: Sequence[Model], universal: bool = False) -> None:
        self._fluids = list(dict.fromkeys(model.fluid.label if model.fluid else "" for model in models))
        self._specs = list(dict.fromkeys(model.spec.label for model in models))
        self._universal = universal
        self._colour_by_fluid = len(self._fluids) > 1 and not universal

    def line(self, model: Model) -> Look:
        fluid, spec = self._indices(model)
        label = f"{model.fluid.label}, {model.spec.label}" if model.fluid and not self._universal else model.spec.label
        if not self._colour_by_fluid:
            return Look(label, spec, spec)
        return Look(label, fluid, spec if len(self._specs) > 1 else fluid)

    def critical(self, model: Model) -> Look:
        return self.line(model)._replace(label="critical point", kind="critical")

    def data(self, model: Model, source: str) -> Look:
        fluid, _ = self._indices(model)
        label = f"{self._fluids[fluid]}, {os.path.basename(source).removeprefix('bundled ')}"
        return Look(label, fluid if self._colour_by_fluid else BLACK, fluid, "points")

    def _indices(self, model: Model) -> tuple[int, int]:
        return self._fluids.index(model.fluid.label if model.fluid else ""), self._specs.index(model.spec.label)
