"""YAML files to nodes, built from the parser's events so that limits apply before anything large exists."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from eoscli.errors import InputError, quoted
from eoscli.reading import limits
from eoscli.reading.specs.node import Node, Source
from eoscli.reading.text import read_text

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CLEAR_DECIMAL_COMMA = re.compile(r": +['\"]?[-−]?(?:0,\d|\d+,(?:\d{1,2}|\d{4,})(?![\d,]))")
_PLAIN_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "map", "seq"))}
_TOO_DEEP = f"nested deeper than the limit of {limits.SPEC_DEPTH} levels. Flatten it"


def read_yaml(path: str, name: str | None = None) -> Node:
    """`name` stands for the path in messages."""
    text = read_text(path, limits.SPEC_BYTES)
    if "\t" in text:  # YAML forbids tabs as indentation, but editors insert them
        step = min(map(len, re.findall(r"(?m)^( +)[^\s#]", text)), default=2)
        text = re.sub(r"(?m)^[ \t]+", lambda indent: indent[0].expandtabs(min(step, 8)), text)
    source = Source(name or path, bool(_CLEAR_DECIMAL_COMMA.search(text)))
    try:
        documents = _Builder(yaml.parse(text, _LOADER), source).documents()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark if "block" in (error.context or "block") else error.context_mark
        place = f"{source.name}:{mark.line + 1 if mark else 1}"
        if "nesting depth" in str(error.problem):  # the scanner reads ahead, and can meet its own limit before ours
            raise InputError(f"{place}: {_TOO_DEEP}") from None
        raise InputError(
            f"{place}: not valid YAML: {error.problem}. "
            "Check the indentation, write 'key: value' with a space, and put text that has : or # in quotes"
        ) from None
    except yaml.YAMLError:
        raise InputError(f"{source.name}: not valid YAML: it has control characters. Remove them") from None
    if len(documents) != 1:
        problem = "has several YAML documents. Keep one in a file" if documents else "is empty. Add 'key: value' lines"
        raise InputError(f"{source.name}: the file {problem}")
    documents[0].check_format()
    return documents[0]


class _Builder:
    def __init__(self, events: Iterator[Any], source: Source) -> None:
        self._events = events
        self._source = source
        self._anchors: dict[str, tuple[Node, int, int]] = {}  # the node, its count of values and its depth
        self._count = 0
        self._deepest = 0

    def documents(self) -> list[Node]:
        starts = (event for event in self._events if isinstance(event, yaml.DocumentStartEvent))
        return [node for _ in starts if (node := self._node(next(self._events), 1)).value != ""]

    def _node(self, event: Any, depth: int) -> Node:
        node = Node("", self._source, event.start_mark.line + 1)
        kind = type(event)
        if kind is yaml.AliasEvent:
            if event.anchor not in self._anchors:
                raise node.error(f"*{event.anchor[:70]} refers to no finished &anchor above it. Define it first")
            target, count, height = self._anchors[event.anchor]
            node.value = target.value
            self._spend(node, count, depth + height)
            return node
        if event.tag not in _PLAIN_TAGS:
            raise node.error(f"the YAML tag {quoted(event.tag)} is not allowed. Remove it")
        count_before, deepest_before, self._deepest = self._count, self._deepest, 0
        self._spend(node, 1, depth)
        if kind is yaml.ScalarEvent:
            node.value = "" if not event.style and event.value in ("~", "null") else event.value.strip(" \t\n“”")
        elif kind is yaml.SequenceStartEvent:
            node.value = [self._node(item, depth + 1) for item in self._until(yaml.SequenceEndEvent)]
        else:
            node.value = self._mapping(depth + 1)
        if event.anchor:
            self._anchors[event.anchor] = node, self._count - count_before, self._deepest - depth
        self._deepest = max(self._deepest, deepest_before)
        return node

    def _spend(self, node: Node, count: int, depth: int) -> None:
        self._count += count
        self._deepest = max(self._deepest, depth)
        if depth > limits.SPEC_DEPTH:
            raise node.error(_TOO_DEEP)
        if self._count > limits.SPEC_VALUES:
            raise node.error(f"more than the limit of {limits.SPEC_VALUES} values, aliases included. Split the file")

    def _until(self, end: type) -> Iterator[Any]:
        while type(event := next(self._events)) is not end:
            yield event

    def _mapping(self, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        last, last_end = None, -1
        for key_event in self._until(yaml.MappingEndEvent):
            key = self._node(key_event, depth)
            value_event = next(self._events)
            node = self._node(value_event, depth)
            node.key, node.line = key.text(), key.line
            if last and node.value == "" and key_event.start_mark.index == last_end + 1 and node.key[:1].isdigit():
                last.value = f"{last.text()},{node.key}"  # in {m: 0,48}, YAML takes the decimal comma for a separator
                last_end = key_event.end_mark.index
                continue
            if node.key == "<<":
                for other in node.items():
                    merged = other.mapping() | merged
            elif node.key in entries:
                raise node.error(f"duplicate key, first given on line {entries[node.key].line}. Keep one of them")
            else:
                entries[node.key] = node
            last, last_end = node if node.line == value_event.end_mark.line + 1 else None, value_event.end_mark.index
        return merged | entries if merged else entries
