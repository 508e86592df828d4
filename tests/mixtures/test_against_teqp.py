"""Equilibria of mixtures, checked by teqp's own fugacities and pressures at the compositions and densities found."""

import numpy as np
import pytest
import teqp
from support import close

import eoscli

NAMES = ["methane", "CO2", "butane"]
FEED = [0.5, 0.2, 0.3]
KIJ = 0.05 * (1 - np.eye(3))


def peng_robinson():
    constants = [eoscli.load(name).fluid.constants for name in NAMES]
    Tc, Pc, omega = ([own[key] for own in constants] for key in ("Tc", "Pc", "omega"))
    return teqp.canonical_PR(Tc, Pc, omega, KIJ), "pr:kij=0.05"


def pc_saft():
    coefficients = []
    for name in NAMES:
        values = eoscli.load(name, "pc-saft").values
        own = {"m": values["m"], "sigma_Angstrom": values["sigma_angstrom"], "epsilon_over_k": values["epsilon_k"]}
        coefficients.append({"name": name, "BibTeXKey": "", **{key: float(value) for key, value in own.items()}})
    model = teqp.make_model({"kind": "PCSAFT", "model": {"coeffs": coefficients, "kmat": KIJ.tolist()}})
    return model, "pc-saft:kij=0.05"


def pressure_and_fugacities(peer, T, rho, x):
    x = np.ascontiguousarray(x)
    P = rho * peer.get_R(x) * T * (1 + peer.get_Ar01(T, rho, x))
    return [P, *(P * x * peer.get_fugacity_coefficients(T, rho * x))]


@pytest.fixture(params=[peng_robinson, pc_saft])
def models(request):
    peer, ours = request.param()
    return peer, eoscli.mix(NAMES, FEED, ours)


def test_flash(models):
    peer, mixture = models
    found = eoscli.flash(mixture, T=[240, 280, 320], P=50e5)
    assert len(found.T) == 6
    rows = np.array([pressure_and_fugacities(peer, *row) for row in zip(found.T, found.rho, found.x, strict=True)])
    assert rows[:, 0] == close(found.P, 1e-8) and rows[::2] == close(rows[1::2], 1e-8)


def test_envelope(models):
    peer, mixture = models
    found = eoscli.envelope(mixture, T=[250, 300, 335])
    assert len(found.T) >= 6
    for T, P, rho_l, x, rho_v, y in zip(found.T, found.P, found.rho_l, found.x, found.rho_v, found.y, strict=True):
        vapour = pressure_and_fugacities(peer, T, rho_v, y)
        assert vapour[0] == close(P, 1e-8) and pressure_and_fugacities(peer, T, rho_l, x) == close(vapour, 1e-7)


def test_critical_point(models):
    peer, mixture = models
    point = eoscli.critical_points(mixture)
    conditions = peer.get_criticality_conditions(point.T_c[0], point.rho_c[0] * np.array(FEED))
    beside = peer.get_criticality_conditions(point.T_c[0] + 1, 1.02 * point.rho_c[0] * np.array(FEED))
    assert (np.abs(conditions) < 1e-4 * np.abs(beside)).all()
