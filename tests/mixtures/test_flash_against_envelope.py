"""The flash and the boundary trace are separate solvers, and must agree about where a feed splits.

EOSCLI_TEST_SCALE=100 runs a hundred times as many mixtures.
"""

import os
from collections import Counter

import numpy as np
import pytest

import eoscli

DIFFICULT = ["water", "ammonia", "hydrogen"]
OTHERS = ["nitrogen", "methane", "ethane", "propane", "butane", "hexane", "decane", "CO2", "H2S", "methanol"]
OTHERS += ["R32", "R134a", "benzene", "acetone", "toluene"]
MODELS = ["pr", "srk", "pr-fitted", "pc-saft"]
SEEDS = range(16 * int(os.environ.get("EOSCLI_TEST_SCALE", "1")))
HARD_SEEDS = 163, 211  # an azeotrope beside its critical point, and hydrogen beside one
BESIDE = 1e-5  # relative, in P


def random_mixture(random):
    count = random.choice([2, 2, 3])
    names = random.choice(OTHERS, count, replace=False).tolist()
    if random.random() < 0.7:
        names[0] = str(random.choice(DIFFICULT))
    model = random.choice(MODELS[:-1] if "hydrogen" in names else MODELS)
    return eoscli.mix(names, random.dirichlet(np.full(count, 2.0)), str(model))


def temperatures(mixture, random):
    """Up to 0.998 of the hottest critical temperature, or of a mean one if there is none."""
    critical = eoscli.critical_points(mixture).T_c
    Tc = critical[0] if len(critical) else mixture.z @ [equation.Tc for equation in mixture.equation.pure]
    T = Tc * np.array([random.uniform(0.65, 0.95), random.uniform(0.95, 0.99), random.uniform(0.99, 0.998), 0.998])
    return T[T > mixture.lowest_T]


def check(seed):
    """Counts what was checked."""
    random, counts = np.random.default_rng(seed), Counter()
    mixture = random_mixture(random)
    for T in temperatures(mixture, random):
        try:
            boundary = eoscli.envelope(mixture, T=T)
        except eoscli.NoSolutionError as error:
            assert "no stable bubble or dew point" in str(error)
            edges = np.empty(0)
        else:
            edges = boundary.P[np.isfinite(boundary.rho_l)]  # where two liquids boil, the feed is split on both sides
        eoscli.flash(mixture, T=T, P=edges)  # on the boundary it must converge, to either answer
        between = np.linspace(edges[:-1], edges[1:], 9)[1:-1].ravel()
        P = np.sort([*edges * (1 - BESIDE), *edges * (1 + BESIDE), *between, *np.geomspace(1, 1.9e8, 12)])
        is_split = np.bincount(eoscli.flash(mixture, T=T, P=P).index) > 1
        assert list(is_split) == list(np.searchsorted(edges, P) % 2 == 1), f"{mixture} {mixture.z} at {T} K: {edges}"
        counts.update(isotherms=1, boundaries=len(edges), flashes=len(P) + len(edges))
    return counts


@pytest.mark.parametrize("seed", sorted({*SEEDS, *HARD_SEEDS}))
def test_flash_agrees_with_the_envelope(seed):
    assert check(seed)["flashes"]
