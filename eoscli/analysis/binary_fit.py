"""The fit of a pair's parameters to binary data."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.analysis.binary import BubblePoints
from eoscli.analysis.fitting import require_plausible
from eoscli.analysis.minimizer import Minimizer
from eoscli.analysis.objective import NO_MODEL, Objective, scaled_up
from eoscli.analysis.uncertainty import standard_errors
from eoscli.errors import InputError, NoSolutionError, quoted, suggestion
from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.numerics.arrays import Array, quiet
from eoscli.parameters.pair_values import pair_value
from eoscli.parameters.pairs import Pair
from eoscli.parameters.part import DEFAULT
from eoscli.parameters.recipe import BUILT_IN
from eoscli.parameters.values import Values
from eoscli.reading.specs.node import Node
from eoscli.reading.tables.binary_file import BinaryData
from eoscli.solvers.mixture.unknowns import BoundaryPoints
from eoscli.systems.mixture import Mixture

PROPERTIES = ("P", "y1")
_BOILING_TR = 0.65  # roughly, for most liquids at 1 atm
_MISSED = 1.0  # a point with no answer counts as 100 % off; more would bend the fit to reach the hardest points


def pair_to_fit(mixture: Mixture, names: Sequence[str]) -> Pair:
    """The mixture's pair in the order of its fluids, with the parameters of the form that is varied."""
    (pair,), recipe = mixture.pairs, mixture.recipe
    rule = recipe.structure.pair_rule
    if pair.first:
        pair = pair.swapped(rule)
    varied = [name for name in names if name in rule.parameters]
    form = rule.form_with([*varied, *pair.given]) or rule.form_with(varied)
    if form is None:
        raise InputError(f"--vary: {rule.describe_forms()}. Vary one kind")
    given = {name: node for name, node in pair.given.items() if name in [parameter.name for parameter in form]}
    if pair.origin == "chemsep" and all(x.name in names for x in form if not x.is_auxiliary):
        given = {name: node for name, node in given.items() if name in names}  # its alpha goes with its energies
    in_formulas = [other for name, node in given.items() if name not in names for other in recipe.names_in(name, node)]
    known = [*rule.parameters, *(name for name in recipe.names_behind(in_formulas) if name not in ("T", *BUILT_IN))]
    for name in names:
        if name not in known:
            raise InputError(f"--vary: {quoted(name)} is not a parameter of the pair. {suggestion(name, known)}")
    return Pair(0, 1, {name: Node("0", DEFAULT, key=name) for name in varied} | given)


class BinaryObjective(Objective):
    """`guesses` are the last trial's bubble points, from which the next trial's are solved."""

    def __init__(
        self,
        mixture: Mixture,
        pair: Pair,
        data: BinaryData,
        names: Sequence[str],
        weights: Mapping[str, float],
        on_trial: Callable[[], None],
    ) -> None:
        """`weights` has the properties to fit to."""
        super().__init__(names, on_trial)
        self.mixture, self._pair, self._data = mixture, pair, data
        self._parameters = mixture.recipe.structure.pair_rule.parameters
        self._is_fitted = np.array([np.full(len(data.T), "P" in weights), np.isfinite(data.y1) & ("y1" in weights)])
        counts = self._is_fitted.sum(axis=1)
        weights = scaled_up({name: weights[name] for name, count in zip(PROPERTIES, counts, strict=True) if count})
        self.weights = np.repeat([weights.get(name, 0) for name in PROPERTIES] / np.maximum(counts, 1), counts)
        self.groups, self.is_deferred = np.repeat([0, 1], counts), np.zeros(counts.sum(), bool)
        self.guesses: BoundaryPoints | None = None

    def scale(self, start: Array) -> Array:
        scale = super().scale(start)
        for place, name in enumerate(self.names):
            if name in self._parameters:
                scale[place] = self._parameters[name].scale
        return scale

    def starts(self) -> list[Array]:
        """The model's own values first, and then the rule's suggestions."""
        own = self._own_values()
        suggested = [self._parameters[name].starts if name in self._parameters else () for name in self.names]
        starts = [tuple(own)]
        for attempt in range(max(map(len, suggested))):
            pairs = zip(suggested, own, strict=True)
            starts.append(tuple(values[attempt] if attempt < len(values) else value for values, value in pairs))
        return [np.array(start, float) for start in dict.fromkeys(starts)]

    @quiet
    def _own_values(self) -> list[float]:
        """The model's own values of what is varied, at the data's middle temperature."""
        recipe, T = self.mixture.recipe, np.float64(np.median(self._data.T))
        if np.isnan(T):  # the data are x and y at one pressure
            T = np.float64(_BOILING_TR * min(self.mixture.critical_temperatures))
        values = Values(recipe, {name: 0.0 for name in self.names if name not in recipe.settings})
        own = []
        for name in self.names:
            node = self._pair.given.get(name)
            if node is None:  # a name in the pair's formulas
                own.append(values[name])
            elif node.source is DEFAULT:
                own.append(self._parameters[name].starts[0])
            else:
                value = pair_value(self._parameters[name], node, values)
                own.append(value(T) if callable(value) else value)
        return own

    def equation(self, x: Array) -> MixtureEquation:
        return self.mixture.with_pairs([self._pair], dict(zip(self.names, x, strict=True)))

    def bubble_points(self, x: Array) -> BubblePoints:
        bubbles = BubblePoints.of(self.equation(x), self._data, self.guesses)
        self.guesses = bubbles.points
        return bubbles

    @quiet
    def log_ratios(self, x: Array) -> tuple[Array, Array]:
        """That of y1 is ln(1 + its absolute deviation)."""
        self._on_trial()
        try:
            bubbles = self.bubble_points(x)
        except InputError:
            return np.full(len(self.weights), NO_MODEL), np.zeros(len(self.weights), bool)
        logs = np.array([np.log(bubbles.P / self._data.P), np.log1p(bubbles.y1 - self._data.y1)])[self._is_fitted]
        return np.where(np.isfinite(logs), logs, _MISSED), np.isfinite(logs)

    def deviations(self, x: Array) -> Array:
        """Just before a point is lost its pressure soars, which must not cost more than losing it."""
        return np.minimum(super().deviations(x), _MISSED)


class PairFit(NamedTuple):
    values: Array
    errors: Array
    unfixed: list[str]
    after: BubblePoints


@quiet
def fit_pair(objective: BinaryObjective, loss: str) -> PairFit:
    starts, subject = objective.starts(), objective.mixture.label
    objective.equation(starts[0])  # a fault in the spec is raised here, and not taken for a bad trial
    minimizer = Minimizer(objective, starts[0], loss)
    best = minimizer.best_of(starts)
    quick = objective.bubble_points(best.x)
    after = quick.completed()
    if after.solved != quick.solved:
        objective.guesses = after.points
        best = minimizer.refine(best.x)
        after = objective.bubble_points(best.x).completed()
    if not after.solved:
        raise NoSolutionError(f"the fit to {subject} found no parameters that give the data's bubble points")
    if not after.data.lacks:
        require_plausible(after.deviations[:1], subject)
    best.require_convergence(objective.names, subject)
    return PairFit(best.x, *standard_errors(objective, best.x, minimizer.scale, minimizer.smoothing), after)
