"""The Python API against the peers', each called point by point in the quickest way that it offers."""

from itertools import count

import CoolProp.CoolProp as coolprop
import numpy as np
import teqp_script
from thermo.eos import PR
from timing import agree, race, report

import eoscli

POINTS = 100_000
TR = np.linspace(0.5, 0.999, POINTS)
TYPED = "z=(1 + y + y^2 - y^3)/(1 - y)^3 - theta*eta/(1 + eta),eta_max=4,alpha=Tr^-0.5"


def ours(model, Tr=TR):
    curve = eoscli.saturation(model, Tr=Tr)
    return curve.P, curve.rho_l, curve.rho_v, curve.dH_vap


def with_coolprop(state, temperatures):
    update, liquid, vapour = state.update, state.saturated_liquid_keyed_output, state.saturated_vapor_keyed_output
    p, inputs, density, enthalpy = state.p, coolprop.QT_INPUTS, coolprop.iDmolar, coolprop.iHmolar_residual
    rows = []
    for T in temperatures.tolist():
        update(inputs, 0, T)
        rows.append((p(), liquid(density), vapour(density), vapour(enthalpy) - liquid(enthalpy)))
    return np.array(rows)


def with_thermo(Tc, Pc, omega, temperatures):
    eos, rows = PR(Tc=Tc, Pc=Pc, omega=omega, T=Tc, P=Pc / 2), []
    for T in temperatures.tolist():
        both = eos.to_TP(T, eos.Psat(T))
        rows.append((both.P, 1 / both.V_l, 1 / both.V_g, both.H_dep_g - both.H_dep_l))
    return np.array(rows)


def main():
    state = coolprop.AbstractState("PR", "Methane")
    Tc, Pc, omega = constants = state.T_critical(), state.p_critical(), state.acentric_factor()
    fluid, T = f"Tc={Tc!r},Pc={Pc!r},omega={omega!r}", TR * Tc
    pr = eoscli.load(fluid, "pr")
    peers = {
        "teqp": lambda: teqp_script.saturation("pr", *constants, T),
        "CoolProp": lambda: with_coolprop(state, T),
        "thermo": lambda: with_thermo(*constants, T),
    }
    for name, peer in peers.items():
        agree(f"eoscli and {name}", np.transpose(ours(pr)), peer(), 1e-8)
    shuffled, serial = np.random.default_rng(0).permutation(TR), count(1)

    def first_call():
        """A volume function that differs in its last digits is a new equation, with nothing worked out yet."""
        ours(eoscli.load(fluid, f"pr:attraction=pi,k1={2 + next(serial) * 1e-14!r},k2=-1"))

    seconds = race(3, **peers) | race(
        25, eoscli=lambda: ours(pr), first=first_call, shuffled=lambda: ours(pr, shuffled)
    )
    print("  microseconds a point:", ", ".join(f"{name} {t / POINTS * 1e6:.3g}" for name, t in seconds.items()))
    fastest = min(seconds[name] for name in peers)
    report("100,000 PR points", "times the fastest peer's speed", fastest / seconds["eoscli"], 10, 25)
    report("  in random order", "times", fastest / seconds["shuffled"])
    report("  first call, with loading and tracing", "times", fastest / seconds["first"])

    few = race(301, eoscli=lambda: ours(pr, TR[:1]), CoolProp=lambda: with_coolprop(state, T[:1]))
    report(
        "  one point a call", f"times CoolProp's time ({few['eoscli'] * 1e6:.0f} us)", few["eoscli"] / few["CoolProp"]
    )

    others = {
        "cs-rk": (fluid, "cs-rk", 3, 1.5),
        "cs-dieterici": (fluid, "cs-dieterici", 3, 1.5),
        "kihara": ("Tc=1000", "kihara:elongation=0.6,epsilon_k=280,sigma_angstrom=3.4", 20, 5),
        "typed formula": (fluid, TYPED, 20, 5),
    }
    for name, (subject, spec, must, aim) in others.items():
        first = race(1, call=lambda subject=subject, spec=spec: ours(eoscli.load(subject, spec)))["call"]
        model = eoscli.load(subject, spec)
        seconds = race(25, pr=lambda: ours(pr), other=lambda model=model: ours(model))
        measured = f"times our PR time (first call {first * 1e3:.0f} ms)"
        report(f"100,000 points of {name}", measured, seconds["other"] / seconds["pr"], must, aim)
    agree("the typed formula and cs-rk", ours(eoscli.load(fluid, TYPED)), ours(eoscli.load(fluid, "cs-rk")), 1e-9)
