name: pentaethylbenzene
formula: C16H26
cas: 605-01-6
molar_mass: 218.3776 g/mol
Tc: 728 K
Pc: 18.1821 bar
Zc: 0.2457
omega: 0.66529
T_triple: 253.15 K
cp_ideal:
  formula: R*(-0.0344523 + 0.162028*T - 0.00010599*T^2 + 2.78876e-08*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
