"""SRK and Peng-Robinson against teqp, an independent implementation."""

import numpy as np
import pytest
import teqp
from support import R, close

import eoscli

PURE = np.array([1.0])
FLUIDS = [(190.564, 4599200, 0.0114), (647.096, 22064000, 0.3443), (33.145, 1296400, -0.219), (617.7, 2103000, 0.4884)]


@pytest.mark.parametrize(("Tc", "Pc", "omega"), FLUIDS)
@pytest.mark.parametrize(("name", "make"), [("srk", teqp.canonical_SRK), ("pr", teqp.canonical_PR)])
def test_cubic_agrees_with_teqp(name, make, Tc, Pc, omega):
    peer = make([Tc], [Pc], [omega])
    curve = eoscli.saturation(eoscli.load(f"Tc={Tc},Pc={Pc},omega={omega}", name), Tr=np.linspace(0.3, 0.999, 25))
    for T, *found in zip(curve.T, curve.P, curve.rho_l, curve.rho_v, curve.dH_vap, strict=True):
        rho_l, rho_v = peer.superanc_rhoLV(T)
        h_l, h_v = (R * T * (peer.get_Ar10(T, rho, PURE) + peer.get_Ar01(T, rho, PURE)) for rho in (rho_l, rho_v))
        P = rho_v * R * T * (1 + peer.get_Ar01(T, rho_v, PURE))
        assert found == close([P, rho_l, rho_v, h_v - h_l], 1e-9)
