"""Flashes, diagrams and envelopes against thermopack, FeOs and teqp; and how a flash's cost grows."""

import csv
import warnings

import feos
import numpy as np
import si_units as si
import teqp
import thermopack_script
from processes import EOSCLI, FLOOR, PYTHON, against, pair
from thermopack_script import NAMES, Z, gas, grid
from timing import agree, peak_megabytes, process, race, report

import eoscli

AMOUNTS = ",".join(map(str, Z))


def table_of(*arguments):
    return list(csv.DictReader(process(EOSCLI, *arguments)().stdout.decode().splitlines()))


def flash(fluids, count, output):
    grids = ("-T", f"150:320:{count}", "-P", f"1bar:120bar:{count}")
    return EOSCLI, "flash", *fluids, "-z", AMOUNTS, "--eos", "pr:kij=0", *grids, "-o", output


def against_thermopack(folder):
    model, ours, theirs = gas(), folder / "a.csv", folder / "b.csv"
    script = process(PYTHON, thermopack_script.__file__, 100, theirs)
    seconds = race(5, ours=process(*flash(NAMES, 100, ours)), script=script)
    report("10,000 PR flashes", f"{pair(seconds)}, times thermopack's speed", seconds["script"] / seconds["ours"], 2, 4)
    constants = [
        (model.critical_temperature(i), model.critical_pressure(i), model.acentric_factor(i)) for i in range(1, 8)
    ]
    process(*flash(["Tc={},Pc={},omega={}".format(*own) for own in constants], 100, ours))()
    with open(ours) as file:
        rows = np.array([[row[3], *row[7:]] for row in list(csv.reader(file))[1:]], float)
    agree(
        "with its constants, one plus each fraction",
        1 + rows,
        1 + np.loadtxt(theirs, delimiter=",", skiprows=1)[:, 2:],
        1e-5,
    )
    one, many = (race(1, ours=process(*flash(NAMES, count, ours)))["ours"] for count in (316, 1000))
    report("A million flashes", f"{many:.3g} s, times the time of a tenth as many", many / one, 11, 10)
    small, large = (peak_megabytes(*flash(NAMES, count, ours)) for count in (500, 1000))
    report("  peak memory", f"{small:.0f} MB for a quarter as many; MB", large, 300, round(1.1 * small))


def against_feos():
    def record(name):
        given = {row["parameter"]: row["value"] for row in table_of("models", "pc-saft", "--fluid", name)}
        values = {key: float(given[key + "_angstrom" * (key == "sigma")]) for key in ("m", "sigma", "epsilon_k")}
        return feos.PureRecord(feos.Identifier(name=name), 1.0, **values)

    model = feos.EquationOfState.pcsaft(feos.Parameters.from_records(list(map(record, NAMES))))
    mixture, (T, P) = eoscli.mix(NAMES, Z, "pc-saft:kij=0"), (x.ravel() for x in np.meshgrid(*grid(100)))
    feed, vapour, found = np.array(Z) * si.MOL, np.full(len(T), np.nan), {}

    def theirs():
        for row, (own_T, own_P) in enumerate(zip(T.tolist(), P.tolist(), strict=True)):
            try:
                split = feos.PhaseEquilibrium.tp_flash(model, own_T * si.KELVIN, own_P * si.PASCAL, feed)
                vapour[row] = min(phase.molefracs[-1] for phase in (split.vapor, split.liquid))
            except RuntimeError:  # how it says that there is one phase
                continue

    seconds = race(1, ours=lambda: found.update(rows=eoscli.flash(mixture, T=T, P=P)), theirs=theirs)
    report("10,000 PC-SAFT flashes", f"{pair(seconds)}, times FeOs's speed", seconds["theirs"] / seconds["ours"], 1, 5)
    ours, rows = np.full(len(T), np.nan), found["rows"]
    is_split = rows.fraction < 1
    np.fmin.at(ours, rows.index[is_split], rows.x[is_split, -1])
    both = np.isfinite(ours + vapour)
    print(f"  splits: {np.isfinite(ours).sum()} by eoscli, {np.isfinite(vapour).sum()} by FeOs, {both.sum()} by both")
    agree("one plus the vapour's hexane", 1 + ours[both], 1 + vapour[both], 1e-6)


def diagrams(folder):
    table = folder / "a.csv"
    diagram = process(EOSCLI, "binary", "methane", "ethane", "--eos", "pr:kij=0", "-T", 250, "-o", table)
    against("A P-x-y diagram", diagram, FLOOR, 15, 2.5, 1.3)
    constants = {
        row["name"]: [float(row[key]) for key in ("Tc_K", "Pc_Pa", "omega")] for row in table_of("fluids", "all")
    }
    model = teqp.canonical_PR(*zip(constants["methane"], constants["ethane"], strict=True))
    _, _, x1, y1, rho_l, rho_v = np.loadtxt(table, delimiter=",", skiprows=1).T
    liquids, vapours = (rho[:, None] * np.array([x, 1 - x]).T for rho, x in ((rho_l, x1), (rho_v, y1)))
    fugacities = [
        [model.get_fugacity_coefficients(250, row) * row / row.sum() for row in rows[1:]] for rows in (liquids, vapours)
    ]
    agree("teqp's fugacities in its two phases", *fugacities, 1e-8)
    start = [np.array([0, rho[0]]) for rho in (rho_l, rho_v)]
    mixture = eoscli.mix(["methane", "ethane"], model="pr:kij=0")
    seconds = race(
        9, ours=lambda: eoscli.binary(mixture, T=250), teqp=lambda: model.trace_VLE_isotherm_binary(250, *start)
    )
    report("  through the API", f"{pair(seconds)}, times the time of teqp's trace", seconds["ours"] / seconds["teqp"])
    envelope = process(EOSCLI, "envelope", *NAMES, "-z", AMOUNTS, "--eos", "pr:kij=0", "-o", table)
    against("The gas's envelope", envelope, FLOOR, 15, 3, 1.3)
    mixture, theirs = eoscli.mix(NAMES, Z, "pr:kij=0"), gas()
    seconds = race(9, ours=lambda: eoscli.envelope(mixture), theirs=lambda: theirs.get_envelope_twophase(1e4, Z))
    report("  through the API", f"{pair(seconds)}, times thermopack's time", seconds["ours"] / seconds["theirs"])


def growth():
    """Made-up fluids that span the same range, from methane to decane, so that only their number changes."""
    T, P = (x.ravel() for x in np.meshgrid(np.linspace(200, 500, 40), np.linspace(1e5, 200e5, 50)))
    for count in (2, 7, 20, 50):
        constants = np.linspace([190, 46e5, 0.01], [618, 21e5, 0.49], count)
        z = np.geomspace(1, 0.1, count)
        mixture = eoscli.mix(["Tc={},Pc={},omega={}".format(*own) for own in constants], z / z.sum(), "pr:kij=0")
        seconds = race(3, ours=lambda mixture=mixture: eoscli.flash(mixture, T=T, P=P))["ours"]
        report(f"A flash of {count} components", "microseconds", seconds / len(T) * 1e6)


def main(folder):
    with warnings.catch_warnings(action="ignore"):
        against_thermopack(folder)
        against_feos()
        diagrams(folder)
        growth()
