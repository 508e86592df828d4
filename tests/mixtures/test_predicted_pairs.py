"""`best` for any pair of fluids, against handbooks, and what it says of its own errors."""

from itertools import combinations

import numpy as np
import pytest
from support import close, write

import eoscli
from eoscli.reading.specs.bundled import catalogue_stems

ROOM_T = 298.15


@pytest.mark.parametrize(
    ("pair", "celsius"),
    [
        ("isopropanol water", 80.3), ("1-propanol water", 87.7), ("acetonitrile water", 76.5),
        ("1-butanol water", 92.7), ("toluene water", 84.1), ("acetone chloroform", 64.5),
        ("ethanol ethyl-acetate", 71.8), ("ethanol hexane", 58.7),
    ],
)  # fmt: skip
def test_azeotropes_of_horsleys_tables(cli, pair, celsius):
    found = cli(f"binary {pair} -P 1atm --azeotropes --eos best")
    assert found.number("T_K") == pytest.approx(celsius + 273.15, abs=1.5)


MIXING = ["isopropanol water", "acetone water", "THF water", "acetonitrile water", "ethanol hexane", "DMSO water"]
SPLITTING = ["1-butanol water", "ethyl-acetate water", "methanol heptane", "acetonitrile hexane", "chloroform water"]


@pytest.mark.parametrize("pair", MIXING + SPLITTING)
def test_solvents_mix_or_split(pair):
    x1 = np.linspace(0.04, 0.96, 24)
    found = eoscli.flash(eoscli.mix(pair.split(), model="best"), T=ROOM_T, P=2e5, z=np.transpose([x1, 1 - x1]))
    assert (len(found.T) > len(x1)) == (pair in SPLITTING)


# Mole fractions in water under 1 atm of the gas at 25 degC, from the IUPAC Solubility Data Series
SOLUBILITIES = {"nitrogen": 1.183e-5, "oxygen": 2.293e-5, "hydrogen": 1.411e-5, "helium": 6.997e-6, "argon": 2.519e-5}
SOLUBILITIES |= {"methane": 2.552e-5, "ethane": 3.401e-5, "CO2": 6.15e-4, "H2S": 1.85e-3, "carbon-monoxide": 1.774e-5}


@pytest.mark.parametrize("gas", SOLUBILITIES)
def test_gases_dissolve_in_water(gas):
    found = eoscli.flash(eoscli.mix([gas, "water"], [0.1, 0.9], "best"), T=ROOM_T, P=101325)
    assert found.x[1, 0] / found.x[0, 0] == close(SOLUBILITIES[gas], 0.15)


def test_alkanes_follow_raoults_law():
    for pair in combinations(["propane", "butane", "pentane", "hexane", "heptane", "octane", "nonane", "decane"], 2):
        heavy, middle, light = eoscli.binary(eoscli.mix(pair, model="best"), T=ROOM_T, x=[0, 0.5, 1]).P
        assert middle == close((heavy + light) / 2, 0.1), pair


def test_a_pair_depends_on_nothing_else(cli):
    alone = eoscli.envelope(eoscli.mix(["2-butanone", "toluene"], [0.4, 0.6], "pr-predictive"), P=1e5)
    among = eoscli.envelope(eoscli.mix(["toluene", "water", "2-butanone"], [0.6, 1e-15, 0.4], "pr-predictive"), P=1e5)
    assert among.T[-2:] == close(alone.T, 1e-8)


def test_pairs_from_all_sources_in_one_mixture(cli):
    write("mine.yaml", "base: pr-predictive\npairs: {hexane/toluene: {kij: 0.02}}")
    rows = cli("models mine.yaml --pairs hexane,toluene,ethanol,water,nitrogen").rows
    assert list(rows[0]) == ["fluid1", "fluid2", "parameter", "value", "unit", "source", "error_pct"]
    assert len({(row["fluid1"], row["fluid2"]) for row in rows}) == 10 and len({row["source"] for row in rows}) > 3
    assert (rows[0]["parameter"], float(rows[0]["value"])) == ("kij", 0.02)
    found = cli("flash hexane toluene ethanol water nitrogen -z 30,20,10,30,10 -T 300 -P 2bar --eos mine.yaml")
    assert found.cells("phase") == ["vapour", "liquid", "liquid"]


def check_random_diagram(seed):
    random = np.random.default_rng(seed)
    names = random.choice(sorted(catalogue_stems()), 2, replace=False).tolist()
    lighter = min((eoscli.load(name, "best") for name in names), key=lambda model: eoscli.critical_point(model).T)
    heavier_Tc = max(eoscli.critical_point(eoscli.load(name, "best")).T for name in names)
    T = max(0.7 * eoscli.critical_point(lighter).T, 0.55 * heavier_Tc)
    found = eoscli.binary(eoscli.mix(names, model="best"), **({"T": T} if seed % 2 else {"P": 101325}))
    assert len(found.P) > 1 and np.isfinite([found.T, found.P, found.x1, found.y1]).all(), names


@pytest.mark.parametrize("seed", range(12))
def test_any_pair_has_a_diagram(seed):
    check_random_diagram(seed)


def test_large_errors_reach_a_pipe_and_small_ones_do_not(cli):
    warning = cli("binary ammonia water -T 300 -x 0.1").err
    assert "kij = 0" in warning and "measured points" in warning and "--eos best" in warning
    assert "warning" not in cli("binary ethanol water -P 1atm --eos best").err
    assert cli("flash Ekofisk -T 300 -P 1bar").err == ""
    assert "% off (" not in cli("binary ethanol water -T 300 -x 0.3 --eos pr:alpha=power").err


def test_the_doubt_about_a_split_goes_with_an_error(cli):
    cli.has_no_answer("binary ethanol R134a -T 293.15 -x 0.3 --eos pr-fitted", "may not be real")
