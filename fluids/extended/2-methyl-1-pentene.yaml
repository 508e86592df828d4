name: 2-methyl-1-pentene
formula: C6H12
cas: 763-29-1
molar_mass: 84.15948 g/mol
Tc: 501.9 K
Pc: 31.6202 bar
Zc: 0.2643
omega: 0.28141
T_triple: 137.45 K
cp_ideal:
  formula: R*(0.232 + 0.0638991*T - 3.57184e-05*T^2 + 7.63797e-09*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
