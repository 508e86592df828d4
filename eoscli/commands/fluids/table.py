"""Lists and shows the bundled fluids and blends."""

from collections.abc import Sequence

import numpy as np

from eoscli.errors import NoSolutionError, quoted
from eoscli.output.destination import Destination
from eoscli.output.table import Column, Heading, Table, block_of_rows
from eoscli.output.yaml_writer import as_yaml
from eoscli.reading import limits
from eoscli.reading.feed import read_blend
from eoscli.reading.specs import bundled
from eoscli.reading.specs.bundled_tables import blends
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.subject import Blend, load_fluid, load_fluids, load_subject
from eoscli.reading.text import read_text
from eoscli.units.choice import Units
from eoscli.units.quantities import FLUID_CONSTANTS

_CONSTANTS = [
    Column(name, FLUID_CONSTANTS[name].dimension) for name in ("Tc", "Pc", "omega", "Zc", "molar_mass", "T_triple")
]
_KINDS_OF_DATA = (
    "The vapour pressure is good to about 0.1 % with reference data, and 1 % with handbook data. With extended data it "
    "is good to about 2 %, sometimes 10 %, and worse at low pressure."
)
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
    units, table = destination.units, _for_people if destination.is_watched else _in_full
    destination.write_table(table(fluids, units))


def _constants(fluid: Fluid, columns: Sequence[Column], units: Units) -> list[float]:
    return [column.convert(fluid.constants.get(column.name, np.nan), units) for column in columns]


def _data(fluid: Fluid) -> str:
    return bundled.data_kind(fluid.stem or "")


def _for_people(fluids: Sequence[Fluid], units: Units) -> Table:
    """Narrow enough for a terminal."""
    columns, rows = _CONSTANTS[:2], []
    for fluid in fluids:
        formula = _USUAL_FORMULAS.get(fluid.text("formula"), fluid.text("formula"))
        rows.append([fluid.name, formula, fluid.text("refrigerant"), *_constants(fluid, columns, units), _data(fluid)])
    headings = [
        *map(Heading, ("name", "formula", "refrigerant")),
        *(x.heading(units) for x in columns),
        Heading("data"),
    ]
    return Table(headings, [block_of_rows(rows, footer=_KINDS_OF_DATA)])


def _in_full(fluids: Sequence[Fluid], units: Units) -> Table:
    texts = ("formula", "cas", "refrigerant")
    rows = [
        [
            fluid.name,
            *map(fluid.text, texts),
            *_constants(fluid, _CONSTANTS, units),
            "; ".join(fluid.aliases),
            _data(fluid),
        ]
        for fluid in fluids
    ]
    headings = [
        *map(Heading, ("name", *texts)),
        *(x.heading(units) for x in _CONSTANTS),
        Heading("aliases"),
        Heading("data"),
    ]
    return Table(headings, [block_of_rows(rows)])


def list_blends(find: str | None, destination: Destination) -> None:
    rows = []
    for blend in blends().values():
        amounts = {name: float(node.text()) for name, node in blend.mapping()["components"].mapping().items()}
        if "basis" in blend.mapping():
            amounts = dict(zip(amounts, read_blend(Blend(blend.key, blend, bundled.BLENDS)).z.tolist(), strict=True))
        if find is None or any(bundled.name_key(find) in bundled.name_key(name) for name in (blend.key, *amounts)):
            rows.append([blend.key, "; ".join(f"{name} {x:.4g}" for name, x in amounts.items())])
    if not rows:
        raise NoSolutionError(f"no bundled blend has {quoted(find or '')} in its name or among its components")
    destination.write_table(Table([Heading("name"), Heading("mole_fractions")], [block_of_rows(rows)]))


def show_fluid(name: str, destination: Destination) -> None:
    subject = load_subject(name)
    if isinstance(subject, Blend):
        destination.protect([subject.path])
        amounts = {fluid.label: amount for fluid, amount in zip(subject.fluids, subject.fractions, strict=True)}
        spec = subject.node.plain() if subject.node else {"basis": subject.basis or "mole", "components": amounts}
        destination.write([as_yaml({"name": subject.name} | spec)])
        return
    fluid = subject[0] if len(subject) == 1 else load_fluid(name)
    destination.warnings.add(fluid.notices)
    if fluid.stem and "=" not in name:
        destination.copy(fluid.path, read_text(fluid.path, limits.SPEC_BYTES))
    else:
        destination.protect([fluid.path])
        destination.write([as_yaml({key: node.plain() for key, node in fluid.fields.items()})])
