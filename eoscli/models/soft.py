"""soft: eoscli's own empirical equation, with three parameters of shape beside Twu's alpha function and a shift."""

from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from eoscli.errors import InputError
from eoscli.helmholtz.equation import Equation
from eoscli.helmholtz.shape import Shape
from eoscli.models.family import Built, Locate
from eoscli.models.generalized.family import Generalized
from eoscli.models.generalized.form import Form
from eoscli.numerics.arrays import Array, Number
from eoscli.numerics.taylor import exp, expm1, log1p
from eoscli.parameters.part import Part, settings_part
from eoscli.parameters.values import Values
from eoscli.reading.specs.node import Node

_SHAPE = settings_part(
    "A",
    "B",
    "C",
    starts={"A": ("1.05", "1.03", "1.08"), "B": ("1.08", "2", "0.6"), "C": ("0.00956", "0.008", "0.0105")},
    spreads={"A": 0.03, "B": 0.5, "C": 0.001},
)
_TWU_STARTS = {"L": ("0.75 + 1.35*omega",), "M": ("0.86",), "N": ("1.85",)}
_SHIFT_START = {"shift": ("0.0265*R*Tc/Pc",)}
_OFF_CRITICAL = np.linspace(-0.625, 1.625, 46)  # rho/rho_c - 1, which passes over zero
_LEAST_B = 0.1  # a negative B would make the logarithm diverge in the cold
_FLATTEST = 0.7  # the fluids that have a reference equation all lie above 0.85


def helmholtz(eta: Number, theta: Number, A: Number, B: Number, C: Number) -> Number:
    """The Gaussian flattens the critical isotherm, which no cubic can do."""
    repulsion = C * expm1(-18 * log1p(-eta))
    distance = (eta - 0.15) / 0.175
    attraction = eta * (1 + eta * (7.8 - 24 * eta) - A * exp(-distance * distance))
    return repulsion - theta * attraction - 0.7 * log1p(eta * (B * theta))


class _SoftShape(Shape):
    eta_max = 0.6  # a million times the critical pressure
    has_pole = False
    stride = 0.3

    def __init__(self, parameters: tuple[float, ...]) -> None:
        self._parameters = parameters

    def helmholtz(self, eta: Array, theta: Number) -> Number:
        return helmholtz(eta, theta, *self._parameters)


class Soft(Generalized):
    keys = {"theory": None, "alpha": "twu", "covolume": "constant"}
    shape_key = "theory"

    def shape_parts(self, choices: Mapping[str, Node]) -> dict[str, Part]:
        return {"theory": _SHAPE}

    def parts(self, choices: Mapping[str, Node]) -> dict[str, Part]:
        parts = super().parts(choices)
        if parts["alpha"].parameters == tuple(_TWU_STARTS):
            parts["alpha"] = parts["alpha"]._replace(starts=_TWU_STARTS)
        return parts | {"shift": parts["shift"]._replace(starts=_SHIFT_START)}

    def build(self, values: Values, locate: Locate) -> Built:
        built = super().build(values, locate)
        return built._replace(strain=lambda: _excess_flatness(built.equation) + max(_LEAST_B - values["B"], 0) * 3)

    def form(self, values: Values) -> Form:
        parameters = tuple(values.arguments("theory").values())
        with values.blaming("theory"):
            return _form(parameters)


def _excess_flatness(equation: Equation) -> float:
    """Too deep a Gaussian gives the critical isotherm a second inflection, and then a second loop."""
    shape, critical = equation.shape, equation.critical
    dp_deta = shape.p_terms(critical.eta * (1 + _OFF_CRITICAL), critical.theta, 1)[1] / critical.z
    return max(_FLATTEST - float((dp_deta / _OFF_CRITICAL**2).min()), 0.0)


@lru_cache(maxsize=1024)
def _form(parameters: tuple[float, ...]) -> Form:
    if not parameters[2] > 0:
        raise InputError("C must be above zero, or nothing keeps the molecules apart")
    return Form(_SoftShape(parameters), parameters, None, helmholtz)


FAMILY = Soft()
