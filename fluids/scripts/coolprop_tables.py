"""CoolProp's tables of pairs, departure functions and blends. Its API lacks some, but its module holds all as JSON."""

import json
from functools import cache
from pathlib import Path
from typing import Any

import CoolProp


@cache
def embedded_table(key: str) -> list[dict[str, Any]]:
    """The list whose entries have this key."""
    module = next(path for path in Path(CoolProp.__file__).parent.glob("CoolProp.*") if path.suffix in (".so", ".pyd"))
    content, place = module.read_bytes(), 0
    while (place := content.find(f'"{key}"'.encode(), place + 1)) > 0:
        text = content[content.rfind(b"\0", 0, place) + 1 : content.find(b"\0", place)]
        if text.lstrip().startswith(b"["):
            table: list[dict[str, Any]] = json.loads(text)
            return table
    raise RuntimeError(f"CoolProp has no table with {key}")
