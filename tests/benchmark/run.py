"""Measures eoscli beside its peers, checks that their numbers agree, and prints ratios. Run it with `make bench`."""

import os
import platform
import tempfile
from importlib.metadata import version
from pathlib import Path

import library
import processes

if __name__ == "__main__":
    packages = ", ".join(
        f"{name} {version(name)}" for name in ("eoscli", "numpy", "scipy", "teqp", "CoolProp", "thermo")
    )
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}, {packages}")
    library.main()
    with tempfile.TemporaryDirectory() as folder:
        processes.main(Path(folder))
