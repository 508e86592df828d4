name: perfluoromethylcyclohexane
formula: C7F14
cas: 355-02-2
molar_mass: 350.0525 g/mol
Tc: 486.4053 K
Pc: 20.1931 bar
Zc: 0.2673
omega: 0.42614
T_triple: 234.15 K
cp_ideal:
  formula: R*(-33.4995 + 0.324832*T - 0.000451984*T^2 + 2.25992e-07*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
