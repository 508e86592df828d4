name: octyl-formate
formula: C9H18O2
cas: 112-32-3
molar_mass: 158.238 g/mol
Tc: 645 K
Pc: 23.3 bar
Zc: 0.2512
omega: 0.59163
T_triple: 234.05 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
