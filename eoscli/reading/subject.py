"""What a FLUID argument stands for: one fluid, several, or a mixture."""

import os
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, Notice, note, quoted
from eoscli.numerics.arrays import Array
from eoscli.reading import limits
from eoscli.reading.specs import bundled
from eoscli.reading.specs.arguments import Argument, looks_like_path, parse_argument
from eoscli.reading.specs.bundled_fluids import bundled_fluid
from eoscli.reading.specs.bundled_tables import blends
from eoscli.reading.specs.fluid import KEYS, SYNONYMS, Fluid, make_fluid
from eoscli.reading.specs.identity import is_name_of
from eoscli.reading.specs.lab_names import about_lumping, lab_stem
from eoscli.reading.specs.node import Node, field_key
from eoscli.reading.specs.yaml_reader import parse_yaml
from eoscli.reading.text import as_text, is_workbook, read_bytes, refuse_foreign

_TABLE_EXTENSIONS = (".csv", ".tsv", ".txt", ".dat", ".md", ".xlsx", ".xlsm", ".xls", ".ods")
_YAML_KEY = r"(?m)^[\s{]*[\"']?(?:Tc|Pc|omega|name|components|critical[ _-]temperature)[\"']?\s*:\s"


class Blend(NamedTuple):
    """A mixture's spec, not yet read; or one from a table, which has no node."""

    name: str
    node: Node | None
    path: str
    fluids: Sequence[Fluid] = ()
    fractions: Sequence[float] = ()
    basis: str = ""


class TableOfCases(InputError):
    """A file that was named as a mixture has a fluid in each column, and an analysis in each row."""


class TableUse(NamedTuple):
    """How a table is to be read, if the argument is one."""

    sheet: str | None = None
    wants_mixture: bool = False  # compounds that have amounts too are then one mixture
    skips_bad_rows: bool = False


def load_subject(text: str, use: TableUse = TableUse()) -> list[Fluid] | Blend:  # noqa: B008
    argument = parse_argument(text)
    if argument.is_path:
        subject = _from_file(argument, use)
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
            "state, flash, envelope, vle and critical take it"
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
    if stem := lab_stem(name):
        return [bundled_fluid(stem, argument)._replace(notices=about_lumping(name))]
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


def _from_file(argument: Argument, use: TableUse) -> list[Fluid] | Blend:
    path = argument.head
    stem, extension = os.path.splitext(os.path.basename(path))
    may_be_table = extension.lower() in _TABLE_EXTENSIONS
    content = read_bytes(path, limits.DATA_BYTES if may_be_table else limits.SPEC_BYTES)
    text = "" if is_workbook(content) else as_text(content, path)
    refuse_foreign(text, path)
    if is_workbook(content) or (may_be_table and not re.search(_YAML_KEY, text, re.IGNORECASE)):
        return _from_table(argument, content, use)
    document = parse_yaml(text, path)
    if "components" in map(field_key, document.mapping()):
        return Blend(stem, document, path)
    return [make_fluid(argument, document.fields(KEYS, SYNONYMS), stem, None, path)]


def _from_table(argument: Argument, content: bytes, use: TableUse) -> list[Fluid] | Blend:
    from eoscli.reading.tables.compounds import read_compounds
    from eoscli.reading.tables.reader import NoTable

    path, sheet = argument.head, use.sheet
    name = os.path.splitext(os.path.basename(path))[0]
    try:
        fluids, amounts = read_compounds(argument, content, sheet, use.skips_bad_rows and not use.wants_mixture)
    except NoTable as no_compounds:
        try:
            return _from_gas_sheet(name, path, content, sheet)
        except NoTable:
            _refuse_table_of_cases(path, content, sheet)
            raise no_compounds from None
    if amounts is None:
        return fluids
    if not use.wants_mixture:
        text = (
            f"{path}: its amounts are not used here, so its compounds are separate fluids. flash and envelope mix them"
        )
        return [fluid._replace(notices=(*fluid.notices, note(text))) for fluid in fluids]
    fractions, basis, notices = amounts()
    return Blend(name, None, path, _with_notices(fluids, notices), fractions.tolist(), basis)


def _with_notices(fluids: Sequence[Fluid], notices: Sequence[Notice]) -> list[Fluid]:
    return [fluid._replace(notices=(*notices, *fluid.notices)) for fluid in fluids]


def _from_gas_sheet(name: str, path: str, content: bytes, sheet: str | None) -> Blend:
    from eoscli.reading.tables.gas_sheet import read_gas_sheet

    analysis = read_gas_sheet(content, path, sheet)
    places = [(f"{path}:{line}", component) for line, component in analysis.names]
    fluids, fractions = lumped(places, analysis.fractions, os.path.dirname(path))
    return Blend(name, None, path, _with_notices(fluids, analysis.notices), fractions.tolist(), analysis.basis)


def lumped(
    names: Sequence[tuple[str, str]], fractions: Array, folder: str, known: Sequence[Fluid] = ()
) -> tuple[list[Fluid], Array]:
    """The fluids of a table's names, each of which comes with its place; and their fractions.

    C6+ is added to any hexane. `known` are fluids that the user has named elsewhere.
    """
    fluids: dict[str, Fluid] = {}
    rows: dict[str, Array] = {}
    named = set()
    for (place, name), row in zip(names, fractions, strict=True):
        try:
            is_file = looks_like_path(name.partition(":")[0])
            own = [fluid for fluid in known if fluid.label == name] or [x for x in known if is_name_of(name, x)]
            fluid = own[0] if own else load_fluid(os.path.join(folder, name) if is_file else name)
            if (identity := (fluid.label, bool(about_lumping(name)))) in named:
                raise InputError(f"{quoted(fluid.label)} is a component twice. Name it once, with its whole amount")
        except InputError as error:
            raise InputError(f"{place}: {error}") from None
        named.add(identity)
        if fluid.notices or fluid.label not in fluids:
            fluids[fluid.label] = fluid
        rows[fluid.label] = rows.get(fluid.label, 0) + row
    return list(fluids.values()), np.array(list(rows.values()))


def _refuse_table_of_cases(path: str, content: bytes, sheet: str | None) -> None:
    from eoscli.reading.tables.cases_file import read_cases
    from eoscli.reading.tables.reader import NoTable

    with suppress(NoTable):
        if read_cases(path, sheet, has_mixture=False, content=content).components:
            raise TableOfCases(f"{path} has an analysis in each row. Name it alone, in state, flash or envelope")
