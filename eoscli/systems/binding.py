"""Binds a model to a feed, as the kind of mixture that the model's family needs."""

import numpy as np

from eoscli.numerics.arrays import Array
from eoscli.reading.feed import Feed
from eoscli.reading.specs.model_spec import ModelSpec
from eoscli.systems import best
from eoscli.systems.design import structures
from eoscli.systems.mixture import Mixture


def bind_mixture(asked: ModelSpec, feed: Feed, has_amounts: bool = True, is_for_fit: bool = False) -> Mixture:
    """Without `has_amounts`, the feed's are a binary's half and half, or the mean of a table's."""
    present = np.flatnonzero(feed.z).tolist()
    spec = best.for_mixture(asked, [feed.fluids[index] for index in present], feed.z[present], is_for_fit)
    family, kind = structures(spec)[0], Mixture
    if family.is_activity_model:
        from eoscli.systems.solution import Solution as kind
    elif family.is_multiparameter:
        from eoscli.systems.reference_mixture import ReferenceBlend as kind
    return kind(asked, spec, feed, has_amounts)


def as_binary(mixture: Mixture) -> Mixture:
    """For a diagram over all compositions."""
    feed = mixture.feed.as_binary()
    is_the_same = len(mixture.z) == 2 and not mixture.has_amounts
    return mixture if is_the_same else bind_mixture(mixture.asked, feed, has_amounts=False)


def for_feeds(mixture: Mixture, z: Array) -> Mixture:
    """For cases that each have their own. The model is chosen by their mean."""
    return bind_mixture(mixture.asked, mixture.feed._replace(z=z.mean(axis=1)), has_amounts=False)
