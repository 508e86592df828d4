name: butyl-formate
formula: C5H10O2
cas: 592-84-7
molar_mass: 102.1317 g/mol
Tc: 559 K
Pc: 35.1 bar
Zc: 0.2577
omega: 0.38421
T_triple: 183.15 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
