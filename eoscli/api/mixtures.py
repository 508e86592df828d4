"""The Python interface for mixtures. Values are in SI units, and arrays have an entry for each row of a table."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import partial
from os import PathLike
from typing import Any, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eoscli.api.arguments import Floats, Name, as_argument, as_floats, one_of, python_run, warn
from eoscli.api.results import Result, on_demand
from eoscli.api.states import NEEDS_AMOUNTS, listed_cases, solved_states, with_amounts
from eoscli.calculations import critical
from eoscli.calculations import envelope as envelopes
from eoscli.calculations.cases import GridCases, ListedCases
from eoscli.calculations.coexistence import Coexisting
from eoscli.calculations.diagram import Diagram
from eoscli.calculations.mixture_states import liquid_ratios
from eoscli.calculations.states import States
from eoscli.constants import DEFAULT_MODEL
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array
from eoscli.reading.feed import combined, feeds_of
from eoscli.reading.inputs import OPTIONS
from eoscli.reading.specs.model_spec import load_model_spec
from eoscli.reading.subject import TableUse, load_subject
from eoscli.reading.tables.grid import listed
from eoscli.systems.binding import as_binary, bind_mixture
from eoscli.systems.mixture import Mixture
from eoscli.systems.mixture_accuracy import about_pairs
from eoscli.units.amounts import Amount, fractions_of


@dataclass(frozen=True)
class Flash(Result):
    """A row for each stable phase, the least dense of each state first."""

    index: NDArray[np.int_]  # of the row's state, among the flattened inputs
    T: Floats  # K
    P: Floats  # Pa
    phase: NDArray[np.str_]
    fraction: Floats  # of the moles
    rho: Floats  # mol/m3
    Z: Floats
    h_res: Floats  # J/mol
    x: Floats  # mole fractions, with a column for each component

    v = on_demand()  # m3/mol
    h, u = on_demand(), on_demand()  # J/mol
    s, cp, cv = on_demand(), on_demand(), on_demand()  # J/(mol K)
    w = on_demand()  # the speed of sound, in m/s
    mu_JT = on_demand()  # K/Pa
    K, gamma = on_demand(), on_demand()  # on a liquid's row, with a column for each component


@dataclass(frozen=True)
class Envelope(Result):
    point: NDArray[np.str_]
    T: Floats  # K
    P: Floats  # Pa
    rho_l: Floats  # mol/m3
    rho_v: Floats
    x: Floats  # mole fractions, with a column for each component
    y: Floats

    K, gamma = on_demand(), on_demand()  # likewise


@dataclass(frozen=True)
class Binary(Result):
    T: Floats  # K
    P: Floats  # Pa
    x1: Floats
    y1: Floats
    rho_l: Floats  # mol/m3
    rho_v: Floats
    x: Floats  # mole fractions, with a column for each component
    y: Floats

    K, gamma = on_demand(), on_demand()  # likewise
    K1, K2, volatility, gamma1, gamma2 = (on_demand() for _ in range(5))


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
    parts = feeds_of([load_subject(as_argument(name), TableUse(wants_mixture=z is None)) for name in names])
    amounts = [1 / max(len(parts), 1)] * len(parts) if z is None else as_floats("z", z).ravel().tolist()
    feed = combined(parts, fractions_of(list(map(Amount, amounts)), len(parts)), by_mass=False)
    mixture = bind_mixture(load_model_spec(as_argument(model)), feed, has_amounts=z is not None or len(parts) == 1)
    warn(mixture.notices() + about_pairs(mixture))
    return mixture


def _joined(blocks: Sequence[Sequence[Array]]) -> list[Array]:
    return [np.concatenate(pieces) for pieces in zip(*blocks, strict=True)]


def flash(
    mixture: Mixture,
    *,
    T: ArrayLike | None = None,
    P: ArrayLike | None = None,
    h: ArrayLike | None = None,
    s: ArrayLike | None = None,
    u: ArrayLike | None = None,
    rho: ArrayLike | None = None,
    quality: ArrayLike | None = None,
    z: ArrayLike | None = None,
    datum: str = "default",
) -> Flash:
    """The stable phases of every state that two inputs give. `z` may have a row for each, with its own feed.

    They are broadcast together: T[:, None] gives every T with every P.
    """
    if not isinstance(mixture, Mixture):
        raise InputError(NEEDS_AMOUNTS)
    cases, _ = listed_cases(mixture, dict(zip(OPTIONS, (T, P, h, s, u, rho, quality), strict=True)), z)
    with python_run() as run:
        mixture, blocks = solved_states(run, mixture, cases, datum)

    def of_block(rows: States, name: str) -> Any:
        if name in ("K", "gamma"):
            return mixture.of_all_components(liquid_ratios(mixture, rows, name), np.nan).T
        match name:
            case "index":
                return np.asarray(rows.block.indices[rows.bulk.points])
            case "phase":
                return rows.phase_names
            case "x":
                return mixture.of_all_components(rows.compositions).T
        return np.asarray(getattr(rows.bulk if name == "fraction" else rows.bulk.phases, name))

    def work_out(name: str) -> Any:
        return np.concatenate([of_block(rows, name) for rows in blocks])

    result: Flash = Flash(*(work_out(field.name) for field in fields(Flash)))._with(work_out)
    return result


def _ratios(mixture: Mixture, blocks: Sequence[Coexisting], name: str) -> Any:
    """K or gamma; or a binary's K1, K2, gamma1, gamma2 or volatility."""
    if name == "volatility":
        return _ratios(mixture, blocks, "K1") / _ratios(mixture, blocks, "K2")
    if name[-1].isdigit():
        return _ratios(mixture, blocks, name[:-1])[:, int(name[-1]) - 1]
    columns = [mixture.of_all_components(rows.ratios(name), np.nan) for rows in blocks]
    return np.hstack([np.empty((len(mixture.feed.z), 0)), *columns]).T


