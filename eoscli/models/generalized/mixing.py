"""Any z(eta, theta) mixes as one fluid: by van der Waals's rule, or by Huron and Vidal's (1979) for polar pairs."""

from collections.abc import Sequence

import numpy as np

from eoscli.errors import InputError
from eoscli.helmholtz.mixture import Averaging, Conditions, MixedEquation, PairAverage
from eoscli.helmholtz.quadrature import residual_helmholtz
from eoscli.models.family import Built
from eoscli.models.generalized.family import Form
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number
from eoscli.numerics.gauss import gauss_rule
from eoscli.parameters.pairs import Pairs


class OneFluid(MixedEquation):
    """Where the shape differs between the fluids, its parameters are means weighted by x_i b_i."""

    def __init__(self, components: Sequence[Built], pairs: Pairs) -> None:
        super().__init__([built.equation for built in components])
        forms: list[Form] = [built.component for built in components]
        if len({len(form.parameters) for form in forms}) > 1:
            raise InputError("has formulas that differ between the fluids, so they cannot be averaged. Give numbers")
        self._pairs, self._form = pairs, next((form for form in forms if not form.energy), forms[0])
        self._shapes = list(dict.fromkeys(form.shape for form in forms))
        self._parameters = np.array([form.parameters for form in forms]).T[:, :, None]
        self._varying = [k for k, values in enumerate(self._parameters) if np.ptp(values)]
        self.limit = max(shape.eta_max for shape in self._shapes)
        packing = self.critical_packings.mean()
        self.liquid_packing, self.stride = min(3.3 * packing, 0.9 * self.limit), 0.5 * packing

    def _pure_values(self, T: Number) -> tuple[Number, Number]:
        """b_i and theta_i."""
        reduced = [(equation, T / equation.Tc) for equation in self.pure]
        b = taylor.stack([equation.b_c * equation.covolume(Tr) for equation, Tr in reduced])
        return b, taylor.stack([equation.critical.theta * equation.coldness(Tr) for equation, Tr in reduced])

    def _shape_averages(self, b: Number) -> list[Averaging]:
        return [b * self._parameters[k] for k in self._varying] + [b] * bool(self._varying)

    def _shape_parameters(self, means: Sequence[Number]) -> list[Number]:
        """From the last of the means."""
        parameters: list[Number] = list(self._form.parameters)
        for k, weighted in zip(self._varying, means[-1 - len(self._varying) :], strict=False):
            parameters[k] = weighted / means[-1]
        return parameters

    def conditions(self, T: Number) -> Conditions:
        b, theta = self._pure_values(T)
        covolume = PairAverage(_pair_sums(b) * (1 - self._pairs.matrix("lij", T)) / 2) if self._pairs.has("lij") else b
        attraction = PairAverage(1 - self._pairs.matrix("kij", T), taylor.sqrt(theta * b))
        return Conditions([covolume, attraction, *self._shape_averages(b)], [])

    def isotherm(self, means: Sequence[Number], constants: Sequence[Number]) -> list[Number]:
        return [means[1] / means[0], *self._shape_parameters(means)]

    def helmholtz(self, eta: Number, isotherm: Sequence[Number]) -> Number:
        if self._form.energy:
            return self._form.energy(eta, *isotherm)
        z, plain = self._form.z, taylor.value(eta)
        assert z is not None
        energy = residual_helmholtz(z, self.limits(list(map(taylor.value, isotherm))), plain, *isotherm)
        # The rest of the integral is as short as can be, and only carries the derivatives in eta.
        for node, weight in zip(*gauss_rule(2)[:2], strict=True) if eta is not plain else ():
            between = plain + (eta - plain) * node
            energy = energy + (z(between, *isotherm) - 1) * ((eta - plain) * weight / between)
        return energy

    def z_and_slope(self, eta: Array, isotherm: Sequence[Number]) -> Sequence[Array]:
        if self._form.z is None:
            return super().z_and_slope(eta, isotherm)
        return taylor.terms(self._form.z(taylor.variable(eta, 1), *isotherm), 1)

    def limits(self, isotherm: Sequence[Number]) -> Number:
        first, *others = (shape.limit(isotherm[0]) for shape in self._shapes)
        return np.minimum.reduce(np.broadcast_arrays(first, *others)) if others else first


class HuronVidal(OneFluid):
    """A pair without g12 and g21 gets the tau that gives van der Waals's rule exactly, so both kinds can meet."""

    def __init__(self, components: Sequence[Built], pairs: Pairs) -> None:
        super().__init__(components, pairs)
        if self._form.at_pole is None:
            raise InputError("is not a cubic, so Huron and Vidal's g12 and g21 do not apply to it. Give kij instead")
        if pairs.has("lij"):
            raise InputError("has lij beside g12 and g21, but Huron and Vidal's rule has a linear b. Remove lij")

    def conditions(self, T: Number) -> Conditions:
        pairs, (b, theta) = self._pairs, self._pure_values(T)
        root = taylor.sqrt(theta * b)
        # Indexed by j and i. The plain pairs' tau is over Lambda, which may depend on the composition.
        plain = theta - 2 * _as_rows(root) * root * (1 - pairs.matrix("kij", T)) / _pair_sums(b)
        tau = pairs.matrix("g12", T) / T
        weights = _as_rows(b) * taylor.exp(-pairs.matrix("alpha12", T) * tau)
        sums = (weights, weights * tau, weights * plain * ~pairs.is_polar)
        by_centre = [taylor.pick(own, np.s_[:, i]) for i in range(self.size) for own in sums]
        return Conditions([b, theta, *range(self.size), *by_centre, *self._shape_averages(b)], [])

    def isotherm(self, means: Sequence[Number], constants: Sequence[Number]) -> list[Number]:
        assert self._form.at_pole is not None
        parameters, theta = self._shape_parameters(means), means[1]
        inverse = 1 / self._form.at_pole(*parameters)
        for i in range(self.size):
            total, polar, plain = means[2 + self.size + 3 * i :][:3]
            theta = theta - means[2 + i] * (polar * inverse + plain) / total
        return [theta, *parameters]


def _as_rows(values: Number) -> Number:
    return taylor.pick(values, np.s_[:, None])


def _pair_sums(values: Number) -> Number:
    return _as_rows(values) + values
