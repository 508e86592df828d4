"""Whole runs of the command line, against bare imports and against a script that uses teqp."""

import csv
import sys
from pathlib import Path

import numpy as np
from timing import agree, peak_megabytes, process, race, report

PYTHON = sys.executable
EOSCLI = Path(PYTHON).with_name("eoscli")
SCRIPT = Path(__file__).with_name("teqp_script.py")
FLOOR = process(PYTHON, "-c", "import numpy, typer, yaml")


def vle(fluid, rows, output, *more):
    return (EOSCLI, "vle", fluid, "--tr", f"0.5:0.999:{rows}", "-o", output, *more)


def pair(seconds):
    return " against ".join(f"{t:.3g} s" for t in seconds.values())


def against(work, ours, imports, rounds, must=None, aim=None):
    seconds = race(rounds, ours=ours, imports=imports)
    report(work, f"{pair(seconds)}, times the imports' time", seconds["ours"] / seconds["imports"], must, aim)


def numbers(path):
    return np.loadtxt(path, delimiter=",", skiprows=1, usecols=range(6))


def main(folder):
    ours, theirs, constants = folder / "a.csv", folder / "b.csv", folder / "fluids.txt"
    fluids = list(csv.DictReader(process(EOSCLI, "fluids", "all")().stdout.decode().splitlines()))

    def against_script(work, rounds, fluid, models, rows, must, aim):
        chosen = [row for row in fluids if fluid in ("all", row["name"])]
        constants.write_text("".join(f"{row['Tc_K']} {row['Pc_Pa']} {row['omega']}\n" for row in chosen))
        eos = [word for name in models for word in ("--eos", name)]
        script = process(PYTHON, SCRIPT, constants, ",".join(models), rows, theirs)
        seconds = race(rounds, ours=process(*vle(fluid, rows, ours, *eos)), script=script)
        report(work, f"{pair(seconds)}, times the script's speed", seconds["script"] / seconds["ours"], must, aim)
        # teqp's Peng-Robinson takes the 1978 correlation for heavy fluids, so the numbers to check are those of pr78.
        if any(float(row["omega"]) > 0.491 for row in chosen):
            process(*vle(fluid, rows, ours, *("pr78" if word == "pr" else word for word in eos)))()
        agree("the two files", numbers(ours), numbers(theirs), 1e-8)
        return seconds["ours"]

    against("100 rows", process(*vle("methane", 100, ours)), FLOOR, 31, 1.3, 1.1)
    against("--help", process(EOSCLI, "--help"), FLOOR, 11)

    against_script("100 rows of one fluid", 11, "methane", ["pr"], 100, None, None)
    against_script("All fluids, pr and srk", 15, "all", ["pr", "srk"], 100, 0.8, 1)
    million = against_script("One million rows", 3, "methane", ["pr"], 10**6, 2.5, 5)

    ten_million = race(1, ours=process(*vle("methane", 10**7, ours)))["ours"]
    report("Ten million rows", f"{ten_million:.3g} s, times one million's time", ten_million / million, 11, 10)
    small, large = (peak_megabytes(*vle("methane", rows, ours)) for rows in (10**6, 10**7))
    report("  peak memory", f"{small:.0f} MB for one million; MB for ten", large, 250, round(1.1 * small))

    fit = process(EOSCLI, "fit", "methane", "--eos", "pr:alpha=twu", "--vary", "L,M,N,shift", "-o", folder / "a.yaml")
    against("One fit", fit, process(PYTHON, "-c", "import scipy.optimize, typer, yaml"), 11, 1.5, 1.2)
