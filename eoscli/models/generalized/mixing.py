"""Any z(eta, theta) mixes as one fluid, whose b and theta = a/(b R T) come from a mixing rule."""

from collections.abc import Sequence

import numpy as np

from eoscli.errors import InputError
from eoscli.helmholtz.means import Averaging, MeansEquation, PairAverage, TemperatureTerms
from eoscli.helmholtz.quadrature import residual_helmholtz
from eoscli.models.family import Built
from eoscli.models.generalized.cubic_root import cubic_root
from eoscli.models.generalized.form import Form
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number
from eoscli.numerics.gauss import gauss_rule
from eoscli.parameters.pair_values import PairValues

# Over the critical packing
_LIQUID_PACKING = 3.3
_STRIDE = 0.5


class OneFluid(MeansEquation):
    """Van der Waals's rule:

        a = sum x_i x_j sqrt(a_i a_j) (1 - k_ij),    b = sum x_i x_j (b_i + b_j)/2 (1 - l_ij)

    Where the shape differs between the fluids, its parameters are means weighted by x_i b_i.
    """

    def __init__(self, components: Sequence[Built], pairs: PairValues) -> None:
        super().__init__([built.equation for built in components])
        forms: list[Form] = [built.component for built in components]
        if len({len(form.parameters) for form in forms}) > 1:
            raise InputError("has formulas that differ between the fluids, so they cannot be averaged. Give numbers")
        self._pairs, self._form = pairs, next((form for form in forms if not form.energy), forms[0])
        self._shapes = list(dict.fromkeys(form.shape for form in forms))
        self._parameters = np.array([form.parameters for form in forms]).T[:, :, None]
        self._varying = [k for k, values in enumerate(self._parameters) if np.ptp(values)]
        self._critical_b = np.array([[equation.b_c] for equation in self.pure])
        self._critical_theta = np.array([[equation.critical.theta] for equation in self.pure])
        self.limit = max(shape.eta_max for shape in self._shapes)
        packing = self.critical_packings.mean()
        self.liquid_packing = min(_LIQUID_PACKING * packing, 0.9 * self.limit)
        self.stride = _STRIDE * packing

    def _pure_values(self, T: Number) -> tuple[Number, Number]:
        """b_i and theta_i."""
        reduced = [(equation, T / equation.Tc) for equation in self.pure]
        b = self._critical_b * taylor.stack([equation.covolume(Tr) for equation, Tr in reduced])
        return b, self._critical_theta * taylor.stack([equation.theta_ratio(Tr) for equation, Tr in reduced])

    def _shape_averages(self, b: Number) -> list[Averaging]:
        """b times each parameter that varies, and then b alone. They come after the rule's own averages."""
        if not self._varying:
            return []
        return [*(b * self._parameters[k] for k in self._varying), b]

    def _shape_parameters(self, means: Sequence[Number]) -> list[Number]:
        parameters: list[Number] = list(self._form.parameters)
        if self._varying:
            *weighted, b = means[-1 - len(self._varying) :]
            for k, mean in zip(self._varying, weighted, strict=True):
                parameters[k] = mean / b
        return parameters

    def temperature_terms(self, T: Number) -> TemperatureTerms:
        pairs, (b, theta) = self._pairs, self._pure_values(T)
        covolume = b
        if pairs.is_nonzero("lij"):
            covolume = PairAverage(_pair_sums(b) * (1 - pairs.matrix("lij", T)) / 2)
        a_over_RT = PairAverage(1 - pairs.matrix("kij", T), taylor.sqrt(theta * b))
        return TemperatureTerms([covolume, a_over_RT, *self._shape_averages(b)], [])

    def isotherm(self, means: Sequence[Number], constants: Sequence[Number]) -> list[Number]:
        """theta, and the shape's parameters."""
        b, a_over_RT = means[:2]
        return [a_over_RT / b, *self._shape_parameters(means)]

    def helmholtz(self, eta: Number, isotherm: Sequence[Number]) -> Number:
        if self._form.energy:
            return self._form.energy(eta, *isotherm)
        z, plain = self._form.z, taylor.value(eta)
        assert z is not None
        energy = residual_helmholtz(z, self.moving_limit(list(map(taylor.value, isotherm))), plain, *isotherm)
        if eta is plain:
            return energy
        # The rest of the integral is as short as can be, and only carries the derivatives in eta.
        rule = gauss_rule(2)
        for node, weight in zip(rule.nodes, rule.weights, strict=True):
            between = plain + (eta - plain) * node
            energy = energy + (z(between, *isotherm) - 1) * ((eta - plain) * weight / between)
        return energy

    def z_and_slope(self, eta: Array, isotherm: Sequence[Number]) -> Sequence[Array]:
        if self._form.z is None:
            return super().z_and_slope(eta, isotherm)
        return taylor.terms(self._form.z(taylor.variable(eta, 1), *isotherm), 1)

    def closed_form_root(self, p: Array, isotherm: Sequence[Number], start: Number) -> Array | None:
        if self._form.cubic is None:
            return None
        theta, *parameters = isotherm
        k1, k2 = self._form.cubic(*parameters)
        return cubic_root(p, theta, k1, k2, start)

    def moving_limit(self, isotherm: Sequence[Number]) -> Number:
        first, *others = (shape.limit(isotherm[0]) for shape in self._shapes)
        return np.minimum.reduce(np.broadcast_arrays(first, *others)) if others else first


