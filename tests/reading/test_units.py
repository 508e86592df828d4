import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import close

from eoscli.units.numbers import parse_number
from eoscli.units.units import parse_unit

M = 0.044  # kg/mol
IN_SI = {  # of the value 2, with the factors of NIST Special Publication 811
    "K": 2, "°C": 275.15, "C": 275.15, "℃": 275.15, "deg F": 256.483333, "R": 1.11111111,
    "kPa": 2e3, "MPa": 2e6, "mPa": 2e-3, "mpa": 2e6, "bar": 2e5, "atm": 202650, "torr": 266.6447, "mm Hg": 266.6448,
    "psia": 13789.51,
    "mol/l": 2e3, "mol/m³": 2, "mol·dm⁻³": 2e3, "kmol/m^3": 2e3, "kg/m3": 2 / M, "g/ml": 2e3 / M,
    "lbm/ft3": 32.03693 / M, "cm3/mol": 2e-6, "m3/kg": 2 * M,
    "kJ/mol": 2e3, "kJ/kg": 2e3 * M, "kcal/mol": 8368, "Btu/lbm": 4652 * M, "Btu/lb-mole": 4.652,
    "J/mol*K": 2, "J/(mol K)": 2, "kJ kg-1 K-1": 2e3 * M, "Btu/lbm*R": 8373.6 * M,
    "g/mol": 2e-3, "kg/kmol": 2e-3, "Å": 2e-10, "nm": 2e-9,
}  # fmt: skip


@pytest.mark.parametrize("name", IN_SI)
def test_units(name):
    unit = parse_unit(name)
    assert unit.to_si(2, M) == close(IN_SI[name], 1e-6)
    assert unit.from_si(unit.to_si(2, M), M) == close(2, 1e-13)
    assert parse_unit(unit.name.replace("/", "_")) == unit  # as in a column's name


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_any_number_is_read_exactly(x):
    assert parse_number(repr(x)) == x
    assert parse_number(f"{x:.17E}".replace(".", ",").replace("-", "−")) == x


def test_output_units(cli):
    si, other = (cli(f"vle water -T 400 --with dS_vap,dP_dT {x}") for x in ("", "--units degC,bar,kg/m3,kJ/kg"))
    assert other.header == "T_r,T_degC,P_sat_bar,rho_l_kg_m3,rho_v_kg_m3,dH_vap_kJ_kg,dS_vap_kJ_kg_K,dP_dT_bar_K"
    assert other.number("T_degC") == 126.85
    assert other.number("dP_dT_bar_K") == close(si.number("dP_dT_Pa_K") / 1e5, 1e-11)
    assert other.number("rho_l_kg_m3") == close(si.number("rho_l_mol_m3") * 0.018015268, 1e-7)
    assert other.number("dS_vap_kJ_kg_K") == close(si.number("dH_vap_J_mol") / 400 / 18.015268, 1e-7)


def test_mass_units_need_a_molar_mass(cli):
    cli.refuses("vle Tc=300,Pc=5e6,omega=0 --units kg/m3", "molar mass")
