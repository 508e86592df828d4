"""Writes the fluids that have a reference equation, their index and their data. Run it with `make fluids`."""

import re
from collections import Counter
from functools import partial
from typing import Any

import CoolProp.CoolProp as coolprop
import numpy as np
from chemicals.phase_change import Tm, Tm_methods
from chemicals.triple import Tt
from coolprop_source import (
    DATA_HEADER,
    FLUIDS,
    FOLDER,
    about,
    everyday_name,
    ideal_heat_capacity,
    saturation_row,
    saturation_rows,
    source_of,
    stem_of,
)
from names import ALIASES, FORMULAS, REFRIGERANT_NUMBERS
from writing import cp_ideal, write_data, write_index, write_spec

import eoscli
from eoscli.constants import R
from eoscli.reading.specs import bundled
from eoscli.reading.specs.bundled import name_key

# At these fluids' lowest pressures, CoolProp's superancillary is not its own equation's solution.
SOLVED_HERE = ("PropyleneGlycol", "MethylOleate", "MethylStearate")
CP_TOLERANCE = 1e-3
MELTING_MARGIN = 5.0  # K


def hill_formula(fluid: str) -> str:
    return bundled.hill_formula(FORMULAS.get(fluid) or re.sub(r"[_{}=]| \(\w+\)", "", about(fluid, "formula")))


def other_names(fluid: str, formula_is_unique: bool) -> tuple[list[str], str]:
    """Aliases, one for each spelling that differs by more than case and punctuation, and the refrigerant number."""
    formula, name = hill_formula(fluid), everyday_name(fluid)
    own = [fluid.lower(), *map(str, coolprop.get_aliases(fluid))]

    def is_formula_like(alias: str) -> bool:
        return alias.upper() == formula.upper() or bool(re.fullmatch(r"(n-|[NMOP])C\d+H\d+", alias))

    # CoolProp lets C2H6O mean ethanol alone; a formula that isomers share must find them all.
    candidates = [*ALIASES.get(fluid, []), *(alias for alias in own if not is_formula_like(alias))]
    numbers = [x for x in (name, *own) if re.fullmatch(r"R[CE]?\d.*", x) and not x.endswith("A")]
    refrigerant = REFRIGERANT_NUMBERS.get(fluid) or next(iter(numbers), "")
    spellings: dict[str, str] = {}
    for alias in ([formula] if formula_is_unique else []) + sorted(candidates, key=str.islower):
        is_shouted = alias.isupper() and len(alias) > 4 and not re.search(r"[A-Z]\d", alias)
        spellings.setdefault(name_key(alias), alias.lower() if is_shouted else alias)
    return [alias for key, alias in spellings.items() if key not in map(name_key, (name, refrigerant))], refrigerant


def true_triple_point(cas: str, lowest: float) -> float:
    """For some fluids, CoolProp's triple point is only the lowest temperature of the equation."""
    if not re.fullmatch(r"[\d-]+", cas):  # the spin isomers have none
        return lowest
    melting = [Tm(cas, method=method) for method in Tm_methods(cas) if method != "JOBACK"]
    if not melting or lowest <= max(melting) + MELTING_MARGIN:
        return lowest
    listed, usual = Tt(cas, method="HEOS"), float(np.median(melting))
    return round(listed if abs(listed - usual) < MELTING_MARGIN else usual, 2)


def own_rows(stem: str, temperatures: Any) -> Any:
    curve = eoscli.saturation(eoscli.load(stem, "reference"), T=[float(f"{T:.9g}") for T in temperatures])
    return np.transpose([curve.T, curve.P, curve.rho_l, curve.rho_v, curve.dH_vap, curve.cp_l])


def write_fluid(fluid: str, formula_is_unique: bool) -> list[str]:
    """Write the spec and the reference data, and return the index's row."""
    state = coolprop.AbstractState("HEOS", fluid)
    Tc, Pc, T_min = (float(f"{x:.7g}") for x in (state.T_critical(), state.p_critical(), state.Ttriple()))
    T_max = max(state.Tmax(), np.ceil(Tc))
    name, formula, cas = everyday_name(fluid), hill_formula(fluid), about(fluid, "CAS")
    aliases, refrigerant = other_names(fluid, formula_is_unique)
    T_triple = true_triple_point(cas, T_min)
    spec = {
        "name": name,
        "aliases": aliases,
        "formula": formula,
        "refrigerant": refrigerant,
        "cas": cas,
        "molar_mass": f"{state.molar_mass() * 1e3:.9g} g/mol",
        "Tc": f"{Tc:.7g} K",
        "Pc": f"{Pc / 1e5:.7g} bar",
        "Zc": round(Pc / (state.rhomolar_critical() * R * Tc), 6),
        # From its definition: the stored value is wrong for propylene glycol.
        "omega": round(float(-1 - np.log10(saturation_row(fluid, 0.7 * Tc)[1] / Pc)), 6),
        "T_triple": f"{T_triple:.7g} K",
        "T_min": f"{T_min:.7g} K" if T_min != T_triple else "",
        "cp_ideal": cp_ideal(partial(ideal_heat_capacity, fluid), T_min, T_max, CP_TOLERANCE),
        "source": source_of(fluid) + "; triple point from the melting points in chemicals 1.5.2" * (T_min != T_triple),
    }
    stem, temperatures = stem_of(fluid), np.linspace(max(T_min, 0.4 * Tc), 0.98 * Tc, 30)
    row = write_spec(FOLDER / f"{stem}.yaml", spec)
    rows = own_rows(stem, temperatures) if fluid in SOLVED_HERE else saturation_rows(fluid, temperatures)
    write_data(FOLDER / "reference" / f"{stem}.csv", DATA_HEADER, rows)
    return row


def main() -> None:
    isomers = Counter(map(hill_formula, FLUIDS))
    write_index(FOLDER, [write_fluid(fluid, isomers[hill_formula(fluid)] == 1) for fluid in FLUIDS])


if __name__ == "__main__":
    main()
