"""The bundled fluids, their names and their reference data."""

import numpy as np
import pytest
from support import close

from eoscli.reading.specs.bundled import find_fluid
from eoscli.reading.subject import load_fluid, load_fluids
from eoscli.reading.tables.data import reference_data


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("R744", "carbon-dioxide"),
        ("R-717", "ammonia"),
        ("r290", "propane"),
        ("Carbon Dioxide", "carbon-dioxide"),
        ("co2", "carbon-dioxide"),
        ("7732-18-5", "water"),
        ("n-Hexane", "hexane"),
        ("CH3OH", "methanol"),
    ],
)
def test_names(written, name):
    assert load_fluid(written).name == name


@pytest.mark.parametrize(
    ("written", "fragments"),
    [
        ("C4H10", ["several fluids", " butane", "isobutane"]),
        ("C2H6O", ["several fluids", "ethanol", "dimethyl"]),
        ("metane", ["Did you mean methane"]),
    ],
)
def test_unclear_names(cli, written, fragments):
    cli.refuses(f"vle {written}", *fragments)


def test_every_name_leads_to_its_own_fluid():
    for fluid in load_fluids("all"):
        assert {find_fluid(name) for name in fluid.names} == {fluid.stem}


def test_omega_follows_from_its_definition():
    assert load_fluid("propylene glycol").constants["omega"] == pytest.approx(0.7196, abs=5e-5)
    for fluid in load_fluids("all"):
        data, constants = reference_data(fluid), fluid.constants
        if data.T[0] < 0.7 * constants["Tc"]:
            distance = constants["Tc"] / data.T - 1 / 0.7
            nearest = np.abs(distance).argsort()[:5]
            log_Pr = np.polyfit(distance[nearest], np.log10(data.values["P_sat"][nearest] / constants["Pc"]), 4)[-1]
            assert constants["omega"] == pytest.approx(-1 - log_Pr, abs=2e-5), fluid.name


def test_reference_data_cover_their_range():
    for fluid in load_fluids("all"):
        data, Tc = reference_data(fluid), fluid.constants["Tc"]
        assert data.T == close(np.linspace(max(fluid.T_min, 0.4 * Tc), 0.98 * Tc, 30), 1e-6)
        assert len(data.values) == 5 and np.isfinite([*data.values.values(), fluid.cp_ideal(data.T)]).all()
