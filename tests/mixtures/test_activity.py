"""The activity models, beyond their reference cases."""

import re

import numpy as np
import pytest
from support import ACTIVITY_MODELS, ROOT, R, close, write

import eoscli

ANTOINE = "antoine: {A: 8.20417, B: 1642.89, C: 230.3, log: 10, P: mmHg, T: degC}"
OWN = f"name: my-ethanol\n{ANTOINE}\ngroups: {{unifac: {{CH3: 1, CH2: 1, OH: 1}}}}\n"


def bound(model, names, z):
    if model in ("margules", "van-laar"):
        first, second = (1.7, 0.9) if names[0] == "ethanol" else (0.9, 1.7)
        model += f":A12={first},A21={second}"
    return eoscli.mix(names, z, model)


def components(model):
    return (
        (["ethanol", "water"], [0.4, 0.6])
        if model in ("margules", "van-laar")
        else (["ethanol", "water", "acetone"], [0.3, 0.5, 0.2])
    )


@pytest.mark.parametrize("model", ACTIVITY_MODELS)
def test_gibbs_duhem_and_order(model):
    names, z = components(model)
    mixture, random = bound(model, names, z), np.random.default_rng(1)
    x, change = random.dirichlet(np.full(len(z), 3), 6), 1e-6 * random.normal(size=(6, len(z)))
    change -= change.mean(axis=1, keepdims=True)
    below, above = (np.log(eoscli.flash(mixture, z=x + side * change, T=330, P=4e5).gamma) for side in (-1, 1))
    assert np.abs((x * (above - below)).sum(axis=1)).max() < 1e-13
    assert model == "raoult" or np.abs(above - below).max() > 1e-7
    forth, back = eoscli.envelope(mixture, T=340), eoscli.envelope(bound(model, names[::-1], z[::-1]), T=340)
    assert back.P == close(forth.P, 1e-10) and back.y[:, ::-1] == close(forth.y, 1e-9)


@pytest.mark.parametrize("model", ACTIVITY_MODELS)
def test_caloric_identities(model):
    mixture, T = bound(model, *components(model)), 330 + np.array([-0.01, 0, 0.01])
    for P in (4e5, 1e3):
        found = eoscli.state(mixture, T=T, P=P)
        assert [(found.h[2] - found.h[0]) / 0.02, 330 * (found.s[2] - found.s[0]) / 0.02] == close(
            [found.cp[1]] * 2, 1e-5
        )
    split = eoscli.state(mixture, P=1e5, quality=0.4)
    assert eoscli.state(mixture, P=1e5, h=split.h).quality == close(0.4, 1e-7)


def test_a_fluid_with_only_antoines_constants(cli):
    write("own.yaml", OWN)
    found = cli("binary own.yaml water --eos unifac -T 70degC -x 0.3,1 --with gamma --units mmHg")
    assert found["P_mmHg"][1] == close(10 ** (8.20417 - 1642.89 / 300.3), 1e-10) and "Antoine" not in found.err
    assert found["gamma1"][0] == close(
        cli("binary ethanol water --eos unifac -T 70degC -x 0.3 --with gamma")["gamma1"], 1e-10
    )
    assert len(cli("binary own.yaml water --eos ideal -P 1atm").rows) > 10
    assert "the sum over its groups" in cli("binary own.yaml water --eos uniquac:tau12=0.9,tau21=0.8 -P 1atm").err
    cli.refuses("binary own.yaml water --eos unifac-dortmund -P 1atm", "no groups for 'my-ethanol'")


def test_no_number_that_the_model_lacks(cli):
    found = cli("flash ethanol water -z 40,60 --eos nrtl -P 1atm -Q 0.5 --with v,w,cv")
    assert [found.cells(name)[1] for name in ("rho_mol_m3", "Z", "v_m3_mol", "w_m_s", "cv_J_mol_K")] == [""] * 5
    assert found["rho_mol_m3"][0] == close(101325 / (R * found["T_K"][0]), 1e-10) and "ChemSep" in found.err
    whole = cli("envelope ethanol water -z 40,60 --eos nrtl")
    assert set(whole.cells("point")) == {"bubble", "dew"} and whole["T_K"].max() == close(514.71, 1e-4)


