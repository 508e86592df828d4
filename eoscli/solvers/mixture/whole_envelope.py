"""A feed's boundary as one curve, in order, with its special points."""

from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array, quiet
from eoscli.solvers.mixture.boundary import Boundary, verdict_on
from eoscli.solvers.mixture.curve import Curve, only
from eoscli.solvers.mixture.equilibrium import GAP, LN_P, LN_T, RATIO, U
from eoscli.solvers.mixture.trace import within

_WIDEST_T, _WIDEST_LN_P = 5.0, 0.3  # between rows
_SAME_CORNER = 2e-3  # in ln(T) and ln(P)


class WholeCurve(NamedTuple):
    states: Array
    names: Array  # of each state's point
    has_more: bool  # whether some piece of the boundary is not joined to it


def point_names(states: Array) -> Array:
    return np.where(states[GAP] < 0, "bubble", "dew").astype("U14")


@quiet
def whole_curve(boundary: Boundary, refinement: int = 1) -> WholeCurve:
    """From the dew point at the window's lowest pressure, for as far as the pieces join."""
    system = boundary.system
    pieces = [curve for piece in boundary.pieces for curve in within(piece.stable_curve, boundary.window)]
    chain = [
        _in_small_steps(curve.with_turns(only(LN_T, system)).with_turns(only(LN_P, system)), refinement)
        for curve in _joined(pieces, boundary)
    ]
    states = np.hstack([np.empty((system.equation.size + 5, 0)), *(curve.states for curve in chain)])
    names = np.where(states[:U].any(axis=0), point_names(states), "critical")
    is_stable = ~verdict_on(system, states).is_unstable
    # A corner is the last row of one piece and the first of the next, and counts once in the search for a summit.
    distinct = np.delete(np.arange(len(names)), np.cumsum([len(curve) for curve in chain[:-1]], dtype=int))
    rows = [(row, name) for row, name in enumerate(names.tolist()) if is_stable[row]]
    for name, variable in (("cricondentherm", LN_T), ("cricondenbar", LN_P)):
        if (summit := _highest_summit(states[variable, distinct])) is not None:
            row = int(distinct[summit])
            rows = [own for own in rows if own not in ((row, "bubble"), (row, "dew"))] + [(row, name)]
    rows.sort(key=lambda own: own[0])
    return WholeCurve(
        states[:, [row for row, _ in rows]], np.array([name for _, name in rows], "U14"), len(pieces) > len(chain)
    )


def _joined(pieces: list[Curve], boundary: Boundary) -> list[Curve]:
    """Each turned so that it starts where the last one ends."""
    ways, chain = [(curve, way) for curve in pieces for way in (curve, curve.reversed())], list[Curve]()
    while ways:
        starts = np.array([way.states[:, 0] for _, way in ways]).T
        if chain:
            end = chain[-1].states[:, -1]
            gaps = np.abs(starts[LN_T:RATIO] - end[LN_T:RATIO, None]).max(axis=0)
            if gaps.min() > _SAME_CORNER or boundary.window.excess(end) > -1e-9:
                break
        else:  # the loosest feed at a dew point
            gaps = starts[U] + 1e3 * (starts[GAP] < 0)
        piece, way = ways[int(gaps.argmin())]
        ways = [own for own in ways if own[0] is not piece]
        chain.append(way)
    return chain


def _highest_summit(levels: Array) -> int | None:
    summits = np.flatnonzero((levels[1:-1] > levels[:-2]) & (levels[1:-1] >= levels[2:])) + 1
    return int(summits[levels[summits].argmax()]) if len(summits) else None


def _in_small_steps(curve: Curve, refinement: int) -> Curve:
    for _ in range(4):
        T_steps, P_steps = np.diff(np.exp(curve.states[LN_T])), np.diff(curve.states[LN_P])
        sizes = np.maximum(np.abs(T_steps) / _WIDEST_T, np.abs(P_steps) / _WIDEST_LN_P)
        counts = np.where(sizes > 1, np.ceil(1.1 * sizes), 1).astype(int) * refinement
        if counts.max() == 1:
            break
        curve, refinement = curve.with_nodes(curve.dividing(counts)), 1
    return curve
