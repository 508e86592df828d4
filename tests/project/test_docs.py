"""Runs what the README, the docs and the help show."""

import re
import shutil
import sys
from importlib import import_module
from pathlib import Path
from types import ModuleType

import pytest
from support import ROOT, close, on_terminal, run, shell, write

from eoscli.cli.app import COMMANDS

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
CONSOLE_WIDTH = 110
OWN_MAKEFILE = re.compile(r"make [a-z-]+")


@pytest.fixture(autouse=True)
def examples(cli):
    shutil.copytree(ROOT / "examples", "examples", ignore=shutil.ignore_patterns("build"))


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page.read_text())


def words(text):
    """The padding, and with it a rule's length, depends on Rich's version."""
    return [word for word in text.split() if word.strip("-─")]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_commands_of_a_page(page):
    for language, block in re.findall(r"(?ms)^```(\w+)\n(.*?)^```", page.read_text()):
        if language in ("yaml", "csv"):  # its first line is a comment with its name
            write(block.split()[1], block)
        elif language == "console":
            command, _, shown = block.removeprefix("$ eoscli ").partition("\n")
            assert words(on_terminal(command, CONSOLE_WIDTH, NO_COLOR="1")) == words(shown)
        elif language == "sh":
            for line in block.splitlines():
                if not OWN_MAKEFILE.match(line):
                    run(line)
    # These install packages or rewrite bundled files.
    for command in re.findall(rf"(?m)(?:^|`)({OWN_MAKEFILE.pattern})", page.read_text()):
        assert run(f"{command} --dry-run --always-make -C '{ROOT}'").out


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_of_a_page(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text())
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_examples_in_the_help(cli, command):
    shown = cli(f"{command} -h").out.partition("Examples:")[2].strip().splitlines()
    assert len(shown) >= 2
    for line in shown:
        cli(line.strip().removeprefix("eoscli "))


def test_first_command_of_the_readme(cli):
    """With the installation taken as done."""
    found = run(f"make -s -C '{ROOT}' --old-file=.venv/plot.installed run BIN='{Path(sys.executable).parent}'")
    assert found.out == cli("vle methane").out


def test_python_examples(capfd):
    names = {}
    for block in blocks(ROOT / "docs" / "python.md", "python"):
        exec(block, names)
    assert names["point"].T == close(190.564, 1e-6) and list(names["gas"].phase) == ["vapour", "supercritical"]
    assert names["superheated"].phase == "metastable" and list(names["phases"].index) == [0, 1, 1]


def test_recipe_for_a_family(cli, monkeypatch):
    module = ModuleType("eoscli.models.spheres")
    exec(blocks(ROOT / "docs" / "own-models.md", "python")[1], vars(module))
    monkeypatch.setitem(sys.modules, module.__name__, module)
    monkeypatch.setitem(import_module("eoscli.models").THEORIES, "spheres", "spheres")
    model = "--eos theory=spheres,epsilon_k=400,volume=1e-5"
    critical = cli(f"critical {model}")
    # Carnahan, Starling and van der Waals's equation, whose critical constants are in Román and others (2004)
    assert [critical.number("Z_c"), critical.number("rho_c_mol_m3") * 1e-5] == close([0.35896, 0.13044], 5e-5)
    same = f"argon:Tc={critical.number('T_c_K')},Pc={critical.number('P_c_Pa')} --eos cs-vdw"
    for command, column in (("vle -T 100 --with cp", "cp_l_J_mol_K"), ("state -T 200 -P 1e7", "h_res_J_mol")):
        assert cli(f"{command} argon {model}").number(column) == close(cli(f"{command} {same}").number(column), 1e-9)
    cli(f"vle argon {model} -o data.csv")
    found = cli("fit argon --eos theory=spheres,epsilon_k=450,volume=1.1e-5 --vary epsilon_k,volume --data data.csv")
    assert [found.number("epsilon_k"), found.number("volume")] == close([400, 1e-5], 1e-6)


def test_recipe_for_an_alpha_function(cli, monkeypatch):
    alpha = import_module("eoscli.models.generalized.alpha")
    monkeypatch.setitem(alpha.ALPHAS, "heyen", None)  # so that it is removed afterwards
    exec(blocks(ROOT / "docs" / "own-models.md", "python")[0], dict(vars(alpha)))
    cli("vle water --eos pr:alpha=exp(0.9*(1-Tr^1.1)) -o data.csv")
    found = cli("fit water --eos pr:alpha=heyen --vary k,n --data data.csv")
    assert [found.number("k"), found.number("n")] == close([0.9, 1.1], 1e-6)


def test_pipelines_are_built_once():
    run("make -j2 -C examples")
    table = run("cat examples/build/table.csv")
    assert table["P_sat_bar"][[2, 10, 20]] == close([0.058759, 2.2417, 29.806], 0.01)  # as in the data file
    for plot in ("fit", "txy", "envelope"):
        assert Path(f"examples/build/{plot}.png").read_bytes().startswith(b"\x89PNG")
    assert run("cat examples/build/azeotrope.csv").number("x1") == pytest.approx(0.88, abs=0.02)  # as in its data
    dew = run("cat examples/build/dew-points.csv")
    assert list(dew["P_bar"]) == list(range(5, 91, 5)) and set(dew.cells("point")) == {"dew"}
    assert dew["T_degC"][[0, 3, 7]] == pytest.approx([-9.2, 13.7, 22.7], abs=3)  # by CoolProp's mixture model
    run("make --question -C examples")


def test_shell_script():
    lines = [line.split() for line in run("sh examples/boiling-points.sh water nitrogen").out.splitlines()]
    assert [line[2] for line in lines] == ["nitrogen", "water"]
    assert [float(line[0]) for line in lines] == pytest.approx([-195.8, 100], abs=0.2)
    assert shell("sh examples/boiling-points.sh water nonsense").status == 2


def test_pr_fitted_is_as_consistent_as_the_docs_say(cli):
    failing = {row["fluid"] for row in cli("alpha all --eos pr-fitted --check").rows if row["holds"] == "false"}
    assert f"{131 - len(failing)} of the 131 sets pass" in (ROOT / "docs" / "accuracy.md").read_text()
