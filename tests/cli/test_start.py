"""What each kind of run imports decides how soon it answers."""

import pytest
from support import shell

import eoscli


def imported(arguments):
    found = shell(f"eoscli {arguments}", PYTHONPROFILEIMPORTTIME="1")
    return found.status, {line.split("|")[-1].strip() for line in found.err.splitlines()}


@pytest.mark.parametrize(("arguments", "status"), [("--help", 0), ("fit -h", 0), ("--version", 0), ("vle --unit K", 2)])
def test_help_and_usage_errors_do_without_numpy(arguments, status):
    found, modules = imported(arguments)
    assert found == status and "typer" in modules and "numpy" not in modules


def test_plain_run_does_without_the_heavy_libraries():
    status, modules = imported("vle methane")
    assert status == 0 and "numpy" in modules
    assert not modules & {"scipy", "rich", "matplotlib", "pydantic", "python_calamine", "xlsxwriter"}
    assert not [name for name in modules if "mixture" in name or "pairs" in name or "reference" in name]


def test_run_as_a_module():
    assert shell("python -m eoscli --version").out == f"eoscli {eoscli.__version__}\n"


@pytest.mark.parametrize(
    ("words", "completed"),
    [
        ("eoscli cr", "critical"),
        ("eoscli vle --ski", "--skip-missing"),
        ("eoscli vle isopropano", "isopropanol"),
        ("eoscli flash R410B", "R410B"),
        ("eoscli vle water --eos pc", "pc-saft"),
        ("eoscli vle water --with h,sp", "h,spinodal"),
        ("eoscli state water --format mark", "markdown"),
    ],
)
def test_shell_completion(words, completed):
    found = shell("eoscli", _EOSCLI_COMPLETE="complete_bash", COMP_WORDS=words, COMP_CWORD=str(words.count(" ")))
    assert found.out.split() == [completed]
