"""The fluids whose data come from published curves."""

import pytest
from support import close

import eoscli
from eoscli.reading.specs.bundled import catalogue_stems


# Normal boiling points in degC, and densities in kg/m3 at 20 degC, as suppliers' data sheets give them
@pytest.mark.parametrize(
    ("name", "boiling_point", "density"),
    [("sec-butanol", 99.5, 806), ("DEG", 245, 1118), ("TEG", 286, 1125), ("MDEA", 247, 1040), ("NMP", 203, 1032),
     ("propylene carbonate", 242, 1205), ("morpholine", 129, 1000), ("2-ethylhexanol", 184.5, 833)],
)  # fmt: skip
def test_industrial_solvents(name, boiling_point, density):
    model = eoscli.load(name, "best")
    assert eoscli.saturation(model, P=101325).T - 273.15 == pytest.approx(boiling_point, abs=5)
    assert eoscli.saturation(model, T=293.15).rho_l * model.fluid.molar_mass == close(density, 0.02)


def test_there_are_twelve_hundred():
    assert len(catalogue_stems()) >= 1200


def test_their_pairs_are_predicted(cli):
    for model in ("best", "unifac-dortmund"):  # Horsley gives 87.0 degC
        found = cli(f"binary 2-butanol water -P 1atm --azeotropes --eos {model}")
        assert found.number("T_K") - 273.15 == pytest.approx(87.0, abs=1.5)


def test_a_user_can_tell_how_good_they_are(cli):
    kinds = {row["name"]: row["data"] for row in cli("fluids --find butanol").rows}
    assert (kinds["1-butanol"], kinds["2-butanol"]) == ("handbook", "extended")
    assert "from measurements" in cli("vle ethylene-carbonate -T 400 --eos best").err
