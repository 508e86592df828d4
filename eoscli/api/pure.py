"""The Python interface for pure fluids. Values are in SI units, and arrays have the shape of the input."""

import os
import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eoscli.constants import DEFAULT_MODEL
from eoscli.errors import EoscliWarning, InputError, Notice
from eoscli.numerics.arrays import BLOCK, Array, extremes
from eoscli.reading.specs.model_spec import load_model_spec
from eoscli.reading.specs.subject import load_fluid
from eoscli.solvers.pure.saturation import at_given, at_temperature
from eoscli.solvers.pure.single_phase import PHASES, Branch
from eoscli.systems import cautions
from eoscli.systems.model import Model, first_failure
from eoscli.systems.phases import Phases, parse_branch, parse_datum

Floats = NDArray[np.float64]
Name = str | os.PathLike[str]


def _on_demand() -> "cached_property[Floats]":
    found: cached_property[Floats] = cached_property(lambda result: result._work_out(found.attrname))
    return found


class _Result:
    """Has further properties, which are worked out when they are first used."""

    _work_out: Callable[[str], Floats]

    def _with(self, work_out: Callable[[str], Floats]) -> Any:
        object.__setattr__(self, "_work_out", work_out)
        return self

    def __getstate__(self) -> dict[str, Any]:
        """A copy takes the values along, not the model."""
        names = [name for name, own in vars(type(self)).items() if isinstance(own, cached_property)]
        known = {name: getattr(self, name) for name in names} if "_work_out" in vars(self) else {}
        return {name: value for name, value in vars(self).items() if name != "_work_out"} | known


@dataclass(frozen=True)
class Saturation(_Result):
    """Beside its fields, it has these properties of the liquid and the vapour. NaN marks an empty cell of the table."""

    Tr: Floats
    T: Floats  # K
    P: Floats  # Pa
    rho_l: Floats  # mol/m3
    rho_v: Floats  # mol/m3
    dH_vap: Floats  # J/mol

    v_l, v_v = _on_demand(), _on_demand()  # m3/mol
    h_l, h_v, u_l, u_v = (_on_demand() for _ in range(4))  # J/mol
    s_l, s_v, cp_l, cp_v, cv_l, cv_v = (_on_demand() for _ in range(6))  # J/(mol K)
    w_l, w_v = _on_demand(), _on_demand()  # the speed of sound, in m/s


@dataclass(frozen=True)
class CriticalPoint:
    T: float  # K
    P: float  # Pa
    rho: float  # mol/m3
    Z: float


@dataclass(frozen=True)
class State(_Result):
    """Residual properties are relative to the ideal gas at the same T and P. NaN marks an empty cell of the table."""

    T: Floats  # K
    P: Floats  # Pa
    phase: NDArray[np.str_]
    rho: Floats  # mol/m3
    Z: Floats
    ln_phi: Floats
    h_res: Floats  # J/mol
    s_res: Floats  # J/(mol K)
    cp_res: Floats  # J/(mol K)
    cp: Floats  # J/(mol K)

    v = _on_demand()  # m3/mol
    h, u = _on_demand(), _on_demand()  # J/mol
    s, cv = _on_demand(), _on_demand()  # J/(mol K)
    w = _on_demand()  # the speed of sound, in m/s
    mu_JT = _on_demand()  # K/Pa


def load(fluid: Name | None, model: Name = DEFAULT_MODEL) -> Model:
    """Bind a model to a fluid. Both are given as on the command line; a model with its own scales needs no fluid."""
    bound = Model(load_model_spec(as_argument(model)), None if fluid is None else load_fluid(as_argument(fluid)))
    bound.require_scale()
    warn(cautions.about_model(bound))
    return bound


def critical_point(model: Model) -> CriticalPoint:
    equation = model.equation
    return CriticalPoint(equation.Tc, equation.Pc, equation.rho_c, equation.Z_c)


