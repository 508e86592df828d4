"""From T and density to each pair of inputs, and back."""

import numpy as np
import pytest
from support import close

import eoscli
from eoscli.reading.specs.bundled import fluid_stems

PAIRS = [("P", "h"), ("P", "s"), ("T", "s"), ("h", "s"), ("u", "rho"), ("P", "rho")]
FAMILIES = [
    ("propane", "pr"), ("water", "pr-fitted"), ("CO2", "srk"), ("ethanol", "pc-saft"), ("acetonitrile", "soft"),
    ("octane", "cs-dieterici"), ("argon", "kihara:epsilon_k=117,sigma_angstrom=3.4"),
    ("butane", "patel-teja"), ("nitrogen", "vdw"),
]  # fmt: skip


def assert_round_trips(model, known, pairs=PAIRS):
    """Another state with the same two inputs is as right."""
    for pair in pairs:
        found = eoscli.state(model, **{name: getattr(known, name) for name in pair})
        is_same = (np.abs(found.T / known.T - 1) < 1e-6) & (np.abs(found.rho / known.rho - 1) < 1e-4)
        again = eoscli.state(model, T=found.T[~is_same], rho=found.rho[~is_same], phase="stable")
        assert (~is_same).sum() <= 1, (pair, known.T[~is_same], known.rho[~is_same], found.T[~is_same])
        for name in pair:
            assert getattr(again, name) == close(getattr(known, name)[~is_same], 1e-6), pair


def seeded_states(model, seed):
    """Over the fluid's range, beside its critical point, inside the dome, and just outside it."""
    random, point = np.random.default_rng(seed), eoscli.critical_point(model)
    coldest = max(1.01 * (model.fluid.T_min or 0), 0.45 * point.T)
    dome = eoscli.saturation(model, T=random.uniform(coldest, point.T, 12))
    quality = np.array([1e-6, 0.3, 0.9, 1 - 1e-6])
    hottest = min(1.4 * point.T, model.search_range(True).T_max)
    wide = eoscli.state(model, T=random.uniform(coldest, hottest, 12), P=point.P * 10 ** random.uniform(-3, 0.5, 12))
    near = 10 ** random.uniform(-5, -2, 6) * random.choice([-1, 1], 6)
    T = [*dome.T, *wide.T, *point.T * (1 + near)]
    rho = [*1 / (quality / dome.rho_v[:4] + (1 - quality) / dome.rho_l[:4]), *dome.rho_l[4:8] * 1.0005]
    rho += [*dome.rho_v[8:] * 0.9999, *wide.rho, *point.rho * random.uniform(0.8, 1.2, 6)]
    return eoscli.state(model, T=T, rho=rho, phase="stable")


@pytest.mark.parametrize(("fluid", "eos"), [*((stem, "reference") for stem in fluid_stems()), *FAMILIES])
def test_pure_fluid(fluid, eos):
    model = eoscli.load(fluid, eos)
    known = seeded_states(model, list(fluid.encode()))
    assert list(known.phase[:4]) == ["two-phase"] * 4 and known.quality[1:3] == close([0.3, 0.9], 1e-8)
    assert_round_trips(model, known)
    for given in "TP":
        found = eoscli.state(model, quality=known.quality[:4], **{given: getattr(known, given)[:4]})
        assert found.rho == close(known.rho[:4], 1e-7)


MIXTURES = {
    "narrow blend": ("R410A", None, "pr-fitted", (240, 335)),
    "blend": ("R407C", None, "pc-saft", (240, 350)),
    "azeotrope": (["ethanol", "water"], [0.894, 0.106], "pr-fitted", (340, 400)),
    "retrograde gas": (["methane", "propane", "hexane"], [0.9, 0.08, 0.02], "pr:kij=0", (220, 320)),
    "three phases": (["propane", "hexane", "water"], [0.2, 0.4, 0.4], "pr-fitted", (310, 400)),
    "three-phase line": (["hexane", "water"], [0.5, 0.5], "pr-fitted:kij=0.5", (320, 400)),
}


@pytest.mark.parametrize("name", MIXTURES)
def test_mixture(name):
    *arguments, (coldest, hottest) = MIXTURES[name]
    mixture, random = eoscli.mix(*arguments), np.random.default_rng(3)
    known = eoscli.state(mixture, T=random.uniform(coldest, hottest, 14), rho=np.geomspace(20, 9000, 14))
    assert {"two-phase", "three-phase"} & set(known.phase) and ("three" not in name or "three-phase" in known.phase)
    assert_round_trips(mixture, known)
    is_split = (known.quality > 0) & (known.quality < 1)
    for given in "TP":
        found = eoscli.flash(mixture, quality=known.quality[is_split], **{given: getattr(known, given)[is_split]})
        for case, (T, P) in enumerate(zip(known.T[is_split], known.P[is_split], strict=True)):
            assert (np.abs(found.T / T - 1) + np.abs(found.P / P - 1))[found.index == case].min() < 1e-7


def test_a_retrograde_gas_has_two_states_of_one_quality():
    gas = eoscli.mix(*MIXTURES["retrograde gas"][:3])
    P = np.linspace(5e5, 170e5, 4000)
    least = np.nanmin(eoscli.state(gas, T=280, P=P).quality)
    found = eoscli.flash(gas, T=280, quality=[least + 1e-5, (1 + least) / 2, 1])
    assert np.bincount(found.index).tolist() == [4, 4, 4]
    assert found.P[found.index == 2][::2] == close(eoscli.envelope(gas, T=280).P, 1e-10)
    with pytest.raises(eoscli.NoSolutionError, match="has that quality"):
        eoscli.flash(gas, T=280, quality=least - 1e-4)
    with pytest.warns(eoscli.EoscliWarning, match="lowest pressure"):
        assert eoscli.state(gas, T=280, quality=1).P == found.P[found.index == 2].min()
