name: dodecanoic-acid
aliases: [lauric acid]
formula: C12H24O2
cas: 143-07-7
molar_mass: 200.3178 g/mol
Tc: 743 K
Pc: 19.3 bar
Zc: 0.2408
omega: 0.89946
T_triple: 316.97 K
cp_ideal:
  formula: R*(-0.411331 + 0.14368*T - 8.43831e-05*T^2 + 1.91955e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
