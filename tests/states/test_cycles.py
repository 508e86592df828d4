"""The worked cycles, and the charts that they are drawn on."""

import pytest
from support import ROOT, close, run, write


@pytest.mark.parametrize(("name", "known"), [("refrigeration", 3.022103189), ("rankine", 0.337220979)])
def test_cycle_against_coolprop(tmp_path, name, known):
    """The COP and the efficiency are CoolProp 8.1.0's."""
    assert float(run(f"sh {ROOT}/examples/cycles/{name}.sh", tmp_path).out.split()[-1]) == close(known, 1e-6)
    assert (tmp_path / f"{name}.png").stat().st_size > 10_000


@pytest.mark.parametrize(
    ("command", "labels"),
    [
        ("R134a -T 0degC,40degC -P 1bar:50bar:log=30 --axes P:h", ["40 °C", "constant T"]),
        ("water -P 1bar,10bar -S 1kJ/kg/K:8kJ/kg/K:30 --axes T:s", ["10 bar", "constant P"]),
        ("R407C -P 2bar,10bar -T 250:380:30 --axes h:s", ["2 bar", "R407C with pr"]),
        ("R134a --cases cycle.csv", ["cycle", "3"]),
    ],
)
def test_charts_are_labelled(cli, tmp_path, command, labels):
    write("cycle.csv", "P [bar],quality,T [K]\n2,1,\n10,,330\n10,0,\n")
    cli(f"state {command} --units metric --plot chart.svg")
    text = (tmp_path / "chart.svg").read_text()
    assert all(f">{label}<" in text for label in ["saturation", "quality", "0.9", *labels])
