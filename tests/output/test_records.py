import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import shell, write

from eoscli.output.records import as_delimited
from eoscli.output.table import Block, Heading, Table


def assert_written_as_python_would(values, digits):
    table = Table([Heading("x")], [Block([np.array(values, float)])])
    lines = b"".join(as_delimited(table, ",", digits)).decode().splitlines()[1:]
    assert lines == [f"{x + 0.0:.{digits}g}" if np.isfinite(x) else "" for x in values]


@given(st.lists(st.floats(), min_size=1), st.integers(1, 17))
def test_any_number(values, digits):
    assert_written_as_python_would(values, digits)


@pytest.mark.parametrize("digits", [1, 6, 11, 12])
def test_many_numbers_with_ties_and_powers_of_ten(digits):
    random = np.random.default_rng(digits)
    powers = 10.0 ** np.arange(-300, 300)
    ties = (random.integers(10 ** (digits - 1), 10**digits, 5000) + 0.5) * 10.0 ** random.integers(-20, 9, 5000)
    spread = random.normal(size=20_000) * 10.0 ** random.integers(-20, 20, 20_000)
    values = [powers, np.nextafter(powers, 0), powers * (1 - 0.5 / 10**digits), ties, spread, np.arange(2000) / 8]
    assert_written_as_python_would(np.concatenate(values).tolist(), digits)


def test_formats_hold_the_same_table(cli):
    command = "vle methane water --eos pr --eos vdw:beta=0.5,shift=0 --tr 0.6,1 --with cp"
    as_csv = cli(command)
    assert as_csv.header.endswith(",cp_v_J_mol_K,fluid,eos")
    cli(f"{command} -o a.tsv")
    cli(f"{command} -o a.JSON")
    with open("a.tsv") as tsv, open("a.JSON") as file:
        assert [line.rstrip("\n").split("\t") for line in tsv][1:] == [list(row.values()) for row in as_csv.rows]
        expected = [
            {key: cell if key in ("fluid", "eos") else float(cell) if cell else None for key, cell in row.items()}
            for row in as_csv.rows
        ]
        assert json.load(file) == expected


def test_counts_are_never_rounded(cli):
    command = "compare argon water neon helium --digits 1"
    assert cli(command).cells("n")[-1] == "120" and " 120 " in cli(f"{command} --format table").out
    assert json.loads(cli(f"{command} --format json").out)[-1]["n"] == 120


def test_json_with_no_rows(cli):
    assert json.loads(cli("vle methane --tr 2 --skip-missing --format json").out) == []


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@SUM(A1)"])
def test_name_is_no_spreadsheet_formula(cli, name):
    write("fluid.yaml", f"name: '{name}'\nTc: 300\nPc: 5e6\nomega: 0")
    assert cli("critical fluid.yaml argon").cells("fluid")[0] == f"'{name}"
    assert cli("critical fluid.yaml argon --format tsv").out.splitlines()[1].split("\t")[-2] == f"'{name}"
    assert json.loads(cli("critical fluid.yaml argon --format json").out)[0]["fluid"] == name


def test_same_bytes_in_any_locale(cli):
    write("fluid.yaml", "name: Äthan\nTc: 305\nPc: 49 bar\nomega: 0.1")
    settings = [
        {"LC_ALL": "C.UTF-8"},
        {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"},
        {"LC_ALL": "de_DE.ISO-8859-1", "PYTHONIOENCODING": "latin-1"},
    ]
    outputs = {shell("eoscli vle fluid.yaml argon", **environment).out for environment in settings}
    assert len(outputs) == 1 and ",Äthan," in outputs.pop()
