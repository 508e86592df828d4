import sys
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from support import close, write


def texts(path):
    elements = ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text")
    return "\n".join("".join(piece.strip() for piece in element.itertext()) for element in elements)


@pytest.mark.parametrize(("name", "start"), [("a.png", b"\x89PNG"), ("a.svg", b"<?xml"), ("a.PDF", b"%PDF")])
def test_formats_are_repeatable(cli, name, start):
    pictures = set()
    for _ in range(2):
        assert cli(f"vle methane --plot {name}").rows
        pictures.add(Path(name).read_bytes())
    assert len(pictures) == 1 and pictures.pop().startswith(start)


@pytest.mark.parametrize(
    ("command", "labels"),
    [
        (
            "vle water --units degC,kg/m3",
            {"water, pr", "water, reference data", "critical point", "(°C)", "(kg/m³)"},
        ),
        ("compare water --eos pr --eos srk", {"water, pr", "water, srk", "water, reference data"}),
        ("compare water --points", {"water, pr", "(K)"}),
        ("state CO2 -T 280,320 -P 1bar:100bar:50 --units bar", {"280 K", "(bar)"}),
        ("alpha --eos rk --eos berthelot", {"rk", "berthelot", "α"}),
    ],
)
def test_axes_and_legend(cli, command, labels):
    cli(f"{command} --plot a.svg")
    drawn = texts("a.svg")
    assert [label for label in labels if label not in drawn] == []


def test_curves_show_the_table(cli, monkeypatch):
    charts = []
    monkeypatch.setattr("eoscli.output.plot.draw", lambda drawn, _: charts.extend(drawn) or b"")
    table = cli("vle water -T 300,500 --units bar --plot a.png")
    dome, pressure, enthalpy = (chart.series[0] for chart in charts)
    assert [np.nanmin(dome.x), np.nanmax(dome.x)] == close([table["rho_v_mol_m3"][0], table["rho_l_mol_m3"][0]], 1e-11)
    assert pressure.x[[0, -1]] == close(1000 / table["T_K"], 1e-11)
    assert np.exp(pressure.y[[0, -1]]) == close(table["P_sat_bar"], 1e-11)
    assert enthalpy.y[[0, -1]] == close(table["dH_vap_J_mol"], 1e-11)


def test_name_is_no_math_markup(cli):
    write("fluid.yaml", "name: _a $\\frac{1$ <b>\nTc: 305\nPc: 49 bar\nomega: 0.1")
    cli("vle fluid.yaml --plot a.svg")
    assert "_a $\\frac{1$ <b>, pr" in texts("a.svg")


def test_without_matplotlib(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    cli.refuses("vle methane --plot a.png", 'pip install ".[plot]"')
