"""The one solving loop: take a block of cases, solve it, raise or skip what has no answer, warn, hand on the rows."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from eoscli.calculations.cases import CaseBlock, Cases, index_blocks
from eoscli.errors import Notice, counted
from eoscli.numerics.arrays import BLOCK, Array, Number
from eoscli.solvers.failure import Failure
from eoscli.systems.system import SI, System
from eoscli.units.choice import Units

Rows = TypeVar("Rows")
_MOST_SYSTEMS_NAMED = 3


class Outcome(NamedTuple, Generic[Rows]):
    rows: Rows  # of the cases that have an answer
    failure: Array  # for each case, why it has none, or 0
    notices: Sequence[Notice] = ()
    remark: str = ""  # which follows the reason, in the error for a case with no answer


class Skipped:
    """Counts the rows that were left out, to say how many and why."""

    def __init__(self, units: Units) -> None:
        self._units = units
        self._by_cause: dict[int, Counter[System]] = {}

    def add(self, system: System, failure: Array) -> None:
        for cause, count in Counter(failure[failure != 0].tolist()).items():
            self._by_cause.setdefault(cause, Counter())[system] += count

    def notices(self, verb: str) -> list[Notice]:
        notices = []
        for cause, counts in self._by_cause.items():
            if len(counts) <= _MOST_SYSTEMS_NAMED:
                texts = [f"{counted(n, 'row')} of {x.title}: {x.reason(cause, self._units)}" for x, n in counts.items()]
            else:
                systems = f"{next(iter(counts)).title} and {len(counts) - 1} other pairs"
                texts = [f"{counted(counts.total(), 'row')} of {systems}: {Failure(cause).reason}"]
            notices += [Notice(f"skipped {cause}", f"{verb} {text}") for text in texts]
        return notices


def _no_progress(text: str, share: float) -> None:
    """For a caller that shows none."""


class Run:
    """One command, or one call from Python, over one or more systems."""

    def __init__(
        self,
        warn: Callable[[Iterable[Notice]], None],
        *,
        units: Units = SI,
        skip_missing: bool = False,
        remedy: str = "",
        progress: Callable[[str, float], None] = _no_progress,
        total: int = 1,
    ) -> None:
        """`units` are for messages, and `remedy` ends an error. `total` counts the cases of all the systems."""
        self.warn, self.units = warn, units
        self.skipped = Skipped(units)
        self._skip_missing, self._remedy = skip_missing, remedy
        self._progress, self._total, self._done = progress, max(total, 1), 0

    def solve(
        self,
        system: System,
        cases: Cases,
        calculate: Callable[[CaseBlock], Outcome[Rows]],
        block_size: int = BLOCK,
        molar_mass: Number = None,
    ) -> Iterator[Rows]:
        """The rows of each block. With no cases there is one empty block, so that results still have their shape."""
        for indices in index_blocks(cases.size, block_size) if cases.size else [np.arange(0)]:
            self._progress(system.title, min(self._done / self._total, 1))
            rows, failure, notices, remark = calculate(cases.block(indices, molar_mass))
            if np.count_nonzero(failure):
                if not self._skip_missing:
                    row = int(failure.nonzero()[0][0])
                    point = cases.describe(int(indices[row]), self.units)
                    raise system.no_solution(point, failure[row], remark + self._remedy, self.units)
                self.skipped.add(system, failure)
            self.warn(notices)
            self._done += len(indices)
            yield rows

    def finish(self) -> None:
        self.warn(self.skipped.notices("left out"))
