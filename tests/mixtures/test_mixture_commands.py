"""Mixtures on the command line and in Python: amounts, pairs, blends, and what is refused."""

import re

import numpy as np
import pytest
from support import close, write

import eoscli
from eoscli.reading.specs.bundled import blend_names
from eoscli.solvers.mixture import split

FLASH = "-T 230 -P 30bar"
MASSES = np.array([16.0428, 30.06904])


def test_columns(cli):
    headers = {
        "binary methane ethane -T 200": "T_K,P_Pa,x1,y1,rho_l_mol_m3,rho_v_mol_m3",
        "binary R410A -T 250 --mass": "T_K,P_Pa,x1_mass,y1_mass,rho_l_mol_m3,rho_v_mol_m3",
        "envelope R410A -P 1bar": "point,T_K,P_Pa,rho_l_mol_m3,rho_v_mol_m3,x_R32,x_R125,y_R32,y_R125",
        "flash R410A -T 250 -P 1bar": "T_K,P_Pa,phase,fraction,rho_mol_m3,Z,h_res_J_mol,x_R32,x_R125",
        "critical air --eos pr,srk": "T_c_K,P_c_Pa,rho_c_mol_m3,Z_c,fluid,eos",
        "vle R410A": "T_r,T_K,P_bubble_Pa,P_dew_Pa,rho_l_mol_m3,rho_v_mol_m3,dH_vap_J_mol",
        "vle R410A -P 1bar": "P_Pa,T_bubble_K,T_dew_K,rho_l_mol_m3,rho_v_mol_m3,dH_vap_J_mol",
    }
    assert {command: cli(command).header for command in headers} == headers


def test_ways_to_give_amounts(cli):
    expected = cli(f"flash methane ethane -z 0.4,0.6 {FLASH}")
    w = (100 * MASSES * [0.4, 0.6] / (MASSES @ [0.4, 0.6])).tolist()
    write("sub/moles.yaml", "components:\n  CH4: 40 %\n  light.yaml: 60 %")
    write("sub/light.yaml", cli("fluids ethane").out)
    write("mass.yaml", f"name: gas\nbasis: mass\ncomponents: {{methane: {w[0]}, ethane: {w[1]}}}")
    for mixture in (
        "methane ethane -z 40.1,60.15",
        "methane ethane propane -z 0.4,0.6,0",
        "sub/moles.yaml",
        "mass.yaml",
    ):
        found = cli(f"flash {mixture} {FLASH}")
        assert [*found["fraction"], *found["x_methane"]] == close([*expected["fraction"], *expected["x_methane"]], 1e-9)
    found = cli(f"flash methane ethane --mass -z {w[0]},{w[1]} {FLASH} --units kg/m3")
    masses = MASSES @ [expected["x_methane"], expected["x_ethane"]]
    assert found["x_mass_methane"] == close(expected["x_methane"] * MASSES[0] / masses, 1e-9)
    assert found["mass_fraction"] @ found["x_mass_methane"] == close(w[0] / 100, 1e-9)
    assert found["rho_kg_m3"] == close(expected["rho_mol_m3"] * masses / 1000, 1e-9)


def test_binary_by_mass(cli):
    by_moles = cli("binary methane ethane -T 200 -x 0.5")
    by_mass = cli(f"binary methane ethane -T 200 --mass -x {MASSES[0] / MASSES.sum()}")
    assert by_mass["P_Pa"] == close(by_moles["P_Pa"], 1e-9)
    assert cli("binary methane ethane -T 180 --mass")["x1_mass"] == pytest.approx(np.linspace(0, 1, 21), abs=1e-12)


def test_blend_as_a_component(cli):
    found = cli("flash air water oxygen -z 0.89,0.01,0.1 -T 300 -P 1bar")
    assert found.number("x_oxygen") == close(0.89 * 0.2096 + 0.1, 1e-12)


