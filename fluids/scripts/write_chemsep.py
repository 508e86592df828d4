"""Writes ChemSep's pairs for Wilson, NRTL and UNIQUAC, and the sizes that they were fitted with.

Some of its rows are wild, so a pair is kept only if it is near the measurements, or else near modified UNIFAC 2.0.
"""

import json
import shutil
from multiprocessing import Pool
from pathlib import Path
from xml.etree import ElementTree

import chemicals
import numpy as np
import thermo
from pair_errors import bind_pair, point_errors, scan_pressures
from tables import FLUIDS, MODELS, Rows, write_table
from thermoml_source import measured_for

from eoscli.constants import R
from eoscli.errors import InputError
from eoscli.reading.specs.bundled import known_stem

SOURCE = Path(thermo.__file__).parent / "Interaction Parameters" / "ChemSep"
COMMENT = (
    "Copyright 2008 Harry Kooijman and Ross Taylor: ChemSep's data, through thermo and chemicals, under the Artistic\n"
    "License 2.0: see NOTICE. Changed by `make pairs`: other units, and only the rows that pass its screen."
)
PLAUSIBLE_ALPHA = 0.1, 0.8
SAME_VOLUMES = 1e-3  # in ln(V2/V1)
# In per cent of the bubble pressure
FAR_FROM_MEASUREMENTS, FAR_FROM_GROUPS = 10.0, 20.0


def sizes() -> Rows:
    rows: Rows = {}
    for compound in ElementTree.parse(Path(chemicals.__file__).parent / "Misc" / "ChemSep8.32.xml").getroot():
        values = {item.tag: item.get("value", "") for item in compound}
        if stem := known_stem(values.get("CAS", "-")):
            row = {name: values.get(tag, "") for name, tag in (("r", "UniquacR"), ("q", "UniquacQ"))}
            volume = values.get("WilsonVolume")
            rows.setdefault(stem, row | {"V": f"{1000 * float(volume):.10g} cm3/mol" if volume else ""})
    return dict(sorted(rows.items()))


def published(model: str, known_sizes: Rows) -> Rows:
    data, rows = json.loads((SOURCE / f"{model}.json").read_text())["data"], {}
    for key, forth in data.items():
        first, second = (known_stem(number) or "" for number in key.split())
        back = data.get(" ".join(reversed(key.split())))
        if not (back and first and first < second):
            continue
        own = [known_sizes.get(stem, {}).get("V" if model == "wilson" else "q") for stem in (first, second)]
        if model != "nrtl" and not all(own):
            continue
        if model == "wilson":
            V1, V2 = (float(str(text).split()[0]) for text in own)
            if abs(forth["aij"] - np.log(V2 / V1)) > SAME_VOLUMES:
                continue
        sign = 1 if model == "nrtl" else -1
        row = {name: f"{sign * x['bij'] * R / 4.184:.7g} cal/mol" for name, x in (("A12", forth), ("A21", back))}
        if model != "nrtl":
            rows[f"{first}/{second}"] = row
        elif PLAUSIBLE_ALPHA[0] <= forth["alphaij"] <= PLAUSIBLE_ALPHA[1]:
            rows[f"{first}/{second}"] = row | {"alpha12": f"{forth['alphaij']:g}"}
    return rows


def screened(model: str, key: str, row: dict[str, str]) -> dict[str, str] | None:
    first, second = key.split("/")
    stems = first, second
    mixture = bind_pair(stems, f"{model}:{','.join(map('='.join, row.items()))}")
    measured = measured_for(stems)
    error = point_errors(mixture.equation, measured.data).mean() if measured else np.nan
    if error <= FAR_FROM_MEASUREMENTS:
        return {"origin": "chemsep"} | row
    try:
        groups = bind_pair(stems, "unifac-dortmund-2")
        if measured and error > 1.5 * point_errors(groups.equation, measured.data).mean():
            return None
        T = min(mixture.critical_temperatures) * 0.65
        distance = 100 * np.abs(scan_pressures(mixture, T) / scan_pressures(groups, T) - 1).mean()
    except InputError:  # it has no groups
        return None if measured else {"origin": "chemsep"} | row
    return {"origin": "chemsep"} | row if distance < FAR_FROM_GROUPS else None


def main() -> None:
    known_sizes = sizes()
    write_table(FLUIDS / "groups" / "chemsep-sizes.tsv", COMMENT, "fluid", known_sizes)
    shutil.copyfile(SOURCE / "Artistic_license_2_0.txt", MODELS / "pairs" / "Artistic-2.0.txt")
    for model in ("wilson", "nrtl", "uniquac"):
        rows, path = published(model, known_sizes), MODELS / "pairs" / f"{model}.tsv"
        write_table(path, COMMENT, "pair", {})
        with Pool() as pool:
            found = pool.starmap(screened, [(model, *item) for item in rows.items()])
        kept = {key: row for key, row in sorted(zip(rows, found, strict=True)) if row}
        write_table(path, COMMENT, "pair", kept)
        print(f"{model}: {len(kept)} of {len(rows)} pairs pass")


if __name__ == "__main__":
    main()
