"""The reference equations against CoolProp's HEOS, and the fitted models against bare imports."""

import CoolProp.CoolProp as coolprop
import numpy as np
from processes import EOSCLI, FLOOR, PYTHON, against, vle
from timing import agree, process, race, report

import eoscli

POINTS = 100_000


def coolprop_saturation(state, temperatures):
    update, liquid, vapour = state.update, state.saturated_liquid_keyed_output, state.saturated_vapor_keyed_output
    p, inputs, density, enthalpy = state.p, coolprop.QT_INPUTS, coolprop.iDmolar, coolprop.iHmolar
    rows = []
    for T in temperatures.tolist():
        update(inputs, 0, T)
        rows.append((p(), liquid(density), vapour(density), vapour(enthalpy) - liquid(enthalpy)))
    return np.array(rows).T


def coolprop_states(state, temperatures, pressures):
    update, h, s, cp, inputs, rows = state.update, state.hmolar, state.smolar, state.cpmolar, coolprop.PT_INPUTS, []
    for T, P in zip(temperatures.tolist(), pressures.tolist(), strict=True):
        update(inputs, P, T)
        rows.append((h(), s(), cp()))
    return np.array(rows).T


def library():
    state, model = coolprop.AbstractState("HEOS", "Propane"), eoscli.load("propane", "reference")
    T, random = np.linspace(200, 369, POINTS), np.random.default_rng(0)
    any_T, any_P = random.uniform(200, 600, POINTS), np.exp(random.uniform(np.log(1e4), np.log(3e7), POINTS))

    def saturation():
        curve = eoscli.saturation(model, T=T)
        return curve.P, curve.rho_l, curve.rho_v, curve.dH_vap

    def states():
        found = eoscli.state(model, T=any_T, P=any_P)
        return found.h, found.s, found.cp

    for work, ours, theirs, goals in (
        ("100,000 reference saturation points", saturation, lambda: coolprop_saturation(state, T), (10, 30)),
        ("100,000 reference states", states, lambda: coolprop_states(state, any_T, any_P), (0.5, 2)),
    ):
        agree("eoscli and CoolProp", ours(), theirs(), 1e-6)
        seconds = race(5, ours=ours, theirs=theirs)
        report(work, f"{seconds['ours']:.3g} s, times CoolProp's speed", seconds["theirs"] / seconds["ours"], *goals)


def processes(folder):
    table = folder / "a.csv"
    steam = (EOSCLI, "vle", "water", "--eos", "reference", "-T", "1degC:370degC:100", "--with", "h,s", "-o", table)
    against("A steam table", process(*steam), FLOOR, 21, 1.6, 1.2)
    T, *ours = np.loadtxt(table, delimiter=",", skiprows=1, usecols=range(1, 6)).T
    agree("the table and CoolProp", ours, coolprop_saturation(coolprop.AbstractState("HEOS", "Water"), T), 1e-7)
    for model in ("soft", "pc-saft"):
        against(f"100 rows by {model}", process(*vle("ethanol", 100, table, "--eos", model)), FLOOR, 21, 1.4, 1.1)
    fit = process(EOSCLI, "fit", "methane", "--eos", "theory=soft", "--vary", "A,B,C,L,M,N,shift", "-o", table)
    against("One fit of soft", fit, process(PYTHON, "-c", "import scipy.optimize, typer, yaml"), 5, 5, 2)


def main(folder):
    library()
    processes(folder)
