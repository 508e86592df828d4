"""What the shell offers for an argument or an option's value. Nothing here needs NumPy."""

import os
from collections.abc import Callable, Iterable
from glob import escape, glob

Completer = Callable[[str], list[str]]


def _matching(start: str, words: Iterable[str]) -> list[str]:
    """Typer keeps only what starts exactly as typed."""
    return sorted({start + word[len(start) :] for word in words if word.lower().startswith(start.lower())})


def _files(start: str) -> list[str]:
    paths = glob(escape(start) + "*") if start else []
    return [path + "/" if os.path.isdir(path) else path for path in paths if os.path.isdir(path) or "." in path]


def fluids(incomplete: str) -> list[str]:
    from eoscli.reading.specs import bundled

    names = [name for entry in bundled.entries() for name in entry.names[: None if incomplete else 1]]
    words = [name.replace(" ", "-") for name in (*names, *bundled.blend_names(), "all", "catalogue") if "(" not in name]
    stems = bundled.fluid_stems() if incomplete else []
    return _matching(incomplete, words + stems) + _files(incomplete)


def models(incomplete: str) -> list[str]:
    from eoscli.reading.specs import bundled

    return _matching(incomplete, bundled.model_names()) + _files(incomplete)


def words(*choices: str) -> Completer:
    """For a value, or the last of several that commas separate."""

    def complete(incomplete: str) -> list[str]:
        done, comma, last = incomplete.rpartition(",")
        return [done + comma + word for word in _matching(last, choices)]

    return complete
