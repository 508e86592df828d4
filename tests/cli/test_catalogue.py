import pytest
from support import ACTIVITY_MODELS, close

from eoscli.reading.specs.bundled import model_names


def test_list_of_fluids(cli):
    found = cli("fluids --units bar")
    (water,) = [row for row in found.rows if row["name"] == "water"]
    assert found.rows[:131] == cli("fluids all --units bar").rows and (water["cas"], water["refrigerant"]) == (
        "7732-18-5",
        "R718",
    )
    assert [float(water["Tc_K"]), float(water["Pc_bar"])] == close([647.096, 220.64], 1e-9)


@pytest.mark.parametrize("fluid", ["R744", "hexane:Tc=507.5,Pc=30.1bar"])
def test_printed_fluid_can_be_used(cli, fluid):
    cli(f"fluids {fluid} -o copy.yaml")
    assert cli("vle copy.yaml --with cp").out == cli(f"vle {fluid} --with cp").out


@pytest.mark.parametrize("model", [*model_names(), "srk:alpha=twu,L=0.128,M=0.894,N=4.88"])
def test_printed_model_can_be_used(cli, model):
    assert model.partition(":")[0] in cli("models").cells("name")
    cli(f"models {model} -o copy.yaml")
    command = "vle ethane --eos"
    if model in ACTIVITY_MODELS:
        command = "binary ethanol water -P 1atm -x 0.3 --eos"
    pair = ":A12=1.6,A21=0.9" if model in ("margules", "van-laar") else ""
    assert cli(f"{command} copy.yaml{pair}").out == cli(f"{command} {model}{pair}").out


def test_parameters_show_where_they_came_from(cli):
    rows = {row["parameter"]: row for row in cli("models srk:gamma=1 --fluid argon:omega=0.1").rows}
    assert float(rows["m"]["value"]) == close(0.48 + 0.1574 - 0.00176, 1e-12)
    assert rows["m"]["source"].startswith("bundled srk.yaml:") and rows["Tc"]["source"].startswith("bundled argon.yaml")
    assert (rows["gamma"]["source"], rows["shift"]["source"]) == ("'srk:gamma=1'", "default")
