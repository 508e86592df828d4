"""Lists every pair of a mixture, with its source and its error."""

import re

import numpy as np

from eoscli.commands.shared.subjects import choice_notes, read_specs, read_subjects
from eoscli.errors import InputError
from eoscli.output.destination import Destination
from eoscli.output.table import Heading, Table, block_of_rows
from eoscli.reading.feed import combined, feeds_of
from eoscli.reading.specs import bundled
from eoscli.reading.specs.lab_names import component_name
from eoscli.systems.binding import bind_mixture
from eoscli.systems.mixture_accuracy import source_of
from eoscli.systems.trust import trust_in

_HEADINGS = [*map(Heading, ("fluid1", "fluid2", "parameter", "value", "unit", "source")), Heading("error", "%")]


def split_names(text: str) -> list[str]:
    """A comma may also be part of a name, as in 1,4-dioxane, or stand between a fluid's overrides."""
    pieces, names = [piece.strip() for piece in text.strip(" ,").split(",")], list[str]()
    while pieces:
        count = next((n for n in range(min(len(pieces), 8), 1, -1) if bundled.known_stem(",".join(pieces[:n]))), 1)
        name, pieces = ",".join(pieces[:count]), pieces[count:]
        if names and "=" in names[-1] and re.match(r"\w+=", name) and not component_name(name):
            names[-1] += f",{name}"
        else:
            names.append(name)
    return names


def list_pairs(model: str, text: str, destination: Destination) -> None:
    parts = feeds_of(read_subjects(split_names(text), destination, wants_mixture=True))
    feed = combined(parts, np.full(len(parts), 1 / len(parts)), by_mass=False)
    if len(feed.fluids) < 2:
        raise InputError("--pairs needs two fluids or more, as in ethanol,water; or a blend")
    mixture = bind_mixture(read_specs([model], destination)[0], feed)
    _ = mixture.equation  # which refuses what the model lacks
    destination.warnings.add(mixture.model_notices() + choice_notes(mixture.asked, mixture.spec, mixture.label))
    rows = []
    for own in trust_in(mixture).pairs:
        names, source = [mixture.fluids[index].label for index in own.pair[:2]], source_of(mixture, own.pair)
        if doubt := mixture.doubts.get(own.pair.components):
            source += f"; doubtful, since {doubt}"
        if own.basis in ("measured", "solubility"):
            source += f"; {'error against' if own.basis == 'measured' else 'solubility off by'} {own.details}"
        for name, value, unit in mixture.pair_parameters(own.pair) or [("", "", "")]:
            rows.append([*names, name, _as_text(value), unit, source, own.per_cent])
    destination.write_table(Table(_HEADINGS, [block_of_rows(rows, mixture.title)], identifying=(0, 1, 2)))


def _as_text(value: float | str) -> str:
    """A formula that would start with a minus goes in brackets, or a spreadsheet would run it."""
    if not isinstance(value, str):
        return f"{value:.12g}"
    return f"({value})" if value.startswith(("-", "+")) else value
