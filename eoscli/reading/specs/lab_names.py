"""The names by which a laboratory's gas analysis knows its components, such as C1, iC4 and C6+."""

import re

from eoscli.errors import InputError, Notice
from eoscli.reading.specs import bundled

_ALKANES = ("methane", "ethane", "propane", "butane", "pentane", "hexane", "heptane", "octane", "nonane", "decane")
_NAMES = {f"{prefix}c{count}": name for count, name in enumerate(_ALKANES, 1) for prefix in ("", "n")}
_NAMES |= {f"{name}s": name for name in _ALKANES[5:]}
_NAMES |= {f"{prefix}{x}": f"iso{name}" for prefix in ("i", "iso") for x, name in (("c4", "butane"), ("c5", "pentane"))}
_NAMES |= {"ibutane": "isobutane", "ipentane": "isopentane", "neoc5": "neopentane"}
_NAMES |= {f"normal{name}": name for name in _ALKANES[3:]}
_AND_HEAVIER = re.compile(r"(.+?)(?:\+|plus|andheavier|&heavier)")


def lab_stem(name: str) -> str | None:
    key = bundled.name_key(name)
    if lumped := _AND_HEAVIER.fullmatch(key):
        stem = _NAMES.get(lumped[1], lumped[1])
        return stem if stem in _ALKANES[4:] else None
    return _NAMES.get(key)


def about_lumping(name: str) -> tuple[Notice, ...]:
    if not _AND_HEAVIER.fullmatch(bundled.name_key(name)):
        return ()
    text = f"{name} is taken as {lab_stem(name)}. Its heavier part would raise the dew point, often by tens of kelvins"
    return (Notice("lumped", text),)


def component_name(text: str) -> str | None:
    """The name by which a table's cell means a bundled fluid or blend, as in `Methane (C1)`; or None."""
    both = re.fullmatch(r"(.+?)\s*(?:\((.+)\)|, +(.+))", text)
    for name in (text, *(both.groups() if both else ())):
        if name and _is_bundled(name):
            return str(name)
    return None


def _is_bundled(name: str) -> bool:
    try:
        return bool(lab_stem(name) or bundled.find_fluid(name))
    except InputError:  # a formula that fits several fluids
        return False