def saturation(
    model: Model,
    *,
    T: ArrayLike | None = None,
    Tr: ArrayLike | None = None,
    P: ArrayLike | None = None,
    datum: str = "default",
) -> Saturation:
    """Coexistence at the temperatures or pressures given. Raises NoSolutionError if any of them has none."""
    name, given = one_of(T=T, Tr=Tr, P=P)
    equation, flat, phases = model.equation, given.ravel(), Phases(model, parse_datum(datum))
    results, notices = np.empty((6, len(flat))), dict[Notice, None]()
    blocks = [slice(start, start + BLOCK) for start in range(0, len(flat), BLOCK)]
    for block in blocks:
        asked = flat[block]
        found = at_given(equation, name, asked)
        if found.failure.any():
            row = first_failure(found.failure)
            raise model.no_solution(f"{name} = {asked[row]:.12g}", found.failure[row])
        temperature = asked if name == "T" else found.Tr * equation.Tc
        results[:, block] = found.Tr, temperature, found.P, found.rho_l, found.rho_v, found.dH_vap
        notices |= dict.fromkeys(cautions.about_saturation(model, found))
    warn(notices)

    def work_out(attribute: str) -> Floats:
        branch: Branch = "liquid" if attribute.endswith("_l") else "vapour"
        states = (phases.saturated(at_temperature(equation, results[0, block]), branch) for block in blocks)
        return np.concatenate([np.empty(0), *(getattr(own, attribute[:-2]) for own in states)]).reshape(given.shape)

    result: Saturation = Saturation(*(row.reshape(given.shape) for row in results))._with(work_out)
    return result


def state(
    model: Model,
    *,
    T: ArrayLike,
    P: ArrayLike | None = None,
    rho: ArrayLike | None = None,
    phase: str | None = None,
    datum: str = "default",
) -> State:
    """The stable phase at T and P, or the `phase` that is asked for; or the equation's own state at T and rho.

    The two are broadcast together.
    """
    name, given = one_of(P=P, rho=rho)
    phases, branch = Phases(model, parse_datum(datum)), parse_branch(phase)
    if branch and name == "rho":
        raise InputError("phase chooses a root at a given pressure, and a density has only one")
    temperatures, given = broadcast(T=positive("T", T), **{name: given})
    flat_T, flat, states, notices = temperatures.flatten(), given.flatten(), [], dict[Notice, None]()
    for start in range(0, max(len(flat), 1), BLOCK):
        own_T, asked = flat_T[start : start + BLOCK], flat[start : start + BLOCK]
        found, failure = phases.at_pressure(own_T, asked, branch) if name == "P" else phases.at_density(own_T, asked)
        if failure.any():
            row = first_failure(failure)
            raise model.no_solution(f"T = {own_T[row]:.12g}, {name} = {asked[row]:.12g}", failure[row])
        states.append(found)
        notices |= dict.fromkeys(cautions.about_phases(model, found.phase))
    warn(notices)

    def work_out(attribute: str) -> Floats:
        return np.concatenate([getattr(own, attribute) for own in states]).reshape(given.shape)

    kinds = PHASES[np.concatenate([own.phase.kind for own in states])].reshape(given.shape)
    others = map(work_out, ("rho", "Z", "ln_phi", "h_res", "s_res", "cp_res", "cp"))
    result: State = State(flat_T.reshape(given.shape).copy(), work_out("P"), kinds, *others)._with(work_out)
    return result


def as_argument(value: Name) -> str:
    """A path object is a file whatever its name."""
    return value if isinstance(value, str) else os.path.join(os.curdir, value)


def broadcast(**arrays: Array) -> tuple[Array, ...]:
    try:
        return tuple(np.broadcast_arrays(*arrays.values()))
    except ValueError:
        shapes = " and ".join(str(array.shape) for array in arrays.values())
        raise InputError(f"{' and '.join(arrays)} have the shapes {shapes}, which do not match") from None


def one_of(**candidates: ArrayLike | None) -> tuple[str, Floats]:
    given = [(name, values) for name, values in candidates.items() if values is not None]
    if len(given) != 1:
        raise InputError(f"give exactly one of {', '.join(candidates)}")
    return given[0][0], positive(*given[0])


def as_floats(name: str, values: ArrayLike) -> Floats:
    try:
        return np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{name} must be a number or an array of numbers, in SI units") from None


def positive(name: str, values: ArrayLike) -> Floats:
    array = as_floats(name, values)
    if array.size and not all(0 < end < np.inf for end in extremes(array)):
        raise InputError(f"every {name} must be finite and above zero")
    return array


def warn(notices: Iterable[Notice]) -> None:
    for notice in notices:
        warnings.warn(notice.text, EoscliWarning, stacklevel=3)
