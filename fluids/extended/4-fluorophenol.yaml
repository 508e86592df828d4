name: 4-fluorophenol
formula: C6H5FO
cas: 371-41-5
molar_mass: 112.1017 g/mol
Tc: 702 K
Pc: 52.1079 bar
Zc: 0.2595
omega: 0.34602
T_triple: 321.15 K
cp_ideal:
  formula: R*(-4.7267 + 0.0795361*T - 7.29524e-05*T^2 + 2.69891e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
