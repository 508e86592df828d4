"""How the attraction a(T)/a_c (alpha) and the covolume b(T)/b_c depend on Tr. Each is 1 at Tr = 1."""

from eoscli.helmholtz.equation import OfTr
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Number
from eoscli.numerics.taylor import exp, sqrt, value, where
from eoscli.parameters.part import Catalogue, Coordinates

ALPHAS = Catalogue()
COVOLUMES = Catalogue()

_SOAVE_STARTS = {"m": ("0.48 + 1.574*omega", "0.2", "1.5")}

# (L, M, N) of alpha0 and of alpha1, up to Tc and above it (Twu, Coon and Cunningham 1995)
TWU_TABLES = {
    "rk": (
        ((0.141599, 0.919422, 2.496441), (0.441411, 6.500018, -0.2)),
        ((0.500315, 0.799457, 3.291790), (0.032580, 1.289098, -8.0)),
    ),
    "pr": (
        ((0.125283, 0.911807, 1.948150), (0.401219, 4.963070, -0.2)),
        ((0.511614, 0.784054, 2.812520), (0.024955, 1.248089, -8.0)),
    ),
}


def _joined_at_tc(Tr: Number, up_to: Number, above: Number) -> Number:
    return where(value(Tr) <= 1, up_to, above)


def _cubic(x: Number, c1: float, c2: float, c3: float) -> Number:
    return x * (c1 + x * (c2 + x * c3))


@ALPHAS.part("power", defaults={"beta": "0"}, starts={"beta": ("0.5", "1.5")}, automatic=("beta",))
def power(Tr: Number, *, beta: float) -> Number:
    """Tr^-beta (Román, Mulero and Cuadros 2004)."""
    return Tr**-beta


@ALPHAS.part("soave", defaults={"gamma": "0.5"}, starts=_SOAVE_STARTS)
def soave(Tr: Number, *, m: float, gamma: float) -> Number:
    """[1 + m (1 - Tr^gamma)]^2 (Soave 1972)."""
    return (1 + m * (1 - Tr**gamma)) ** 2


def _twu_to_shape(L: float, M: float, N: float) -> tuple[float, float, float]:
    """The slope and curvature of ln(alpha) at Tc, and the power of Tr: finite even where L or M is not."""
    power = N * M
    return L * power - N * (M - 1), L * power**2, power


def _twu_from_shape(slope: float, curvature: float, power: float) -> tuple[float, float, float]:
    N = power + slope - curvature / power
    return curvature / power**2, power / N, N


@ALPHAS.part(
    "twu",
    starts={"L": ("0.15 + 0.6*omega",), "M": ("0.87",), "N": ("2",)},
    coordinates=Coordinates(_twu_to_shape, _twu_from_shape),
    optional=("alpha_tail",),
)
def twu(Tr: Number, *, L: float, M: float, N: float) -> Number:
    """Tr^(N (M - 1)) exp[L (1 - Tr^(N M))] (Twu, Bluck, Cunningham and Coon 1991)."""
    return Tr ** (N * (M - 1)) * exp(L * (1 - Tr ** (N * M)))


def with_power_tail(alpha: OfTr, exponent: float) -> OfTr:
    """The same up to Tc. Above it, this leaves with the same slope and tends to a multiple of Tr^-exponent.

    Twu's function dies away exponentially, and for helium and the hydrogens nothing is left of it at room temperature.
    """
    slope = taylor.terms(alpha(taylor.variable(1.0, 1)), 1)[1]
    return lambda Tr: _joined_at_tc(Tr, alpha(Tr), Tr**-exponent * exp((slope + exponent) * (1 - 1 / Tr)))


@ALPHAS.part("twu-generalized", words={"twu_table": TWU_TABLES})
def twu_generalized(Tr: Number, *, omega: float, twu_table: str) -> Number:
    """alpha0 + omega (alpha1 - alpha0), each a Twu function with other constants above Tc."""
    alpha0, alpha1 = (
        _joined_at_tc(Tr, *(twu(Tr, L=L, M=M, N=N) for L, M, N in sides)) for sides in TWU_TABLES[twu_table]
    )
    return alpha0 + omega * (alpha1 - alpha0)


@ALPHAS.part("boston-mathias", defaults={"gamma": "0.5"}, starts=_SOAVE_STARTS)
def boston_mathias(Tr: Number, *, m: float, gamma: float) -> Number:
    """Soave's up to Tc, then an exponential with the same slope there (Boston and Mathias 1980)."""
    d = 1 + m / 2
    return _joined_at_tc(Tr, soave(Tr, m=m, gamma=gamma), exp(2 * gamma * m / d * (1 - Tr**d)))


@ALPHAS.part("mathias-copeman", defaults={"c2": "0", "c3": "0"}, starts={"c1": _SOAVE_STARTS["m"]})
def mathias_copeman(Tr: Number, *, c1: float, c2: float, c3: float) -> Number:
    """(1 + c1 x + c2 x^2 + c3 x^3)^2 with x = 1 - sqrt(Tr); above Tc, c1 alone (Mathias and Copeman 1983)."""
    x = 1 - sqrt(Tr)
    return (1 + _joined_at_tc(Tr, _cubic(x, c1, c2, c3), c1 * x)) ** 2


@ALPHAS.part("checoni", starts={"A1": ("0.5", "0"), "A2": ("-3", "0"), "A3": ("15", "5")})
def checoni(Tr: Number, *, A1: float, A2: float, A3: float) -> Number:
    """(1 + A1 s + A2 s^2 + A3 s^3)^2 with s = sqrt(1 - sqrt(Tr)) (Checoni, Francesconi and Ravagnani 2011).

    The source defines nothing above Tc, where s is imaginary, so it is taken as 1 there.
    """
    return _joined_at_tc(Tr, (1 + _cubic(sqrt(1 - sqrt(Tr)), A1, A2, A3)) ** 2, 1.0)


@ALPHAS.part("exponential", starts={"A1": ("4", "1"), "A2": ("0", "0"), "A3": ("100", "0")})
def exponential(Tr: Number, *, A1: float, A2: float, A3: float) -> Number:
    """exp(A1 x + A2 x^2 + A3 x^3) with x = 1 - sqrt(Tr), and 1 above Tc."""
    return _joined_at_tc(Tr, exp(_cubic(1 - sqrt(Tr), A1, A2, A3)), 1.0)


_COVOLUME_STARTS = dict.fromkeys(("covolume_1", "covolume_2", "covolume_3"), ("0",))


@COVOLUMES.part("constant")
def constant_covolume(Tr: Number) -> Number:
    return 1.0


@COVOLUMES.part("checoni", starts=_COVOLUME_STARTS)
def checoni_covolume(Tr: Number, *, covolume_1: float, covolume_2: float, covolume_3: float) -> Number:
    return checoni(Tr, A1=covolume_1, A2=covolume_2, A3=covolume_3)


@COVOLUMES.part("exponential", starts=_COVOLUME_STARTS)
def exponential_covolume(Tr: Number, *, covolume_1: float, covolume_2: float, covolume_3: float) -> Number:
    return exponential(Tr, A1=covolume_1, A2=covolume_2, A3=covolume_3)
