"""Any text gives a usable value or our own error, never another exception."""

from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import eoscli
from eoscli import InputError
from eoscli.reading.grid_argument import parse_grid
from eoscli.reading.specs.formula import parse_formula
from eoscli.reading.subject import load_fluid
from eoscli.reading.tables.grid import Kind
from eoscli.reading.tables.saturation_file import SaturationFile, read_data_sheet
from eoscli.units.units import parse_unit

NUMBERS = ["0", "1", "2", "0.5", "300", "-1", "−", "1e308", "1e-320", "1e999", "1,234", "0,5", ".", "nan", "²", "٣"]
UNITS = ["K", "°C", "bar", "kPa", "kg", "mol", "m3", "m³", "L", "J", "/", "-1", "^", "_", " ", "(", ")"]
ARITHMETIC = ["+", "-", "*", "/", "^", "(", ")", "exp(", "log(", "max(", ",", " if ", "<", " else ", "eta", "Tr", "'"]
KEYS = ["Tc", "Pc", "omega", "name", "format", "cp_ideal", "aliases", "parameters", "fluids", "base", "range", "fit"]
PARAMETERS = ["m", "beta", "shift", "alpha", "z", "eta_max", "gamma", "attraction", "core", "k1", "zeta_c", "covolume"]
WORDS = ["auto", "twu", "soave", "pi", "pr", "patel-teja", "omega", "1/(1-eta)-theta*eta", "Tr"]
HEADERS = ["T [K]", "T_r", "p/kPa", "P", "rho_l_kg_m3", "rho", "h (kJ/kg)", "phase", "fluid", "v_l [L/mol]", "hvap"]


def texts(*vocabularies, size=8):
    """Mostly pieces that mean something to the parser, with a few that do not."""
    piece = st.sampled_from([word for words in vocabularies for word in words])
    return st.lists(st.one_of(piece, piece, piece, st.text(max_size=2)), max_size=size).map("".join)


def assignments(keys, values, joiner, separator):
    pair = st.tuples(st.sampled_from(keys), values).map(joiner.join)
    return st.lists(pair, min_size=1, max_size=3).map(separator.join)


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("any") / "file.yaml"


@given(texts(UNITS, NUMBERS[:3], size=5))
def test_unit(text):
    with suppress(InputError):
        assert 0 < parse_unit(text).factor < np.inf


@given(texts(NUMBERS, UNITS[:4], [":", ":", ",", ",", "@", "step=", "log="], size=6), st.sampled_from(list(Kind)))
def test_grid(text, kind):
    with suppress(InputError):
        if text not in ("-", "@-"):  # standard input
            grid = parse_grid(text, "-T", kind)
            values = grid.at(np.array([0, grid.size // 2, grid.size - 1]))
            assert kind.allows(values).all()


@given(texts(NUMBERS, ARITHMETIC, size=10))
def test_formula(text):
    with suppress(InputError), np.errstate(all="ignore"):
        formula = parse_formula(text)
        assert isinstance(formula.evaluate(dict.fromkeys(formula.names, np.float64(0.5))), float)


def assert_solves(fluid, model):
    with suppress(eoscli.EoscliError):
        curve = eoscli.saturation(eoscli.load(fluid, model), Tr=0.8)
        assert np.isfinite([curve.P, curve.dH_vap]).all() and curve.rho_l > curve.rho_v > 0


@given(st.sampled_from(["", "water:"]), assignments(KEYS[:7], texts(NUMBERS, UNITS[:4], size=2), "=", ","))
def test_fluid_overrides(head, overrides):
    assert_solves(head + overrides, "pr")


@given(
    st.sampled_from(["", "pr:", "pi:", "vdw:", "patel-teja:", "kihara:"]),
    assignments(PARAMETERS, texts(NUMBERS, WORDS, ARITHMETIC[:5], size=3), "=", ","),
)
def test_model_overrides(head, overrides):
    assert_solves("ethane", head + overrides)


@given(assignments(KEYS, texts(NUMBERS, WORDS, ["[", "]", "{", "}", ": ", "\n  ", "&a ", "*a", "<<", "m"]), ": ", "\n"))
def test_spec_file(path, text):
    path.write_text(text)
    assert_solves(path, "pr")
    assert_solves("ethane", path)


@given(
    st.lists(st.sampled_from(HEADERS), min_size=1, max_size=4),
    st.lists(st.lists(texts(NUMBERS, ["300", "liquid", "vapor", "water", '"', "K"], size=2), max_size=5), max_size=4),
    st.sampled_from(",;\t "),
)
def test_table(path, headers, rows, separator):
    path.write_text("\n".join(map(separator.join, [["T [K]", *headers], *rows])))
    with suppress(InputError):
        data, _ = SaturationFile(read_data_sheet(path.read_bytes(), path.name, [], None, None)).read(
            load_fluid("water")
        )
        assert (data.T > 0).all() and np.isfinite(data.T).all()
        assert all(not (column <= 0).any() and not np.isinf(column).any() for column in data.values.values())


@given(st.binary(max_size=40))
def test_bytes(path, content):
    path.write_bytes(content)
    with pytest.raises(InputError):
        eoscli.load(path)
    with pytest.raises(InputError):
        read_data_sheet(path.read_bytes(), path.name, [], None, None)
