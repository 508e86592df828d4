"""Vapour-liquid equilibrium of pure fluids, from any equation of state.

The names in `__all__` are the public interface. Every submodule is internal.
"""

from typing import TYPE_CHECKING, Any

from eoscli.errors import EoscliError, EoscliWarning, InputError, NoSolutionError

if TYPE_CHECKING:
    from eoscli.api import CriticalPoint, Model, Saturation, State, critical_point, load, saturation, state

__version__ = "0.1.0"
__all__ = [
    "CriticalPoint",
    "EoscliError",
    "EoscliWarning",
    "InputError",
    "Model",
    "NoSolutionError",
    "Saturation",
    "State",
    "critical_point",
    "load",
    "saturation",
    "state",
]


def __getattr__(name: str) -> Any:
    """The API is imported on first use, so that the command line's help does not wait for NumPy."""
    if name not in __all__:
        raise AttributeError(f"module 'eoscli' has no attribute {name!r}")
    from eoscli import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
