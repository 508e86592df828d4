"""The phase boundary of two components at a fixed temperature or pressure."""

import numpy as np

from eoscli.constants import R
from eoscli.helmholtz.means import Composition
from eoscli.helmholtz.mixture import MixedEquation
from eoscli.numerics.arrays import Array, logistic, logit, quiet
from eoscli.numerics.roots import secant_root
from eoscli.solvers.mixture.boundary import Boundary
from eoscli.solvers.mixture.critical import softest
from eoscli.solvers.mixture.curve import Curve
from eoscli.solvers.mixture.equilibrium import GAP, LN_P, LN_T, PURE, RATIO, TwoPhases
from eoscli.solvers.mixture.flash import flash
from eoscli.solvers.mixture.phase import EXACT, Phase, Surroundings
from eoscli.solvers.mixture.trace import DILUTE, Traced, Window, at_pure_end, trace
from eoscli.solvers.pure import saturation

_SCAN_RATIOS, _SCAN_PACKINGS, _ZOOM, _ZOOMS, _MOST_DIPS, _MOST_FLASHES = 25, 22, 5, 7, 4, 40


@quiet
def ratio_of(z: Array) -> Array:
    ratios: Array = (np.log(z[0]) - np.log(z[1])).clip(-PURE, PURE)
    return ratios


def pure_end(system: TwoPhases, value: float, component: int) -> Array | None:
    """The state at which this component boils alone, with the other at infinite dilution."""
    equation = system.equation.pure[component]
    found = saturation.at_given(equation, "T" if system.fixed == LN_T else "P", np.array([value]))
    if found.failure[0]:
        return None
    u_l, u_v = logit(np.array([found.eta_l[0], found.eta_v[0]]) / system.equation.limit)
    state = np.array(
        [0, 0, u_v - u_l, u_l, np.log(found.Tr[0] * equation.Tc), np.log(found.P[0]), PURE * (1 - 2 * component)]
    )
    _, liquid, vapour = system.phases(state[:, None])
    state[1 - component], state[system.fixed] = (liquid.ln_phi - vapour.ln_phi)[1 - component, 0], np.log(value)
    return state


def from_pure_end(system: TwoPhases, window: Window, end: Array) -> Traced | None:
    side, start = np.sign(end[RATIO]), end.copy()
    start[RATIO] = side * (DILUTE + max(end[:GAP].max(), 0))
    found = system.solve(start[:, None], np.array([RATIO]))
    if not found.is_solved[0]:
        return None
    curve, loose_ends = trace(system, window, found.states[:, 0], -side * found.tangents[:, 0], both_ways=False)
    states = np.column_stack([end, curve.states])
    tangents = np.column_stack([-at_pure_end(end, side)[1], curve.tangents])
    return Traced(Curve(system, states, tangents, np.append(False, curve.is_interpolated)), loose_ends)


@quiet
def binary_boundary(equation: MixedEquation, fixed: int, value: float, window: Window) -> Boundary:
    """`fixed` is LN_T or LN_P, and `value` is T or P."""
    system = TwoPhases(equation, fixed)
    boundary = Boundary(system, window)
    for component in (1, 0):
        end = pure_end(system, value, component)
        if end is not None and not end[GAP]:
            boundary.lone_states.append(end)
        elif end is not None and not boundary.is_known(end):
            traced = from_pure_end(system, window, end)
            boundary.has_loose_end |= traced is None
            if traced:
                boundary.add(traced)
    boundary.explore(_tie_lines(system, value, window))
    return boundary


def _tie_lines(system: TwoPhases, value: float, window: Window) -> Array:
    """For curves that touch no pure end: flashes of states inside the spinodal."""
    equation = system.equation
    x, T, P = _unstable_states(system, value, window)
    if not len(T):
        return np.empty((7, 0))
    found = flash(equation, x, T, P)
    loose = np.flatnonzero(np.diff(found.points) == 0)
    feed, new = (Phase(found.ln_x[:, rows], found.eta[rows], found.ln_x[:, rows]) for rows in (loose + 1, loose))
    return system.state_of(T[found.points[loose]], P[found.points[loose]], feed, new)


