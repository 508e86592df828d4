"""A progress bar on standard error: only on a terminal, and only once a run has proved to be long."""

import shutil
import sys
from collections.abc import Iterator, Sequence
from threading import Event, Lock, Thread
from time import monotonic
from typing import TypeVar

from eoscli.output.messages import write_to_stderr
from eoscli.output.text import printable

_PATIENCE, _REFRESH, _TICK = 1.0, 0.1, 1.2  # seconds
_BAR = 24
_Item = TypeVar("_Item")


class Progress:
    """One line that rewrites itself. A thread keeps it alive while a single step takes long."""

    def __init__(self, quiet: bool) -> None:
        self._enabled = not quiet and sys.stderr is not None and sys.stderr.isatty()
        self._start = monotonic()
        self._due = self._start + _PATIENCE
        self._text, self._share, self._width = "working", 0.0, 0
        self._drawing, self._finished = Lock(), Event()
        if self._enabled:
            Thread(target=self._tick, daemon=True).start()

    def __call__(self, text: str, share: float) -> None:
        """`share` of the work is done."""
        self._text, self._share = text, share
        if self._enabled and monotonic() >= self._due:
            self._draw()

    def over(self, items: Sequence[_Item], verb: str) -> Iterator[_Item]:
        for done, item in enumerate(items):
            self(f"{verb} {done + 1} of {len(items)}", done / len(items))
            yield item

    def clear(self) -> None:
        """Make way for other output."""
        with self._drawing:
            self._due = max(self._due, monotonic() + _REFRESH)
            if self._width:
                write_to_stderr("\r" + " " * self._width + "\r")
            self._width = 0

    def finish(self) -> None:
        self._finished.set()
        self.clear()

    def _tick(self) -> None:
        while not self._finished.wait(_TICK):
            self(self._text, self._share)

    def _draw(self) -> None:
        with self._drawing:
            if self._finished.is_set():
                return
            self._due = monotonic() + _REFRESH
            bar = ("#" * int(self._share * _BAR)).ljust(_BAR, "-")
            line = f"[{bar}] {self._share:4.0%} {monotonic() - self._start:.0f} s  {printable(self._text)}"
            line = line[: shutil.get_terminal_size().columns - 1].ljust(self._width)
            self._width = len(line)
            write_to_stderr("\r" + line)
