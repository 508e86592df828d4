"""What the scripts that write fluids share: a spec's layout, its heat capacity formula, its data and the index."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from eoscli.constants import R
from eoscli.reading.specs.bundled import name_key
from eoscli.reading.specs.formula import parse_formula


def heat_capacity_formula(cp_at: Callable[[Any], Iterable[float]], T_min: float, T_max: float, tolerance: float) -> str:
    """The shortest series, of powers or of Einstein terms, that reaches the tolerance as it is written."""
    T = np.geomspace(T_min, T_max, 300)
    cp = np.array(cp_at(T))

    def evaluate(formula: str) -> Any:
        return parse_formula(formula).evaluate({"T": T, "R": R})

    for count in range(16):
        series = [[f"T^{power}".removesuffix("^1") for power in range(1, count + 1)]]
        for low, high in ((3, 6), (5, 3), (3, 2), (2, 4), (1, 4)):
            thetas = np.geomspace(low * T_min, high * T_max, count)
            series.append([f"einstein({float(f'{theta:.3g}'):g}/T)" for theta in thetas])
        for terms in series:
            basis = R * np.column_stack([np.ones_like(T), *map(evaluate, terms)]) / cp[:, None]
            sizes = basis.max(axis=0)
            constant, *weights = np.linalg.lstsq(basis / sizes, np.ones_like(T))[0] / sizes
            written = "".join(f" + {weight:.6g}*{term}" for weight, term in zip(weights, terms, strict=True))
            formula = f"R*({constant:.6g}{written})".replace("+ -", "- ")
            if np.abs(evaluate(formula) / cp - 1).max() < tolerance:
                return formula
    raise RuntimeError("no series fits this heat capacity")


def cp_ideal(cp_at: Callable[[Any], Iterable[float]], T_min: float, T_max: float, tolerance: float) -> dict[str, str]:
    formula = heat_capacity_formula(cp_at, T_min, T_max, tolerance)
    return {"formula": formula, "T_min": f"{T_min:.7g} K", "T_max": f"{T_max:.7g} K"}


def write_spec(path: Path, spec: Mapping[str, Any]) -> list[str]:
    """Returns the index's row."""
    lines = [
        yaml.safe_dump({key: value}, sort_keys=False, width=90, default_flow_style=None if key == "aliases" else False)
        for key, value in spec.items()
        if value not in ([], "")
    ]
    path.write_text("".join(lines), encoding="utf-8")
    names = [spec["name"], spec["cas"], spec["refrigerant"], *spec["aliases"]]
    return [path.stem, spec["formula"], *dict.fromkeys(filter(None, names))]


def format_cells(values: Iterable[float]) -> str:
    return ",".join(f"{value:.9g}" for value in values)


def write_data(path: Path, header: str, rows: Iterable[Iterable[float]]) -> None:
    path.write_text("\n".join([header, *map(format_cells, rows), ""]))


def write_index(folder: Path, rows: Sequence[list[str]]) -> None:
    if shared := [key for key, n in Counter(k for row in rows for k in set(map(name_key, row[2:]))).items() if n > 1]:
        raise RuntimeError(f"names that fit several fluids: {shared}")
    lines = ["# file, formula, then every name; written by a script", *map("\t".join, sorted(rows)), ""]
    (folder / "index.tsv").write_text("\n".join(lines), encoding="utf-8")
