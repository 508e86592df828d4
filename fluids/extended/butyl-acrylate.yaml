name: butyl-acrylate
aliases: [n-butyl acrylate]
formula: C7H12O2
cas: 141-32-2
molar_mass: 128.169 g/mol
Tc: 597.38 K
Pc: 29.4917 bar
Zc: 0.2599
omega: 0.47794
T_triple: 209.55 K
cp_ideal:
  formula: R*(2.27832 + 0.0714442*T - 3.43137e-05*T^2 + 3.89682e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
