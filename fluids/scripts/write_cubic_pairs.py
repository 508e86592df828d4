"""Writes the pairs of pr, srk and pr-fitted: the fits to CoolProp, with those that fail the screen fitted anew to
pr-predictive."""

from multiprocessing import Pool

import numpy as np
from fit_coolprop_pairs import FITS, FRACTIONS, NAMES, SHARES, fit_model, midpoints
from pair_errors import bind_pair, scan
from tables import MODELS, Rows, read_table, write_table

from eoscli.analysis.binary import BubblePoints
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.tables.binary_file import BinaryData
from eoscli.solvers.mixture.boundary import boundary_stability
from eoscli.systems.mixture import Mixture

LOWEST_PRESSURE, HIGHEST_PRESSURE = 1e2, 30e6


@quiet
def stable_bubble_points(mixture: Mixture, T_range: tuple[float, float], shares: Array, fractions: Array) -> BinaryData:
    T = np.round(T_range[0] + (T_range[1] - T_range[0]) * shares, 2)
    data = scan(mixture.equation, T.repeat(len(fractions)), np.tile(fractions, len(T)))
    data = data.where((data.P > LOWEST_PRESSURE) & (data.P < HIGHEST_PRESSURE))
    bubbles = BubblePoints.of(mixture.equation, data)
    is_kept = bubbles.points.is_solved & ~boundary_stability(bubbles.equations, bubbles.points).is_unstable
    return data.where(is_kept)


def refitted(name: str, key: str, old: dict[str, str]) -> dict[str, str]:
    """Where no form of the cubic's own follows it, the prediction's own parameters serve."""
    first, second = key.split("/")
    mixture, T_range = bind_pair((first, second), "pr-predictive"), (float(old["T_min"]), float(old["T_max"]))
    data = stable_bubble_points(mixture, T_range, SHARES, FRACTIONS)
    held_out = stable_bubble_points(mixture, T_range, midpoints(SHARES), midpoints(FRACTIONS))
    row = fit_model(name, [first, second], data, held_out) if min(len(data.T), 2 * len(held_out.T)) >= 10 else None
    if row is None:
        (pair,) = mixture.pairs
        pair = pair.swapped(mixture.recipe.structure.pair_rule) if pair.first else pair
        row = {parameter: node.text() for parameter, node in pair.given.items()} or {"kij": "0"}
    return row | {"origin": "predictive"}


def main() -> None:
    faults = {frozenset(key.split("/")) for key in read_table(FITS / "faults.tsv")}
    for name in NAMES:
        rows: Rows = read_table(FITS / f"{name}.tsv")
        failing = [key for key in rows if frozenset(key.split("/")) in faults]
        with Pool() as pool:
            rows |= dict(zip(failing, pool.starmap(refitted, [(name, key, rows[key]) for key in failing]), strict=True))
        comment = "Written by `make pairs`. Each deviation is from the origin, on points that were not fitted."
        write_table(MODELS / "pairs" / f"{name}.tsv", comment, "pair", rows)
        print(f"{name}: {len(failing)} of {len(rows)} pairs are fitted anew")


if __name__ == "__main__":
    main()
