"""Models that a user types as formulas."""

import pytest
from support import SATURATION_COLUMNS, close, write

CS_RK = "(1 + y + y^2 - y^3)/(1 - y)^3 - theta*eta/(1 + eta)"
# A narrow second well at high density: a second loop once the fluid is cold enough
TWO_LOOPS = "1/(1 - eta) - theta*eta - 0.12*theta*eta*exp(-((eta - 0.7)/0.05)^2)"


@pytest.mark.parametrize(
    ("spec", "same"),
    [
        (f"z: {CS_RK}\neta_max: 4\nalpha: Tr**-0.5", "cs-rk"),
        (f"z: {CS_RK}\nalpha: 1/sqrt(Tr)", "cs-rk"),
        ("z: exp(-theta*eta)/(1 - eta)\neta_max: 1", "dieterici"),
        (
            "z: 1/(1 - eta) - theta*eta/(1 + k*eta)\nalpha: soave\n"
            "parameters: {k: 1, m: 0.48 + 1.574*omega - 0.176*omega^2}",
            "srk",
        ),
        ("base: srk\nalpha: (1 + m*(1 - sqrt(Tr)))**2", "srk"),
    ],
)
def test_formula_equals_the_bundled_model(cli, spec, same):
    write("mine.yaml", spec)
    typed, bundled = (cli(f"vle hexane --eos {eos} --tr 0.2,0.5,0.9,0.9999,1") for eos in ("mine.yaml", same))
    for column in SATURATION_COLUMNS:
        assert typed[column] == close(bundled[column], 1e-9)
    typed, bundled = (cli(f"state hexane --eos {eos} -T 300,600 -P 1bar,90bar") for eos in ("mine.yaml", same))
    assert typed["cp_res_J_mol_K"] == close(bundled["cp_res_J_mol_K"], 1e-9)


@pytest.mark.parametrize(
    ("spec", "cause"),
    [
        ("z: 1/(1 - eta) + theta*eta", "no critical point"),
        ("z: 2/(1 - eta) - theta*eta", "no ideal-gas limit"),
        ("z: 1/(1 - eta) - thetta*eta", "unknown name 'thetta'. Did you mean 'theta'?"),
        ("z: 1/(1 - eta) - theta*eta/Tr", "'Tr' cannot be used here"),
        ("z: 1/(1 - eta) - theta*eta\neta_max: 4", "pole at eta = 1"),
        ("z: 1 + eta^2 - theta*eta", "no pole"),
        ("z: 1/(1 - eta) - theta*eta\nalpha: 2/Tr", "must be 1 at Tr = 1"),
        ("z: 1/(1 - eta) - theta*eta*k\nparameters: {k: 2*j, j: k}", "in a loop"),
        ("z: 1/(1 - eta) - theta*eta\nrepulsion: vdw", "does not apply"),
    ],
)
def test_faulty_model_is_refused(cli, spec, cause):
    write("mine.yaml", spec)
    cli.refuses("vle methane --eos mine.yaml", "mine.yaml:", cause)


def test_several_loops_are_solved(cli):
    write("mine.yaml", f"z: {TWO_LOOPS}\neta_max: 1")
    row = cli("vle methane --eos mine.yaml --tr 0.7")
    T, P = row.number("T_K"), row.number("P_sat_Pa")
    phases = cli(f"state methane --eos mine.yaml -T {T} -P {P * (1 + 1e-9)},{P * (1 - 1e-9)}")
    assert phases["rho_mol_m3"] == close([row.number("rho_l_mol_m3"), row.number("rho_v_mol_m3")], 1e-7)
    assert phases["ln_phi"][0] == pytest.approx(phases["ln_phi"][1], abs=1e-8)
