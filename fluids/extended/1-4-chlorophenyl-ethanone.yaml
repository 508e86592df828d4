name: 1-(4-chlorophenyl)ethanone
aliases: [4'-chloroacetophenone]
formula: C8H7ClO
cas: 99-91-2
molar_mass: 154.5936 g/mol
Tc: 734 K
Pc: 30.4528 bar
Zc: 0.2303
omega: 0.44516
T_triple: 291.55 K
cp_ideal:
  formula: R*(-0.449819 + 0.072671*T - 4.53739e-05*T^2 + 1.01702e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
