"""Errors, warnings and notes, all on standard error."""

import shutil
import sys
from collections.abc import Iterable
from contextlib import suppress

from eoscli.errors import Notice
from eoscli.output.text import printable

_SHOWN_OF_A_KIND = 3


def say(label: str, text: str) -> None:
    line = f"eoscli: {label}: {printable(text)}"
    if sys.stderr is not None and sys.stderr.isatty():  # which would break it in mid-word
        import textwrap

        width = shutil.get_terminal_size().columns
        line = textwrap.fill(line, width, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False)
    write_to_stderr(line + "\n")


def write_to_stderr(text: str) -> None:
    with suppress(OSError, AttributeError):  # a closed standard error is no reason to fail
        sys.stderr.write(text)
        sys.stderr.flush()


class Warnings:
    """Collected, so that a run that fails shows its error alone."""

    def __init__(self, quiet: bool) -> None:
        self._quiet = quiet
        self._seen: set[Notice] = set()
        self._waiting: dict[str, list[Notice]] = {}

    def add(self, notices: Iterable[Notice]) -> None:
        for notice in notices:
            if notice not in self._seen and not self._quiet:
                self._seen.add(notice)
                self._waiting.setdefault(notice.kind, []).append(notice)

    def show(self) -> None:
        for notices in self._waiting.values():
            shown = notices if len(notices) <= _SHOWN_OF_A_KIND + 1 else notices[:_SHOWN_OF_A_KIND]
            for notice in shown:
                say(notice.label, notice.text)
            if len(shown) < len(notices):
                say(notices[0].label, f"and {len(notices) - len(shown)} more like that")
        self._waiting.clear()
