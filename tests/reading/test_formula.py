from math import e, log
from pathlib import Path

import numpy as np
import pytest
from support import close, write

from eoscli.reading.specs.formula import parse_formula


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2*x^2", 19),
        ("-x**2", -9),
        ("2^x^2", 512),
        ("x² − 0,5·x", 7.5),
        ("exp(1) + ln(x) - log(1 + x) + log10(100)", e + log(3 / 4) + 2),
        ("max(x, 4) + min(1,2) + abs(-x)", 8),
        ("1 if x < 3 else 2", 2),
    ],
)
def test_values(text, expected):
    assert parse_formula(text).evaluate({"x": np.float64(3)}) == close(expected, 1e-15)


@pytest.mark.parametrize(
    "text",
    [
        "__import__('pathlib').Path('ran').touch()",
        "open('ran', 'w')",
        "omega.__class__",
        "[x for x in (1, 2)][0]",
        "(lambda: 1)()",
        "(m := 1)",
        "f'{1}'",
        "9**9**9**9",
        "1/0",
    ],
)
def test_formula_cannot_run_code_or_hang(cli, text):
    write("model.yaml", f'base: pr\nparameters:\n  m: "{text}"')
    cli.refuses("vle methane --eos model.yaml", "model.yaml:3")
    assert not Path("ran").exists()
