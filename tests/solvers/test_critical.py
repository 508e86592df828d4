from math import exp

import pytest
from support import PROPANE, R, close

CONSTANTS = {  # y_c, Z_c, lambda
    "vdw": (1 / 12, 3 / 8, 27 / 8),
    "cs-vdw": (0.130443884192, 0.358956205778, 2.65030676448),
    "rk": (0.0649802624737, 1 / 3, 4.93396245183),
    "cs-rk": (0.0831443692467, 0.315714446922, 4.39890889671),
    "dieterici": (1 / 8, 2 * exp(-2), 4),
    "cs-dieterici": (0.38213188289, 0.254540144368, 2.09325719548),
    "rk-dieterici": (1 / 12, 0.203002924855, 8),
    "cs-rk-dieterici": (0.114626344104, 0.179519646192, 7.0033174059),
    "guggenheim-dieterici": (1 / 3, 81 / 16 * exp(-3), 9 / 4),
}


@pytest.mark.parametrize("name", CONSTANTS)
def test_critical_constants(cli, name):
    y_c, Z_c, lambda_ = CONSTANTS[name]
    found = cli(f"critical {PROPANE} --eos {name}")
    assert found.header == "T_c_K,P_c_Pa,rho_c_mol_m3,Z_c,y_c,lambda,Omega_a,Omega_b,omega"
    Omega_b = 4 * y_c * Z_c
    expected = [369.89, 4251200, 4251200 / (Z_c * R * 369.89), Z_c, y_c, lambda_, lambda_ * Omega_b, Omega_b]
    assert [found.number(column) for column in found.header.split(",")[:-1]] == close(expected, 2e-11)


def test_cells_that_do_not_apply_are_empty(cli):
    assert cli("critical --eos vdw").out.splitlines()[1].startswith(",,,0.375,")
    assert cli("critical ethane --eos kihara").cells("Omega_a") == [""]


def test_patel_teja_outside_the_range_of_the_usual_formula(cli):
    found = cli(f"critical {PROPANE} --eos patel-teja:zeta_c=0.269")
    assert [found.number(x) for x in ("Z_c", "Omega_b", "Omega_a")] == close([0.269, 0.06510302578, 0.5045541977], 1e-9)


@pytest.mark.parametrize("name", [*list(CONSTANTS)[:8], "martin"])
def test_auto_beta_gives_the_acentric_factor(cli, name):
    assert cli(f"critical {PROPANE},Zc=0.276 --eos {name}:beta=auto").number("omega") == close(0.1521, 1e-9)


def test_auto_beta_of_a_simple_fluid(cli):
    rows = {row["parameter"]: row for row in cli("models vdw:beta=auto --fluid argon:omega=0").rows}
    assert float(rows["beta"]["value"]) == pytest.approx(0.440041, abs=5e-7)
