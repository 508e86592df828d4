"""What a family of models must provide. It owns its keys, parameters, physics and scales."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from eoscli.helmholtz.equation import Equation, OfTr
from eoscli.helmholtz.shape import Shape, ShapeCritical
from eoscli.models.pair_rules import ONE_FLUID
from eoscli.numerics.arrays import Array
from eoscli.parameters.part import Part, settings_part
from eoscli.parameters.recipe import Recipe
from eoscli.parameters.values import Values
from eoscli.properties.ideal_gas import IdealGas
from eoscli.reading.specs.node import Node
from eoscli.units.quantities import FLUID_CONSTANTS

if TYPE_CHECKING:
    from eoscli.helmholtz.mixture import MixtureEquation
    from eoscli.parameters.pair_values import PairValues

Locate: TypeAlias = Callable[[Shape], ShapeCritical]  # finds a shape's critical point
SHIFT = settings_part("shift", defaults={"shift": "0"})  # among a family's parts, it lets the model take a shift


class Molecule(NamedTuple):
    epsilon_k: float  # K
    volume: float  # N_A sigma^3, in m3/mol


class Validity(NamedTuple):
    """Where an empirical equation has data behind it."""

    T_max: float
    P_max: float
    is_solid: Callable[[Array, Array], Array]  # of T and P
    published: Mapping[str, float] = {}  # the critical T and P as its authors state them


class Derived(NamedTuple):
    """A constant that follows from the parameters, for `eoscli models --fluid` and `eoscli critical`."""

    value: float
    unit: str
    source: str


class Built(NamedTuple):
    """One fluid's equation, and whatever else its family can tell."""

    equation: Equation
    component: Any = None  # what the family's own mixing rule needs
    alpha: OfTr | None = None  # a/a_c
    molecule: Molecule | None = None
    derived: Mapping[str, Derived] = {}
    ideal_gas: IdealGas | None = None  # if the equation has its own
    molar_mass: float | None = None  # likewise
    validity: Validity | None = None
    strain: Callable[[], float] | None = None  # grows from 0 towards shapes that a fit should keep away from
    own_file: str | None = None  # a bundled model file that holds this fluid's whole equation


class Family:
    noun = "a theory"  # as in "a model given by ..."
    keys: Mapping[str, str | None] = {"theory": None}  # of its specs, with the default choice where there is one
    reserved: Collection[str] = tuple(FLUID_CONSTANTS)  # names that no parameter may have
    pair_rule = ONE_FLUID
    is_activity_model = is_multiparameter = False  # each of which mixes in its own way
    scales: Sequence[str] = ()  # without these, only reduced results can be given

    def parts(self, choices: Mapping[str, Node]) -> dict[str, Part]:
        raise NotImplementedError

    def has_scale(self, recipe: Recipe) -> bool:
        return all(name in recipe.constants for name in self.scales)

    def build(self, values: Values, locate: Locate) -> Built:
        raise NotImplementedError

    def mix(self, components: Sequence[Built], pairs: "PairValues") -> "MixtureEquation":
        """Optional. A complaint is worded to follow the model's name."""
        raise NotImplementedError

    @property
    def has_mixing_rule(self) -> bool:
        return type(self).mix is not Family.mix
