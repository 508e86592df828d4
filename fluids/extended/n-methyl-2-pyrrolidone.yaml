name: n-methyl-2-pyrrolidone
aliases: [NMP, n-methylpyrrolidone, n-methyl-2-pyrrolidinone, 1-methyl-2-pyrrolidinone]
formula: C5H9NO
cas: 872-50-4
molar_mass: 99.13106 g/mol
Tc: 721.6 K
Pc: 45.2 bar
Zc: 0.2446
omega: 0.379
T_triple: 249.15 K
cp_ideal:
  formula: R*(-4.47654 + 0.0724304*T - 4.16142e-05*T^2 + 8.45515e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
