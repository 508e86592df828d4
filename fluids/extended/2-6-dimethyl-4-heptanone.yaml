name: 2,6-dimethyl-4-heptanone
formula: C9H18O
cas: 108-83-8
molar_mass: 142.2386 g/mol
Tc: 620 K
Pc: 24.3321 bar
Zc: 0.2577
omega: 0.46263
T_triple: 227.15 K
cp_ideal:
  formula: R*(-0.156114 + 0.101351*T - 5.45435e-05*T^2 + 1.03266e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
