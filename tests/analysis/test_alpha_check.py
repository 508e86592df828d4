import pytest
from support import close


def failures(cli, arguments):
    found = cli(f"alpha {arguments} --check")
    assert found.header == "condition,holds,T_r_from,T_r_to,worst"
    return {
        row["condition"]: [float(row[column]) for column in ("T_r_from", "T_r_to", "worst")]
        for row in found.rows
        if row["holds"] == "false"
    }


@pytest.mark.parametrize("m", [0.1, 0.6, 1.4])
def test_soave_has_a_minimum(cli, m):
    found = failures(cli, f"--eos srk:m={m}")
    assert list(found) == ["alpha' <= 0"]
    assert found["alpha' <= 0"][0] == close((1 + 1 / m) ** 2, 1e-9)


def test_boston_mathias_jumps_at_tc(cli):
    assert failures(cli, "--eos srk:alpha=boston-mathias,m=0.6")["alpha'' continuous at Tc"] == close(
        [1, 1, -0.3], 1e-9
    )


def test_generalized_twu_fails_just_above_tc(cli):
    start, _, worst = failures(cli, "hexane --eos srk:alpha=twu-generalized --tr 0.5:1.5:2")["alpha''' <= 0"]
    assert start == close(1, 1e-9) and worst > 0


def test_twu_sets(cli):
    assert not failures(cli, "--eos pr:alpha=twu,L=0.7455,M=0.9133,N=0.761")
    assert "alpha' <= 0" in failures(cli, "--eos pr:alpha=twu,L=0.5,M=1.2,N=2")
