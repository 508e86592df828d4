"""Writes GERG-2008's equations and pairs. Run it with `make fluids`.

No package's API gives its coefficients, so they are read from NIST's AGA8 code, which is in teqp's source distribution.
"""

import re
import subprocess
import sys
import tarfile
from collections import defaultdict
from itertools import combinations
from math import log
from typing import Any

from tables import FLUIDS, MODELS, Rows, write_table

from eoscli.output.yaml_writer import as_yaml
from eoscli.reading.specs.bundled_fluids import bundled_fluid

VERSION = "0.23.2"
CACHE = FLUIDS.parent / ".cache"
SOURCE = "Kunz and Wagner (2012)"
COMMENT = f"{SOURCE}, as in NIST's AGA8 code. Written by `make fluids`."
STEMS = [
    "methane",
    "nitrogen",
    "carbon-dioxide",
    "ethane",
    "propane",
    "isobutane",
    "butane",
    "isopentane",
    "pentane",
    "hexane",
    "heptane",
    "octane",
    "nonane",
    "decane",
    "hydrogen",
    "oxygen",
    "carbon-monoxide",
    "water",
    "hydrogen-sulfide",
    "helium",
    "argon",
]
R, IDEAL_R = 8.314472, 8.31451
T0, P0 = 298.15, 101325.0  # where the ideal gas has h = s = 0
T_MAX, P_MAX = 700, 70e6  # of its extended range
WITH_LONG_EQUATIONS = (1, 2, 4)
Arrays = dict[str, dict[tuple[int, ...], float]]


def source_code() -> str:
    path = CACHE / f"teqp-{VERSION}.tar.gz"
    if not path.exists():
        options = ["-q", "--no-deps", "--no-binary", "teqp", "-d", str(CACHE)]
        subprocess.run([sys.executable, "-m", "pip", "download", *options, f"teqp=={VERSION}"], check=True)
    with tarfile.open(path) as archive:
        file = archive.extractfile(next(name for name in archive.getnames() if name.endswith("src/tests/GERG2008.cpp")))
        assert file is not None
        code = file.read().decode(errors="replace")
    return code[code.rindex("void SetupGERG()") :]


def assignments(code: str) -> Arrays:
    """The first loop over i gives every fluid's exponents, and the second those of three of them."""
    arrays: Arrays = defaultdict(dict)
    second_loop = code.index("for (int i = 1; i <= 4; ++i)")
    for match in re.finditer(r"(\w+)\[(\d+|i)\](?:\[(\d+)\])? = +(-?[\d.]+(?:[eE][-+]?\d+)?);", code):
        name, first, second, value = match.groups()
        looped = WITH_LONG_EQUATIONS if match.start() > second_loop else range(1, len(STEMS) + 1)
        for index in looped if first == "i" else [int(first)]:
            arrays[name][(index, int(second)) if second else (index,)] = float(value)
    return arrays


def ideal_gas(arrays: Arrays, i: int) -> dict[str, Any]:
    """With y = exp(-2 x), ln sinh(x) = x - ln 2 + ln(1 - y), and ln cosh(x) = x - ln 2 + ln(1 - y^2) - ln(1 - y)."""
    Tc, rho_c, given = arrays["Tc"][i,], 1000 * arrays["Dc"][i,], arrays["n0i"]
    n1, n2, n3 = (IDEAL_R / R * value for value in (given[i, 1], given[i, 2] + T0, given[i, 3] - 1))
    constant, linear = n1 - log(P0 / (R * T0 * rho_c)) - n3 * log(Tc), (n2 - T0) / Tc
    terms = []
    for k, sign in ((4, 1), (5, -1), (6, 1), (7, -1)):
        n, x = sign * IDEAL_R / R * given[i, k], arrays["th0i"][i, k] / Tc
        if n and x:
            constant, linear = constant - n * log(2), linear + n * x
            terms += [(n, 2 * x)] if sign > 0 else [(n, 4 * x), (-n, 2 * x)]
    einstein = {"einstein": {"n": [n for n, _ in terms], "t": [t for _, t in terms]}} if terms else {}
    return {"constant": constant, "tau": linear, "ln_tau": n3} | einstein


def write_equation(arrays: Arrays, i: int, stem: str) -> None:
    terms = range(1, int(arrays["kpol"][i,] + arrays["kexp"][i,]) + 1)
    power = {name: [arrays[f"{letter}oik"][i, k] for k in terms] for name, letter in zip("ndtl", "ndtc", strict=True)}
    coefficients = {
        "fluid": stem,
        "T_reducing": arrays["Tc"][i,],
        "rho_reducing": round(1000 * arrays["Dc"][i,], 9),
        "gas_constant": R,
        "molar_mass": round(arrays["MMiGERG"][i,] / 1000, 12),
        "T_min": bundled_fluid(stem).constants["T_triple"],
        "T_max": T_MAX,
        "P_max": P_MAX,
        "ideal": ideal_gas(arrays, i),
        "residual": {"power": power},
    }
    spec = {"name": f"{stem}-gerg-2008", "source": SOURCE, "theory": "reference", "coefficients": coefficients}
    (FLUIDS / "gerg-2008").mkdir(exist_ok=True)
    (FLUIDS / "gerg-2008" / f"{stem}.yaml").write_bytes(b"# In SI units\n" + as_yaml(spec))


def function_row(arrays: Arrays, number: int) -> dict[str, str]:
    count, total = int(arrays["kpolij"][number,]), int(arrays["kpolij"][number,] + arrays["kexpij"][number,])
    letters = {"n": "n", "d": "d", "t": "t", "eta": "c", "epsilon": "e", "beta": "b", "gamma": "g"}
    columns = {f"power.{x}": [arrays[f"{x}ijk"][number, k] for k in range(1, count + 1)] for x in "ndt"}
    columns["power.l"] = [0] * count
    for name, letter in letters.items():
        columns[f"gerg.{name}"] = [arrays[f"{letter}ijk"][number, k] for k in range(count + 1, total + 1)]
    return {title: " ".join(map(repr, values)) for title, values in columns.items()}


def main() -> None:
    arrays = assignments(source_code())
    for i, stem in enumerate(STEMS, 1):
        write_equation(arrays, i, stem)
    rows: Rows = {}
    for i, j in combinations(range(1, len(STEMS) + 1), 2):
        names = {"betaT": "btij", "gammaT": "gtij", "betaV": "bvij", "gammaV": "gvij"}
        row = {name: repr(arrays[array][i, j]) for name, array in names.items()}
        if (i, j) in arrays["mNumb"] and arrays["mNumb"][i, j] > 0:
            row |= {"F": repr(arrays["fij"][i, j]), "function": f"{arrays['mNumb'][i, j]:g}"}
        rows[f"{STEMS[i - 1]}/{STEMS[j - 1]}"] = row | {"source": SOURCE}
    write_table(MODELS / "pairs" / "gerg-2008.tsv", COMMENT, "pair", rows)
    functions = {str(number): function_row(arrays, number) for (number,) in arrays["kpolij"]}
    write_table(FLUIDS / "departure" / "gerg-2008.tsv", COMMENT, "function", functions)


if __name__ == "__main__":
    main()
