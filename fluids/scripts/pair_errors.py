"""How far a pair's model is from bubble points."""

import numpy as np

from eoscli.analysis.binary import BubblePoints
from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.feed import alone, combined
from eoscli.reading.specs.bundled_fluids import bundled_fluid
from eoscli.reading.specs.model_spec import load_model_spec
from eoscli.reading.tables.binary_file import BinaryData
from eoscli.systems.binding import bind_mixture
from eoscli.systems.mixture import Mixture

SCANNED_X1 = np.linspace(0.1, 0.9, 9)


def bind_pair(stems: tuple[str, str], model: str) -> Mixture:
    feed = combined([alone(bundled_fluid(stem)) for stem in stems], np.full(2, 0.5), by_mass=False)
    return bind_mixture(load_model_spec(model), feed, has_amounts=False)


@quiet
def point_errors(equation: MixtureEquation, data: BinaryData) -> Array:
    """In per cent of the pressure. Each is capped at 100, which a point with no answer counts as too."""
    return np.asarray(np.fmin(100 * np.abs(BubblePoints.of(equation, data).P / data.P - 1), 100))


@quiet
def scan(equation: MixtureEquation, T: Array, x1: Array) -> BinaryData:
    """The model's own bubble points, with NaN where it has none."""
    unknown = np.full(len(T), np.nan)
    liquids = BinaryData("", T, unknown, x1, unknown)
    return liquids._replace(P=BubblePoints.of(equation, liquids).P)


def scan_pressures(mixture: Mixture, T: float) -> Array:
    return scan(mixture.equation, np.full(len(SCANNED_X1), T), SCANNED_X1).P
