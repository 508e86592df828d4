"""Writes the table of pr-predictive: the pairs that are fitted to measurements, those that are made to mix or split
as they really do, and the sound ones from CoolProp. Every other pair is predicted when it is used."""

from multiprocessing import Pool
from typing import NamedTuple

import numpy as np
from fit_coolprop_pairs import FITS
from miscibility import ROOM_T, behaves_as, curvatures, known_liquids
from pair_errors import bind_pair, point_errors, scan
from scipy.optimize import least_squares
from screen import fault_of, prediction_for, with_parameters
from tables import MODELS, Rows, read_table, write_table
from thermoml_source import Measured, bubble_points, measured_for

from eoscli.analysis.binary import BubblePoints
from eoscli.errors import InputError
from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.models.predicted import conversion
from eoscli.models.predicted.chemistry import FLUOROCARBONS, family_of
from eoscli.models.predicted.sources import FAMILY, ln_henry_constant
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.tables.binary_file import BinaryData
from eoscli.solvers.mixture.unknowns import BoundaryPoints

GOOD_AAD = 5.0  # per cent, of a fit to CoolProp
MOST_POINTS = 160
SOFT_LOSS = 0.02  # in ln(P), beyond which a residual counts only as its size
PULLS = np.array([0.03, 0.03, 0.02, 0.02, 0.02 / 0.1])  # towards the prediction, for each unknown
HENRY_WEIGHT = 3.0
MIXING_T, MIXING_MARGIN, SPLITTING_MARGIN, LIQUIDS_WEIGHTS = [285.0, 305.0, 330.0], 0.15, 0.3, (0.5, 2.0, 8.0)
# A pair without water is fitted only if so many papers have it, and each part of them gains from a fit to the rest.
FEWEST_PAPERS, WORTH_FITTING, GAIN = 3, 2.0, 0.9


