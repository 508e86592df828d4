from math import pi, sqrt

import numpy as np
import pytest
from support import ROOT, close

PUBLISHED = ROOT / "examples" / "papers" / "lago" / "published.yaml"
TABLE_2 = {  # T in K: liquid density in mol/L, and P in MPa
    "ethane": {100: (21.10, 1.7e-6), 120: (20.35, 1e-4), 150: (19.37, 0.005), 180: (18.46, 0.06),
               210: (17.60, 0.335), 230: (17.03, 0.824), 240: (16.76, 1.232)},
    "CO2": {225.34: (25.53, 0.71), 236.61: (25.06, 1.15), 247.87: (24.58, 1.79), 259.14: (24.18, 2.73),
            270.41: (23.70, 4.08)},
    "benzene": {326.12: (10.70, 0.036), 344.49: (10.54, 0.077), 362.84: (10.39, 0.15), 381.24: (10.23, 0.27),
                413.4: (9.96, 0.68), 445.78: (9.69, 1.49)},
}  # fmt: skip


@pytest.mark.parametrize("fluid", TABLE_2)
def test_table_2(cli, fluid):
    """The densities agree. The paper's pressures are e or more times those of true equilibrium."""
    rho_l, P = np.array(list(TABLE_2[fluid].values())).T
    found = cli(f"vle {fluid} -T {','.join(map(str, TABLE_2[fluid]))} --units mol/L,MPa --eos", PUBLISHED)
    assert found["rho_l_mol_L"] == close(rho_l, 0.003)
    assert ((P / found["P_sat_MPa"] > 2.65) & (P / found["P_sat_MPa"] < 3.45)).all()


@pytest.mark.parametrize(
    ("fluid", "expected"),
    [
        ("ethane", [412.237357477, 7489.85702705, 12057139.0134]),
        ("CO2", [424.390194044, 11130.1701297, 18903907.7683]),
        ("benzene", [736.967929587, 4796.12902484, 16636729.1919]),
    ],
)
def test_predicted_critical_points(cli, fluid, expected):
    found = cli(f"critical {fluid} --eos", PUBLISHED)
    assert [found.number(x) for x in ("T_c_K", "rho_c_mol_m3", "P_c_Pa")] == close(expected, 2e-11)


@pytest.mark.parametrize(
    ("core", "expected"),
    [
        ("core=point", [1.610638431, 0.337726370442, 0.235540526428]),
        ("elongation=0.3", [1.40395125982, 0.241001547863, 0.152853512731]),
        ("elongation=0.6", [1.298917218, 0.187806277701, 0.114572605303]),
        ("elongation=0.8", [1.25555514347, 0.163811704568, 0.0989990397882]),
    ],
)
def test_critical_points_in_molecular_units(cli, core, expected):
    found = cli(f"vle --eos kihara:{core} --tr 1 --with molecular")
    assert [found.number(x) for x in ("T_star", "n_l_star", "P_star")] == close(expected, 1e-9)


def test_convex_core_holds_the_hexagon(cli):
    convex = cli(f"vle --eos kihara:core=convex,R_c={0.75 * 0.68},S_c={3 * sqrt(3) * 0.68**2},V_c=0")
    assert convex["P_r"] == close(cli("vle --eos kihara:core=hexagon,elongation=0.68")["P_r"], 1e-11)


def test_impossible_convex_core(cli):
    cli.refuses(f"vle --eos kihara:core=convex,R_c=0.1,S_c={4 * pi},V_c=0", "no convex body")


def test_warning_above_the_real_critical_point(cli):
    assert "no liquid" not in cli("vle ethane --eos kihara -T 300").err
    assert "no liquid above 305.3" in cli("vle ethane --eos kihara -T 320").err


def test_fluid_without_parameters(cli):
    cli.refuses("vle methane --eos kihara", "--eos kihara:epsilon_k=VALUE,sigma_angstrom=VALUE", "eoscli fit methane")
