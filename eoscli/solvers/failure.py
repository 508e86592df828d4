"""Why a point has no answer. Solvers return one of these codes for each point, 0 meaning solved."""

from enum import IntEnum


class Failure(IntEnum):
    ABOVE_TC = 1
    ABOVE_PC = 2
    ONE_PHASE = 3
    UNDERFLOW = 4
    BELOW_RANGE = 5
    NOT_CONVERGED = 6
    UNDEFINED = 7
    TOO_DENSE = 8
    SHIFT_TOO_LARGE = 9
    PRESSURE_NOT_REACHED = 10
    TOO_COLD = 11
    SPINODAL_UNDERFLOW = 12
    BEYOND_SPINODAL = 13
    NEGATIVE_CV = 14
    TOO_MANY_PHASES = 15
    NO_BOUNDARY = 16
    NO_BUBBLE_POINT = 17
    NOT_ONE_OF_EACH = 18
    NO_AZEOTROPE = 19
    UNSOLVED = 20
    COLDER = 21
    HOTTER = 22
    COLDER_THAN_CP = 23
    HOTTER_THAN_CP = 24
    PRESSURE_TOO_LOW = 25
    PRESSURE_TOO_HIGH = 26
    NOT_PHYSICAL = 27
    NO_SUCH_QUALITY = 28
    FAR_BELOW_RANGE = 29

    @property
    def reason(self) -> str:
        return _REASONS[self]


_REASONS = {
    Failure.ABOVE_TC: "above the critical temperature",
    Failure.ABOVE_PC: "above the critical pressure",
    Failure.ONE_PHASE: "the model has no two-phase region there, although it is below Tc",
    Failure.UNDERFLOW: "the pressure is too small for a double-precision number (below about 1e-300 Pa)",
    Failure.BELOW_RANGE: "below the equation's lowest temperature",
    Failure.NOT_CONVERGED: "no convergence: the equation is not smooth there, or its liquid lies beyond its limit",
    Failure.UNDEFINED: "the model's alpha function or covolume is undefined there",
    Failure.TOO_DENSE: "the density is beyond the equation's limit of close packing",
    Failure.SHIFT_TOO_LARGE: "the volume shift is larger than the volume itself",
    Failure.PRESSURE_NOT_REACHED: "the model's vapour pressure does not take this value",
    Failure.TOO_COLD: "a/(bRT) is over 1e130 times its critical value, which is as far as coexistence is traced",
    Failure.SPINODAL_UNDERFLOW: "the pressure at the liquid's spinodal is too small for a double-precision number",
    Failure.BEYOND_SPINODAL: "the phase that was asked for is beyond its spinodal there",
    Failure.NEGATIVE_CV: "the equation's heat capacity cv is not positive there, far beyond the data behind it",
    Failure.TOO_MANY_PHASES: "it has more than three phases there",
    Failure.NO_BOUNDARY: "it has no stable bubble or dew point there",
    Failure.NO_BUBBLE_POINT: "it has no stable bubble point there",
    Failure.NOT_ONE_OF_EACH: "it has not exactly one bubble point and one dew point there; envelope gives them all",
    Failure.NO_AZEOTROPE: "it has no azeotrope there",
    Failure.UNSOLVED: "the solver did not converge there",
    Failure.COLDER: "it would be colder than the model's lowest temperature",
    Failure.HOTTER: "it would be hotter than the model's highest temperature",
    Failure.COLDER_THAN_CP: "it would be colder than the lowest temperature of cp_ideal",
    Failure.HOTTER_THAN_CP: "it would be hotter than the highest temperature of cp_ideal",
    Failure.PRESSURE_TOO_LOW: "its pressure would be below the limit of 1e-30 Pa",
    Failure.PRESSURE_TOO_HIGH: "its pressure would be above the limit of 10 GPa",
    Failure.NOT_PHYSICAL: "it would be so cold and dense that it is past the limit of the equation's stable fluid",
    Failure.NO_SUCH_QUALITY: "no state of two phases has that quality there. envelope shows where it has two",
    Failure.FAR_BELOW_RANGE: "a component is far below its triple point there, where its equation does not hold",
}