class PairFit:
    """Of Huron and Vidal's parameters, from the prediction. The fluids are put in the prediction's order."""

    def __init__(self, stems: tuple[str, str]) -> None:
        if prediction_for(bind_pair(stems, "pr-fitted:kij=0")).is_reversed:
            stems = stems[1], stems[0]
        self.stems, self.plain = stems, bind_pair(stems, "pr-fitted:kij=0")
        self.prediction, self.measured = prediction_for(self.plain), measured_for(stems)
        self.liquids = known_liquids().get((min(stems), max(stems)), "")
        self._pure = [model.equation for model in self.plain.models]
        self._start, self._T0 = self.prediction.unknowns, self.prediction.T0
        if self._start is None:
            self._start, self._T0 = self._from_kij(float(self.prediction.parameters.get("kij", 0)))

    def _from_kij(self, kij: float) -> tuple[Array, float]:
        """With alpha = 0, the rule is van der Waals's."""
        T0 = float(np.median(self.measured.data.T)) if self.measured else ROOM_T
        (b1, b2), (theta1, theta2) = (
            [x.b_c for x in self._pure],
            [conversion.theta_of(x, np.float64(T0)) for x in self._pure],
        )
        crossed = 2 * np.sqrt(theta1 * b1 * theta2 * b2) * (1 - kij) / (b1 + b2)
        tau = conversion.LAMBDA * (np.array([theta2, theta1]) - crossed)
        return np.array([*tau, *tau, 0.0]), T0

    def equation(self, unknowns: Array) -> MixtureEquation:
        u12, u21, v12, v21, alpha = unknowns.tolist()
        texts = {name: f"{v * self._T0!r} + ({u - v!r})*T" for name, u, v in (("g12", u12, v12), ("g21", u21, v21))}
        return with_parameters(self.plain, texts | {"alpha12": repr(alpha)})

    def written(self, unknowns: Array) -> dict[str, str]:
        return conversion.written(unknowns, self._T0)

    @quiet
    def solve(self, data: BinaryData, liquids_weight: float = 0.0) -> Array:
        start, ln_H = self._start, ln_henry_constant(*self.plain.fluids)
        assert start is not None
        data = data.where(np.s_[:: len(data.T) // MOST_POINTS + 1])
        guesses: BoundaryPoints | None = None

        def residuals(unknowns: Array) -> Array:
            nonlocal guesses
            equation = self.equation(unknowns)
            bubbles = BubblePoints.of(equation, data, guesses)
            guesses, misses = bubbles.points, np.nan_to_num(np.log(bubbles.P / data.P), nan=1).clip(-2, 2)
            softened = np.sign(misses) * SOFT_LOSS * np.sqrt(2 * (np.sqrt(1 + (misses / SOFT_LOSS) ** 2) - 1))
            terms = [softened, PULLS * (unknowns - start)]
            if ln_H is not None:
                terms.append([HENRY_WEIGHT * (conversion.ln_henry(unknowns, self._T0, *self._pure)[0] - ln_H)])
            if liquids_weight and self.liquids == "mix":
                terms.append(liquids_weight * np.fmax(0, MIXING_MARGIN - curvatures(equation, MIXING_T)).ravel())
            elif liquids_weight:
                terms.append([liquids_weight * np.fmax(0, SPLITTING_MARGIN + curvatures(equation, [ROOM_T]).min())])
            return np.concatenate(terms)

        bounds = ([-np.inf] * 4 + [conversion.ALPHA_RANGE[0]], [np.inf] * 4 + [conversion.ALPHA_RANGE[1]])
        scales, first = [1, 1, 1, 1, 0.1], np.append(start[:4], np.clip(start[4], 1e-3, 0.599))
        found = least_squares(residuals, first, bounds=bounds, x_scale=scales, diff_step=1e-5, ftol=1e-4, max_nfev=40)
        return np.asarray(found.x)

    def stand_in_data(self) -> BinaryData:
        """For a pair that is not measured: ChemSep's NRTL, or else the prediction."""
        try:
            equation = bind_pair(self.stems, "nrtl").equation
        except InputError:
            equation = with_parameters(self.plain, self.prediction.parameters)
        data = scan(equation, np.repeat([310.0, 340.0], 9), np.tile(np.linspace(0.1, 0.9, 9), 2))
        return data.where(np.isfinite(data.P))

    def gains_on_other_papers(self, measured: Measured, present: MixtureEquation) -> bool:
        papers = sorted(set(measured.dois))
        if len(papers) < FEWEST_PAPERS or point_errors(present, measured.data).mean() < WORTH_FITTING:
            return False
        for part in range(FEWEST_PAPERS):
            is_left_out = np.isin(measured.dois, papers[part::FEWEST_PAPERS])
            fitted, left_out = self.equation(self.solve(measured.where(~is_left_out).data)), measured.where(is_left_out)
            if point_errors(fitted, left_out.data).mean() > GAIN * point_errors(present, left_out.data).mean():
                return False
        return True


class Outcome(NamedTuple):
    key: str
    row: dict[str, str] | None
    fault: str  # of the fit to CoolProp, if there is one


def coolprop_row(fit: PairFit, key: str, row: dict[str, str]) -> Outcome:
    """A poor fit serves only where the prediction would be poorer still."""
    first, second = key.split("/")
    stems = first, second
    plain = bind_pair(stems, "pr-fitted:kij=0")
    fault = fault_of(stems, plain.with_equation(with_parameters(plain, row)))
    origin, has_fluorocarbon = fit.prediction.origin, bool({*map(family_of, plain.fluids)} & {*FLUOROCARBONS})
    is_better = float(row["AAD_P_pct"]) <= GOOD_AAD or origin in ("", FAMILY) or (has_fluorocarbon and origin != "vtpr")
    is_used = is_better and not fault and ln_henry_constant(*fit.plain.fluids) is None
    return Outcome(key, row if is_used else None, fault)


def choose(stems: tuple[str, str], coolprop: tuple[str, dict[str, str]] | None) -> Outcome:
    fit = PairFit(stems)
    own_key, measured = "/".join(fit.stems), fit.measured
    outcome = coolprop_row(fit, *coolprop) if coolprop else Outcome(own_key, None, "")
    present = with_parameters(
        fit.plain, outcome.row or fit.prediction.parameters, bool(outcome.row) and outcome.key != own_key
    )
    families = set(map(family_of, fit.plain.fluids))
    # Bubble points say little of water with a liquid hydrocarbon, and are often those of two liquids.
    is_aqueous = "water" in families and not ("HC" in families and min(fit.plain.critical_temperatures) > 400)
    is_fitted = bool(
        measured and (is_aqueous or ("water" not in families and fit.gains_on_other_papers(measured, present)))
    )
    unknowns = fit.solve(measured.data) if measured and is_fitted else None
    for weight in LIQUIDS_WEIGHTS if fit.liquids else ():
        if behaves_as(present if unknowns is None else fit.equation(unknowns), fit.liquids):
            break
        unknowns, is_fitted = fit.solve(measured.data if measured else fit.stand_in_data(), weight), bool(measured)
    if unknowns is None:
        return outcome
    return Outcome(
        own_key, {"origin": "thermoml" if is_fitted else "miscibility"} | fit.written(unknowns), outcome.fault
    )


def main() -> None:
    fits = read_table(FITS / "pr-fitted.tsv")
    coolprop = {(min(key.split("/")), max(key.split("/"))): (key, row) for key, row in fits.items()}
    measured = [key for key, own in bubble_points().items() if "water" in key or len(set(own.dois)) >= FEWEST_PAPERS]
    keys = sorted({*coolprop, *measured, *known_liquids()})
    with Pool() as pool:
        outcomes = pool.starmap(choose, [(key, coolprop.get(key)) for key in keys], chunksize=4)
    rows: Rows = {own.key: own.row for own in sorted(outcomes, key=lambda own: own.key) if own.row}
    write_table(MODELS / "pairs" / "pr-predictive.tsv", "Written by `make pairs`.", "pair", rows)
    faults = {"/".join(key): {"fault": own.fault} for key, own in zip(keys, outcomes, strict=True) if own.fault}
    write_table(
        FITS / "faults.tsv", "The fits to CoolProp that fail the screen. Written by `make pairs`.", "pair", faults
    )


if __name__ == "__main__":
    main()
