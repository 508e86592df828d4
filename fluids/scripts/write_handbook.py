"""Writes the handbook fluids, their index and their data. Run it with `make fluids`."""

import re
import sys
from collections import Counter
from pathlib import Path

import numpy as np
from chemicals import search_chemical
from handbook_names import NAMES, REFRIGERANT_NUMBERS, TABLE_NAME_ONLY
from handbook_source import Compound, candidates, fault, holds_in_the_cold
from ideal_gas_source import ideal_gas
from writing import cp_ideal, write_data, write_index, write_spec

from eoscli.constants import R
from eoscli.reading.specs.bundled import hill_formula, name_key

FOLDER = Path(__file__).parent.parent / "handbook"
HEADER = "T_K,P_sat_Pa,rho_l_mol_m3,dH_vap_J_mol"
CAVEAT = "Its data are a handbook's correlations, good to about 1 %, and its critical constants may be estimates."
COOL_ROOM = 283.15  # K; the data of a heavy liquid reach down to it
HOTTEST_CP, CP_TOLERANCE = 1500.0, 3e-3


def names_of(compound: Compound) -> list[str]:
    """Its own name first. The package's synonyms are left out, since some of them mean other substances."""
    known, table = search_chemical(compound.cas), " ".join(compound.name.split()).lower()
    others = [] if compound.cas in TABLE_NAME_ONLY else [known.common_name.lower(), (known.iupac_name or "").lower()]
    # The tables put spaces into names such as "methyl cyclohexane", and n- before the alkanes.
    same = [name for name in others if name_key(name) in (name_key(table), name_key(table.removeprefix("n-")))]
    names = [*filter(None, NAMES.get(compound.cas, "").split("; ")), *same[:1], table, *others]
    plain = [name for name in names if re.fullmatch(r"\w[\w ,()'-]*", name) and ", " not in name]
    first_spellings = {name_key(name): name for name in reversed(plain)}
    return [first_spellings[key] for key in dict.fromkeys(map(name_key, plain))]


def write_compound(compound: Compound, names: list[str]) -> list[str]:
    name, Tc, Pc = names[0].replace(" ", "-"), compound.Tc, float(f"{compound.Pc:.6g}")
    source = compound.source
    heat_capacity: dict[str, str] | str = ""
    if gas := ideal_gas(compound.cas, may_estimate=False):
        coldest = max(gas.T_min, min(compound.T_melt, 200))
        heat_capacity = cp_ideal(gas.at, coldest, min(gas.T_max, HOTTEST_CP), CP_TOLERANCE)
        source += f", and {gas.source} for cp_ideal"
    spec = {
        "name": name,
        "aliases": names[1:],
        "formula": hill_formula(search_chemical(compound.cas).formula),
        "refrigerant": REFRIGERANT_NUMBERS.get(compound.cas, ""),
        "cas": compound.cas,
        "molar_mass": f"{compound.molar_mass * 1e3:.7g} g/mol",
        "Tc": f"{Tc:.7g} K",
        "Pc": f"{Pc / 1e5:.6g} bar",
        "Zc": round(float(Pc / (compound.rho_c * R * Tc)), 4),
        "omega": round(compound.omega, 5),
        "T_triple": f"{compound.T_melt:.7g} K",
        "cp_ideal": heat_capacity,
        "description": CAVEAT,
        "source": f"{source}, through chemicals 1.5.2",
    }
    stem, (coldest, hottest) = re.sub(r"[^\w-]+", "-", name).strip("-"), compound.T_range
    temperatures = np.linspace(max(coldest, min(0.4 * Tc, COOL_ROOM)), min(hottest, 0.98 * Tc), 30).round(4)
    rows = [(T, compound.P_sat(T), compound.rho_l(T), compound.dH_vap(T)) for T in temperatures]
    write_data(FOLDER / "data" / f"{stem}.csv", HEADER, rows)
    return write_spec(FOLDER / f"{stem}.yaml", spec)


def main() -> None:
    first = [line.split("\t") for line in (FOLDER.parent / "index.tsv").read_text(encoding="utf-8").splitlines()[1:]]
    taken = {name_key(name) for row in first for name in row[2:]}
    passed: dict[str, Compound] = {}
    for compound in candidates():
        rival = passed.get(compound.cas)
        if name_key(compound.cas) not in taken and (
            not rival or holds_in_the_cold(compound) > holds_in_the_cold(rival)
        ):
            if problem := fault(compound):
                print(f"left out {compound.name.strip()} of {compound.source[:5]}: {problem}", file=sys.stderr)
            else:
                passed[compound.cas] = compound._replace(name=(rival or compound).name)
    names = {cas: names_of(compound) for cas, compound in passed.items()}
    uses = Counter(name_key(name) for own in names.values() for name in own)
    for path in [*FOLDER.glob("*.yaml"), *FOLDER.glob("data/*.csv")]:
        path.unlink()
    unique = {
        cas: [x for x in own if uses[name_key(x)] == 1 and name_key(x) not in taken] for cas, own in names.items()
    }
    write_index(FOLDER, [write_compound(compound, unique[cas]) for cas, compound in passed.items()])


if __name__ == "__main__":
    main()
