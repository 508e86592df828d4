name: 1-bromonaphthalene
formula: C10H7Br
cas: 90-11-9
molar_mass: 207.0666 g/mol
Tc: 818 K
Pc: 35.3421 bar
Zc: 0.2483
omega: 0.37934
T_triple: 279.25 K
cp_ideal:
  formula: R*(-5.56747 + 0.102617*T - 8.13915e-05*T^2 + 2.51467e-08*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
