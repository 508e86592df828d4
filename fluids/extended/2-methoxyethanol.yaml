name: 2-methoxyethanol
aliases: [methyl cellosolve]
formula: C3H8O2
cas: 109-86-4
molar_mass: 76.09442 g/mol
Tc: 597.6 K
Pc: 52.85 bar
Zc: 0.2572
omega: 0.4575
T_triple: 188.05 K
cp_ideal:
  formula: R*(3.72267 + 0.0312251*T - 7.07201e-06*T^2 - 2.46558e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
