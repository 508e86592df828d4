name: isobutylcyclohexane
formula: C10H20
cas: 1678-98-4
molar_mass: 140.2658 g/mol
Tc: 642.1 K
Pc: 26.155 bar
Zc: 0.2643
omega: 0.35912
T_triple: 178.15 K
cp_ideal:
  formula: R*(-8.8387 + 0.130115*T - 7.26926e-05*T^2 + 1.40598e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