def test_two_liquids_and_three_phases(cli):
    """Margules's symmetric liquids have ln(x/(1 - x)) = A (2 x - 1)."""
    x = cli("flash 1-butanol water -z 50,50 --eos margules:A12=3,A21=3 -T 300 -P 1bar")["x_water"]
    assert np.log(x / (1 - x)) == close(3 * (2 * x - 1), 1e-9) and x.sum() == close(1, 1e-9)
    assert cli("binary hexane water --eos unifac -P 1atm --azeotropes").number("T_K") == pytest.approx(334.75, abs=0.5)
    phases = cli("flash hexane water ethanol -z 40,50,10 --eos unifac-2 -P 1atm -Q 0.3").cells("phase")
    assert phases == ["vapour", "liquid", "liquid"]


@pytest.mark.parametrize(
    ("model", "names"),
    [("nrtl", "A12,A21"), ("nrtl", "tau12,tau21"), ("wilson", "A12,A21"), ("wilson", "Lambda12,Lambda21"),
     ("uniquac", "A12,A21"), ("uniquac", "tau12,tau21"), ("margules", "A12,A21"), ("van-laar", "A12,A21")],
)  # fmt: skip
def test_fit(cli, model, names):
    data = f"ethanol water --data {ROOT}/examples/ethanol-water.csv -P 1atm"
    found = cli(f"fit {data} --eos {model} --vary {names} -o fitted.yaml")
    assert found.number("AAD_P_pct") < (2 if model == "margules" else 1)
    assert cli(f"compare {data} --eos fitted.yaml")["AAD_P_pct"] == close(found["AAD_P_pct"], 1e-7)
    ends = cli(f"binary ethanol water --eos fitted.yaml -T {found.number('T_inf_K')} -x 0,1 --with gamma")
    assert [ends["gamma1"][0], ends["gamma2"][1]] == close(
        [found.number("gamma1_inf"), found.number("gamma2_inf")], 1e-8
    )
    assert ("A12_stderr_J_mol" in found.header) == (names[0] == "A" and model in ("nrtl", "wilson", "uniquac"))


@pytest.mark.parametrize(
    ("command", "fragment"),
    [
        ("binary ethanol water --eos nrtl:A12=100,A21=200 -T 300", "cal/mol"),
        ("binary ethanol water --eos nrtl:g12=100,g21=200 -T 300", "Huron and Vidal"),
        ("binary ethanol water --eos van-laar:A12=1,A21=-1 -T 300", "opposite signs"),
        ("binary TEG hexane --eos nrtl -T 300", "unifac-dortmund"),
        ("binary nitrogen water --eos unifac -T 300", "no groups for 'nitrogen'"),
        ("binary DMSO pyridine --eos unifac -T 300", "no interaction between"),
        ("flash ethanol water acetone -z 30,30,40 --eos margules -T 300 -P 1bar", "two fluids"),
        ("critical ethanol water -z 50,50 --eos wilson", "no critical point"),
        ("state ethanol water -z 50,50 --eos wilson -T 300 --rho 100", "--rho"),
        ("vle ethanol --eos nrtl", "pure fluid"),
    ],
)
def test_refusals(cli, command, fragment):
    cli.refuses(command, fragment)


@pytest.mark.parametrize(
    ("text", "fragment"),
    [
        (f"name: ethanol\n{ANTOINE.replace('mmHg', 'kPa')}", "boils at"),
        (f"name: mine\nTb: 351.4 K\n{ANTOINE.replace('log: 10', 'log: e')}", "base of the logarithm"),
        (f"name: mine\n{ANTOINE.replace(', T: degC', '')}", "needs T"),
        (f"name: mine\n{ANTOINE}\ngroups: {{unifac: {{CH3: 1, CHO: 1}}}}", "two subgroups"),
    ],
)
def test_faulty_fluids(cli, text, fragment):
    cli.refuses(f"binary {write('own.yaml', text)} water --eos unifac -T 340", fragment)


def test_warnings(cli):
    assert "above its critical temperature" in cli("binary ethane hexane --eos raoult -T 320 -x 0.01").err
    assert "vapour as ideal" in cli("binary propane butane --eos raoult -T 340 -x 0.5").err
    assert not cli("binary benzene toluene --eos raoult -P 1atm").err


def test_the_recipe_for_a_new_activity_model(cli, tmp_path, monkeypatch):
    from eoscli.models.activity import theories

    (source,) = re.findall(r'```python\n("""Porter.*?)```', (ROOT / "docs" / "own-models.md").read_text(), re.DOTALL)
    write("more/porter.py", source)
    monkeypatch.setattr(theories, "__path__", [*theories.__path__, str(tmp_path / "more")])
    found = cli("binary ethanol water --eos theory=porter,A=1.2 -T 340 -x 0.25 --with gamma")
    assert found.number("gamma1") == close(np.exp(1.2 * 0.75**2), 1e-10)
