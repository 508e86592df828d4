"""The Helmholtz energy of any z, as the integral of (z - 1)/eta."""

from collections.abc import Callable
from math import ceil

import numpy as np

from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number, logistic, logit
from eoscli.numerics.gauss import gauss_rule

_GAUSS_POINTS = 16
_POINTS_AT_ONCE = 256
_WIDEST_PANEL, _NARROWEST_PANEL = 1.5, 0.04  # in logit(eta/eta_max)
# Limits on the integrand's last Legendre terms. Where it is smooth, the integral's error is about their square.
# The first panel may hold a fractional power of eta, for which the error is nearer their own size.
_ROUGH, _ROUGH_AT_ZERO = 1e-7, 1e-12
_SMALLEST_SHARE = 1e-16


def residual_helmholtz(z: Callable[..., Number], limit: Number, eta: Array, theta: Number, *more: Number) -> Number:
    """A_res/(R T) at a row of points; NaN where no refinement resolves it.

    theta and any further arguments of z may be series, and the result then carries their derivatives.
    """
    if len(eta) > _POINTS_AT_ONCE:
        parts = [slice(start, start + _POINTS_AT_ONCE) for start in range(0, len(eta), _POINTS_AT_ONCE)]
        given = (limit, eta, theta, *more)
        return taylor.concatenate([residual_helmholtz(z, *(taylor.pick(x, part) for x in given)) for part in parts])
    rule = gauss_rule(_GAUSS_POINTS)
    node_limit, *by_node = (taylor.pick(x, np.s_[:, None, None]) for x in (limit, theta, *more))
    end = eta / limit
    dilute_end = np.minimum(end, 1 / (5 + np.abs(taylor.value(theta)) * limit / 2))
    share, width = 1.0, _WIDEST_PANEL
    while True:
        x, stretch = _nodes(dilute_end * share, end, width)
        integrand = (z(x * node_limit, *by_node) - 1) * stretch
        series = np.abs(taylor.value(integrand) @ rule.to_series)
        tails = series[..., -2:].max(axis=2) / (1 + series[..., 0].sum(axis=1, keepdims=True))
        rough_at_zero, rough = tails[:, 0] > _ROUGH_AT_ZERO, (tails[:, 1:] > _ROUGH).any(axis=1)
        if rough_at_zero.any() and share > _SMALLEST_SHARE:
            share /= 100
        elif rough.any() and width / 2 > _NARROWEST_PANEL:
            width /= 2
        else:
            break
    unresolved = rough | rough_at_zero
    return taylor.each(lambda term: np.where(unresolved, np.nan, (term @ rule.weights).sum(axis=1)), integrand)


def _nodes(split: Array, end: Array, width: float) -> tuple[Array, Array]:
    """Nodes in x = eta/eta_max, as (point, panel, node), and d(ln x) for a unit weight at each.

    One panel is even in x, up to `split`. The rest are even in logit(x), which tames exp(-theta eta) and the pole.
    """
    nodes = gauss_rule(_GAUSS_POINTS).nodes
    start = logit(split)[:, None, None]
    span = logit(end)[:, None, None] - start
    count = ceil(span.max(initial=0, where=np.isfinite(span)) / width)
    x = np.empty((len(end), 1 + count, len(nodes)))
    stretch = np.empty_like(x)
    x[:, 0], stretch[:, 0] = split[:, None] * nodes, 1 / nodes
    if count:
        dense = logistic(start + span * ((np.arange(count)[:, None] + nodes) / count))
        x[:, 1:], stretch[:, 1:] = dense, (1 - dense) * (span / count)
    return x, stretch
