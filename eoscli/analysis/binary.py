"""A binary model's deviations from data, and its fit to them. The model's bubble point is taken at each T and x."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.analysis.deviations import mean_size
from eoscli.analysis.objective import NO_MODEL, Objective
from eoscli.constants import PAIR_PARAMETERS
from eoscli.errors import InputError, quoted, suggestion
from eoscli.helmholtz.mixture import MixedEquation
from eoscli.numerics.arrays import Array, quiet
from eoscli.parameters.pairs import DEFAULT_ALPHA12, POLAR, Pair
from eoscli.parameters.part import DEFAULT
from eoscli.parameters.recipe import BUILT_IN
from eoscli.parameters.values import Values
from eoscli.reading.specs.node import Node
from eoscli.reading.tables.binary_file import BinaryData
from eoscli.solvers.mixture.bubble import bubble_points, completed
from eoscli.solvers.mixture.equilibrium import LN_P, LN_T, TwoPhases
from eoscli.systems.mixture import Mixture

PROPERTIES = ("P", "y1")
_MISSED = 1.0  # a point with no answer counts as 100 % off; more would bend the fit to reach the hardest points
_STARTS = {"kij": (0, 0.1, -0.1), "g12": (300, 0, 800, 100), "g21": (300, 0, 100, 800), "alpha12": (DEFAULT_ALPHA12,)}
_SCALES = {"kij": 0.05, "lij": 0.02, "g12": 150, "g21": 150, "alpha12": 0.05}


class BubblePoints(NamedTuple):
    """The model's, for each row of the data; NaN where it has none."""

    data: BinaryData
    system: TwoPhases
    states: Array

    @classmethod
    def of(cls, equation: MixedEquation, data: BinaryData, guesses: Array | None = None) -> "BubblePoints":
        system = TwoPhases(equation, LN_T)
        return cls(data, system, bubble_points(system, data.T, data.z, data.P, guesses))

    def completed(self) -> "BubblePoints":
        return self._replace(states=completed(self.system, self.data.T, self.data.z, self.data.P, self.states))

    @property
    def P(self) -> Array:
        P: Array = np.exp(self.states[LN_P])
        return P

    @property
    @quiet
    def y1(self) -> Array:
        y1: Array = np.exp(self.system.ln_fractions(self.states)[1][0])
        return y1

    @property
    def counts(self) -> tuple[int, int]:
        """Of the points solved and missed."""
        return int(np.isfinite(self.P).sum()), int(np.isnan(self.P).sum())

    @property
    def deviations(self) -> list[float]:
        """The AAD in P, in per cent, and the mean absolute deviation in y1."""
        return [100 * mean_size(self.P / self.data.P - 1), mean_size(self.y1 - self.data.y1)]


def pair_to_fit(mixture: Mixture, names: Sequence[str]) -> Pair:
    """The mixture's pair in the order of its fluids, with the parameters of the kind that is varied."""
    (pair,), recipe = mixture.pairs, mixture.recipe
    is_polar = any(name in POLAR for name in names) or (pair.is_polar and not set(names) & set(PAIR_PARAMETERS))
    if is_polar and {"kij", "lij"} & set(names):
        raise InputError("--vary: a pair has either kij and lij, or g12 and g21. Vary one kind")
    swapped = {"g12": "g21", "g21": "g12"} if pair.first else {}
    given = {swapped.get(name, name): node for name, node in pair.given.items() if (name in POLAR) == is_polar}
    behind = recipe.names_behind(
        x for name, node in given.items() for x in recipe.names_in(name, node) if name not in names
    )
    known = [*PAIR_PARAMETERS, *(name for name in behind if name not in ("T", *BUILT_IN))]
    for name in names:
        if name not in known:
            raise InputError(f"--vary: {quoted(name)} is not a parameter of the pair. {suggestion(name, known)}")
    return Pair(0, 1, {name: Node("0", DEFAULT, key=name) for name in names if name in PAIR_PARAMETERS} | given)


class BinaryObjective(Objective):
    """Each trial starts from the last one's phases."""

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
        self._mixture, self._pair, self._data = mixture, pair, data
        self._given = np.array([np.full(len(data.T), "P" in weights), np.isfinite(data.y1) & ("y1" in weights)])
        counts = self._given.sum(axis=1)
        self.weights = np.repeat([weights.get(name, 0) for name in PROPERTIES] / np.maximum(counts, 1), counts)
        self.groups, self.is_deferred = np.repeat([0, 1], counts), np.zeros(counts.sum(), bool)
        self.guesses: Array | None = None

    def scale(self, start: Array) -> Array:
        return np.array(
            [_SCALES.get(name, size) for name, size in zip(self.names, super().scale(start), strict=True)], float
        )

    @quiet
    def starts(self) -> list[Array]:
        """The model's own values first, at the data's middle temperature."""
        recipe, T, own = self._mixture.recipe, np.float64(np.median(self._data.T)), []
        values = Values(recipe, {name: 0.0 for name in self.names if name not in recipe.settings} | {"T": T})
        for name in self.names:
            node = self._pair.given.get(name)
            if node is None or node.source is DEFAULT:
                own.append(values[name] if node is None else _STARTS.get(name, (0,))[0])
            else:
                own.append(values.of(name, node))
        rounds = max(len(_STARTS.get(name, ())) for name in self.names)
        others = [
            tuple(
                (*_STARTS.get(name, ()), *[value] * rounds)[round_] for name, value in zip(self.names, own, strict=True)
            )
            for round_ in range(rounds)
        ]
        return [np.array(start, float) for start in dict.fromkeys([tuple(own), *others])]

    def equation(self, x: Array) -> MixedEquation:
        return self._mixture.with_pairs([self._pair], dict(zip(self.names, x, strict=True)))

    def points(self, x: Array) -> BubblePoints:
        found = BubblePoints.of(self.equation(x), self._data, self.guesses)
        self.guesses = found.states
        return found

    @quiet
    def log_ratios(self, x: Array) -> tuple[Array, Array]:
        """That of y1 is ln(1 + its absolute deviation)."""
        self._on_trial()
        try:
            found = self.points(x)
        except InputError:
            return np.full(len(self.weights), NO_MODEL), np.zeros(len(self.weights), bool)
        logs = np.array([np.log(found.P / self._data.P), np.log1p(found.y1 - self._data.y1)])[self._given]
        return np.where(np.isfinite(logs), logs, _MISSED), np.isfinite(logs)

    def deviations(self, x: Array) -> Array:
        """Just before a point is lost its pressure soars, which must not cost more than losing it."""
        return np.minimum(super().deviations(x), _MISSED)
