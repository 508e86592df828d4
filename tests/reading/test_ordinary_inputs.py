"""Files as people really have them, one of each kind that is easy to misread or to refuse."""

import csv
import errno
import os
import shutil
import stat
from collections import defaultdict

import numpy as np
import pytest
import yaml
from support import ROOT, close, shell, write

from eoscli.reading.specs import yaml_reader

INPUTS = ROOT / "tests" / "reading" / "inputs"
EXPECTED = defaultdict(dict)
for row in csv.DictReader((INPUTS / "expected.csv").read_text().splitlines()):
    EXPECTED[row["case"], row["fluid"]][row["property"], round(float(row["T_K"]), 1)] = float(row["value_SI"])
REFUSED = ("impossible-a.csv", "impossible-c.csv")
OPTIONS = {
    "no-units-a.csv": "--columns 'T [K],P_sat [Pa],rho_l [mol/m3]'",
    "lj-units-a.csv": "--columns 'T*,rho_v*,rho_l*,P*' --eos kihara:core=point,epsilon_k=119.8,sigma_angstrom=3.405",
}


@pytest.fixture(autouse=True)
def inputs(cli):
    shutil.copytree(INPUTS, ".", dirs_exist_ok=True)


def points(found):
    return {(row["property"], round(float(row["T_K"]), 1)): float(row["data"]) for row in found.rows}


@pytest.mark.parametrize(("name", "fluid"), [key for key in EXPECTED if key[0] not in REFUSED])
def test_data_are_read(cli, name, fluid):
    found = cli(f"compare {fluid} --data {name} --points {OPTIONS.get(name, '')}")
    # The files round their values, to two digits in one cell of zero-cell-a.
    assert points(found) == close(EXPECTED[name, fluid], 0.02 if name.startswith("zero") else 2e-3)
    assert ("rounded to zero" in found.err) == name.startswith("zero")


@pytest.mark.parametrize(
    "name",
    ["title-absolute.csv", "title-boiling.csv", "plus-minus.csv", "markdown.md", "logarithm.csv", "hash-rows.csv"],
)
def test_vapour_pressures_of_ethanol(cli, name):
    found = cli(f"compare ethanol --eos reference --data {name} --points")
    assert len(found.rows) == (INPUTS / name).read_text().count("\n") - 1 - name.endswith(".md")
    assert np.abs(found["deviation_pct"]).max() < 3  # the files have three digits


@pytest.mark.parametrize(
    ("command", "fragments"),
    [
        ("vle propane -T @grid-error-cell.csv", ["#N/A"]),
        ("compare water --data impossible-a.csv", ["lighter"]),
        ("compare R134a --data impossible-c.csv", ["critical"]),
        ("compare heptane --data not-saturation-a.csv", ["not saturation"]),
        ("compare methane --data no-units-a.csv", ["--columns"]),
        ("compare argon --data lj-units-a.csv --columns 'T*,P*,rho_l*,rho_v*'", ["molecular units"]),
        ("vle fluid-file-b.yaml", ["Cantera"]),
        ("fit edited-fluid.yaml --vary m", ["no bundled data", "ethanol"]),
        ("critical comma-in-comment.yaml", ["could mean"]),
        ("critical comma-in-formula.yaml", ["5,221"]),
        ("vle propane -T 0:100:10", ["0degC", "step="]),
        ("vle chloroformm", ["Did you mean chloroform"]),
        ("vle unobtainium", ["Tc=", "omega="]),
        (r"vle propane --eos 'C:\models\mine.yaml:m=0.5'", ["no such file"]),
    ],
)
def test_refusals(cli, command, fragments):
    cli.refuses(command, *fragments)


def test_grids(cli):
    assert 101325 in cli("vle propane -P @grid-thousands.csv")["P_sat_Pa"]
    assert cli("vle propane -P @grid-hash-header.txt")["P_sat_Pa"].min() >= 1e5
    assert "decimal" in cli("vle propane -T @grid-two-columns.csv").err
    write("line.txt", "300 310 320")
    assert list(cli("vle propane -T @line.txt")["T_K"]) == [300, 310, 320]
    write("first.csv", "T [K]\n#DIV/0!\n300\n")
    cli.refuses("vle propane -T @first.csv", "#DIV/0!")
    write("titled.csv", "sep=;\nMy runs\nrun;T [°C];note\n1;20,5;a\n2;30;b\n")
    assert cli("vle propane -T @titled.csv")["T_K"] == close([293.65, 303.15], 1e-12)


