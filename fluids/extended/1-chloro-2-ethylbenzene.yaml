name: 1-chloro-2-ethylbenzene
formula: C8H9Cl
cas: 89-96-3
molar_mass: 140.6101 g/mol
Tc: 667 K
Pc: 33.4868 bar
Zc: 0.2554
omega: 0.35548
T_triple: 189.85 K
cp_ideal:
  formula: R*(-1.3349 + 0.0760386*T - 4.7623e-05*T^2 + 1.12575e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
