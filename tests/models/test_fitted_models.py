"""The catalogue, and the models that are fitted to it: soft, pc-saft and best."""

import numpy as np
import pytest
from support import close

import eoscli
from eoscli.reading.specs.bundled import catalogue_stems, data_kind, fluid_stems

AADS = ["AAD_P_sat_pct", "AAD_rho_l_pct", "AAD_rho_v_pct", "AAD_dH_vap_pct", "AAD_cp_l_pct"]


def test_accuracy_of_soft(cli):
    stems = [stem for stem in catalogue_stems() if data_kind(stem) != "extended"]
    table = np.array(list(map(cli("compare --eos soft", *stems).__getitem__, ["missed", *AADS])))[:, :-2]
    assert table.shape[1] >= 131 + 330 and not table[0].any()
    assert (table[1:, :131].mean(axis=1) <= [0.15, 0.25, 0.35, 0.35, 1.8]).all()
    assert (np.median(table[[1, 2, 4], 131:], axis=1) <= [0.25, 0.35, 1.3]).all()


def test_soft_between_the_fitted_temperatures():
    sizes = []
    for fluid in fluid_stems():
        true, soft = eoscli.load(fluid, "reference"), eoscli.load(fluid, "soft")
        fitted = np.linspace(max(true.equation.lowest_T, 0.4 * true.equation.Tc), 0.98 * true.equation.Tc, 30)
        ours, known = (eoscli.saturation(model, T=(fitted[1:] + fitted[:-1]) / 2) for model in (soft, true))
        sizes.append(
            [np.abs(getattr(ours, x) / getattr(known, x) - 1).mean() for x in ("P", "rho_l", "rho_v", "dH_vap")]
        )
    assert (100 * np.mean(sizes, axis=0) <= [0.15, 0.25, 0.35, 0.35]).all()


def test_soft_is_fitted_with_no_starting_values(cli):
    cli("vle R134a --eos reference --tr 0.5:0.97:15 -o data.csv")
    row = cli("fit Tc=374.21,Pc=40.593bar,omega=0.327 --eos soft --vary A,B,C,L,M,N,shift --data data.csv")
    assert max(map(row.number, AADS[:4])) < 0.3


def test_accuracy_of_pc_saft(cli):
    found = cli("compare all --eos pc-saft")
    assert found.rows[-1]["fluid"] == "median" and found[AADS[0]][-1] <= 0.6 and found[AADS[1]][-1] <= 1.2
    cli.refuses("vle helium --eos pc-saft", "quantum fluid")


@pytest.mark.parametrize(
    ("name", "boiling_point", "density"),  # in degC, and in kg/m3 at 20 degC
    [
        ("IPA", 82.3, 785), ("ethyl acetate", 77.1, 900), ("chloroform", 61.2, 1489), ("DCM", 39.8, 1327),
        ("acetonitrile", 81.6, 782), ("acetic acid", 117.9, 1049), ("DMF", 153, 949), ("MEK", 79.6, 805),
        ("1-butanol", 117.7, 810), ("MEG", 197.3, 1113), ("pyridine", 115.2, 982), ("MTBE", 55.2, 740),
    ],
)  # fmt: skip
def test_common_solvents(cli, name, boiling_point, density):
    assert cli("vle --eos best -P 1atm --units degC", name).number("T_degC") == pytest.approx(boiling_point, abs=1.5)
    assert cli("state --eos best -T 20degC -P 1atm --units kg/m3", name).number("rho_kg_m3") == close(density, 0.02)


def test_best_knows_that_acetic_acid_dimerizes(cli):
    found = cli("vle acetic-acid --eos best -P 1atm")
    assert found.number("dH_vap_J_mol") == close(23700, 0.06) and "best is pc-saft" in found.err


def test_every_fluid_traces_with_best():
    for stem in catalogue_stems():
        model = eoscli.load(stem, "best")
        lowest = model.equation.lowest_T or model.fluid.T_min or 0.4 * model.equation.Tc
        assert (np.diff(eoscli.saturation(model, Tr=np.linspace(lowest / model.equation.Tc, 1, 30)).P) > 0).all(), stem


def test_best_for_a_fluid_of_ones_own(cli):
    assert cli("vle Tc=500,Pc=40bar,omega=0.3 --eos best").out == cli("vle Tc=500,Pc=40bar,omega=0.3").out


def test_search(cli):
    assert {"ethyl-acetate", "vinyl-acetate"} <= set(cli("fluids --find acetate").cells("name"))
    assert cli("fluids --find 67-63-0").cells("name") == ["isopropanol"]
    cli.refuses("vle propanol", "1-propanol", "isopropanol")
    assert "Handbook" in cli("fluids acetonitrile").out


def test_a_poor_bundled_fit_is_not_used_in_silence(cli):
    """Acetic acid's vapour is mostly dimers, which soft knows nothing of."""
    found = cli("vle acetic-acid --eos soft -P 1atm")
    assert found.number("dH_vap_J_mol") > 1.2 * 23700
    assert "fits acetic-acid poorly" in found.err and "dH_vap" in found.err
    assert "poorly" not in cli("vle acetic-acid --eos best -P 1atm").err