def test_commented_row_is_mentioned(cli):
    write("data.csv", "T [K],P [kPa]\n300,8.77\n#320,25.3\n340,62.9\n")
    found = cli("compare ethanol --data data.csv")
    assert found.number("n") == 2 and "marked as comments" in found.err


@pytest.mark.parametrize(("name", "unit"), [("celsius-as-kelvin.csv", "degC"), ("kpa-as-pa.csv", "kPa")])
def test_wrong_unit_is_named_and_not_fitted(cli, name, unit):
    assert unit in cli.run(f"compare ethanol --data {name}").err
    assert cli.run(f"fit ethanol --vary m --data {name} -o model.yaml").status != 0
    assert not os.path.exists("model.yaml")


def test_replicates_and_single_rows_are_read(cli):
    write("data.csv", "T [K],P [kPa]\n300,8.7\n300,9.4\n")
    write("one.csv", "T [K],P [kPa]\n300,8.7\n")
    assert [cli(f"compare ethanol --data {name}").number("n") for name in ("data.csv", "one.csv")] == [2, 1]


def test_webbook_has_the_thermochemical_btu(cli):
    assert points(cli("compare water --data webbook-btu.txt --points"))["dH_vap", 300] == close(43908.4, 2e-5)


def test_own_fluid_is_told_whose_data_it_gets(cli):
    write("mine.yaml", "cas: 64-17-5\nTc: 514 K\nPc: 62 bar\nomega: 0.64")
    assert "of ethanol" in cli("compare mine.yaml").err
    assert cli("compare hexane:Tc=480").number("n") > 20


@pytest.mark.parametrize(
    ("command", "column", "expected"),
    [
        ("vle propane --eos formula-comment.yaml --tr 0.5", "P_sat_Pa", [4755.90603314]),
        ("vle propane --eos formula-beta.yaml --tr 0.7", "P_sat_Pa", [823684.08524]),
        ("vle propane --eos formula-gamma.yaml:alpha.gamma=0.5 --tr 0.7", "P_sat_Pa", [114328.39509]),
        ("vle propane --eos formula-prsv.yaml --tr 0.5", "P_sat_Pa", [7415.43927757]),
        ("critical --eos formula-back.yaml", "Z_c", [0.288416494765]),
        ("critical --eos formula-cs-pr.yaml", "Z_c", [0.276326089828]),
        ("critical --eos z=1/(1-eta)-theta^3*eta", "Z_c", [3 / 8]),
        (
            "state propane --eos formula-moving-pole.yaml -T 300 -P 1e8,3e8,1e9",
            "rho_mol_m3",
            [9923.81053, 10644.6096, 11105.9985],
        ),
    ],
)
def test_formulas(cli, command, column, expected):
    assert cli(command)[column] == close(expected, 1e-8)


def test_comment_in_a_folded_formula(cli):
    write("folded.yaml", (INPUTS / "formula-comment.yaml").read_text().replace("|", ">"))
    assert cli("vle propane --eos folded.yaml --tr 0.5").number("P_sat_Pa") == close(4755.90603314, 1e-9)


def test_shared_name_gets_a_warning(cli):
    assert "alpha.gamma" in cli("vle propane --eos formula-gamma.yaml --tr 0.7").err


def test_formulas_that_are_awkward_at_their_limits(cli):
    assert 0.1 < cli("critical --eos formula-association.yaml").number("Z_c") < 0.5
    signed = cli("vle propane --eos 'pr:alpha=exp(m*(1-Tr)*abs(1-Tr)^(0.9-1))' --tr 0.6,0.9")
    assert signed["P_sat_Pa"] == close(
        cli("vle propane --eos 'pr:alpha=exp(m*(1-Tr)^0.9)' --tr 0.6,0.9")["P_sat_Pa"], 1e-11
    )


def test_false_loop_at_high_density_is_not_the_critical_point(cli):
    write("mine.yaml", "z: 1/(1 - eta) - theta*eta - 40*theta*exp(-((eta - 0.93)/0.02)^2)\neta_max: 1")
    assert cli("critical --eos mine.yaml").number("Z_c") == close(3 / 8, 1e-9)


