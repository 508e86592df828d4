name: 2-butanone-oxime
aliases: [methyl ethyl ketoxime]
formula: C4H9NO
cas: 96-29-7
molar_mass: 87.12036 g/mol
Tc: 608.5 K
Pc: 42.04 bar
Zc: 0.2486
omega: 0.6071
T_triple: 243.65 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
