"""Keeps users' text as text in every output."""

from collections.abc import Callable

_SPREADSHEET_TRIGGERS = ("=", "+", "-", "@")


def printable(text: str) -> str:
    """Control and direction codes spelt out, so that they cannot act on a terminal or break a line."""
    return text if text.isprintable() else "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def exact_cell(cell: str | int | bool, escape: Callable[[str], str]) -> str:
    """Any cell but a float. Counts and booleans are spelt alike in every format."""
    return escape(cell) if isinstance(cell, str) else str(cell).lower()


def delimited_cell(text: str, separator: str) -> str:
    text = printable(text)
    if text.lstrip().startswith(_SPREADSHEET_TRIGGERS):
        text = "'" + text
    # A spreadsheet set up for decimal commas splits at semicolons, where a formula could start.
    if separator in text or '"' in text or ";" in text:
        return '"' + text.replace('"', '""') + '"'
    return text
