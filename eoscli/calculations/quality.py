"""Every state of a mixture that has a given quality, at given T or P."""

from collections.abc import Mapping

import numpy as np

from eoscli.calculations.cases import distinct_feeds
from eoscli.calculations.coexistence import Coexisting, about_boundary
from eoscli.calculations.envelope import Envelope
from eoscli.errors import Notice
from eoscli.helmholtz.mixture import select_points
from eoscli.numerics.arrays import Array, repeated
from eoscli.solvers.equilibria import Equilibria
from eoscli.solvers.failure import Failure
from eoscli.solvers.search.answers import Answers
from eoscli.solvers.search.quality import QualityScan, Stretches, by_substitution
from eoscli.systems.mixture import Mixture

_QUALITIES = {"bubble": 0.0, "dew": 1.0}


def states_of_quality(
    mixture: Mixture, z: Array, inputs: Mapping[str, Array], weights: Array
) -> tuple[Answers, list[Notice]]:
    """`z` has a column for each case, or one for all. `weights` say whether the quality is by moles or by mass."""
    (given, values), (_, quality) = inputs.items()
    quick = by_substitution(mixture.equation, z, given, values, quality, weights)
    if given == "P":  # a temperature that is solved for must lie in the model's range
        quick.failure[quick.T < mixture.lowest_T] = Failure.UNSOLVED
    parts, notices = [], []
    unsolved = np.flatnonzero(quick.failure)
    if len(unsolved):
        feeds = select_points(z, unsolved)
        for cases, feed in distinct_feeds(feeds):
            cases = unsolved if feeds.shape[1] == 1 else unsolved[cases]
            envelope = Envelope(mixture.with_feed(feed), given, (values[cases].min(), values[cases].max()))
            parts.append((cases, _from_envelope(envelope, values[cases], quality[cases], weights)))
            notices += about_boundary(mixture, envelope.boundary)
    return Answers.gathered(len(values), [*parts, (np.arange(len(values)), Answers.one_each(quick))]), notices


def _from_envelope(envelope: Envelope, values: Array, quality: Array, weights: Array) -> Answers:
    levels, level_of_case = np.unique(values, return_inverse=True)
    crossings = envelope.boundary.at(envelope.given, levels)
    failure = envelope.boundary.failures(crossings, Failure.NO_SUCH_QUALITY)
    indices, points, _ = crossings.where(failure[crossings.indices] == 0)
    rows = envelope.rows(points, levels[indices])
    boiling_indices, boiling, _ = envelope.boiling_of_two_liquids(levels, indices, rows)
    # The points of the boundary: the level of each, its quality, and its phases
    level_of_point = np.append(indices, boiling_indices)
    qualities = np.array([_QUALITIES.get(name, np.nan) for name in rows.names.tolist()] + [0.0] * len(boiling_indices))
    boundary = Equilibria.joined([_incipient_states(rows), boiling])

    cases, on_boundary = _matches(level_of_case, level_of_point)
    is_asked = quality[cases] == qualities[on_boundary]
    cases, states = cases[is_asked], boundary.at(on_boundary[is_asked])
    inside = np.flatnonzero((quality > 0) & (quality < 1))
    if len(inside) and len(level_of_point):
        level_of_stretch, stretches = _stretches(envelope, levels, level_of_point, envelope.free(boundary), qualities)
        scan = QualityScan(envelope.mixture.equation, envelope.mixture.z, envelope.given, stretches, weights)
        asked, own_stretches = _matches(level_of_case[inside], level_of_stretch)
        found_for, found = scan.states(own_stretches, quality[inside][asked])
        cases, states = np.append(cases, inside[asked[found_for]]), Equilibria.joined([states, found])
    by_case = np.where(failure, failure, Failure.NO_SUCH_QUALITY)[level_of_case].astype(np.int8)
    by_case[cases] = 0
    by_case[cases[states.failure != 0]] = Failure.UNSOLVED  # so that no case gives only some of its states
    return Answers(cases[by_case[cases] == 0], states.at(by_case[cases] == 0), by_case)


def _matches(keys: Array, others: Array) -> tuple[Array, Array]:
    """The indices of every key and every other that are equal."""
    order = others.argsort(kind="stable")
    first, past = np.searchsorted(others[order], keys), np.searchsorted(others[order], keys, side="right")
    own, within = repeated(past - first)
    return own, order[first[own] + within]


def _incipient_states(rows: Coexisting) -> Equilibria:
    names, liquid, vapour = rows
    states = Equilibria.unsolved(liquid.T, liquid.P, len(liquid.x), 0)
    states.phase_count[:], states.has_vapour[:] = 2, True
    states.fraction[:2] = names == "dew", names != "dew"
    states.x[:2], states.eta[:2] = (vapour.x, liquid.x), (vapour.eta, liquid.eta)
    return states


def _stretches(
    envelope: Envelope, levels: Array, level_of_point: Array, free: Array, qualities: Array
) -> tuple[Array, Stretches]:
    """Between neighbouring points of each level; and from the last one to the cold or dense end of the window."""
    window, present = envelope.boundary.window, np.unique(level_of_point)
    far_end = window.P_max if envelope.given == "T" else window.T_min
    level = np.append(level_of_point, present)
    ln_free = np.log(np.append(free, np.full(len(present), far_end)))
    qualities = np.append(qualities, np.full(len(present), np.nan))
    order = np.lexsort([ln_free, level])
    ends = np.array([order[:-1], order[1:]])[:, level[order[:-1]] == level[order[1:]]]
    is_beyond_bubble_point = (ends >= len(free)).any(axis=0) & (qualities[ends] == 0).any(axis=0)
    ends = ends[:, ~is_beyond_bubble_point]
    return level[ends[0]], Stretches(levels[level[ends[0]]], ln_free[ends], qualities[ends])
