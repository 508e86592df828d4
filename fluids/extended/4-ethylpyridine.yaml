name: 4-ethylpyridine
formula: C7H9N
cas: 536-75-4
molar_mass: 107.1531 g/mol
Tc: 665 K
Pc: 40.5715 bar
Zc: 0.2607
omega: 0.3335
T_triple: 182.65 K
cp_ideal:
  formula: R*(53.5914 - 59.5129*einstein(200/T) + 23.9499*einstein(621/T) + 23.4856*einstein(1930/T)
    + 9.87372*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
