"""Two standard errors should cover the true value about 95 % of the time, whatever the pattern of the noise."""

import numpy as np
import pytest
from support import write

import eoscli

TRIALS, TRUE = 150, {"m": 0.62, "shift": -4e-6}


@pytest.mark.parametrize("loss", ["aad", "squares"])
@pytest.mark.parametrize(
    ("noise", "counts"), [((1e-3, 1e-2), (15, 15)), ((1e-2, 1e-2), (30, 3)), ((5e-3, 5e-3), (12, 12))], ids=str
)
def test_coverage(cli, loss, noise, counts):
    model, random = eoscli.load("propane", "pr:m={m},shift={shift}".format(**TRUE)), np.random.default_rng(1)
    curves = [eoscli.saturation(model, T=np.linspace(200, 350, count)) for count in counts]
    covered = []
    for _ in range(TRIALS):
        P, rho = (
            x * random.normal(1, size, len(x)) for x, size in zip((curves[0].P, curves[1].rho_l), noise, strict=True)
        )
        lines = [f"{T},{x}," for T, x in zip(curves[0].T, P, strict=True)] + [
            f"{T},,{x}" for T, x in zip(curves[1].T, rho, strict=True)
        ]
        write("data.csv", "\n".join(["T_K,P_sat_Pa,rho_l_mol_m3", *lines]))
        row = cli(f"fit propane --vary m,shift --loss {loss} --data data.csv")
        covered.append(
            [abs(row.number(name) - value) <= 2 * row.number(f"{name}_stderr") for name, value in TRUE.items()]
        )
    assert 0.88 <= np.mean(covered) <= 0.99 and np.mean(covered, axis=0).min() >= 0.88
