"""Román, Mulero and Cuadros's closed forms, solved in 50-digit arithmetic. Here t = a/(b R T^(1 + beta))."""

import pytest
from mpmath import diff, ei, exp, findroot, log, mp, mpf
from support import close


def hard_spheres(y):
    return (1 + y + y**2 - y**3) / (1 - y) ** 3


def rk_mu(y, t):
    return t / (1 + 4 * y) - t * log(1 + 4 * y)


def cs_dieterici_f(y, t):
    c = 4 * t
    return (c / (1 - y) ** 2 + c**2 / (1 - y) - 1) * exp(-c * y) + (2 * c - c**3) * exp(-c) * ei(c * (1 - y))


# z; mu/(RT), less a function of T; and (z - 1 - h/(RT))/(1 + beta)
FAMILIES = {
    "vdw": (
        lambda y, t: 1 / (1 - 4 * y) - 4 * t * y,
        lambda y, t: 1 / (1 - 4 * y) - 8 * t * y + log(y / (1 - 4 * y)),
        lambda y, t: 4 * t * y,
    ),
    "cs-vdw": (
        lambda y, t: hard_spheres(y) - 4 * t * y,
        lambda y, t: (3 - y) / (1 - y) ** 3 - 8 * t * y + log(y),
        lambda y, t: 4 * t * y,
    ),
    "rk": (
        lambda y, t: 1 / (1 - 4 * y) - 4 * t * y / (1 + 4 * y),
        lambda y, t: 1 / (1 - 4 * y) + log(y / (1 - 4 * y)) + rk_mu(y, t),
        lambda y, t: t * log(1 + 4 * y),
    ),
    "cs-rk": (
        lambda y, t: hard_spheres(y) - 4 * t * y / (1 + 4 * y),
        lambda y, t: (3 - y) / (1 - y) ** 3 + log(y) + rk_mu(y, t),
        lambda y, t: t * log(1 + 4 * y),
    ),
    "dieterici": (
        lambda y, t: exp(-4 * t * y) / (1 - 4 * y),
        lambda y, t: exp(-4 * t * y) / (1 - 4 * y) + ei(-4 * t * y) - exp(-t) * ei(t * (1 - 4 * y)),
        lambda y, t: t * exp(-t) * (ei(t) - ei(t * (1 - 4 * y))),
    ),
    "cs-dieterici": (
        lambda y, t: hard_spheres(y) * exp(-4 * t * y),
        lambda y, t: (
            (4 * t / (1 - y) + (4 - 4 * y + 3 * y**2 - y**3) / (1 - y) ** 3) * exp(-4 * t * y)
            + ei(-4 * t * y)
            - 8 * t * (2 * t + 1) * exp(-4 * t) * ei(4 * t * (1 - y))
        ),
        lambda y, t: cs_dieterici_f(y, t) - cs_dieterici_f(0, t),
    ),
}


@pytest.mark.parametrize("beta", ["-0.3", "0.37", "1.25"])
@pytest.mark.parametrize("name", FAMILIES)
@mp.workdps(50)
def test_closed_forms(cli, name, beta):
    """eoscli's answers serve only as the starting points of the search."""
    z, mu, attraction = FAMILIES[name]
    start = cli(f"critical --eos {name}")
    y_c, t_c = findroot(
        [lambda y, t, n=n: diff(lambda x: x * z(x, t), y, n) for n in (1, 2)],
        (start.number("y_c"), start.number("lambda")),
    )
    found = cli(f"vle --eos {name}:beta={beta} --tr 0.45,0.7,0.95,0.9999,0.99999999 --digits 17")
    for row in found.rows:
        Tr, P_r, rho_l, rho_v, dH = map(float, row.values())
        t = t_c * mpf(Tr) ** -(1 + mpf(beta))
        y_l, y_v = findroot(
            [lambda a, b, t=t: a * z(a, t) - b * z(b, t), lambda a, b, t=t: mu(a, t) - mu(b, t)],
            (rho_l * y_c, rho_v * y_c),
        )
        h_l, h_v = (z(y, t) - 1 - (1 + mpf(beta)) * attraction(y, t) for y in (y_l, y_v))
        expected = [Tr * y_v * z(y_v, t) / (y_c * z(y_c, t_c)), y_l / y_c, y_v / y_c, Tr * (h_v - h_l)]
        assert y_l > y_v * (1 + 1e-5)
        assert [P_r, rho_l, rho_v, dH] == close([float(x) for x in expected], 1e-9 if Tr <= 0.9999 else 1e-6)


@pytest.mark.parametrize(("name", "same"), [("berthelot", "vdw:beta=1"), ("fox", "vdw:beta=0.5")])
def test_named_members(cli, name, same):
    assert cli(f"vle --eos {name}").out == cli(f"vle --eos {same}").out
