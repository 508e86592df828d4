name: perfluorotoluene
aliases: [octafluorotoluene]
formula: C7F8
cas: 434-64-0
molar_mass: 236.0621 g/mol
Tc: 534.4304 K
Pc: 27.0472 bar
Zc: 0.2551
omega: 0.46732
T_triple: 207.67 K
cp_ideal:
  formula: R*(14.2331 + 16.2878*einstein(894/T) + 12.6673*einstein(2000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
