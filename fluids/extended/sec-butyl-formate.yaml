name: sec-butyl-formate
formula: C5H10O2
cas: 589-40-2
molar_mass: 102.1317 g/mol
Tc: 546 K
Pc: 35.8 bar
Zc: 0.2646
omega: 0.34867
T_min: 218.4 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
