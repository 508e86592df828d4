name: 1-(2-hydroxyphenyl)ethanone
aliases: [2'-hydroxyacetophenone]
formula: C8H8O2
cas: 118-93-4
molar_mass: 136.1479 g/mol
Tc: 753 K
Pc: 44.0312 bar
Zc: 0.2668
omega: 0.29381
T_triple: 275.65 K
cp_ideal:
  formula: R*(-4.79285 + 0.0976034*T - 8.18165e-05*T^2 + 2.80908e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
