"""PC-SAFT (Gross and Sadowski 2001, 2002). The energy is written for mixtures, and a pure fluid is their limit."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from math import pi
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from eoscli.constants import CUBIC_ANGSTROM
from eoscli.errors import InputError
from eoscli.helmholtz.equation import Equation
from eoscli.helmholtz.means import Averaging, MeansEquation, PairAverage, TemperatureTerms
from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.helmholtz.shape import Shape
from eoscli.models.association import SCHEMES, Sites, association_energy
from eoscli.models.family import SHIFT, Built, Family, Locate, Molecule
from eoscli.models.pair_rules import WELL_DEPTH
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number
from eoscli.parameters.part import DEFAULT, Coordinates, Part, settings_part
from eoscli.parameters.values import Values
from eoscli.reading.specs.node import Node

if TYPE_CHECKING:
    from eoscli.parameters.pair_values import PairValues

# For each power of eta, the universal constants that go with 1, (m - 1)/m and (m - 1)(m - 2)/m^2
_FIRST_ORDER = (
    (0.9105631445, -0.3084016918, -0.0906148351),
    (0.6361281449, 0.1860531159, 0.4527842806),
    (2.6861347891, -2.5030047259, 0.5962700728),
    (-26.547362491, 21.419793629, -1.7241829131),
    (97.759208784, -65.255885330, -4.1302112531),
    (-159.59154087, 83.318680481, 13.776631870),
    (91.297774084, -33.746922930, -8.6728470368),
)
_SECOND_ORDER = (
    (0.7240946941, -0.5755498075, 0.0976883116),
    (2.2382791861, 0.6995095521, -0.2557574982),
    (-4.0025849485, 3.8925673390, -9.1558561530),
    (-21.003576815, -17.215471648, 20.642075974),
    (26.855641363, 192.67226447, -38.804430052),
    (206.55133841, -161.82646165, 93.626774077),
    (-355.60235612, -165.20769346, -29.666905585),
)
_CLOSE_PACKING = 0.74
_SPHERE = pi / 6 * CUBIC_ANGSTROM


class Chain(NamedTuple):
    """A molecule, in any units of length and temperature."""

    m: float
    sigma: float
    epsilon: float
    sites: Sites
    kappa_ab: float
    epsilon_ab: float

    def diameter(self, inverse_T: Number) -> Number:
        return self.sigma * (1 - 0.12 * taylor.exp(-3 * self.epsilon * inverse_T))


def helmholtz(
    eta: Number, inverse_T: Number, chains: Sequence[Chain], x: Sequence[Number], d: Sequence[Number], *means: Number
) -> Number:
    """The means are of m d^k for k = 0 to 3, and over pairs of m m sigma^3 (epsilon/T)^k for k = 1 and 2."""
    m, first, second, third, dispersion_1, dispersion_2 = means
    n, void, ln_void = eta * (6 / pi / third), 1 / (1 - eta), taylor.log1p(-eta)
    filled_over_void, ratio = eta * void, second / third
    spheres = (
        filled_over_void * (3 * first * ratio)
        + (filled_over_void * void + ln_void) * (second * ratio * ratio)
        - ln_void
    )
    reach = filled_over_void * ratio

    def contact_excess(d_i: Number, d_j: Number) -> Number:
        """(1 - eta) g_ij - 1"""
        s = reach * (d_i * d_j / (d_i + d_j))
        return s * (3 + 2 * s)

    links = sum(
        taylor.log1p(contact_excess(d_i, d_i)) * (x_i * (chain.m - 1))
        for chain, x_i, d_i in zip(chains, x, d, strict=True)
        if chain.m != 1
    )
    squared = void * void
    of_spheres = eta * (8 - 2 * eta) * squared
    of_links = eta * (20 + eta * (-27 + eta * (12 - 2 * eta))) / (2 - eta) ** 2
    inverse_C1 = 1 + (of_spheres * m + of_links * (1 - m)) * squared
    integral_1, integral_2 = (_integral(table, eta, m) for table in (_FIRST_ORDER, _SECOND_ORDER))
    energy = (
        spheres - links - n * (integral_1 * (2 * pi * dispersion_1) + integral_2 * (pi * m * dispersion_2) / inverse_C1)
    )
    bonding = [i for i, chain in enumerate(chains) if any(chain.sites)]

    def strength(a: int, b: int) -> Number:
        i, j = chains[bonding[a]], chains[bonding[b]]
        volume = (i.sigma**3 * i.kappa_ab * j.sigma**3 * j.kappa_ab) ** 0.5
        well = volume * taylor.expm1((i.epsilon_ab + j.epsilon_ab) / 2 * inverse_T)
        return n * void * (1 + contact_excess(d[bonding[a]], d[bonding[b]])) * well

    if bonding:
        return energy + association_energy([x[i] for i in bonding], [chains[i].sites for i in bonding], strength)
    return energy


def _integral(table: Sequence[Sequence[float]], eta: Number, m: Number) -> Number:
    once = (m - 1) / m
    twice, total = once * (m - 2) / m, 0.0
    for constant, first, second in reversed(table):
        total = total * eta + (constant + first * once + second * twice)
    return total


class _ChainShape(Shape):
    """In units of sigma and epsilon/k. eta is the segments' packing fraction, and theta is epsilon/(k T)."""

    eta_max = _CLOSE_PACKING
    has_pole = False
    stride = 0.2  # in the cold, the polynomials add a false loop near eta = 0.7
    search_thetas = 0.004 * 2.0 ** np.arange(11)

    def __init__(self, chain: Chain) -> None:
        self._chain = chain

    def helmholtz(self, eta: Array, theta: Number) -> Number:
        chain = self._chain
        m, d = chain.m, chain.diameter(theta)
        area, dispersion = m * d * d, m * m * theta
        return helmholtz(eta, theta, [chain], [1.0], [d], m, m * d, area, area * d, dispersion, dispersion * theta)


