"""The truth about a row: its error against the fluid's reference equation, or else against its bundled data."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from eoscli.analysis.deviations import main_properties
from eoscli.commands.shared.layout import rows
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.specs.identity import original_of
from eoscli.reading.specs.model_spec import load_model_spec
from eoscli.reading.tables.data import MAIN_PROPERTIES, Data, reference_data
from eoscli.solvers.pure import saturation, single_phase
from eoscli.solvers.pure.single_phase import Branch
from eoscli.systems.model import Model, with_reference_equation

_HANDBOOK = "These data are a handbook's correlations, good to about 1 %, and the critical constants may be estimates."
_WORTH_CHANGING, _MUCH_BETTER = 0.5, 3.0  # per cent, and the ratio of two errors


@quiet
def _per_cent(found: Array, known: Array) -> Array:
    errors: Array = 100 * (found / known - 1)
    return np.where(np.isfinite(errors), errors, np.nan)


def _saturation(model: Model, T: Array) -> dict[str, Array]:
    return main_properties(saturation.at_temperature(model.equation, model.equation.reduced_T(T)))


class Truth:
    """Errors are in per cent, and NaN where nothing is known."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.original = original_of(model.fluid) if model.has_scale else None
        self.has_equation = with_reference_equation(self.original) is not None

    @cached_property
    def best(self) -> Model:
        return Model(load_model_spec("best"), self.original)

    @property
    def is_best(self) -> bool:
        return self.model.spec.label == self.best.spec.label and self.model.equation.Tc == self.best.equation.Tc

    @cached_property
    def _data(self) -> Data | None:
        return reference_data(self.original)

    def _known(self, T: Array) -> dict[str, Array]:
        if self.has_equation:
            return _saturation(self.best, T)
        data = self._data
        return {name: data.interpolated(name, T) if data else np.full(len(T), np.nan) for name in MAIN_PROPERTIES}

    def saturation_errors(self, state: saturation.Saturated, of_best: bool = False) -> dict[str, Array]:
        T = state.Tr * self.model.equation.Tc
        found = _saturation(self.best, T) if of_best else main_properties(state)
        return {name: _per_cent(found[name], known) for name, known in self._known(T).items()}

    def density_errors(self, T: Array, P: Array, rho: Array, branch: Branch | None) -> Array:
        validity = self.best.built.validity if self.has_equation else None
        if validity is None:
            return np.full(len(T), np.nan)
        known = single_phase.at_pressure(self.best.equation, T, P, branch)
        holds = (known.failure == 0) & (T <= validity.T_max) & (P <= validity.P_max) & ~validity.is_solid(T, P)
        return _per_cent(rho, np.where(holds, known.rho, np.nan))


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
        line += f"; unknown for {rows(self._unknown)}." if self._unknown else "."
        worst = max(self._largest.values())
        is_improvable = worst > max(_WORTH_CHANGING, _MUCH_BETTER * self._of_best) and not all(x.is_best for x in known)
        return line + " For much better values, use --eos best." * is_improvable + handbook
