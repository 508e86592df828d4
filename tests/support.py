"""Ways to run eoscli as a user would, and constants that many tests share."""

import csv
import os
import pty
import shlex
import subprocess
import sys
import termios
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pytest

ROOT = Path(__file__).parent.parent
R = 8.31446261815324
PROPANE = "Tc=369.89,Pc=4251200,omega=0.1521"
SATURATION_COLUMNS = ["P_sat_Pa", "rho_l_mol_m3", "rho_v_mol_m3", "dH_vap_J_mol"]
# The installed command comes first on the PATH, and nothing of the caller's terminal leaks in.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name not in ("COLUMNS", "LINES", "NO_COLOR")}
ENVIRONMENT["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"


def close(expected, rtol):
    """Purely relative: pytest's default absolute margin would pass any pressure below 1e-12 Pa."""
    return pytest.approx(expected, rel=rtol, abs=0)


class Result(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def header(self):
        return self.out.partition("\n")[0]

    @property
    def rows(self):
        return list(csv.DictReader(self.out.splitlines()))

    def cells(self, column):
        return [row[column] for row in self.rows]

    def __getitem__(self, column):
        return np.array([float(cell or "nan") for cell in self.cells(column)])

    def number(self, column):
        (value,) = self[column]
        return value


class Cli:
    """Runs commands in this process, which saves starting one for each."""

    def __init__(self, capfd):
        self._capfd = capfd

    def run(self, command, *more):
        from eoscli.cli.process import run

        status = run([*shlex.split(command), *map(str, more)])
        return Result(status, *self._capfd.readouterr())

    def __call__(self, command, *more):
        result = self.run(command, *more)
        assert result.status == 0, result.err
        return result

    def fails(self, status, command, *fragments):
        result = self.run(command)
        assert (result.status, result.out) == (status, ""), result.err
        assert result.err.startswith("eoscli: error: ") and result.err.count("\n") == 1
        for fragment in fragments:
            assert fragment in result.err

    def refuses(self, command, *fragments):
        self.fails(2, command, *fragments)

    def has_no_answer(self, command, *fragments):
        self.fails(1, command, *fragments)


def write(name, content, encoding="utf-8"):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode(encoding))
    return name


def shell(command, cwd=None, **environment):
    """A real process, for whatever depends on pipes, signals or start-up."""
    done = subprocess.run(
        ["bash", "-c", command], cwd=cwd, env=ENVIRONMENT | environment, capture_output=True, encoding="utf-8"
    )
    return Result(done.returncode, done.stdout, done.stderr)


def on_terminal(command, columns=80, **environment):
    reader, writer = pty.openpty()
    termios.tcsetwinsize(writer, (24, columns))
    environment = ENVIRONMENT | {"TERM": "xterm"} | environment
    with subprocess.Popen(["eoscli", *shlex.split(command)], stdout=writer, stderr=writer, env=environment) as process:
        os.close(writer)
        shown = b""
        with suppress(OSError):  # how Linux reports that the other end has closed
            while piece := os.read(reader, 65536):
                shown += piece
    os.close(reader)
    assert process.returncode == 0, shown
    return shown.decode().replace("\r\n", "\n")


def run(command, cwd=None):
    """A shell command that must succeed in every stage, apart from any make that runs the tests."""
    found = shell(f"set -o pipefail; {command}", cwd, MAKEFLAGS="")
    assert found.status == 0, f"{command}\n{found.err}"
    return found


ACTIVITY_MODELS = ["raoult", "margules", "van-laar", "wilson", "nrtl", "uniquac"]
ACTIVITY_MODELS += ["unifac", "unifac-dortmund", "unifac-2", "unifac-dortmund-2"]


def equations_of_state():
    from eoscli.reading.specs.bundled import model_names

    return [name for name in model_names() if name not in ACTIVITY_MODELS]
