"""Where the bundled fluids, reference data and models are, and how names find them."""

import os
import re
from collections import Counter
from difflib import get_close_matches
from functools import cache

import eoscli
from eoscli.errors import InputError, quoted, suggestion
from eoscli.reading.specs.arguments import stray_file_hint

_PACKAGE = os.path.dirname(os.path.abspath(eoscli.__file__))
_MODELS = os.path.join(_PACKAGE, "models", "bundled")
# Inside the package when installed from a wheel, and beside it in a checkout
_FLUIDS = os.path.join(_PACKAGE if os.path.isdir(f"{_PACKAGE}/fluids") else os.path.dirname(_PACKAGE), "fluids")
_IGNORED = str.maketrans("", "", " -_(),")


def name_key(name: str) -> str:
    """What is left of a fluid's name without letter case and punctuation. Constants given alone stay as they are."""
    return name if "=" in name else name.lower().translate(_IGNORED)


def _stems(folder: str) -> list[str]:
    return sorted(file.removesuffix(".yaml") for file in os.listdir(folder) if file.endswith(".yaml"))


@cache
def model_names() -> list[str]:
    return _stems(_MODELS)


def model_path(name: str) -> str:
    key = name.lower().replace("_", "-")
    if key not in model_names():
        raise InputError(f"unknown model {quoted(name)}. {suggestion(key, model_names())}{stray_file_hint(name)}")
    return os.path.join(_MODELS, f"{key}.yaml")


@cache
def fluid_stems() -> list[str]:
    return _stems(_FLUIDS)


def fluid_path(stem: str) -> str:
    return os.path.join(_FLUIDS, f"{stem}.yaml")


def reference_path(stem: str) -> str:
    return os.path.join(_FLUIDS, "reference", f"{stem}.csv")


@cache
def _index() -> dict[str, tuple[str, list[str]]]:
    """Each file's formula and names, so that a look-up need not parse every file."""
    with open(os.path.join(_FLUIDS, "index.tsv"), encoding="utf-8") as file:
        rows = [line.rstrip("\n").split("\t") for line in file if not line.startswith("#")]
    return {stem: (formula, names) for stem, formula, *names in rows}


@cache
def _stems_by_key() -> dict[str, str]:
    return {name_key(name): stem for stem, (_, names) in _index().items() for name in names}


def known_stem(name: str) -> str | None:
    """By name, alias, refrigerant number or CAS number."""
    return name.lower() if name.lower() in fluid_stems() else _stems_by_key().get(name_key(name))


def find_fluid(name: str) -> str:
    if stem := known_stem(name):
        return stem
    atoms = count_atoms(name)
    isomers = [
        stem
        for stem, (formula, _) in _index().items()
        if formula.lower() == name.lower() or (atoms and count_atoms(formula) == atoms)
    ]
    if len(isomers) == 1:
        return isomers[0]
    if isomers:
        candidates = ", ".join(_index()[stem][1][0] for stem in isomers)
        raise InputError(f"the formula {name[:70]} fits several fluids: {candidates}. Name the one that you mean")
    # The nearest name would be another substance. Refrigerants of the 400 and 500 series are blends.
    if re.fullmatch(r"air|r[45]\d\d[a-z]?", name_key(name)):
        raise InputError(f"{quoted(name)} is a mixture, and eoscli is for pure fluids. 'eoscli fluids' lists them")
    matches = get_close_matches(name_key(name)[:100], _stems_by_key(), n=5, cutoff=0.7)
    nearest = list(dict.fromkeys(_index()[_stems_by_key()[key]][1][0] for key in matches))[:3]
    guess = f"Did you mean {' or '.join(nearest)}? " if nearest else ""
    raise InputError(f"unknown fluid {quoted(name)}. {guess}'eoscli fluids' lists them.{stray_file_hint(name)}")


def count_atoms(formula: str) -> Counter[str]:
    """Empty for anything but a formula such as CH3OH."""
    atoms: Counter[str] = Counter()
    if re.fullmatch(r"(?:[A-Z][a-z]?[0-9]{0,3})+", formula):
        for element, count in re.findall(r"([A-Z][a-z]?)(\d*)", formula):
            atoms[element] += int(count or 1)
    return atoms
