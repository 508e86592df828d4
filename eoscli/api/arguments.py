"""Checks what a caller passes, and turns a calculation's warnings into Python's."""

import os
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eoscli.calculations.run import Run
from eoscli.errors import EoscliWarning, InputError, Notice
from eoscli.numerics.arrays import Array, extremes

Floats = NDArray[np.float64]
Name = str | os.PathLike[str]


def as_argument(value: Name) -> str:
    """A path object is a file whatever its name."""
    return value if isinstance(value, str) else os.path.join(os.curdir, value)


def broadcast(**arrays: Array) -> tuple[Array, ...]:
    try:
        return tuple(np.broadcast_arrays(*arrays.values()))
    except ValueError:
        shapes = " and ".join(str(array.shape) for array in arrays.values())
        raise InputError(f"{' and '.join(arrays)} have the shapes {shapes}, which do not match") from None


def one_of(**candidates: ArrayLike | None) -> tuple[str, Floats]:
    given = [(name, values) for name, values in candidates.items() if values is not None]
    if len(given) != 1:
        raise InputError(f"give exactly one of {', '.join(candidates)}")
    return given[0][0], positive(*given[0])


def as_floats(name: str, values: ArrayLike) -> Floats:
    try:
        return np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{name} must be a number or an array of numbers, in SI units") from None


def positive(name: str, values: ArrayLike) -> Floats:
    array = as_floats(name, values)
    if array.size and not all(0 < end < np.inf for end in extremes(array)):
        raise InputError(f"every {name} must be finite and above zero")
    return array


def warn(notices: Iterable[Notice], stacklevel: int = 3) -> None:
    for notice in dict.fromkeys(notices):
        warnings.warn(notice.text, EoscliWarning, stacklevel=stacklevel)


@contextmanager
def python_run() -> Iterator[Run]:
    """Its warnings are given once each, at the caller's line, and only if it succeeds."""
    notices: list[Notice] = []
    yield Run(notices.extend)
    # A calculation's notes are for the command line, whose options they name.
    warn([notice for notice in notices if notice.label == "warning"], stacklevel=5)
