"""Gives a mixture's missing pairs their predicted parameters, if its model asks for that."""

from collections.abc import Sequence

from eoscli.models.predicted.conversion import LAMBDA
from eoscli.models.predicted.sources import Member, predict
from eoscli.parameters.pairs import ORIGINS, Pair
from eoscli.reading.specs.node import Node, Source
from eoscli.systems.model import Model


def with_predictions(pairs: Sequence[Pair], models: Sequence[Model], key: Node) -> list[Pair]:
    """`key` is the spec's predict_pairs."""
    for model in models:
        form = model.built.component
        at_pole = getattr(form, "at_pole", None)
        if at_pole is None or abs(at_pole(*form.parameters) / LAMBDA - 1) > 1e-9:
            raise key.error("pairs are predicted only for Peng and Robinson's equation. Remove it")
    members = [Member(model.fluid, model.equation) for model in models if model.fluid]
    lacking = [pair for pair in pairs if not pair.given]
    predicted = {}
    for pair, own in zip(lacking, predict([(members[x.first], members[x.second]) for x in lacking]), strict=True):
        if own.origin:
            source = Source(ORIGINS[own.origin])
            given = {name: Node(text, source, key=name) for name, text in own.parameters.items()}
            first, second = (pair.second, pair.first) if own.is_reversed else (pair.first, pair.second)
            predicted[pair.components] = Pair(first, second, given, source.name, origin=own.origin)
    return [predicted.get(pair.components, pair) for pair in pairs]
