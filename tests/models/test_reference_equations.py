"""The multiparameter reference equations, and what follows from them."""

import numpy as np
import pytest
from support import close

import eoscli
from eoscli.reading.specs.bundled import fluid_stems


def test_iapws_check_values(cli):
    row = cli("vle water --eos reference -T 450 --with h,s --units MPa,kg/m3,kJ/kg")
    names = ["P_sat_MPa", "rho_l_kg_m3", "rho_v_kg_m3", "h_l_kJ_kg", "h_v_kJ_kg"]
    assert list(map(row.number, names)) == close([0.932203564, 890.341250, 4.81200360, 749.161585, 2774.41078], 3e-9)
    row = cli("state water --eos reference -T 647 --rho 358kg/m3 --with w --units MPa")
    assert [row.number("P_MPa"), row.number("w_m_s")] == close([22.0384756, 252.145078], 3e-9)


@pytest.mark.parametrize("fluid", fluid_stems())
def test_whole_curve(fluid):
    model = eoscli.load(fluid, "reference")
    lowest = model.equation.lowest_T / model.equation.Tc
    curve = eoscli.saturation(model, Tr=[*np.linspace(lowest, 0.99, 40), 0.999, 0.99999, 1])
    assert (np.diff(curve.P) > 0).all() and (curve.rho_l[:-1] > curve.rho_v[:-1]).all()
    assert eoscli.saturation(model, P=curve.P).T == close(curve.T, 1e-10)
    assert curve.h_v[:-2] - curve.h_l[:-2] == close(curve.dH_vap[:-2], 1e-7)


def test_printed_limits_are_accepted(cli):
    for grid in ("-T 20degF", "-T 800degF", "-P 300bar"):
        message = cli.run(f"vle water --eos reference {grid}").err
        limit = "".join(message.split(", ")[-1].split(" = ")[-1].split()[:2])
        assert len(cli(f"vle water --eos reference {grid[:2]} {limit}").rows) == 1
    assert cli("vle CO2 --eos reference -T 304.1282").number("dH_vap_J_mol") == 0


def test_beyond_its_range(cli):
    cli.has_no_answer("vle water --eos best -T 260", "273.16 K", "soft")
    assert "extrapolated" in cli("state R134a --eos reference -T 900 -P 1bar").err
    assert "extrapolated" in cli("state R134a --eos reference -T 400 -P 100MPa").err
    assert "melting" in cli("state methane --eos reference -T 95 -P 100MPa").err
    cli.refuses("vle isopropanol --eos reference", "best")
    cli.refuses("vle water:Tc=650 --eos reference", "pr")


def test_printed_equation_can_be_edited_and_used(cli):
    cli("models reference --fluid argon -o argon.yaml")
    assert cli("vle argon --eos argon.yaml --with h,w").out == cli("vle argon --eos reference --with h,w").out


@pytest.mark.parametrize("model", ["reference", "pr"])
@pytest.mark.parametrize(
    ("datum", "grid", "values"),
    [("iir", "-T 0degC", [200, 1]), ("ashrae", "-T -40degF", [0, 0]), ("nbp", "-P 1atm", [0, 0])],
)
def test_datums(cli, model, datum, grid, values):
    row = cli(f"vle R134a --eos {model} {grid} --with h,s --datum {datum} --units kJ/kg")
    assert [row.number("h_l_kJ_kg"), row.number("s_l_kJ_kg_K")] == pytest.approx(values, abs=1e-7)


def test_default_datums(cli):
    cli.refuses("vle CO2 --with h --datum nbp", "does not exist")
    rows = cli("state propane --eos reference,srk -T 369.89 -P 1e-3 --with h,s")
    assert rows["h_J_mol"][1] == close(rows["h_J_mol"][0], 1e-7) and rows["s_J_mol_K"][1] == close(
        rows["s_J_mol_K"][0], 1e-4
    )
    row = cli("state chloroform -T 298.15 -P 1e-3 --with h,s")
    assert [row.number("h_J_mol"), row.number("s_J_mol_K")] == pytest.approx([0, 8.314462618 * np.log(1e8)], abs=1e-4)


def test_metastable_phases(cli):
    row = cli("state water --eos reference -T 380 -P 1bar --phase liquid --units kg/m3")
    assert row.cells("phase") == ["metastable"] and row.number("rho_kg_m3") == close(953.3, 1e-3)
    assert cli("state water --eos reference -T 380 -P 1bar --phase vapour").cells("phase") == ["vapour"]
    cli.has_no_answer("state water --eos reference -T 300 -P 100bar --phase vapour", "spinodal")


@pytest.mark.parametrize("grid", ["-T 90,200,360", "-P 1Pa,1bar"])
def test_error_is_that_of_the_row(cli, grid):
    rows = cli(f"vle propane {grid} --with error")
    true = eoscli.saturation(eoscli.load("propane", "reference"), T=rows["T_K"])
    assert rows["error_P_sat_pct"] == close(100 * (rows["P_sat_Pa"] / true.P - 1), 1e-6)
    assert rows["error_rho_l_pct"] == close(100 * (rows["rho_l_mol_m3"] / true.rho_l - 1), 1e-6)


def test_error_without_a_reference_equation(cli):
    errors = cli("vle chloroform --eos best -T 300,535 --with error")["error_rho_l_pct"]
    assert abs(errors[0]) < 1 and np.isnan(errors[1])
    found = cli("state propane --eos pr,reference -T 300 -P 20bar --with error")
    assert found["error_rho_pct"] == pytest.approx(100 * (found["rho_mol_m3"] / found["rho_mol_m3"][1] - 1), abs=1e-7)


def test_published_critical_point_is_critical(cli):
    assert cli("state water --eos reference -T 647.096 -P 22.064MPa").cells("phase") == ["supercritical"]
