"""In words, how far some rows of a mixture are from the truth. What bears on none of the rows is left out."""

from collections import Counter
from functools import cached_property

import numpy as np

from eoscli.constants import LARGE_ERROR
from eoscli.errors import Notice
from eoscli.numerics.arrays import Array, quiet
from eoscli.parameters.pairs import ORIGINS, Pair
from eoscli.reading.specs.identity import unchanged_stem
from eoscli.reading.tables.data import reference_data
from eoscli.solvers.pure.saturation import at_temperature
from eoscli.systems import best
from eoscli.systems.mixture import Mixture
from eoscli.systems.trust import PairError, Trust, trust_in

_MATTERS = 0.04  # as a pair's weight
_MAIN_COMPONENT = 0.05
_FAR_FROM_IDEAL = 0.2  # in a gas's Z
_CUBICS_USUAL_ERROR = 15.0  # per cent, at most, in a liquid's density
_MOST_SOURCES = 3  # that are named under a table
_VERBS = ("fitted", "predicted", "typical", "ideal")  # a source that starts with one of these needs no "from"
_SAMPLES = 6  # liquids of each block


class MixtureAccuracy:
    def __init__(self, mixture: Mixture) -> None:
        self.mixture = mixture
        self._liquids: list[tuple[Array, Array]] = []
        self._has_dense_gas = False

    @cached_property
    def _trust(self) -> Trust:
        return trust_in(self.mixture)

    def add_liquids(self, T: Array, x: Array) -> None:
        if len(T):
            sample = np.append(np.linspace(0, len(T) - 1, _SAMPLES).astype(int), T.argmax())
            self._liquids.append((T[sample], x[:, sample]))

    def add_gases(self, Z: Array) -> None:
        self._has_dense_gas |= bool(np.any(np.abs(Z - 1) > _FAR_FROM_IDEAL))

    def lines(self) -> list[str]:
        """For under a table: where the pairs come from, and what errors to expect."""
        mixture, lines = self.mixture, [describe_pairs(self.mixture)]
        if self._liquids and mixture.pairs:
            lines.append(self._about_pairs() or "The error of these pairs is unknown.")
        if self._liquids and mixture.models:
            size = self._density_error()
            known = (
                f"about {size:.0f} % off, by its components' own"
                if size > 1
                else "within about 1 %, by its components' own"
            )
            is_cubic = getattr(mixture.models[0].built.component, "at_pole", None) is not None
            if is_cubic and not size > _CUBICS_USUAL_ERROR:
                lines.append("Liquid densities may be 5 to 15 % off, as a cubic's are.")
            elif np.isfinite(size):
                lines.append(f"Liquid densities are {known}.")
        elif self._has_dense_gas and mixture.models:
            lines.append("The density of a compressed gas may be 3 to 10 % off.")
        return list(filter(None, lines))

    def _about_pairs(self) -> str:
        trust, worst = self._trust, self._trust.worst
        if worst is None:
            return ""
        name = self.mixture.pair_name(worst.pair)
        if worst.basis == "solubility":
            return f"The solubilities of {name} may be off by {worst.details}."
        if len(trust.pairs) == 1:
            return f"Bubble pressures are {_size(worst.per_cent)} off ({worst.details})."
        return (
            f"Bubble pressures are {_size(trust.expected)} off, mostly from {name}: "
            f"{_size(worst.per_cent)} ({worst.details})."
        )

    @quiet
    def _density_error(self) -> float:
        """The largest, in per cent, from each main component's at the same reduced temperature."""
        T, x = (np.concatenate(arrays, axis=-1) for arrays in zip(*self._liquids, strict=True))
        Tr, weighted, weights = T / self.mixture.equation.pseudo_critical_T(x), np.zeros(len(T)), np.zeros(len(T))
        for model, own in zip(self.mixture.models, x, strict=True):
            if own.max() > _MAIN_COMPONENT and (data := reference_data(model.fluid, ["rho_l"])):
                alike = (Tr * model.equation.Tc).clip(data.T[0], min(data.T[-1], 0.99 * model.equation.Tc))
                rho_l = at_temperature(model.equation, alike / model.equation.Tc).rho_l
                weighted, weights = weighted + own * (rho_l / data.interpolated("rho_l", alike) - 1), weights + own
        return float(100 * np.fmax.reduce(np.abs(np.where(weights > 0.5, weighted / weights, np.nan))))

    def notices(self, limit: float = LARGE_ERROR, with_densities: bool = True) -> list[Notice]:
        """One line, if an error is known or expected to be over the limit."""
        if not self._liquids:
            return []
        mixture, parts = self.mixture, []
        lacking = [own for own in self._trust.pairs if self._is_lacking(own) and own.per_cent > limit]
        if lacking:
            parts.append(f"It has no parameters for {mixture.pair_names([own.pair for own in lacking])}, so kij = 0.")
        if lacking or self._trust.expected > limit:
            parts.append(self._about_pairs())
        if with_densities and mixture.models and (size := self._density_error()) > limit:
            parts.append(f"Liquid densities are about {size:.0f} % off.")
        if not parts:
            return []
        if not all(map(unchanged_stem, mixture.fluids)):
            parts.append("Give kij, or fit it to data." if lacking else "")
        elif limit < LARGE_ERROR or mixture.spec.name != best.name_for_mixture(mixture.fluids, mixture.z):
            parts.append("Use --eos best.")
        text = " ".join(parts).strip().removesuffix(".")
        return [Notice("accuracy", f"{mixture.title}: {text[0].lower()}{text[1:]}")]

    def _is_lacking(self, own: PairError) -> bool:
        return self.mixture.lacks_parameters(own.pair) and own.weight > _MATTERS


def about_pairs(mixture: Mixture) -> list[Notice]:
    """Before any rows are known, as if they had a liquid."""
    accuracy = MixtureAccuracy(mixture)
    accuracy.add_liquids(np.ones(1), mixture.z[:, None])
    return accuracy.notices(with_densities=False)


def _size(per_cent: float) -> str:
    return "over 90 %" if per_cent > 90 else f"about {per_cent:.{1 if per_cent < 3 else 0}f} %"


def source_of(mixture: Mixture, pair: Pair) -> str:
    if pair.given or pair.origin:
        return pair.source
    groups = getattr(mixture.family, "groups", "")
    if groups:
        return f"predicted by {groups}"
    return "kij = 0, since nothing gives it" if mixture.family.pair_rule.forms else "ideal"


def describe_pairs(mixture: Mixture) -> str:
    """One line: a binary's own values, or how many pairs are from each source."""
    pairs = mixture.pairs
    if not pairs:
        return ""
    values = [", ".join(f"{name} = {node.text()}" for name, node in pair.given.items()) for pair in pairs]
    sources = Counter(source_of(mixture, pair) for pair in pairs)
    if len(pairs) == 1 or (len(sources) == len(set(values)) == 1):
        name, source = mixture.pair_name(pairs[0]) if len(pairs) == 1 else "every pair", next(iter(sources))
        return f"{name}: {values[0]} ({source})" if values[0] else f"{name}: {source}"
    shortened = {ORIGINS["coolprop"]: "fitted to CoolProp", "kij = 0, since nothing gives it": "with kij = 0"}
    counts = [
        f"{count} {shortened.get(source) or (source if source.startswith(_VERBS) else f'from {source}')}"
        for source, count in sources.most_common(_MOST_SOURCES)
    ]
    if others := sum(count for _, count in sources.most_common()[_MOST_SOURCES:]):
        counts.append(f"{others} from elsewhere")
    return f"Pairs: {', '.join(counts)}; 'eoscli models --pairs' lists them."
