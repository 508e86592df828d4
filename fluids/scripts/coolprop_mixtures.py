"""Bubble points from CoolProp's mixture models. Some that it returns are wrong, so each is checked."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import CoolProp.CoolProp as coolprop
import numpy as np
from coolprop_source import FLUIDS, about

BY_CAS = {about(fluid, "CAS"): fluid for fluid in FLUIDS}
HIGHEST_PRESSURE, LOWEST_PRESSURE = 30e6, 1e3
TRIAL_FRACTIONS = (1e-4, 0.003, 0.02, 0.07, 0.15, 0.25, 0.37, 0.5, 0.63, 0.75, 0.85, 0.93, 0.98, 0.997, 1 - 1e-4)


def fitted_pairs() -> Iterator[tuple[str, str]]:
    """The more volatile fluid first. Plain combining rules know no more than kij = 0 does."""
    for key in coolprop.get_global_param_string("mixture_binary_pairs_list").split(","):
        numbers = key.split("&")
        if all(number in BY_CAS for number in numbers):
            state = coolprop.AbstractState("HEOS", "&".join(BY_CAS[number] for number in numbers))
            values = [
                state.get_binary_interaction_double(0, 1, x) for x in ("betaT", "gammaT", "betaV", "gammaV", "Fij")
            ]
            if values != [1, 1, 1, 1, 0]:
                light, heavy = sorted((BY_CAS[x] for x in numbers), key=lambda x: coolprop.PropsSI("Tcrit", x))
                yield light, heavy


class Binary:
    def __init__(self, light: str, heavy: str) -> None:
        self._boiling, self._phase = (coolprop.AbstractState("HEOS", f"{light}&{heavy}") for _ in range(2))
        (light_Tc, heavy_Tc), triple = (
            [coolprop.PropsSI(key, fluid) for fluid in (light, heavy)] for key in ("Tcrit", "Ttriple")
        )
        self.T_range = max(*triple, 0.55 * light_Tc, 0.42 * heavy_Tc), 0.93 * heavy_Tc

    def _ln_fugacities(self, x1: float, inputs: int, first: float, T: float) -> Any:
        self._phase.set_mole_fractions([x1, 1 - x1])
        self._phase.specify_phase(coolprop.iphase_liquid)
        self._phase.update(inputs, first, T)
        if not self._phase.first_partial_deriv(coolprop.iP, coolprop.iDmolar, coolprop.iT) > 0:
            raise ValueError("mechanically unstable")
        return np.log([self._phase.fugacity(0), self._phase.fugacity(1)])

    def bubble_point(self, T: float, x1: float) -> tuple[float, float] | None:
        """P and y1."""
        state = self._boiling
        with suppress(ValueError), np.errstate(all="ignore"):
            state.set_mole_fractions([x1, 1 - x1])
            state.update(coolprop.QT_INPUTS, 0, T)
            P, y1 = state.p(), state.mole_fractions_vapor()[0]
            rho_l, rho_v = (
                side(coolprop.iDmolar)
                for side in (state.saturated_liquid_keyed_output, state.saturated_vapor_keyed_output)
            )
            liquid = self._ln_fugacities(x1, coolprop.DmolarT_INPUTS, rho_l, T)
            vapour = self._ln_fugacities(y1, coolprop.DmolarT_INPUTS, rho_v, T)
            is_equilibrium = np.abs(liquid - vapour).max() < 1e-4 and abs(self._phase.p() / P - 1) < 1e-4
            is_apart = rho_l > 2.5 * rho_v or y1 - x1 > 0.4  # and so within the reach of a cubic
            if (
                is_equilibrium
                and is_apart
                and LOWEST_PRESSURE < P < HIGHEST_PRESSURE
                and self._is_stable(T, P, vapour, x1)
            ):
                return P, y1
        return None

    def _is_stable(self, T: float, P: float, plane: Any, x1: float) -> bool:
        for w in (*TRIAL_FRACTIONS, x1 - 0.01, x1 + 0.01):
            with suppress(ValueError):
                distance = np.array([w, 1 - w]) @ (self._ln_fugacities(w, coolprop.PT_INPUTS, P, T) - plane)
                # Inside the dome these equations have false roots, which are much less dense than a liquid.
                if -5 < distance < -2e-5 and self._phase.rhomolar() > 1.6 * self._phase.rhomolar_reducing():
                    return False
        return True

    def points(self, shares: Any, fractions: Any) -> Any:
        """Rows of T, P, x1 and y1, at these shares of the range of temperatures."""
        low, high = self.T_range
        places = [(round(low + (high - low) * share, 2), x1) for share in shares for x1 in fractions]
        return np.reshape(
            [(T, found[0], x1, found[1]) for T, x1 in places if (found := self.bubble_point(T, x1))], (-1, 4)
        ).T
