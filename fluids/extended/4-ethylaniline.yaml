name: 4-ethylaniline
formula: C8H11N
cas: 589-16-2
molar_mass: 121.1796 g/mol
Tc: 709 K
Pc: 39.0943 bar
Zc: 0.2621
omega: 0.51736
T_triple: 268.05 K
cp_ideal:
  formula: R*(9.25162 + 19.4098*einstein(1000/T) + 18.9821*einstein(2120/T) + 7.81705*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
