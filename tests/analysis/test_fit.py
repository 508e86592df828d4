from pathlib import Path

import numpy as np
import pytest
import yaml
from support import PROPANE, ROOT, close, write

from eoscli.analysis import minimizer

LAGO = ROOT / "examples" / "papers" / "lago"
TYPED = "z=1/(1-eta)-theta*eta/(1+k*eta),alpha=Tr^-n"


@pytest.mark.parametrize("loss", ["aad", "squares"])
@pytest.mark.parametrize(
    ("model", "known"),
    [
        ("pr:alpha=twu", {"L": 0.35, "M": 0.85, "N": 2.3, "shift": -4e-6}),
        ("srk:alpha=mathias-copeman", {"c1": 0.9, "c2": -0.6, "c3": 1.4}),
        ("cs-dieterici:shift=0", {"beta": 0.83}),
        ("patel-teja:shift=0", {"zeta_c": 0.29, "m": 0.7}),
        (TYPED, {"k": 1.7, "n": 0.65}),
        ("kihara:elongation=0.9", {"epsilon_k": 400, "sigma_angstrom": 3.9}),
    ],
)
def test_known_parameters_come_back(cli, model, known, loss):
    """From no start, and with the critical point itself among the data."""
    values = ",".join(f"{name}={value}" for name, value in known.items())
    cli(f"vle hexane --eos {model},{values} --tr 0.5:1:12 -o data.csv")
    found = cli(f"fit hexane --eos {model} --vary {','.join(known)} --data data.csv --loss {loss}")
    assert {name: found.number(name) for name in known} == close(known, 1e-6)
    assert found.number("missed") == 0


def test_shape_of_a_kihara_core_comes_back(cli):
    cli("vle hexane --eos kihara:elongation=0.9,epsilon_k=400,sigma_angstrom=3.9 --tr 0.5:1:12 -o data.csv")
    found = cli("fit hexane --eos kihara --vary epsilon_k,sigma_angstrom,elongation --data data.csv")
    assert [found.number(x) for x in ("epsilon_k", "sigma_angstrom", "elongation")] == close([400, 3.9, 0.9], 1e-6)


def test_start_with_no_two_phase_region(cli):
    cli("vle argon --eos vdw:beta=0.4 -o data.csv")
    assert cli("fit argon --eos vdw:beta=-3 --vary beta --data data.csv").number("beta") == close(0.4, 1e-6)


def test_one_correlation_for_several_fluids(cli):
    cli("vle methane hexane water --eos srk:m=0.45+1.6*omega --tr 0.6:0.9:5 -o data.csv")
    found = cli("fit methane hexane water --eos srk:m=a+b*omega --vary a,b --data data.csv")
    assert [found.number("a"), found.number("b")] == close([0.45, 1.6], 1e-6)


@pytest.mark.parametrize(
    ("name", "expected"), [("P_sat", [0.42, 0.56, 0.76]), ("rho_l", [0.70, 0.97, 1.28]), ("dH_vap", [0.40, 0.53, 0.73])]
)
def test_best_betas(cli, name, expected):
    found = cli(f"fit argon ethane CO2 --eos vdw --vary beta --to {name} --each --reduced --tr-range 0.55:0.98")
    assert found["beta"] == pytest.approx(expected, abs=0.01)


def test_one_point_kihara_fits(cli):
    command = "fit ethane CO2 benzene --vary epsilon_k,sigma_angstrom --each"
    found = cli(command, "--eos", LAGO / "published.yaml", "--data", LAGO / "one-point.csv")
    assert found["epsilon_k"] == close([280.242492, 294.561142, 718.189075], 2e-8)
    assert found["sigma_angstrom"] == close([3.4332099, 2.8443273, 2.8103092], 2e-8)
    assert found.cells("epsilon_k_stderr") == [""] * 3  # no data are left over to show any scatter


