"""The Python interface for pure fluids. Values are in SI units, and arrays have the shape of the input."""

from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from eoscli.api.arguments import Floats, Name, as_argument, one_of, python_run, warn
from eoscli.api.results import Result, on_demand
from eoscli.calculations import saturation as calculation
from eoscli.calculations.cases import ListedCases, index_blocks
from eoscli.constants import DEFAULT_MODEL
from eoscli.errors import InputError
from eoscli.properties.datum import parse_datum
from eoscli.reading.specs.model_spec import load_model_spec
from eoscli.reading.subject import load_fluid
from eoscli.solvers.pure.saturation import at_temperature
from eoscli.solvers.pure.single_phase import Branch
from eoscli.systems import cautions
from eoscli.systems.model import Model
from eoscli.systems.phases import Phases


@dataclass(frozen=True)
class Saturation(Result):
    """Beside its fields, it has these properties of the liquid and the vapour. NaN marks an empty cell of the table."""

    Tr: Floats
    T: Floats  # K
    P: Floats  # Pa
    rho_l: Floats  # mol/m3
    rho_v: Floats  # mol/m3
    dH_vap: Floats  # J/mol

    v_l, v_v = on_demand(), on_demand()  # m3/mol
    h_l, h_v, u_l, u_v = (on_demand() for _ in range(4))  # J/mol
    s_l, s_v, cp_l, cp_v, cv_l, cv_v = (on_demand() for _ in range(6))  # J/(mol K)
    w_l, w_v = on_demand(), on_demand()  # the speed of sound, in m/s


@dataclass(frozen=True)
class CriticalPoint:
    T: float  # K
    P: float  # Pa
    rho: float  # mol/m3
    Z: float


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
