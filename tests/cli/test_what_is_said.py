"""Statements of accuracy, hints and warnings: each says what it is of, and bears on the rows shown."""

import os
import pickle
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook
from support import ROOT, close, shell, write

import eoscli


def test_a_large_error_reaches_a_file_and_the_model_is_named(cli):
    found = cli("vle water -T 25degC -o w.md")
    assert "15 % in rho_l" in found.err and "--eos best" in found.err and "water with pr" in Path("w.md").read_text()
    assert "liquid densities are about 11 % off" in cli("vle R410A -T 30degC").err
    assert "water with pr" in cli("vle water -T 25degC --format latex").out


@pytest.mark.parametrize(
    "command",
    ["vle water -T 25degC --eos best", "vle R410A -T 30degC --eos best", "state methane -T 300 -P 1bar",
     "vle water -T 25degC --with w,cp --eos best", "vle 1-butanol -T 300 --eos soft"],
)  # fmt: skip
def test_a_right_answer_gets_no_warning(cli, command):
    assert "warning" not in cli(command).err


@pytest.mark.parametrize("command", ["vle 1-butanol -T 300 --with w", "state cyclohexanol -T 320 -P 1bar --with cv"])
def test_a_liquids_derivatives_are_doubted(cli, command):
    assert "warning" in cli(f"{command} --eos soft").err


def test_chloroacetic_acids_ideal_heat_capacity(cli):
    assert cli("state chloroacetic-acid -T 298.15 -P 1Pa").number("cp_J_mol_K") == close(79, 0.03)


def test_a_state_inside_the_dome_names_the_stable_one(cli):
    command = "state water --eos reference -T 400 --rho 300kg/m3"
    assert "--phase stable" in cli(command).err
    assert cli(f"{command} --phase stable").number("P_Pa") == close(245769.3, 1e-6)


@pytest.mark.parametrize("given", ["-P 7377300", "-T 304.1282"])
def test_the_published_critical_point(cli, given):
    assert cli(f"vle CO2 --eos reference {given}").number("T_r") == close(1, 1e-9)


@pytest.mark.parametrize(
    ("command", "fragment"),
    [
        ("vle 'pentaethylene glycol'", "not bundled"),
        ("vle R499A", "-z 50,50"),
        ("bubble ethanol water", "envelope"),
        ("dew ethanol water", "-Q 1"),
    ],
)
def test_hints(cli, command, fragment):
    cli.refuses(command, fragment)


@pytest.mark.parametrize("options", ["-o a.csv -o b.csv", "--format csv --format tsv", "--digits 3 --digits 4"])
def test_a_repeated_option_is_not_dropped_in_silence(cli, options):
    assert "only the last" in cli(f"vle methane --tr 0.7 {options}").err


def test_a_name_stays_text_in_latex(cli):
    write("odd.yaml", "name: my_gas\nTc: 370\nPc: 42 bar\nomega: 0.15")
    assert (
        r"my\_gas" in cli("flash odd.yaml methane -z .5,.5 -T 300 -P 1bar --format latex").out.partition("midrule")[0]
    )


def test_a_fit_from_a_copied_model_keeps_its_pairs(cli):
    cli("models pr -o my.yaml")
    cli(f"fit ethanol water --eos my.yaml --data {ROOT}/examples/ethanol-water.csv -P 1atm --vary g12 -o fit.yaml")
    other = "binary methanol water -T 330 -x 0.4 --eos"
    assert cli(f"{other} fit.yaml").out == cli(f"{other} pr").out


def test_a_tiny_weight_does_not_stop_a_fit(cli):
    fit = "fit propane --vary m --to P_sat"
    assert cli(f"{fit} --weights P_sat=1e-20").number("m") == close(cli(fit).number("m"), 1e-6)


def test_a_data_file_with_a_latin_1_name(cli):
    name = os.fsdecode(b"donn\xe9es.csv")
    write(name, "T [K],P_sat [bar]\n250,2.18\n300,9.98\n350,29.5\n")
    assert shell("eoscli fit propane --data donn*.csv --vary m -o fit.yaml").status == 0
    assert cli("vle propane -T 300 --eos fit.yaml").number("P_sat_Pa") == close(9.98e5, 0.05)


def test_a_zero_is_a_zero_however_it_is_written(cli):
    flash = "flash methane ethane -z .5,.5 -T 200 -P 10bar --eos pc-saft"
    assert cli(f"{flash}:lij=0.0").out == cli(f"{flash}:lij=0").out == cli(flash).out


def test_the_wrong_kind_of_model_is_named():
    with pytest.raises(eoscli.InputError, match="mix"):
        eoscli.flash(eoscli.load("methane"), T=200, P=1e5)
    with pytest.raises(eoscli.InputError, match="load"):
        eoscli.saturation(eoscli.mix("R410A"), T=250)


@pytest.mark.parametrize("eos", ["pr", "reference", "pc-saft", "z=1/(1-eta)-theta*eta"])
def test_models_can_be_pickled(eos):
    model = eoscli.load("propane", eos)
    before = eoscli.saturation(model, T=300).P
    assert eoscli.saturation(pickle.loads(pickle.dumps(model)), T=300).P == before


@pytest.mark.parametrize("eos", ["pr", "best", "unifac"])
def test_mixtures_can_be_pickled(eos):
    mixture = eoscli.mix(["ethanol", "water"], [0.3, 0.7], eos)
    before = eoscli.envelope(mixture, T=350).P
    assert (eoscli.envelope(pickle.loads(pickle.dumps(mixture)), T=350).P == before).all()


def test_changing_one_array_of_a_result_changes_no_other():
    model = eoscli.load("propane")
    expected, found = eoscli.saturation(model, Tr=[0.7]).h_l, eoscli.saturation(model, Tr=[0.7])
    found.Tr[0] = 0.9
    assert found.h_l == expected


def test_a_workbook_keeps_every_digit_and_refuses_too_many_rows(cli):
    command = "vle methane --tr 0.7 --digits 17"
    cli(f"{command} -o a.xlsx")
    row = CalamineWorkbook.from_path("a.xlsx").get_sheet_by_index(0).to_python()[-1]
    assert row == [float(cell) for cell in cli(command).rows[0].values()]
    assert "at most 1048575 rows" in cli.run("vle methane --tr 0.5:0.9:2000000 -o large.xlsx").err


def test_matplotlib_is_quiet_too(cli):
    write("not-a-folder", "")
    assert shell("eoscli vle methane -q -o a.csv --plot a.png", MPLCONFIGDIR="not-a-folder/config") == (0, "", "")


@pytest.mark.parametrize(
    ("command", "names"),
    [("binary ethanol water -P 1atm", "ethanol + water"), ("flash air -T 78:83:6 -P 1atm", "air with pr")],
)
def test_a_plot_names_its_mixture(cli, command, names):
    cli(f"{command} --plot a.svg")
    assert names in Path("a.svg").read_text()
