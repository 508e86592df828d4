"""A feed's envelope as one curve, in order, with its critical points, cricondentherm and cricondenbar."""

from typing import NamedTuple

import numpy as np

from eoscli.numerics.arrays import Array, quiet
from eoscli.solvers.mixture.boundary import Boundary, boundary_stability
from eoscli.solvers.mixture.curve import Curve
from eoscli.solvers.mixture.unknowns import LN_P, LN_T, BoundaryPoints
from eoscli.solvers.mixture.window import ON_EDGE, Window

# The widest steps between rows
_WIDEST_T = 5.0  # K
_WIDEST_LN_P = 0.3
_SPARE_ROWS = 1.1  # since a segment's parts are not quite equal
_MOST_REFINEMENTS = 4
_SAME_CORNER = 2e-3  # in ln(T) and ln(P), where one piece ends and the next begins
_WITH_VAPOUR = 2.0  # a packing gap that two liquids never have
_NAME = "U14"


class WholeEnvelope(NamedTuple):
    points: BoundaryPoints
    names: Array  # bubble, dew, critical, cricondentherm or cricondenbar
    has_more: bool  # whether some piece of the boundary is not joined to it


def point_names(points: BoundaryPoints) -> Array:
    return np.where(points.packing_gap < 0, "bubble", "dew").astype(_NAME)


@quiet
def whole_envelope(boundary: Boundary, refinement: int = 1) -> WholeEnvelope:
    """From the dew point at the window's lowest pressure, for as far as the pieces join."""
    equations, window = boundary.equations, boundary.window
    pieces = [part for piece in boundary.pieces for part in window.parts_inside(piece.stable_curve)]
    is_one_curve = equations.equation.has_critical_points
    chain = [
        _in_small_steps(curve.with_turns(equations.weights_of(LN_T), equations.weights_of(LN_P)), refinement)
        for curve in (_chained(pieces, window) if is_one_curve else _dew_then_bubble(pieces))
    ]
    points = boundary.joined([curve.nodes for curve in chain])
    names = np.where(points.is_critical, "critical", point_names(points))
    # The traced nodes have been tested already.
    is_stable = np.isin(points.ln_T, boundary.joined([piece.stable_curve.nodes for piece in boundary.pieces]).ln_T)
    if not is_stable.all():
        is_stable[~is_stable] = ~boundary_stability(equations, points[~is_stable]).is_unstable
    rows = [(index, name) for index, name in enumerate(names.tolist()) if is_stable[index]]
    # A corner is the last point of one piece and the first of the next, and counts once in the search for a summit.
    distinct = np.delete(np.arange(len(points)), np.cumsum([len(curve) for curve in chain[:-1]], dtype=int))
    for name, levels in (("cricondentherm", points.ln_T), ("cricondenbar", points.ln_P)):
        if is_one_curve and (summit := _highest_summit(levels[distinct])) is not None:
            index = int(distinct[summit])
            rows = [row for row in rows if row not in ((index, "bubble"), (index, "dew"))] + [(index, name)]
    rows.sort(key=lambda row: row[0])
    indices, names = np.array([index for index, _ in rows], int), np.array([name for _, name in rows], _NAME)
    return WholeEnvelope(points[indices], names, has_more=len(pieces) > len(chain))


def _chained(pieces: list[Curve], window: Window) -> list[Curve]:
    """The pieces that join, each turned so that it starts where the last one ends."""
    candidates = [(piece, turned) for piece in pieces for turned in (piece, piece.reversed())]
    chain: list[Curve] = []
    while candidates:
        starts = BoundaryPoints(np.hstack([turned.nodes[0].unknowns for _, turned in candidates]))
        if chain:
            end = chain[-1].nodes[-1]
            gaps = np.maximum(np.abs(starts.ln_T - end.ln_T), np.abs(starts.ln_P - end.ln_P))
            if gaps.min() > _SAME_CORNER or window.excess(end)[0] > -ON_EDGE:
                break
            chosen = gaps.argmin()
        else:  # the dew point at which the feed is least dense
            chosen = np.lexsort([starts.feed_packing, starts.packing_gap < 0])[0]
        piece, turned = candidates[chosen]
        candidates = [candidate for candidate in candidates if candidate[0] is not piece]
        chain.append(turned)
    return chain


def _dew_then_bubble(pieces: list[Curve]) -> list[Curve]:
    """For curves that never meet: up the dew points, and down the bubble points. Those between liquids are left out."""
    rising = [piece if piece.nodes.ln_T[0] < piece.nodes.ln_T[-1] else piece.reversed() for piece in pieces]
    rising.sort(key=lambda piece: piece.nodes.ln_T[0])
    dew = [piece for piece in rising if piece.nodes.packing_gap[0] > _WITH_VAPOUR]
    return dew + [piece.reversed() for piece in reversed(rising) if piece.nodes.packing_gap[0] < -_WITH_VAPOUR]


def _highest_summit(levels: Array) -> int | None:
    summits = np.flatnonzero((levels[1:-1] > levels[:-2]) & (levels[1:-1] >= levels[2:])) + 1
    return int(summits[levels[summits].argmax()]) if len(summits) else None


def _in_small_steps(curve: Curve, refinement: int) -> Curve:
    """`refinement` is the number of steps into which each of the widest is cut."""
    for _ in range(_MOST_REFINEMENTS):
        widths = np.maximum(
            np.abs(np.diff(curve.nodes.T)) / _WIDEST_T, np.abs(np.diff(curve.nodes.ln_P)) / _WIDEST_LN_P
        )
        counts = np.where(widths > 1, np.ceil(_SPARE_ROWS * widths), 1).astype(int) * refinement
        if counts.max() == 1:
            break
        curve, refinement = curve.with_nodes(curve.dividing(counts)), 1
    return curve
