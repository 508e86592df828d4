"""Types and conventions shared by all numerical code."""

from collections.abc import Callable
from functools import cache
from typing import Any, TypeAlias, TypeVar

import numpy as np

Array: TypeAlias = np.ndarray[Any, np.dtype[Any]]
# A float, an array or a Taylor series. One equation serves all three, which no static type expresses.
Number: TypeAlias = Any

BLOCK = 8192  # points solved at once: the working arrays stay in the processor's cache
_LARGE_ARRAY = 30_000_000  # bytes
SMALLEST = float(np.finfo(float).tiny)

_Function = TypeVar("_Function", bound=Callable[..., Any])


def quiet(function: _Function) -> _Function:
    """Silence NumPy's warnings in a function that checks its own results for NaN and overflow."""
    return np.errstate(all="ignore")(function)


@cache
def keep_freed_memory() -> None:
    """Once it has seen a large array freed, glibc reuses the memory of smaller ones, which spares their page faults."""
    np.empty(_LARGE_ARRAY, np.uint8)


def least(values: Array) -> float:
    """A single point, for which a reduction is costly, needs none."""
    return float(values.item() if values.size == 1 else values.min(initial=np.inf))


def greatest(values: Array) -> float:
    return float(values.item() if values.size == 1 else values.max(initial=-np.inf))


def extremes(values: Array) -> tuple[float, float]:
    return least(values), greatest(values)


def repeated(counts: Array) -> tuple[Array, Array]:
    """Each index as many times as its count says, and which of those times it is: [2, 1] gives 0, 0, 1 and 0, 1, 0."""
    indices = np.repeat(np.arange(len(counts)), counts)
    return indices, np.arange(len(indices)) - (np.cumsum(counts) - counts)[indices]


def logistic(u: Number) -> Number:
    return 1 / (1 + np.exp(-u))


def logit(x: Number) -> Number:
    return np.log(x / (1 - x))
