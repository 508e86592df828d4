"""The columns of a table of single phases."""

from collections.abc import Sequence

import numpy as np

from eoscli.calculations.single_phase import SinglePhases
from eoscli.commands.shared.columns import PROPERTY_COLUMNS
from eoscli.commands.shared.source import Source
from eoscli.numerics.arrays import Array
from eoscli.output.table import Column
from eoscli.solvers.pure.single_phase import METASTABLE, Branch

_KNOWN = PROPERTY_COLUMNS | {"phase": Column("phase")}
COLUMNS = [_KNOWN[name] for name in ("T", "P", "phase", "rho", "Z", "ln_phi", "h_res", "s_res", "cp_res", "cp")]
EXTRAS = {name: _KNOWN[name] for name in ("h", "u", "s", "v", "cv", "w", "mu_JT")}
EXTRAS["error"] = Column("error_rho", unit="%")


def real_pressures(rows: SinglePhases, branch: Branch | None) -> Array:
    """NaN for a phase that cannot exist, and so has no true density."""
    return np.where((rows.state.P > 0) & ((rows.kind < METASTABLE) | bool(branch)), rows.state.P, np.nan)


def density_errors(source: Source, rows: SinglePhases, branch: Branch | None) -> Array:
    return source.truth.density_errors(rows.T, real_pressures(rows, branch), rows.state.rho, branch)


def cells(source: Source, rows: SinglePhases, branch: Branch | None, columns: Sequence[Column]) -> list[Array]:
    return [density_errors(source, rows, branch) if x == EXTRAS["error"] else rows.column(x.name) for x in columns]
