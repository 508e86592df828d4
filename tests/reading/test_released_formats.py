"""Specs that a release read or wrote must open in every later one."""

import pytest
from support import ROOT, close

FOLDER = ROOT / "tests" / "reading" / "format-1"


@pytest.mark.parametrize("model", ["parts", "typed", "fitted", "fitted-each", "printed", "energy"])
def test_peng_robinson_for_propane(cli, model):
    found = cli("vle -T 300 --with cp", FOLDER / "fluid.yaml", "--eos", FOLDER / f"{model}.yaml")
    assert [found.number("P_sat_Pa"), found.number("rho_l_mol_m3")] == close([997429.7988, 11535.2575], 1e-8)
    assert found.number("cp_l_J_mol_K") > found.number("cp_v_J_mol_K") > 0


def test_coefficients(cli):
    found = cli("vle -T 100 --eos", FOLDER / "coefficients.yaml")
    assert found.number("P_sat_Pa") == close(323767.186, 1e-8)  # argon, by CoolProp


def test_mixture(cli):
    found = cli("flash -T 300 -P 1bar", FOLDER / "mixture.yaml")
    assert found.number("x_R32") == close(0.69761, 1e-5)


def test_fitted_pair(cli):
    command = "binary ethanol water -T 350 -x 0.3 --eos"
    assert cli(command, FOLDER / "fitted-pair.yaml").out == cli(command, "pr:g12=455.46417272,g21=217.966460497").out
