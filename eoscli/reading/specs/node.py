"""A value from a spec file or from the command line, which knows where it came from."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from typing import Any, TypeVar

from eoscli.errors import InputError, quoted, suggestion
from eoscli.reading.limits import NAME_LENGTH
from eoscli.reading.specs.formula import Formula, parse_formula

FORMAT_VERSION = 1
_Result = TypeVar("_Result")


class Source:
    """A file or an argument."""

    def __init__(self, name: str, decimal_comma: bool = False) -> None:
        self.name = name
        self.decimal_comma = decimal_comma  # it uses one somewhere beyond doubt


class PlacedError(InputError):
    """Its message starts with the file and the line."""


class Node:
    """Scalars stay text, so that YAML's guesses (NO is false, 4.6e6 is a string) never apply."""

    __slots__ = ("key", "line", "source", "value")

    def __init__(self, value: str | list[Node] | dict[str, Node], source: Source, line: int = 0, key: str = "") -> None:
        self.value = value
        self.source = source
        self.line = line
        self.key = key

    @property
    def place(self) -> str:
        return f"{self.source.name}:{self.line}" if self.line else self.source.name

    def error(self, message: str) -> InputError:
        return PlacedError(f"{self.place}: {self.key[:70]}: {message}" if self.key else f"{self.place}: {message}")

    def text(self) -> str:
        if not isinstance(self.value, str):
            raise self.error("expected a single value, not a list or a mapping. Put text with : or [ in quotes")
        return self.value

    def name(self) -> str:
        if len(self.text()) > NAME_LENGTH:
            raise self.error(f"longer than the limit of {NAME_LENGTH} characters. Shorten it")
        return self.text()

    def parsed(self, parse: Callable[[str], _Result]) -> _Result:
        """Parse the text, and add this node's place to any complaint."""
        text = self.text()
        try:
            return parse(text)
        except InputError as error:
            raise self.error(str(error)) from None

    def formula(self) -> Formula:
        return self.parsed(lambda text: parse_formula(text, self.source.decimal_comma))

    def items(self) -> list[Node]:
        """A list; a single value counts as a list of one."""
        return self.value if isinstance(self.value, list) else [self]

    def mapping(self) -> dict[str, Node]:
        if not isinstance(self.value, dict):
            raise self.error("expected lines of the form 'key: value', with a space after the colon")
        return self.value

    def keyed(self, normalize: Callable[[str], str]) -> dict[str, Node]:
        """A mapping under normalized keys, none of which may then be the same."""
        entries: dict[str, Node] = {}
        for written, node in self.mapping().items():
            first = entries.setdefault(normalize(written), node)
            if first is not node:
                raise node.error(f"duplicate of {quoted(first.key)}. Keep one of them")
        return entries

    def fields(self, allowed: Collection[str], synonyms: Mapping[str, str] = {}) -> dict[str, Node]:
        """A mapping's entries under the allowed keys, matched in any letter case. Empty ones are left out."""
        spellings = {key.lower(): key for key in allowed}
        entries = self.keyed(lambda written: synonyms.get(field_key(written), field_key(written)).lower())
        for key, node in entries.items():
            if key not in spellings:
                raise InputError(f"{node.place}: unknown key {quoted(node.key)}. {suggestion(node.key, allowed)}")
        return {spellings[key]: node for key, node in entries.items() if node.value != ""}

    def check_format(self) -> None:
        """Do this first: a newer format may have keys that are unknown here."""
        for key, node in self.mapping().items():
            if field_key(key) == "format" and node.text() not in (str(FORMAT_VERSION), f"{FORMAT_VERSION}.0"):
                raise node.error(
                    f"this eoscli reads format {FORMAT_VERSION}, not {quoted(node.text())}. "
                    "Upgrade eoscli if a newer one wrote the file"
                )

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        return [node.plain() for node in self.value] if isinstance(self.value, list) else self.value


def field_key(written: str) -> str:
    return written.lower().replace(" ", "_").replace("-", "_")
