"""The stable phases at given T and P. A phase is added while the tangent-plane test finds one, and none is assumed."""

from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.means import Composition
from eoscli.helmholtz.mixture import MixedEquation, chosen
from eoscli.numerics.arrays import BLOCK, Array, quiet
from eoscli.solvers.failure import Failure
from eoscli.solvers.mixture.phase import Surroundings
from eoscli.solvers.mixture.split import Split, minimize
from eoscli.solvers.mixture.stability import judge

MOST_PHASES = 3
_MOST_ROUNDS = 10


class Flashed(NamedTuple):
    """An entry for each phase, in order of point and then of packing."""

    points: Array
    fraction: Array
    ln_x: Array
    eta: Array
    failure: Array  # for each point


def block_size(equation: MixedEquation) -> int:
    """How many states to flash at once, so that memory does not grow with the number of components."""
    return min(2 * BLOCK, 128 * BLOCK // equation.size**2)


@quiet
def flash(equation: MixedEquation, z: Array, T: Array, P: Array) -> Flashed:
    """`z` has a column for each point, or one for all, and no zero."""
    surroundings, ln_z = Surroundings.of(equation, T, P), np.log(z)
    feed = surroundings.stabler_root(ln_z + np.zeros(len(T)))
    is_defined = np.isfinite(feed.ln_phi.sum(axis=0))
    failure = np.full(len(T), Failure.UNSOLVED, np.int8)
    if not is_defined.all():
        failure[~is_defined] = _why_undefined(surroundings, z)[~is_defined]
    points = np.flatnonzero(is_defined)
    to_test = [(points, Split(np.zeros((1, len(T))), *(array[None] for array in feed)).at(points))]
    stable = [(points[:0], to_test[0][1].at(points[:0]))]
    for _ in range(_MOST_ROUNDS):
        to_solve = []
        for points, split in to_test:
            split = split.reordered(split.eta.argsort(axis=0)) if len(split.eta) > 1 else split
            verdict = judge(surroundings.at(points), split.phases)
            rows = np.flatnonzero(~verdict.is_unstable & ~verdict.is_undecided)
            failure[points[rows]] = 0
            stable.append((points[rows], split.at(rows)))
            rows = np.flatnonzero(verdict.is_unstable)
            to_solve.append((points[rows], split.at(rows).with_phase(verdict.rival.at(rows))))
        to_test = []
        for points, start in to_solve:  # grows as phases are dropped
            count = len(start.eta)
            if not len(points):
                continue
            split, is_converged, spare = minimize(surroundings.at(points), chosen(ln_z, points), start)
            rows = np.flatnonzero(is_converged & (spare < 0))
            if count > MOST_PHASES:
                failure[points[rows]] = Failure.TOO_MANY_PHASES
            elif len(rows):
                to_test.append((points[rows], split.at(rows)))
            if count > 2 and len(rows := np.flatnonzero(spare >= 0)):
                others = np.arange(count - 1)[:, None]
                to_solve.append((points[rows], split.at(rows).reordered(others + (others >= spare[rows]))))
        if not to_test:
            break
    return _gathered(stable, failure)


def _gathered(stable: list[tuple[Array, Split]], failure: Array) -> Flashed:
    phases = [(points, *phase) for points, split in stable for phase in zip(*split[:3], strict=True)]
    points, ln_beta, ln_x, eta = (np.concatenate(arrays, axis=-1) for arrays in zip(*phases, strict=True))
    order = np.argsort(points, kind="stable")
    return Flashed(points[order], np.exp(ln_beta[order]), ln_x[:, order], eta[order], failure)


def _why_undefined(surroundings: Surroundings, z: Array) -> Array:
    composition = Composition(surroundings.equation, surroundings.conditions, z + np.zeros(len(surroundings.T)))
    rare = np.full(len(surroundings.T), 1e-9)
    is_defined = np.isfinite(surroundings.equation.z_and_slope(rare, composition.isotherm())[0])
    return np.where(
        is_defined, np.where(surroundings.ideal > 1, Failure.TOO_DENSE, Failure.UNDERFLOW), Failure.UNDEFINED
    )
