"""The Python interface for mixtures. Values are in SI units, and arrays have an entry for each row of a table."""

from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eoscli.api.pure import Floats, Name, as_argument, as_floats, broadcast, one_of, positive, warn
from eoscli.calculations import envelope as equilibria
from eoscli.calculations.diagram import Diagram
from eoscli.calculations.flash import flashes
from eoscli.constants import DEFAULT_MODEL
from eoscli.errors import InputError, Notice
from eoscli.numerics.arrays import Array
from eoscli.reading.specs.feed import combined, feeds_of, fractions_of
from eoscli.reading.specs.model_spec import load_model_spec
from eoscli.reading.specs.subject import load_subject
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.boundary import Boundary
from eoscli.solvers.mixture.flash import block_size
from eoscli.systems.mixture import Mixture
from eoscli.systems.model import first_failure


@dataclass(frozen=True)
class Flash:
    """A row for each stable phase, the loosest of each state first."""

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


def _require(mixture: Mixture, failure: Array, **asked: Array) -> None:
    if failure.any():
        row = first_failure(failure)
        raise mixture.no_solution(", ".join(f"{name} = {x[row]:.12g}" for name, x in asked.items()), failure[row])


def _notices(mixture: Mixture, boundary: Boundary, rows: equilibria.Coexisting) -> list[Notice]:
    found = equilibria.about_boundary(mixture, boundary) + mixture.about_temperatures(rows.liquid.T)
    return found + mixture.about_two_liquids(rows.are_two_liquids)


def flash(mixture: Mixture, *, T: ArrayLike, P: ArrayLike) -> Flash:
    """The stable phases at T and P, which are broadcast together: T[:, None] gives every T with every P."""
    all_T, all_P = (array.ravel() for array in broadcast(T=positive("T", T), P=positive("P", P)))
    size, blocks = block_size(_with_amounts(mixture).equation), []
    notices = dict.fromkeys(mixture.about_temperatures(all_T))
    for start in range(0, max(len(all_T), 1), size):
        own_T, own_P = all_T[start : start + size], all_P[start : start + size]
        rows, failure = flashes(mixture, own_T, own_P)
        points, phase, fraction, state = rows
        notices |= dict.fromkeys(mixture.about_two_liquids(rows.is_second_liquid))
        _require(mixture, failure, T=own_T, P=own_P)
        x = mixture.of_all_components(state.x).T
        blocks.append((points + start, state.T, state.P, phase, fraction, state.rho, state.Z, state.h_res, x))
    warn(notices)
    return Flash(*map(np.concatenate, zip(*blocks, strict=True)))


def envelope(mixture: Mixture, *, T: ArrayLike | None = None, P: ArrayLike | None = None) -> Envelope:
    """Every stable bubble and dew point at each T or each P; or with neither, the whole curve."""
    if T is None and P is None:
        found = equilibria.Envelope(_with_amounts(mixture))
        rows, _ = found.whole()
        if not len(rows.points):
            raise mixture.no_solution("any T and P", equilibria.cause_of_no_rows(found.boundary, Failure.NO_BOUNDARY))
    else:
        name, given = one_of(T=T, P=P)
        values = given.ravel()
        found = equilibria.Envelope(
            _with_amounts(mixture), name, (values.min(), values.max()) if len(values) else (1, 1)
        )
        rows, failure = found.at(values)
        _require(mixture, failure, **{name: values})
    points, liquid, vapour = rows
    warn(_notices(mixture, found.boundary, rows))
    x, y = (mixture.of_all_components(phase.x).T for phase in (liquid, vapour))
    return Envelope(points, liquid.T, liquid.P, liquid.rho, vapour.rho, x, y)


def binary(
    mixture: Mixture, *, T: ArrayLike | None = None, P: ArrayLike | None = None, x: ArrayLike | None = None
) -> Binary:
    """Every stable bubble point at each T or P, and each x of the first component; by default, in round steps of it."""
    name, given = one_of(T=T, P=P)
    x1 = None if x is None else as_floats("x", x).ravel()
    if x1 is not None and not ((x1 >= 0) & (x1 <= 1)).all():
        raise InputError("every x must lie from 0 to 1")
    mixture, blocks = mixture.as_binary(), [np.empty((8, 0))]
    for value in given.ravel().tolist():
        diagram = Diagram(mixture, name, value)
        found, failure = diagram.whole() if x1 is None else diagram.at(x1)
        _, liquid, vapour = found
        _require(mixture, failure, **{name: np.full(len(failure), value)} | ({} if x1 is None else {"x": x1}))
        warn(dict.fromkeys(_notices(mixture, diagram.boundary, found) + diagram.about_gaps()))
        blocks.append(np.vstack([liquid.T, liquid.P, liquid.rho, vapour.rho, liquid.x, vapour.x]))
    rows = np.hstack(blocks)
    return Binary(rows[0], rows[1], rows[4], rows[6], rows[2], rows[3], rows[4:6].T, rows[6:].T)


def critical_points(mixture: Mixture) -> CriticalPoints:
    """Every stable one."""
    state = equilibria.critical_points(_with_amounts(mixture))
    warn(mixture.about_temperatures(state.T))
    return CriticalPoints(state.T, state.P, state.rho, state.Z)
