"""ThermoML, the XML format of NIST's measurements. The sets of the fluids that are named become an ordinary table."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from eoscli.errors import InputError, counted
from eoscli.reading.specs import bundled
from eoscli.reading.specs.bundled_tables import data_table
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.identity import is_name_of, original_of

_T, _P = "T [K]", "P [kPa]"
_TITLES = {
    "Temperature, K": _T,
    "Boiling temperature at pressure P, K": _T,
    "Normal boiling temperature, K": _T,
    "Pressure, kPa": _P,
    "Vapor or sublimation pressure, kPa": _P,
    "Molar enthalpy of vaporization or sublimation, kJ/mol": "dH_vap [kJ/mol]",
}
_OF_A_PHASE = {"Mass density, kg/m3": "rho_{} [kg/m3]", "Amount density, mol/m3": "rho_{} [mol/m3]"}
_FRACTIONS = {"Mole fraction": "mole", "Mass fraction": "mass"}
_PHASES = {"Liquid": "l", "Gas": "v"}

Point = dict[str, str]  # cells by their titles


class Converted(NamedTuple):
    text: str
    remarks: list[str]


class _Quantity(NamedTuple):
    """A variable, a constraint or a property of a set."""

    name: str
    phase: str
    compound: str  # whose fraction it is


def as_table(text: str, name: str, fluids: Sequence[Fluid]) -> Converted:
    """For two fluids, their mixture's bubble points if it has any. Otherwise each fluid's saturation data."""
    root = _parsed(text, name)
    compounds = {_compound_of(element): element for element in root.findall("Compound")}
    places = {
        key: place for key, element in compounds.items() for place, fluid in enumerate(fluids) if _is(element, fluid)
    }
    sets = [
        (own, [places.get(_compound_of(x)) for x in own.findall("Component")])
        for own in root.findall("PureOrMixtureData")
    ]
    mixed = [own for own, members in sets if len(fluids) == 2 and members in ([0, 1], [1, 0])]
    if points := [point for own in mixed for point in _points(own, places)]:
        points = [point for point in _merged(points) if any(title[0] == "x" for title in point)]
        used = mixed
    else:
        used = [own for own, members in sets if len(members) == 1 and members[0] is not None]
        points = [
            _with_units_in_cells(point, fluids[members[0] or 0])
            for own, members in sets
            if own in used
            for point in _points(own, places)
            if _T in point and len(point) > 1
        ]
    if not points:
        names = bundled.listing([element.findtext("sCommonName") or "?" for element in compounds.values()])
        wanted = " and ".join(fluid.label for fluid in fluids)
        raise InputError(f"{name}: has no data of vapour and liquid for {wanted}. Its compounds are {names or 'none'}")
    titles = list(dict.fromkeys(title for point in points for title in point))
    lines = ["\t".join(titles), *("\t".join(point.get(title, "-") for title in titles) for point in points)]
    unused = sum(not any(_points(own, places)) for own in used)
    return Converted(
        "\n".join(lines), [f"not used: {counted(unused, 'set')} of other properties or phases"] if unused else []
    )


def _parsed(text: str, name: str) -> Element:
    if re.search(r"(?i)<!(?:DOCTYPE|ENTITY)", text):
        raise InputError(
            f"{name}: has a DOCTYPE, which ThermoML never needs, and which could hide other files. Remove it"
        )
    try:
        root = ElementTree.fromstring(re.sub(r"\A\s*<\?xml[^>]*\?>", "", text))
    except ElementTree.ParseError as error:
        raise InputError(f"{name}: not valid XML: {error}. Check that the file is whole") from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root


def _text(element: Element, *paths: str) -> str:
    return next(filter(None, ((element.findtext(path) or "").strip() for path in paths)), "")


def _compound_of(element: Element) -> str:
    return _text(element, ".//nOrgNum", ".//nCASRNum", ".//nCompIndex")


def _is(compound: Element, fluid: Fluid) -> bool:
    """By its InChI if that is of a bundled fluid, and else by its CAS number or a name."""
    stem = data_table("inchi").cells(_text(compound, "sStandardInChI").removeprefix("InChI=")).get("fluid")
    if stem and (original := original_of(fluid)):
        return stem == original.stem
    if (number := _text(compound, "RegNum/nCASRNum")) and fluid.text("cas"):
        return number.replace("-", "") == fluid.text("cas").replace("-", "")
    names = [own.text or "" for tag in ("sCommonName", "sIUPACName", "sCASName") for own in compound.findall(tag)]
    return any(is_name_of(own.strip(), fluid) for own in names)


def _quantity(element: Element) -> _Quantity:
    name = _text(element, ".//ePropName", ".//VariableType/*", ".//ConstraintType/*")
    if not _text(element, "ePresentation").startswith("Direct value") and element.find("ePresentation") is not None:
        name = "a difference or a ratio"
    return _Quantity(
        name, _text(element, ".//ePropPhase", ".//eVarPhase", ".//eConstraintPhase"), _compound_of(element)
    )


def _title(quantity: _Quantity, places: dict[str, int]) -> str | None:
    phase = _PHASES.get(quantity.phase)
    if quantity.name in _FRACTIONS and phase and quantity.compound in places:
        return f"{'x' if phase == 'l' else 'y'}{places[quantity.compound] + 1} ({_FRACTIONS[quantity.name]} fraction)"
    if quantity.name in _OF_A_PHASE and phase:
        return _OF_A_PHASE[quantity.name].format(phase)
    return _TITLES.get(quantity.name)


def _points(data_set: Element, places: dict[str, int]) -> Iterator[Point]:
    """Of a set in which one liquid and its vapour are in equilibrium, and all of whose conditions are understood."""
    phases = {(own.text or "").strip() for own in data_set.findall("PhaseID/ePhase")}
    names = {_quantity(own).name for own in data_set.findall("Property")}
    says_so_by_name = not phases and all(name.startswith(("Vapor or", "Boiling", "Normal boiling")) for name in names)
    if phases != _PHASES.keys() and not says_so_by_name:
        return
    is_mixed = len(data_set.findall("Component")) > 1
    fixed = {_title(_quantity(own), places): _text(own, "nConstraintValue") for own in data_set.findall("Constraint")}
    variables = {_text(own, "nVarNumber"): _title(_quantity(own), places) for own in data_set.findall("Variable")}
    if None in fixed or None in variables.values():
        return
    properties = {_text(own, "nPropNumber"): _quantity(own) for own in data_set.findall("Property")}
    for values in data_set.findall("NumValues"):
        point = {str(title): cell for title, cell in fixed.items()}
        point |= {
            str(variables.get(_text(own, "nVarNumber"))): _text(own, "nVarValue")
            for own in values.findall("VariableValue")
        }
        measured = {}
        for own in values.findall("PropertyValue"):
            quantity = properties.get(_text(own, "nPropNumber"), _Quantity("", "", ""))
            title = _title(quantity, places)
            if title and _text(own, "nPropValue") and not (is_mixed and title.startswith(("rho", "dH"))):
                measured[title] = _text(own, "nPropValue")
                measured |= {_P: "101.325"} if quantity.name.startswith("Normal") else {}
        if measured and not is_mixed and _P in point and _T in point:
            del point[_P]  # the pressure over a liquid whose density was measured is not its vapour pressure
        if measured:
            yield {title: _unambiguous(cell) for title, cell in (point | measured).items()}


def _unambiguous(cell: str) -> str:
    """So that equal numbers are equal texts, and no cell can hold a separator."""
    try:
        return repr(float(cell))
    except ValueError:
        return " ".join(cell.split())


def _merged(points: Sequence[Point]) -> list[Point]:
    """A paper's pressures and its vapours are separate sets, at the same conditions."""
    merged: list[Point] = []
    lacking: dict[frozenset[tuple[str, str]], list[Point]] = {}
    for point in points:
        cells = list(point.items())
        keys = [frozenset((first, second)) for place, first in enumerate(cells) for second in cells[:place]]
        partners = (other for key in keys for other in lacking.get(key, ()))
        partner = next((other for other in partners if _completes(point, other)), None)
        if partner is not None:
            partner.update(point)
            continue
        merged.append(dict(point))
        for key in keys:
            lacking.setdefault(key, []).append(merged[-1])
    return merged


def _completes(point: Point, other: Point) -> bool:
    return bool(point.keys() - other.keys()) and all(other.get(title, cell) == cell for title, cell in point.items())


def _with_units_in_cells(point: Point, fluid: Fluid) -> Point:
    """A density's unit moves from its title to its cell, so that one column holds sets in different units."""
    cells = {"fluid": fluid.label}
    for title, cell in point.items():
        name, _, unit = title.removesuffix("]").partition(" [")
        if name.startswith("rho"):
            cells[name] = f"{cell} {unit}"
        else:
            cells[title] = cell
    return cells
