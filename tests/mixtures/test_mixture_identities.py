"""What thermodynamics demands of every model that has a mixing rule."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import R, close, equations_of_state

import eoscli
from eoscli.helmholtz.mixture import AS_VAPOUR
from eoscli.numerics.arrays import quiet
from eoscli.numerics.fractions import normalized
from eoscli.solvers.mixture.phase import ROUGH, FixedTP

# Guggenheim-Dieterici's liquid lies at its pole, which is beyond the mixture solvers.
MODELS = [
    *(f"{name}:kij=0.02" for name in equations_of_state() if not name.startswith(("reference", "gerg", "guggenheim"))),
    "pr:kij=0.05-10/T,lij=0.03",
    "pr:g12=80,g21=0.2*T,alpha12=0.25",
    "patel-teja:g12=80,g21=60",
    "z=(1+eta/2)/(1-eta)-theta*eta/(1+k*eta)^1.5,k=1+omega,alpha=exp(0.6*(1-Tr)),kij=0.02",
]
FLUIDS, Z = ["ethane", "benzene"], [0.4, 0.6]
everywhere = pytest.mark.parametrize("model", [*MODELS, "reference"])


@quiet
def potentials(mixture, T, P, x, start):
    fixed = FixedTP.of(mixture.equation, np.full(len(x), float(T)), np.full(len(x), float(P)))
    return fixed.phase(np.log(np.transpose(x)), start).ln_f.T


def two_phases(mixture, T=330.0):
    """Halfway between the dew point and the bubble point."""
    return eoscli.flash(mixture, T=T, P=np.sqrt(eoscli.envelope(mixture, T=T).P[:2].prod()))


@everywhere
def test_equal_fugacities_and_mass_balance(model):
    mixture = eoscli.mix(FLUIDS, Z, model)
    found = two_phases(mixture)
    assert found.fraction @ found.x == close(Z, 1e-13) and found.fraction.sum() == close(1, 1e-13)
    starts = np.array([AS_VAPOUR, mixture.equation.liquid_packing])
    vapour, liquid = potentials(mixture, 330, found.P[0], found.x, starts)
    assert vapour == pytest.approx(liquid, abs=1e-11)
    bubble = eoscli.binary(mixture, T=330, x=found.x[1, 0])
    assert [bubble.P[0], bubble.y1[0], bubble.rho_l[0]] == close([found.P[0], found.x[0, 0], found.rho[1]], 1e-9)


@everywhere
def test_gibbs_duhem_and_derivatives(model):
    mixture, h = eoscli.mix(FLUIDS, Z, model), 1e-5
    start = mixture.equation.liquid_packing
    below, above = potentials(mixture, 330, 3e7, [[0.4 - h, 0.6 + h], [0.4 + h, 0.6 - h]], start)
    assert Z @ (above - below) / h == pytest.approx(0, abs=1e-7)
    # The volume and the enthalpy are derivatives of the Gibbs energy, less what the shift takes.
    found, shift = eoscli.flash(mixture, T=330, P=3e7), mixture.equation.shifts @ Z
    by_T, by_P = (
        Z
        @ np.subtract(*(potentials(mixture, 330 * (1 + s * a), 3e7 * (1 + s * b), [Z], start)[0] for s in (h, -h)))
        / (2 * h)
        for a, b in ((1, 0), (0, 1))
    )
    assert found.h_res + 3e7 * shift == close([-R * 330 * by_T], 1e-7)
    assert found.Z + 3e7 * shift / (R * 330) == close([1 + by_P], 1e-7)


@everywhere
def test_order_of_the_components(model):
    forth = two_phases(eoscli.mix(FLUIDS, Z, model))
    back = two_phases(
        eoscli.mix(FLUIDS[::-1], Z[::-1], model.replace("g12", "g__").replace("g21", "g12").replace("g__", "g21"))
    )
    assert back.x[:, ::-1] == close(forth.x, 1e-10) and back.h_res == close(forth.h_res, 1e-10)


@pytest.mark.parametrize("model", [model for model in MODELS if "best" not in model])
def test_pure_limits(model):
    pure = eoscli.saturation(eoscli.load("benzene", model), T=330)
    end = eoscli.binary(eoscli.mix(FLUIDS, model=model), T=330, x=[0, 1e-12])
    alone = eoscli.envelope(eoscli.mix(FLUIDS, [0, 1], model), T=330)
    assert sorted(alone.point) == ["bubble", "dew"] and (alone.x == [0, 1]).all()
    for found in (end, alone):
        assert [*found.P, *found.rho_l, *found.rho_v] == close(np.repeat([pure.P, pure.rho_l, pure.rho_v], 2), 1e-8)
    state, found = (
        eoscli.state(eoscli.load("benzene", model), T=400, P=2e7),
        eoscli.flash(eoscli.mix("benzene", model=model), T=400, P=2e7),
    )
    assert [*found.rho, *found.h_res] == close(np.array([state.rho, state.h_res]), 1e-10)


@pytest.mark.parametrize("model", [model.partition(":")[0] for model in MODELS[:-4] if "best" not in model])
def test_fluid_mixed_with_itself(model):
    pure, twice = eoscli.load("benzene", model), eoscli.mix(["benzene", "benzene:description=twin"], [0.3, 0.7], model)
    assert eoscli.envelope(twice, T=400).P == close(eoscli.saturation(pure, T=[400, 400]).P, 1e-9)
    found, point = eoscli.critical_points(twice), eoscli.critical_point(pure)
    assert [found.T_c[0], found.P_c[0], found.rho_c[0]] == close([point.T, point.P, point.rho], 1e-7)


@pytest.mark.parametrize("model", ["pc-saft", "pr-fitted"])
def test_associating_fluid_mixed_with_itself(model):
    for name in ("water", "acetic-acid", "ammonia"):
        found = eoscli.envelope(eoscli.mix([name, f"{name}:description=twin"], [0.3, 0.7], model), T=350)
        assert found.P == close(eoscli.saturation(eoscli.load(name, model), T=[350, 350]).P, 1e-9)


def test_huron_and_vidal_leave_plain_pairs_as_they_are(tmp_path):
    (tmp_path / "m.yaml").write_text("base: pr\nparameters: {kij: 0.04}\npairs: {water/ethane: {g12: 900, g21: 700}}")
    found = two_phases(eoscli.mix([*FLUIDS, "water"], [0.4, 0.6, 1e-14], tmp_path / "m.yaml"))
    assert found.x[:, :2] == close(two_phases(eoscli.mix(FLUIDS, Z, "pr:kij=0.04")).x, 1e-9)


NAMES = [
    "nitrogen",
    "methane",
    "ethane",
    "propane",
    "hexane",
    "decane",
    "CO2",
    "H2S",
    "water",
    "methanol",
    "R32",
    "benzene",
]


@settings(max_examples=40)
@given(st.lists(st.sampled_from(NAMES), min_size=2, max_size=4, unique=True), st.integers(0, 10**6))
def test_flashes_agree_with_boundaries(names, seed):
    random = np.random.default_rng(seed)
    model = f"{random.choice(['pr', 'srk', 'patel-teja', 'cs-rk'])}:kij={random.choice([-0.1, 0, 0.05, 0.12])}"
    mixture = eoscli.mix(names, random.dirichlet(np.full(len(names), 2.0)), model)
    T = random.uniform(0.6, 0.95) * (mixture.z @ [own.Tc for own in mixture.equation.pure])
    boundary = eoscli.envelope(mixture, T=T)
    edges = boundary.P[np.isfinite(boundary.rho_l)]  # where two liquids boil, the feed is split on both sides
    P = np.sort([*edges * (1 - 1e-4), *edges * (1 + 1e-4), *np.geomspace(edges[0] / 10, 1.9e8, 25)])
    found = eoscli.flash(mixture, T=T, P=P)
    assert ((np.bincount(found.index) > 1) == np.searchsorted(edges, P) % 2).all()
    trials = np.exp(normalized(np.log(random.dirichlet(np.full(len(names), 0.4), 400).T + 1e-12))).T
    for row in np.flatnonzero(np.diff(found.index, prepend=-1))[::4]:
        starts = np.array([AS_VAPOUR, mixture.equation.liquid_packing])
        own = potentials(mixture, T, found.P[row], found.x[[row, row]], starts)
        plane = own[(own @ found.x[row]).argmin()]
        for start in starts:
            assert ((potentials(mixture, T, found.P[row], trials, start) - plane) * trials).sum(axis=1).min() > -1e-9


@everywhere
@pytest.mark.parametrize(("T", "P"), [(330.0, 3e7), (500.0, 1e6)])
def test_caloric_identities(model, T, P):
    mixture, step = eoscli.mix(FLUIDS, Z, model), 1e-5
    here, factors = eoscli.state(mixture, T=T, P=P), np.array([1 - step, 1 + step])
    by_T, by_P = eoscli.state(mixture, T=T * factors, P=P), eoscli.state(mixture, T=T, P=P * factors)
    dh_dT, ds_dT, dv_dT = (np.diff(getattr(by_T, name)).item() / (2 * step * T) for name in ("h", "s", "v"))
    dh_dP, ds_dP, dv_dP = (np.diff(getattr(by_P, name)).item() / (2 * step * P) for name in ("h", "s", "v"))
    assert [dh_dT, T * ds_dT, -dh_dP / here.mu_JT] == close([here.cp.item()] * 3, 2e-5) and ds_dP == close(-dv_dT, 2e-5)
    assert here.cv == close(here.cp + T * dv_dT**2 / dv_dP, 1e-5)
    assert here.w**2 == close(-(here.v**2) / dv_dP * here.cp / here.cv / mixture.feed.molar_mass, 1e-5)


@pytest.mark.parametrize("model", ["pr", "srk", "vdw", "patel-teja", "als", "pr:g12=300,g21=100"])
@quiet
def test_a_cubics_closed_form_is_newtons_root(model, monkeypatch):
    equation, random = eoscli.mix(["methane", "decane"], model=model).equation, np.random.default_rng(0)
    T, P = 10 ** random.uniform(1.7, 3.3, 4000), 10 ** random.uniform(-20, 9, 4000)
    ln_x, start = np.log(random.dirichlet([1, 1], 4000).T), random.choice([AS_VAPOUR, equation.liquid_packing], 4000)
    closed = FixedTP.of(equation, T, P).phase(ln_x, start, ROUGH).eta
    monkeypatch.setattr(equation, "closed_form_root", lambda *_: None)
    # From the closed form itself, since a long step of Newton's method may land on the other branch.
    assert closed == close(FixedTP.of(equation, T, P).phase(ln_x, closed * 1.00001).eta, 1e-6)
    is_liquid = start > 0
    newtons = FixedTP.of(equation, T, P).phase(ln_x, start).eta
    assert (np.where(is_liquid, closed - newtons, newtons - closed) > -1e-6 * newtons).all()
