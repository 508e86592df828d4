"""compare and fit with the data of a binary mixture."""

import numpy as np
import pytest
from support import close, write

import eoscli

X = np.array([0.05, 0.2, 0.4, 0.6, 0.8, 0.95])
TRUE = eoscli.binary(eoscli.mix(["methanol", "water"], model="pr:kij=-0.08"), T=330, x=X)
COMPARE = "compare methanol water --eos pr:kij=-0.08 --data data.txt"
MASSES = np.array([32.04216, 18.015268])
W, W_VAPOUR = (own[:, 0] * MASSES[0] / (own @ MASSES) for own in (TRUE.x, TRUE.y))


def save(header, *columns, above=""):
    cells = [np.broadcast_to(column, X.shape).tolist() for column in columns]
    write("data.txt", above + "\n".join([header, *("\t".join(map(str, row)) for row in zip(*cells, strict=True))]))


@pytest.mark.parametrize(
    ("header", "columns", "options", "above"),
    [
        ("p/kPa\tT/K\tx1\ty1", (TRUE.P / 1e3, 330, X, TRUE.y1), "", ""),
        ("P [Pa]\tx\ty", (TRUE.P, X, TRUE.y1), "-T 56.85degC", ""),
        ("T/K\tP/Pa\tx2\ty2", (330, TRUE.P, 1 - X, 1 - TRUE.y1), "", ""),
        ("T/K\tP/Pa\tx_H2O\ty_methanol", (330, TRUE.P, 1 - X, TRUE.y1), "", ""),
        ("T/K\tP/Pa\tx_MeOH\tx_water\ty_MeOH", (330, TRUE.P, X, 1 - X, TRUE.y1), "", ""),
        ("T/K\tP/Pa\tx1 (mol %)\ty1 (mol %)", (330, TRUE.P, 100 * X, 100 * TRUE.y1), "", ""),
        ("T/K\tP/Pa\tx1 [wt%]\ty1 [wt%]", (330, TRUE.P, 100 * W, 100 * W_VAPOUR), "", ""),
        ("T/K\tP/Pa\tx1\ty1", (330, TRUE.P, 1 - X, 1 - TRUE.y1), "", "Table 2. VLE of water (1) + methanol (2)\n"),
        ("kPa\tx1\ty1", (TRUE.P / 1e3, X, TRUE.y1), "-T 330 --columns 'P [kPa],x1,y1'", ""),
        (
            "T / K90\tfluid[0]\tfluid[1]\tp / Pa\tx[0] / mole frac.\tx[1] / mole frac.\tx[2]\ty[0] / mole frac.",
            (330, "WATER", "METHANOL", TRUE.P, 1 - X, X, "", 1 - TRUE.y1),
            "",
            "",
        ),
    ],
)
def test_layouts(cli, header, columns, options, above):
    save(header, *columns, above=above)
    row = cli(f"{COMPARE} {options}")
    assert row.header == "fluid,eos,n,missed,AAD_P_pct,MAD_y1" and (row.number("n"), row.number("missed")) == (6, 0)
    assert row.number("AAD_P_pct") < 1e-7 and row.number("MAD_y1") < 1e-9


@pytest.mark.parametrize(
    ("header", "columns", "fragment"),
    [
        ("P/Pa\tx1", (TRUE.P, X), "-T"),
        ("kPa\tx1\ty1", (TRUE.P, X, X), "--columns"),
        ("T/K\tP/Pa\tx1", (330, TRUE.P, 100 * X), "per cent"),
        ("T/K\tP/Pa\tx_ethanol", (330, TRUE.P, X), "neither methanol nor water"),
        ("T/K\tP/Pa\tx1\tx2", (330, TRUE.P, X, X), "disagrees"),
        ("T/K\tP/Pa\tx1\tx3", (330, TRUE.P, X, 0.01), "neither"),
    ],
)
def test_refusals(cli, header, columns, fragment):
    save(header, *columns)
    cli.refuses(COMPARE, fragment)


def test_fluids_in_the_wrong_order_get_a_warning(cli):
    save("T/K\tP/Pa\tx1\ty1", 330, TRUE.P, 1 - X, 1 - TRUE.y1)
    assert "looks like water's" in cli(COMPARE).err


def test_deviations(cli):
    save("T/K\tP/Pa\tx1\ty1", 330, TRUE.P / 1.02, X, TRUE.y1 - 0.01)
    row = cli(f"{COMPARE} --plot a.png")
    assert [row.number("AAD_P_pct"), row.number("MAD_y1")] == close([2, 0.01], 1e-7)
    assert cli(f"{COMPARE} --points")["deviation_pct"] == close([2] * 6, 1e-7)


@pytest.mark.parametrize(
    ("fluids", "model", "grid", "known"),
    [
        ("CO2 decane", "pr", "-T 344,420", {"kij": 0.11}),
        ("CO2 ethane", "pc-saft", "-T 250 --mass", {"kij": 0.1}),
        ("methane propane", "srk", "-P 30bar", {"kij": 0.03, "lij": -0.02}),
        ("water ethanol", "pr-fitted", "-P 1atm", {"g12": 110, "g21": 500}),
        ("acetone chloroform", "pr", "-T 320", {"g12": -150, "g21": -60}),
    ],
)
def test_known_parameters_come_back(cli, fluids, model, grid, known):
    overrides = ",".join(f"{name}={x}" for name, x in known.items())
    cli(f"binary {fluids} --eos {model}:{overrides} {grid} -x 0.05:0.65:7 -o data.csv")
    row = cli(f"fit {fluids} --eos {model} --vary {','.join(known)} --to P,y1 --data data.csv -o fitted.yaml")
    assert row.header.endswith("AAD_P_pct,MAD_y1") and {name: row.number(name) for name in known} == close(known, 1e-5)
    assert cli(f"compare {fluids} --eos fitted.yaml --data data.csv").number("AAD_P_pct") < 1e-5


def test_fitted_model_keeps_the_users_own_and_needs_no_other_file(cli, tmp_path):
    write("mine.yaml", "base: srk\nparameters: {k0: 0, k1: 0}\nfluids: {ethane: {m: 0.65}}\npairs:\n"
          "  ethane/CO2: {kij: k0 + k1/T}\n  methane/ethane: {kij: 0.2}")  # fmt: skip
    cli("binary CO2 ethane --eos mine.yaml:k0=0.1,k1=8 -T 230,270 -o data.csv")
    other = cli("binary methane ethane -T 250 --eos mine.yaml").out
    row = cli("fit CO2 ethane --eos mine.yaml --vary k0,k1 --data data.csv -o fitted.yaml")
    assert [row.number("k0"), row.number("k1")] == close([0.1, 8], 1e-5)
    (tmp_path / "mine.yaml").unlink()
    assert cli("compare CO2 ethane --eos fitted.yaml --data data.csv").number("AAD_P_pct") < 1e-5
    assert cli("binary methane ethane -T 250 --eos fitted.yaml").out == other


def test_ethanol_and_water_without_fitting(cli):
    row = cli("binary ethanol water --eos best -P 1atm --azeotropes")
    assert row.number("x1") == pytest.approx(0.89, abs=0.01) and row.number("T_K") == pytest.approx(351.3, abs=0.4)