def _unstable_states(system: TwoPhases, value: float, window: Window) -> tuple[Array, Array, Array]:
    """A two-phase band can be a few mK wide, but it is never narrow in the packing, so that is what is scanned.

    A loop too small for the grid shows as a dip of the least curvature, which is then searched.
    """
    shares = np.linspace(0.08, 1, _SCAN_PACKINGS)
    grid = np.array(np.meshgrid(np.sinh(np.linspace(-2.6, 2.6, _SCAN_RATIOS)), shares, indexing="ij"))
    found = _least_curvatures(system, value, window, grid)
    least = found[0].reshape(grid[0].shape)
    padded = np.pad(least, 1, constant_values=np.inf)
    around = np.min([np.roll(padded, (i, j), (0, 1)) for i in (-1, 0, 1) for j in (-1, 0, 1)], axis=0)[1:-1, 1:-1]
    dips = np.flatnonzero((least == around) & (least > 0) & (least < 0.3))
    centres = grid.reshape(2, -1)[:, dips[found[0, dips].argsort()[:_MOST_DIPS]]]
    widths = np.array([0.22 * np.hypot(1, centres[0]), np.full(centres.shape[1], shares[1] - shares[0])])
    rows = np.flatnonzero(found[0] < 0)
    # At the window's edge, a split may have no spinodal within it.
    edge = found[:, _SCAN_PACKINGS - 1 :: _SCAN_PACKINGS]
    states = [found[:, rows[:: len(rows) // _MOST_FLASHES + 1]], edge[:, np.isfinite(edge[0])]]
    offsets = np.array(np.meshgrid(*[np.linspace(-1, 1, _ZOOM)] * 2)).reshape(2, 1, -1)
    for _ in range(_ZOOMS if centres.size else 0):
        places = centres[:, :, None] + widths[:, :, None] * offsets
        found = _least_curvatures(system, value, window, places)
        best = found[0].reshape(places[0].shape).argmin(axis=1) + _ZOOM**2 * np.arange(centres.shape[1])
        centres, widths = places.reshape(2, -1)[:, best], widths / 2
    states += [found[:, best[found[0, best] < 0]]] if centres.size else []
    _, x1, T, P = np.hstack(states)
    return np.array([x1, 1 - x1]), T, P


def _least_curvatures(system: TwoPhases, value: float, window: Window, places: Array) -> Array:
    """Rows of that, x1, T and P, at places given as ln(x1/x2) and a share of the packing at the window's edge."""
    equation, (ratio, share) = system.equation, places.reshape(2, -1)
    x, ones = logistic(np.array([ratio, -ratio])), np.ones(len(ratio))
    edge = (value, window.P_max * 0.999) if system.fixed == LN_T else (window.T_min * 1.0001, value)
    T, P = np.outer(edge, ones)
    eta = Surroundings.of(equation, T, P).root(x, equation.liquid_packing, EXACT)[1] * np.minimum(share, 1)

    def excess(coldness: Array) -> Array:
        """Nearly linear, at constant packing."""
        composition = Composition(equation, equation.conditions(1 / coldness), x)
        found: Array = (
            value * composition.b * coldness / (eta * R) - equation.z_and_slope(eta, composition.isotherm())[0]
        )
        return found

    if system.fixed == LN_P:
        T = 1 / secant_root(excess, 0.5 / T, 0.9 / T, 1 / window.T_max, 1 / window.T_min)
    least, _, ideal = softest(equation, x, T, eta)
    P = ideal * R * T if system.fixed == LN_T else P
    return np.array([np.where((P > 0) & (P <= window.P_max) & np.isfinite(least), least, np.inf), x[0], T, P])
