"""Michelsen's (1982) stability test: whether some other phase would lower the Gibbs energy.

Phases in equilibrium share the tangent plane d_i = ln(x_i phi_i). They are stable if no trial phase w lies below it:

    tpd(w) = sum w_i (ln w_i + ln phi_i(w) - d_i) >= 0

The unknowns are ln(w_i). From each of several starts, a minimum of tpd is sought by successive substitution,
ln W_i = d_i - ln phi_i(w) with w = W/sum(W), and then by Newton's method where that is slow.

Near a critical point the second minimum is so close to the phase itself that those searches can step over it. It lies
along the eigenvector of the smallest eigenvalue of tpd's Hessian, so there that line is searched too.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from eoscli.helmholtz.mixture import AS_VAPOUR
from eoscli.numerics.arrays import BLOCK, Array, Number
from eoscli.numerics.fractions import dot, ln_midway, ln_sum, normalized
from eoscli.numerics.linear import descent
from eoscli.solvers.mixture.phase import ROUGH, FixedTP, Phase
from eoscli.solvers.mixture.wilson import wilson_ln_K

CRITICAL_MARGIN = 1e-9  # in tpd, for phases beside a critical point, which are known to fewer digits
_SUBSTITUTIONS = 8
_NEWTON_STEPS = 60
_LN_IMPURITY = -23.0  # of the other components, in a nearly pure trial phase
_ROUNDING = 3e-14  # of tpd, relative to the size of its terms
# How many numbers are worked on at once, which bounds the memory
_FRACTIONS_AT_ONCE, _HESSIAN_ENTRIES = 160_000, 2_000_000

# A trial is falling onto a known phase if tpd is this near a parabola, this low, and the packings this alike.
_PARABOLA_WITHIN = 0.15
_TRIVIAL_TPD = 0.02
_TRIVIAL_PACKING, _ROUGH_PACKING = 0.3, 0.03
_AT_KNOWN_PHASE = 1e-12  # in tpd

# A trial above the plane is given up once the next step promises less than this share of tpd squared.
_SETTLED_GAIN = 1e-2
_CLEARLY_ABOVE = 1e-5
_LONG_STEP_GAIN = 0.5  # a liquid's step that promises more may leap over a minimum
_LEAP_IN_PACKING = 0.8
_ROUGH_TPD = 1e-4  # the error that a rough density leaves

# A phase may be near a critical point if a trial this low gains less than this share of what an ideal solution's would.
_SOFT_TPD = 0.02
_SOFT_CURVATURE = 0.5
# Steps along its softest direction, in 2 sqrt(w). Between a ridge and a minimum as low as the phase, tpd falls over a
# factor of two in the distance, so one of them is always on that slope.
_SOFT_STEPS = np.outer([1, -1], 0.004 * 1.9 ** np.arange(8)).ravel()

_LONGEST_LN_STEP = 20.0
_LN_SMALLEST = -600.0  # of a mole fraction whose square root is divided by
_CONVERGED_STEP = 1e-6
_FLAT_STEP = 1e-2  # beside a critical point, tpd is lost in rounding over steps this long
_STALLED_STEP = 1e-4  # a step that still fails when this short has met the end of its root's branch
_DOUBTFUL_TPD = 1e-3  # a search that ends unconverged below this leaves the test undecided


class Stability(NamedTuple):
    is_unstable: Array
    is_undecided: Array  # no lower phase was found, but a search did not converge
    trial_phase: Phase  # the lowest that was found, where it is unstable


class _Start(NamedTuple):
    ln_w: Array
    eta: float


class _Trials(NamedTuple):
    """Trial phases, of which a point may have several."""

    points: Array
    ln_w: Array
    eta: Array

    def at(self, rows: Array) -> "_Trials":
        return _Trials(*(array.take(rows, axis=-1) for array in self))


class _Distance(NamedTuple):
    """Of trial phases from the tangent plane."""

    tpd: Array
    gradient: Array  # ln w_i + ln phi_i - d_i
    next_ln_w: Array  # by substitution
    gain: Array  # by which that would lower tpd, if the trial phase were an ideal solution

    @property
    def stays_above(self) -> Array:
        """Whether the trial has all but reached a minimum that is well above the plane."""
        return np.asarray((self.gain < _SETTLED_GAIN * self.tpd * self.tpd) & (self.tpd > _CLEARLY_ABOVE))


def stability_test(fixed: FixedTP, phases: Sequence[Phase], margin: Number = 0.0) -> Stability:
    """The phases are in equilibrium with one another, the least dense first. A tpd above -margin does not count."""
    plane = _TangentPlane(fixed, phases, margin)
    likely, others = plane.likely_starts(), plane.other_starts()
    # Among many points it pays to spare the unstable ones the other trials; among few, to make fewer calls.
    if len(fixed.T) * len(others) > BLOCK / 4:
        plane.search(likely)
        plane.search(others)
    else:
        plane.search(likely + others)
    if len(phases) == 1:
        plane.search_softest_direction()
    return plane.stability()


class _TangentPlane:
    """Keeps, for each point, the lowest trial phase so far."""

    def __init__(self, fixed: FixedTP, phases: Sequence[Phase], margin: Number) -> None:
        self._fixed, self._phases = fixed, phases
        self._plane = phases[0].ln_f
        self._compositions = [np.exp(phase.ln_x) for phase in phases]
        # The tpd that rounding, and the phases' own disagreement, could feign
        size = fixed.equation.rounding + sum(dot(x, np.abs(self._plane)) for x in self._compositions)
        self._noise = margin + _ROUNDING * size
        for phase, x in zip(phases[1:], self._compositions[1:], strict=True):
            self._noise += 4 * dot(x, np.abs(phase.ln_f - self._plane))
        self._lowest_tpd = -self._noise
        self._lowest_phase = Phase(*(array.copy() for array in phases[0]))
        self._is_undecided = ~np.isfinite(self._noise)
        self._is_soft = np.zeros(len(fixed.T), bool)

    def _is_unstable(self) -> Array:
        is_unstable: Array = self._lowest_tpd < -self._noise
        return is_unstable

    def stability(self) -> Stability:
        return Stability(self._is_unstable(), self._is_undecided & ~self._is_unstable(), self._lowest_phase)

    def likely_starts(self) -> list[_Start]:
        """A vapour and a liquid, which find nearly all splits."""
        equation, lightest = self._fixed.equation, self._phases[0].ln_x
        ln_K = wilson_ln_K(equation, self._fixed.T, self._fixed.P)
        if len(self._phases) == 1:
            vapour, liquid = lightest + ln_K, lightest - ln_K
        else:  # an ideal gas, and a liquid much like the least dense phase
            vapour, liquid = self._plane, lightest - ln_K / 3
        return [_Start(normalized(vapour), AS_VAPOUR), _Start(normalized(liquid), equation.liquid_packing)]

    def other_starts(self) -> list[_Start]:
        """Each component as a nearly pure liquid, and liquids between the phases.

        A lone phase also gets an ideal gas, since Wilson's K-values point the wrong way for water with an alkane.
        """
        equation, liquids = self._fixed.equation, []
        if equation.size > 1:
            liquids += list(np.where(np.eye(equation.size), 0, _LN_IMPURITY)[:, :, None])
        liquids += [ln_midway(lighter.ln_x, denser.ln_x) for lighter, denser in pairwise(self._phases)]
        starts = [_Start(ln_w, equation.liquid_packing) for ln_w in liquids]
        if len(self._phases) == 1:
            starts.append(_Start(normalized(self._plane), AS_VAPOUR))
        return starts

    def search(self, starts: Sequence[_Start]) -> None:
        """From these starts, at every point that is not yet known to be unstable."""
        points = np.flatnonzero(~self._is_unstable() & np.isfinite(self._noise))
        if not len(points) or not starts:
            return
        starts_at_once, unfinished = max(1, _FRACTIONS_AT_ONCE // (len(points) * len(self._plane))), []
        for first in range(0, len(starts), starts_at_once):
            trials = [self._trials(start, points) for start in starts[first : first + starts_at_once]]
            unfinished.append(self._substitute(_joined(trials)))
        self._finish(_joined(unfinished))

    def search_softest_direction(self) -> None:
        """For a lone phase, wherever the other searches have shown it to be soft and not unstable."""
        points = np.flatnonzero(self._is_soft & ~self._is_unstable())
        if not len(points):
            return
        phase = self._phases[0].at(points)
        dlnphi_dn = self._fixed.at(points).phase_and_dlnphi_dn(phase.ln_x, phase.eta)[1]
        sqrt_x, hessian = _hessian(phase, dlnphi_dn)
        curvatures, vectors = np.linalg.eigh(np.nan_to_num(hessian).transpose(2, 0, 1))
        ln_x_direction = (vectors[:, :, 0].T / sqrt_x).clip(-_LONGEST_LN_STEP, _LONGEST_LN_STEP)
        soft = np.flatnonzero(curvatures[:, 0] < _SOFT_CURVATURE)
        soft_at_once = BLOCK // len(_SOFT_STEPS)
        for first in range(0, len(soft), soft_at_once):
            rows = soft[first : first + soft_at_once]
            steps, rows = np.tile(_SOFT_STEPS, len(rows)), rows.repeat(len(_SOFT_STEPS))
            ln_w = normalized(phase.ln_x[:, rows] + steps * ln_x_direction[:, rows])
            self._finish(self._falling_outwards(_Trials(points[rows], ln_w, phase.eta[rows])))

    def _falling_outwards(self, trials: _Trials) -> _Trials:
        """Those for which tpd falls away from the lone phase. One substitution first settles the stiff directions."""
        fixed, x = self._fixed.at(trials.points), self._compositions[0][:, trials.points]
        trial = fixed.phase(trials.ln_w, trials.eta)
        trial = fixed.phase(self._distance(trials.points, trial).next_ln_w, trial.eta)
        outward_slope = dot(np.exp(trial.ln_x) - x, self._distance(trials.points, trial).gradient)
        return _Trials(trials.points, trial.ln_x, trial.eta).at(np.flatnonzero(outward_slope < 0))

    def _finish(self, slow: _Trials) -> None:
        trials_at_once = max(1, _HESSIAN_ENTRIES // len(self._plane) ** 2)
        for first in range(0, len(slow.points), trials_at_once):
            self._newton(slow.at(np.arange(first, min(first + trials_at_once, len(slow.points)))))

    def _trials(self, start: _Start, points: Array) -> _Trials:
        ln_w = np.broadcast_to(start.ln_w, self._plane.shape)[:, points]
        return _Trials(points, ln_w, np.full(len(points), start.eta))

    def _distance(self, points: Array, trial: Phase) -> _Distance:
        """Also keeps any trial that is the lowest of its point."""
        ln_W = self._plane.take(points, axis=1) - trial.ln_phi
        gradient, ln_total = trial.ln_x - ln_W, ln_sum(ln_W)
        tpd = dot(np.exp(trial.ln_x), gradient)
        if len(rows := (tpd < self._lowest_tpd[points]).nonzero()[0]):
            rows = rows[np.argsort(-tpd[rows])]  # of a point's trials, the last to be assigned is the lowest
            self._lowest_tpd[points[rows]] = tpd[rows]
            for kept, lower in zip(self._lowest_phase, trial, strict=True):
                kept[..., points[rows]] = lower[..., rows]
        return _Distance(tpd, gradient, ln_W - ln_total, tpd + ln_total)

    def _nears_trivial(self, points: Array, trial: Phase, distance: _Distance) -> Array:
        """Whether tpd is a plain parabola all the way down to a phase that is already there."""
        tpd, nears = distance.tpd, np.zeros(len(points), bool)
        # Beside an azeotrope another minimum lies at almost the same composition, and only its packing shows that.
        alike = np.minimum(_ROUGH_PACKING + 2 * np.sqrt(np.abs(tpd)), _TRIVIAL_PACKING)
        for phase, x in zip(self._phases, self._compositions, strict=True):
            # The slope times the distance, which on a parabola is twice the height
            rise = tpd - dot(x.take(points, axis=1), distance.gradient)
            is_parabola = np.abs(2 * tpd - rise) < _PARABOLA_WITHIN * rise + 1e-15
            nears |= is_parabola & (np.abs(trial.eta / phase.eta[points] - 1) < alike)
        return np.asarray(nears & (tpd < _TRIVIAL_TPD))

    def _substitute(self, trials: _Trials) -> _Trials:
        """Successive substitution. It returns the trials that are still open."""
        fixed = self._fixed.at(trials.points)
        liquid_from = fixed.equation.critical_packings.min()
        was_near_trivial = np.zeros(len(trials.points), bool)
        promised_tpd, previous_ln_w = np.full(len(trials.points), np.inf), trials.ln_w
        for _ in range(_SUBSTITUTIONS):
            trial = fixed.phase(trials.ln_w, trials.eta, ROUGH)
            distance = self._distance(trials.points, trial)
            tpd, _gradient, ln_w, gain = distance
            is_near_trivial = self._nears_trivial(trials.points, trial, distance)
            self._is_soft[trials.points[(tpd < _SOFT_TPD) & (gain < _SOFT_CURVATURE * tpd)]] = True
            is_trivial = is_near_trivial & (was_near_trivial | (tpd < _AT_KNOWN_PHASE))
            is_open = ~(distance.stays_above | is_trivial | np.isnan(tpd))
            has_left_liquid = (promised_tpd < _TRIVIAL_TPD) & (trial.eta < _LEAP_IN_PACKING * trials.eta)
            has_left_liquid &= trials.eta > liquid_from
            # A step may leap over a minimum. So a long one is halved, and so is one that gained too little, or
            # that took a low trial from its liquid's density towards a vapour's.
            if len(rows := ((gain > _LONG_STEP_GAIN) & (trial.eta > liquid_from)).nonzero()[0]):
                ln_w[:, rows], gain[rows] = ln_midway(ln_w[:, rows], trial.ln_x[:, rows]), 0
            if len(rows := ((tpd > promised_tpd) | has_left_liquid).nonzero()[0]):
                ln_w[:, rows] = ln_midway(previous_ln_w[:, rows], trial.ln_x[:, rows])
                is_open[rows], is_near_trivial[rows], gain[rows] = True, False, -np.inf
            eta = np.where(has_left_liquid, trials.eta, trial.eta)
            trials, previous_ln_w = _Trials(trials.points, ln_w, eta), trial.ln_x
            was_near_trivial, promised_tpd = is_near_trivial, tpd - gain / 2 + _ROUGH_TPD
            rows = (is_open & ~self._is_unstable()[trials.points]).nonzero()[0]
            if not len(rows):
                return trials.at(rows)
            if len(rows) < len(is_open):
                trials, fixed, previous_ln_w = trials.at(rows), fixed.at(rows), previous_ln_w.take(rows, axis=1)
                was_near_trivial, promised_tpd = was_near_trivial[rows], promised_tpd[rows]
        return trials

    def _newton(self, trials: _Trials) -> None:
        """Newton's method, with each step shortened until tpd falls. `trials` hold the lowest place so far."""
        trials = trials.at(np.flatnonzero(~self._is_unstable()[trials.points]))
        step, last_tpd = np.zeros_like(trials.ln_w), np.full(len(trials.points), np.inf)
        for _ in range(_NEWTON_STEPS):
            points = trials.points
            if not len(points):
                return
            trial, dlnphi_dn = self._fixed.at(points).phase_and_dlnphi_dn(normalized(trials.ln_w + step), trials.eta)
            distance, noise = self._distance(points, trial), self._noise[points]
            has_fallen = distance.tpd <= last_tpd + noise
            newton_step, length = _newton_step(trial, dlnphi_dn, distance)
            step = np.where(has_fallen, newton_step, step / 3)

            is_flat = (np.abs(distance.tpd) < noise) & (length < _FLAT_STEP)
            is_at_minimum = (length < _CONVERGED_STEP) | is_flat | self._nears_trivial(points, trial, distance)
            is_stalled = ~(np.abs(step).max(axis=0) > _STALLED_STEP)
            is_settled = np.where(has_fallen, is_at_minimum, is_stalled)
            rows = np.flatnonzero(~(is_settled | self._is_unstable()[points] | distance.stays_above))

            ln_w, eta = np.where(has_fallen, trial.ln_x, trials.ln_w), np.where(has_fallen, trial.eta, trials.eta)
            trials, step = _Trials(points, ln_w, eta).at(rows), step[:, rows]
            last_tpd = np.where(has_fallen, distance.tpd, last_tpd)[rows]
        self._is_undecided[trials.points[last_tpd < _DOUBTFUL_TPD]] = True


def _hessian(phase: Phase, dlnphi_dn: Array) -> tuple[Array, Array]:
    """sqrt(w), and the Hessian of tpd in Michelsen's variables 2 sqrt(w), in which an ideal solution's is 1."""
    sqrt_w = np.exp(np.maximum(phase.ln_x, _LN_SMALLEST) / 2)
    return sqrt_w, dlnphi_dn * sqrt_w * sqrt_w[:, None] + np.eye(len(sqrt_w))[:, :, None]


def _newton_step(trial: Phase, dlnphi_dn: Array, distance: _Distance) -> tuple[Array, Array]:
    """In ln(w), and its length."""
    sqrt_w, hessian = _hessian(trial, dlnphi_dn)
    scaled = descent(hessian, sqrt_w * (distance.gradient - distance.tpd))
    length = np.sqrt(dot(scaled, scaled))
    return (scaled / sqrt_w).clip(-_LONGEST_LN_STEP, _LONGEST_LN_STEP) / np.maximum(1, 2 * length), length


def _joined(trials: Sequence[_Trials]) -> _Trials:
    return _Trials(*(np.concatenate(arrays, axis=-1) for arrays in zip(*trials, strict=True)))
