"""The commands for mixtures and states, against cases that were solved by other programs."""

import json

import numpy as np
import pytest
from support import ROOT, close, write

import eoscli

FILES = ("mixtures", "any-pair", "activity", "reference-mixtures")
CASES = [
    json.loads(line) for name in FILES for line in (ROOT / f"tests/reference/{name}.jsonl").read_text().splitlines()
]
GAS = ["nitrogen", "CO2", "methane", "ethane", "propane", "butane", "hexane"], [2, 2, 83, 7, 3.5, 1.8, 0.7], "pr:kij=0"


def numbered(row):
    return row | {
        f"{x}{i}": row[name]
        for x in ("x_", "y_", "gamma_")
        for i, name in enumerate((n for n in row if n.startswith(x)), 1)
    }


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_case(cli, case):
    options = [word for pair in case["options"].items() for word in pair if word is not None]
    model = case["model"] if isinstance(case["model"], str) else write("model.yaml", json.dumps(case["model"]))
    found = cli.run(case["command"], *case["fluids"], *options, "--eos", model)
    assert found.status == (0 if found.rows else 1), found.err
    rows = [numbered(row) for row in found.rows if float(row.get("T_K") or row["T_c_K"]) >= case.get("T_min", 0)]
    rows = [row for row in rows if "only" not in case or row["point"] in case["only"]]
    assert len(rows) >= len(case["rows"]) if case.get("among") else len(rows) == len(case["rows"])

    def agrees(name, cell, value):
        if isinstance(value, str):
            return cell == value
        return abs(float(cell or "nan") - value) <= case["rtol"] * abs(value) + case.get("atol", {}).get(name, 0)

    for expected in case["rows"]:
        assert any(all(agrees(name, row[name], value) for name, value in expected.items()) for row in rows), expected


@pytest.mark.parametrize(
    ("fluids", "x1", "T", "rho", "kij", "Z", "ln_phi"),
    [
        (["ethane", "CO2"], 0.4, 250, 21000, 0, 0.4769332442714, [-3.066639588565, -3.117489470358]),
        (["ethane", "benzene"], 0.3, 350, 12000, 0, 1.478687913788, [-1.018698477616, -5.616952874199]),
        (["CO2", "benzene"], 0.9, 400, 1000, 0.1, 0.9533601360187, [-0.03536322712376, -0.118846176306]),
    ],
)
def test_kihara_check_states(fluids, x1, T, rho, kij, Z, ln_phi):
    equation = eoscli.mix(fluids, model=f"{ROOT}/examples/papers/lago/published.yaml:kij={kij}").equation
    composition = equation.composition(equation.temperature_terms(np.array([float(T)])), np.array([[x1], [1 - x1]]))
    eta = rho * composition.b
    assert composition.compressibility(eta) == close([Z], 1e-11)
    assert composition.ln_phi(eta, np.array([Z * rho])).ravel() == close(ln_phi, 1e-10)


@pytest.mark.parametrize(("heavy", "T"), [("ethane", 250), ("decane", 344)])
def test_bubble_points_up_to_the_critical_composition(heavy, T):
    mixture = eoscli.mix(["methane", heavy], model="pr:kij=0")
    end = eoscli.binary(mixture, T=T)
    assert eoscli.critical_points(eoscli.mix(["methane", heavy], end.x[-1], "pr:kij=0")).T_c[0] == close(T, 1e-8)
    found = eoscli.binary(mixture, T=T, x=np.linspace(0.01, 0.995, 100) * end.x1[-1])
    assert len(found.P) == 100 and (found.y1 - found.x1 > 1e-3).all() and (np.diff(found.P) > 0).all()


def test_gas_on_its_grid():
    found = eoscli.flash(eoscli.mix(*GAS), T=np.linspace(150, 320, 100)[:, None], P=np.linspace(1e5, 120e5, 100))
    assert np.bincount(np.bincount(found.index)).tolist() == [0, 5611, 4389]
    amounts = np.array([np.bincount(found.index, found.fraction * x) for x in found.x.T]).T
    assert amounts == close(np.tile(GAS[1], (10_000, 1)) / 100, 1e-10)


def test_gas_beside_its_critical_point():
    gas, offsets = eoscli.mix(*GAS), np.linspace(-0.1, 0.1, 20)
    point = eoscli.critical_points(gas)
    T, P = point.T_c + offsets, point.P_c + 1e5 * offsets
    boundary = eoscli.envelope(gas, T=T)
    counts = np.bincount(eoscli.flash(gas, T=T[:, None], P=P).index).reshape(20, 20)
    assert (counts == 1 + (P < boundary.P[boundary.P > 5e6][:, None])).all()
