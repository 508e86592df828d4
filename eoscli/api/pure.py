"""The Python interface for pure fluids. Values are in SI units, and arrays have the shape of the input."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eoscli.api.arguments import Floats, Name, as_argument, broadcast, one_of, positive, python_run, warn
from eoscli.calculations import saturation as calculation
from eoscli.calculations.cases import ListedCases, index_blocks
from eoscli.calculations.single_phase import single_phases
from eoscli.constants import DEFAULT_MODEL
from eoscli.errors import InputError
from eoscli.properties.datum import parse_datum
from eoscli.reading.specs.model_spec import load_model_spec
from eoscli.reading.subject import load_fluid
from eoscli.solvers.pure.saturation import at_temperature
from eoscli.solvers.pure.single_phase import Branch
from eoscli.systems import cautions
from eoscli.systems.model import Model
from eoscli.systems.phases import Phases, parse_branch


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


def _pure(model: Model) -> Model:
    if not isinstance(model, Model):
        raise InputError(f"this needs a pure fluid's model, as from eoscli.load('methane'), and not {model!r}")
    return model


def critical_point(model: Model) -> CriticalPoint:
    equation = _pure(model).equation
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
    equation, phases = _pure(model).equation, Phases(model, parse_datum(datum))
    cases, results, done = ListedCases({"T_r" if name == "Tr" else name: given.ravel()}), np.empty((6, given.size)), 0
    with python_run() as run:
        for rows in run.solve(model, cases, partial(calculation.saturation, model)):
            block, done = slice(done, done + len(rows.Tr)), done + len(rows.Tr)
            temperature = cases.inputs["T"][block] if name == "T" else rows.Tr * equation.Tc
            results[:, block] = rows.Tr, temperature, rows.P, rows.rho_l, rows.rho_v, rows.dH_vap
    all_Tr = results[0].copy()  # which the caller cannot change

    def work_out(attribute: str) -> Floats:
        branch: Branch = "liquid" if attribute.endswith("_l") else "vapour"
        blocks = (at_temperature(equation, all_Tr[indices]) for indices in index_blocks(given.size))
        values = [getattr(phases.saturated(rows, branch), attribute[:-2]) for rows in blocks]
        return np.concatenate([np.empty(0), *values]).reshape(given.shape)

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
    phases, branch = Phases(_pure(model), parse_datum(datum)), parse_branch(phase)
    if branch and name == "rho":
        raise InputError("phase chooses a root at a given pressure, and a density has only one")
    temperatures, given = broadcast(T=positive("T", T), **{name: given})
    cases = ListedCases({"T": temperatures.ravel(), name: given.ravel()})
    with python_run() as run:
        blocks = list(run.solve(model, cases, partial(single_phases, phases, branch)))

    def work_out(attribute: str) -> Any:
        return np.concatenate([rows.column(attribute) for rows in blocks]).reshape(given.shape)

    fields = ("T", "P", "phase", "rho", "Z", "ln_phi", "h_res", "s_res", "cp_res", "cp")
    result: State = State(*map(work_out, fields))._with(work_out)
    return result
