name: tributyl-phosphate
formula: C12H27O4P
cas: 126-73-8
molar_mass: 266.3141 g/mol
Tc: 716.7 K
Pc: 15.23 bar
Zc: 0.2389
omega: 0.86652
T_min: 283.15 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
