"""Fits the pairs of pr, srk and pr-fitted to bubble points from CoolProp's mixture models.

It is slow, so its results are kept in coolprop-fits. Given the stems of fluids, it fits only their pairs.
"""

import sys
from multiprocessing import Pool
from pathlib import Path
from typing import NamedTuple

import CoolProp.CoolProp as coolprop
import numpy as np
from coolprop_mixtures import Binary, fitted_pairs
from coolprop_source import stem_of
from pair_errors import bind_pair
from tables import read_table, write_table

from eoscli.analysis.binary import BubblePoints
from eoscli.analysis.binary_fit import BinaryObjective
from eoscli.analysis.minimizer import Minimizer
from eoscli.errors import InputError
from eoscli.numerics.arrays import Array, quiet
from eoscli.parameters.pairs import Pair
from eoscli.parameters.part import DEFAULT
from eoscli.reading.specs.node import Node
from eoscli.reading.tables.binary_file import BinaryData
from eoscli.solvers.mixture.flash import flash
from eoscli.systems.mixture import Mixture

FITS = Path(__file__).parent / "coolprop-fits"
NAMES = ("pr", "srk", "pr-fitted")
SHARES, FRACTIONS = np.linspace(0, 1, 7), np.array([0.02, 0.06, 0.13, 0.23, 0.35, 0.5, 0.65, 0.8, 0.93])
POWERS = {0: "", -1: "/T", 1: "*T", 2: "*T^2"}
FEWEST_POINTS = 10
# A richer form must bring the AAD down to this share, and by this many per cent.
WORTH_A_SLOPE, WORTH_HURON_VIDAL = (0.8, 0.15), (0.6, 0.6)
FARTHEST_DRIFT = 0.06  # of kij, from the data down to where the lighter fluid boils; more makes false liquid splits
PRICE_OF_A_SPLIT = 2.0  # times the AAD: bubble points say nothing of a second liquid far below them
MISSED_AS = 30.0  # per cent, in choosing a form
WORST = 25.0  # per cent: such a fit is no better than none


class Form(NamedTuple):
    """Each parameter is a sum of powers of T. With two, the unknowns are its value at T0 and the second's share."""

    names: tuple[str, ...]
    powers: tuple[int, ...]
    size: float  # of a change that matters

    @property
    def unknowns(self) -> list[str]:
        return [f"{name}_{n}" for n in range(len(self.powers)) for name in self.names]

    def pair(self, T0: float) -> Pair:
        first, *second = (f"(T/{T0})^({power})" for power in self.powers)
        texts = {x: f"{x}_0*{first}" + "".join(f" + {x}_1*({term} - {first})" for term in second) for x in self.names}
        return as_pair({name: f"{self.size}*({text})" for name, text in texts.items()})

    def written(self, x: Array, T0: float) -> dict[str, str]:
        values = self.size * x.reshape(len(self.powers), -1)
        values[0] -= values[1:].sum(axis=0)
        terms = [
            [f"{c / T0**power:.5g}{POWERS[power]}" for c in row] for row, power in zip(values, self.powers, strict=True)
        ]
        return {name: " + ".join(own).replace("+ -", "- ") for name, *own in zip(self.names, *terms, strict=True)}


CONSTANT, SLOPED = Form(("kij",), (0,), 0.05), Form(("kij",), (0, -1), 0.05)
POLAR = Form(("g12", "g21"), (0, 1), 200), Form(("g12", "g21"), (1, 2), 200)


def as_pair(texts: dict[str, str]) -> Pair:
    return Pair(0, 1, {name: Node(text, DEFAULT) for name, text in texts.items()})


class Objective(BinaryObjective):
    def scale(self, start: Array) -> Array:
        return np.ones(len(start))


def fit_form(
    mixture: Mixture, data: BinaryData, form: Form, starts: list[list[float]]
) -> tuple[float, Array, dict[str, str]]:
    """Its loss in per cent, its unknowns, and its parameters as they are written."""
    T0 = float(np.median(data.T))
    objective = Objective(mixture, form.pair(T0), data, form.unknowns, {"P": 1}, lambda: None)
    minimizer = Minimizer(objective, np.array(starts[0], float), "aad")
    x = minimizer.rough(
        min((minimizer.scout(np.array(start, float)) for start in starts), key=lambda trial: trial.cost).x
    )
    found = objective.bubble_points(x)
    return float(np.nan_to_num(100 * np.abs(found.P / data.P - 1), nan=MISSED_AS).mean()), x, form.written(x, T0)


