name: 3-ethylpyridine
formula: C7H9N
cas: 536-78-7
molar_mass: 107.1531 g/mol
Tc: 663 K
Pc: 40.53 bar
Zc: 0.2584
omega: 0.34119
T_triple: 196.25 K
cp_ideal:
  formula: R*(54.3297 - 60.3406*einstein(200/T) + 24.0939*einstein(621/T) + 23.4051*einstein(1930/T)
    + 9.94202*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
