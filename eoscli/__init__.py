"""Vapour-liquid equilibrium of pure fluids and mixtures, from any equation of state.

The names in `__all__` are the public interface. Every submodule is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from eoscli.errors import EoscliError, EoscliWarning, InputError, NoSolutionError

if TYPE_CHECKING:
    from eoscli.api.mixtures import (
        Binary,
        CriticalPoints,
        Envelope,
        Flash,
        binary,
        critical_points,
        envelope,
        flash,
        mix,
    )
    from eoscli.api.pure import CriticalPoint, Saturation, critical_point, load, saturation
    from eoscli.api.states import State, state
    from eoscli.systems.mixture import Mixture
    from eoscli.systems.model import Model

__version__ = "0.2.0"
__all__ = [
    "Binary",
    "CriticalPoint",
    "CriticalPoints",
    "Envelope",
    "EoscliError",
    "EoscliWarning",
    "Flash",
    "InputError",
    "Mixture",
    "Model",
    "NoSolutionError",
    "Saturation",
    "State",
    "binary",
    "critical_point",
    "critical_points",
    "envelope",
    "flash",
    "load",
    "mix",
    "saturation",
    "state",
]
_MODULES = {
    "Model": "eoscli.systems.model",
    "Mixture": "eoscli.systems.mixture",
    **dict.fromkeys(("CriticalPoint", "Saturation", "critical_point", "load", "saturation"), "eoscli.api.pure"),
    **dict.fromkeys(("State", "state"), "eoscli.api.states"),
    **dict.fromkeys(
        ("Binary", "CriticalPoints", "Envelope", "Flash", "binary", "critical_points", "envelope", "flash", "mix"),
        "eoscli.api.mixtures",
    ),
}


def __getattr__(name: str) -> Any:
    """The API is imported on first use, so that the command line's help does not wait for NumPy."""
    if name not in _MODULES:
        raise AttributeError(f"module 'eoscli' has no attribute {name!r}")
    globals()[name] = getattr(import_module(_MODULES[name]), name)
    return globals()[name]


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
