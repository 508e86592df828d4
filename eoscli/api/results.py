"""Results whose costlier properties are worked out only when they are first used."""

from collections.abc import Callable
from functools import cached_property
from typing import Any

from eoscli.api.arguments import Floats


def on_demand() -> "cached_property[Floats]":
    found: cached_property[Floats] = cached_property(lambda result: result._work_out(found.attrname))
    return found


class Result:
    _work_out: Callable[[str], Floats]

    def _with(self, work_out: Callable[[str], Floats]) -> Any:
        object.__setattr__(self, "_work_out", work_out)
        return self

    def __getstate__(self) -> dict[str, Any]:
        """A copy takes the values along, not the model."""
        names = [name for name, own in vars(type(self)).items() if isinstance(own, cached_property)]
        known = {name: getattr(self, name) for name in names} if "_work_out" in vars(self) else {}
        return {name: value for name, value in vars(self).items() if name != "_work_out"} | known
