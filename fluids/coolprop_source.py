"""Properties from CoolProp's reference equations of state. For development only."""

from collections.abc import Iterable

import CoolProp.CoolProp as coolprop

DATA_HEADER = "T_K,P_sat_Pa,rho_l_mol_m3,rho_v_mol_m3,dH_vap_J_mol,cp_l_J_mol_K"


def saturation_row(name: str, T: float) -> tuple[float, ...]:
    """The values under DATA_HEADER."""
    state = coolprop.AbstractState("HEOS", name)
    state.update(coolprop.QT_INPUTS, 1, T)
    P, rho_v, h_v = state.p(), state.rhomolar(), state.hmolar()
    state.update(coolprop.QT_INPUTS, 0, T)
    return T, P, state.rhomolar(), rho_v, h_v - state.hmolar(), state.cpmolar()


def saturation_rows(name: str, temperatures: Iterable[float]) -> list[tuple[float, ...]]:
    """At the temperatures as `format_cells` writes them."""
    return [saturation_row(name, float(f"{T:.9g}")) for T in temperatures]


def format_cells(values: Iterable[float]) -> str:
    return ",".join(f"{value:.9g}" for value in values)


def ideal_heat_capacity(name: str, temperatures: Iterable[float]) -> list[float]:
    state = coolprop.AbstractState("HEOS", name)
    state.specify_phase(coolprop.iphase_gas)
    values = []
    for T in temperatures:
        state.update(coolprop.DmolarT_INPUTS, 1e-6, T)
        values.append(state.cp0molar())
    return values
