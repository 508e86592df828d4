"""Binds a model to a feed, as the kind of mixture that the model's family needs."""

from eoscli.reading.feed import Feed
from eoscli.reading.specs.model_spec import ModelSpec
from eoscli.systems import best
from eoscli.systems.design import structures
from eoscli.systems.mixture import Mixture


def bind_mixture(spec: ModelSpec, feed: Feed, has_amounts: bool = True) -> Mixture:
    if not best.is_best(spec) and structures(spec)[0].is_activity_model:
        from eoscli.systems.solution import Solution

        return Solution(spec, feed, has_amounts)
    return Mixture(spec, feed, has_amounts)
