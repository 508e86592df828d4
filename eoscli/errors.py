"""The errors and the warning that eoscli raises, and helpers to word them."""

from collections.abc import Collection, Iterable
from difflib import get_close_matches
from typing import NamedTuple


class EoscliError(Exception):
    """Base of every error that eoscli raises on purpose."""

    exit_status = 1


class InputError(EoscliError, ValueError):
    """Bad input. The message names the place, the cause and the remedy."""

    exit_status = 2


class NoSolutionError(EoscliError):
    """The input is valid and has no answer, such as coexistence above the critical point."""


class OutputError(EoscliError):
    """A result could not be written."""


class ClosedPipe(Exception):
    """The reader of the output has gone, as `head` does. That needs no message."""


class EoscliWarning(UserWarning):
    """A result is computed as asked, but should be read with care."""


class Notice(NamedTuple):
    """A warning. A run over many fluids shows only the first few of each kind."""

    kind: str
    text: str
    label: str = "warning"


def note(text: str, kind: str = "note") -> Notice:
    """Says what was done, where nothing is amiss."""
    return Notice(kind, text, "note")


def quoted(text: str) -> str:
    """A user's text, short enough for a message."""
    return f"'{text}'" if len(text) <= 70 else f"'{text[:60]}...'"


def nearest(name: str, known: Iterable[str]) -> list[str]:
    """The known name that was most likely meant, if any is close."""
    lowered = {other.lower(): other for other in known}
    return [lowered[match] for match in get_close_matches(name[:100].lower(), lowered, n=1)]


def suggestion(name: str, known: Collection[str]) -> str:
    """The nearest known name, or else all of them, as the end of a message."""
    if guess := nearest(name, known):
        return f"Did you mean '{guess[0]}'?"
    return f"Choose from: {', '.join(known)}." if known else "Remove it."


def counted(count: int, noun: str) -> str:
    """Such as "1 row" or "2 rows"."""
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"
