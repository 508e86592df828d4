name: 2-ethylpyridine
formula: C7H9N
cas: 100-71-0
molar_mass: 107.1531 g/mol
Tc: 635 K
Pc: 38.9846 bar
Zc: 0.2579
omega: 0.33757
T_triple: 210.15 K
cp_ideal:
  formula: R*(54.7441 - 60.8603*einstein(200/T) + 24.246*einstein(621/T) + 23.3818*einstein(1930/T)
    + 9.84168*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
