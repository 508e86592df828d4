"""Fits the bundled pair parameters to bubble points from CoolProp's mixture models. Run it with `make pairs`."""

import sys
from multiprocessing import Pool
from typing import Any, NamedTuple

import CoolProp.CoolProp as coolprop
import numpy as np
from coolprop_mixtures import Binary, fitted_pairs
from coolprop_source import stem_of
from fitting import MODELS

from eoscli.analysis.binary import BinaryObjective, BubblePoints
from eoscli.analysis.minimizer import Minimizer
from eoscli.assembly.mixture import Mixture
from eoscli.numerics.arrays import Array, quiet
from eoscli.parameters.pairs import Pair
from eoscli.parameters.part import DEFAULT
from eoscli.reading.specs.feed import alone, combined
from eoscli.reading.specs.model_spec import load_model_spec
from eoscli.reading.specs.node import Node
from eoscli.reading.specs.subject import load_fluid
from eoscli.reading.tables.binary_file import BinaryData

NAMES = ("pr", "srk", "pr-fitted")
SHARES, FRACTIONS = np.linspace(0, 1, 7), np.array([0.02, 0.06, 0.13, 0.23, 0.35, 0.5, 0.65, 0.8, 0.93])
FEWEST_POINTS = 10
# A richer form must bring the AAD down to this share, and by this many per cent.
WORTH_A_SLOPE, WORTH_HURON_VIDAL = (0.8, 0.15), (0.6, 0.6)
FARTHEST_DRIFT = 0.06  # of kij, from the data down to where the lighter fluid boils; more makes false liquid splits
MISSED_AS = 30.0  # per cent, in choosing a form
WORST = 25.0  # per cent: such a fit is no better than none


class Form(NamedTuple):
    """Each parameter is its value at the middle temperature T0, and maybe a slope times a function of T."""

    names: tuple[str, ...]
    shape: str
    size: float  # of a change that matters

    def pair(self, T0: float) -> Pair:
        texts = {
            name: f"{name}_0" + f" + {name}_1*({self.shape})".replace("T0", repr(T0)) * bool(self.shape)
            for name in self.names
        }
        return Pair(0, 1, {name: Node(f"{self.size}*({text})", DEFAULT) for name, text in texts.items()})

    @property
    def unknowns(self) -> list[str]:
        return [f"{name}_{n}" for n in range(1 + bool(self.shape)) for name in self.names]

    def written(self, x: Array, T0: float) -> dict[str, str]:
        middles, slopes = np.resize(self.size * x, (2, len(self.names)))
        if not self.shape:
            return {name: f"{value:.4f}" for name, value in zip(self.names, middles, strict=True)}
        factors, term = (slopes * T0, "/T") if self.shape.startswith("T0/") else (slopes / T0, "*T")
        return {
            name: f"{middle - slope:.5g} {'-+'[int(factor > 0)]} {abs(factor):.5g}{term}"
            for name, middle, slope, factor in zip(self.names, middles, slopes, factors, strict=True)
        }


CONSTANT, SLOPED, POLAR = (
    Form(("kij",), "", 0.05),
    Form(("kij",), "T0/T - 1", 0.05),
    Form(("g12", "g21"), "T/T0 - 1", 200),
)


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
    found = objective.points(x)
    return float(np.nan_to_num(100 * np.abs(found.P / data.P - 1), nan=MISSED_AS).mean()), x, form.written(x, T0)


def is_worth(loss: float, simpler: float, worth: tuple[float, float]) -> bool:
    return loss < worth[0] * simpler and loss < simpler - worth[1]


def is_polar(mixture: Mixture) -> bool:
    formulas = [fluid.text("formula") for fluid in mixture.fluids]
    return any("H" in formula and set(formula) & set("ONFlS") for formula in formulas)


@quiet
def fit_model(name: str, stems: list[str], data: BinaryData, held_out: BinaryData) -> str | None:
    """The pair's line. Its deviation is that of the values as written, on points that were not fitted."""
    feed = combined([alone(load_fluid(stem)) for stem in stems], np.full(2, 0.5), by_mass=False)
    mixture = Mixture(load_model_spec(f"{name}:kij=0"), feed)
    loss, x, given = fit_form(mixture, data, CONSTANT, [[0], [2]])
    if loss > WORTH_A_SLOPE[1] and data.T.max() > 1.25 * data.T.min():
        sloped = fit_form(mixture, data, SLOPED, [[x[0], 0]])
        coldest = min(0.5 * mixture.models[0].equation.Tc, 0.8 * data.T.min())
        is_tame = (
            abs(SLOPED.size * sloped[1][1]) * np.median(data.T) * (1 / coldest - 1 / data.T.min()) < FARTHEST_DRIFT
        )
        loss, _, given = sloped if is_tame and is_worth(sloped[0], loss, WORTH_A_SLOPE) else (loss, x, given)
    if loss > 1.5 and is_polar(mixture) and np.ptp(data.x1) > 0.5 and data.T.max() > 1.25 * data.T.min():
        polar = fit_form(mixture, data, POLAR, [[1, 1, 0, 0], [3, 0, 0, 0]])
        loss, _, given = polar if is_worth(polar[0], loss, WORTH_HURON_VIDAL) else (loss, x, given)
    pair = Pair(0, 1, {key: Node(text, DEFAULT) for key, text in given.items()})
    found = BubblePoints.of(mixture.with_pairs([pair]), held_out).completed()
    if not (loss < WORST and found.deviations[0] < WORST):
        return None
    record = f"T_min: {data.T.min():g} K, T_max: {data.T.max():g} K, n: {found.counts[0]}, missed: {found.counts[1]}"
    values = ", ".join(f"{key}: {text}" for key, text in given.items())
    return f"  {'/'.join(stems)}: {{{values}, fit: {{{record}, AAD_P_pct: {found.deviations[0]:.2g}}}}}"


def fit_pair(fluids: tuple[str, str]) -> list[str | None]:
    binary, stems = Binary(*fluids), list(map(stem_of, fluids))
    data = BinaryData("", *binary.points(SHARES, FRACTIONS))
    held_out = BinaryData("", *binary.points(*((grid[1:] + grid[:-1]) / 2 for grid in (SHARES, FRACTIONS))))
    if min(len(data.T), 2 * len(held_out.T)) < FEWEST_POINTS:
        print(f"left out {'/'.join(stems)}: too few sound bubble points", file=sys.stderr)
        return [None] * len(NAMES)
    return [fit_model(name, stems, data, held_out) for name in NAMES]


def main() -> None:
    with Pool() as pool:
        found: list[Any] = pool.map(fit_pair, list(fitted_pairs()), chunksize=4)
    source = (
        f"fitted to the mixture model of CoolProp {coolprop.get_global_param_string('version')}, not to measurements"
    )
    for name, lines in zip(NAMES, zip(*found, strict=True), strict=True):
        head = [
            "# Written by `make pairs`. Each deviation is on points that were not fitted.",
            f"source: {source}",
            "pairs:",
        ]
        (MODELS / "pairs" / f"{name}.yaml").write_text("\n".join([*head, *sorted(filter(None, lines)), ""]))


if __name__ == "__main__":
    main()
