"""Where a typed equation's densities end: at its first pole, which may move with the temperature."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from math import ceil, log2
from typing import TypeAlias

import numpy as np

from eoscli.helmholtz.shape import DENSEST
from eoscli.numerics.arrays import Array, Number, quiet
from eoscli.parameters.values import Expression

Z: TypeAlias = Callable[[Number, Number], Number]
_SAMPLE_THETAS = np.array([0.3, 1.0, 2.0, 4.5, 11.0])
_SEARCH = np.geomspace(1e-4, 1, 120)
_HUGE = 1e5
_POINTS_AT_ONCE = 640  # so few cost little more than one


class Poles:
    """The zeros of the formula's denominators show the poles exactly, even where an attraction hides them.

    `scope` gives the formula's names their values at eta and theta. No pole is sought beyond `farthest`.
    """

    @quiet
    def __init__(
        self, formula: Expression, scope: Callable[[Number, Number], Mapping[str, Number]], z: Z, farthest: float
    ) -> None:
        self._scope, self.farthest = scope, farthest
        every = [x for step in (formula.formula, *dict(formula.steps).values()) for x in step.denominators]
        found = [(x, zeros) for x in every if self._is_singular(zeros := self._zeros([x], _SAMPLE_THETAS), z)]
        self._denominators = [x for x, _ in found]
        self._recent = lru_cache(maxsize=4)(lambda key: self._zeros(self._denominators, np.frombuffer(key)))
        zeros = np.min([np.full(len(_SAMPLE_THETAS), farthest), *(own for _, own in found)], axis=0)
        moves = np.ptp(zeros) > 1e-13 * zeros.max()
        self.fixed: float | None = None if moves else float(zeros[0])
        if not moves and (hidden := _divergence(z, float(zeros[0]))) and hidden < zeros[0] * (1 - 1e-9):
            self.fixed = hidden  # such as an even power that is multiplied out, and so never changes sign
        self.exist = self.fixed != farthest
        self.is_repulsive = _diverges(z, float(self.at(_SAMPLE_THETAS[0])), _SAMPLE_THETAS[0])

    def at(self, theta: Number) -> Number:
        if self.fixed:
            return self.fixed
        return self._recent(np.asarray(theta, float).tobytes()).reshape(np.shape(theta))[()]

    def _is_singular(self, zeros: Array, z: Z) -> bool:
        """A zero that the numerator shares is no pole."""
        is_large = np.abs(z(zeros * (1 - 1e-9), _SAMPLE_THETAS)) > _HUGE
        return bool(((zeros < self.farthest) & (is_large | np.isnan(z(zeros * (1 + 1e-9), _SAMPLE_THETAS)))).any())

    @quiet
    def _zeros(self, denominators: list[Callable[[Mapping[str, Number]], Number]], theta: Array) -> Array:
        """For each theta, the least eta at which one of them has lost the sign that it has in a rare gas."""

        def signs(eta: Number) -> list[Array]:
            scope = self._scope(eta, theta)
            return [np.sign(denominator(scope)) for denominator in denominators]

        def has_changed(eta: Array) -> Array:
            changed = np.zeros(np.broadcast_shapes(eta.shape, theta.shape), bool)
            for now, before in zip(signs(eta), dilute, strict=True):
                changed |= (now == -before) | (now == 0)
            return changed & np.isfinite(theta)

        dilute, steps = signs(np.float64(self.farthest * 1e-9)), _SEARCH * self.farthest
        changed = has_changed(steps[:, None])
        first = changed.argmax(axis=0)
        low, high = np.where(first, steps[first - 1], 0), steps[first]
        sections = max(2, _POINTS_AT_ONCE // theta.size)
        shares = np.arange(1, sections)[:, None] / sections
        for _ in range(ceil(54 / log2(sections)) if changed.any() else 0):
            eta = low + (high - low) * shares
            high = np.where(has_changed(eta), eta, high).min(axis=0)
            low = np.where(eta < high, eta, low).max(axis=0)
        return np.where(changed.any(axis=0), high, self.farthest)


def _diverges(z: Z, eta: float, theta: float) -> bool:
    far, near, nearest = z(eta * np.array([1 - 2.0**-16, 1 - 2.0**-32, DENSEST]), theta)
    return bool(nearest - near > max(0.0, (near - far) / 2))


def _divergence(z: Z, limit: float) -> float | None:
    """Zoom in on the first place where a hot fluid's z stops rising, and see whether it diverges there."""
    eta, hot = np.geomspace(limit * 1e-4, limit, 4000), float(_SAMPLE_THETAS[0])
    for zoom in range(9):
        values = z(eta, hot)
        stops = np.flatnonzero(~(values[1:] >= values[:-1]) & (values[:-1] > 2))
        if not len(stops):
            if zoom == 0:
                return None
            break
        pole = eta[stops[0]]
        eta = np.linspace(eta[max(stops[0] - 1, 0)], eta[stops[0] + 1], 129)
    return float(pole) if _diverges(z, pole, hot) else None