def test_losses_weights_and_standard_error(cli):
    """Densities at one temperature, from which a shift makes any density: the median, or a weighted mean."""
    rho = np.array([11000, 11100, 11600])
    write("data.csv", "T_K,rho_l_mol_m3\n" + "".join(f"300,{x}\n" for x in rho))
    aad, squares = (cli(f"fit {PROPANE} --vary shift --data data.csv --loss {x}") for x in ("aad", "squares"))
    best = (1 / rho).sum() / (1 / rho**2).sum()
    assert aad.number("shift") == close(1 / 11535.2575 - 1 / 11100, 1e-3)
    assert squares.number("shift") == close(1 / 11535.2575 - 1 / best, 1e-6)
    assert squares.number("shift_stderr") == close(np.sqrt(((best / rho - 1) ** 2).sum() / 2 / 3) / best, 1e-5)
    assert squares.number("AAD_rho_l_before_pct") == close(100 * np.abs(11535.2575 / rho - 1).mean(), 1e-6)


def test_weights_choose_between_properties(cli):
    def beta(options):
        return cli(f"fit argon --eos vdw --vary beta --reduced {options}").number("beta")

    assert beta("--to P_sat,rho_l --weights rho_l=1e5") == close(beta("--to rho_l"), 1e-3)
    assert beta("--to P_sat,rho_l --weights P_sat=1e5") == close(beta("--to P_sat"), 1e-3)


def test_parameter_that_the_data_cannot_fix(cli):
    found = cli("fit propane --vary m,shift --to P_sat")
    assert "the data cannot fix shift" in found.err
    assert found.cells("shift_stderr") == [""] and found.number("m_stderr") > 0


def test_fit_that_does_not_converge_writes_nothing(cli, monkeypatch):
    monkeypatch.setattr(minimizer, "_STEPS_FOR_EACH_PARAMETER", 1)
    cli.has_no_answer("fit water --vary m -o water.yaml", "did not converge", "stopped at m=")
    assert not Path("water.yaml").exists()


def test_fitted_file_stands_alone(cli):
    write("start.yaml", "base: pr\nalpha: twu\nparameters: {shift: 5 cm3/mol}")
    table = cli("fit methanol --eos start.yaml --vary L,M,N -o fitted.yaml")
    Path("start.yaml").unlink()
    record = yaml.safe_load(Path("fitted.yaml").read_text())["fit"]
    assert record["data"] == "bundled reference data" and record["fluids"]["methanol"]["n"] == 30
    again = cli("compare methanol --eos fitted.yaml")
    assert again.err == ""
    for column in ("AAD_P_sat_pct", "AAD_rho_l_pct"):
        assert again.number(column) == close(table.number(column), 1e-7)
    assert "was fitted to methanol, not to water" in cli("vle water --eos fitted.yaml").err


def test_each_fluid_gets_its_own_set(cli):
    table = cli("fit ethane water --eos srk --vary m --each -o each.yaml")
    for fluid, m in zip(("R170", "H2O"), table.cells("m"), strict=True):
        assert cli(f"vle {fluid} --eos each.yaml").out == cli(f"vle {fluid} --eos srk:m={m}").out


def test_consistent_set_is_preferred(cli):
    fit = "fit argon --eos pr:alpha=twu --vary L,M,N,shift --weights P_sat=2 --prefer-consistent -o argon.yaml"
    assert cli(fit).cells("consistent") == ["true"]
    assert set(cli("alpha argon --eos argon.yaml --check").cells("holds")) == {"true"}


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--vary M", "Did you mean 'm'?"),
        ("--vary m,m", "twice"),
        ("--eos pr:m=missed --vary missed", "another name"),
        ("--vary m --to density", "unknown property"),
        ("--vary m --weights P_sat=-1", "zero or more"),
        ("--vary m --loss cubes", "unknown loss"),
    ],
)
def test_bad_options(cli, options, cause):
    cli.refuses(f"fit water {options}", cause)
