"""In words, how far the rows of a pure fluid's table are from the truth."""

from collections.abc import Mapping

import numpy as np

from eoscli.analysis.truth import Truth
from eoscli.errors import counted
from eoscli.numerics.arrays import Array
from eoscli.solvers.pure import saturation

_HANDBOOK = "These data are a handbook's correlations, good to about 1 %, and the critical constants may be estimates."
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
        self._truths += [truth] if truth not in self._truths[-1:] else []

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
        handbook = f"\n{_HANDBOOK}" if not all(truth.has_equation for truth in known) else ""
        if not self._largest:
            return f"The error of these rows is unknown, since no bundled equation or data cover them.{handbook}"
        first = known[0]
        owner = (
            first.original.name
            if first.original and len(known) == 1 and first.original.name != first.model.label
            else ""
        )
        against = "the bundled data" if handbook else "the reference equation"
        errors = ", ".join(
            f"{name} {size:.{2 if size < 1 else 1 if size < 10 else 0}f}%" for name, size in self._largest.items()
        )
        line = f"Largest error of these rows, against {against}{f' of {owner}' * bool(owner)}: {errors}"
        line += f"; unknown for {counted(self._unknown, 'row')}." if self._unknown else "."
        worst = max(self._largest.values())
        is_improvable = worst > max(_WORTH_CHANGING, _MUCH_BETTER * self._of_best) and not all(x.is_best for x in known)
        return line + " For much better values, use --eos best." * is_improvable + handbook
