name: methyl-silicate
aliases: [tetramethoxysilane]
formula: C4H12O4Si
cas: 681-84-5
molar_mass: 152.2212 g/mol
Tc: 562.8 K
Pc: 28.73 bar
Zc: 0.2666
omega: 0.44492
T_triple: 272.15 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
