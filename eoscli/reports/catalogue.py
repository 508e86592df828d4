"""Lists and shows the bundled fluids and models."""

from typing import Any

import numpy as np

from eoscli.assembly.model import Model
from eoscli.output.destination import Destination
from eoscli.output.table import Column, Heading, Table, block_of_rows
from eoscli.output.yaml_writer import as_yaml
from eoscli.parameters.recipe import is_number
from eoscli.parameters.structure import structures
from eoscli.reading import limits
from eoscli.reading.specs import bundled
from eoscli.reading.specs.fluid import load_fluid, load_fluids
from eoscli.reading.specs.model_spec import load_model_spec
from eoscli.reading.text import read_text
from eoscli.reports.subjects import describe
from eoscli.units.quantities import FLUID_CONSTANTS, PARAMETER_QUANTITIES
from eoscli.units.units import Dimension

_CONSTANTS = [
    Column(name, FLUID_CONSTANTS[name].dimension) for name in ("Tc", "Pc", "omega", "Zc", "molar_mass", "T_triple")
]


def list_fluids(destination: Destination) -> None:
    texts, columns = ["formula", "cas", "refrigerant"], _CONSTANTS
    if destination.is_watched:  # what fits across a terminal
        texts, columns = texts[:1], columns[:3]
    units = destination.units
    rows = [
        [fluid.name, *map(fluid.text, texts), *(c.convert(fluid.constants[c.name], units, None) for c in columns)]
        + ([] if destination.is_watched else ["; ".join(fluid.aliases)])
        for fluid in load_fluids("all")
    ]
    headings = [*map(Heading, ["name", *texts]), *(column.heading(units) for column in columns), Heading("aliases")]
    destination.write_table(Table(headings[: len(rows[0])], [block_of_rows(rows)]))


def list_models(destination: Destination) -> None:
    rows = [[name, load_model_spec(name).layers[0].notes["description"]] for name in bundled.model_names()]
    destination.write_table(Table([Heading("name"), Heading("description")], [block_of_rows(rows)]))


def show_fluid(name: str, destination: Destination) -> None:
    fluid = load_fluid(name)
    if fluid.stem and fluid.label == fluid.name == load_fluid(fluid.stem).name:
        destination.write([read_text(bundled.fluid_path(fluid.stem), limits.SPEC_BYTES).encode()])
    else:
        destination.write([as_yaml({key: node.plain() for key, node in fluid.fields.items()})])


def show_model(name: str, destination: Destination) -> None:
    spec = load_model_spec(name)
    structures(spec)
    top = spec.layers[0]
    if top.name:
        destination.write([read_text(top.path, limits.SPEC_BYTES).encode()])
        return
    overrides: dict[str, Any] = {"base": spec.head} if spec.head else {}
    overrides |= {kind: node.text() for kind, node in top.parts.items()}
    overrides |= {"parameters": {key: node.text() for key, node in top.parameters.items()}} if top.parameters else {}
    destination.write([as_yaml(overrides)])


def resolve_model(name: str, fluid: str, destination: Destination) -> None:
    """Every part and parameter, what it was given as, and where."""
    model = Model(load_model_spec(name), load_fluid(fluid))
    destination.warnings.add(model.notices())
    recipe, units = model.recipe, destination.units
    rows: list[list[Any]] = [
        [kind, np.nan, "", node.text(), node.place] for kind, node in recipe.structure.choices.items()
    ]
    for parameter, value in model.values.items():
        node = recipe.settings.get(parameter) or (model.fluid.fields.get(parameter) if model.fluid else None)
        quantity = PARAMETER_QUANTITIES.get(parameter) or FLUID_CONSTANTS.get(parameter)
        column = Column(parameter, quantity.dimension if quantity and quantity.bare_size == 1 else None)
        number = np.nan if isinstance(value, str) else column.convert(value, units, model.molar_mass)
        if node:
            rows.append(
                [parameter, number, column.heading(units).unit, "" if is_number(node) else node.text(), node.place]
            )
    rows += [row for row in _derived(model) if row[0] not in model.values]
    headings = [*map(Heading, ("parameter", "value", "unit", "given_as", "source"))]
    destination.write_table(Table(headings, [block_of_rows(rows, describe(model))]))


def _derived(model: Model) -> list[list[Any]]:
    equation, rows = model.equation, []
    if part := model.recipe.parts.get("attraction"):
        k = [*part.function(**{name: model.values[name] for name in part.parameters}), 0.0, 0.0, 0.0, 0.0]
        rows += [[f"k{n}", float(value), "", "", "the attraction's pi"] for n, value in enumerate(k[:4], 1)]
    if equation.alpha:
        critical = equation.critical
        solved = [("Omega_a", critical.theta * critical.p, ""), ("Omega_b", critical.p, "")]
        if model.has_scale:
            solved += [("a_c", equation.a_c, "Pa m6/mol2"), ("b", equation.b_c, Dimension.VOLUME.si)]
        rows += [[name, value, unit, "", "the critical point"] for name, value, unit in solved]
    return rows
