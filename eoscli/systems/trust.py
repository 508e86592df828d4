"""How far each pair of a mixture is from experiment: as measured, or else as is typical of its source."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.models.predicted.chemistry import family_of
from eoscli.parameters.pairs import Pair, measurements
from eoscli.reading.specs.bundled_tables import pair_table
from eoscli.reading.specs.identity import unchanged_stem
from eoscli.reading.specs.model_spec import ModelSpec
from eoscli.systems.mixture import Mixture

NO_PARAMETERS = "none"
# Of a hydrocarbon's solubility in water, and of water's in it: with a Henry constant, by groups alone, and with kij = 0
_SOLUBILITY_FACTORS = {"henry": 1.2, "thermoml": 1.2, NO_PARAMETERS: 100.0}
_BY_GROUPS_ALONE = 5.0
_LIQUID_ABOVE_TC = 400.0  # K. A lighter hydrocarbon's bubble points with water are measurements of its solubility


class PairError(NamedTuple):
    pair: Pair
    weight: float  # 4 z_i z_j, which is 1 for a binary's half and half
    per_cent: float  # NaN if nothing is known
    basis: str  # measured, fit, typical or solubility
    details: str  # in words


class Trust(NamedTuple):
    pairs: list[PairError]

    @property
    def expected(self) -> float:
        """In per cent. Pairs are weighed by the feed, so that a trace does not raise an alarm."""
        known = [own for own in self.pairs if np.isfinite(own.per_cent)]
        return sum(own.weight * own.per_cent for own in known) / max(1, sum(own.weight for own in known))

    @property
    def worst(self) -> PairError | None:
        """The pair that adds most to that."""
        known = [own for own in self.pairs if np.isfinite(own.per_cent)]
        return max(known, key=lambda own: own.weight * own.per_cent, default=None)


def kind_of_pair(mixture: Mixture, pair: Pair) -> str:
    """Its source, and what most decides how good that is."""
    fluids = [mixture.fluids[index] for index in pair[:2]]
    families, source = set(map(family_of, fluids)), pair.origin or NO_PARAMETERS
    if not pair.origin and not mixture.recipe.structure.pair_rule.forms:
        source = mixture.spec.layers[-1].name
    if "water" in families:
        return f"{source} with water"
    return f"{source} of hydrocarbons" if families == {"HC"} and source in (NO_PARAMETERS, "raoult") else source


def _bundled_model(spec: ModelSpec, pair_names: Sequence[str]) -> str:
    """Its name, if no layer above it changes more than pairs or volumes, so that its measured errors hold."""
    for layer in spec.layers:
        if layer.is_bundled:
            return layer.name
        given = [*layer.parameters, *(name for entry in layer.fluids.values() for name in entry.mapping())]
        if layer.parts or set(given) - {*pair_names, "shift", "P_sat"}:
            break
    return ""


def trust_in(mixture: Mixture) -> Trust:
    model = _bundled_model(mixture.spec, mixture.recipe.structure.pair_rule.names)
    return Trust(
        [PairError(x, 4 * mixture.z[x.first] * mixture.z[x.second], *_error(mixture, x, model)) for x in mixture.pairs]
    )


def _error(mixture: Mixture, pair: Pair, model: str) -> tuple[float, str, str]:
    fluids = [mixture.fluids[index] for index in pair[:2]]
    if pair.given and not pair.origin:
        is_as_fitted = pair.record and pair.record.holds and np.isfinite(pair.record.aad)
        return (pair.record.aad, "fit", "in its own fit") if pair.record and is_as_fitted else (np.nan, "", "")
    if pair.given and not model:
        return np.nan, "", ""
    is_itself = all(map(unchanged_stem, fluids))
    kind, recorded = kind_of_pair(mixture, pair), measurements(fluids) if is_itself else {}
    if set(map(family_of, fluids)) == {"water", "HC"} and pair.origin not in ("reference", "gerg-2008"):
        is_gas = min(mixture.critical_temperatures[index] for index in pair[:2]) < _LIQUID_ABOVE_TC
        if not (is_gas and model in recorded):
            factor = _SOLUBILITY_FACTORS.get(kind.removesuffix(" with water"), _BY_GROUPS_ALONE)
            return 100 * (factor - 1), "solubility", f"a factor of {factor:g}"
    if model in recorded:
        papers = f"{recorded['papers']} papers" if recorded["papers"] != "1" else "1 paper"
        verb = (
            "which it was fitted to"
            if pair.origin == "thermoml"
            else f"from {recorded['T_min']} K to {recorded['T_max']} K"
        )
        return float(recorded[model]), "measured", f"{recorded['points']} measured points in {papers}, {verb}"
    typical, doubt = pair_table("typical"), mixture.doubts.get(pair.components)
    kind = kind.replace(pair.origin, NO_PARAMETERS) if doubt else kind.replace("gerg-2008", "reference")
    cells = typical.cells(kind) or typical.cells(kind.partition(" ")[0])
    if not cells:
        return np.nan, "", ""
    own_fit = pair.record.aad if pair.record and np.isfinite(pair.record.aad) else 0
    details = f"typical of such pairs; nine in ten are within {cells['ninth_decile']} %"
    return max(float(cells["median"]), own_fit), "typical", details
