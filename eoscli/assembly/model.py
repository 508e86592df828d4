"""A model bound to a fluid, and the warnings that go with using it."""

from typing import Any

import numpy as np

from eoscli.assembly.build import build_equation, has_scale
from eoscli.errors import NoSolutionError, Notice
from eoscli.numerics.arrays import Array
from eoscli.parameters.recipe import Recipe
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.model_spec import ModelSpec
from eoscli.solvers.failure import Failure

_EDGE = 1e-9  # a temperature this close to a limit is not beyond it


class Model:
    """What `eoscli.load` returns. Pass it to the other functions; its attributes are not a public interface."""

    def __init__(self, spec: ModelSpec, fluid: Fluid | None) -> None:
        self.spec = spec
        self.fluid = fluid
        self.recipe = Recipe(spec, fluid)
        self.values: dict[str, Any] = {}
        self.equation = build_equation(self.recipe, self.values)
        self.has_scale = has_scale(self.recipe)

    def __repr__(self) -> str:
        return f"<eoscli.Model: {self.title}>"

    @property
    def title(self) -> str:
        return f"{self.fluid.label} with {self.spec.label}" if self.fluid else self.spec.label

    @property
    def molar_mass(self) -> float | None:
        return self.recipe.constants.get("molar_mass")

    def ideal_cp(self, T: Array) -> Array:
        """NaN where it is unknown."""
        return self.fluid.cp_ideal(T) if self.fluid and self.fluid.cp_ideal else np.full(len(T), np.nan)

    def require_scale(self) -> None:
        """Raise the error that names the missing constant, unless results can be given in SI units."""
        for name in () if self.has_scale else ("epsilon_k",) if "theory" in self.recipe.parts else ("Tc", "Pc"):
            self.recipe.value(name, {})

    def stated_range(self, name: str) -> tuple[float, float] | None:
        return next((layer.ranges[name] for layer in self.spec.layers if name in layer.ranges), None)

    def reason(self, failure: int) -> str:
        return Failure(failure).reason(self.equation, self.has_scale)

    def no_solution(self, point: str, failure: int, remedy: str = "") -> NoSolutionError:
        return NoSolutionError(f"{self.title} has no answer at {point}: {self.reason(failure)}{remedy}")

    def notices(self) -> list[Notice]:
        """What to know about this model for this fluid, at any temperature."""
        layers, name = self.spec.layers, self.spec.name
        found = self.spec.notices()
        if self.fluid is None:
            return found
        fitted = next((layer for layer in layers if layer.fitted_to), None)
        if fitted and not self.fluid.find_in(fitted.fitted_to):
            names = [node.key for node in fitted.fitted_to.values()]
            fluids = ", ".join(names) if len(names) <= 4 else f"{len(names)} other fluids"
            found.append(Notice("other fluid", f"{fitted.name} was fitted to {fluids}, not to {self.fluid.name}"))
        limits, omega = self.stated_range("omega"), self.fluid.constants.get("omega")
        if limits and omega is not None and not limits[0] <= omega <= limits[1]:
            text = f"{name} holds for omega from {limits[0]:g} to {limits[1]:g}, and {self.fluid.name} has {omega:g}"
            found.append(Notice("omega", text))
        return found

    def temperature_notices(self, Tr: Array, saturated: bool) -> list[Notice]:
        """What to know about results at these temperatures."""
        if not len(Tr):
            return []
        low, high = Tr.min() * (1 + _EDGE), Tr.max() * (1 - _EDGE)
        constants, Tc = self.recipe.constants, self.equation.Tc
        name = self.fluid.name if self.fluid else ""
        found = []
        if low * Tc < constants.get("T_triple", 0):
            text = f"{name} is solid below its triple point, {constants['T_triple']:g} K; colder rows are for a fluid"
            found.append(Notice("triple point", text))
        # A predicted critical point may lie above the real one.
        real_Tc = constants.get("Tc", Tc)
        if high * Tc > real_Tc and real_Tc < Tc and (saturated or ((Tr * Tc > real_Tc) & (Tr < 1)).any()):
            text = f"the real {name} has no liquid above {real_Tc:g} K; {self.spec.name} predicts Tc = {Tc:.6g} K"
            found.append(Notice("real Tc", text))
        limits = self.stated_range("Tr")
        if limits and (low < limits[0] or high > limits[1]):
            text = f"{self.spec.name} holds for T_r from {limits[0]:g} to {limits[1]:g}; other rows are extrapolated"
            found.append(Notice("range", text))
        return found