@pytest.mark.parametrize(
    ("command", "fragment"),
    [
        (f"flash methane ethane -z 0.5,0.4 {FLASH}", "sum to 0.9"),
        (f"flash methane ethane -z 1 {FLASH}", "1 amounts for 2"),
        (f"flash methane ethane -z 1.5,-0.5 {FLASH}", "negative"),
        (f"flash methane ethane -z a,b {FLASH}", "not an amount"),
        (f"flash methane R50 -z 0.5,0.5 {FLASH}", "twice"),
        (f"flash all -z {','.join(['1'] + ['0'] * 130)} {FLASH}", "limit of 50"),
        (f"flash air {FLASH} --eos pr:g12=100", "two fluids only"),
        (f"flash R410A {FLASH} --eos pr:g12=100,kij=0.1", "one kind"),
        (f"flash R410A {FLASH} --eos cs-rk:g12=100", "not a cubic"),
        (f"flash R410A {FLASH} --eos pc-saft:lij=0.1", "no lij"),
        (f"flash R410A {FLASH} --eos pr:kij=0.1+k/T", "unknown name 'k'"),
        (f"flash R410A {FLASH} --eos typo.yaml", "Did you mean methane"),
        (f"flash R410A {FLASH} --eos twice.yaml", "duplicate"),
        (f"flash ./loop.yaml {FLASH}", "its own components"),
        ("binary air -T 80", "two fluids"),
        ("binary methane ethane -T 200 -x 1.2", "from 0 to 1"),
        ("vle methane decane -z 0.97,0.03 --eos pr:kij=0.04", "-T or -P"),
    ],
)
def test_refusals(cli, command, fragment):
    write("typo.yaml", "base: pr\npairs: {metane/ethane: {kij: 0.1}}")
    write("twice.yaml", "base: pr\npairs: {R32/R125: {kij: 0.1}, R125/R32: {kij: 0.2}}")
    write("loop.yaml", "components: {loop.yaml: 1}")
    cli.refuses(command, fragment)


def test_values_without_a_row(cli):
    cli.has_no_answer("envelope methane ethane -z 0.5,0.5 -T 230,300", "T = 300 K", "no stable bubble or dew point")
    assert len(cli("envelope methane ethane -z 0.5,0.5 -T 230,300 --skip-missing").rows) == 2
    cli.has_no_answer("vle methane ethane -z 0.5,0.5 -T 267", "envelope")
    cli.has_no_answer("binary methane ethane -T 200 --azeotropes", "no azeotrope")
    cli.has_no_answer("binary methane ethane -T 400", "no stable bubble point")
    cli.has_no_answer("binary methane ethane -T -20degC -x 0.1,0.9", "T = -20 degC, x1 = 0.9")
    cli.has_no_answer(
        "flash methane decane water perfluorohexane -z 25,25,25,25 --eos pr:kij=0.3 -T 280 -P 5bar", "more than three"
    )


def test_flash_that_does_not_converge_is_a_named_failure(cli, monkeypatch):
    monkeypatch.setattr(split, "_NEWTON_STEPS", 1)
    cli.has_no_answer(f"flash methane ethane -z 0.5,0.5 {FLASH}", "did not converge")


def test_whole_envelope(cli):
    found = cli("envelope methane propane -z 0.7,0.3 --eos pr:kij=0")
    names = [
        name for name, last in zip(found.cells("point"), ["", *found.cells("point")], strict=False) if name != last
    ]
    assert names == ["dew", "cricondentherm", "dew", "critical", "bubble", "cricondenbar", "bubble"]
    assert found["P_Pa"][[0, -1]].tolist() == [1e4, 1e4]
    assert np.abs(np.diff(found["T_K"])).max() <= 5 and np.abs(np.diff(np.log(found["P_Pa"]))).max() <= 0.3
    assert found.cells("point")[found["T_K"].argmax()] == "cricondentherm"
    assert cli("envelope hydrogen propane -z 0.5,0.5 --eos pr:kij=0")["P_Pa"][-1] == 2e8


def test_liquid_that_splits(cli):
    found = cli("binary water hexane --eos pr:kij=0.5 -P 1atm")
    assert "splits in two" in found.err and not ((found["x1"] > 0.01) & (found["x1"] < 0.99)).any()
    # Liquids that hardly mix boil together where their vapour pressures add up.
    assert cli(f"vle water hexane -T {found['T_K'].min()}")["P_sat_Pa"].sum() == close(101325, 0.01)


