import numpy as np
import pytest
from support import PROPANE, ROOT, close, write

NEAU = ROOT / "examples" / "papers" / "neau"
# Propane by Peng-Robinson at 300 K has P = 997429.7988 Pa and rho_l = 11535.2575 mol/m3.
DATA = f"T_K,P_sat_Pa,rho_l_mol_m3\n300,{997429.7988 / 1.02},{11535.2575 / 0.9}\n300,{997429.7988 / 0.96},\n380,5e6,\n"


def means(found):
    return {row["eos"]: row for row in found.rows if row["fluid"] == "mean"}


def test_aad_and_missed_points(cli):
    found = cli(f"compare {PROPANE} --data", write("data.csv", DATA))
    assert found.header == "fluid,eos,n,missed,AAD_P_sat_pct,AAD_rho_l_pct,AAD_rho_v_pct,AAD_dH_vap_pct,AAD_cp_l_pct"
    assert [found.number(x) for x in ("n", "missed", "AAD_P_sat_pct", "AAD_rho_l_pct")] == close([2, 1, 3, 10], 1e-7)
    assert found.cells("AAD_rho_v_pct") == [""] and "missed 1 row" in found.err


def test_points(cli):
    found = cli(f"compare {PROPANE} --points --data", write("data.csv", DATA))
    assert found.header == "fluid,eos,T_K,property,unit,data,model,deviation_pct"
    assert found.cells("property") == ["P_sat"] * 3 + ["rho_l"]
    assert sorted(found["deviation_pct"][[0, 1, 3]]) == close([-10, -4, 2], 1e-7)
    assert found.rows[2]["model"] == found.rows[2]["deviation_pct"] == ""


def test_mean_and_median(cli):
    found = cli("compare methane water ethanol")
    assert found.cells("fluid")[3:] == ["mean", "median"]
    aads = found["AAD_rho_l_pct"]
    assert aads[3:] == close([aads[:3].mean(), np.median(aads[:3])], 1e-11)


def test_range_of_temperatures(cli):
    T = cli("compare propane --points --tr-range 0.6:0.8")["T_K"] / 369.89
    assert 0.6 - 1e-6 <= T.min() < 0.62 and 0.78 < T.max() <= 0.8 + 1e-6
    cli.refuses("compare propane --tr-range 0.1:0.2", "no point")


def test_fluid_without_data(cli):
    cli.refuses(f"compare {PROPANE}", "--data FILE")


def test_pr_fitted_meets_its_targets(cli):
    found = means(cli("compare all --eos pr --eos pr-fitted"))
    columns = [f"AAD_{name}_pct" for name in ("P_sat", "rho_l", "rho_v", "dH_vap")]
    assert [float(found["pr"][x]) for x in columns] == close([4.7, 6.7, 5.3, 2.5], 0.02)  # known to two digits
    assert (np.array([float(found["pr-fitted"][x]) for x in columns]) <= [0.6, 2.8, 1.1, 1.4]).all()
    assert (found["pr-fitted"]["n"], found["pr-fitted"]["missed"]) == (str(131 * 30), "0")


@pytest.mark.parametrize(
    ("fluid", "expected"),
    [
        ("methane:Tc=190.40,Pc=46.0bar,omega=0.011", [1.39, 0.88, 1.22, 0.75]),
        ("hexane:Tc=507.50,Pc=30.1bar,omega=0.299", [1.25, 0.11, 0.16, 0.55]),
        ("methanol:Tc=512.60,Pc=80.9bar,omega=0.556", [5.85, 5.22, 3.80, 0.36]),
        ("water:Tc=647.30,Pc=221.2bar,omega=0.344", [7.49, 7.27, 5.09, 0.52]),
    ],
)
def test_neau_table_4(cli, fluid, expected):
    models = [f"--eos={NEAU}/{name}.yaml" for name in ("soave-omega", "twu-omega", "soave-m", "twu-lmn")]
    found = cli(f"compare {fluid} --data", NEAU / "data.csv", *models)
    assert found["AAD_P_sat_pct"] == pytest.approx(expected, abs=0.0051)
