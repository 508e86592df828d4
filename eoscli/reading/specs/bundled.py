"""Where the bundled fluids, blends, data and models are, and how names find them.

The fluids lie in three folders, by the quality of their data: those with a reference equation, the handbook fluids
and the extended ones. A folder's index is read only if those before it do not answer, so no name changes its meaning.
"""

import os
import re
from collections import Counter
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from eoscli.errors import InputError, quoted, suggestion
from eoscli.reading.specs.arguments import stray_file_hint

_PACKAGE = os.path.abspath(os.path.join(__file__, os.pardir, os.pardir, os.pardir))
MODELS = os.path.join(_PACKAGE, "models", "bundled")
# Inside the package when installed from a wheel, and beside it in a checkout
FLUIDS = os.path.join(_PACKAGE if os.path.isdir(f"{_PACKAGE}/fluids") else os.path.dirname(_PACKAGE), "fluids")
_HANDBOOK = os.path.join(FLUIDS, "handbook")
_EXTENDED = os.path.join(FLUIDS, "extended")
_FOLDERS = {"reference": FLUIDS, "handbook": _HANDBOOK, "extended": _EXTENDED}
BLENDS = os.path.join(FLUIDS, "blends.tsv")
_IGNORED = str.maketrans("", "", " -_(),'")
_MODEL_SYNONYMS = {
    "peng-robinson": "pr",
    "soave-redlich-kwong": "srk",
    "redlich-kwong-soave": "srk",
    "soave": "srk",
    "rks": "srk",
    "redlich-kwong": "rk",
    "van-der-waals": "vdw",
    "adachi-lu-sugie": "als",
    "ideal": "raoult",
    "vanlaar": "van-laar",
    "dortmund": "unifac-dortmund",
    "gerg": "gerg-2008",
    "gerg2008": "gerg-2008",
    "pcsaft": "pc-saft",
}
_MOST_LISTED = 12
_NEAR_SPELLING = 0.82
_NOMENCLATURE = re.compile(
    r"\d+|di|tri|tetra|iso|neo|cyclo|meth|eth|prop|but|pent|hex|hept|oct|non|dec|chlor|brom|fluor|iod"
)
_SEARCH = "Search with 'eoscli fluids --find TEXT'"


class Entry(NamedTuple):
    """A line of an index, which saves a look-up from parsing every file."""

    stem: str
    formula: str
    names: list[str]  # its own name first


def name_key(name: str) -> str:
    """What is left of a fluid's name without letter case and punctuation. Constants given alone stay as they are."""
    return name if "=" in name else name.lower().translate(_IGNORED)


def _stems(folder: str) -> list[str]:
    return sorted(file.removesuffix(".yaml") for file in os.listdir(folder) if file.endswith(".yaml"))


@cache
def model_names() -> list[str]:
    return _stems(MODELS)


def model_path(name: str) -> str:
    key = re.sub(r"[\s_–]+", "-", name.lower())
    key = _MODEL_SYNONYMS.get(key, key)
    if key not in model_names():
        raise InputError(f"unknown model {quoted(name)}. {suggestion(key, model_names())}{stray_file_hint(name)}")
    return os.path.join(MODELS, f"{key}.yaml")


@cache
def fluid_stems() -> list[str]:
    """Of the fluids that have a reference equation."""
    return _stems(FLUIDS)


def catalogue_stems() -> list[str]:
    return [stem for folder in _FOLDERS.values() for stem in _stems(folder)]


def data_kind(stem: str) -> str:
    """reference, handbook or extended."""
    if stem in fluid_stems():
        return "reference"
    return "handbook" if os.path.exists(os.path.join(_HANDBOOK, f"{stem}.yaml")) else "extended"


def fluid_path(stem: str) -> str:
    return os.path.join(_FOLDERS[data_kind(stem)], f"{stem}.yaml")


def data_path(stem: str) -> str:
    kind = data_kind(stem)
    return os.path.join(_FOLDERS[kind], "reference" if kind == "reference" else "data", f"{stem}.csv")


def equation_path(stem: str, model: str = "reference") -> str:
    return os.path.join(FLUIDS, "equations" if model == "reference" else model, f"{stem}.yaml")


def blend_names() -> list[str]:
    return [name for name, *_ in _lines(BLENDS)[1:]]


def _lines(path: str) -> list[list[str]]:
    with open(path, encoding="utf-8") as file:
        return [line.rstrip("\n").split("\t") for line in file if not line.startswith("#")]


