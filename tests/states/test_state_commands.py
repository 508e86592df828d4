"""state and flash from any two inputs, with grids, tables of cases and gas sheets."""

import numpy as np
import pytest
from support import close, run, write

import eoscli

COLUMNS = "T_K,P_Pa,phase,quality,rho_mol_m3,Z,h_J_mol,s_J_mol_K"
LAB = "Component,Mol %\nC1,85\nC2,6\nCarbon Dioxide,2.5\ni-Butane,1\nnC4,1.5\nC6+,0.5\nN2,3.5\nTotal,100\n"
SAME_GAS = "methane ethane CO2 isobutane butane hexane nitrogen -z 85,6,2.5,1,1.5,0.5,3.5"


def test_steam_table_values(cli):
    """From the IAPWS-95 steam tables."""
    wet = cli("state water --eos best -P 1bar -H 1546.2kJ/kg --units metric --with cp")
    assert wet.number("quality") == close(0.5, 1e-4) and wet.cells("cp_kJ_kg_K") == [""]
    ends = cli("state water --eos best -T 100degC -Q 0,1 --units metric --with cp,h")
    assert ends["h_kJ_kg"] == close([419.17, 2675.6], 1e-4) and ends["cp_kJ_kg_K"] == close([4.2157, 2.080], 1e-3)
    assert set(ends.cells("phase")) == {"two-phase"}


def test_columns(cli):
    assert cli("state R407C -T 300 -P 1bar").header == cli("state water -P 1bar -Q 1 --with h,T").header == COLUMNS
    assert cli("state CO2 -T 280 --rho 400kg/m3 --phase stable").cells("phase") == ["two-phase"]
    assert cli("state CO2 -T 280 --rho 400kg/m3").cells("phase") == ["unstable"]
    assert cli("state air -T 300 -P 300bar").cells("phase") == ["vapour"]
    grid = cli("state water -S 100,110 -P 1bar,2bar")
    assert grid["P_Pa"].tolist() == [1e5, 1e5, 2e5, 2e5]


def test_cold_water_has_several_states(cli):
    rho = cli("state water --eos best -T 275 -P 1bar").cells("rho_mol_m3")[0]
    assert cli(f"state water --eos best -P 1bar --rho {rho}")["T_K"] == close([275, 279.305], 3e-6)
    s = cli("state water --eos best -T 274 -P 2MPa --with s").cells("s_J_mol_K")[0]
    assert cli(f"state water --eos best -T 274 -S {s}")["P_Pa"] == close([650.0, 2e6, 28.46e6], 3e-4)
    with pytest.warns(eoscli.EoscliWarning, match="hottest"):
        assert eoscli.state(eoscli.load("water", "best"), P=1e5, rho=float(rho)).T == close(279.305, 3e-6)


@pytest.mark.parametrize(
    ("status", "command", "fragment"),
    [
        (1, "state water --eos best -P 1bar -H 1e7", "highest temperature, 3000 K"),
        (1, "state water --eos best -P 1bar -H -1e4", "lowest temperature, 273.16 K"),
        (1, "state water -P 1bar -H 1e6", "cp_ideal, 2000 K"),
        (1, "state water --eos best -H -1e4 -S 100", "273.16 K"),
        (1, "state water -T 700 -Q 0.5", "above the critical temperature"),
        (1, "state R407C -P 1bar -H -1e5", "lowest temperature"),
        (1, "flash R407C -T 400 -Q 0.5", "that quality"),
        (2, "state water -T 300 -H 100", "several states"),
        (2, "state water -H 100 -Q 1", "do not fix a state"),
        (2, "state water -T 300", "two inputs"),
        (2, "state water -T 300 -Q 1.5", "from 0 to 1"),
        (2, "state water -P 1bar -h 100", "-H"),
        (2, "state Tc=500,Pc=40bar,omega=0.3 -P 1bar -H 100", "cp_ideal"),
        (2, "state R407C -T 300 -P 1bar --phase liquid", "pure fluid"),
    ],
)
def test_no_state(cli, status, command, fragment):
    cli.fails(status, command, fragment)


def test_an_extrapolated_state_keeps_its_warning(cli):
    assert "extrapolated" in cli("state R134a --eos best -P 1bar -H 650kJ/kg").err


def test_one_state_feeds_the_next():
    found = run("eoscli state R134a -T -10degC -Q 1 --eos best | eoscli state R134a -P 10bar -S - --eos best")
    assert found.number("T_K") == close(318.779, 1e-5) and "warning" not in found.err


def test_a_blends_datum_is_set_on_the_feed(cli):
    liquid = cli("state R407C -T 0degC -Q 0 --datum iir --units metric")
    assert [liquid.number("h_kJ_kg"), liquid.number("s_kJ_kg_K")] == close([200, 1], 1e-9)
    command = "R407C -P 5bar -H 300kJ/kg --units metric --mass"
    phases, whole = cli(f"flash {command} --datum iir --with h,s"), cli(f"state {command} --datum iir")
    assert phases["mass_fraction"] @ phases["h_kJ_kg"] == close(300, 1e-9)
    assert whole.number("quality_mass") == close(phases["mass_fraction"][0], 1e-10)
    default = cli(f"flash R407C -P 5bar -Q {whole.number('quality_mass')} --units metric --mass --with h")
    assert np.ptp(default["h_kJ_kg"] - phases["h_kJ_kg"]) < 1e-6


