import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import PROPANE, R, close

import eoscli


def test_phases_in_the_order_asked_for(cli):
    found = cli(f"state {PROPANE} -T 400,300 -P 50bar,1bar")
    assert found.header == "T_K,P_Pa,phase,rho_mol_m3,Z,ln_phi,h_res_J_mol,s_res_J_mol_K,cp_res_J_mol_K,cp_J_mol_K"
    assert list(zip(found["T_K"], found["P_Pa"], found.cells("phase"), strict=True)) == [
        (400, 5e6, "supercritical"),
        (400, 1e5, "vapour"),
        (300, 5e6, "liquid"),
        (300, 1e5, "vapour"),
    ]
    assert found.cells("cp_J_mol_K") == [""] * 4  # this fluid has no ideal-gas heat capacity


def test_isotherm_with_its_loop(cli):
    """Van der Waals at Tr = 0.85: coexistence at rho_r = 0.32 and 1.81, spinodals at 0.58 and 1.49."""
    rho_r = np.array([0.2, 0.45, 1, 1.6, 2])
    rho = rho_r * 4251200 / (0.375 * R * 369.89)
    found = cli(f"state {PROPANE} --eos vdw -T {0.85 * 369.89} --rho {','.join(map(str, rho))}")
    assert found.cells("phase") == ["vapour", "metastable", "unstable", "metastable", "liquid"]
    assert found["P_Pa"] == close(4251200 * (8 * 0.85 * rho_r / (3 - rho_r) - 3 * rho_r**2), 1e-10)


def test_fugacity_is_empty_under_tension(cli):
    (row,) = cli(f"state {PROPANE} -T 250 --rho 12000").rows
    assert float(row["P_Pa"]) < 0 and row["ln_phi"] == row["s_res_J_mol_K"] == "" and float(row["h_res_J_mol"]) < 0


def test_heat_capacity_is_empty_at_the_critical_point(cli):
    (row,) = cli(f"state {PROPANE} -T 369.89 -P 4251200").rows
    assert float(row["rho_mol_m3"]) == close(4496.753171, 1e-9) and row["cp_res_J_mol_K"] == ""


@pytest.mark.parametrize(("fluid", "cp"), [("argon", 2.5 * R), ("nitrogen", 29.124), ("CO2", 37.13), ("water", 33.59)])
def test_ideal_gas_heat_capacity(cli, fluid, cp):
    """At 298.15 K, as in the JANAF tables."""
    assert cli(f"state {fluid} -T 298.15 -P 1").number("cp_J_mol_K") == close(cp, 2e-3)


def test_heat_capacity_is_not_extrapolated(cli):
    found = cli("state methane -T 5000 -P 1bar")
    assert found.cells("cp_J_mol_K") == [""] and "range of cp_ideal" in found.err


def test_density_beyond_close_packing(cli):
    cli.has_no_answer("state methane -T 300 --rho 1e6", "close packing")


@given(st.floats(0.3, 4), st.floats(-8, 2))
def test_stable_phase_is_the_root_of_lowest_fugacity(Tr, log_Pr):
    """Against the roots of Redlich and Kwong's cubic in Z."""
    Pr, cube_root = 10**log_Pr, 2 ** (1 / 3) - 1
    A, B = Pr / Tr**2.5 / (9 * cube_root), Pr / Tr * cube_root / 3
    Z = np.array([root.real for root in np.roots([1, -1, A - B - B * B, -A * B]) if root.imag == 0 and root.real > B])
    ln_phi = Z - 1 - np.log(Z - B) - A / B * np.log1p(B / Z)
    found = eoscli.state(eoscli.load(PROPANE, "rk"), T=Tr * 369.89, P=Pr * 4251200)
    assert found.ln_phi == pytest.approx(ln_phi.min(), abs=1e-8)
