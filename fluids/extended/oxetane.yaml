name: oxetane
formula: C3H6O
cas: 503-30-0
molar_mass: 58.07914 g/mol
Tc: 517 K
Pc: 59.5487 bar
Zc: 0.2591
omega: 0.2296
T_triple: 176.15 K
cp_ideal:
  formula: R*(-5.27033 + 0.0545555*T - 4.26606e-05*T^2 + 1.36389e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
