"""FLUID and MODEL arguments: a name or a path, then optional overrides."""

import os
import re
from typing import NamedTuple

from eoscli.errors import InputError, quoted
from eoscli.reading.specs.node import Node, Source

_KEY = r"\s*[^\W\d][\w.-]*\s*=(?!=)"
_EXTENSIONS = (".yaml", ".yml", ".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


class Argument(NamedTuple):
    text: str
    head: str  # a name or a path; empty when there are overrides alone
    is_path: bool
    overrides: Node
    override_text: str

    def label(self, name: str) -> str:
        return f"{name}:{self.override_text}" if self.override_text else name


def looks_like_path(text: str) -> bool:
    return "/" in text or "\\" in text or text.lower().endswith(_EXTENSIONS)


def parse_argument(text: str) -> Argument:
    """An existing file is matched first, so its path may have colons, commas and equals signs."""
    ends = [len(text), *(index for index in range(len(text) - 1, 0, -1) if text[index] == ":")]
    for end in ends[:50]:
        if looks_like_path(text[:end]) and os.path.exists(text[:end]):
            return _argument(text, text[:end], True, text[end + 1 :])
    if re.match(_KEY, text) and not text.lower().endswith((".yaml", ".yml")):
        return _argument(text, "", False, text)
    drive = text[:2] if re.match(r"[A-Za-z]:[\\/]", text) else ""
    head, _, overrides = text[len(drive) :].partition(":")
    head = drive + head
    if looks_like_path(head) or text.lower().endswith((".yaml", ".yml")):
        raise InputError(f"{head if re.match(_KEY, overrides) else text}: no such file. Check the path")
    if not head.strip():
        raise InputError(f"{quoted(text)} names nothing. Give a bundled name or a YAML file")
    return _argument(text, head.strip(), False, overrides)


def _argument(text: str, head: str, is_path: bool, override_text: str) -> Argument:
    override_text = override_text.strip().rstrip(",")
    source = Source(quoted(text))
    overrides: dict[str, Node] = {}
    # A comma separates only when a key follows, so values may have decimal commas and calls such as max(a, b).
    for item in re.split(f",(?={_KEY})", override_text) if override_text else []:
        if not re.match(_KEY, item):
            raise InputError(f"{source.name}: expected key=value, as in hexane:Tc=507.5 or vdw:beta=0.7")
        key, value = (part.strip() for part in item.split("=", 1))
        node = Node(value, source, key=key)
        if key in overrides:
            raise node.error("given twice. Keep one of them")
        if not value:
            raise node.error("has no value. Give one after the equals sign")
        overrides[key] = node
    return Argument(text, head, is_path, Node(overrides, source), override_text)


def stray_file_hint(name: str) -> str:
    return f" To read the file of that name, write ./{name}" if os.path.isfile(name) else ""
