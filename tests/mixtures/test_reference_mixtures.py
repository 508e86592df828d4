"""The reference model and GERG-2008 for mixtures: no false root, every blend, and honest limits."""

import numpy as np
import pytest
import teqp
from scipy.optimize import brentq
from support import close

import eoscli
from eoscli.reading.specs.bundled import blend_names

# The model, teqp's names, the feed, and the ranges of T and P
PEERS = {
    "methane + ethane": ("gerg-2008", ["methane", "ethane"], [0.5, 0.5], (170, 262), (2e5, 70e5)),
    "CO2 + nitrogen": ("gerg-2008", ["carbondioxide", "nitrogen"], [0.9, 0.1], (225, 296), (8e5, 110e5)),
    "propane + butane": ("reference", ["n-Propane", "n-Butane"], [0.6, 0.4], (330, 394), (8e5, 44e5)),
    "CO2 + methane": ("reference", ["CarbonDioxide", "Methane"], [0.8, 0.2], (225, 287), (8e5, 90e5)),
}


class Peer:
    """teqp's equation, with a search for roots and for lower tangent planes that shares nothing with eoscli's."""

    def __init__(self, model, names, critical_densities):
        self._critical_volumes = 1 / np.array(critical_densities)
        if model == "reference":
            self.model = teqp.build_multifluid_model(names, teqp.get_datapath())
        else:
            self.model = teqp.make_model({"kind": "GERG2008resid", "model": {"names": names}})
        self._R = 8.31446261815324 if model == "reference" else 8.314472

    def pressure(self, T, rho, x):
        return rho * self._R * T * (1 + self.model.get_Ar01(T, rho, x))

    def ln_f(self, T, rho, x):
        return np.log(self.pressure(T, rho, x) * x * self.model.get_fugacity_coefficients(T, rho * x))

    def outer_roots(self, T, P, x):
        """Those that are reached from zero density, and from the densest liquid, with no turn of the isotherm."""
        rho = np.append(1e-7, np.linspace(0.02, 3.2, 120)) / (self._critical_volumes @ x)
        excess = np.array([self.pressure(T, own, x) - P for own in rho])
        turns = np.flatnonzero(np.diff(excess) < 0)
        steps = np.flatnonzero((excess[:-1] < 0) & (excess[1:] >= 0))
        outer = [i for i in steps if not len(turns) or i < turns[0] or i > turns[-1]]
        return [brentq(lambda own: self.pressure(T, own, x) - P, rho[i], rho[i + 1], rtol=1e-13) for i in outer]


@pytest.mark.parametrize("name", PEERS)
def test_flashes_are_teqps_stable_states(name):
    model, names, z, temperatures, pressures = PEERS[name]
    mixture = eoscli.mix(name.split(" + "), z, model)
    peer = Peer(model, names, [eoscli.critical_point(eoscli.load(own)).rho for own in name.split(" + ")])
    T = np.linspace(*temperatures, 7)
    edges = eoscli.envelope(mixture, T=T[:-1])
    inside = np.array([[own, edges.P[own == edges.T].mean()] for own in T[:-1]])
    grid = np.array([(own, P) for own in T for P in np.geomspace(*pressures, 7)])
    found = eoscli.flash(mixture, **dict(zip("TP", np.vstack([inside, grid]).T, strict=True)))
    assert (np.bincount(found.index)[: len(inside)] == 2).all()
    for case in range(found.index[-1] + 1):
        rows = np.flatnonzero(found.index == case)
        T, P, planes = found.T[rows[0]], found.P[rows[0]], []
        for rho, x in zip(found.rho[rows], np.ascontiguousarray(found.x[rows]), strict=True):
            assert np.abs(np.divide(peer.outer_roots(T, P, x), rho) - 1).min() < 1e-7
            planes.append(peer.ln_f(T, rho, x))
        assert planes[0] == pytest.approx(planes[-1], abs=1e-7)
        for w1 in np.linspace(0.03, 0.97, 9):
            w = np.array([w1, 1 - w1])
            assert all(w @ (peer.ln_f(T, rho, w) - planes[0]) > -1e-8 for rho in peer.outer_roots(T, P, w))


def check_blend(blend):
    mixture = eoscli.mix(blend, model="best")
    whole, point = eoscli.envelope(mixture), eoscli.critical_points(mixture)
    assert {"bubble", "dew"} <= set(whole.point)
    T = point.T_c.max() * np.array([0.75, 0.9, 0.99, 0.999])
    edges = eoscli.envelope(mixture, T=T)
    lowest, highest = (np.array([pick(edges.P[own == edges.T]) for own in T]) for pick in (min, max))
    found = eoscli.flash(mixture, T=T, P=np.array([0.999 * lowest, (lowest + highest) / 2, 1.001 * highest]))
    counts = np.bincount(found.index).reshape(3, -1)
    assert (counts[[0, 2]] == 1).all() and (counts[1, highest > lowest * (1 + 1e-7)] > 1).all()


@pytest.mark.parametrize("blend", ["R515B", "R438A", "R409A", "R456A", "air", *sorted(blend_names())[5::25]])
def test_blend_up_to_its_critical_point(cli, blend):
    check_blend(blend)
    if blend.lower().startswith("r"):
        assert cli(f"vle {blend} --eos best")["T_r"][-1] > 0.99


@pytest.mark.parametrize("model", ["reference", "gerg-2008"])
def test_at_one_end_a_mixture_is_its_pure_fluid(model):
    pure = eoscli.saturation(eoscli.load("propane", model), T=300)
    end = eoscli.binary(eoscli.mix(["propane", "butane"], model=model), T=300, x=[1, 1 - 1e-11])
    assert [*end.rho_l, *end.rho_v] == close(np.repeat([pure.rho_l, pure.rho_v], 2), 1e-8)
    assert end.P == close([pure.P.item()] * 2, 2e-6)  # the gas constants differ


def test_best_takes_the_reference_model_where_it_can_be_trusted(cli):
    def choice(feed):
        return cli(f"flash {feed} -T 320 -P 1bar --eos best").err.partition("best is ")[2].split()[0]

    assert choice("R410A") == choice("Ekofisk") == choice("CO2 water -z 0.999,0.001") == "reference"
    assert choice("methane water -z 0.001,0.999") == choice("acetone chloroform -z .5,.5") == "pr-predictive"


def test_a_missing_pair_is_refused(cli):
    cli.refuses("flash D6 neon -z .5,.5 -T 300 -P 1bar --eos reference", "D6", "neon", "best")
    cli.refuses("flash methane R32 -z .5,.5 -T 300 -P 1bar --eos gerg-2008", "R32")


@pytest.mark.parametrize("T", [228, 232, 236])
@pytest.mark.parametrize("water", [1e-4, 1e-3])
def test_wet_methane_far_below_waters_range(cli, T, water):
    found = cli.run(f"flash methane water -z {1 - water},{water} -T {T} -P 50bar --eos reference")
    assert found.status in (0, 1) and "far below" in found.err


def test_a_doubtful_solubility_is_never_silent(cli):
    assert (
        "methane/water of reference is doubtful"
        in cli("flash methane water -z 99.6,0.4 -T 280 -P 100bar --eos best").err
    )
