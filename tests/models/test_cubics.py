import pytest
from support import PROPANE, close


def resolved(cli, model, fluid):
    return {row["parameter"]: float(row["value"] or "nan") for row in cli(f"models {model} --fluid {fluid}").rows}


R_MARTIN = (1 / 8 - (0.857 * 0.276 - 0.1674)) / (0.857 * 0.276 - 0.1674)
R_PATEL_TEJA = (1 - 3 * 0.269) / 0.06510302578


@pytest.mark.parametrize(
    ("model", "k"),
    [
        ("vdw", [0, 0, 0, 0]),
        ("srk", [1, 0, 0, 0]),
        ("pr", [2, -1, 0, 0]),
        ("martin", [2 * R_MARTIN, R_MARTIN**2, 0, 0]),
        ("patel-teja:zeta_c=0.269", [1 + R_PATEL_TEJA, -R_PATEL_TEJA, 0, 0]),
        ("als:B1=0.08,B2=0.04,B3=0.16", [1.5, -1, 0, 0]),
        ("pi:k1=1,k4=0.2", [1, 0, 0, 0.2]),
    ],
)
def test_volume_function_is_shown(cli, model, k):
    values = resolved(cli, model, f"{PROPANE},Zc=0.276")
    assert [values[f"k{n}"] for n in range(1, 5)] == close(k, 1e-9)


@pytest.mark.parametrize(
    ("omega", "m"),
    [
        (0.491, 0.37464 + 1.54226 * 0.491 - 0.26992 * 0.491**2),
        (0.6, 0.379642 + 1.48503 * 0.6 - 0.164423 * 0.6**2 + 0.016666 * 0.6**3),
    ],
)
def test_pr78_changes_its_correlation_for_heavy_fluids(cli, omega, m):
    assert resolved(cli, "pr78", f"propane:omega={omega}")["m"] == close(m, 1e-11)


def test_general_volume_function_holds_peng_robinson(cli):
    assert cli("vle propane --eos pr:attraction=pi,k1=2,k2=-1").out == cli("vle propane").out


def test_volume_function_that_vanishes_is_refused(cli):
    cli.refuses("vle methane --eos pi:k1=-2", "vanishes at eta = 0.5")


@pytest.mark.parametrize("model", ["pr", "cs-dieterici", "kihara"])
def test_shift_moves_only_the_volumes(cli, model):
    plain, shifted = (cli(f"vle ethane --eos {model}:shift={x}cm3/mol --tr 0.5,0.9") for x in (0, 3))
    for column in ("P_sat_Pa", "dH_vap_J_mol"):
        assert shifted[column] == close(plain[column], 1e-11)
    for column in ("rho_l_mol_m3", "rho_v_mol_m3"):
        assert 1 / shifted[column] == close(1 / plain[column] - 3e-6, 2e-11)


def test_shift_without_its_unit_is_refused(cli):
    cli.refuses("vle methane --eos pr:shift=3.7", "implausible", "cm3/mol")
