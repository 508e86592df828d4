"""A phase of a mixture. It has the properties of any State, and those of its components."""

from functools import cached_property

from eoscli.helmholtz.mixture import MixtureEquation
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number, quiet
from eoscli.properties.ideal_gas import IdealGas
from eoscli.properties.residual import FirstDerivatives, Residual, SecondDerivatives
from eoscli.properties.state import State


class MixtureResidual(Residual):
    """The model's one formula is run on Taylor series in ln(T) and eta."""

    def __init__(self, equation: MixtureEquation, T: Array, P: Array, x: Array, eta: Array) -> None:
        self.equation, self.x = equation, x
        self.R, self.T, self.P, self.eta, self.shift = equation.R, T, P, eta, equation.shifts @ x

    @cached_property
    @quiet
    def b(self) -> Array:
        return self.equation.covolume(self.T, self.x)

    @cached_property
    @quiet
    def first(self) -> FirstDerivatives:
        b, a = self.equation.covolume_and_energy(taylor.log_variable(self.T, 1), self.eta, self.x)
        (a, a_t), (b, b_slope) = taylor.terms(a, 1), taylor.terms(b, 1)
        z = self.P * b / (self.eta * self.R * self.T)
        return FirstDerivatives(a, a_t, b_slope / b, z, z - 1)

    @cached_property
    @quiet
    def second(self) -> SecondDerivatives:
        T, eta = taylor.log_variable(self.T, 2), self.eta
        b, a = self.equation.covolume_and_energy(T, taylor.variable(eta, 2, taylor.OUTER), self.x)
        a, a_eta, half_a_eta_eta = taylor.terms(a, 2, taylor.OUTER)
        return SecondDerivatives(
            a_tt=taylor.derivatives(a, 2)[2],
            b_tt=taylor.derivatives(taylor.log(b), 2)[2],
            z_t=eta * taylor.terms(a_eta, 1)[1],
            z_eta=eta * (taylor.value(a_eta) + 2 * eta * taylor.value(half_a_eta_eta)),
        )


class MixtureState(State):
    def __init__(self, residual: MixtureResidual, ideal_gas: IdealGas, molar_mass: Number) -> None:
        super().__init__(residual, ideal_gas, molar_mass)
        self.equation, self.x = residual.equation, residual.x

    @cached_property
    @quiet
    def component_ln_phi(self) -> Array:
        """Without the volume shift, which cancels in any ratio of two at the same T and P."""
        composition = self.equation.composition(self.equation.temperature_terms(self.T), self.x)
        return composition.ln_phi(self.eta, self.P / (self.equation.R * self.T))
