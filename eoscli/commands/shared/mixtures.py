"""The mixtures of a run, read from its arguments."""

from collections.abc import Sequence

import numpy as np

from eoscli.commands.shared.subjects import Subject, choice_notes, read_specs
from eoscli.errors import InputError
from eoscli.output.destination import Destination
from eoscli.reading.feed import Feed, combined, feeds_of
from eoscli.systems.binding import bind_mixture
from eoscli.systems.mixture import Mixture
from eoscli.units.amounts import MASS, fractions_of, one_basis, parse_amount


def bind(
    subjects: Sequence[Subject], eos: Sequence[str], amounts: str | None, by_mass: bool, destination: Destination
) -> list[Mixture]:
    """With `amounts` the subjects are one mixture, and without them each is its own."""
    feeds = feeds_of(subjects)
    if amounts is not None:
        try:
            given = [parse_amount(item) for item in amounts.strip().rstrip(",").split(",")]
            shares, basis = fractions_of(given, len(feeds)), one_basis([amount.unit.basis for amount in given])
        except InputError as error:
            raise InputError(f"-z: {error}") from None
        feeds = [combined(feeds, shares, basis == MASS if basis else by_mass)]
    return with_models(feeds, eos, destination)


def bind_binary(subjects: Sequence[Subject], eos: Sequence[str], destination: Destination) -> list[Mixture]:
    feeds = feeds_of(subjects)
    feed = combined(feeds, np.full(len(feeds), 1 / len(feeds)), by_mass=False)
    return with_models([feed.as_binary()], eos, destination, has_amounts=False)


def with_models(
    feeds: Sequence[Feed], eos: Sequence[str], destination: Destination, has_amounts: bool = True
) -> list[Mixture]:
    destination.protect(fluid.path for feed in feeds for fluid in feed.fluids)
    specs = read_specs(eos, destination)
    mixtures = [bind_mixture(spec, feed, has_amounts) for feed in feeds for spec in specs]
    for mixture in mixtures:
        destination.warnings.add(mixture.notices())
    if len(mixtures) == 1 and destination.format != "table":
        destination.warnings.add(choice_notes(mixtures[0].asked, mixtures[0].spec, mixtures[0].label))
    return mixtures