def test_K_and_gamma(cli):
    found = cli("binary ethanol water --eos pr-fitted -P 1atm -x 0,1e-9,0.4,1 --with K,gamma")
    assert found["K1"][1:] == close(found["y1"][1:] / found["x1"][1:], 1e-9)
    assert found["volatility"] == close(found["K1"] / found["K2"], 1e-10)
    assert [found["K1"][0], found["gamma1"][0]] == close([found["K1"][1], found["gamma1"][1]], 1e-6)
    assert [found["gamma2"][0], found["gamma1"][-1]] == close([1, 1], 1e-10) and 4 < found["gamma1"][0] < 7
    flashed = cli("flash methane hexane -z 0.5,0.5 -T 300 -P 20bar --with K,gamma")
    assert flashed["K_methane"][1] == close(flashed["x_methane"][0] / flashed["x_methane"][1], 1e-10)
    assert flashed.cells("gamma_methane") == ["", ""] and flashed.cells("K_hexane")[0] == ""
    bubble = cli("flash methane hexane -z 0.5,0.5 -T 300 -Q 0 --with K")
    points = cli("envelope methane hexane -z 0.5,0.5 -T 300 --with K")
    assert bubble["fraction"].tolist() == [0, 1] and bubble["K_hexane"][1] == close(points["K_hexane"][-1], 1e-9)


def test_cases_with_other_columns(cli):
    write("c.csv", "tag,T [degC],P [bar],Quality,phase,H (kJ/kg)\n007,100,,1,=a,\nB,,1,,,1546.2\nC,25,1,,x,\n")
    found = cli("state water --eos best --cases c.csv --format json")
    assert '"tag": "007"' in found.out.replace('":"', '": "')
    found = cli("state water --eos best --cases c.csv")
    assert found.header == f"case,tag,phase_in,{COLUMNS}" and found["quality"][:2] == close([1, 0.5], 1e-4)
    write("one.csv", "T [K]\n300\n400\n")
    assert cli("state water --cases one.csv -P 1bar").cells("phase") == ["liquid", "vapour"]
    assert cli("envelope R407C --cases one.csv --skip-missing").cells("case") == ["1", "1"]


@pytest.mark.parametrize(
    ("status", "rows", "fragment"),
    [
        (2, "300,1,\n300,1,0.5\n", "c.csv:3: a state takes two"),
        (2, "300,1,\n300,abc,\n", "c.csv:3"),
        (2, "300,1,\nhot,high,\n310,1,\n", "c.csv:3"),
        (2, "300,1,\n300,,2\n", "c.csv:3"),
        (1, "300,1,\n700,,1\n", "c.csv:3"),
    ],
)
def test_an_error_names_its_line(cli, status, rows, fragment):
    write("c.csv", f"T [K],P [bar],quality\n{rows}")
    cli.fails(status, "state water --cases c.csv", fragment)


@pytest.mark.parametrize(
    ("titles", "arguments"),
    [
        ("z_methane,z_C2,z_propane", "--cases c.csv"),
        ("CH4 (mol%),ethane %,C3", "c.csv"),
        ("z_C1,z_C2,z_C3", "C3 C1 --cases c.csv"),
    ],
)
def test_each_case_has_its_own_feed(cli, titles, arguments):
    write("c.csv", f"No,{titles},T [K]\n1,60,30,10,230\n2,50,0,50,250\n3,100,,,200\n")
    found = cli(f"flash {arguments} -P 20bar")
    assert found.cells("No") == ["1", "1", "2", "2", "3"] and found["x_ethane"][2:].tolist() == [0, 0, 0]
    assert found["fraction"][2:4] == close(cli("flash methane propane -z 50,50 -T 250 -P 20bar")["fraction"], 1e-10)


def test_feeds_in_python():
    mixture, z = eoscli.mix(["methane", "propane"]), np.array([[0.2, 0.8], [0.7, 0.3], [1, 0]])
    known = eoscli.state(mixture, z=z, T=250, P=20e5)
    assert known.phase.tolist() == ["two-phase", "two-phase", "vapour"]
    assert eoscli.state(mixture, z=z, P=20e5, h=known.h).T == close(np.full(3, 250), 1e-9)
    phases = eoscli.flash(mixture, z=z[:2], T=250, quality=known.quality[:2])
    assert phases.P[phases.index == 0] == close([20e5] * 2, 1e-8) and phases.K.shape == phases.x.shape
    with pytest.raises(eoscli.InputError, match="row 1"):
        eoscli.flash(mixture, z=[[0.5, 0.5], [0.5, 0.4]], T=250, P=1e5)


def test_a_laboratorys_sheet(cli):
    found = cli(f"flash {write('gas.csv', LAB)} -T 250 -P 50bar")
    assert found.out == cli(f"flash {SAME_GAS} -T 250 -P 50bar").out and "C6+ is taken as hexane" in found.err


def test_amounts_with_units(cli):
    write("gas.yaml", "components:\n  methane: 85.5 %\n  ethane: 14.5 mol%\n  H2S: 4 ppm\n")
    assert cli("flash gas.yaml -T 300 -P 1bar").number("x_hydrogen-sulfide") == close(4e-6, 1e-5)
    write("mass.csv", "name,wt%\nR32,50\nR125,50\n")
    assert cli("envelope mass.csv -T 280")["P_Pa"] == close(cli("envelope R410A -T 280")["P_Pa"], 1e-5)
    cli.refuses("flash methane ethane -z 50wt%,50mol% -T 300 -P 1bar", "one basis")


def test_compounds_with_amounts(cli):
    write("own.csv", "name,Tc [K],Pc [bar],omega,mole fraction\nlight,190.6,46,0.011,0.9\nheavy,305.3,48.7,0.1,0.1\n")
    assert cli("flash own.csv -T 300 -P 50bar")["x_light"].tolist() == [0.9]
    assert cli("flash own.csv -z 0.5,0.5 -T 300 -P 50bar")["x_light"].tolist() == [0.5]
    separate = cli("critical own.csv")
    assert len(separate.rows) == 2 and "amounts are not used" in separate.err
