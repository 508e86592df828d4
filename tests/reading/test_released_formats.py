"""Specs that a release read or wrote must open in every later one. Each model here is Peng-Robinson for propane."""

import pytest
from support import ROOT, close

FOLDER = ROOT / "tests" / "reading" / "format-1"


@pytest.mark.parametrize("model", ["parts", "typed", "fitted", "fitted-each"])
def test_format_1(cli, model):
    found = cli("vle -T 300 --with cp", FOLDER / "fluid.yaml", "--eos", FOLDER / f"{model}.yaml")
    assert [found.number("P_sat_Pa"), found.number("rho_l_mol_m3")] == close([997429.7988, 11535.2575], 1e-8)
    assert found.number("cp_l_J_mol_K") > found.number("cp_v_J_mol_K") > 0
