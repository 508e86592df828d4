"""Builds the equation that a recipe describes."""

from collections.abc import Callable
from functools import lru_cache, partial
from math import isfinite
from typing import Any, TypeVar

import numpy as np

from eoscli.constants import AVOGADRO, R
from eoscli.errors import InputError, quoted
from eoscli.helmholtz.equation import Equation, OfTr, ShapeCritical
from eoscli.helmholtz.shape import Shape
from eoscli.models.generalized.composed import composed_shape
from eoscli.models.kihara import kihara_shape
from eoscli.models.typed import typed_shape
from eoscli.numerics.arrays import Number, quiet
from eoscli.parameters.recipe import Recipe
from eoscli.solvers.pure.acentric import DEFINING_TR, coldness_for_omega
from eoscli.solvers.pure.critical import shape_critical

# Without a fluid, these stand in for the critical constants, and only reduced results are shown.
_UNIT_SCALE = 1.0
_Shape = TypeVar("_Shape", bound=Shape)


def has_scale(recipe: Recipe) -> bool:
    """Whether results can be given in SI units."""
    if "theory" in recipe.parts:
        return recipe.fluid is not None or "epsilon_k" in recipe.settings or "sigma_angstrom" in recipe.settings
    return "Tc" in recipe.constants and "Pc" in recipe.constants


@quiet
def build_equation(recipe: Recipe, values: dict[str, Any]) -> Equation:
    """`values` holds parameters that replace the recipe's own, and receives all the others."""
    equation = _kihara(recipe, values) if "theory" in recipe.parts else _generalized(recipe, values)
    if equation.shift and not has_scale(recipe):
        raise recipe.settings["shift"].error("a volume shift needs a fluid with Tc and Pc. Name one")
    if not equation.shift < equation.b_c / equation.critical.eta:
        raise recipe.settings["shift"].error("larger than the critical volume. Check its sign and unit")
    return equation


def _arguments(recipe: Recipe, kind: str, values: dict[str, Any]) -> dict[str, Any]:
    return {name: recipe.value(name, values) for name in recipe.parts[kind].parameters}


def _checked(recipe: Recipe, kind: str, make: Callable[[], _Shape]) -> tuple[_Shape, ShapeCritical]:
    """Make a shape and find its critical point, naming the spec in any complaint."""
    try:
        shape = make()
        return shape, shape_critical(shape)
    except InputError as error:
        node = recipe.structure.choices[kind]
        fluid = f" for {recipe.fluid.label}" if recipe.fluid else ""
        place = node.place if kind == "z" else quoted(recipe.spec.argument) + fluid
        raise InputError(f"{place}: {error}") from None


def _kihara(recipe: Recipe, values: dict[str, Any]) -> Equation:
    recipe.value("core", values)
    arguments = _arguments(recipe, "core", values)
    shape, critical = _checked(recipe, "theory", lambda: kihara_shape(recipe.parts["core"].function(**arguments)))
    epsilon_k, sigma = (
        recipe.value(name, values) if has_scale(recipe) else _UNIT_SCALE for name in ("epsilon_k", "sigma_angstrom")
    )
    if not (epsilon_k > 0 and sigma > 0):
        raise InputError(f"{quoted(recipe.spec.argument)}: epsilon_k and sigma_angstrom must be above zero")
    molar_volume = AVOGADRO * (sigma * 1e-10) ** 3
    volume_c = shape.hard_body(critical.theta).volume
    Tc = epsilon_k / critical.theta
    return Equation(
        shape,
        critical,
        Tc=float(Tc),
        Pc=float(critical.p * R * Tc / (molar_volume * volume_c)),
        coldness=lambda Tr: 1 / Tr,
        covolume=lambda Tr: shape.hard_body(critical.theta / Tr).volume / volume_c,
        shift=float(recipe.value("shift", values)),
        molecule=(float(epsilon_k), float(molar_volume)),
    )


def _generalized(recipe: Recipe, values: dict[str, Any]) -> Equation:
    shape, critical = _typed(recipe, values) if "z" in recipe.parts else _composed(recipe, values)
    Tc, Pc = (float(recipe.value(name, values)) if has_scale(recipe) else _UNIT_SCALE for name in ("Tc", "Pc"))
    covolume = _temperature_function(recipe, "covolume", values)
    if "beta" not in values and recipe.is_auto("beta"):
        values["beta"] = _auto_beta(recipe, shape, covolume, recipe.value("omega", values))
    alpha = _temperature_function(recipe, "alpha", values)
    constant_covolume = recipe.structure.word("covolume") == "constant"

    def coldness(Tr: Number) -> Number:
        return alpha(Tr) / (Tr if constant_covolume else Tr * covolume(Tr))

    return Equation(shape, critical, Tc, Pc, coldness, covolume, float(recipe.value("shift", values)), alpha)


def _composed(recipe: Recipe, values: dict[str, Any]) -> tuple[Shape, ShapeCritical]:
    repulsion, attraction = (_arguments(recipe, kind, values) for kind in ("repulsion", "attraction"))

    def make() -> Shape:
        k = recipe.parts["attraction"].function(**attraction)
        couple = recipe.parts["coupling"].function
        return composed_shape(recipe.structure.word("repulsion"), tuple(repulsion.items()), k, couple)

    return _checked(recipe, "attraction", make)


def _typed(recipe: Recipe, values: dict[str, Any]) -> tuple[Shape, ShapeCritical]:
    arguments = tuple(_arguments(recipe, "z", values).items())
    limit = recipe.parts.get("eta_max")
    eta_max = float(limit.function(**_arguments(recipe, "eta_max", values))) if limit else None
    return _checked(recipe, "z", lambda: _cached_typed_shape(recipe.parts["z"].function, arguments, eta_max))


@lru_cache(maxsize=512)
def _cached_typed_shape(
    z: Callable[..., Number], arguments: tuple[tuple[str, Any], ...], eta_max: float | None
) -> Shape:
    return typed_shape(partial(z, **dict(arguments)), eta_max)


def _temperature_function(recipe: Recipe, kind: str, values: dict[str, Any]) -> OfTr:
    function = partial(recipe.parts[kind].function, **_arguments(recipe, kind, values))
    at_critical = float(function(np.float64(1)))
    if not abs(at_critical - 1) < 1e-14:
        remedy = f"Divide it by {at_critical:.17g}" if isfinite(at_critical) and at_critical else "Check it"
        raise recipe.structure.choices[kind].error(f"must be 1 at Tr = 1, but is {at_critical:.15g}. {remedy}")
    return function


def _auto_beta(recipe: Recipe, shape: Shape, covolume: OfTr, omega: float) -> np.float64:
    """The exponent with which the model has the fluid's acentric factor."""
    b = covolume(np.float64(DEFINING_TR))
    beta = -np.log(coldness_for_omega(shape, b, omega) * b * DEFINING_TR) / np.log(DEFINING_TR)
    if not isfinite(beta):
        raise recipe.settings["beta"].error(f"no value gives omega = {omega:g} with this equation. Give a number")
    return np.float64(beta)
