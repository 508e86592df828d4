"""The Python interface. Values are in SI units, and arrays have the shape of the input."""

import os
import warnings
from collections.abc import Iterable
from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eoscli.assembly.model import Model
from eoscli.constants import DEFAULT_MODEL, R
from eoscli.errors import EoscliWarning, InputError, Notice
from eoscli.numerics.arrays import BLOCK, Array
from eoscli.reading.specs.fluid import load_fluid
from eoscli.reading.specs.model_spec import load_model_spec
from eoscli.solvers.pure import single_phase
from eoscli.solvers.pure.saturation import at_pressure, at_temperature

__all__ = ["CriticalPoint", "Model", "Saturation", "State", "critical_point", "load", "saturation", "state"]
Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Saturation:
    Tr: Floats
    T: Floats  # K
    P: Floats  # Pa
    rho_l: Floats  # mol/m3
    rho_v: Floats  # mol/m3
    dH_vap: Floats  # J/mol


@dataclass(frozen=True)
class CriticalPoint:
    T: float  # K
    P: float  # Pa
    rho: float  # mol/m3
    Z: float


@dataclass(frozen=True)
class State:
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


def load(fluid: str | os.PathLike[str], model: str | os.PathLike[str] = DEFAULT_MODEL) -> Model:
    """Bind a model to a fluid. Both are given as on the command line."""
    bound = Model(load_model_spec(_as_argument(model)), load_fluid(_as_argument(fluid)))
    bound.require_scale()
    _warn(bound.notices())
    return bound


def critical_point(model: Model) -> CriticalPoint:
    equation = model.equation
    return CriticalPoint(equation.Tc, equation.Pc, equation.rho_c, equation.Pc / (equation.rho_c * R * equation.Tc))


def saturation(
    model: Model, *, T: ArrayLike | None = None, Tr: ArrayLike | None = None, P: ArrayLike | None = None
) -> Saturation:
    """Coexistence at the temperatures or pressures given. Raises NoSolutionError if any of them has none."""
    name, given = _one_of(T=T, Tr=Tr, P=P)
    equation, flat = model.equation, given.ravel()
    results = np.empty((len(fields(Saturation)), len(flat)))
    for start in range(0, len(flat), BLOCK):
        asked = flat[start : start + BLOCK]
        if name == "P":
            found = at_pressure(equation, asked)
        else:
            found = at_temperature(equation, asked / equation.Tc if name == "T" else asked)
        if found.failure.any():
            row = found.failure.nonzero()[0][0]
            raise model.no_solution(f"{name} = {asked[row]:.12g}", found.failure[row])
        temperature = asked if name == "T" else found.Tr * equation.Tc
        columns = (found.Tr, temperature, found.P, found.rho_l, found.rho_v, found.dH_vap)
        for result, column in zip(results, columns, strict=True):
            result[start : start + BLOCK] = column
    _warn(model.temperature_notices(results[0], saturated=True))
    return Saturation(*(result.reshape(given.shape) for result in results))


def state(model: Model, *, T: ArrayLike, P: ArrayLike | None = None, rho: ArrayLike | None = None) -> State:
    """The stable phase at T and P, or the equation's own state at T and rho. The two are broadcast together."""
    name, given = _one_of(P=P, rho=rho)
    temperatures = _positive("T", T)
    try:
        temperatures, given = np.broadcast_arrays(temperatures, given)
    except ValueError:
        raise InputError(
            f"T and {name} have the shapes {temperatures.shape} and {given.shape}, which do not match"
        ) from None
    flat_T, flat = temperatures.ravel(), given.ravel()
    starts = range(0, max(len(flat), 1), BLOCK)
    blocks = [_state_columns(model, name, flat_T[i : i + BLOCK], flat[i : i + BLOCK]) for i in starts]
    _warn(model.temperature_notices(flat_T / model.equation.Tc, saturated=False))
    return State(*(np.concatenate(pieces).reshape(given.shape) for pieces in zip(*blocks, strict=True)))


def _state_columns(model: Model, name: str, T: Array, asked: Array) -> list[Array]:
    found = (single_phase.at_pressure if name == "P" else single_phase.at_density)(model.equation, T, asked)
    if found.failure.any():
        row = found.failure.nonzero()[0][0]
        raise model.no_solution(f"T = {T[row]:.12g}, {name} = {asked[row]:.12g}", found.failure[row])
    return found.columns(T, model.ideal_cp(T))


def _as_argument(value: str | os.PathLike[str]) -> str:
    """A path object is a file whatever its name."""
    return value if isinstance(value, str) else os.path.join(os.curdir, value)


def _one_of(**candidates: ArrayLike | None) -> tuple[str, Floats]:
    given = [(name, values) for name, values in candidates.items() if values is not None]
    if len(given) != 1:
        raise InputError(f"give exactly one of {', '.join(candidates)}")
    return given[0][0], _positive(*given[0])


def _positive(name: str, values: ArrayLike) -> Floats:
    try:
        array = np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{name} must be a number or an array of numbers, in SI units") from None
    if array.size and not (array.min() > 0 and array.max() < np.inf):
        raise InputError(f"every {name} must be finite and above zero")
    return array


def _warn(notices: Iterable[Notice]) -> None:
    for notice in notices:
        warnings.warn(notice.text, EoscliWarning, stacklevel=3)
