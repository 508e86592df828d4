"""In words, how far the rows of a pure fluid's table are from the truth."""

from collections.abc import Mapping

import numpy as np

from eoscli.analysis.truth import Truth
from eoscli.errors import counted
from eoscli.numerics.arrays import Array
from eoscli.reading.specs import bundled
from eoscli.solvers.pure import saturation

_DATA_QUALITY = {
    "handbook": (
        "These data are a handbook's correlations, good to about 1 %, and the critical constants may be estimates."
    ),
    "extended": "These data are published curves, good to about 2 %, sometimes 10 %, and worse at low pressure. "
    "The critical constants may be estimates.",
}
_WORTH_CHANGING, _MUCH_BETTER = 0.5, 3.0  # per cent, and the ratio of two errors


class Accuracy:
    """Gathers the errors of the rows that are shown, for the line under their table."""

    def __init__(self) -> None:
        self._largest: dict[str, float] = {}
        self._of_best = 0.0
        self._count = self._unknown = 0
        self._truths: list[Truth] = []

    def add(self, truth: Truth, errors: Mapping[str, Array], of_best: Mapping[str, Array] = {}) -> None:
        sizes = np.abs(list(errors.values()))
        self._count, self._unknown = self._count + sizes.shape[1], self._unknown + int(np.isnan(sizes[0]).sum())
        for name, own in zip(errors, sizes, strict=True):
            if not np.isnan(own).all():
                self._largest[name] = max(self._largest.get(name, 0), float(np.nanmax(own)))
        self._of_best = max([self._of_best, *(float(np.fmax.reduce(np.abs(x), initial=0)) for x in of_best.values())])
        if truth not in self._truths[-1:]:
            self._truths.append(truth)

    def add_saturation(self, truth: Truth, state: saturation.Saturated) -> None:
        needs_best = truth.original is not None and not truth.has_equation
        self.add(truth, truth.saturation_errors(state), truth.saturation_errors(state, True) if needs_best else {})

    def line(self) -> str:
        known = [truth for truth in self._truths if truth.original]
        if not self._count or not any(truth.model.has_scale for truth in self._truths):
            return ""
        if known == self._truths and all(truth.has_equation and truth.is_best for truth in known):
            source = f" ({known[0].original.text('source')})" if len(known) == 1 and known[0].original else ""
            return f"These rows are the reference equation's own{source}."
        kinds = {bundled.data_kind(truth.original.stem or "") for truth in known if truth.original}
        weakest = next((_DATA_QUALITY[kind] for kind in ("extended", "handbook") if kind in kinds), "")
        if not self._largest:
            lines = ["The error of these rows is unknown, since no bundled equation or data cover them.", weakest]
        else:
            lines = [self._about_largest(known, "the bundled data" if weakest else "the reference equation"), weakest]
        return "\n".join(filter(None, lines))

    def _about_largest(self, known: list[Truth], against: str) -> str:
        first = known[0]
        if first.original and len(known) == 1 and first.original.name != first.model.label:
            against += f" of {first.original.name}"
        errors = ", ".join(f"{name} {_rounded(size)}%" for name, size in self._largest.items())
        line = f"Largest error of these rows, against {against}: {errors}"
        line += f"; unknown for {counted(self._unknown, 'row')}." if self._unknown else "."
        is_far_from_best = max(self._largest.values()) > max(_WORTH_CHANGING, _MUCH_BETTER * self._of_best)
        if is_far_from_best and not all(truth.is_best for truth in known):
            line += " For much better values, use --eos best."
        return line


def _rounded(size: float) -> str:
    return f"{size:.2f}" if size < 1 else f"{size:.1f}" if size < 10 else f"{size:.0f}"
