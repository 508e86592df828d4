"""Equations typed as a pressure or a Helmholtz energy."""

import pytest
from support import SATURATION_COLUMNS, R, close, write

PR = """pressure: |
  R*T/(v - b)                 # repulsion
  - a/(v^2 + 2*b*v - b^2)     # attraction
parameters:
  b: 0.07779607390388846*R*Tc/Pc
  a: 0.4572355289213822*(R*Tc)^2/Pc*alpha
  alpha: (1 + m*(1 - sqrt(T/Tc)))^2
  m: 0.37464 + 1.54226*omega - 0.26992*omega^2
"""


def test_textbook_peng_robinson(cli):
    write("mine.yaml", PR)
    for command, columns in (
        ("vle propane -T 120,250,369 --with cp,w", [*SATURATION_COLUMNS, "cp_l_J_mol_K", "w_v_m_s"]),
        ("state propane -T 250,500 -P 1bar,300bar --with s,mu_JT", ["rho_mol_m3", "s_J_mol_K", "mu_JT_K_Pa"]),
    ):
        ours, named = cli(f"{command} --eos mine.yaml"), cli(command)
        for column in columns:
            assert ours[column] == close(named[column], 1e-8), column


@pytest.mark.parametrize("formula", ["pressure: R*T/(v - b) - a/v^2", "helmholtz: -ln(1 - b*rho) - a*rho/(R*T)"])
def test_van_der_waals_has_its_own_critical_point(cli, formula):
    a, b = 0.364, 4.267e-5
    write("mine.yaml", f"{formula}\nparameters: {{a: {a}, b: {b}}}")
    row = cli("critical --eos mine.yaml")
    assert [row.number("T_c_K"), row.number("P_c_Pa")] == close([8 * a / (27 * R * b), a / (27 * b * b)], 1e-10)


def test_it_can_be_fitted(cli):
    write("mine.yaml", "pressure: R*T/(v - b) - a/v^2\nparameters: {a: 0.3, b: 4e-5}")
    cli("vle --eos mine.yaml:a=0.364,b=4.267e-5 -T 200:290:6 -o data.csv")
    cli("fit CO2 --eos mine.yaml --vary a,b --data data.csv -o fitted.yaml")
    assert cli("compare CO2 --eos fitted.yaml --data data.csv").number("AAD_rho_l_pct") < 1e-5


def test_wrong_units_are_refused(cli):
    cli.refuses("critical --eos 'pressure=0.08206*T/(v-0.04267)-3.59/v^2'", "in Pa")


def test_older_specs_keep_the_new_names_as_parameters(cli):
    write(
        "mine.yaml",
        "z: 1/(1 - eta) - theta*eta/(1 + kij*rho*T*eta)\nparameters: {kij: 0.5, rho: 4, T: 0.5}\nalpha: Tr^-0.5",
    )
    assert cli("vle ethane --eos mine.yaml")["P_sat_Pa"] == close(cli("vle ethane --eos rk")["P_sat_Pa"], 1e-9)
    typed, named = (cli(f"critical methane ethane -z 0.5,0.5 --eos {model}") for model in ("mine.yaml", "rk"))
    assert typed["T_c_K"] == close(named["T_c_K"], 1e-9)
