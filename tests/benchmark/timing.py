"""Timing, agreement and the lines of the report."""

import subprocess
import sys
from statistics import median
from time import perf_counter

import numpy as np

# A child's peak memory starts from its parent's, so a small process launches it.
_PEAK_MEMORY = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True); "
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def race(rounds, **contenders):
    """The median seconds of each function. They take turns, so that a busy spell slows them all alike."""
    times = {name: [] for name in contenders}
    for _ in range(rounds):
        for name, function in contenders.items():
            start = perf_counter()
            function()
            times[name].append(perf_counter() - start)
    return {name: median(seconds) for name, seconds in times.items()}


def process(*command):
    return lambda: subprocess.run(list(map(str, command)), check=True, capture_output=True)


def peak_megabytes(*command):
    size = int(process(sys.executable, "-c", _PEAK_MEMORY, *command)().stdout)
    return size / 1e6 * (1 if sys.platform == "darwin" else 1024)


def agree(what, ours, theirs, tolerance):
    worst = np.abs(np.asarray(ours) / theirs - 1).max()
    if not worst <= tolerance:
        sys.exit(f"{what}: the results differ by {worst:.1e}, more than {tolerance:.0e}")
    print(f"  {what}: agree to {worst:.0e}")


def report(work, measured, figure, must=None, aim=None):
    """The goals say which way is better: the aim is always the harder one."""
    verdict = ""
    if must is not None:
        sign = 1 if aim > must else -1
        reached = "aim met" if sign * figure >= sign * aim else "met" if sign * figure >= sign * must else "MISSED"
        verdict = f"  [must {must:g}, aim {aim:g}: {reached}]"
    print(f"{work}: {measured}: {figure:.3g}{verdict}", flush=True)
