"""Tables for a report, the grids and units that go with them, and chosen panels."""

from pathlib import Path

import numpy as np
import openpyxl
import pytest
from support import close, write

from eoscli.output import plot

NAME = r"=a_b|c & 50% *x* \y"


@pytest.fixture
def command():
    write("fluid.yaml", f"name: '{NAME}'\nTc: 305\nPc: 49 bar\nomega: 0.1")
    return "vle fluid.yaml methane --tr 0.3,1 --with cp"


def test_markdown(cli, command):
    cli(f"{command} -o a.md")
    header, rule, *rows = Path("a.md").read_text().splitlines()
    assert "P_sat" in header.replace("\\", "") and set(rule) <= set("|-: ") and len(rows) == 4
    assert r"=a_b\|c" in rows[0] and r"\*x\*" in rows[0]
    assert [float(row.split("|")[3]) for row in rows] == close(cli(command)["P_sat_Pa"], 1e-5)


def test_latex(cli, command):
    cli(f"{command} -o a.tex")
    text = Path("a.tex").read_text()
    assert all(rule in text for rule in (r"\toprule", r"\midrule", r"\bottomrule", r"\end{tabular}"))
    assert r"\& 50\%" in text and r"a\_b" in text and r"\textbackslash{}y" in text


def test_workbook(cli, command):
    cli(f"{command} -o a.xlsx")
    header, *rows = openpyxl.load_workbook("a.xlsx").active.iter_rows()
    expected = cli(command)
    assert ",".join(cell.value for cell in header) == expected.header
    assert [row[2].value for row in rows] == list(expected["P_sat_Pa"]) and rows[0][6].value is None
    assert (rows[0][-2].value, rows[0][-2].data_type) == (NAME, "s")


def test_html_is_not_written_in_silence(cli):
    assert "CSV" in cli("vle methane -o a.html").err


@pytest.mark.parametrize(
    ("grid", "column", "expected"),
    [
        ("-T 10degC:40degC:step=10", "T_K", [283.15, 293.15, 303.15, 313.15]),
        ("-T 32degF:75degF:step=18", "T_K", [273.15, 283.15, 293.15]),
        ("-T 30degC:10degC:step=18degF", "T_K", [303.15, 293.15, 283.15]),
        ("--tr 0.7:1:step=0.1", "T_r", [0.7, 0.8, 0.9, 1]),
        ("-P 1mbar:10bar:log=5", "P_sat_Pa", [1e2, 1e3, 1e4, 1e5, 1e6]),
        ("-P 0psig,1barg,100kPag", "P_sat_Pa", [101325, 201325, 201325]),
        ("-P 2atm --units US,psig", "P_sat_psig", [14.69594877551]),
    ],
)
def test_grids_and_gauges(cli, grid, column, expected):
    assert cli(f"vle propane {grid}")[column] == close(expected, 1e-11)


def test_sets_of_units(cli):
    command = "state propane -T 300 -P 1bar --with h,s,v,w,mu_JT --units"
    si, us, metric = (cli(f"{command} {name}") for name in ("SI", "US", "metric"))
    assert metric.header.endswith("h_kJ_kg,s_kJ_kg_K,v_m3_kg,w_m_s,mu_JT_K_bar") and us.header.startswith(
        "T_degF,P_psia"
    )
    assert us.number("h_Btu_lbm") == close(metric.number("h_kJ_kg") / 2.326, 1e-10)
    assert us.number("w_ft_s") == close(si.number("w_m_s") / 0.3048, 1e-10)
    assert us.number("mu_JT_degF_psi") == close(si.number("mu_JT_K_Pa") * 1.8 * 6894.757293168, 1e-10)
    assert "no column here uses m/s" in cli("vle propane --units m/s").err


@pytest.fixture
def charts(cli, monkeypatch):
    """What a command draws."""
    drawn, draw = [], plot.draw
    monkeypatch.setattr(plot, "draw", lambda charts, kind: drawn.append(charts) or draw(charts, kind))
    return lambda command: cli(f"{command} --plot a.svg") and drawn[-1]


def labelled(chart, label):
    return [series for series in chart.series if label in series.look.label]


def test_dome_in_chosen_axes(cli, charts):
    (chart,) = charts("vle R134a --eos best --axes P:h --units metric")
    (point,) = labelled(chart, "critical point")
    assert "kJ/kg" in chart.x_label and chart.log_y and [point.x[0], point.y[0]] == close([389.64, 40.593], 1e-4)
    cli.refuses("vle R134a --plot a.svg --axes P:q", "'q'")


def test_tie_lines(cli, charts):
    row = cli("vle CO2 -T 280")
    (chart,) = charts("state CO2 -T 280,320 --rho 500:22000:50 --axes P:v")
    (tie,) = labelled(chart, "tie line")
    assert sorted(tie.x) == close([1 / row.number("rho_l_mol_m3"), 1 / row.number("rho_v_mol_m3")], 1e-9)
    (isotherm,) = labelled(charts("state CO2 -T 280 -P 10bar:80bar:8")[0], "280 K")
    assert np.isfinite(isotherm.y).all() and np.isclose(isotherm.x, row.number("P_sat_Pa")).sum() == 2


def test_picture_of_a_fit(charts):
    curves, deviations = charts("fit argon --vary m --to P_sat")
    assert labelled(curves, "before") and labelled(curves, "after") and deviations.zero_line


def test_pictures_of_mixtures(cli, charts):
    diagram, _ = charts("binary ethanol water --eos best -P 1atm")
    assert labelled(diagram, "azeotrope")[0].x == pytest.approx([0.89], abs=0.01)
    assert labelled(charts("binary water hexane --eos pr:kij=0.5 -P 1atm")[0], "three phases")
    (envelope,) = charts("envelope methane ethane -z 0.5,0.5")
    assert np.nanmax(labelled(envelope, "critical point")[0].x) == close(
        cli("critical methane ethane -z 0.5,0.5").number("T_c_K"), 1e-8
    )
    assert labelled(charts("flash air -T 70:90:5 -P 0.5bar,1bar")[0], "vapour + liquid")
    assert len(charts("vle R407C --axes P:h")[0].series) == 2
