"""Lists and shows the bundled fluids, blends and models."""

from typing import Any

import numpy as np

from eoscli.commands.shared.layout import names_of
from eoscli.errors import NoSolutionError, quoted
from eoscli.output.destination import Destination
from eoscli.output.table import Column, Heading, Table, block_of_rows
from eoscli.output.yaml_writer import as_yaml
from eoscli.parameters.recipe import is_number
from eoscli.reading import limits
from eoscli.reading.specs import bundled
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.model_spec import load_model_spec
from eoscli.reading.specs.subject import Blend, bundled_blends, load_fluid, load_fluids, load_subject
from eoscli.reading.text import read_text
from eoscli.systems import best, cautions
from eoscli.systems.design import structures
from eoscli.systems.model import Model
from eoscli.units.quantities import FLUID_CONSTANTS, PARAMETER_QUANTITIES

_CONSTANTS = [
    Column(name, FLUID_CONSTANTS[name].dimension) for name in ("Tc", "Pc", "omega", "Zc", "molar_mass", "T_triple")
]
# Where chemists do not write Hill's order
_USUAL_FORMULAS = {
    "H3N": "NH3", "ClH": "HCl", "FH": "HF", "BrH": "HBr", "O2S": "SO2", "O3S": "SO3", "F6S": "SF6", "F3N": "NF3",
    "H4N2": "N2H4", "CHN": "HCN", "H4Si": "SiH4", "Cl4Si": "SiCl4", "F4Si": "SiF4", "Cl3P": "PCl3", "Cl2O2S": "SO2Cl2",
    "CCl2O": "COCl2", "CClN": "ClCN", "CH4O": "CH3OH",
}  # fmt: skip


def _matches(entry: bundled.Entry, text: str) -> bool:
    key = bundled.name_key(text)
    return any(key in bundled.name_key(name) for name in entry.names) or bool(bundled.with_formula(text, [entry]))


def list_fluids(which: str, find: str | None, destination: Destination) -> None:
    if find is None:
        fluids = load_fluids(which)
    else:
        fluids = [load_fluid(entry.stem) for entry in bundled.entries() if _matches(entry, find)]
        if not fluids:
            raise NoSolutionError(f"no bundled fluid has {quoted(find)} in its names, formula or CAS number")
    units, is_watched = destination.units, destination.is_watched
    texts, columns = (
        (["formula", "refrigerant"], _CONSTANTS[:2]) if is_watched else (["formula", "cas", "refrigerant"], _CONSTANTS)
    )

    def row(fluid: Fluid) -> list[Any]:
        cells = [_USUAL_FORMULAS.get(text, text) if is_watched else text for text in map(fluid.text, texts)]
        constants = [column.convert(fluid.constants.get(column.name, np.nan), units) for column in columns]
        return [fluid.name, *cells, *constants, *["; ".join(fluid.aliases)] * (not is_watched)]

    headings = [
        *map(Heading, ["name", *texts]),
        *(x.heading(units) for x in columns),
        *[Heading("aliases")] * (not is_watched),
    ]
    destination.write_table(Table(headings, [block_of_rows(list(map(row, fluids)))]))


def list_blends(find: str | None, destination: Destination) -> None:
    rows = []
    for blend in bundled_blends().values():
        amounts = blend.mapping()["components"].mapping()
        if find is None or any(bundled.name_key(find) in bundled.name_key(name) for name in (blend.key, *amounts)):
            rows.append([blend.key, "; ".join(f"{name} {float(node.text()):.4g}" for name, node in amounts.items())])
    if not rows:
        raise NoSolutionError(f"no bundled blend has {quoted(find or '')} in its name or among its components")
    destination.write_table(Table([Heading("name"), Heading("mole_fractions")], [block_of_rows(rows)]))


def list_models(destination: Destination) -> None:
    rows = [[name, load_model_spec(name).layers[0].notes["description"]] for name in bundled.model_names()]
    destination.write_table(Table([Heading("name"), Heading("description")], [block_of_rows(rows)]))


def _copy(path: str, destination: Destination) -> None:
    destination.protect([path])
    destination.write([read_text(path, limits.SPEC_BYTES).encode()])


def show_fluid(name: str, destination: Destination) -> None:
    subject = load_subject(name)
    if isinstance(subject, Blend):
        destination.protect([subject.path])
        destination.write([as_yaml({"name": subject.name} | subject.node.plain())])
        return
    fluid = subject[0] if len(subject) == 1 else load_fluid(name)
    destination.warnings.add(fluid.notices)
    if fluid.stem and "=" not in name:
        _copy(fluid.path, destination)
    else:
        destination.protect([fluid.path])
        destination.write([as_yaml({key: node.plain() for key, node in fluid.fields.items()})])


def show_model(name: str, destination: Destination) -> None:
    spec = load_model_spec(name)
    structures(best.for_fluid(spec, None))
    destination.protect(spec.paths)
    top = spec.layers[0]
    if top.name:
        _copy(top.path, destination)
        return
    overrides: dict[str, Any] = {"base": spec.head} if spec.head else {}
    overrides |= {kind: node.text() for kind, node in top.parts.items()}
    overrides |= {"parameters": {key: node.text() for key, node in top.parameters.items()}} if top.parameters else {}
    destination.write([as_yaml(overrides)])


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
