name: 2-methylpropenal
aliases: [methacrolein]
formula: C4H6O
cas: 78-85-3
molar_mass: 70.08984 g/mol
Tc: 539 K
Pc: 51.6923 bar
Zc: 0.2713
omega: 0.25199
T_triple: 192.15 K
cp_ideal:
  formula: R*(0.958571 + 0.0406785*T - 2.54977e-05*T^2 + 6.43457e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
