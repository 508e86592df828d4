"""Points of a mixture's phase boundary as rows of two phases, for envelopes, diagrams and blends' charts."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.errors import Notice
from eoscli.numerics.arrays import Array
from eoscli.properties.mixture import MixtureState
from eoscli.properties.volatility import K_values, activity_coefficients
from eoscli.solvers.equilibria import Equilibria
from eoscli.solvers.mixture.boundary import Boundary
from eoscli.solvers.mixture.naming import is_liquid
from eoscli.solvers.mixture.unknowns import BoundaryPoints
from eoscli.solvers.mixture.whole_envelope import point_names
from eoscli.systems.mixture import Mixture


class Coexisting(NamedTuple):
    """Two phases at each row. `vapour` is the less dense, even if it is a liquid too."""

    names: Array  # bubble, dew, liquids and so on
    liquid: MixtureState
    vapour: MixtureState

    @property
    def are_two_liquids(self) -> Array:
        vapour = self.vapour
        return is_liquid(vapour.equation, vapour.T, vapour.x, vapour.eta, self.liquid.x)

    def ratios(self, name: str) -> Array:
        """K or gamma, for each component."""
        return K_values(self.liquid, self.vapour) if name == "K" else activity_coefficients(self.liquid)


def rearranged(mixture: Mixture, parts: Sequence[Coexisting], order: Array) -> Coexisting:
    """The rows of all the parts, in this order."""

    def joined(states: Sequence[MixtureState]) -> MixtureState:
        columns = zip(*((state.T, state.P, state.x, state.eta) for state in states), strict=True)
        T, P, x, eta = (np.concatenate(arrays, axis=-1)[..., order] for arrays in columns)
        return mixture.state(T, P, x, eta)

    names, liquids, vapours = zip(*parts, strict=True)
    return Coexisting(np.concatenate(names)[order], joined(liquids), joined(vapours))


def boiling_liquids(mixture: Mixture, boiling: Equilibria, x: Array) -> Coexisting:
    """Bubble points of two liquids, which have the composition x between them, and no one density."""
    T, P, count = boiling.T, boiling.P, len(boiling.T)
    liquids = mixture.state(T, P, x + np.zeros(count), np.full(count, np.nan))
    return Coexisting(np.full(count, "bubble"), liquids, mixture.state(T, P, boiling.x[0], boiling.eta[0]))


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
    rows = Coexisting(point_names(points) if names is None else names, liquid, vapour)
    is_plain = (rows.names == "bubble") | (rows.names == "dew")
    return rows._replace(names=np.where(is_plain & rows.are_two_liquids, "liquids", rows.names))


def about_boundary(mixture: Mixture, boundary: Boundary) -> list[Notice]:
    if not boundary.has_loose_end:
        return []
    text = f"{mixture.title}: the solver could not follow a part of the boundary, so some points may be missing"
    return [Notice("loose end", text)]


def about_saturated_liquids(mixture: Mixture, boundary: Boundary, liquid: MixtureState) -> list[Notice]:
    notices = about_boundary(mixture, boundary) + mixture.about_temperatures(liquid.T)
    return notices + mixture.about_liquids(liquid.T, liquid.x) + mixture.about_pressures(liquid.P)


def about_rows(mixture: Mixture, boundary: Boundary, rows: Coexisting) -> list[Notice]:
    notices = about_saturated_liquids(mixture, boundary, rows.liquid)
    if rows.are_two_liquids.any() or np.isnan(rows.liquid.eta).any():
        notices += mixture.about_two_liquids()
    return notices
