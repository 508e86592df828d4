"""Writes the extended fluids, their index and their data. Run it with `make fluids`."""

import re
import warnings
from collections import Counter
from math import isfinite
from multiprocessing import Pool
from pathlib import Path

import numpy as np
from chemicals import search_chemical
from extended_names import NAMES
from extended_source import Substance, crc_name, published_curves, screened
from ideal_gas_source import ideal_gas
from write_handbook import COOL_ROOM, CP_TOLERANCE, HEADER, HOTTEST_CP
from writing import cp_ideal, write_data, write_index, write_spec

from eoscli.reading.specs.bundled import hill_formula, name_key

FOLDER = Path(__file__).parent.parent / "extended"
CAVEAT = (
    "Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and worse at low pressure. "
    "Its critical constants may be estimates."
)
ONE_WITNESS = " Only one other source confirms the curve."
STEREO = r"\b(?:cis|trans)\b"


def names_of(cas: str) -> list[str]:
    """Its own name first. The package's synonyms are left out, since some of them mean other substances."""
    table, common = crc_name(cas).lower(), search_chemical(cas).common_name.lower()
    if table and re.findall(STEREO, table) != re.findall(STEREO, common):
        common = ""  # the package calls some trans isomers cis
    names = [*NAMES.get(cas, "").split("; "), table, common]
    plain = [name for name in names if re.fullmatch(r"\w[\w ,()'-]*", name, re.ASCII) and ", " not in name]
    first_spellings = {name_key(name): name for name in reversed(plain)}
    return [first_spellings[key] for key in dict.fromkeys(map(name_key, plain))]


def write_substance(substance: Substance, names: list[str]) -> list[str]:
    curve, name = substance.curve, names[0].replace(" ", "-")
    melts, gas = isfinite(substance.T_melt), ideal_gas(substance.cas, may_estimate=True)
    coldest = max(substance.T_melt if melts else 0, min(0.4 * curve.Tc, COOL_ROOM))
    sources = [f"{curve.source} for P_sat", f"{substance.density_source} for rho_l"]
    heat_capacity: dict[str, str] | str = ""
    if gas:
        heat_capacity = cp_ideal(gas.at, max(gas.T_min, min(coldest, 200)), min(gas.T_max, HOTTEST_CP), CP_TOLERANCE)
        sources.append(f"{gas.source} for cp_ideal")
    spec = {
        "name": name,
        "aliases": names[1:],
        "formula": hill_formula(search_chemical(substance.cas).formula),
        "refrigerant": "",
        "cas": substance.cas,
        "molar_mass": f"{substance.molar_mass * 1e3:.7g} g/mol",
        "Tc": f"{curve.Tc:.7g} K",
        "Pc": f"{curve.Pc / 1e5:.6g} bar",
        "Zc": round(substance.rackett_Z, 4),
        "omega": round(float(-1 - np.log10(curve.saturation(np.array([0.7 * curve.Tc])).P[0] / curve.Pc)), 5),
        "T_triple" if melts else "T_min": f"{substance.T_melt if melts else coldest:.7g} K",
        "cp_ideal": heat_capacity,
        "description": CAVEAT + (ONE_WITNESS if substance.witnesses == 1 else ""),
        "source": f"{'; '.join(sources)}; through chemicals 1.5.2 and thermo 0.6.1",
    }
    stem = re.sub(r"[\W_]+", "-", name).strip("-")
    T = np.linspace(coldest, 0.98 * curve.Tc, 30).round(4)
    rows = np.column_stack([T, curve.saturation(T).P, substance.rho_l(T), substance.dH_vap(T)])
    write_data(FOLDER / "data" / f"{stem}.csv", HEADER, rows)
    return write_spec(FOLDER / f"{stem}.yaml", spec)


def earlier_rows() -> list[list[str]]:
    """Of the indices of the reference and handbook fluids, whose names keep their meaning."""
    paths = FOLDER.parent / "index.tsv", FOLDER.parent / "handbook" / "index.tsv"
    return [line.split("\t") for path in paths for line in path.read_text(encoding="utf-8").splitlines()[1:]]


def structure_of(cas: str) -> str:
    try:
        return str(search_chemical(cas).InChI_key or cas)
    except ValueError:
        return cas


def new_structures(substances: list[Substance], rows: list[list[str]]) -> list[Substance]:
    """One substance may have several CAS numbers. That of a common chemical, or else the oldest, is kept."""
    seen, kept = {structure_of(row[3]) for row in rows}, []
    for substance in sorted(substances, key=lambda own: (own.cas not in NAMES, len(own.cas), own.cas)):
        if (structure := structure_of(substance.cas)) not in seen:
            seen.add(structure)
            kept.append(substance)
    return kept


def main() -> None:
    warnings.simplefilter("ignore")
    rows = earlier_rows()
    taken = {name_key(name) for row in rows for name in (row[0], *row[2:])}
    candidates = sorted(cas for cas in published_curves() if name_key(cas) not in taken)
    with Pool() as pool:
        substances = new_structures(list(filter(None, pool.map(screened, candidates, chunksize=20))), rows)
    names = {substance.cas: names_of(substance.cas) for substance in substances}
    uses = Counter(name_key(name) for own in names.values() for name in own)
    for path in [*FOLDER.glob("*.yaml"), *FOLDER.glob("data/*.csv")]:
        path.unlink()
    index = []
    for substance in substances:
        unique = [name for name in names[substance.cas] if uses[name_key(name)] == 1 and name_key(name) not in taken]
        if unique:
            index.append(write_substance(substance, unique))
    write_index(FOLDER, index)


if __name__ == "__main__":
    main()
