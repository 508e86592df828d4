"""YAML files to nodes, built from the parser's events so that limits apply before anything large exists."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from eoscli.errors import InputError, quoted
from eoscli.reading import limits
from eoscli.reading.specs.node import Node, Source, field_key
from eoscli.reading.text import read_text, refuse_foreign
from eoscli.units.numbers import decimal_marks

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PROSE_KEYS = ("name", "aliases", "description", "source", "warning", "cas", "data", "refrigerant")
_PLAIN_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "map", "seq"))}
_TOO_DEEP = f"nested deeper than the limit of {limits.SPEC_DEPTH} levels. Flatten it"


def read_yaml(path: str, name: str | None = None) -> Node:
    """`name` stands for the path in messages."""
    text = read_text(path, limits.SPEC_BYTES)
    if name is None:
        refuse_foreign(text, path)
    return parse_yaml(text, name or path)


def parse_yaml(text: str, name: str) -> Node:
    if "\t" in text:  # editors insert tabs, which YAML forbids as indentation, and its two loaders treat differently
        step = min(map(len, re.findall(r"(?m)^( +)[^\s#]", text)), default=2)
        text = re.sub(r"(?m)^[ \t]+", lambda indent: indent[0].expandtabs(min(step, 8)), text).replace("\t", " ")
    source = Source(name)
    try:
        documents = _Builder(yaml.parse(text, _LOADER), source, text).documents()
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
    source.decimal_comma = "," in text and "," in decimal_marks(_numbers(documents[0]))
    return documents[0]


def _numbers(node: Node) -> Iterator[str]:
    """The values that are a number with at most a unit, and the numbers in formulas."""
    if isinstance(node.value, str):
        if "," in node.value and not re.search(r"\b(?:min|max)\b", code := re.sub("#.*", "", node.value)):
            yield from re.findall(r"(?<![\w.,])\d[\d.,]*(?:[eE][-+−]?\d+)?(?![\d.,]|-[a-z]{4})", code)
    else:
        for child in node.value.values() if isinstance(node.value, dict) else node.value:
            yield from () if field_key(child.key) in _PROSE_KEYS else _numbers(child)


class _Builder:
    def __init__(self, events: Iterator[Any], source: Source, text: str) -> None:
        self._events = events
        self._lines = text.split("\n") if "#" in text else []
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

    def _with_comments_ended(self, text: str, event: Any) -> str:
        """YAML joins the lines of a folded or quoted value, after which a # would hide all the rest."""
        position = 0
        for line in self._lines[event.start_mark.line + (event.style == ">") : event.end_mark.line]:
            comment = line[line.find("#") :].rstrip() if "#" in line else ""
            if comment and (found := text.find(comment, position)) >= 0:
                position = found + len(comment)
                text = f"{text[:position]}\n{text[position:].lstrip()}".rstrip()
        return text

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
        last, last_end = None, (-1, -1)
        for key_event in self._until(yaml.MappingEndEvent):
            key = self._node(key_event, depth)
            value_event = next(self._events)
            node = self._node(value_event, depth)
            node.key, node.line = key.text(), key.line
            if isinstance(node.value, str) and "#" in node.value and field_key(node.key) not in _PROSE_KEYS:
                node.value = self._with_comments_ended(node.value, value_event)
            # Between braces, YAML takes any comma for a separator: a decimal one too, as in {m: 0,48}.
            if last and node.value == "" and isinstance(last.value, str):
                if last.value.count("(") > last.value.count(")"):
                    raise last.error("between braces a comma ends the value. Put the whole formula in quotes")
                if (key_event.start_mark.line, key_event.start_mark.column - 1) == last_end and node.key[:1].isdigit():
                    last.value = f"{last.value},{node.key}"
                    last_end = key_event.end_mark.line, key_event.end_mark.column
                    continue
            if node.key in entries:
                raise node.error(f"duplicate key, first given on line {entries[node.key].line}. Keep one of them")
            entries[node.key] = node
            last_end = value_event.end_mark.line, value_event.end_mark.column
            last = node if node.line == last_end[0] + 1 else None
        if "<<" not in entries:
            return entries
        merged: dict[str, Node] = {}
        for other in entries.pop("<<").items():
            merged = other.mapping() | merged
        return merged | entries
