"""What a FLUID argument stands for: one fluid, several, or a mixture."""

import os
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from eoscli.errors import InputError, Notice, note, quoted
from eoscli.reading import limits
from eoscli.reading.specs import bundled
from eoscli.reading.specs.arguments import Argument, parse_argument
from eoscli.reading.specs.bundled_fluids import bundled_fluid
from eoscli.reading.specs.bundled_tables import blends
from eoscli.reading.specs.fluid import KEYS, SYNONYMS, Fluid, make_fluid
from eoscli.reading.specs.node import Node, field_key
from eoscli.reading.specs.yaml_reader import parse_yaml
from eoscli.reading.text import as_text, is_workbook, read_bytes, refuse_foreign

_TABLE_EXTENSIONS = (".csv", ".tsv", ".txt", ".dat", ".md", ".xlsx", ".xlsm", ".xls", ".ods")
_YAML_KEY = r"(?m)^[\s{]*[\"']?(?:Tc|Pc|omega|name|components|critical[ _-]temperature)[\"']?\s*:\s"


class Blend(NamedTuple):
    """A mixture's spec, not yet read."""

    name: str
    node: Node
    path: str


def load_subject(text: str, sheet: str | None = None) -> list[Fluid] | Blend:
    argument = parse_argument(text)
    if argument.is_path:
        subject = _from_file(argument, sheet)
    elif not argument.head:
        subject = [make_fluid(argument, {}, argument.override_text, None, "")]
    else:
        subject = _bundled(argument)
    if isinstance(subject, Blend) and argument.override_text:
        raise InputError(f"{quoted(text)}: a mixture takes no overrides. Give them to its components")
    return subject


def load_fluids(text: str) -> list[Fluid]:
    return pure_only(load_subject(text))


def pure_only(subject: list[Fluid] | Blend) -> list[Fluid]:
    if isinstance(subject, Blend):
        raise InputError(
            f"{quoted(subject.name)} is a mixture, and a pure fluid is needed here. "
            "For its state at T and P, use flash; envelope, vle and critical take it too"
        )
    return subject


def shared_labels(labels_and_arguments: Iterable[tuple[str, str]]) -> set[str]:
    """Labels that different arguments have in common, such as a bundled spec's and that of an edited copy."""
    counts = Counter(label for label, _ in set(labels_and_arguments))
    return {label for label, count in counts.items() if count > 1}


def told_apart(fluids: Sequence[Fluid]) -> list[Fluid]:
    shared, per_file = shared_labels((x.label, x.argument) for x in fluids), Counter(x.argument for x in fluids)

    def relabelled(fluid: Fluid) -> Fluid:
        is_one_of_several = per_file[fluid.argument] > 1
        return fluid._replace(label=f"{fluid.argument}:{fluid.name}" if is_one_of_several else fluid.argument)

    return [relabelled(x) if x.label in shared and x.stem is None else x for x in fluids]


def load_fluid(text: str) -> Fluid:
    fluids = load_fluids(text)
    if len(fluids) > 1:
        raise InputError(f"{quoted(text)} means {len(fluids)} fluids, and one is needed here. Name it")
    return fluids[0]


def _bundled(argument: Argument) -> list[Fluid] | Blend:
    name = argument.head
    if name.lower() in ("all", "catalogue", "catalog"):
        stems = bundled.fluid_stems() if name.lower() == "all" else bundled.catalogue_stems()
        return [bundled_fluid(stem, argument) for stem in stems]
    if stem := bundled.find_fluid(name):
        fluid = bundled_fluid(stem, argument)
        return [fluid._replace(notices=_about_isomers(name, fluid))]
    if blend := blends().get(bundled.name_key(name)):
        return Blend(blend.key, blend, bundled.BLENDS)
    raise bundled.unknown_fluid(name)


def _about_isomers(name: str, fluid: Fluid) -> tuple[Notice, ...]:
    """For an organic fluid that is named by its formula."""
    formula = fluid.text("formula")
    is_formula = formula.lower() in (name.lower(), bundled.hill_formula(name).lower())
    if not (is_formula and name[:1] in "Cc" and len(name) > 3):
        return ()
    if name.lower() != formula.lower() and bundled.known_stem(name):
        return ()  # a formula such as CH3OH, which is written to show the structure, leaves no doubt
    isomers = [entry.names[0] for entry in bundled.with_formula(formula) if entry.stem != fluid.stem]
    return (note(f"{name} is taken as {fluid.name}. Its isomers are {bundled.listing(isomers)}"),) if isomers else ()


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
