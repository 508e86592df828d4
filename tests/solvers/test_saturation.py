"""Coexistence at the places where other tools have failed their users, and over every bundled fluid."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import PROPANE, SATURATION_COLUMNS, close

import eoscli
from eoscli.reading.specs.bundled import fluid_stems

FAMILIES = ["vdw", "cs-vdw", "rk", "cs-rk", "dieterici", "cs-dieterici", "rk-dieterici", "cs-rk-dieterici"]
CUBICS = ["berthelot", "fox", "srk", "pr", "pr78", "martin", "patel-teja", "als", "pr-fitted"]
WATER = "Tc=647.096,Pc=22.064e6"
KNOWN = {
    "just under Pc": (
        f"{PROPANE} -P 4250200",
        {"T_K": [369.876357837], "rho_l_mol_m3": [4583.762404], "rho_v_mol_m3": [4410.463928]},
    ),
    "cold end": (f"{PROPANE} --tr 0.1", {"P_sat_Pa": [5.868570779e-24], "rho_l_mol_m3": [17459.90052]}),
    "near Tc": (
        f"{PROPANE} --tr 0.999999",
        {"rho_l_mol_m3": [4511.031144], "rho_v_mol_m3": [4482.494722], "dH_vap_J_mol": [38.2673769]},
    ),
    "at Tc": (
        f"{PROPANE} --tr 1",
        dict(zip(SATURATION_COLUMNS, [[4251200], [4496.753171], [4496.753171], [0]], strict=True)),
    ),
    "boiling points": (
        f"{WATER},omega=0.3443 -P 110bar,111bar,112bar",
        {"T_K": [590.1375481, 590.8182170, 591.4942677]},
    ),
    "Twu": (
        "Tc=378.59,Pc=3609000 --eos rk:alpha=twu,L=0.5319,M=0.9254,N=1.6535 --tr 0.99",
        {"P_sat_Pa": [3365794.847]},
    ),
    "measured Zc is not zeta_c": (
        f"{WATER},omega=0.344,Zc=0.229 --eos patel-teja -T 373.15",
        {"P_sat_Pa": [94979.492], "rho_l_mol_m3": [44952.604]},
    ),
    "negative omega": (
        "Tc=5.1953,Pc=228320,omega=-0.3836 -T 4.2",
        {"P_sat_Pa": [104443.8058], "rho_l_mol_m3": [36376.10732]},
    ),
    "no shift": (f"{PROPANE} -T 300", {"P_sat_Pa": [997429.7988], "rho_l_mol_m3": [11535.2575]}),
    "sign of the shift": (
        f"{PROPANE} --eos pr:shift=-3.735e-6 -T 300",
        {"P_sat_Pa": [997429.7988], "rho_l_mol_m3": [11058.79818]},
    ),
}


@pytest.mark.parametrize(("arguments", "expected"), KNOWN.values(), ids=KNOWN)
def test_known_values(cli, arguments, expected):
    found = cli(f"vle {arguments}")
    for column, values in expected.items():
        assert found[column] == close(values, 1e-8), column  # they have eight digits or more


def assert_whole_curve(model, Tr):
    curve = eoscli.saturation(model, Tr=Tr)
    assert np.isfinite([curve.P, curve.rho_l, curve.rho_v, curve.dH_vap]).all()
    assert (np.diff(curve.P) > 0).all() and (np.diff(curve.rho_v) > 0).all()
    assert (curve.rho_l > curve.rho_v)[Tr < 1].all() and (curve.dH_vap > 0)[Tr < 1].all()
    assert eoscli.saturation(model, P=curve.P).T == close(curve.T, 1e-12)


@pytest.mark.parametrize("name", FAMILIES + CUBICS)
def test_every_fluid_has_a_whole_curve(name):
    assert len(fluid_stems()) == 131
    for fluid in fluid_stems():
        assert_whole_curve(eoscli.load(fluid, name), np.append(np.linspace(0.3, 0.99, 24), [1 - 1e-4, 1 - 1e-8, 1]))


def test_sweep_has_no_holes():
    model = eoscli.load("Tc=378.59,Pc=3609000", "rk:alpha=twu,L=0.5319,M=0.9254,N=1.6535")
    assert_whole_curve(model, np.linspace(0.2, 1, 500))


@settings(max_examples=60)
@given(st.sampled_from(FAMILIES), st.floats(-0.5, 1.6), st.floats(2, 2000), st.floats(1e5, 1e8))
def test_any_family_has_a_whole_curve(family, beta, Tc, Pc):
    assert_whole_curve(eoscli.load(f"Tc={Tc},Pc={Pc}", f"{family}:beta={beta}"), np.linspace(0.3, 1, 15))


def test_a_point_does_not_depend_on_its_neighbours():
    model = eoscli.load("methane", "cs-rk")
    Tr = np.random.default_rng(1).uniform(0.1, 1, 20_000)
    together = eoscli.saturation(model, Tr=Tr)
    for row in (0, 8191, 8192, 19_999):
        assert together.P[row] == close(eoscli.saturation(model, Tr=Tr[row]).P, 1e-13)


def test_van_der_waals_near_the_critical_point(cli):
    """Its series: rho_r = 1 +- 2 sqrt(t) + 2t/5 and P_r = 1 - 4t, with t = 1 - Tr."""
    t = 2.0**-40
    found = cli(f"vle --eos vdw --tr {1 - t!r} --digits 17")
    assert found.number("rho_l_r") - 1 == close(2 * t**0.5 + 0.4 * t, 1e-8)
    assert found.number("rho_v_r") - 1 == close(-2 * t**0.5 + 0.4 * t, 1e-8)
    assert found.number("P_r") == close(1 - 4 * t, 1e-15)


def test_van_der_waals_spinodals(cli):
    """They obey 4 Tr = rho_r (3 - rho_r)^2 and P_r = rho_r^2 (3 - 2 rho_r)."""
    found = cli("vle --eos vdw --tr 0.2,0.6,0.99,1 --with spinodal")
    for phase in "lv":
        rho = found[f"rho_spin_{phase}_r"]
        assert rho * (3 - rho) ** 2 == close(4 * found["T_r"], 1e-10)
        assert found[f"P_spin_{phase}_r"] == close(rho**2 * (3 - 2 * rho), 1e-9)
    assert (found["rho_spin_l_r"] > 1)[:3].all() and (found["rho_spin_v_r"] < 1)[:3].all()


def test_pressure_next_to_a_minimum_of_the_curve_is_found():
    """The published Guggenheim-Dieterici pressure of dodecane turns upwards below Tr = 0.87."""
    model = eoscli.load("dodecane", "guggenheim-dieterici")
    curve = eoscli.saturation(model, Tr=np.linspace(0.86, 0.88, 401))
    lowest = curve.P.argmin()
    assert 0 < lowest < 400
    assert eoscli.saturation(model, P=curve.P[lowest + 2 :]).Tr == close(curve.Tr[lowest + 2 :], 1e-9)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (f"{PROPANE} --tr 1.01", "Tc = 369.89 K"),
        (f"{PROPANE} -T 300,400", "--skip-missing"),
        (f"{PROPANE} -P 43bar", "Pc = 42.512 bar"),
        (f"{PROPANE} --tr 0.005", "too small for a double"),
        (f"{PROPANE} --eos cs-dieterici --tr 0.01 --with spinodal", "spinodal is too small"),
        ("methane --eos vdw:beta=-2 --tr 0.5", "no two-phase region"),
    ],
)
def test_requests_with_no_answer(cli, arguments, cause):
    cli.has_no_answer(f"vle {arguments}", cause)
