"""Prints the accuracy figures of the docs, against the measurements in NIST's ThermoML Archive. Run it with
`make validate`. With --write, it records the extended fluids' errors, so that a poor one warns when it is used."""

import sys
from collections import defaultdict
from collections.abc import Mapping, Sequence
from multiprocessing import Pool

import numpy as np
from pair_errors import bind_pair, point_errors
from tables import FLUIDS, write_table
from thermoml_source import archive_table, bubble_points, stem_of

from eoscli.models.predicted.chemistry import FLUOROCARBONS, family_of
from eoscli.numerics.arrays import quiet
from eoscli.reading.specs.bundled import data_kind
from eoscli.reading.specs.bundled_fluids import bundled_fluid
from eoscli.reading.specs.model_spec import load_model_spec
from eoscli.solvers.pure.saturation import at_temperature
from eoscli.systems import best
from eoscli.systems.mixture import Mixture
from eoscli.systems.model import Model

LOWEST_PRESSURE = 100.0  # Pa. Below it, the measurements themselves scatter widely
FEWEST_POINTS = 3


def class_of(mixture: Mixture) -> str:
    families = set(map(family_of, mixture.fluids))
    if "water" in families:
        return "water with a hydrocarbon" if "HC" in families else "water with another fluid"
    if families & set(FLUOROCARBONS):
        return "with a fluorocarbon"
    if any(map(best.is_gas, mixture.fluids)):
        return "with a gas"
    return "two hydrocarbons" if families == {"HC"} else "other liquids"


def source_of(mixture: Mixture) -> str:
    (pair,) = mixture.pairs
    if pair.origin in ("reference", "thermoml", "coolprop"):
        return {"reference": "the reference model", "thermoml": "fitted to these data"}.get(
            pair.origin, "fitted to CoolProp"
        )
    return "predicted" if pair.origin else "kij = 0"


def pair_result(stems: tuple[str, str]) -> tuple[str, str, float, float]:
    """Its class and source, and its AAD with best and with pr."""
    mixture, data = bind_pair(stems, "best"), bubble_points()[stems].data
    with_best, with_pr = (point_errors(own.equation, data).mean() for own in (mixture, bind_pair(stems, "pr")))
    return class_of(mixture), source_of(mixture), with_best, with_pr


def print_groups(title: str, groups: Mapping[str, Sequence[float]]) -> None:
    print(f"\n| {title} | Count | Median AAD, % | Within 10 % |\n|---|---|---|---|")
    for name, errors in groups.items():
        print(f"| {name} | {len(errors)} | {np.median(errors):.1f} | {np.mean(np.array(errors) <= 10):.0%} |")


def validate_mixtures() -> None:
    with Pool() as pool:
        results = pool.map(pair_result, list(bubble_points()), chunksize=8)
    print_groups("Bubble pressures", {"best": [own[2] for own in results], "pr": [own[3] for own in results]})
    by_source, by_class = defaultdict(list), defaultdict(list)
    for kind, source, error, _ in results:
        by_source[source].append(error)
        if source != "fitted to these data":
            by_class[kind].append(error)
    print_groups("best, by source", dict(sorted(by_source.items())))
    print_groups("best, by class, without the pairs fitted to these data", dict(sorted(by_class.items())))


@quiet
def vapour_pressure_errors() -> dict[str, float]:
    """The AAD of best for each measured fluid, as the median over its papers, since one is often wrong."""
    table = archive_table("vp_pure").dropna(subset=["T_K", "VP_kPa"])
    is_liquid = table["phase_1"].isin(["Liquid", "Gas"]) & table["phase_2"].isin(["Liquid", "Gas"])
    errors = {}
    for inchi, own in table[is_liquid & (1000 * table["VP_kPa"] >= LOWEST_PRESSURE)].groupby("inchi1"):
        if (stem := stem_of(inchi)) and len(own) >= FEWEST_POINTS:
            equation = Model(load_model_spec("best"), bundled_fluid(stem)).equation
            found = at_temperature(equation, own["T_K"].to_numpy() / equation.Tc)
            sizes = np.where(found.failure, np.nan, 100 * np.abs(found.P / (1000 * own["VP_kPa"].to_numpy()) - 1))
            errors[stem] = float(own.assign(size=sizes).groupby("filename")["size"].mean().median())
    return {stem: error for stem, error in sorted(errors.items()) if np.isfinite(error)}


def main() -> None:
    errors, by_kind = vapour_pressure_errors(), defaultdict(list)
    for stem, error in errors.items():
        by_kind[data_kind(stem)].append(error)
    print_groups("Vapour pressures with best, by the fluid's data", dict(sorted(by_kind.items())))
    if "--write" in sys.argv:
        rows = {stem: {"AAD_P_sat_pct": f"{x:.3g}"} for stem, x in errors.items() if data_kind(stem) == "extended"}
        comment = "Against the measurements in NIST's ThermoML Archive. Written by `make parameters`."
        write_table(FLUIDS / "extended" / "measured.tsv", comment, "fluid", rows)
    else:
        validate_mixtures()


if __name__ == "__main__":
    main()
