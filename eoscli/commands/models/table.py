"""Lists and shows the bundled models, and the values of a model's parameters for a fluid."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from eoscli.commands.shared.layout import names_of
from eoscli.output.destination import Destination
from eoscli.output.table import Column, Heading, Table, block_of_rows
from eoscli.output.yaml_writer import as_yaml
from eoscli.parameters.recipe import is_number
from eoscli.reading import limits
from eoscli.reading.specs import bundled
from eoscli.reading.specs.model_spec import Layer, load_model_spec
from eoscli.reading.specs.node import Node
from eoscli.reading.specs.yaml_reader import read_yaml
from eoscli.reading.subject import load_fluid
from eoscli.reading.text import read_text
from eoscli.systems import best, cautions
from eoscli.systems.design import structures
from eoscli.systems.model import Model
from eoscli.units.quantities import FLUID_CONSTANTS, PARAMETER_QUANTITIES


def list_models(destination: Destination) -> None:
    rows = [[name, load_model_spec(name).layers[0].notes["description"]] for name in bundled.model_names()]
    destination.write_table(Table([Heading("name"), Heading("description")], [block_of_rows(rows)]))


def show_model(name: str, destination: Destination) -> None:
    spec = load_model_spec(name)
    structures(best.for_fluid(spec, None))
    destination.protect(spec.paths)
    top = spec.layers[0]
    if top.name and "fluid_table" in (fields := read_yaml(top.path).plain()):
        destination.write([as_yaml(_with_table_written_out(fields, top))])
        return
    if top.name:
        destination.copy(top.path, read_text(top.path, limits.SPEC_BYTES))
        return
    overrides: dict[str, Any] = {"base": spec.head} if spec.head else {}
    overrides |= {kind: node.text() for kind, node in top.parts.items()}
    overrides |= {"parameters": {key: node.text() for key, node in top.parameters.items()}} if top.parameters else {}
    destination.write([as_yaml(overrides)])


def _with_table_written_out(fields: dict[str, Any], layer: Layer) -> dict[str, Any]:
    """So that the copy can be edited, and keeps its numbers in every release."""

    def plain(table: Mapping[str, Node]) -> dict[str, Any]:
        return {node.key: node.plain() for node in table.values()}

    spec = {key: value for key, value in fields.items() if key not in ("fluid_table", "fit")}
    fit = fields.get("fit", {}) | {"fluids": plain(layer.fitted_to)}
    tables = {"fluids": plain(layer.fluids), "excluded": plain(layer.excluded), "fit": fit}
    return spec | {key: table for key, table in tables.items() if table}


def bound(name: str, fluid: str) -> Model:
    return Model(load_model_spec(name), load_fluid(fluid))


def resolve_model(model: Model, destination: Destination) -> None:
    """Every part and parameter, what it was given as, and where."""
    destination.protect([*model.spec.paths, model.fluid.path if model.fluid else ""])
    destination.warnings.add(cautions.about_model(model))
    recipe, units = model.recipe, destination.units
    rows: list[list[Any]] = [[kind, np.nan, "", x.text(), x.place] for kind, x in recipe.structure.choices.items()]
    for parameter, value in model.values.found.items():
        node = recipe.settings.get(parameter) or (model.fluid.fields.get(parameter) if model.fluid else None)
        quantity = PARAMETER_QUANTITIES.get(parameter) or FLUID_CONSTANTS.get(parameter)
        column = Column(parameter, quantity.dimension if quantity and quantity.bare_size == 1 else None)
        number = np.nan if isinstance(value, str) else column.convert(value, units, model.molar_mass)
        if node or parameter in recipe.constants:
            given = (
                ("" if is_number(node) else node.text(), node.place) if node else ("", "the fluid's other constants")
            )
            rows.append([parameter, number, column.heading(units).unit, *given])
    shown = [
        (name, own) for name, own in model.built.derived.items() if name not in (*model.values.found, "y_c", "lambda")
    ]
    rows += [[name, own.value, own.unit, "", own.source] for name, own in shown]
    headings = [*map(Heading, ("parameter", "value", "unit", "given_as", "source"))]
    dimensions = [x.dimension for x in (*FLUID_CONSTANTS.values(), *PARAMETER_QUANTITIES.values()) if x.dimension]
    destination.write_table(Table(headings, [block_of_rows(rows, names_of(model).title)], dimensions=dimensions))
