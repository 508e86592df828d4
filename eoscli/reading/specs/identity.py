"""Which bundled fluid a user's fluid is, if any. A name or CAS number left over in an edited file is not enough."""

from eoscli.reading.specs import bundled
from eoscli.reading.specs.bundled_fluids import bundled_fluid
from eoscli.reading.specs.fluid import Fluid

_SAME_WITHIN = {"Tc": 0.01, "molar_mass": 0.005}
_DEFINING = ("Tc", "Pc", "omega", "Zc", "molar_mass")


def claimed_fluid(fluid: Fluid) -> Fluid | None:
    """The bundled fluid that has its CAS number, or else its name."""
    if fluid.stem:
        return fluid if fluid.label == fluid.name and "=" not in fluid.argument else bundled_fluid(fluid.stem)
    stem = bundled.known_stem(fluid.text("cas") or fluid.name)
    return bundled_fluid(stem) if stem else None


def mismatches(fluid: Fluid, original: Fluid) -> list[str]:
    """The constants that show a file to be about another substance. Overrides never do."""
    return [
        name
        for name, tolerance in _SAME_WITHIN.items()
        if not fluid.stem and name in fluid.constants
        if abs(fluid.constants[name] / original.constants[name] - 1) > tolerance
    ]


def original_of(fluid: Fluid | None) -> Fluid | None:
    """The bundled fluid whose data describe this one."""
    original = fluid and claimed_fluid(fluid)
    return original if fluid and original and not mismatches(fluid, original) else None


def unchanged_stem(fluid: Fluid) -> str | None:
    """The same, provided that no constant differs, so that what was fitted to the one holds for the other."""
    original = original_of(fluid)
    if original is None or any(
        abs(fluid.constants[name] - original.constants[name]) > 1e-9 * abs(original.constants[name])
        for name in _DEFINING
        if name in fluid.constants
    ):
        return None
    return original.stem


def is_name_of(text: str, fluid: Fluid) -> bool:
    formula = fluid.text("formula")
    return (
        bundled.name_key(text) in map(bundled.name_key, fluid.names)
        or (fluid.stem is not None and bundled.known_stem(text) == fluid.stem)
        or (
            bool(formula)
            and not bundled.known_stem(text)
            and bundled.hill_formula(text) == bundled.hill_formula(formula) != ""
        )
    )
