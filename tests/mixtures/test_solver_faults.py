"""Ordinary uses that once went wrong. The expected values come from a separate solver with the same parameters."""

import numpy as np
import pytest
from support import ROOT, close

import eoscli

FIFTY = ROOT / "tests" / "mixtures" / "fifty-components.yaml"
NO_KIJ = "--eos pr-fitted:kij=0"


def test_split_beside_a_critical_point(cli):
    found = cli("flash water hexane -z 0.17,0.83 -T 498.2 -P 3333600 --eos pr:kij=0")
    assert [found["fraction"][0], *found["x_water"]] == close([0.2637, 0.20375, 0.15791], 2e-4)
    assert cli("flash ammonia butane -z 0.34,0.66 -T 434.9 -P 6101500 --eos pc-saft")["fraction"][0] == close(
        0.8873, 1e-4
    )


@pytest.mark.parametrize("blend", ["Ekofisk", "R407C", "air"])
def test_flash_converges_on_every_point_of_an_envelope(cli, blend):
    curve = cli(f"envelope {blend}")
    found = eoscli.flash(eoscli.mix(blend), T=curve["T_K"], P=curve["P_Pa"])
    assert set(found.index) == set(range(len(curve.rows)))


def test_flash_converges_just_beyond_a_dew_point(cli):
    found = cli(f"flash nitrogen water -z 0.98,0.02 -T 293 -P 117120 {NO_KIJ}")
    assert found.cells("phase") == ["vapour", "liquid"] and found["fraction"][1] < 1e-6


def test_fifty_components(cli):
    assert cli(f"flash {FIFTY} -T 313 -P 69bar")["fraction"][0] == close(0.0289, 2e-3)
    assert cli(f"envelope {FIFTY} -T 313").cells("point") == ["dew", "bubble"]


@pytest.mark.parametrize(
    ("state", "names"),
    [
        ("air -T 300 -P 300bar", ["vapour"]),
        ("Ekofisk -T 20degC -P 200bar", ["vapour"]),
        ("air -T 90 -P 300bar", ["liquid"]),
        (f"CO2 water -z 50,50 -T 25degC -P 100bar {NO_KIJ}", ["liquid", "liquid"]),
        (f"CO2 water -z 50,50 -T 25degC -P 50bar {NO_KIJ}", ["vapour", "liquid"]),
    ],
)
def test_names_of_phases(cli, state, names):
    assert cli(f"flash {state}").cells("phase") == names


def test_boundary_between_two_liquids(cli):
    pair = "g12=305.24+1.5452*T,g21=1019.1-3.7329*T"  # with which they split below 48 degC
    found = cli(f"envelope acetone water -z 0.3,0.7 -P 1atm --eos pr-fitted:{pair}")
    assert found.cells("point") == ["liquids", "bubble", "dew"]


@pytest.mark.parametrize("given", ["-P 1atm", "-T 335"])
def test_two_liquids_boil_where_their_vapour_pressures_add_up(cli, given):
    rows = cli(f"envelope hexane water -z .5,.5 {given} --eos pr-fitted:kij=0.5").rows
    (bubble,) = (row for row in rows if row["point"] == "bubble")
    assert (bubble["x_hexane"], bubble["rho_l_mol_m3"]) == ("0.5", "")
    pure = cli(f"vle hexane water -T {bubble['T_K']} --eos pr-fitted")["P_sat_Pa"]
    assert [float(bubble["P_Pa"]), float(bubble["y_hexane"])] == close([pure.sum(), pure[0] / pure.sum()], 0.015)
    mixture, T, P = eoscli.mix(["hexane", "water"], [1 / 2, 1 / 2], "pr-fitted:kij=0.5"), bubble["T_K"], bubble["P_Pa"]
    beside = eoscli.flash(mixture, T=float(T), P=float(P) * np.array([1 - 1e-7, 1 + 1e-7]))
    assert list(beside.phase) == ["vapour", "liquid", "liquid", "liquid"]


def test_heteroazeotrope(cli):
    found = cli(f"binary toluene water -P 1atm --azeotropes {NO_KIJ}")
    assert found.cells("x1") == found.cells("y1") and found.cells("rho_l_mol_m3") == [""]
    assert found.number("T_K") == pytest.approx(357.3, abs=2) and "heteroazeotrope" in found.err


def test_liquid_that_may_freeze(cli):
    assert "may freeze" in cli("flash nitrogen CO2 -z 0.5,0.5 -T 190 -P 10bar").err
    assert "may freeze" not in cli("flash nitrogen CO2 -z 0.5,0.5 -T 230 -P 50bar").err


@pytest.mark.parametrize(("fluid", "Z"), [("hydrogen", 1.1225), ("helium", 1.0937)])
def test_quantum_gases_far_above_tc(cli, fluid, Z):
    """Z is that of the reference equations."""
    assert cli(f"state {fluid} -T 300 -P 200bar --eos pr-fitted").number("Z") == close(Z, 0.005)
    with_trace = cli(f"flash methane {fluid} -z 0.999,0.001 -T 300 -P 1bar --eos pr-fitted").number("h_res_J_mol")
    assert with_trace == close(cli("state methane -T 300 -P 1bar --eos pr-fitted").number("h_res_J_mol"), 0.01)
    pressures = [cli(f"binary {fluid} hexane -T 320 -x 0.02 --eos pr-fitted:kij={k}")["P_Pa"] for k in (0, 0.3)]
    assert pressures[1] > 1.01 * pressures[0]


def test_flashes_on_a_three_phase_line():
    mixture = eoscli.mix(["R125", "propane"], [0.5, 0.5], "reference")
    T = eoscli.envelope(mixture, P=1e4).T[0]
    offsets = np.outer([1, -1], np.geomspace(1e-14, 1e-7, 20)).ravel()
    assert (np.bincount(eoscli.flash(mixture, T=T * (1 + offsets), P=1e4).index) == 2).all()
    below, above = eoscli.state(mixture, T=[T - 0.01, T + 0.01], P=1e4).h
    found = eoscli.state(mixture, P=1e4, h=(below + above) / 2)
    assert found.phase == "three-phase" and found.T == close(T, 1e-7)


def test_a_value_of_zero_in_an_error(cli):
    cli.has_no_answer("state R410A -U 0 --rho 50", "u = 0 J/mol")


def test_two_liquids_that_mix_again_when_cold_have_a_bubble_point(cli):
    feed = "1-butanol water -z 0.3,0.7 -P 1atm --eos best"
    found = cli(f"envelope {feed}")
    assert found.cells("point")[-2:] == ["bubble", "dew"] and found["T_K"][-2] == pytest.approx(365.85, abs=1)
    assert cli(f"flash {feed} -Q 0")["T_K"] == close([found["T_K"][-2]] * 3, 1e-9)


def test_the_bubble_point_of_three_liquids_is_not_missed_in_silence(cli):
    assert "four phases" in cli("envelope water chloroform glycerol -z 50,26,24 -T 330").err