class HuronVidal(OneFluid):
    """Huron and Vidal's (1979) rule, with a linear b and their form of NRTL:

        theta = sum_i x_i theta_i - gE/Lambda
        gE = sum_i x_i (sum_j x_j G_ji tau_ji)/(sum_j x_j G_ji),    G_ji = b_j exp(-alpha_ji tau_ji),    tau_ji = g_ji/T

    Lambda is the integral of 1/pi(eta) from 0 to 1. A pair without g12 and g21 gets the tau that gives van der Waals's
    rule exactly, so both kinds can meet in one mixture.
    """

    def __init__(self, components: Sequence[Built], pairs: PairValues) -> None:
        super().__init__(components, pairs)
        if self._form.at_pole is None:
            raise InputError("is not a cubic, so Huron and Vidal's g12 and g21 do not apply to it. Give kij instead")
        if pairs.is_nonzero("lij"):
            raise InputError("has lij beside g12 and g21, but Huron and Vidal's rule has a linear b. Remove lij")

    def temperature_terms(self, T: Number) -> TemperatureTerms:
        pairs, (b, theta) = self._pairs, self._pure_values(T)
        # The matrices are indexed by j and i.
        tau = pairs.matrix("g12", T) / T
        G = _as_rows(b) * taylor.exp(-pairs.matrix("alpha12", T) * tau)
        # The other pairs' tau is kept over Lambda, which may depend on the composition.
        sqrt_a = taylor.sqrt(theta * b)
        plain_tau = theta - 2 * _as_rows(sqrt_a) * sqrt_a * (1 - pairs.matrix("kij", T)) / _pair_sums(b)
        sums = G, G * tau, G * plain_tau * ~pairs.is_used("g12")
        columns = [taylor.pick(matrix, np.s_[:, i]) for matrix in sums for i in range(self.size)]
        return TemperatureTerms([b, theta, *range(self.size), *columns, *self._shape_averages(b)], [])

    def isotherm(self, means: Sequence[Number], constants: Sequence[Number]) -> list[Number]:
        assert self._form.at_pole is not None
        _, theta, *others = means
        x, G, G_tau, G_plain_tau = (others[k * self.size : (k + 1) * self.size] for k in range(4))
        parameters = self._shape_parameters(means)
        inverse_Lambda = 1 / self._form.at_pole(*parameters)
        for i in range(self.size):
            theta = theta - x[i] * (G_tau[i] * inverse_Lambda + G_plain_tau[i]) / G[i]
        return [theta, *parameters]


def _as_rows(values: Number) -> Number:
    return taylor.pick(values, np.s_[:, None])


def _pair_sums(values: Number) -> Number:
    return _as_rows(values) + values
