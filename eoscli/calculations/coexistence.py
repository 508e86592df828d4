"""Points of a mixture's phase boundary as rows of two phases, for envelopes, diagrams and blends' charts."""

from typing import NamedTuple

import numpy as np

from eoscli.errors import Notice
from eoscli.numerics.arrays import Array
from eoscli.properties.mixture import MixtureState
from eoscli.solvers.mixture.boundary import Boundary
from eoscli.solvers.mixture.unknowns import BoundaryPoints
from eoscli.solvers.mixture.whole_envelope import point_names
from eoscli.systems.mixture import Mixture


class Coexisting(NamedTuple):
    """Two phases at each row. `vapour` is the less dense, even if it is a liquid too."""

    names: Array  # bubble, dew and so on
    liquid: MixtureState
    vapour: MixtureState

    @property
    def are_two_liquids(self) -> Array:
        return self.vapour.reduced_density > 2


def coexisting(
    mixture: Mixture, boundary: Boundary, points: BoundaryPoints, names: Array | None = None, **exact: Array
) -> Coexisting:
    """`exact` gives T, P or the feed's z as they were asked for, which a logarithm would round."""
    T, P = exact.get("T", points.T), exact.get("P", points.P)
    z, y = map(np.exp, boundary.equations.ln_fractions(points))
    z = exact.get("z", z)
    feed_eta, incipient_eta = boundary.equations.packings(points)
    liquid, vapour = (
        mixture.state(T, P, np.where(is_feed, z, y), np.where(is_feed, feed_eta, incipient_eta))
        for is_feed in (points.is_bubble, ~points.is_bubble)
    )
    return Coexisting(point_names(points) if names is None else names, liquid, vapour)


def about_boundary(mixture: Mixture, boundary: Boundary) -> list[Notice]:
    if not boundary.has_loose_end:
        return []
    text = f"{mixture.title}: the solver could not follow a part of the boundary, so some points may be missing"
    return [Notice("loose end", text)]


def about_rows(mixture: Mixture, boundary: Boundary, rows: Coexisting) -> list[Notice]:
    notices = about_boundary(mixture, boundary) + mixture.about_temperatures(rows.liquid.T)
    if rows.are_two_liquids.any():
        notices += mixture.about_two_liquids()
    return notices
