name: butyl-ethyl-sulfide
formula: C6H14S
cas: 638-46-0
molar_mass: 118.2404 g/mol
Tc: 608.8 K
Pc: 29.8529 bar
Zc: 0.2569
omega: 0.35826
T_triple: 178.05 K
cp_ideal:
  formula: R*(14.0125 + 24.2247*einstein(1360/T) + 14.8499*einstein(3000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
