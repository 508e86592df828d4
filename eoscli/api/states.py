"""`state`, for a pure fluid or a mixture, and what `flash` shares with it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eoscli.api.arguments import Floats, as_floats, broadcast, positive, python_run
from eoscli.api.results import Result, on_demand
from eoscli.calculations.cases import ListedCases
from eoscli.calculations.run import Run
from eoscli.calculations.single_phase import single_phases
from eoscli.calculations.states import States
from eoscli.errors import InputError, Notice, counted
from eoscli.numerics.arrays import Array
from eoscli.properties.datum import parse_datum
from eoscli.reading.inputs import OPTIONS, check_pair
from eoscli.systems.model import Model
from eoscli.systems.phases import Phases, parse_branch
from eoscli.systems.system import System
from eoscli.units.amounts import totals, wrong_total

if TYPE_CHECKING:
    from eoscli.systems.mixture import Mixture

NEEDS_AMOUNTS = "this needs a mixture with its amounts, as from eoscli.mix(['methane', 'ethane'], z=[0.9, 0.1])"


@dataclass(frozen=True)
class State(Result):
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

    quality = on_demand()  # the vapour's share of the moles
    v = on_demand()  # m3/mol
    h, u = on_demand(), on_demand()  # J/mol
    s, cv = on_demand(), on_demand()  # J/(mol K)
    w = on_demand()  # the speed of sound, in m/s
    mu_JT = on_demand()  # K/Pa


def state(
    model: "Model | Mixture",
    *,
    T: ArrayLike | None = None,
    P: ArrayLike | None = None,
    h: ArrayLike | None = None,
    s: ArrayLike | None = None,
    u: ArrayLike | None = None,
    rho: ArrayLike | None = None,
    quality: ArrayLike | None = None,
    z: ArrayLike | None = None,
    phase: str | None = None,
    datum: str = "default",
) -> State:
    """The stable state from two inputs, which are broadcast together. `z` may give a mixture a feed for each.

    For a pure fluid, `phase` may ask for the liquid or the vapour at T and P. Its T and rho give the equation's own
    isotherm, unless `phase` is "stable". Of several states, this gives the hottest, or at given T the lowest P.
    """
    if not isinstance(model, System):
        raise InputError(f"this needs a model, as from eoscli.load('methane') or eoscli.mix('air'), and not {model!r}")
    cases, shape = listed_cases(model, dict(zip(OPTIONS, (T, P, h, s, u, rho, quality), strict=True)), z)
    is_stable = (phase or "").lower() == "stable"
    branch, names = None if is_stable else parse_branch(phase), list(cases.inputs)
    if branch and not (isinstance(model, Model) and names == ["T", "P"]):
        raise InputError("phase chooses a pure fluid's root at given T and P. Other inputs have only one")
    with python_run() as run:
        if isinstance(model, Model) and not is_stable and names in (["T", "P"], ["T", "rho"]):
            calculate = partial(single_phases, Phases(model, parse_datum(datum)), branch)
            blocks: Sequence[Any] = list(run.solve(model, cases, calculate))
            chosen: Array | slice = slice(None)
        else:
            blocks = solved_states(run, model, cases, datum)[1]
            chosen = _one_for_each_case(run, blocks, names[0] == "T")

    def work_out(attribute: str) -> Any:
        return np.concatenate([rows.column(attribute) for rows in blocks])[chosen].reshape(shape)

    result: State = State(*(work_out(field.name) for field in fields(State)))._with(work_out)
    return result


def listed_cases(
    system: System, given: Mapping[str, ArrayLike | None], z: ArrayLike | None
) -> tuple[ListedCases, tuple[int, ...]]:
    """Returns the flattened cases, and the shape to which the inputs were broadcast."""
    inputs = {name: _checked(name, values) for name, values in given.items() if values is not None}
    check_pair(inputs)
    feeds = None if z is None else _feeds(system, z)
    arrays = broadcast(**inputs, **({} if feeds is None else {"z's rows": feeds[..., 0]}))
    if feeds is not None:
        feeds = np.broadcast_to(feeds, (*arrays[0].shape, feeds.shape[-1])).reshape(-1, feeds.shape[-1]).T
    flattened = {name: own.flatten() for name, own in zip(inputs, arrays, strict=False)}
    return ListedCases(flattened, z=feeds), arrays[0].shape


def _checked(name: str, values: ArrayLike) -> Array:
    if name in ("T", "P", "rho"):
        return positive(name, values)
    array = as_floats(name, values)
    if name == "quality" and not ((array >= 0) & (array <= 1)).all():
        raise InputError("every quality must lie from 0 to 1")
    if not np.isfinite(array).all():
        raise InputError(f"every {name} must be finite")
    return array


def _feeds(system: Any, z: ArrayLike) -> Array:
    if isinstance(system, Model):
        raise InputError("z is for a mixture, as from eoscli.mix(['methane', 'ethane'])")
    amounts, count = np.atleast_1d(as_floats("z", z)), len(system.feed.fluids)
    if amounts.shape[-1] != count:
        raise InputError(f"z has rows of {amounts.shape[-1]} amounts, for {count} components. Give one for each")
    columns, bare = amounts.reshape(-1, count).T, np.full((count, 1), np.nan)
    if (is_wrong := ~totals(columns, bare)[1] | (columns < 0).any(axis=0)).any():
        raise InputError(f"z, row {is_wrong.argmax()}: {wrong_total(columns[:, is_wrong.argmax()], bare[:, 0])}")
    return np.asarray(amounts / amounts.sum(axis=-1, keepdims=True))


def with_amounts(mixture: Any) -> "Mixture":
    from eoscli.systems.mixture import Mixture

    if not (isinstance(mixture, Mixture) and mixture.has_amounts):
        raise InputError(NEEDS_AMOUNTS)
    return mixture


def solved_states(run: Run, system: Any, cases: ListedCases, datum: str) -> tuple[Any, list[States]]:
    """Returns the system and its blocks of states. If the cases have their own feeds, `best` chooses anew."""
    if isinstance(system, Model):
        from eoscli.calculations.pure_states import PureStates

        return system, list(run.solve(system, cases, PureStates(Phases(system, parse_datum(datum))).at))
    from eoscli.calculations.mixture_states import MixtureStates
    from eoscli.systems.binding import for_feeds

    if cases.z is not None and cases.size:
        system = for_feeds(system, cases.z)
        run.warn(system.notices() + system.about_feeds(cases.z))
    states = MixtureStates(system if cases.z is not None else with_amounts(system), parse_datum(datum))
    return system, list(run.solve(system, cases, states.at, states.block_size))


def _one_for_each_case(run: Run, blocks: Sequence[States], is_T_given: bool) -> Array:
    """The states of a case are in order of T, and then of P."""
    cases = np.concatenate([rows.block.indices for rows in blocks])
    is_chosen = np.diff(cases, prepend=-1) > 0 if is_T_given else np.diff(cases, append=-1) != 0
    if not is_chosen.all():
        several, which = len(set(cases[~is_chosen].tolist())), "at the lowest pressure" if is_T_given else "the hottest"
        run.warn([Notice("several", f"several states fit {counted(several, 'case')}, and the one given is {which}")])
    return np.flatnonzero(is_chosen)
