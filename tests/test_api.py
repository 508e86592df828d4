from pathlib import Path

import numpy as np
import pytest
from support import PROPANE, close, write

import eoscli


def test_saturation_keeps_the_shape_of_its_input():
    model = eoscli.load(PROPANE)
    curve = eoscli.saturation(model, T=[[300], [369.89]])
    assert curve.P.shape == curve.Tr.shape == (2, 1)
    assert curve.rho_l.ravel() == close([11535.2575, 4496.753171], 1e-8)
    assert eoscli.saturation(model, P=997429.7988).T == close(300, 1e-10)
    assert eoscli.saturation(model, Tr=[]).dH_vap.shape == (0,)


def test_critical_point():
    point = eoscli.critical_point(eoscli.load(PROPANE, "pr"))
    assert [point.T, point.P, point.rho, point.Z] == close([369.89, 4251200, 4496.753171, 0.3074013087], 1e-9)


def test_state_broadcasts():
    found = eoscli.state(eoscli.load(PROPANE), T=[[300], [400]], P=[1e5, 5e6])
    assert found.phase.tolist() == [["vapour", "liquid"], ["vapour", "supercritical"]]
    assert np.isnan(found.cp).all() and np.isfinite(found.cp_res).all()


def test_path_object_is_always_a_file(cli):
    write("water", "Tc: 100\nPc: 5e6\nomega: 0")
    assert eoscli.critical_point(eoscli.load(Path("water"))).T == 100


@pytest.mark.parametrize("arguments", [{}, {"T": 300, "P": 1e5}, {"T": [300, np.nan]}, {"P": -1}, {"T": "hot"}])
def test_bad_arguments(arguments):
    with pytest.raises(eoscli.InputError):
        eoscli.saturation(eoscli.load("water"), **arguments)


def test_errors_and_warnings():
    with pytest.raises(eoscli.NoSolutionError, match=r"T = 700.*Tc = 647.096 K"):
        eoscli.saturation(eoscli.load("water"), T=[300, 700])
    with pytest.warns(eoscli.EoscliWarning, match="triple point"):
        eoscli.saturation(eoscli.load("water"), T=250)
