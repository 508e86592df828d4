name: 2,4-dimethyl-2-pentene
formula: C7H14
cas: 625-65-0
molar_mass: 98.18606 g/mol
Tc: 521 K
Pc: 28.1499 bar
Zc: 0.2632
omega: 0.33166
T_triple: 145.55 K
cp_ideal:
  formula: R*(-2.28878 + 0.0835508*T - 5.36776e-05*T^2 + 1.45289e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
