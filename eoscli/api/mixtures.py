"""The Python interface for mixtures. Values are in SI units, and arrays have an entry for each row of a table."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from os import PathLike

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eoscli.api.arguments import Floats, Name, as_argument, as_floats, broadcast, one_of, positive, python_run, warn
from eoscli.calculations import critical
from eoscli.calculations import envelope as envelopes
from eoscli.calculations.cases import GridCases, ListedCases
from eoscli.calculations.coexistence import Coexisting
from eoscli.calculations.diagram import Diagram
from eoscli.calculations.flash import flashes
from eoscli.constants import DEFAULT_MODEL
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array
from eoscli.reading.feed import combined, feeds_of, fractions_of
from eoscli.reading.specs.model_spec import load_model_spec
from eoscli.reading.subject import load_subject
from eoscli.reading.tables.grid import listed
from eoscli.solvers.mixture.flash import block_size
from eoscli.systems.mixture import Mixture


@dataclass(frozen=True)
class Flash:
    """A row for each stable phase, the least dense of each state first."""

    index: NDArray[np.int_]  # of the row's state, among the flattened T and P
    T: Floats  # K
    P: Floats  # Pa
    phase: NDArray[np.str_]
    fraction: Floats  # of the moles
    rho: Floats  # mol/m3
    Z: Floats
    h_res: Floats  # J/mol
    x: Floats  # mole fractions, with a column for each component


@dataclass(frozen=True)
class Envelope:
    point: NDArray[np.str_]
    T: Floats  # K
    P: Floats  # Pa
    rho_l: Floats  # mol/m3
    rho_v: Floats
    x: Floats  # mole fractions, with a column for each component
    y: Floats


@dataclass(frozen=True)
class Binary:
    T: Floats  # K
    P: Floats  # Pa
    x1: Floats
    y1: Floats
    rho_l: Floats  # mol/m3
    rho_v: Floats
    x: Floats  # mole fractions, with a column for each component
    y: Floats


@dataclass(frozen=True)
class CriticalPoints:
    """The hottest first. There may be none."""

    T_c: Floats  # K
    P_c: Floats  # Pa
    rho_c: Floats  # mol/m3
    Z_c: Floats


def mix(fluids: Name | Sequence[Name], z: ArrayLike | None = None, model: Name = DEFAULT_MODEL) -> Mixture:
    """Bind a model to fluids with the mole fractions z, or to a blend. Two fluids for `binary` alone need no z."""
    names = [fluids] if isinstance(fluids, str | PathLike) else fluids
    parts = feeds_of([load_subject(as_argument(name)) for name in names])
    amounts = [1 / max(len(parts), 1)] * len(parts) if z is None else as_floats("z", z).ravel().tolist()
    feed = combined(parts, fractions_of(amounts, len(parts)), by_mass=False)
    mixture = Mixture(load_model_spec(as_argument(model)), feed, has_amounts=z is not None or len(parts) == 1)
    warn(mixture.notices())
    return mixture


def _with_amounts(mixture: Mixture) -> Mixture:
    if not (isinstance(mixture, Mixture) and mixture.has_amounts):
        raise InputError(
            "this needs a mixture with its amounts, as from eoscli.mix(['methane', 'ethane'], z=[0.9, 0.1])"
        )
    return mixture


def _joined(blocks: Sequence[Sequence[Array]]) -> list[Array]:
    return [np.concatenate(pieces) for pieces in zip(*blocks, strict=True)]


def flash(mixture: Mixture, *, T: ArrayLike, P: ArrayLike) -> Flash:
    """The stable phases at T and P, which are broadcast together: T[:, None] gives every T with every P."""
    all_T, all_P = broadcast(T=positive("T", T), P=positive("P", P))
    cases, size = ListedCases({"T": all_T.ravel(), "P": all_P.ravel()}), block_size(_with_amounts(mixture).equation)
    blocks = []
    with python_run() as run:
        for indices, phase, fraction, state in run.solve(mixture, cases, partial(flashes, mixture), size):
            x = mixture.of_all_components(state.x).T
            blocks.append((indices, state.T, state.P, phase, fraction, state.rho, state.Z, state.h_res, x))
    return Flash(*_joined(blocks))


def _coexisting_columns(mixture: Mixture, rows: Coexisting) -> list[Array]:
    """T, P, both densities and both compositions."""
    _, liquid, vapour = rows
    x, y = mixture.of_all_components(liquid.x).T, mixture.of_all_components(vapour.x).T
    return [liquid.T, liquid.P, liquid.rho, vapour.rho, x, y]


def envelope(mixture: Mixture, *, T: ArrayLike | None = None, P: ArrayLike | None = None) -> Envelope:
    """Every stable bubble and dew point at each T or each P; or with neither, the whole curve."""
    with python_run() as run:
        if T is None and P is None:
            curve = envelopes.Envelope(_with_amounts(mixture))
            blocks = list(run.solve(mixture, GridCases({}), lambda _: curve.whole()))
        else:
            name, given = one_of(T=T, P=P)
            ends = (given.min(), given.max()) if given.size else (1, 1)
            curve = envelopes.Envelope(_with_amounts(mixture), name, ends)
            blocks = list(run.solve(mixture, ListedCases({name: given.ravel()}), curve.at))
    return Envelope(*_joined([[rows.names, *_coexisting_columns(mixture, rows)] for rows in blocks]))


def binary(
    mixture: Mixture, *, T: ArrayLike | None = None, P: ArrayLike | None = None, x: ArrayLike | None = None
) -> Binary:
    """Every stable bubble point at each T or P, and each x of the first component; by default, in round steps of it."""
    name, given = one_of(T=T, P=P)
    x1 = None if x is None else as_floats("x", x).ravel()
    if x1 is not None and not ((x1 >= 0) & (x1 <= 1)).all():
        raise InputError("every x must lie from 0 to 1")
    if not isinstance(mixture, Mixture):
        raise InputError(f"this needs two fluids, as from eoscli.mix(['methane', 'ethane']), and not {mixture!r}")
    mixture = mixture.as_binary()
    blocks = [[*np.empty((4, 0)), *np.empty((2, 0, 2))]]
    with python_run() as run:
        for value in given.ravel().tolist():
            diagram = Diagram(mixture, name, value)
            blocks += [
                _coexisting_columns(mixture, rows) for rows in diagram.solve(run, None if x1 is None else listed(x1))
            ]
    all_T, all_P, rho_l, rho_v, liquid, vapour = _joined(blocks)
    return Binary(all_T, all_P, liquid[:, 0], vapour[:, 0], rho_l, rho_v, liquid, vapour)


def critical_points(mixture: Mixture) -> CriticalPoints:
    """Every stable one."""
    state = critical.critical_points(_with_amounts(mixture))
    warn(mixture.about_temperatures(state.T))
    return CriticalPoints(state.T, state.P, state.rho, state.Z)