@cache
def _index(folder: str) -> list[Entry]:
    return [Entry(stem, formula, names) for stem, formula, *names in _lines(os.path.join(folder, "index.tsv"))]


def entries() -> list[Entry]:
    return [entry for folder in _FOLDERS.values() for entry in _index(folder)]


@cache
def _by_key(folder: str) -> dict[str, str]:
    return {name_key(name): entry.stem for entry in _index(folder) for name in entry.names}


def known_stem(name: str) -> str | None:
    """By name, alias, refrigerant number or CAS number."""
    if name.lower() in fluid_stems():
        return name.lower()
    key = name_key(name)
    return next((_by_key(folder)[key] for folder in _FOLDERS.values() if key in _by_key(folder)), None)


def with_formula(formula: str, among: list[Entry] | None = None) -> list[Entry]:
    spellings = {formula.lower(), hill_formula(formula).lower()} - {""}
    return [entry for entry in (entries() if among is None else among) if entry.formula.lower() in spellings]


def find_fluid(name: str) -> str | None:
    """A formula that only one fluid of a folder has keeps meaning that one, whatever isomers later folders add."""
    if name.lower() in fluid_stems():
        return name.lower()
    for folder in _FOLDERS.values():
        if stem := _by_key(folder).get(name_key(name)):
            return stem
        isomers = with_formula(name, _index(folder))
        if len(isomers) == 1:
            return isomers[0].stem
        if isomers:
            candidates = listing([entry.names[0] for entry in with_formula(name)])
            raise InputError(f"the formula {name[:70]} fits several fluids: {candidates}. Name the one that you mean")
    return None


def listing(names: list[str]) -> str:
    """For a message, which the dozens of isomers of some formulas would swamp."""
    if len(names) <= _MOST_LISTED:
        return ", ".join(names)
    return f"{', '.join(names[:_MOST_LISTED])} and {len(names) - _MOST_LISTED} more"


def unknown_fluid(name: str) -> InputError:
    key = name_key(name)
    # What is left of a name without the prefixes that tell isomers apart
    locants = r"^(?:(?:\d+(?:,\d+)*|[nomp]|cis|trans|sec|tert)-)+"
    kin = [x.names[0] for x in entries() if any(name_key(re.sub(locants, "", own)) == key for own in x.names)]
    if len(kin) > 1:
        return InputError(f"{quoted(name)} fits several fluids: {', '.join(kin)}. Name the one that you mean")
    spellings = {name_key(own): own for entry in entries() for own in entry.names}
    # A number or a formula that differs by one character is another substance.
    is_code = re.fullmatch(r"r[ce]?\d+[a-z]*|\d+", key) or hill_formula(name)
    matches = [] if is_code else get_close_matches(key[:100], spellings, n=2, cutoff=_NEAR_SPELLING)
    near = kin or [spellings[match] for match in matches if _is_a_slip(key, match)]
    if near:
        return InputError(
            f"unknown fluid {quoted(name)}. Did you mean {' or '.join(near)}? {_SEARCH}.{stray_file_hint(name)}"
        )
    if re.fullmatch(r"r[45]\d\d[a-z]?", key):
        return InputError(
            f"the blend {quoted(name)} is not bundled; 'eoscli fluids --blends' lists those that are. Name its "
            "components with their amounts, as in: R32 R125 -z 50,50 --mass"
        )
    return InputError(
        f"unknown fluid {quoted(name)}: it is not bundled. {_SEARCH}, or give its constants in the form "
        f"Tc=536.4,Pc=54.7bar,omega=0.222.{stray_file_hint(name)}"
    )


def _is_a_slip(key: str, known: str) -> bool:
    """Names that differ by a syllable of nomenclature, or by a number, are of different substances."""
    return _NOMENCLATURE.findall(key) == _NOMENCLATURE.findall(known) or (
        abs(len(key) - len(known)) < 2 and len(_NOMENCLATURE.findall(key)) < len(_NOMENCLATURE.findall(known))
    )


def hill_formula(formula: str) -> str:
    """Carbon, hydrogen, then the rest in order. Empty for anything but a formula such as CH3OH."""
    if not re.fullmatch(r"(?:[A-Z][a-z]?[0-9]{0,3})+", formula):
        return ""
    atoms: Counter[str] = Counter()
    for element, count in re.findall(r"([A-Z][a-z]?)(\d*)", formula):
        atoms[element] += int(count or 1)
    order = sorted(atoms, key=lambda element: ("C" in atoms and element not in ("C", "H"), element))
    return "".join(element + (str(atoms[element]) if atoms[element] != 1 else "") for element in order)