def _coexisting_columns(mixture: Mixture, rows: Coexisting) -> list[Array]:
    """T, P, both densities and both compositions."""
    _, liquid, vapour = rows
    x, y = mixture.of_all_components(liquid.x).T, mixture.of_all_components(vapour.x).T
    return [liquid.T, liquid.P, liquid.rho, vapour.rho, x, y]


def envelope(mixture: Mixture, *, T: ArrayLike | None = None, P: ArrayLike | None = None) -> Envelope:
    """Every stable bubble and dew point at each T or each P; or with neither, the whole curve."""
    with python_run() as run:
        if T is None and P is None:
            curve = envelopes.Envelope(with_amounts(mixture))
            blocks = list(run.solve(mixture, GridCases({}), lambda _: curve.whole()))
        else:
            name, given = one_of(T=T, P=P)
            ends = (given.min(), given.max()) if given.size else (1, 1)
            curve = envelopes.Envelope(with_amounts(mixture), name, ends)
            blocks = [rows for _, rows in run.solve(mixture, ListedCases({name: given.ravel()}), curve.at)]
    columns = _joined([[rows.names, *_coexisting_columns(mixture, rows)] for rows in blocks])
    result: Envelope = Envelope(*columns)._with(partial(_ratios, mixture, blocks))
    return result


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
    mixture = as_binary(mixture)
    blocks: list[Coexisting] = []
    with python_run() as run:
        for value in given.ravel().tolist():
            blocks += Diagram(mixture, name, value).solve(run, None if x1 is None else listed(x1))
    nothing = [*np.empty((4, 0)), *np.empty((2, 0, 2))]
    all_T, all_P, rho_l, rho_v, liquid, vapour = _joined([nothing, *(_coexisting_columns(mixture, x) for x in blocks)])
    result: Binary = Binary(all_T, all_P, liquid[:, 0], vapour[:, 0], rho_l, rho_v, liquid, vapour)
    return cast(Binary, result._with(partial(_ratios, mixture, blocks)))


def critical_points(mixture: Mixture) -> CriticalPoints:
    """The mixture's stable critical points, the hottest first."""
    state = critical.critical_points(with_amounts(mixture))
    warn(mixture.about_temperatures(state.T))
    return CriticalPoints(state.T, state.P, state.rho, state.Z)
