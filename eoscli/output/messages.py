"""Errors, warnings and progress, all on standard error."""

import shutil
import sys
from collections.abc import Iterable
from contextlib import suppress
from time import monotonic

from eoscli.errors import Notice
from eoscli.output.text import printable

_SHOWN_OF_A_KIND = 3
_PATIENCE, _REFRESH = 0.5, 0.1  # seconds


def say(label: str, text: str) -> None:
    _write(f"eoscli: {label}: {printable(text)}\n")


def _write(text: str) -> None:
    with suppress(OSError, AttributeError):  # a closed standard error is no reason to fail
        sys.stderr.write(text)
        sys.stderr.flush()


class Warnings:
    """Collected, so that a run that fails shows its error alone."""

    def __init__(self, quiet: bool) -> None:
        self._quiet = quiet
        self._seen: set[Notice] = set()
        self._waiting: dict[str, list[str]] = {}

    def add(self, notices: Iterable[Notice]) -> None:
        for notice in notices:
            if notice not in self._seen and not self._quiet:
                self._seen.add(notice)
                self._waiting.setdefault(notice.kind, []).append(notice.text)

    def show(self) -> None:
        for texts in self._waiting.values():
            shown = texts if len(texts) <= _SHOWN_OF_A_KIND + 1 else texts[:_SHOWN_OF_A_KIND]
            for text in shown:
                say("warning", text)
            if len(shown) < len(texts):
                say("warning", f"and {len(texts) - len(shown)} more like that")
        self._waiting.clear()


class Progress:
    """One line that rewrites itself, on a terminal only, once a run has proved to be long."""

    def __init__(self, quiet: bool) -> None:
        self._enabled = not quiet and sys.stderr is not None and sys.stderr.isatty()
        self._due = monotonic() + _PATIENCE
        self._width = 0

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *_: object) -> None:
        if self._width:
            _write("\r" + " " * self._width + "\r")

    def __call__(self, text: str) -> None:
        if self._enabled and monotonic() >= self._due:
            self._due = monotonic() + _REFRESH
            line = printable(text)[: shutil.get_terminal_size().columns - 1].ljust(self._width)
            self._width = len(line)
            _write("\r" + line)