def is_worth(loss: float, simpler: float, worth: tuple[float, float]) -> bool:
    return loss < worth[0] * simpler and loss < simpler - worth[1]


def splits_in_the_cold(mixture: Mixture, given: dict[str, str]) -> bool:
    T, P = np.outer([mixture.lowest_T, 1e7], np.ones(len(FRACTIONS)))
    flashed = flash(mixture.with_pairs([as_pair(given)]), np.array([FRACTIONS, 1 - FRACTIONS]), T, P)
    return bool((flashed.phase_count > 1).any())


def is_polar(mixture: Mixture) -> bool:
    formulas = [fluid.text("formula") for fluid in mixture.fluids]
    return any("H" in formula and set(formula) & set("ONFlS") for formula in formulas)


@quiet
def fit_model(name: str, stems: list[str], data: BinaryData, held_out: BinaryData) -> dict[str, str] | None:
    """The pair's row. Its deviation is that of the values as written, on points that were not fitted."""
    mixture = bind_pair((stems[0], stems[1]), f"{name}:kij=0")
    loss, x, given = fit_form(mixture, data, CONSTANT, [[0], [2]])
    if loss > WORTH_A_SLOPE[1] and data.T.max() > 1.25 * data.T.min():
        sloped = fit_form(mixture, data, SLOPED, [[x[0], 0]])
        coldest = min(0.5 * mixture.models[0].equation.Tc, 0.8 * data.T.min())
        is_tame = (
            abs(SLOPED.size * sloped[1][1]) * np.median(data.T) * (1 / coldest - 1 / data.T.min()) < FARTHEST_DRIFT
        )
        loss, _, given = sloped if is_tame and is_worth(sloped[0], loss, WORTH_A_SLOPE) else (loss, x, given)
    if loss > 1.5 and is_polar(mixture) and np.ptp(data.x1) > 0.5 and data.T.max() > 1.25 * data.T.min():
        polar = min(
            (fit_form(mixture, data, form, [[1, 1, 0, 0], [3, 0, 0, 0]]) for form in POLAR),
            key=lambda found: found[0] * (PRICE_OF_A_SPLIT if splits_in_the_cold(mixture, found[2]) else 1),
        )
        loss, _, given = polar if is_worth(polar[0], loss, WORTH_HURON_VIDAL) else (loss, x, given)
    try:
        found = BubblePoints.of(mixture.with_pairs([as_pair(given)]), held_out).completed()
    except InputError:  # where no kij fits, it runs off to a value that no spec may have
        return None
    if not (loss < WORST and found.deviations[0] < WORST):
        return None
    record = {"T_min": f"{data.T.min():g}", "T_max": f"{data.T.max():g}", "n": str(found.solved)}
    return (
        {"origin": "coolprop"}
        | given
        | record
        | {"missed": str(found.missed), "AAD_P_pct": f"{found.deviations[0]:.2g}"}
    )


def midpoints(grid: Array) -> Array:
    return np.asarray((grid[1:] + grid[:-1]) / 2)


def fit_pair(fluids: tuple[str, str], names: list[str]) -> list[dict[str, str] | None]:
    binary, stems = Binary(*fluids), list(map(stem_of, fluids))
    data = BinaryData("", *binary.points(SHARES, FRACTIONS))
    held_out = BinaryData("", *binary.points(midpoints(SHARES), midpoints(FRACTIONS)))
    if min(len(data.T), 2 * len(held_out.T)) < FEWEST_POINTS:
        print(f"left out {'/'.join(stems)}: too few sound bubble points", file=sys.stderr)
        return [None] * len(names)
    return [fit_model(name, stems, data, held_out) for name in names]


def main() -> None:
    """The arguments are any models, and any fluids."""
    names, stems = [name for name in NAMES if name in sys.argv] or list(NAMES), set(sys.argv[1:]) - set(NAMES)
    pairs = [pair for pair in fitted_pairs() if not stems or stems & set(map(stem_of, pair))]
    with Pool() as pool:
        found = pool.starmap(fit_pair, [(pair, names) for pair in pairs], chunksize=2)
    version = coolprop.get_global_param_string("version")
    for name, rows in zip(names, zip(*found, strict=True), strict=True):
        table = read_table(FITS / f"{name}.tsv") | {
            "/".join(map(stem_of, x)): row for x, row in zip(pairs, rows, strict=True)
        }
        comment = f"Fitted to CoolProp {version}. Each deviation is on points that were not fitted."
        write_table(FITS / f"{name}.tsv", comment, "pair", {key: row for key, row in sorted(table.items()) if row})


if __name__ == "__main__":
    main()
