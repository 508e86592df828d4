name: trimethylchlorosilane
aliases: [chlorotrimethylsilane]
formula: C3H9ClSi
cas: 75-77-4
molar_mass: 108.6421 g/mol
Tc: 497.75 K
Pc: 32 bar
Zc: 0.2695
omega: 0.27047
T_triple: 217.98 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
