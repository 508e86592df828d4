"""What a FLUID argument stands for: one fluid, several, or a mixture."""

import os
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from eoscli.errors import InputError, note, quoted
from eoscli.reading import limits
from eoscli.reading.specs import bundled
from eoscli.reading.specs.arguments import Argument, parse_argument
from eoscli.reading.specs.fluid import KEYS, SYNONYMS, Fluid, make_fluid
from eoscli.reading.specs.node import Node, field_key
from eoscli.reading.specs.yaml_reader import parse_yaml, read_bundled, read_yaml
from eoscli.reading.text import as_text, is_workbook, read_bytes, refuse_foreign

_TABLE_EXTENSIONS = (".csv", ".tsv", ".txt", ".dat", ".md", ".xlsx", ".xlsm", ".xls", ".ods")
_YAML_KEY = r"(?m)^[\s{]*[\"']?(?:Tc|Pc|omega|name|components|critical[ _-]temperature)[\"']?\s*:\s"


class Blend(NamedTuple):
    """A mixture's spec, not yet read."""

    name: str
    node: Node
    path: str


@cache
def bundled_blends() -> dict[str, Node]:
    return read_bundled(bundled.BLENDS, "blends.yaml").mapping()["blends"].keyed(bundled.name_key)


@lru_cache(maxsize=1024)
def _bundled_fields(stem: str) -> dict[str, Node]:
    return read_yaml(bundled.fluid_path(stem), f"bundled {stem}.yaml").fields(KEYS)


def load_subject(text: str, sheet: str | None = None) -> list[Fluid] | Blend:
    argument = parse_argument(text)
    if argument.is_path:
        found = _from_file(argument, sheet)
    elif not argument.head:
        found = [make_fluid(argument, {}, argument.override_text, None, "")]
    else:
        found = _bundled(argument)
    if isinstance(found, Blend) and argument.override_text:
        raise InputError(f"{quoted(text)}: a mixture takes no overrides. Give them to its components")
    return found


def load_fluids(text: str) -> list[Fluid]:
    return pure_only(load_subject(text))


def pure_only(found: list[Fluid] | Blend) -> list[Fluid]:
    if isinstance(found, Blend):
        raise InputError(
            f"{quoted(found.name)} is a mixture, and a pure fluid is needed here. "
            "For its state at T and P, use flash; envelope, vle and critical take it too"
        )
    return found


def shared_labels(labels_and_arguments: Iterable[tuple[str, str]]) -> set[str]:
    """Labels that different arguments have in common, such as a bundled spec's and that of an edited copy."""
    counts = Counter(label for label, _ in set(labels_and_arguments))
    return {label for label, count in counts.items() if count > 1}


def told_apart(fluids: Sequence[Fluid]) -> list[Fluid]:
    shared, per_file = shared_labels((x.label, x.argument) for x in fluids), Counter(x.argument for x in fluids)

    def relabelled(fluid: Fluid) -> Fluid:
        return fluid._replace(label=fluid.argument + f":{fluid.name}" * (per_file[fluid.argument] > 1))

    return [relabelled(x) if x.label in shared and x.stem is None else x for x in fluids]


def load_fluid(text: str) -> Fluid:
    fluids = load_fluids(text)
    if len(fluids) > 1:
        raise InputError(f"{quoted(text)} means {len(fluids)} fluids, and one is needed here. Name it")
    return fluids[0]


def _bundled(argument: Argument) -> list[Fluid] | Blend:
    def fluid(stem: str) -> Fluid:
        return make_fluid(argument, _bundled_fields(stem), stem, stem, bundled.fluid_path(stem))

    name = argument.head
    if name.lower() in ("all", "catalogue", "catalog"):
        return list(map(fluid, bundled.fluid_stems() if name.lower() == "all" else bundled.catalogue_stems()))
    if stem := bundled.find_fluid(name):
        found = fluid(stem)
        is_formula = found.text("formula").lower() in (name.lower(), bundled.hill_formula(name).lower())
        # A formula such as CH3OH, which is written to show the structure, leaves no doubt.
        is_named = name.lower() != found.text("formula").lower() and bundled.known_stem(name)
        if is_formula and not is_named and name[:1] in "Cc" and len(name) > 3:
            isomers = [x.names[0] for x in bundled.with_formula(found.text("formula")) if x.stem != stem]
            text = f"{name} is taken as {found.name}. Its isomers are {', '.join(isomers)}"
            found = found._replace(notices=(note(text),) if isomers else ())
        return [found]
    if blend := bundled_blends().get(bundled.name_key(name)):
        return Blend(blend.key, blend, bundled.BLENDS)
    raise bundled.unknown_fluid(name)


def _from_file(argument: Argument, sheet: str | None) -> list[Fluid] | Blend:
    path = argument.head
    stem, extension = os.path.splitext(os.path.basename(path))
    may_be_table = extension.lower() in _TABLE_EXTENSIONS
    content = read_bytes(path, limits.DATA_BYTES if may_be_table else limits.SPEC_BYTES)
    text = "" if is_workbook(content) else as_text(content, path)
    refuse_foreign(text, path)
    if is_workbook(content) or (may_be_table and not re.search(_YAML_KEY, text, re.IGNORECASE)):
        from eoscli.reading.tables.compounds import read_compounds

        return read_compounds(argument, content, sheet)
    document = parse_yaml(text, path)
    if "components" in map(field_key, document.mapping()):
        return Blend(stem, document, path)
    return [make_fluid(argument, document.fields(KEYS, SYNONYMS), stem, None, path)]
