"""The residual Helmholtz energy of hard convex bodies with a first-order attraction, for any number of components."""

from collections.abc import Callable, Sequence
from math import pi
from typing import NamedTuple

from eoscli.models.kihara.cores import Body
from eoscli.numerics.arrays import Number
from eoscli.numerics.taylor import log1p, value, where

_WELL = 2 ** (1 / 6)  # the distance between cores at the potential's minimum, over sigma


class Particle(NamedTuple):
    """A molecule at some temperature, in any unit of length."""

    sigma: float
    diameter: Number
    body: Body  # the core, thickened by half that diameter

    @property
    def measures(self) -> list[Number]:
        """What the energy needs the mixture's means of."""
        radius, area, volume = self.body
        return [radius, area, volume, radius * radius, 4 * pi * radius**3 / area]


def hard_diameter(theta: Number) -> Number:
    """Over sigma, at theta = epsilon/(k T). Verlet and Weis's closed form is the one that gives the paper's Table 2."""
    return (0.3837 + 1.068 * theta) / (0.4293 + theta)


def particle(core: Body, sigma: float, theta: Number) -> Particle:
    diameter = sigma * hard_diameter(theta)
    scaled = Body(core.radius * sigma, core.area * sigma**2, core.volume * sigma**3)
    return Particle(sigma, diameter, scaled.thickened(diameter / 2))


def helmholtz(
    eta: Number,
    particles: Sequence[Particle],
    x: Sequence[Number],
    means: Sequence[Number],
    theta: Callable[[int, int], Number],
) -> Number:
    """At the hard bodies' packing fraction eta. `theta` gives epsilon/(k T) for two components."""
    radius, area, volume, square, tau = means
    filled_over_void, excess = eta / (1 - eta), square * (area / (3 * volume)) ** 2
    hard = (excess - 1) * log1p(-eta) + filled_over_void * (radius * area / volume + excess * (1 + filled_over_void))
    attraction = 0.0
    for i, first in enumerate(particles):
        for j, second in enumerate(particles[: i + 1]):
            (R_i, S_i, *_, tau_i), (R_j, S_j, *_, tau_j) = first.measures, second.measures
            R, S = R_i + R_j, S_i + S_j + 8 * pi * R_i * R_j
            linear = (S_i * S_j * (radius - tau) + (S_i * tau_j + S_j * tau_i) * area) / (S * volume)
            quadratic = 2 * S_i * S_j * square * area / (9 * S * volume * volume)
            g = (1 + filled_over_void) * (1 + filled_over_void * (linear + quadratic * filled_over_void))
            sigma, d = (first.sigma + second.sigma) / 2, (first.diameter + second.diameter) / 2
            pair = theta(i, j) * (_WELL * sigma) * _attraction_integral(g, R, S, d, _WELL * sigma)
            if i != j:  # unlike bodies do not touch at their own pair's diameter
                pair = 2 * (pair - g * (S * (d - sigma * hard_diameter(theta(i, j)))))
            attraction = attraction + pair * (x[i] * x[j])
    return hard + attraction * eta / (2 * volume)


def _attraction_integral(g: Number, R: Number, S: Number, d: Number, q: float) -> Number:
    """J, for a pair correlation function that falls from its contact value g to 1 across the gap b."""
    b = R / g
    A = (1 - g) * (S + 4 * pi * R * b) / (4 * pi * b * (R + b))
    B = g - 1 - A
    area_terms = (S - 8 * pi * R * d + 4 * pi * d * d, 8 * pi * q * (R - d), 4 * pi * q**2)
    line_terms = (S - 4 * pi * R * d, 4 * pi * q * R, 0.0)
    near, far = _tail_moments(d / q), _tail_moments((d + b) / q)
    gap = [inner - outer for inner, outer in zip(near, far, strict=True)]
    return _dot(area_terms, near) + A * _dot(area_terms, gap) + B * _dot(line_terms, gap)


def _tail_moments(y: Number) -> list[Number]:
    """U_k: the integrals of y^k times the perturbing potential, from y outwards, for k = 0, 1, 2."""
    inverse_6 = (1 / y) ** 6
    moments, power = [], y
    for k in range(3):
        outside = power * inverse_6 * (inverse_6 / (11 - k) - 2 / (5 - k))
        inside = 1 / (11 - k) - 2 / (5 - k) - (1 - power) / (k + 1)
        moments.append(where(value(y) >= 1, outside, inside))
        power = power * y
    return moments


def _dot(coefficients: tuple[Number, ...], moments: list[Number]) -> Number:
    return sum(coefficient * moment for coefficient, moment in zip(coefficients, moments, strict=True))
