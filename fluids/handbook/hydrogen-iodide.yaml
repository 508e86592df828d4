name: hydrogen-iodide
aliases: [iodane]
formula: HI
cas: 10034-85-2
molar_mass: 127.91 g/mol
Tc: 423.85 K
Pc: 83.1 bar
Zc: 0.2875
omega: 0.03805
T_triple: 222.25 K
cp_ideal:
  formula: R*(3.55918 - 0.118779*einstein(600/T) + 0.170423*einstein(1480/T) + 1.11485*einstein(3650/T)
    - 0.414331*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
