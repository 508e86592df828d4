"""`best`: the bundled model to use for a fluid, so that nobody has to choose."""

from collections.abc import Sequence
from functools import lru_cache

from eoscli.parameters.part import word
from eoscli.reading.specs import bundled
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.identity import unchanged_stem
from eoscli.reading.specs.model_spec import Layer, ModelSpec, load_model_spec

_GENERAL, _FOR_MIXTURES = "pr", "pr-fitted"


def _chooser(spec: ModelSpec) -> Layer | None:
    last = spec.layers[-1]
    return last if "theory" in last.parts and word(last.parts["theory"]) == "best" else None


def is_best(spec: ModelSpec) -> bool:
    return _chooser(spec) is not None


@lru_cache(maxsize=64)
def _with_choice(spec: ModelSpec, name: str) -> ModelSpec:
    """Whatever was built on `best` is now built on the choice."""
    above = spec.layers[:-1]
    label = spec.label if any(x.name for x in above) else name + spec.label.removeprefix(spec.name)
    return ModelSpec(spec.argument, name, label, above + load_model_spec(name).layers)


def for_fluid(spec: ModelSpec, fluid: Fluid | None) -> ModelSpec:
    """Any other spec stays as it is."""
    chooser = _chooser(spec)
    if chooser is None:
        return spec
    stem = fluid and unchanged_stem(fluid)
    if not fluid or not stem:
        return _with_choice(spec, _GENERAL)
    if entry := fluid.find_in(chooser.fluids):
        return _with_choice(spec, entry.fields(("model",)).get("model", entry).text())
    return _with_choice(spec, "reference" if stem in bundled.fluid_stems() else "soft")


def for_mixture(spec: ModelSpec, fluids: Sequence[Fluid]) -> ModelSpec:
    if not is_best(spec):
        return spec
    return _with_choice(spec, _FOR_MIXTURES if all(map(unchanged_stem, fluids)) else _GENERAL)
