"""What a user of thermopack would write in place of `eoscli flash`: python thermopack_script.py COUNT OUT.csv

It gives each phase's share and composition, and spares itself the density and the enthalpy that eoscli also writes.
"""

import sys

import numpy as np
from thermopack.cubic import cubic

NAMES = ("nitrogen", "carbon-dioxide", "methane", "ethane", "propane", "butane", "hexane")
Z = [0.02, 0.02, 0.83, 0.07, 0.035, 0.018, 0.007]


def gas():
    model = cubic("N2,CO2,C1,C2,C3,NC4,NC6", "PR")
    for i in range(1, 8):
        for j in range(1, 8):
            model.set_kij(i, j, 0.0) if i != j else None
    return model


def grid(count):
    return np.linspace(150, 320, count), np.linspace(1e5, 120e5, count)


if __name__ == "__main__":
    model, (temperatures, pressures), rows = gas(), grid(int(sys.argv[1])), []
    for T in temperatures.tolist():
        for P in pressures.tolist():
            found = model.two_phase_tpflash(T, P, Z)
            if found.phase == model.TWOPH:
                rows += [(T, P, found.betaV, *found.y), (T, P, found.betaL, *found.x)]
            else:
                rows.append((T, P, 1, *Z))
    np.savetxt(
        sys.argv[2], rows, fmt="%.12g", delimiter=",", header=",".join(("T", "P", "fraction", *NAMES)), comments=""
    )
