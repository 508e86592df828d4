"""What a user of teqp would write in place of `eoscli vle`: python teqp_script.py FLUIDS.txt MODELS COUNT OUT.csv"""

import sys

import numpy as np
import teqp

MODELS = {"pr": teqp.canonical_PR, "srk": teqp.canonical_SRK}


def saturation(name, Tc, Pc, omega, temperatures):
    """P_sat, rho_l, rho_v and dH_vap, as columns."""
    model, z = MODELS[name]([Tc], [Pc], [omega]), np.ones(1)
    densities, Ar01, Ar10, R = model.superanc_rhoLV, model.get_Ar01, model.get_Ar10, model.get_R(z)
    rows = []
    for T in temperatures.tolist():
        rho_l, rho_v = densities(T)
        Z_v = 1 + Ar01(T, rho_v, z)
        # The liquid's Z follows from the pressure, which saves a call.
        dH = R * T * (Ar10(T, rho_v, z) - Ar10(T, rho_l, z) + Z_v * (1 - rho_v / rho_l))
        rows.append((Z_v * rho_v * R * T, rho_l, rho_v, dH))
    return np.array(rows)


if __name__ == "__main__":
    fluids, names, count, output = sys.argv[1:]
    Tr = np.linspace(0.5, 0.999, int(count))
    tables = [
        np.column_stack([Tr, Tr * Tc, saturation(name, Tc, Pc, omega, Tr * Tc)])
        for Tc, Pc, omega in np.loadtxt(fluids, ndmin=2)
        for name in names.split(",")
    ]
    np.savetxt(output, np.vstack(tables), fmt="%.12g", delimiter=",", header="T_r,T,P,rho_l,rho_v,dH", comments="")
