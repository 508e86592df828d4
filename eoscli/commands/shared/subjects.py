"""The fluids, models and grids of a run, read from its arguments."""

import os
from collections.abc import Sequence

from eoscli.constants import DEFAULT_MODEL
from eoscli.errors import InputError, Notice, note
from eoscli.output.destination import Destination
from eoscli.reading.grid_argument import parse_grid
from eoscli.reading.specs import bundled
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.model_spec import ModelSpec, load_model_spec, split_model_lists
from eoscli.reading.subject import Blend, TableUse, load_subject, pure_only, shared_labels, told_apart
from eoscli.reading.tables.grid import KINDS, Grid
from eoscli.systems import cautions
from eoscli.systems.model import Model

Subject = list[Fluid] | Blend


def read_subjects(
    arguments: Sequence[str],
    destination: Destination,
    sheet: str | None = None,
    wants_mixture: bool = False,
    skip_missing: bool = False,
) -> list[Subject]:
    subjects = [load_subject(argument, TableUse(sheet, wants_mixture, skip_missing)) for argument in arguments]
    for subject in subjects:
        destination.protect(x.path for x in ([subject] if isinstance(subject, Blend) else subject))
    return subjects


def is_mixture(subjects: Sequence[Subject], amounts: Sequence[str] | None, by_mass: bool) -> bool:
    found = bool(amounts) or any(isinstance(subject, Blend) for subject in subjects)
    if by_mass and not found:
        raise InputError("--mass is for the amounts of a mixture. Give them with -z, or leave it out")
    return found


def pure_fluids(subjects: Sequence[Subject]) -> list[Fluid]:
    return told_apart([fluid for subject in subjects for fluid in pure_only(subject)])


def read_specs(arguments: Sequence[str], destination: Destination) -> list[ModelSpec]:
    specs = [load_model_spec(argument) for argument in split_model_lists(arguments) or [DEFAULT_MODEL]]
    destination.has_default_model = not arguments
    destination.protect(path for spec in specs for path in spec.paths)
    shared = shared_labels((spec.label, spec.argument) for spec in specs)
    return [spec.labelled(spec.argument) if spec.label in shared else spec for spec in specs]


def bind(subjects: Sequence[Subject], eos: Sequence[str], destination: Destination) -> list[Model]:
    """Each fluid with each model, or the models alone if there is no fluid."""
    fluids: Sequence[Fluid | None] = pure_fluids(subjects) or [None]
    specs, models, excluded = read_specs(eos, destination), [], []
    for fluid in destination.progress.over(fluids, "loading fluid"):
        for spec in specs:
            try:
                model = Model(spec, fluid)
                if fluid and fluid.is_optional:
                    model.require_scale()
                models.append(model)
            except InputError as error:
                if not (fluid and (fluid.is_optional or _is_beyond_model(fluid, fluids, spec))):
                    raise
                excluded.append(Notice("excluded", f"left out: {error}"))
    if not models:
        raise InputError(excluded[0].text)
    destination.warnings.add(excluded)
    for model in models:
        destination.warnings.add(cautions.about_model(model))
    if len(models) == 1 and destination.format != "table":
        destination.warnings.add(choice_notes(models[0].asked, models[0].spec, models[0].label))
    return models


def _is_beyond_model(fluid: Fluid, fluids: Sequence[Fluid | None], spec: ModelSpec) -> bool:
    """`all` and `catalogue` stand for the fluids that a bundled model can describe."""
    if not fluid.stem or sum(other.argument == fluid.argument for other in fluids if other) < 2:
        return False
    is_standard = spec.name == "gerg-2008" and not os.path.exists(bundled.equation_path(fluid.stem, spec.name))
    return is_standard or any(fluid.find_in(layer.excluded) for layer in spec.layers)


def bind_with_scales(subjects: Sequence[Subject], eos: Sequence[str], destination: Destination) -> list[Model]:
    """For results that can only be given in SI units."""
    models = bind(subjects, eos, destination)
    for model in models:
        if model.fluid is None and not model.has_scale:
            raise InputError(f"{model.spec.label} needs a fluid here. Name one, such as methane")
        model.require_scale()
    return models


def choice_notes(asked: ModelSpec, chosen: ModelSpec, subject: str) -> list[Notice]:
    """For a table that has no column or title to name what `best` chose."""
    if chosen is asked:
        return []
    return [note(f"best is {chosen.head} for {subject}" if subject else f"best is {chosen.head}")]


def read_grid(
    text: str, option: str, destination: Destination, sheet: str | None = None, is_shared: bool = False
) -> Grid:
    """`is_shared` says that another option reads the same file, and so uses another of its columns."""
    kind = KINDS[option]
    grid = parse_grid(text, option, kind, sheet)
    destination.protect([grid.path])
    destination.warnings.add(x for x in grid.notices if not (is_shared and "columns not used" in x.text))
    if kind.dimension and grid.unit is None and (chosen := destination.units[kind.dimension].name) != kind.dimension.si:
        text = f"{option}: bare values are in {kind.dimension.si}, whatever --units says. For {chosen}, add it to each"
        destination.warnings.add([Notice("bare values", text)])
    return grid


def check_one_from_input(*grids: str | None) -> None:
    if sum(grid in ("-", "@-") for grid in grids) > 1:
        raise InputError("only one grid can come from standard input. Put the other in a file, and give @FILE")
