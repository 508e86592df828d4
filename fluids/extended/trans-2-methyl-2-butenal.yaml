name: trans-2-methyl-2-butenal
formula: C5H8O
cas: 497-03-0
molar_mass: 84.11642 g/mol
Tc: 583 K
Pc: 45.3381 bar
Zc: 0.2667
omega: 0.39955
T_min: 233.2 K
cp_ideal:
  formula: R*(-0.496725 + 0.0569177*T - 3.93651e-05*T^2 + 1.1474e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
