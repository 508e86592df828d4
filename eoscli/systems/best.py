"""`best`: the bundled model to use for a fluid or a mixture, so that nobody has to choose."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations

import numpy as np

from eoscli.constants import IS_A_GAS_BELOW
from eoscli.numerics.arrays import Array
from eoscli.parameters.part import word
from eoscli.reading.specs import bundled
from eoscli.reading.specs.bundled_tables import pair_table
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.identity import unchanged_stem
from eoscli.reading.specs.model_spec import Layer, ModelSpec, load_model_spec

GENERAL, PREDICTIVE, REFERENCE = "pr", "pr-predictive", "reference"
MOST_DOUBT = 0.01  # 2 z_i z_j, summed over the doubtful pairs
_DISSOLVED_GASES = ("hydrogen-sulfide",)  # which are gases too, for all their higher Tc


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
        return _with_choice(spec, GENERAL)
    if entry := fluid.find_in(chooser.fluids):
        return _with_choice(spec, entry.fields(("model",)).get("model", entry).text())
    return _with_choice(spec, REFERENCE if stem in bundled.fluid_stems() else "soft")


def for_mixture(spec: ModelSpec, fluids: Sequence[Fluid], z: Array, has_parameters: bool = False) -> ModelSpec:
    """`fluids` are those that the feed z has. `has_parameters` says that some will be given, as a fit does."""
    if not is_best(spec):
        return spec
    has_parameters |= any(x.parameters or x.parts or x.pairs or x.fluids or x.pair_table for x in spec.layers[:-1])
    if len(fluids) == 1 and not has_parameters:
        return for_fluid(spec, fluids[0])
    return _with_choice(spec, name_for_mixture(fluids, z, has_parameters))


def name_for_mixture(fluids: Sequence[Fluid], z: Array, has_parameters: bool = False) -> str:
    if not all(map(unchanged_stem, fluids)):
        return GENERAL
    return REFERENCE if not has_parameters and trusts_reference(fluids, z[:, None])[0] else PREDICTIVE


def doubt_about(first: str, second: str) -> str:
    """Why the reference model's pair of these two stems cannot be trusted, if it cannot."""
    table = pair_table("reference-doubts")
    return (table.cells(f"{first}/{second}") or table.cells(f"{second}/{first}")).get("doubt", "")


def is_gas(fluid: Fluid) -> bool:
    return fluid.constants.get("Tc", np.inf) < IS_A_GAS_BELOW or fluid.stem in _DISSOLVED_GASES


def trusts_reference(fluids: Sequence[Fluid], z: Array) -> Array:
    """For each feed, which is a column of z."""
    stems = [unchanged_stem(fluid) or "" for fluid in fluids]
    has_equation = np.array([stem in bundled.fluid_stems() for stem in stems])
    is_trusted, doubt = ~z[~has_equation].any(axis=0), np.zeros(z.shape[1])
    for i, j in combinations(np.flatnonzero(has_equation).tolist() if is_trusted.any() else [], 2):
        table = pair_table(REFERENCE)
        if f"{stems[i]}/{stems[j]}" not in table and f"{stems[j]}/{stems[i]}" not in table:
            is_trusted &= z[i] * z[j] == 0
        elif doubt_about(stems[i], stems[j]):
            doubt += 2 * z[i] * z[j]
            for water, gas in ((i, j), (j, i)):
                if stems[water] == "water" and is_gas(fluids[gas]):
                    is_trusted &= (z[water] <= 0.5) | (z[gas] == 0)
    return np.asarray(is_trusted & (doubt < MOST_DOUBT))
