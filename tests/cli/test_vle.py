import numpy as np
import pytest
from support import PROPANE, R, close


def test_default_grid_runs_from_the_triple_point(cli):
    found = cli("vle methane")
    assert found.header == "T_r,T_K,P_sat_Pa,rho_l_mol_m3,rho_v_mol_m3,dH_vap_J_mol"
    assert found.err.count("\n") == 1 and "--eos best" in found.err
    assert found["T_r"] == close(np.arange(10, 21) / 20, 1e-15)
    assert cli("vle propane")["T_r"][0] == 0.25 and cli(f"vle {PROPANE}")["T_r"][0] == 0.5


def test_reduced_with_and_without_a_fluid(cli):
    """Van der Waals at Tr = 0.9, as in the textbooks."""
    for command in ("vle --eos vdw", "vle water --eos vdw --reduced"):
        found = cli(f"{command} --tr 0.9 --digits 4")
        assert found.out == "T_r,P_r,rho_l_r,rho_v_r,dH_vap_RTc\n0.9,0.647,1.657,0.4257,1.809\n"
    cli.refuses("vle", "needs a fluid")
    cli.refuses("vle --eos vdw -T 300", "needs a fluid")


def test_several_fluids_and_models(cli):
    found = cli("vle argon water --eos srk --eos vdw:beta=0.7 --tr 0.8")
    assert [(row["fluid"], row["eos"]) for row in found.rows] == [
        (fluid, eos) for fluid in ("argon", "water") for eos in ("srk", "vdw:beta=0.7")
    ]
    assert found["P_sat_Pa"][3] == cli("vle water --eos vdw:beta=0.7 --tr 0.8").number("P_sat_Pa")


def test_skip_missing_says_how_many_and_why(cli):
    found = cli(f"vle {PROPANE} -T 400,300,500 --skip-missing")
    assert list(found["T_K"]) == [300]
    assert "left out 2 rows" in found.err and "above the critical temperature" in found.err


def test_warning_below_the_triple_point(cli):
    assert "triple point, 273.16 K" in cli("vle water -T 250").err
    assert "triple" not in cli("vle water -T 273.16").err and cli("vle water -T 250 --quiet").err == ""


def test_extras(cli):
    found = cli("vle propane -T 299.99,300,300.01 --with Z,dS_vap,dP_dT,cp")
    row = {column: found[column][1] for column in found.header.split(",")}
    assert row["dP_dT_Pa_K"] == close((found["P_sat_Pa"][2] - found["P_sat_Pa"][0]) / 0.02, 1e-7)
    assert row["dS_vap_J_mol_K"] == close(row["dH_vap_J_mol"] / 300, 1e-11)
    for phase in "lv":
        rho = row[f"rho_{phase}_mol_m3"]
        assert row[f"Z_{phase}"] == close(row["P_sat_Pa"] / (rho * R * 300), 1e-11)
        assert row[f"cp_{phase}_J_mol_K"] == close(cli(f"state propane -T 300 --rho {rho}").number("cp_J_mol_K"), 1e-9)


def test_what_diverges_at_the_critical_point_is_empty(cli):
    (row,) = cli("vle propane --tr 1 --with Z,dS_vap,dP_dT,cp,spinodal").rows
    assert [column for column, cell in row.items() if not cell] == ["cp_l_J_mol_K", "cp_v_J_mol_K"]
    assert row["rho_spin_l_mol_m3"] == row["rho_spin_v_mol_m3"] == row["rho_l_mol_m3"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--eos srkk", "Did you mean 'srk'?"),
        ("--eos vdw:bta=1", "Did you mean 'beta'?"),
        ("--eos pr:omega=0.2", "constant of the fluid"),
        ("--eos srk:alpha=twu", "has no L, M, N"),
        ("--with entropy", "unknown extra"),
        ("--with molecular", "molecular theory"),
        ("--units bar,Pa", "both for pressure"),
        ("--format xml", "not a format"),
        ("-o a.xls", "cannot be written"),
        ("--plot a.gif", ".png, .svg or .pdf"),
    ],
)
def test_bad_options(cli, options, cause):
    cli.refuses(f"vle methane {options}", cause)
