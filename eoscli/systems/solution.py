"""An activity model bound to a mixture."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from eoscli.errors import InputError, Notice, note
from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.models.activity.equation import GammaPhi
from eoscli.models.activity.excess import Excess
from eoscli.models.activity.family import ActivityFamily, Component
from eoscli.models.activity.state import GammaPhiState
from eoscli.numerics.arrays import Array
from eoscli.parameters.pair_values import PairValues
from eoscli.parameters.pairs import Pair
from eoscli.parameters.part import Structure
from eoscli.properties.ideal_gas import IdealGas
from eoscli.systems.mixture import Mixture
from eoscli.systems.model import gas_in_mixture
from eoscli.systems.solute import Solute

_AT_TC = 1 + 1e-9  # a temperature this near a Tc is not above it
_GAS_TC = 1.5  # times the lowest temperature: a component with a lower Tc is only ever a dissolved gas
_IDEAL_UP_TO = 5e5  # Pa. Above it, a vapour's fugacity coefficients are commonly 5 % or more from 1


class Solution(Mixture):
    family: ActivityFamily
    _state_type = GammaPhiState

    def _bind_components(self, structures: Sequence[Structure]) -> None:
        if len(self.fluids) > self.family.most_components:
            raise InputError(
                f"{self.spec.label} is for two fluids, and {self.label} has {len(self.fluids)}. "
                "Use wilson, nrtl or uniquac"
            )
        self.solutes = [Solute(self.spec, fluid, structures) for fluid in self.fluids]
        self.recipes = [solute.recipe for solute in self.solutes]
        self.critical_temperatures = [solute.volatile.Tc for solute in self.solutes]

    def _mixed(self, pairs: Sequence[Pair], replaced: Mapping[str, Any]) -> MixtureEquation:
        lacking = [pair for pair in pairs if not pair.given.keys() - self.family.pair_rule.foreign.keys()]
        if lacking and self.family.pair_rule.forms:
            names = [parameter.name for parameter in self.family.pair_rule.forms[-1][:2]]
            raise InputError(
                f"has no parameters for {self.pair_names(lacking)}. Give {' and '.join(names)}, predict them with "
                f"--eos unifac-dortmund, or fit them to data with: eoscli fit FLUID FLUID --vary {','.join(names)}"
            )
        excess = Excess(lambda x: 0.0, lambda T: [])
        if len(self.solutes) > 1:
            components = [Component(solute.fluid, solute.parameter) for solute in self.solutes]
            excess = self.family.excess(components, PairValues(pairs, len(components), self.recipe, replaced))
        return GammaPhi([solute.volatile for solute in self.solutes], excess)

    @property
    def lowest_T(self) -> float:
        return min(solute.lowest_T for solute in self.solutes)

    @property
    def end_of_envelope(self) -> float:
        """The bubble and dew curves never meet, and mean nothing above a component's Tc. A gas's P_sat may be given."""
        ends = [own.volatile.Tc for own in self.solutes if not (own.has_own_P_sat and own.Tc < _GAS_TC * self.lowest_T)]
        return min(ends or self.critical_temperatures)

    @cached_property
    def ideal_gases(self) -> list[IdealGas]:
        return [gas_in_mixture(solute.ideal_gas, solute.fluid) for solute in self.solutes]

    def require_densities(self) -> None:
        raise InputError(
            f"{self.spec.label} is an activity model, which gives no liquid's density. For --rho, use --eos best"
        )

    def require_critical_points(self) -> None:
        raise InputError(
            f"{self.spec.label} is an activity model, whose liquid and vapour never become alike, "
            "so it has no critical point. Use --eos best"
        )

    def model_notices(self) -> list[Notice]:
        return self.spec.notices() + [notice for solute in self.solutes for notice in solute.notices]

    def notices(self) -> list[Notice]:
        _ = self.equation  # which finds what is missing, and what has to be estimated
        notices = self.model_notices()
        if names := self.pair_names([pair for pair in self.pairs if pair.origin]):
            notices.append(note(f"{self.spec.label} takes ChemSep's parameters for {names}"))
        return notices

    def about_temperatures(self, T: Array) -> list[Notice]:
        notices = super().about_temperatures(T)
        for solute in self.solutes if len(T) else ():
            name, antoine = solute.fluid.label, solute.antoine
            if T.max() > solute.Tc * _AT_TC and "P_sat" not in solute.recipe.settings:
                text = f"{name} is above its critical temperature, {solute.Tc:.5g} K, so its P_sat is an extrapolation"
                notices.append(Notice("above Tc", f"{text}. Use --eos best"))
            elif T.max() > solute.Tc * _AT_TC:
                text = (
                    f"{name} is above its critical temperature, {solute.Tc:.5g} K, "
                    "so its P_sat acts as a Henry constant"
                )
                notices.append(Notice("above Tc", f"{text}. If it is none, use --eos best"))
            elif antoine and (T.min() < antoine.T_min or T.max() > antoine.T_max):
                text = (
                    f"some rows are outside the range of Antoine's constants for {name}, so P_sat is an extrapolation"
                )
                notices.append(Notice("antoine range", f"{text}. Use --eos best"))
        return notices

    def about_pressures(self, P: Array) -> list[Notice]:
        if not np.any(P > _IDEAL_UP_TO):
            return []
        text = f"{self.spec.label} takes the vapour as ideal, which it is not above about {_IDEAL_UP_TO / 1e5:g} bar"
        return [Notice("ideal vapour", f"{text}. Use --eos best")]
