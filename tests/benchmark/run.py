"""Measures eoscli beside its peers, checks that their numbers agree, and prints ratios. Run it with `make bench`.

python run.py [PART...] runs only some of: library, processes, real-fluids, mixtures, engineering.
"""

import os
import platform
import sys
import tempfile
from importlib.metadata import version
from pathlib import Path

import engineering
import library
import mixtures
import processes
import real_fluids

PACKAGES = ("eoscli", "numpy", "scipy", "teqp", "CoolProp", "thermo", "thermopack", "feos")
PARTS = {
    "library": lambda _: library.main(),
    "processes": processes.main,
    "real-fluids": real_fluids.main,
    "mixtures": mixtures.main,
    "engineering": engineering.main,
}

if __name__ == "__main__":
    packages = ", ".join(f"{name} {version(name)}" for name in PACKAGES)
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}, {packages}")
    with tempfile.TemporaryDirectory() as folder:
        for part in sys.argv[1:] or PARTS:
            PARTS[part](Path(folder))
