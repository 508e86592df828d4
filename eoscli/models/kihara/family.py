"""The theory's parameters and scales, for a pure fluid and for a mixture."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from eoscli.constants import CUBIC_ANGSTROM
from eoscli.errors import InputError
from eoscli.helmholtz.equation import Equation
from eoscli.helmholtz.means import MeansEquation, TemperatureTerms
from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.helmholtz.shape import Shape
from eoscli.models.family import SHIFT, Built, Family, Locate, Molecule
from eoscli.models.kihara.cores import CORES, Body
from eoscli.models.kihara.theory import Particle, helmholtz, particle
from eoscli.models.pair_rules import WELL_DEPTH
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number
from eoscli.parameters.part import Part, settings_part
from eoscli.parameters.recipe import Recipe
from eoscli.parameters.values import Values
from eoscli.reading.specs.node import Node

if TYPE_CHECKING:
    from eoscli.parameters.pair_values import PairValues

_MOLECULE = settings_part(
    "core",
    "epsilon_k",
    "sigma_angstrom",
    defaults={"core": "rod"},
    starts={"epsilon_k": ("Tc/1.1", "Tc/0.6"), "sigma_angstrom": ("(1e6*Tc/Pc)^(1/3)", "2.8")},
    words={"core": CORES},
)


class _KiharaShape(Shape):
    """eta is the hard bodies' packing fraction, and theta is epsilon/(k T)."""

    eta_max = 1.0

    def __init__(self, core: Body) -> None:
        if not all(0 <= measure < 1e6 for measure in core):
            raise InputError("the core's size is negative or huge. Give it in units of sigma, such as elongation=0.6")
        self._core = core

    def helmholtz(self, eta: Array, theta: Number) -> Number:
        only = particle(self._core, 1.0, theta)
        return helmholtz(eta, [only], [1.0], only.measures, lambda i, j: theta)


class _KiharaMixture(MeansEquation):
    limit = 1.0
    liquid_packing, stride = 0.55, 0.1

    def __init__(self, components: Sequence[Built], pairs: "PairValues") -> None:
        super().__init__([built.equation for built in components])
        self._pairs = pairs
        self._cores, self._sigmas, epsilons = zip(*(built.component for built in components), strict=True)
        self._depths = np.sqrt(np.outer(epsilons, epsilons))[:, :, None]

    def _particles(self, thetas: Number) -> list[Particle]:
        molecules = enumerate(zip(self._cores, self._sigmas, strict=True))
        return [particle(core, sigma, taylor.pick(thetas, (i, i))) for i, (core, sigma) in molecules]

    def temperature_terms(self, T: Number) -> TemperatureTerms:
        thetas = self._depths * (1 - self._pairs.matrix("kij", T)) / T
        measures = zip(*(own.measures for own in self._particles(thetas)), strict=True)
        radius, area, volume, *others = map(taylor.stack, measures)
        return TemperatureTerms([volume * CUBIC_ANGSTROM, radius, area, *others, *range(self.size)], [thetas])

    def helmholtz(self, eta: Number, isotherm: Sequence[Number]) -> Number:
        (b, radius, area, square, tau, *x), (thetas,) = isotherm
        means = [radius, area, b / CUBIC_ANGSTROM, square, tau]
        return helmholtz(eta, self._particles(thetas), x, means, lambda i, j: taylor.pick(thetas, (i, j)))


_shape = lru_cache(maxsize=1024)(_KiharaShape)


class Kihara(Family):
    pair_rule = WELL_DEPTH
    scales = ("epsilon_k", "sigma_angstrom")

    def parts(self, choices: Mapping[str, Node]) -> dict[str, Part]:
        return {"theory": _MOLECULE, "shift": SHIFT}

    def has_scale(self, recipe: Recipe) -> bool:
        return recipe.fluid is not None or any(name in recipe.settings for name in self.scales)

    def build(self, values: Values, locate: Locate) -> Built:
        make_core, measures = CORES[values["core"]].function, values.arguments("core")
        epsilon_k, sigma = (float(values[name]) if self.has_scale(values.recipe) else 1.0 for name in self.scales)
        with values.blaming("theory"):
            core = make_core(**measures)
            shape = _shape(core)
            critical = locate(shape)
            if not (epsilon_k > 0 and sigma > 0):
                raise InputError("epsilon_k and sigma_angstrom must be above zero")

        def volume(Tr: Number) -> Number:
            return particle(core, 1.0, critical.theta / Tr).body.volume

        molecule, volume_c = Molecule(epsilon_k, CUBIC_ANGSTROM * sigma**3), volume(1.0)
        equation = Equation.predicted(shape, critical, epsilon_k, molecule.volume * volume_c)
        equation = equation._replace(covolume=lambda Tr: volume(Tr) / volume_c)
        return Built(equation, (core, sigma, epsilon_k), molecule=molecule)

    def mix(self, components: Sequence[Built], pairs: "PairValues") -> MixtureEquation:
        return _KiharaMixture(components, pairs)


FAMILY = Kihara()
