"""Records each measured pair's true error with every model, the typical error of each source of pairs, and which pairs
of the reference model are doubtful."""

from collections import defaultdict
from functools import cache
from multiprocessing import Pool

import numpy as np
from miscibility import ROOM_T, behaves_as, known_liquids
from pair_errors import bind_pair, point_errors
from screen import fault_of
from tables import MODELS, Rows, write_table
from thermoml_source import Measured, bubble_points

from eoscli.errors import InputError
from eoscli.models.predicted.chemistry import family_of
from eoscli.models.predicted.sources import ln_henry_constant
from eoscli.numerics.arrays import quiet
from eoscli.reading.specs.bundled_tables import pair_table
from eoscli.solvers.mixture.flash import flash
from eoscli.solvers.mixture.phase import FixedTP
from eoscli.solvers.mixture.window import HIGHEST_PRESSURE
from eoscli.systems.best import is_gas
from eoscli.systems.mixture import Mixture
from eoscli.systems.trust import kind_of_pair

MEASURED_MODELS = ("pr-predictive", "reference", "pr-fitted", "pr", "srk", "raoult", "wilson", "nrtl", "uniquac")
GROUP_MODELS = ("unifac", "unifac-dortmund", "unifac-2", "unifac-dortmund-2")
HENRY_WITHIN = 0.15
SWAPPED_ERROR, SOUND_ERROR = 50.0, 10.0  # per cent
# A pair with a departure function was fitted to densities too. For methane with butane, giving those up would cost
# every natural gas more than it gained in bubble pressure.
WITH_FUNCTION_WITHIN = 10.0  # per cent
FEWEST_PAIRS = 5  # for a typical error
# With pentane to decane, the reference model is twice as far from the measurements as the cubic is.
LIGHT_GASES = {"methane", "nitrogen", "hydrogen", "carbon-dioxide"}
HEAVY_ALKANES = {"pentane", "hexane", "heptane", "octane", "nonane", "decane"}
COMMENT = "Written by `make pairs`, from the measurements in NIST's ThermoML Archive."


@cache
def without_swapped_papers(stems: tuple[str, str]) -> Measured:
    """The archive has a few papers' fluids the wrong way round, which would raise a false alarm about the pair."""
    measured, equation = bubble_points()[stems], bind_pair(stems, "pr-predictive").equation
    as_given = point_errors(equation, measured.data)
    if as_given.max() < SWAPPED_ERROR:
        return measured
    swapped, is_sound = point_errors(equation, measured.swapped().data), np.ones(len(as_given), bool)
    for paper in set(measured.dois):
        own = np.isin(measured.dois, paper)
        is_sound[own] = np.median(as_given[own]) < SWAPPED_ERROR or np.median(swapped[own]) > SOUND_ERROR
    return measured.where(is_sound) if is_sound.any() else measured


def errors_of(stems: tuple[str, str]) -> dict[str, tuple[str, float]]:
    """The kind of the pair and its AAD, by the models that have it."""
    data, found = without_swapped_papers(stems).data, {}
    for model in (*MEASURED_MODELS, *GROUP_MODELS):
        try:
            mixture = bind_pair(stems, model)
            found[model] = kind_of_pair(mixture, mixture.pairs[0]), float(point_errors(mixture.equation, data).mean())
        except InputError:
            continue
    return found


def splits_compressed(mixture: Mixture) -> bool:
    """At the highest pressure that a diagram reaches."""
    x1 = np.linspace(0.1, 0.9, 9)
    states = flash(
        mixture.equation, np.array([x1, 1 - x1]), np.full(len(x1), ROOM_T), np.full(len(x1), HIGHEST_PRESSURE)
    )
    return bool((states.phase_count > 1).any())


@quiet
def doubt_of(key: str) -> str:
    first, second = sorted(key.split("/"), key="water".__eq__)
    stems, liquids = (first, second), known_liquids().get((min(first, second), max(first, second)))
    mixture = bind_pair(stems, "reference")
    if (ln_H := ln_henry_constant(*mixture.fluids)) is not None:
        fixed = FixedTP.of(mixture.equation, np.array([ROOM_T]), np.array([1e5]))
        ratio = 1e5 * np.exp(fixed.phase(np.array([[-50.0], [0]]), mixture.equation.liquid_packing).ln_phi[0, 0] - ln_H)
        if not abs(ratio - 1) < HENRY_WITHIN:
            return f"its solubility in water is {1 / ratio:.2g} times the true one"
    if liquids == "mix" and not behaves_as(mixture.equation, liquids):
        return "it splits liquids that really mix"
    if liquids == "split" and not behaves_as(mixture.equation, liquids):
        return "it mixes liquids that really split"
    if all(family_of(fluid) == "HC" and not is_gas(fluid) for fluid in mixture.fluids) and splits_compressed(mixture):
        return "it splits compressed hydrocarbons that really mix"
    if {*stems} & LIGHT_GASES and {*stems} & HEAVY_ALKANES:
        return "a light gas with a heavy alkane is about 11 % off"
    return fault_of(stems, mixture, WITH_FUNCTION_WITHIN if "function" in pair_table("reference").cells(key) else 0)


def main() -> None:
    keys = list(pair_table("reference"))
    with Pool() as pool:
        doubts = pool.map(doubt_of, keys, chunksize=8)
        errors = pool.map(errors_of, list(bubble_points()), chunksize=8)
        measured = dict(
            zip(bubble_points(), pool.map(without_swapped_papers, bubble_points(), chunksize=8), strict=True)
        )
    rows: Rows = {key: {"doubt": doubt} for key, doubt in zip(keys, doubts, strict=True) if doubt}
    write_table(MODELS / "pairs" / "reference-doubts.tsv", COMMENT, "pair", rows)

    rows, by_kind = {"/".join(key): {"liquids": value} for key, value in known_liquids().items()}, defaultdict(list)
    for (stems, own), found in zip(measured.items(), errors, strict=True):
        papers = sorted(set(own.dois))
        row = rows.setdefault("/".join(stems), {}) | {"points": str(len(own.dois)), "papers": str(len(papers))}
        row |= {"T_min": f"{own.data.T.min():.0f}", "T_max": f"{own.data.T.max():.0f}"}
        row |= {model: f"{error:.2g}" if error < 99.5 else "100" for model, (_, error) in found.items()}
        rows["/".join(stems)] = row | {"dois": " ".join(papers)}
        for model, (kind, error) in found.items():
            if model not in ("pr", "srk") and not (model == "reference" and doubt_among(stems, keys, doubts)):
                by_kind[kind].append(error)
    comment = f"The AAD in bubble pressure, in per cent, with each point capped at 100.\n{COMMENT}"
    write_table(MODELS / "pairs" / "measured.tsv", comment, "pair", dict(sorted(rows.items())))
    typical = {
        kind: {"pairs": len(own), "median": f"{np.median(own):.2g}", "ninth_decile": f"{np.percentile(own, 90):.0f}"}
        for kind, own in sorted(by_kind.items())
        if len(own) >= FEWEST_PAIRS
    }
    write_table(MODELS / "pairs" / "typical.tsv", comment, "kind", typical)


def doubt_among(stems: tuple[str, str], keys: list[str], doubts: list[str]) -> bool:
    return any(doubt for key, doubt in zip(keys, doubts, strict=True) if {*key.split("/")} == {*stems})


if __name__ == "__main__":
    main()
