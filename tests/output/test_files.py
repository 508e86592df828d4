"""A failed or interrupted run leaves the output file as it was."""

import os
import signal
import subprocess
import time
from pathlib import Path

import pytest
from support import ENVIRONMENT, shell, write

pytestmark = pytest.mark.usefixtures("cli")


def assert_untouched():
    assert os.listdir() == ["out.csv"] and Path("out.csv").read_text() == "old"


def test_failure_late_in_a_long_run(cli):
    write("out.csv", "old")
    cli.has_no_answer("vle methane --tr 0.5:1.01:300000 -o out.csv", "above the critical temperature")
    assert_untouched()


def test_failed_plot_keeps_the_table(cli):
    write("out.csv", "old")
    cli.fails(1, "vle methane -o out.csv --plot missing/a.png", "no folder missing")
    assert_untouched()


def test_full_disk():
    """A limit on the size of files fails a write in the same way."""
    write("out.csv", "old")
    found = shell("ulimit -f 8; eoscli vle methane --tr 0.5:1:1000 -o out.csv")
    assert (found.status, found.err) == (1, "eoscli: error: cannot write out.csv: File too large\n")
    assert_untouched()


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_full_standard_output():
    found = shell("eoscli vle methane > /dev/full")
    assert (found.status, found.err) == (1, "eoscli: error: cannot write standard output: No space left on device\n")


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_signal_while_writing(number):
    write("out.csv", "old")
    with subprocess.Popen(
        ["eoscli", "vle", "methane", "--tr", "0.5:1:20000000", "-o", "out.csv"],
        env=ENVIRONMENT,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(number, signal.SIG_DFL),  # a background job would inherit SIG_IGN
    ) as process:
        while len(os.listdir()) < 2 and process.poll() is None:
            time.sleep(0.005)
        process.send_signal(number)
        assert (process.stderr.read(), process.wait()) == (b"", -number)
    assert_untouched()


def test_permissions_and_links():
    assert shell("umask 027; eoscli vle methane -o new.csv").status == 0
    assert os.stat("new.csv").st_mode & 0o777 == 0o640
    os.chmod(write("old.csv", "old"), 0o604)
    os.symlink("old.csv", "link.csv")
    shell("eoscli vle methane -o link.csv")
    assert os.path.islink("link.csv") and os.stat("old.csv").st_mode & 0o777 == 0o604
    assert Path("old.csv").read_text() == Path("new.csv").read_text()


def test_standard_output_and_named_pipe(cli):
    expected = cli("vle methane").out
    assert shell("echo first > log; eoscli vle methane -o /dev/stdout >> log; cat log").out == f"first\n{expected}"
    assert shell("mkfifo pipe; eoscli vle methane -q -o pipe & cat pipe; wait; test -p pipe") == (0, expected, "")


def test_closed_pipe_is_quiet():
    found = shell('eoscli vle methane --tr 0.5:1:100000 | head -n 1; exit "${PIPESTATUS[0]}"')
    assert (found.status, found.out.count("\n"), found.err) == (141, 1, "")


def test_parallel_runs_share_nothing(cli):
    expected = {cli(f"vle {fluid} --tr 0.6:1:20000").out for fluid in ("argon", "water")}
    shell("for x in argon water argon water; do eoscli vle $x --tr 0.6:1:20000 -o out.csv & done; wait", HOME=".")
    assert os.listdir() == ["out.csv"] and Path("out.csv").read_text() in expected


@pytest.mark.parametrize(
    ("command", "content"),
    [
        ("compare water --data in.csv -o in.csv", "T_K,P_Pa\n300,3537"),
        ("vle water -T @in.csv -o ./link.csv", "300"),
        ("fit water --eos ./in.csv --vary m --format yaml -o in.csv", "base: pr"),
    ],
)
def test_output_that_is_also_an_input(cli, command, content):
    os.link(write("in.csv", content), "link.csv")
    cli.refuses(command, "also an input")
    assert Path("in.csv").read_text() == content
