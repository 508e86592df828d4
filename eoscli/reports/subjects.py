"""The fluids and models of a run, and what every report does with them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TypeVar

import numpy as np

from eoscli.assembly.model import Model
from eoscli.constants import DEFAULT_MODEL
from eoscli.errors import Notice
from eoscli.numerics.arrays import BLOCK, Array
from eoscli.output.destination import Destination
from eoscli.output.table import Block, Cells, Column, Heading, Table
from eoscli.reading.specs.fluid import Fluid, load_fluids
from eoscli.reading.specs.model_spec import ModelSpec, load_model_spec

_Named = TypeVar("_Named", Fluid, ModelSpec)


def _shared_labels(items: Sequence[_Named]) -> set[str]:
    """Labels that different arguments have in common, such as a bundled spec's and that of an edited copy."""
    return {
        label
        for label, count in Counter(label for label, _ in {(x.label, x.argument) for x in items}).items()
        if count > 1
    }


def read_fluids(arguments: Sequence[str]) -> list[Fluid]:
    fluids = [fluid for argument in arguments for fluid in load_fluids(argument)]
    shared = _shared_labels(fluids)
    return [x._replace(label=x.argument) if x.label in shared and x.stem is None else x for x in fluids]


def read_specs(arguments: Sequence[str]) -> list[ModelSpec]:
    specs = [load_model_spec(argument) for argument in arguments or [DEFAULT_MODEL]]
    for spec in [spec for spec in specs if spec.label in _shared_labels(specs)]:
        spec.label = spec.argument
    return specs


def read_models(fluids: Sequence[str], eos: Sequence[str], destination: Destination) -> list[Model]:
    """Each fluid with each model, or the models alone if there is no fluid."""
    subjects: Sequence[Fluid | None] = read_fluids(fluids) or [None]
    specs = read_specs(eos)
    models = [Model(spec, fluid) for fluid in subjects for spec in specs]
    for model in models:
        destination.warnings.add(model.notices())
    return models


def describe(model: Model) -> str:
    """The heading of a terminal table."""
    equation, fluid = model.equation, model.fluid
    if fluid is None or not model.has_scale:
        return model.title
    omega = f", omega {fluid.constants['omega']:g}" if "omega" in model.values else ""
    return f"{model.title} (Tc {equation.Tc:.7g} K, Pc {equation.Pc / 1e5:.7g} bar{omega})"


class Layout:
    """Turns SI columns into a table's blocks, with `fluid` and `eos` last if the run has several of either."""

    def __init__(self, columns: Sequence[Column], models: Sequence[Model], destination: Destination) -> None:
        self._columns = columns
        self._units = destination.units
        self._labelled = len(models) > 1
        self._titled = destination.format == "table"

    def block(self, model: Model, values: Sequence[Cells], footer: str = "") -> Block:
        cells = [
            column.convert(value, self._units, model.molar_mass)
            for column, value in zip(self._columns, values, strict=True)
        ]
        labels = [model.fluid.label if model.fluid else "", model.spec.label] if self._labelled else []
        return Block(cells + labels, describe(model) if self._titled else "", footer)

    def table(self, blocks: Iterator[Block]) -> Table:
        labels = [Heading("fluid"), Heading("eos")] if self._labelled else []
        return Table([column.heading(self._units) for column in self._columns] + labels, blocks, len(labels))


def index_blocks(size: int) -> Iterator[Array]:
    for start in range(0, size, BLOCK):
        yield np.arange(start, min(start + BLOCK, size))


class Skipped:
    """Counts the rows that were left out, to say how many and why."""

    def __init__(self) -> None:
        self._by_cause: dict[int, dict[Model, int]] = {}

    def add(self, model: Model, failure: Array) -> None:
        for cause, count in Counter(failure[failure != 0].tolist()).items():
            counts = self._by_cause.setdefault(cause, {})
            counts[model] = counts.get(model, 0) + count

    def notices(self, verb: str) -> list[Notice]:
        notices = []
        for cause, counts in self._by_cause.items():
            total, first = sum(counts.values()), next(iter(counts))
            if len(counts) <= 3:
                texts = [f"{_rows(n)} of {model.title}: {model.reason(cause)}" for model, n in counts.items()]
            else:
                reason = first.reason(cause).partition(", Tc =")[0].partition(", Pc =")[0]
                texts = [f"{_rows(total)} of {first.title} and {len(counts) - 1} other pairs: {reason}"]
            notices += [Notice(f"skipped {cause}", f"{verb} {text}") for text in texts]
        return notices


def _rows(count: int) -> str:
    return f"{count} row{'s' * (count != 1)}"


def heat_capacity_notices(model: Model, T: Array) -> list[Notice]:
    """Why cells of the total heat capacity are empty, if any are."""
    cp_ideal = model.fluid.cp_ideal if model.fluid else None
    if cp_ideal is None:
        return [Notice("cp", f"cp is left empty for {model.title}, since the fluid has no cp_ideal")]
    if not np.isnan(cp_ideal(T)).any():
        return []
    limits = f"{cp_ideal.T_min:g} K to {cp_ideal.T_max:g} K"
    return [Notice("cp", f"cp is left empty outside {limits}, the range of cp_ideal for {model.title}")]
