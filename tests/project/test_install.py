"""Installs in a new environment, and runs in another folder. The dependencies are borrowed, so no network is needed."""

import shutil
import sysconfig
import venv
import zipfile
from pathlib import Path

import pytest
from support import ROOT, run

OFFLINE = "--quiet --no-deps --no-index --no-build-isolation"
NEED_TABLES = [
    "state R454B -P 25bar -H 480kJ/kg --datum iir --eos best --units metric",
    "state Ekofisk -T 300 -P 50bar --eos gerg-2008",
    "binary 2-butanol toluene -P 1atm -x 0.5 --eos best",
]


def wheel(source):
    run(f"python -m pip wheel {OFFLINE} '{source}'")
    (path,) = Path().glob("*.whl")
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
    assert {name.partition("/")[0] for name in names if ".dist-info/" not in name} == {"eoscli"}
    assert {"eoscli/fluids/NOTICE", "eoscli/py.typed"} <= set(names)
    assert "eoscli/models/bundled/pairs/Artistic-2.0.txt" in names and path.stat().st_size < 6e6
    return path


def git_url(source):
    run(
        "git init -q && git add . && git -c user.name=test -c user.email= -c commit.gpgsign=false commit -qm all",
        source,
    )
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize(
    "package", [wheel, pytest.param(git_url, marks=pytest.mark.skipif(not shutil.which("git"), reason="needs git"))]
)
def test_installed_command_has_its_data(cli, tmp_path, package):
    source, environment = tmp_path / "source", tmp_path / "environment"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "__pycache__"))
    venv.create(environment, symlinks=True)
    (packages,) = environment.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    run(f"environment/bin/python -m pip install {OFFLINE} --ignore-installed '{package(source)}'")
    shutil.rmtree(source)
    assert run("environment/bin/python -c 'import eoscli; print(eoscli.__file__)'").out.startswith(str(packages))
    steam = "vle water --eos reference -T 20degC:360degC:18 --with h,s,v --units degC,bar,kJ/kg,m3/kg"
    for command in (steam, "compare R744 isopropanol --eos pr-fitted", "vle R410A --eos best", *NEED_TABLES):
        assert run(f"environment/bin/eoscli {command}").out == cli(command).out
