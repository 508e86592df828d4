"""Axis labels, and the colours and patterns that tell fluids and models apart."""

import re
from collections.abc import Sequence

from eoscli.assembly.model import Model
from eoscli.output.figure import Look

CRITICAL_POINT = "critical point"


def unit_label(unit: str) -> str:
    unit = unit.replace("deg", "°").replace("3", "³")
    return re.sub(r"/(.+)/(.+)", r"/(\1 \2)", unit)


def axis_label(symbol: str, unit: str = "") -> str:
    return f"${symbol}$ ({unit_label(unit)})" if unit else f"${symbol}$"


class Looks:
    """With several fluids, colour shows the fluid and dashes the model. With one, both show the model."""

    def __init__(self, models: Sequence[Model]) -> None:
        self._fluids = list(dict.fromkeys(model.fluid.label if model.fluid else "" for model in models))
        self._specs = list(dict.fromkeys(model.spec.label for model in models))

    def line(self, model: Model) -> Look:
        fluid, spec = self._indices(model)
        label = f"{model.fluid.label}, {model.spec.label}" if model.fluid else model.spec.label
        return Look(label, fluid if len(self._fluids) > 1 else spec, spec)

    def critical(self, model: Model) -> Look:
        return self.line(model)._replace(label=CRITICAL_POINT, kind="critical")

    def data(self, model: Model, source: str) -> Look:
        fluid, _ = self._indices(model)
        label = f"{self._fluids[fluid]}, {source.removeprefix('bundled ')}"
        return Look(label, fluid if len(self._fluids) > 1 else -1, fluid, "points")

    def _indices(self, model: Model) -> tuple[int, int]:
        return self._fluids.index(model.fluid.label if model.fluid else ""), self._specs.index(model.spec.label)
