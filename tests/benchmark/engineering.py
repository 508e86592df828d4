"""States from P and h, and reference mixtures, against CoolProp; and whole runs with `best`, against bare imports."""

import warnings

import CoolProp.CoolProp as coolprop
import numpy as np
from processes import EOSCLI, FLOOR, against, pair
from thermopack_script import NAMES, Z
from timing import agree, process, race, report

import eoscli

GAS_IN_COOLPROP = "Nitrogen&CarbonDioxide&Methane&Ethane&Propane&n-Butane&n-Hexane"
RUNS = {  # with the time that each must take, and should, against the floor
    "One state of water from P and h": ("state water -P 10bar -H 2000kJ/kg --eos best", 1.5, 1.2),
    "One state of a natural gas": ("state Ekofisk -T 20degC -P 60bar --eos best", 2.5, 1.5),
    "A T-x-y diagram of a predicted pair": ("binary acetone chloroform -P 1atm --eos best", 3, 1.5),
    "A T-x-y diagram by UNIFAC": ("binary ethanol water -P 1atm --eos unifac", 3, 1.5),
    "A blend's chart": ("vle R407C --eos best", 3.5, 2),
}


def one_by_one(state, inputs, firsts, seconds):
    """T and density, or NaN where CoolProp fails."""
    rows = np.full((len(firsts), 2), np.nan)
    for row, values in enumerate(zip(firsts.tolist(), seconds.tolist(), strict=True)):
        try:
            state.update(inputs, *values)
            rows[row] = state.T(), state.rhomolar()
        except ValueError:
            continue
    return rows


def against_coolprop(work, ours, theirs, rounds, tolerance, must, aim):
    """CoolProp's flashes of mixtures sometimes fail or miss a phase, so those are counted, and must be few."""
    found = {}
    seconds = race(rounds, ours=lambda: found.update(ours=ours()), theirs=lambda: found.update(theirs=theirs()))
    report(work, f"{pair(seconds)}, times CoolProp's speed", seconds["theirs"] / seconds["ours"], must, aim)
    rows = np.transpose([found["ours"].T, found["ours"].rho])
    differences = np.sort(np.nan_to_num(np.abs(rows / found["theirs"] - 1).max(axis=1), nan=np.inf))
    print(f"  CoolProp fails or differs in {(differences > tolerance).sum()} of {len(rows)}")
    agree("T and density in nine tenths", 1 + differences[: int(0.9 * len(rows))], 1, tolerance)


def library():
    random = np.random.default_rng(0)
    water, state = eoscli.load("water", "reference"), coolprop.AbstractState("HEOS", "Water")
    P, h = 10 ** random.uniform(4, 7.5, 20_000), random.uniform(2e3, 65e3, 20_000)
    against_coolprop(
        "20,000 states of water from P and h",
        lambda: eoscli.state(water, P=P, h=h),
        lambda: one_by_one(state, coolprop.HmolarP_INPUTS, h, P),
        *(3, 1e-6, 4, 15),
    )

    gas, state = eoscli.mix(NAMES, Z, "reference"), coolprop.AbstractState("HEOS", GAS_IN_COOLPROP)
    state.set_mole_fractions(Z)
    T, P = random.uniform(180, 320, 1000), random.uniform(1e5, 120e5, 1000)
    against_coolprop(
        "1,000 flashes of the gas by reference",
        lambda: eoscli.state(gas, T=T, P=P),
        lambda: one_by_one(state, coolprop.PT_INPUTS, P, T),
        *(3, 1e-5, 5, 12),
    )

    blend, state = eoscli.mix("R407C", model="reference"), coolprop.AbstractState("HEOS", "R407C.mix")
    P = random.uniform(2e5, 30e5, 1000)
    cold, hot = (eoscli.state(blend, T=T, P=P).h for T in (230, 380))
    h = random.uniform(cold, hot)
    state.update(coolprop.PT_INPUTS, 1e5, 300)
    offset = state.hmolar() - eoscli.state(blend, T=300, P=1e5).h  # between the two datums
    against_coolprop(
        "1,000 states of R407C from P and h",
        lambda: eoscli.state(blend, P=P, h=h),
        lambda: one_by_one(state, coolprop.HmolarP_INPUTS, h + offset, P),
        *(3, 1e-4, 1, 5),
    )


def main(folder):
    with warnings.catch_warnings(action="ignore"):
        library()
    for work, (command, must, aim) in RUNS.items():
        against(work, process(EOSCLI, *command.split(), "-o", folder / "a.csv"), FLOOR, 11, must, aim)
