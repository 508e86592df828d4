name: methyl-isobutanoate
aliases: [methyl isobutyrate]
formula: C5H10O2
cas: 547-63-7
molar_mass: 102.1317 g/mol
Tc: 540.7 K
Pc: 34.32 bar
Zc: 0.2584
omega: 0.36534
T_triple: 188.55 K
cp_ideal:
  formula: R*(2.533 + 0.052583*T - 2.06743e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
