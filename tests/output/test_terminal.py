"""What a person sees, on a pseudo-terminal."""

import re

import numpy as np
import pytest
from support import on_terminal, write


def test_table_has_a_heading_and_ends_with_the_deviations(cli):
    shown = on_terminal("vle R50", NO_COLOR="1")
    worst = np.nanmax(np.abs(cli("vle methane --with error")["error_rho_l_pct"]))
    assert shown.startswith("methane with pr (Tc 190.564 K") and "\x1b" not in shown
    assert f"rho_l {worst:.0f}%" in " ".join(shown.split()) and shown.endswith("--eos best.\n")
    assert "\x1b[1m" in on_terminal("vle R50")


@pytest.mark.parametrize("columns", [5, 30, 60])
def test_narrow_ascii_terminal_keeps_every_digit(cli, columns):
    write("fluid.yaml", "name: Äthan\nTc: 305\nPc: 49 bar\nomega: 0.1")
    command = "vle fluid.yaml --tr 0.3,0.9 --with spinodal --digits 12"
    shown = on_terminal(command, columns, NO_COLOR="1", PYTHONIOENCODING="ascii")
    assert shown.isascii()
    assert {cell for row in cli(command).rows for cell in row.values()} <= set(shown.split())
    assert max(map(len, shown.splitlines())) <= max(columns, 18)


def test_name_stays_text(cli):
    write("fluid.yaml", 'name: "[red]x[/red] :smile: \\e[2J"\nTc: 305\nPc: 49 bar\nomega: 0.1\nT_triple: 200')
    shown = on_terminal("vle fluid.yaml --tr 0.5", NO_COLOR="1")
    assert shown.count(r"[red]x[/red] :smile: \x1b[2J") == 2  # in the warning and in the heading
    assert "\x1b" not in shown


def test_long_table_has_every_row(cli):
    lines = cli("vle methane --tr 0.5:1:9000 --format table").out.splitlines()
    assert len(lines) == 9002 and len(set(map(len, lines[1:]))) == 1


def test_progress_is_shown_on_a_terminal_only(cli, monkeypatch):
    monkeypatch.setattr("eoscli.output.progress._PATIENCE", 0)
    assert cli("fit argon --vary m").err == ""
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    assert re.fullmatch(
        r"(\r\[[#-]+\] +\d+% \d+ s  fit 1 of 1: argon, trial \d+ *)+\r +\r", cli("fit argon --vary m").err
    )
    assert cli("fit argon --vary m --quiet").err == ""


def test_many_fluids_share_one_table():
    lines = on_terminal("vle all -P 1atm --skip-missing -q", 120, NO_COLOR="1").splitlines()
    assert len(lines) < 140 and lines[0].split()[:2] == ["fluid", "eos"]


def test_a_few_states_show_a_row_for_each_component():
    shown = on_terminal("flash Ekofisk -T 220 -P 40bar --with h,w -q", NO_COLOR="1")
    assert "x_" not in shown and len(shown.splitlines()) < 30 and "isopentane" in shown


def test_continued_table_repeats_what_identifies_a_row():
    shown = on_terminal("flash Ekofisk -T 220:240:9 -P 40bar -q", NO_COLOR="1")
    headers = [line.split() for line in shown.splitlines() if "x_" in line]
    assert len(headers) > 1 and all(words[:3] == ["T", "P", "phase"] for words in headers)
    assert (
        max(map(len, shown.splitlines())) <= 80 and "kij = " not in shown.partition("Pairs:")[0] and "CoolProp" in shown
    )


def test_list_of_fluids_has_the_usual_formulas(cli):
    assert ["ammonia", "NH3", "R717"] in [line.split()[:3] for line in on_terminal("fluids all").splitlines()]
    assert "ammonia,H3N," in cli("fluids").out


def test_accuracy_line_is_about_the_rows_shown():
    assert "P_sat 93%" in " ".join(on_terminal("vle propane -T 90").split())
