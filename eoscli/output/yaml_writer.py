"""Specs as YAML that the reader gives back unchanged."""

import re
from collections.abc import Mapping
from typing import Any

import yaml


class _Dumper(yaml.SafeDumper):
    """Our reader takes every scalar as text, so 0.5 needs no quotes to stay what it was."""

    def ignore_aliases(self, data: Any) -> bool:
        return True


def _represent_text(dumper: _Dumper, text: str) -> yaml.ScalarNode:
    # A file's name that is not UTF-8 has stand-ins for its bytes, which no YAML may hold.
    text = re.sub("[\udc80-\udcff]", lambda byte: chr(ord(byte[0]) - 0xDC00), text)
    text = re.sub("[\x80-\x9f]", "?", text)
    tag = dumper.resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
    return dumper.represent_scalar(tag if tag.endswith((":int", ":float")) else "tag:yaml.org,2002:str", text)


_Dumper.add_representer(str, _represent_text)


def as_yaml(spec: Mapping[str, Any]) -> bytes:
    """A line for each key and parameter, and for each entry of a table of fluids."""
    dumper_options: dict[str, Any] = {"Dumper": _Dumper, "sort_keys": False, "allow_unicode": True, "width": 1000}
    lines = [
        yaml.dump({key: value}, default_flow_style=False if _is_flat(value) else None, **dumper_options)
        for key, value in spec.items()
    ]
    return "".join(lines).encode()


def _is_flat(value: Any) -> bool:
    return not isinstance(value, list) and not (
        isinstance(value, dict) and any(isinstance(item, dict | list) for item in value.values())
    )
