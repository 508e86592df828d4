"""Scans isotherms for van der Waals loops, and for phases that are more stable than a given one."""

from functools import lru_cache

import numpy as np

from eoscli.helmholtz.shape import Shape
from eoscli.numerics.arrays import Array, quiet

# Fractions of the density's limit: closely spaced in proportion at both ends, and evenly between.
SCAN = np.concatenate([np.geomspace(1e-5, 0.08, 60)[:-1], np.linspace(0.08, 0.99, 300), [0.993, 0.996]])
_MOST_ISOTHERMS = 24
_BAND, _ISOTHERMS_IN_BAND = 0.5, 12
_HOTTEST = -6.9  # in ln(theta)
_CLEARLY_LOWER = 1e-7  # in G/(R T)


def dp_deta(shape: Shape, theta: Array) -> Array:
    """dp/d(eta) at the fractions SCAN, which run along the last axis."""
    slopes: Array = shape.p_terms(SCAN * shape.limit(theta), theta, 1)[1]
    return slopes


def _gibbs(shape: Shape, theta: float, eta: Array, p: float) -> Array:
    """G/(R T), but for a function of temperature."""
    gibbs: Array = shape.helmholtz(eta, np.full(len(eta), theta)) + np.log(eta) + p / eta
    return gibbs


def _phases(shape: Shape, theta: Array, slopes: Array, p: float) -> tuple[Array, Array]:
    """Roughly, eta and G of each dip of G among the stable densities. A slide towards the limit is no phase."""
    etas = (SCAN * shape.limit(theta))[slopes > 0]
    gibbs = _gibbs(shape, theta[0], etas, p)
    dips = (gibbs[1:-1] < gibbs[:-2]) & (gibbs[1:-1] < gibbs[2:])
    return etas[1:-1][dips], gibbs[1:-1][dips]


def denser_liquid(shape: Shape, theta: Array, eta: float, p: float) -> float | None:
    """The most stable phase beyond the next loop, on one isotherm."""
    slopes = dp_deta(shape, theta)
    is_past_a_loop = np.logical_or.accumulate((SCAN * shape.limit(theta) > eta) & (slopes <= 0))
    etas, gibbs = _phases(shape, theta, np.where(is_past_a_loop, slopes, 0), p)
    return float(etas[gibbs.argmin()]) if len(etas) else None


@lru_cache(maxsize=1024)
def _band_has_further_loops(shape: Shape, band: float) -> bool:
    """Anywhere in one band of ln(theta)."""
    slopes = dp_deta(shape, np.exp(_BAND * (band + np.linspace(0, 1, _ISOTHERMS_IN_BAND)))[:, None])
    return bool((np.count_nonzero(np.diff(slopes > 0), axis=1) > 2).any())


@quiet
def has_further_loops(shape: Shape, hottest: float, coldest: float) -> bool:
    """Between two values of ln(theta)."""
    first, last = np.floor(max(hottest, _HOTTEST) / _BAND), np.floor(coldest / _BAND)
    return any(_band_has_further_loops(shape, band) for band in np.arange(first, last + 1))


@quiet
def has_stabler_phase(shape: Shape, theta: Array, eta: Array, p: Array) -> bool:
    """Whether some other density has less Gibbs energy than these phases, judged on a sample across them."""
    if shape.is_trusted or not len(theta) or not has_further_loops(shape, *np.log([theta.min(), theta.max()])):
        return False
    spread = np.linspace(0, len(theta) - 1, _MOST_ISOTHERMS).astype(int)
    for row in {*np.argsort(theta)[spread].tolist(), *np.argsort(p)[spread].tolist()}:
        slopes = dp_deta(shape, theta[row : row + 1])
        if np.count_nonzero(np.diff(slopes > 0)) > 2:
            other_gibbs = _phases(shape, theta[row : row + 1], slopes, p[row])[1]
            if (other_gibbs < _gibbs(shape, theta[row], eta[row : row + 1], p[row]) - _CLEARLY_LOWER).any():
                return True
    return False
