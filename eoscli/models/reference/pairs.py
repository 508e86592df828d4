"""The bundled parameters of a pair of reference equations, and its departure function."""

from functools import cache
from typing import NamedTuple

import numpy as np

from eoscli.models.reference.functions import Term, terms_of
from eoscli.reading.specs.bundled_tables import data_table, pair_table

PARAMETERS = ("betaT", "gammaT", "betaV", "gammaV", "F")


class ReferencePair(NamedTuple):
    betaT: float
    gammaT: float
    betaV: float
    gammaV: float
    F: float
    function: str  # the name of its departure function, if it has one
    source: str


def reference_pair(model: str, first: str, second: str) -> ReferencePair | None:
    """By the fluids' stems. Reversing a pair inverts both betas, and changes nothing else."""
    for key, sense in ((f"{first}/{second}", 1), (f"{second}/{first}", -1)):
        if cells := pair_table(model).cells(key):
            betaT, gammaT, betaV, gammaV, F = (float(cells.get(name, 0)) for name in PARAMETERS)
            return ReferencePair(
                betaT**sense, gammaT, betaV**sense, gammaV, F, cells.get("function", ""), cells["source"]
            )
    return None


@cache
def departure_terms(model: str, name: str) -> list[Term]:
    tables: dict[str, dict[str, np.ndarray]] = {}
    for title, cell in data_table(f"departure/{model}").cells(name).items():
        kind, column = title.split(".")
        tables.setdefault(kind, {})[column] = np.array(cell.split(), float)
    return terms_of(tables)
