name: dichloromethylphenylsilane
formula: C7H8Cl2Si
cas: 149-74-6
molar_mass: 191.1299 g/mol
Tc: 689 K
Pc: 28.7 bar
Zc: 0.2572
omega: 0.40272
T_min: 275.6 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
