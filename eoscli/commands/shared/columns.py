"""The columns of the properties that any phase has, and the names that --with takes."""

from collections.abc import Sequence

from eoscli.errors import InputError, quoted, suggestion
from eoscli.output.table import PRESSURE, TEMPERATURE, Column
from eoscli.units.units import Dimension

_DIMENSIONS = {
    "rho": Dimension.DENSITY,
    "v": Dimension.VOLUME,
    **dict.fromkeys(("Z", "ln_phi")),
    **dict.fromkeys(("h", "u", "h_res"), Dimension.ENERGY),
    **dict.fromkeys(("s", "cp", "cv", "s_res", "cp_res"), Dimension.ENTROPY),
    "w": Dimension.SPEED,
    "mu_JT": Dimension.THROTTLING,
}
# By the name of the State's attribute
PROPERTY_COLUMNS = {"T": TEMPERATURE, "P": PRESSURE} | {name: Column(name, kind) for name, kind in _DIMENSIONS.items()}
NEED_IDEAL_GAS = ("h", "u", "s", "cp", "cv", "w", "mu_JT")
NEED_DATUM = ("h", "u", "s")


def extra_names(written: Sequence[str], known: Sequence[str]) -> list[str]:
    spellings = {name.lower(): name for name in known}
    for name in written:
        if name.lower() not in spellings:
            raise InputError(f"--with: unknown extra {quoted(name)}. {suggestion(name, known)}")
    return list(dict.fromkeys(spellings[name.lower()] for name in written))
