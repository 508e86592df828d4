"""Properties from CoolProp's reference equations of state. For development only."""

import re
from collections.abc import Iterable
from pathlib import Path

import CoolProp.CoolProp as coolprop
from names import NAMES

DATA_HEADER = "T_K,P_sat_Pa,rho_l_mol_m3,rho_v_mol_m3,dH_vap_J_mol,cp_l_J_mol_K"
FOLDER = Path(__file__).parent.parent


def about(fluid: str, key: str) -> str:
    return str(coolprop.get_fluid_param_string(fluid, key))


FLUIDS = [name for name in coolprop.get_global_param_string("FluidsList").split(",") if about(name, "pure") == "true"]


def everyday_name(fluid: str) -> str:
    is_code = re.match(r"(RC?|D|HFE)\d|M[MD]", fluid)
    return NAMES.get(fluid, fluid if is_code else fluid.lower().removeprefix("n-"))


def stem_of(fluid: str) -> str:
    return re.sub(r"[()]", "", everyday_name(fluid).lower())


def source_of(fluid: str) -> str:
    return f"CoolProp {coolprop.get_global_param_string('version')}, equation {about(fluid, 'BibTeX-EOS')}"


def saturation_row(name: str, T: float) -> tuple[float, ...]:
    """The values under DATA_HEADER."""
    state = coolprop.AbstractState("HEOS", name)
    state.update(coolprop.QT_INPUTS, 1, T)
    P, rho_v, h_v = state.p(), state.rhomolar(), state.hmolar()
    state.update(coolprop.QT_INPUTS, 0, T)
    return T, P, state.rhomolar(), rho_v, h_v - state.hmolar(), state.cpmolar()


def saturation_rows(name: str, temperatures: Iterable[float]) -> list[tuple[float, ...]]:
    """At the temperatures as they are written."""
    return [saturation_row(name, float(f"{T:.9g}")) for T in temperatures]


def ideal_heat_capacity(name: str, temperatures: Iterable[float]) -> list[float]:
    state = coolprop.AbstractState("HEOS", name)
    state.specify_phase(coolprop.iphase_gas)
    values = []
    for T in temperatures:
        state.update(coolprop.DmolarT_INPUTS, 1e-6, T)
        values.append(state.cp0molar())
    return values
