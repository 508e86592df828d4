"""What all equations z(eta, theta) share: scales from Tc and Pc, an alpha function, a covolume and a mixing rule."""

import re
from collections.abc import Mapping, Sequence
from math import isfinite
from typing import TYPE_CHECKING

import numpy as np

from eoscli.helmholtz.equation import Equation, OfTr
from eoscli.helmholtz.shape import Shape
from eoscli.models.family import SHIFT, Built, Derived, Family, Locate
from eoscli.models.generalized.alpha import ALPHAS, COVOLUMES, with_power_tail
from eoscli.models.generalized.form import Form
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Number
from eoscli.parameters.part import Catalogue, Part, choose, word
from eoscli.parameters.values import Values
from eoscli.reading.specs.node import Node
from eoscli.solvers.pure.acentric import DEFINING_TR, theta_ratio_for_omega
from eoscli.units.quantities import FLUID_CONSTANTS

if TYPE_CHECKING:
    from eoscli.helmholtz.mixture import MixtureEquation
    from eoscli.parameters.pair_values import PairValues

_VARIABLES = ("eta", "theta", "y", "Tr")
_UNIT_SCALE = 1.0  # stands in for Tc and Pc without a fluid, when only reduced results are shown


def formula_part(node: Node, variables: tuple[str, ...]) -> Part:
    formula = node.formula()
    defaults = {"y": "eta/4"} if "eta" in variables else {}
    for name in formula.names:
        if name in _VARIABLES and name not in variables and name not in defaults:
            hint = "Temperature enters z through theta: put it in alpha or covolume" if defaults else "Remove it"
            raise node.error(f"'{name}' cannot be used here. {hint}")
    parameters = tuple(name for name in formula.names if name not in variables)
    return Part(formula.evaluate, parameters, defaults, variables=variables, formula=formula)


def _function_of_Tr(node: Node, catalogue: Catalogue) -> Part:
    is_word = re.fullmatch(r"[A-Za-z][A-Za-z_-]*", node.text()) and not re.search(r"\bTr\b", node.text())
    return catalogue[choose(node, catalogue)] if is_word or word(node) in catalogue else formula_part(node, ("Tr",))


class Generalized(Family):
    reserved = (*FLUID_CONSTANTS, *_VARIABLES)
    scales = ("Tc", "Pc")
    shape_key: str  # the part that is named in a complaint about the shape

    def shape_parts(self, choices: Mapping[str, Node]) -> dict[str, Part]:
        raise NotImplementedError

    def form(self, values: Values) -> Form:
        raise NotImplementedError

    def parts(self, choices: Mapping[str, Node]) -> dict[str, Part]:
        return self.shape_parts(choices) | {
            "alpha": _function_of_Tr(choices["alpha"], ALPHAS),
            "covolume": _function_of_Tr(choices["covolume"], COVOLUMES),
            "shift": SHIFT,
        }

    def build(self, values: Values, locate: Locate) -> Built:
        recipe, form = values.recipe, self.form(values)
        with values.blaming(self.shape_key):
            critical = locate(form.shape)
        has_scale = self.has_scale(recipe)
        Tc, Pc = (float(values[name]) if has_scale else _UNIT_SCALE for name in self.scales)
        covolume = _equal_to_one_at_Tc(values, "covolume")
        for name in recipe.parts["alpha"].automatic:
            if name not in values.found and recipe.is_auto(name):
                values.solved(name, _beta_for_omega(recipe.settings[name], form.shape, covolume, values["omega"]))
        alpha = _equal_to_one_at_Tc(values, "alpha")
        if "alpha_tail" in recipe.parts["alpha"].optional and "alpha_tail" in recipe.settings:
            alpha = with_power_tail(alpha, values["alpha_tail"])
        constant_covolume = recipe.structure.word("covolume") == "constant"

        def theta_ratio(Tr: Number) -> Number:
            return alpha(Tr) / (Tr if constant_covolume else Tr * covolume(Tr))

        equation = Equation(form.shape, critical, Tc, Pc, theta_ratio, covolume)
        solved = {"y_c": (critical.eta / 4, ""), "lambda": (critical.theta, "")}
        solved |= {"Omega_a": (critical.theta * critical.p, ""), "Omega_b": (critical.p, "")}
        if has_scale:
            a_c = critical.theta * equation.b_c * equation.R * Tc
            solved |= {"a_c": (a_c, "Pa m6/mol2"), "b": (equation.b_c, "m3/mol")}
        derived = {name: Derived(*item, "the critical point") for name, item in solved.items()}
        return Built(equation, form, alpha, derived={**form.derived, **derived})

    def mix(self, components: Sequence[Built], pairs: "PairValues") -> "MixtureEquation":
        from eoscli.models.generalized.mixing import HuronVidal, OneFluid

        if pairs.is_used("g12").any():
            return HuronVidal(components, pairs)
        return OneFluid(components, pairs)


def _equal_to_one_at_Tc(values: Values, kind: str) -> OfTr:
    function: OfTr = values.function(kind)
    at_critical = float(function(np.float64(1)))
    if np.isnan(at_critical) and abs(function(np.float64(1 - 2.0**-53)) - 1) < 1e-5:
        # Such as 0 times infinity. The limit is the value, and the derivatives stay undefined.
        return lambda Tr: taylor.with_value(function(Tr), taylor.value(Tr) == 1, 1.0)
    if not abs(at_critical - 1) < 1e-14:
        remedy = f"Divide it by {at_critical:.17g}" if isfinite(at_critical) and at_critical else "Check it"
        raise values.recipe.structure.choices[kind].error(f"must be 1 at Tr = 1, but is {at_critical:.15g}. {remedy}")
    return function


def _beta_for_omega(node: Node, shape: Shape, covolume: OfTr, omega: float) -> np.float64:
    """The exponent of the power law with which the model has the fluid's acentric factor."""
    b = covolume(np.float64(DEFINING_TR))
    beta = -np.log(theta_ratio_for_omega(shape, b, omega) * b * DEFINING_TR) / np.log(DEFINING_TR)
    if not isfinite(beta):
        raise node.error(f"no value gives omega = {omega:g} with this equation. Give a number")
    return np.float64(beta)