def test_loops_that_touch_no_pure_end(cli):
    top = cli("envelope methane ethane -z 0.65,0.35 --eos pr:kij=0")["P_Pa"].max()
    for P in (6e6, top - 200):
        found = cli(f"binary methane ethane --eos pr:kij=0 -P {P}")
        assert len(found.rows) >= 10 and (found["x1"] == found["y1"]).sum() == 2  # its two critical points
    assert found["y1"].max() > 0.65  # the feed whose cricondenbar this is


def test_precedence_of_pairs(cli):
    def pressure(model):
        return cli(f"binary methane ethane -T 200 -x 0.3 --eos {model}").number("P_Pa")

    write("general.yaml", "base: pr\nparameters: {kij: 0.01}")
    write("named.yaml", "base: general.yaml\nparameters: {kij: 0.5, k: 2}\npairs: {R170/CH4: {kij: 0.01 + k/T}}")
    write("polar.yaml", "base: pr\npairs: {ethane/methane: {g12: 10, g21: 50}}")
    assert pressure("general.yaml") == pressure("pr:kij=0.01") != pressure("pr")
    assert pressure("named.yaml") == close(pressure("pr:kij=0.02"), 1e-11)
    assert pressure("named.yaml:lij=0.02") == pressure("pr:kij=0,lij=0.02")
    assert pressure("polar.yaml") == pressure("pr:g12=50,g21=10")


def test_warnings_about_pairs(cli):
    write("fitted.yaml", "base: pr\npairs: {ethanol/hexane: {kij: 0.1, fit: {T_min: 240, T_max: 350}}}")
    assert "kij = 0" in cli("binary chloroform acetone -P 1atm").err
    assert "18 % off (38 measured" in cli("binary methane decane -T 344").err
    assert "far outside" in cli("binary ethanol hexane -T 450 -x 0.5 --eos fitted.yaml").err
    assert cli("flash nitrogen methane -z 0.5,0.5 -T 400 -P 1bar").err == ""
    assert "may not be real" in cli("flash ethanol hexane -z 0.5,0.5 -T 250 -P 1bar --eos fitted.yaml").err
    assert "bubble" not in cli("binary methane ethane -T 200").err


def test_pure_end_at_its_own_critical_point(cli):
    assert cli("binary methane ethane -T 190.564 -x 0.99999,1")["P_Pa"] == close([4599200] * 2, 1e-4)
    assert cli("binary methane ethane -T 305.322").number("x1") == 0


@pytest.mark.parametrize("model", ["pr", "srk", "pr-fitted"])
@pytest.mark.parametrize(
    ("fluids", "T", "x1", "P_kPa"),
    [
        ("CO2 ethane", 250, 0.4, 2001.0),
        ("nitrogen methane", 130, 0.3, 1514.5),
        ("R32 propane", 280, 0.3, 1191.5),
        ("methane H2S", 280, 0.05, 3688.5),
        ("R134a isobutane", 300, 0.3, 716.8),
    ],
)
def test_bundled_pairs(cli, model, fluids, T, x1, P_kPa):
    """The pressures are CoolProp 8.1.0's, and kij = 0 misses each of them."""
    command = f"binary {fluids} -T {T} -x {x1} --units kPa --eos {model}"
    assert cli(command).number("P_kPa") == close(P_kPa, 0.04)
    assert cli(f"{command}:kij=0").number("P_kPa") != close(P_kPa, 0.04)


@pytest.mark.parametrize(
    ("blend", "bubble", "dew"),
    [
        ("R410A", [237.0, 990.5, 3351.4], [236.1, 987.3, 3343.6]),
        ("R407C", [163.5, 705.4, 2418.2], [119.8, 581.7, 2184.0]),
        ("R404A", [182.3, 753.4, 2519.8], [177.2, 742.5, 2505.1]),
        ("R454B", [227.9, 948.7, 3186.7], [215.8, 906.9, 3092.9]),
        ("R513A", [85.5, 407.4, 1502.1], [85.1, 407.2, 1501.9]),
    ],
)
def test_refrigerant_blends(cli, blend, bubble, dew):
    """In kPa at 240, 280 and 327 K, from CoolProp 8.1.0."""
    found = cli(f"vle {blend} --eos best -T 240,280,327 --units kPa")
    assert [*found["P_bubble_kPa"], *found["P_dew_kPa"]] == close(bubble + dew, 0.02)


