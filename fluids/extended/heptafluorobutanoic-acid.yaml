name: heptafluorobutanoic-acid
aliases: [heptafluorobutyric acid]
formula: C4HF7O2
cas: 375-22-4
molar_mass: 214.0384 g/mol
Tc: 527 K
Pc: 24.9989 bar
Zc: 0.234
omega: 0.80993
T_triple: 255.65 K
cp_ideal:
  formula: R*(-3.23893 + 0.107596*T - 0.000107836*T^2 + 3.8403e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
