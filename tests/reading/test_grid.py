import pytest
from support import close, shell, write


@pytest.mark.parametrize(
    ("grid", "expected"),
    [
        ("300:400:3", [300, 350, 400]),
        ("400:300:3", [400, 350, 300]),
        ("350,300,350", [350, 300, 350]),
        ("-20degC:60degC:3", [253.15, 293.15, 333.15]),
        ("'−4 °F, 300 K'", [253.15, 300]),
        ("300 --units degC,bar", [26.85]),
    ],
)
def test_grids(cli, grid, expected):
    found = cli(f"vle water -T {grid}")
    assert found[found.header.split(",")[1]] == close(expected, 1e-13)


@pytest.mark.parametrize("content", ["300\n350.5\n", "T [°C]\r\n26,85\r\n\r\n77,35 # boils", "\ufeff300 K\n350.5K"])
def test_grid_from_a_file(cli, content):
    assert cli("vle water -T", "@" + write("grid.txt", content))["T_K"] == close([300, 350.5], 1e-13)


def test_grid_from_standard_input():
    assert list(shell("printf '0.9\\n0.6\\n' | eoscli vle water --tr -")["T_r"]) == [0.9, 0.6]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--tr 0.5:0.9:0.1", "whole number"),
        ("--tr 0.5:0.9:2.5", "whole number"),
        ("--tr 0.5:0.9", "START:STOP:COUNT"),
        ("--tr 0.5K", "no unit"),
        ("--tr 0", "above zero"),
        ("--tr nan", "not a number"),
        ("-P 1,2,5bar", "mixes bare values with units"),
        ("-P 1:5bar:3", "mixes bare values with units"),
        ("-P 100,000", "commas separate"),
        ("-T 1bar", "not of temperature"),
        ("-T -300degC", "above zero"),
        ("-T @missing.txt", "missing.txt"),
        ("-T 300 -P 1bar", "cannot be used together"),
        ("-T 300 -T 400", "given 2 times"),
    ],
)
def test_bad_grids(cli, options, cause):
    cli.refuses(f"vle water {options}", cause)
