name: trichloromethylsilane
aliases: [methyltrichlorosilane]
formula: CH3Cl3Si
cas: 75-79-6
molar_mass: 149.479 g/mol
Tc: 517 K
Pc: 35.3 bar
Zc: 0.2702
omega: 0.26012
T_triple: 197.38 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
