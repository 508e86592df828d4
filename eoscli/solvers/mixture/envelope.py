"""The phase boundary of a feed in T and P."""

import numpy as np

from eoscli.helmholtz.mixture import MixedEquation
from eoscli.numerics.arrays import Array, quiet
from eoscli.numerics.roots import increasing_root
from eoscli.solvers.mixture.boundary import Boundary
from eoscli.solvers.mixture.curve import only
from eoscli.solvers.mixture.equilibrium import LN_T, RATIO, TwoPhases
from eoscli.solvers.mixture.phase import AS_VAPOUR, Phase, Surroundings, dot, ln_sum, normalized
from eoscli.solvers.mixture.stability import Verdict, judge
from eoscli.solvers.mixture.trace import Window
from eoscli.solvers.mixture.wilson import ln_K, wilson_constants

START_PRESSURE = 1e4  # Pa
_SCAN_T, _SCAN_P, _SECTIONS, _NARROWINGS = 12, 10, 16, 3


@quiet
def envelope(equation: MixedEquation, z: Array, window: Window) -> Boundary:
    boundary = Boundary(TwoPhases(equation, RATIO, z), window)
    lowest_Pc = wilson_constants(equation)[1].min()
    for P in (min(max(START_PRESSURE, window.P_min), lowest_Pc / 10), lowest_Pc / 3):
        if not boundary.has_traced:
            boundary.explore(_rough_dew_point(boundary.system, np.log(z)[:, None], np.array([P])))
    _scan(boundary, np.log(z)[:, None])
    boundary.has_loose_end |= not boundary.has_traced
    return boundary


def _rough_dew_point(system: TwoPhases, ln_z: Array, P: Array) -> Array:
    """By Wilson's K-values, and then by substitution."""
    equation = system.equation
    Tc, _, slopes = wilson_constants(equation)

    def excess(coldness: Array) -> tuple[Array, Array]:
        ln_W = ln_z - ln_K(equation, 1 / coldness, P)
        return ln_sum(ln_W), dot(np.exp(normalized(ln_W)), slopes * Tc)

    T = 1 / increasing_root(excess, 0.0, 100 / Tc.min(), 1 / Tc.min(keepdims=True)[0])
    ln_x = normalized(ln_z - ln_K(equation, T, P))
    for _ in range(30):
        around = Surroundings.of(equation, T, P)
        vapour, liquid = around.phase(ln_z, AS_VAPOUR), around.phase(ln_x, equation.liquid_packing)
        ln_W = vapour.potentials - liquid.ln_phi
        step = ln_sum(ln_W) * T / dot(np.exp(ln_x), slopes * Tc) if liquid.eta > 2 * vapour.eta else np.array([-0.1])
        if np.abs(step) < 0.005 and np.abs(np.exp(ln_x) - np.exp(normalized(ln_W))).max() < 0.02:
            break
        T, ln_x = T * np.exp(0.8 * step.clip(-0.1, 0.1)), normalized(ln_W) if liquid.eta > 2 * vapour.eta else ln_x
    return system.state_of(T, P, vapour, liquid)


def _feed_verdict(equation: MixedEquation, ln_z: Array, places: Array) -> tuple[Phase, Verdict]:
    """`places` are ln(T) and ln(P)."""
    around = Surroundings.of(equation, *np.exp(places.reshape(2, -1)))
    feed = around.stabler_root(ln_z + np.zeros(len(around.T)))
    return feed, judge(around, [feed])


def _scan(boundary: Boundary, ln_z: Array) -> None:
    """Finds pieces that are not joined to the dew curve, as changes of stability that no known curve explains."""
    system, window = boundary.system, boundary.window
    hottest = max(min(window.T_max, 1.3 * wilson_constants(system.equation)[0].max()), 1.1 * window.T_min)
    lines = (
        np.linspace(np.log(window.T_min), np.log(hottest), _SCAN_T),
        np.linspace(np.log(max(window.P_min, START_PRESSURE)), np.log(window.P_max), _SCAN_P),
    )
    grid = np.array(np.meshgrid(*lines, indexing="ij"))
    is_unstable = _feed_verdict(system.equation, ln_z, grid)[1].is_unstable.reshape(_SCAN_T, _SCAN_P)
    for fixed, free, places, differs in ((0, 1, grid, is_unstable), (1, 0, grid.swapaxes(1, 2), is_unstable.T)):
        is_unexplained = differs[:, 1:] != differs[:, :-1]
        while is_unexplained.any():
            for piece in boundary.pieces:
                line, spots = piece.curve.crossings(only(LN_T + fixed, system), lines[fixed])
                crossed = piece.curve.predicted(spots)[0][LN_T + free]
                is_beside = (crossed[:, None] > lines[free][:-1] - 1e-3) & (crossed[:, None] < lines[free][1:] + 1e-3)
                np.logical_and.at(is_unexplained, line, ~is_beside)
            for line, cell in np.argwhere(is_unexplained)[:1]:
                is_unexplained[line, cell] = False
                ends = places[:, line, cell : cell + 2]
                boundary.explore(_just_unstable(system, ln_z, ends[:, ::-1] if differs[line, cell] else ends))


def _just_unstable(system: TwoPhases, ln_z: Array, ends: Array) -> Array:
    """A rough two-phase state between a stable place and an unstable one."""
    for _ in range(_NARROWINGS):
        places = np.linspace(ends[:, 0], ends[:, 1], _SECTIONS + 1).T
        feed, verdict = _feed_verdict(system.equation, ln_z, places)
        first = max(int(verdict.is_unstable.argmax()), 1)
        ends = places[:, first - 1 : first + 1]
    around = Surroundings.of(system.equation, *np.exp(ends[:, 1:]))
    feed, rival = feed.at(np.array([first])), verdict.rival.at(np.array([first]))
    for _ in range(10):
        rival = around.phase(normalized(feed.potentials - rival.ln_phi), rival.eta)
    return system.state_of(around.T, np.exp(ends[1, 1:]), feed, rival)
