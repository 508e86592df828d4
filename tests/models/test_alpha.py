import mpmath as mp
import pytest
from support import PROPANE, R, close


def twu(Tr, L, M, N):
    return Tr ** (N * (M - 1)) * mp.exp(L * (1 - Tr ** (N * M)))


def generalized_twu(Tr):
    sets = [(0.125283, 0.911807, 1.948150), (0.511614, 0.784054, 2.812520)]
    sets = sets if Tr <= 1 else [(0.401219, 4.963070, -0.2), (0.024955, 1.248089, -8)]
    return (1 - 0.1521) * twu(Tr, *sets[0]) + 0.1521 * twu(Tr, *sets[1])


def mathias_copeman(Tr):
    x = 1 - mp.sqrt(Tr)
    return (1 + 0.8 * x + (-0.5 * x**2 + 1.5 * x**3 if Tr <= 1 else 0)) ** 2


ALPHAS = {
    "power,beta=0.7": lambda Tr: Tr**-0.7,
    "soave,m=0.7157,gamma=1": lambda Tr: (1 + 0.7157 * (1 - Tr)) ** 2,
    "twu,L=0.128,M=0.894,N=4.88": lambda Tr: twu(Tr, 0.128, 0.894, 4.88),
    "twu-generalized": generalized_twu,
    "boston-mathias,m=0.6": lambda Tr: (1.6 - 0.6 * mp.sqrt(Tr)) ** 2 if Tr <= 1 else mp.exp(0.6 / 1.3 * (1 - Tr**1.3)),
    "mathias-copeman,c1=0.8,c2=-0.5,c3=1.5": mathias_copeman,
}


@pytest.mark.parametrize("choice", ALPHAS)
def test_alpha_and_its_derivatives(cli, choice):
    found = cli(f"alpha {PROPANE} --eos pr:alpha={choice} --tr 0.4,0.9,1.1,2")
    assert found.header == "T_r,alpha,h_alpha,C_alpha,a_bRT,h_a_b_J_mol,C_a_b_J_mol_K"
    lambda_ = 0.45723552892138 / 0.07779607390389
    for row in found.rows:
        Tr, *values = map(float, row.values())
        alpha, slope, curvature = (float(mp.diff(ALPHAS[choice], mp.mpf(Tr), n)) for n in range(3))
        h, C = alpha - Tr * slope, -Tr * curvature
        assert values == close([alpha, h, C, lambda_ * alpha / Tr, lambda_ * R * 369.89 * h, lambda_ * R * C], 1e-10)


def test_without_a_fluid(cli):
    assert cli("alpha --eos rk --tr 4").out == "T_r,alpha,h_alpha,C_alpha\n4,0.5,0.75,-0.09375\n"


def test_model_without_an_alpha_function(cli):
    cli.refuses("alpha ethane --eos kihara", "no alpha function")