@pytest.mark.parametrize("blend", [name for name in blend_names() if name[1].isdigit()])
def test_chart_has_no_hole(cli, blend):
    found = cli(f"vle {blend} --eos best")
    assert found["T_r"][0] <= 0.7 and found["T_r"][-1] == 1 and np.diff(found["T_r"]) == pytest.approx(0.05)
    assert (found["P_bubble_Pa"] >= found["P_dew_Pa"]).all() and (found["dH_vap_J_mol"] >= 0).all()


def test_chart_by_pressure_and_its_datum(cli):
    row = cli("vle R407C --eos best -P 5bar --with h,s --datum iir --units kJ/kg")
    assert row.number("T_dew_K") - row.number("T_bubble_K") == pytest.approx(6.2, abs=0.3)
    assert row.number("h_v_kJ_kg") - row.number("h_l_kJ_kg") == close(row.number("dH_vap_kJ_kg"), 1e-9)
    row = cli("vle R407C --eos best -T 0degC --with h,s --datum iir --units kJ/kg")
    assert [row.number("h_l_kJ_kg"), row.number("s_l_kJ_kg_K")] == close([200, 1], 1e-9)


def test_printed_blend_can_be_used(cli):
    assert len(cli("fluids --blends").rows) == 151
    cli("fluids R-410a -o copy.yaml")
    assert cli("vle copy.yaml").out == cli("vle R410A").out


def test_python_gives_the_tables(cli):
    mixture = eoscli.mix(["methane", "ethane"], z=[0.5, 0.5], model="srk")
    calls = {
        f"flash -z 0.5,0.5 {FLASH}": eoscli.flash(mixture, T=230, P=3e6),
        "envelope -z 0.5,0.5": eoscli.envelope(mixture),
        "envelope -z 0.5,0.5 -P 1bar,60bar": eoscli.envelope(mixture, P=[1e5, 6e6]),
        "binary -T 200,250": eoscli.binary(mixture, T=[200, 250]),
        "critical -z 0.5,0.5": eoscli.critical_points(mixture),
    }
    for command, result in calls.items():
        table = cli(f"{command} methane ethane --eos srk")
        for column in table.header.split(","):
            name = re.sub(r"_(K|Pa|mol_m3|J_mol)$", "", column)
            if column in ("phase", "point"):
                assert list(getattr(result, name)) == table.cells(column)
            else:
                ours = (
                    getattr(result, name[0])[:, int("_eth" in name)]
                    if name[:2] in ("x_", "y_")
                    else getattr(result, name)
                )
                assert ours == close(table[column], 1e-11), column
    with pytest.raises(eoscli.InputError, match="amounts"):
        eoscli.flash(eoscli.mix(["methane", "ethane"]), T=230, P=3e6)
    with pytest.raises(eoscli.NoSolutionError):
        eoscli.envelope(mixture, T=400)
    assert len(eoscli.flash(mixture, T=[], P=[]).T) == len(eoscli.envelope(mixture, T=[]).T) == 0


def test_chart_goes_on_below_a_components_triple_point(cli):
    """Air boils below that of argon, where argon's cp_ideal ends."""
    assert cli("vle air --eos best -P 1atm").number("dH_vap_J_mol") == close(5947.2, 0.005)  # by CoolProp


def test_error_names_a_missing_pair(cli):
    command = "binary acetone chloroform --eos pr-fitted -P 1atm --azeotropes"
    cli.has_no_answer(command, "no parameters for acetone/chloroform")


def test_gap_that_rests_on_a_bundled_pair_is_doubted(cli):
    assert "may not be real" in cli("binary ethanol R134a --eos pr-fitted -T 293.15").err
    assert "may not be real" not in cli("binary ethanol water --eos best -T 350").err