class _ChainMixture(MeansEquation):
    limit = _CLOSE_PACKING
    liquid_packing, stride = 0.47, 0.04

    def __init__(self, components: Sequence[Built], pairs: "PairValues") -> None:
        super().__init__([built.equation for built in components])
        self._chains: list[Chain] = [built.component for built in components]
        self._pairs = pairs
        self._m, sigma, epsilon = np.array([chain[:3] for chain in self._chains]).T[:, :, None]
        self._volumes = (((sigma + sigma.T) / 2) ** 3 * self._m * self._m.T)[:, :, None]
        self._depths = np.sqrt(epsilon * epsilon.T)[:, :, None]

    def temperature_terms(self, T: Number) -> TemperatureTerms:
        inverse_T = 1 / T
        diameters = [chain.diameter(inverse_T) for chain in self._chains]
        d, depths = taylor.stack(diameters), self._depths * (1 - self._pairs.matrix("kij", T))
        averages: list[Averaging] = [self._m * d**3 * _SPHERE, self._m, self._m * d, self._m * d * d]
        averages += [PairAverage(self._volumes * depths), PairAverage(self._volumes * depths * depths)]
        return TemperatureTerms([*averages, *range(self.size)], [inverse_T, *diameters])

    def helmholtz(self, eta: Number, isotherm: Sequence[Number]) -> Number:
        (b, m, first, second, once, twice, *x), (inverse_T, *d) = isotherm
        dispersion = once * inverse_T, twice * (inverse_T * inverse_T)
        return helmholtz(eta, inverse_T, self._chains, x, d, m, first, second, b / _SPHERE, *dispersion)


_NO_BONDS = settings_part(defaults={"kappa_ab": "0", "epsilon_k_ab": "0"})
_BONDS = settings_part(
    "kappa_ab",
    "epsilon_k_ab",
    starts={"kappa_ab": ("0.02", "0.004", "0.06"), "epsilon_k_ab": ("4.2*Tc", "5.5*Tc", "2.6*Tc")},
    coordinates=Coordinates(lambda kappa, depth: (np.log(kappa), depth / 1000), lambda x, y: (np.exp(x), 1000 * y)),
)
_SEGMENTS = "max(1 + 6*omega, 0.9)", "max(1 + 2.5*omega, 0.9)"
_CHAIN = settings_part(
    "m",
    "sigma_angstrom",
    "epsilon_k",
    "sites",
    defaults={"sites": "none"},
    words={"sites": {name: _BONDS if any(sites) else _NO_BONDS for name, sites in SCHEMES.items()}},
    # Corresponding states, as the equation's own critical point has them
    starts={
        "m": _SEGMENTS,
        "sigma_angstrom": tuple(f"(1.25e6*Tc/Pc/{m}^1.2)^(1/3)" for m in _SEGMENTS),
        "epsilon_k": tuple(f"{share}*Tc/{m}^0.47" for share, m in zip((0.79, 0.6), _SEGMENTS, strict=True)),
    },
)
_shape = lru_cache(maxsize=1024)(_ChainShape)


class PcSaft(Family):
    pair_rule = WELL_DEPTH

    def parts(self, choices: Mapping[str, Node]) -> dict[str, Part]:
        return {"theory": _CHAIN, "shift": SHIFT}

    def build(self, values: Values, locate: Locate) -> Built:
        m, sigma, epsilon, scheme = values.arguments("theory").values()
        kappa_ab, epsilon_ab, sites = values["kappa_ab"], values["epsilon_k_ab"], SCHEMES[scheme]
        with values.blaming("theory"):
            if not (min(m, sigma, epsilon) > 0 and min(kappa_ab, epsilon_ab) >= 0):
                raise InputError("no parameter may be negative, and m, sigma_angstrom and epsilon_k not zero")
            if kappa_ab and values.recipe.settings["sites"].source is DEFAULT:
                raise InputError("kappa_ab needs a scheme of association. Give sites as 1A, 2B, 3B or 4C")
            bonds = (kappa_ab, epsilon_ab / epsilon) if any(sites) else (0.0, 0.0)
            reduced = Chain(m, 1.0, 1.0, sites, *bonds)
            shape = _shape(reduced)
            critical = locate(shape)
        molecule = Molecule(float(epsilon), float(CUBIC_ANGSTROM * sigma**3))
        d_c = reduced.diameter(critical.theta)
        equation = Equation.predicted(shape, critical, epsilon, pi / 6 * m * molecule.volume * d_c**3)
        equation = equation._replace(covolume=lambda Tr: (reduced.diameter(critical.theta / Tr) / d_c) ** 3)
        return Built(equation, Chain(m, sigma, epsilon, sites, kappa_ab, epsilon_ab), molecule=molecule)

    def mix(self, components: Sequence[Built], pairs: "PairValues") -> MixtureEquation:
        return _ChainMixture(components, pairs)


FAMILY = PcSaft()
