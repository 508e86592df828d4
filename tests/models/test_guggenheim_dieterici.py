from math import exp

import pytest
from support import ROOT, close

FLUIDS = "methane ethane propane butane pentane hexane heptane octane nonane decane ethylene propylene nitrogen CO2 SO2"


@pytest.mark.parametrize(
    ("c", "g", "y_l", "y_v"),
    [
        (10, 0.625744105368, 0.635511546438, 0.135484498113),
        (15, 0.416419433318, 0.925197049682, 0.0456941976437),
        (100, 0.294655968311, 0.99999999994, 0.00456839819689),
        (1e6, 0.281494878336, 1, 4.34820278194e-7),
    ],
)
def test_universal_curve(cli, c, g, y_l, y_v):
    """With c = 4a/(bRT) and g = P a/(RT)^2, down to a liquid that lies at its pole in double precision."""
    Tr = 9 / c
    found = cli(f"vle --eos dieterici:repulsion=guggenheim --tr {Tr}")
    P_r = g * Tr**2 / (243 / 16 * exp(-3))
    assert [found.number(x) for x in ("P_r", "rho_l_r", "rho_v_r")] == close([P_r, 3 * y_l, 3 * y_v], 1e-10)


def test_published_model_warns_and_has_a_gap_below_tc(cli):
    found = cli("vle ethane --eos guggenheim-dieterici")
    assert "true equilibrium" in found.err and "left out 1 row" in found.err
    assert list(found["T_r"][-2:]) == [0.9, 1]
    assert "true equilibrium" in cli("fit ethane --eos guggenheim-dieterici --vary shift --to rho_l").err
    cli("vle ethane --eos guggenheim-dieterici --tr 0.938")
    cli.has_no_answer("vle ethane --eos guggenheim-dieterici --tr 0.940", "no two-phase region")


def test_refit_meets_its_targets(cli):
    data = ROOT / "examples" / "papers" / "checoni" / "data.csv"
    found = cli(f"compare {FLUIDS} --eos guggenheim-dieterici-refit --data", data)
    (mean,) = [row for row in found.rows if row["fluid"] == "mean"]
    assert (mean["n"], mean["missed"]) == ("600", "0")
    assert float(mean["AAD_P_sat_pct"]) <= 3.5 and float(mean["AAD_rho_l_pct"]) <= 2.5
    assert "30-45 %" in found.err


def test_refit_warns_outside_its_range(cli):
    assert "holds for omega from 0.01 to 0.49" in cli("vle ethanol --eos guggenheim-dieterici-refit").err
    assert "holds for T_r from 0.3" in cli("vle propane --eos guggenheim-dieterici-refit --tr 0.25").err