def test_table_of_compounds(cli):
    found = cli("vle ./fluid-file-a.csv --tr 1")
    assert len(set(found.cells("fluid"))) == 5 and (found["P_sat_Pa"] > 1e6).all()


def test_names_and_keys_from_handbooks(cli):
    write("mine.yaml", "critical temperature: 369.89 K\nPc: 42.512 bar\nTb: 231.04 K\nMW: 44.096\nVc: 200 cm3/mol")
    rows = {row["parameter"]: row["value"] for row in cli("models martin --fluid mine.yaml").rows}
    assert [float(rows["omega"]), float(rows["Zc"])] == pytest.approx([0.152, 0.2765], abs=5e-3)
    assert (
        cli("vle handbook-keys.yaml --units kg/m3 --eos peng-robinson").out
        == cli("vle handbook-keys.yaml --units kg/m3").out
    )
    assert set(cli("vle R1233zd --tr 1 --eos 'van der waals' --eos pr,srk").cells("eos")) == {"vdw", "pr", "srk"}


@pytest.mark.parametrize(
    ("command", "fragment"),
    [
        ("state helium -T 293 -P 100bar", "attraction grows"),
        ("vle propane -P 1,5,10 --units degC,bar", "bare values are in Pa"),
        ("vle C4H8O", "taken as tetrahydrofuran"),
        ("compare argon --tr-range 0.5:0.9 --tr-range 0.6:0.9", "given 2 times"),
    ],
)
def test_warnings(cli, command, fragment):
    assert fragment in cli(command).err


def test_liquid_below_the_equations_limit_is_not_called_solid(cli):
    assert cli("vle diethyl-ether -T 250").err == ""
    assert "solid" in cli("vle diethyl-ether -T 150").err
    assert cli("vle diethyl-ether")["T_K"].min() >= 270


def test_error_speaks_in_the_users_units(cli):
    cli.has_no_answer("vle CO2 -T 90degF --units degF", "T = 90 degF", "Tc = 87.76")


def test_bundled_data_are_their_equations_own(cli):
    for fluid in ("propylene-glycol", "methyl-oleate", "methyl-stearate"):
        assert np.nanmax(np.abs(cli(f"compare {fluid} --eos reference --points")["deviation_pct"])) < 1e-5


def test_size_of_a_pipe_is_not_trusted(cli, monkeypatch):
    """On macOS it is the number of bytes now buffered."""
    reader, writer = os.pipe()
    os.write(writer, b"280\n290\n300\n")
    os.close(writer)
    real = os.fstat

    def as_on_macos(descriptor):
        found = real(descriptor)
        return os.stat_result((*found[:6], 4, *found[7:])) if stat.S_ISFIFO(found.st_mode) else found

    monkeypatch.setattr(os, "fstat", as_on_macos)
    assert list(cli(f"vle propane -T @/dev/fd/{reader}")["T_K"]) == [280, 290, 300]
    os.close(reader)


def test_closed_pipe_as_windows_reports_it(cli, monkeypatch):
    def refuse(*_):
        raise OSError(errno.EINVAL, "Invalid argument")

    reader, writer = os.pipe()
    monkeypatch.setattr(os, "write", refuse)
    assert cli.run(f"vle propane -o /dev/fd/{writer}") == (141, "", "")
    os.close(reader), os.close(writer)


def test_plot_inside_jupyter():
    found = shell("eoscli vle propane --plot a.png", MPLBACKEND="module://matplotlib_inline.backend_inline")
    assert found.status == 0 and os.path.getsize("a.png") > 10_000


@pytest.mark.parametrize("loader", [yaml.BaseLoader, getattr(yaml, "CBaseLoader", yaml.BaseLoader)])
def test_yaml_with_either_loader(cli, monkeypatch, loader):
    monkeypatch.setattr(yaml_reader, "_LOADER", loader)
    write("tabs.yaml", "base:\tpr\nparameters:\n\tm:\t0.6\t# mine\n")
    assert cli("vle propane --eos tabs.yaml").out == cli("vle propane --eos pr:m=0.6").out
    write("twice.yaml", "base: pr\nfluids:\n  a: &a {m: 1}\n  b:\n    <<: *a\n    <<: *a\n")
    cli.refuses("vle propane --eos twice.yaml", "duplicate")
    write("call.yaml", "base: pr\nparameters: {m: max(0.4, omega)}")
    cli.refuses("vle propane --eos call.yaml", "quotes")
